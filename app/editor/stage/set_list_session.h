#pragma once

#include "app/editor/environment/environment.h"
#include "app/editor/stage/set_list_file.h"
#include "midi/held_port.h"
#include "perform/foot_switch.h"
#include "perform/stepper.h"

namespace midihorst::editor {

enum class PedalRole { Next, Previous };

/// A set list being played: its file, its step, its ports and its pedals. It outlives the stage window,
/// which a change of language or theme destroys.
class SetListSession : public QObject {
    Q_OBJECT

public:
    /// How the window looked when it was destroyed while open.
    struct View {
        QByteArray geometry;
        bool showsText = false;
    };

    SetListSession(Environment& environment, QObject* parent);

    [[nodiscard]] Environment& environment() const { return m_environment; }
    SetListFile& file() { return m_file; }
    [[nodiscard]] const Stepper& stepper() const { return m_stepper; }
    /// Reads the text again, and sends nothing.
    void reparse();

    void next() { send(m_stepper.next()); }
    void previous() { send(m_stepper.previous()); }
    void jumpTo(int step) { send(m_stepper.jumpTo(step)); }
    void resend() { send(m_stepper.resend()); }

    /// The ports are held only while the window is open.
    void setPortsOpen(bool open);
    /// The synth's port, unless another has been chosen.
    [[nodiscard]] QString outputName() const;
    [[nodiscard]] QString inputName() const { return m_environment.settings().footSwitchInput; }
    void chooseInput(const QString& name);
    [[nodiscard]] const QString& outputTrouble() const { return m_output.trouble; }
    [[nodiscard]] const QString& inputTrouble() const { return m_input.trouble; }

    [[nodiscard]] std::optional<Pedal> pedal(PedalRole role) const;
    /// The other role loses the pedal, if it had the same.
    void setPedal(PedalRole role, const std::optional<Pedal>& pedal);
    /// While the pedals are being set up, their presses are announced but do not step.
    void setPedalsStep(bool step) { m_pedalsStep = step; }

    void keepView(View view) { m_view = std::move(view); }
    std::optional<View> takeView() { return std::exchange(m_view, std::nullopt); }

Q_SIGNALS:
    void changed();
    void listChanged();
    void heard(const midihorst::Bytes& message);
    void pressed(midihorst::editor::PedalRole role);

private:
    struct Link {
        QString name;
        QString trouble;
        std::unique_ptr<midi::HeldPort> port;
    };

    void connectPorts();
    void send(midi::Burst burst);
    void hear(const midi::Message& message);

    Environment& m_environment;
    SetListFile m_file;
    Stepper m_stepper;
    std::map<PedalRole, FootSwitch> m_switches;
    bool m_pedalsStep = true;
    bool m_portsOpen = false;
    std::optional<View> m_view;
    std::shared_ptr<midi::System> m_system;
    Link m_output;
    Link m_input;
};

} // namespace midihorst::editor
