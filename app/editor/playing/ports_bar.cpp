#include "app/editor/playing/ports_bar.h"

#include "app/editor/playing/play_session.h"
#include "app/editor/playing/port_choice.h"
#include "app/editor/preferences/preferences_dialog.h"
#include "app/editor/widgets/number_box.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/channel_change.h"

#include <QBoxLayout>
#include <QPushButton>

namespace midihorst::editor {

PortsBar::PortsBar(PlaySession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_channel(new NumberBox)
{
    Environment& environment = session.environment();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    const auto add = [row](const QString& text, QWidget* field, int stretch) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setAccessibleName(text);
        row->addWidget(label);
        row->addWidget(field, stretch);
        return label;
    };
    m_outputLabel = add(Text::tr("To the synth"),
                        makePlayPortBox(environment, midi::Direction::Out, &PlayPorts::synthOutput), 1);
    add(Text::tr("From the synth"), makePlayPortBox(environment, midi::Direction::In, &PlayPorts::synthInput),
        1);
    m_channel->setRange(1, channelCount);
    m_channel->setToolTip(Text::tr("The synth's MIDI channel. It is saved with the template."));
    add(Text::tr("Channel"), m_channel, 0);
    QPushButton* more = makeSynthPortsButton(environment);
    more->setToolTip(Text::tr("The ports of a keyboard and a knob box"));
    row->addWidget(more);

    connect(m_channel, &QSpinBox::valueChanged, this, &PortsBar::changeChannel);
    for (const auto signal : {&PlaySession::opened, &PlaySession::deviceChanged})
        connect(&session, signal, this, &PortsBar::refresh);
    connect(&environment, &Environment::settingsChanged, this, &PortsBar::refresh);
    refresh();
}

void PortsBar::changeChannel(int channel)
{
    const int index = m_session.deviceIndex();
    if (index < 0)
        return;
    // Parts that were put on other channels, such as drums, stay there.
    const int from = m_session.channel();
    if (channelsInUse(m_session.device()).contains(channel)) {
        m_session.notify(Text::tr("Other parameters use channel %1 already. To merge them, set the channel "
                                  "in the editor.")
                             .arg(channel));
        return refresh();
    }
    m_session.document().edit(
        Text::tr("Channel"), index, [=](Device& device) { moveToChannel(device, channel, from); },
        MergeKey{.node = Node::at(index), .field = Field::Channel});
    if (const QStringList kept = keptChannelRemarks(m_session.device()); !kept.isEmpty())
        m_session.notify(kept.join(' '));
    refresh();
}

void PortsBar::refresh()
{
    const QSignalBlocker quiet(m_channel);
    m_channel->setValue(m_session.channel());
    const bool isSilent = m_session.environment().settings().play.synthOutput.isEmpty();
    m_outputLabel->setPalette(QPalette());
    if (isSilent)
        showProblem(m_outputLabel, Severity::Error, m_outputLabel->text());
    m_outputLabel->setToolTip(isSilent ? Text::tr("Choose the port to the synth, or nothing is heard.")
                                       : QString());
}

} // namespace midihorst::editor
