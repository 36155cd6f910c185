#pragma once

#include "import/readers/ctrlr/panel_node.h"

#include <QHash>
#include <QRect>

namespace midihorst {

/// What the panel prints beside a control, and what its author called it. Either is empty if it says nothing.
struct ControlNames {
    QString printed;
    QString given;
};

ControlNames namesOfModulator(const PanelNode& modulator);

QRect boundsOfModulator(const PanelNode& modulator);

/// Tells a control's section by the groups and tabs that it lies in.
class PanelSections {
public:
    explicit PanelSections(const PanelNode& panel);

    /// Empty for a control outside of any.
    [[nodiscard]] QString sectionOf(const PanelNode& modulator) const;

private:
    [[nodiscard]] const PanelNode* groupAround(const PanelNode& modulator) const;
    [[nodiscard]] QString tabOf(const PanelNode& modulator) const;
    [[nodiscard]] QString sectionOf(const PanelNode& modulator, int depth) const;

    QHash<QString, const PanelNode*> m_groups;
    /// By the name of the tabs and the tab's number.
    QHash<std::pair<QString, int>, QString> m_tabNames;
    /// By what they lie in: a control may also just be put on top of its group.
    QHash<QString, std::vector<std::pair<QRect, const PanelNode*>>> m_frames;
    QHash<QString, int> m_titleCounts;
};

} // namespace midihorst
