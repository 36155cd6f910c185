#include "app/editor/library/port_list.h"

#include "app/editor/widgets/plain.h"
#include "app/editor/widgets/port_box.h"
#include "base/text.h"

#include <QBoxLayout>
#include <QListView>

namespace midihorst::editor {

SynthPortList::SynthPortList(Environment& environment)
    : m_environment(environment),
      m_outputs(new PortBox(midi::Direction::Out, environment.settings().play.synthOutput)),
      m_inputs(new PortBox(midi::Direction::In, {}))
{
    auto* list = new QListView;
    list->setModel(m_outputs->model());
    list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list->setSpacing(2);
    list->setWordWrap(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QLabel* heading = plainLabel(Text::tr("Which port leads to the synth?"));
    heading->setBuddy(list);
    list->setAccessibleName(Text::tr("To the synth"));
    QLabel* hint = plainLabel();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(heading);
    column->addWidget(list, 1);
    column->addWidget(hint);

    connect(list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                // While the box lists anew, rows go away and the selection wanders.
                if (!rows.isEmpty() && !m_outputs->signalsBlocked())
                    m_outputs->setCurrentIndex(rows.first().top());
            });
    connect(m_outputs, &PortBox::listed, this, [this, list, hint](const QString& trouble) {
        list->setCurrentIndex(list->model()->index(m_outputs->currentIndex(), 0));
        hint->setText(trouble.isEmpty() ? Text::tr("You can change it while you play.") : trouble);
    });
    for (PortBox* box : {m_outputs, m_inputs}) {
        box->setParent(this);
        box->hide();
        box->listPortsOf(environment.midi());
    }
}

void SynthPortList::apply() const
{
    Settings settings = m_environment.settings();
    PlayPorts& ports = settings.play;
    const QString output = m_outputs->port();
    if (output == ports.synthOutput)
        return;
    if (ports.synthInput.isEmpty() || ports.synthInput == ports.synthOutput) {
        // ALSA's "Midi Through" would only bring back what we send.
        const bool answers = m_inputs->findData(output) >= 0 && !output.contains("Midi Through");
        ports.synthInput = answers ? output : QString();
    }
    ports.synthOutput = output;
    m_environment.setSettings(settings);
}

} // namespace midihorst::editor
