#pragma once

#include "app/editor/environment/environment.h"
#include "app/editor/widgets/port_box.h"
#include "targets/target.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace midihorst::editor {

/// The rows of a dialog that lead to a unit that can be read, and what that unit has answered. Ports are
/// remembered when the user clicks Find, and no other port is ever asked.
class UnitFinder : public QObject {
    Q_OBJECT

public:
    /// The form's widget owns it.
    UnitFinder(Environment& environment, TargetId target, QFormLayout& form);

    /// Set while the unit's latest answer stands.
    [[nodiscard]] const std::optional<Destination>& unit() const { return m_unit; }
    [[nodiscard]] const SlotSurvey& survey() const { return m_survey; }
    [[nodiscard]] bool isAsking() const { return m_asking; }

    /// Asks the simulated unit, or the remembered ports if the boxes show those.
    void ask();
    void setEnabled(bool enabled);

Q_SIGNALS:
    void changed();
    /// The user has turned to another unit, or to other ports.
    void redirected();

private:
    [[nodiscard]] bool isSimulated() const { return m_way->currentIndex() == 0; }
    [[nodiscard]] UnitPorts shownPorts() const { return {m_output->port(), m_input->port()}; }
    [[nodiscard]] QString describeAnswer() const;
    void redirect();
    /// Makes `target` the user's controller, on the ports that are shown.
    void remember(TargetId target);
    void listPorts();
    void showAnswer();

    Environment& m_environment;
    TargetId m_target;
    std::optional<Destination> m_unit;
    SlotSurvey m_survey;
    /// Why the computer has no MIDI ports, if so.
    QString m_missingPorts;
    bool m_asking = false;
    /// The ports have changed while a question was out, so its answer does not count.
    bool m_outdated = false;

    QComboBox* m_way = new QComboBox;
    PortBox* m_output;
    PortBox* m_input;
    QPushButton* m_find = new QPushButton;
    QPushButton* m_switch = new QPushButton;
    QLabel* m_answer;
};

} // namespace midihorst::editor
