#include "app/editor/monitor/connection_test_box.h"

#include "app/editor/preferences/preferences_dialog.h"
#include "app/editor/widgets/number_box.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QBoxLayout>
#include <QPushButton>

namespace midihorst::editor {

ConnectionTestBox::ConnectionTestBox(Environment& environment)
    : QGroupBox(Text::tr("Connection test")), m_environment(environment), m_status(plainLabel())
{
    using midi::Status;
    constexpr int middleC = 60;
    constexpr int velocity = 100;
    constexpr int noteMilliseconds = 500;
    auto* row = new QHBoxLayout;
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(row);
    layout->addWidget(m_status);
    const auto addNumber = [row](const QString& name, int least, int most) {
        auto* box = new NumberBox;
        box->setRange(least, most);
        box->setAccessibleName(name);
        row->addWidget(new QLabel(name));
        row->addWidget(box);
        return box;
    };
    const auto addButton = [this, row](const QString& name, const std::function<void()>& send) {
        auto* button = new QPushButton(Text::tr("Send"));
        button->setAccessibleName(name);
        row->addWidget(button);
        row->addStretch();
        connect(button, &QPushButton::clicked, this, [this, send] {
            commitTyping();
            if (holdPort())
                send();
        });
    };

    const auto* channel = addNumber(Text::tr("Channel"), 1, 16);
    row->addStretch();
    auto* note = addNumber(Text::tr("Note"), 0, 127);
    note->setValue(middleC);
    addButton(Text::tr("Send note"), [this, channel, note] {
        endNote();
        m_port->send({midi::channelMessage(Status::NoteOn, channel->value(), {note->value(), velocity})});
        m_noteOff = midi::channelMessage(Status::NoteOff, channel->value(), {note->value(), 0});
        m_noteLength.start(noteMilliseconds);
    });
    const auto* program = addNumber(Text::tr("Program"), 0, 127);
    const auto programChange = [channel, program] {
        return midi::channelMessage(Status::Program, channel->value(), {program->value()});
    };
    addButton(Text::tr("Send program change"), [this, programChange] { m_port->send({programChange()}); });
    const auto* msb = addNumber(Text::tr("Bank MSB"), 0, 127);
    const auto* lsb = addNumber("LSB", 0, 127);
    // A synth takes a new bank only with the next program change.
    addButton(Text::tr("Send bank change"), [this, channel, msb, lsb, programChange] {
        m_port->send({midi::controlChange(channel->value(), midi::cc::bankMsb, msb->value()),
                      midi::controlChange(channel->value(), midi::cc::bankLsb, lsb->value()),
                      programChange()});
    });

    connect(&m_noteLength, &QTimer::timeout, this, &ConnectionTestBox::endNote);
    connect(&environment, &Environment::settingsChanged, this, &ConnectionTestBox::releasePort);
    releasePort();
}

ConnectionTestBox::~ConnectionTestBox()
{
    endNote();
}

void ConnectionTestBox::hideEvent(QHideEvent* event)
{
    releasePort();
    QGroupBox::hideEvent(event);
}

bool ConnectionTestBox::holdPort()
{
    const QString name = m_environment.settings().play.synthOutput;
    if (name.isEmpty()) {
        chooseSynthPorts(m_environment, *this);
        return false;
    }
    if (!m_port) {
        m_port = std::make_unique<midi::HeldPort>(
            m_environment.midi(), name, [this, name](const QString& trouble) {
                m_status->setText(trouble.isEmpty() ? Text::tr("Sends to \"%1\".").arg(name) : trouble);
            });
    }
    return true;
}

void ConnectionTestBox::releasePort()
{
    endNote();
    m_port.reset();
    const QString& name = m_environment.settings().play.synthOutput;
    m_status->setText(name.isEmpty() ? Text::tr("No port to the synth is chosen.")
                                     : Text::tr("Sends to \"%1\".").arg(name));
}

void ConnectionTestBox::endNote()
{
    m_noteLength.stop();
    if (const auto noteOff = std::exchange(m_noteOff, {}))
        m_port->send({*noteOff});
}

} // namespace midihorst::editor
