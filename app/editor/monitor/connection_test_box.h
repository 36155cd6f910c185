#pragma once

#include "app/editor/environment/environment.h"
#include "midi/held_port.h"

#include <QGroupBox>
#include <QLabel>
#include <QTimer>

namespace midihorst::editor {

/// Sends a note, a program change or a bank change to the synth. It holds the port from then until hidden.
class ConnectionTestBox : public QGroupBox {
public:
    explicit ConnectionTestBox(Environment& environment);
    ~ConnectionTestBox() override;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    /// Leads to Preferences if no port is chosen.
    bool holdPort();
    void releasePort();
    void endNote();

    Environment& m_environment;
    QLabel* m_status;
    std::unique_ptr<midi::HeldPort> m_port;
    std::optional<midi::Message> m_noteOff;
    QTimer m_noteLength;
};

} // namespace midihorst::editor
