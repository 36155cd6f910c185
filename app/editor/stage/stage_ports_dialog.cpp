#include "app/editor/stage/stage_ports_dialog.h"

#include "app/editor/preferences/tool_output_box.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "midi/describe.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QPushButton>

namespace midihorst::editor {
namespace {

QString pedalCaption(const Pedal::Source& source)
{
    if (source.kind == Pedal::Kind::Note)
        return Text::tr("Note %1, channel %2").arg(midi::noteName(source.number)).arg(source.channel);
    return (source.kind == Pedal::Kind::Controller ? Text::tr("CC %1, channel %2")
                                                   : Text::tr("Program %1, channel %2"))
        .arg(source.number)
        .arg(source.channel);
}

/// Learns one pedal, and counts its presses so that it can be tried.
class PedalBox : public QGroupBox {
public:
    PedalBox(SetListSession& session, PedalRole role, const QString& title)
        : QGroupBox(title), m_session(session), m_role(role)
    {
        setAccessibleName(title);
        m_learn->setCheckable(true);
        m_action->setAccessibleName(Text::tr("Kind of pedal"));
        m_action->addItems({Text::tr("On while held"), Text::tr("Off while held"),
                            Text::tr("Latching: on and off in turn"),
                            Text::tr("One message for each press")});
        m_state->setWordWrap(false);
        auto* grid = new QGridLayout(this);
        grid->addWidget(m_state, 0, 0, 1, 3);
        grid->addWidget(m_learn, 1, 0);
        grid->addWidget(m_action, 1, 1);
        grid->addWidget(m_forget, 1, 2);
        grid->setColumnStretch(1, 1);

        connect(m_learn, &QPushButton::toggled, this, [this] {
            m_learner = {};
            m_presses = 0;
            refresh();
        });
        connect(m_forget, &QPushButton::clicked, this, [this] { take(std::nullopt); });
        connect(m_action, &QComboBox::activated, this, [this](int index) {
            if (const auto pedal = m_session.pedal(m_role))
                take(Pedal{pedal->source, static_cast<Pedal::Action>(index)});
        });
        connect(&session, &SetListSession::heard, this, &PedalBox::learn);
        connect(&session, &SetListSession::changed, this, &PedalBox::refresh);
        connect(&session, &SetListSession::pressed, this, [this](PedalRole pressed) {
            m_presses += pressed == m_role ? 1 : 0;
            refresh();
        });
        refresh();
    }

    [[nodiscard]] QPushButton* learnButton() const { return m_learn; }

private:
    void learn(const Bytes& message)
    {
        if (!m_learn->isChecked())
            return;
        if (const auto pedal = m_learner.hear(message); pedal && pedal != m_session.pedal(m_role))
            m_session.setPedal(m_role, pedal);
    }

    void take(const std::optional<Pedal>& pedal)
    {
        m_learn->setChecked(false);
        m_presses = 0;
        m_session.setPedal(m_role, pedal);
    }

    void refresh()
    {
        const auto pedal = m_session.pedal(m_role);
        const bool learning = m_learn->isChecked();
        QStringList lines{pedal ? pedalCaption(pedal->source) : Text::tr("No pedal")};
        if (learning)
            lines << Text::tr("Press and release the pedal once, then click Done.");
        else if (pedal)
            lines << Text::tr("Try it. %n presses counted.", nullptr, m_presses);
        else
            lines << (m_session.inputName().isEmpty() ? Text::tr("Choose the foot switch's input first.")
                                                      : QString());
        m_state->setText(lines.join('\n'));
        m_learn->setText(learning ? Text::tr("Done") : Text::tr("Learn"));
        m_learn->setEnabled(learning || !m_session.inputName().isEmpty());
        m_action->setCurrentIndex(pedal ? static_cast<int>(pedal->action) : -1);
        m_action->setEnabled(pedal && pedal->source.kind != Pedal::Kind::Program);
        m_forget->setEnabled(pedal.has_value());
    }

    SetListSession& m_session;
    PedalRole m_role;
    PedalLearner m_learner;
    int m_presses = 0;
    QLabel* m_state = plainLabel();
    QPushButton* m_learn = new QPushButton;
    QComboBox* m_action = new QComboBox;
    QPushButton* m_forget = new QPushButton(Text::tr("Forget"));
};

} // namespace

void setUpStagePorts(SetListSession& session, QWidget* parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Ports and foot switch"));
    auto* output = new ToolOutputBox(session.environment(), &Settings::stageOutput);
    auto* input = new PortBox(midi::Direction::In, session.inputName());
    auto* next = new PedalBox(session, PedalRole::Next, Text::tr("Pedal for Next"));
    auto* previous = new PedalBox(session, PedalRole::Previous, Text::tr("Pedal for Previous"));
    QLabel* trouble = plainLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("Send to"), output);
    form->addRow(Text::tr("Foot switch input"), input);
    for (QWidget* row : std::initializer_list<QWidget*>{next, previous, trouble, buttons})
        form->addRow(row);

    QString listingTrouble;
    const auto showTrouble = [&] {
        const QString ports = (session.outputTrouble() + ' ' + session.inputTrouble()).trimmed();
        showProblem(trouble, Severity::Error, listingTrouble.isEmpty() ? ports : listingTrouble);
        dialog.resize(dialog.width(), std::max(dialog.height(), dialog.heightForWidth(dialog.width())));
    };
    QObject::connect(&session, &SetListSession::changed, &dialog, showTrouble);
    QObject::connect(output, &PortBox::listed, &dialog, [&](const QString& reason) {
        listingTrouble = reason;
        showTrouble();
    });
    QObject::connect(input, &QComboBox::activated, &dialog, [&] { session.chooseInput(input->port()); });
    for (const auto& [one, other] : {std::pair(next, previous), std::pair(previous, next)}) {
        QObject::connect(one->learnButton(), &QPushButton::clicked, other,
                         [button = other->learnButton()] { button->setChecked(false); });
    }
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    input->listPortsOf(session.environment().midi());

    dialog.resize(560, dialog.sizeHint().height());
    session.setPedalsStep(false);
    dialog.exec();
    session.setPedalsStep(true);
}

} // namespace midihorst::editor
