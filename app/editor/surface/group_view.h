#pragma once

#include "app/editor/surface/control_view.h"
#include "app/editor/surface/flow.h"

#include <bitset>

namespace midihorst::editor {

class EnvelopeView;

/// What a page shows of one module.
struct GroupPlan {
    Place place;
    std::bitset<parametersPerModule> parameters;
    /// See SurfaceLook::accent().
    int accent = 0;
    /// Beside the title, such as the bank of a search result.
    QString note;

    bool operator==(const GroupPlan&) const = default;
};

/// A module as a card: its title, its envelope and its controls.
class GroupView : public QWidget {
public:
    GroupView(PlaySession& session, const SurfaceLook& look, const GroupPlan& plan, QWidget* parent);
    ~GroupView() override;

    [[nodiscard]] const GroupPlan& plan() const { return m_plan; }
    /// False once the template's module has been edited.
    [[nodiscard]] bool isCurrent() const;
    [[nodiscard]] const std::vector<ControlView*>& controls() const { return m_controls; }
    [[nodiscard]] ControlView* controlAt(Place place) const;
    void refresh(Place place) const;

    [[nodiscard]] FlowGroup needs(int cellWidth) const;
    /// Raises the height of each of the shelf's rows of names to what it needs, once it is `width` wide.
    void fitNames(const GroupGrid& grid, int cellWidth, int width, std::vector<int>& nameHeights) const;
    /// Places the envelope and the controls within its present size.
    void arrange(const GroupGrid& grid, int cellWidth, const std::vector<int>& nameHeights, int knobSize);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] double columnWidth(const GroupGrid& grid, int cellWidth, int width) const;

    PlaySession& m_session;
    const SurfaceLook& m_look;
    GroupPlan m_plan;
    Module m_module;
    /// Without the parameters that have errors.
    Module m_playable;
    QColor m_accent;
    QString m_title;
    int m_titleWidth = 0;
    std::vector<ControlView*> m_controls;
    EnvelopeView* m_envelope = nullptr;
};

} // namespace midihorst::editor
