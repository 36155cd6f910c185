#pragma once

#include "app/editor/environment/environment.h"
#include "targets/target.h"

#include <QComboBox>

namespace midihorst::editor {

/// Chooses between the virtual MIDIbox and the user's, and knows the way to each.
class TargetRow : public QWidget {
    Q_OBJECT

public:
    explicit TargetRow(Environment& environment);

    [[nodiscard]] bool isVirtual() const { return m_box->currentIndex() == 0; }
    [[nodiscard]] Result<Destination> destination() const;
    /// Why the computer has no MIDI ports, if so.
    [[nodiscard]] const QString& missingPorts() const { return m_missingPorts; }

    void lookForPorts();
    /// Asks for what a real unit still needs: its ports, and the user's consent. True if sending may begin.
    bool clearToSend();

Q_SIGNALS:
    /// The target is another, or is reached in another way.
    void changed();
    void portsChecked();

private:
    [[nodiscard]] bool hasPorts() const;
    /// Whether the ports lead to a virtual MIDIbox that runs as a program of its own.
    [[nodiscard]] bool leadsToEmulator() const;
    void listTargets(bool toUnit);
    void followSettings(const Settings& before);
    bool acceptsRisk();

    Environment& m_environment;
    QComboBox* m_box = new QComboBox;
    QString m_missingPorts;
};

} // namespace midihorst::editor
