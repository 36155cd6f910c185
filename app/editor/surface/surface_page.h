#pragma once

#include "app/editor/surface/group_view.h"

#include <QLabel>
#include <QScrollArea>

namespace midihorst::editor {

/// One bank, or the results of a search: groups that fill the width, and scroll downwards.
class SurfacePage : public QScrollArea {
public:
    SurfacePage(PlaySession& session, const SurfaceLook& look);

    /// Keeps the groups that have not changed. `instead` is shown if there are none.
    void present(const std::vector<GroupPlan>& plans, const QString& instead);
    /// Puts its controls after this widget in the order of the Tab key.
    void followInTabOrder(QWidget* before) const;

    [[nodiscard]] const std::vector<GroupView*>& groups() const { return m_groups; }
    /// The group that the place lies in, or null.
    [[nodiscard]] GroupView* groupAt(Place place) const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void arrange();
    /// Returns the height. With `apply` off, nothing moves.
    int layOut(int width, double zoom, bool apply) const;

    PlaySession& m_session;
    const SurfaceLook& m_look;
    QWidget* m_sheet;
    QLabel* m_instead;
    std::vector<GroupView*> m_groups;
    QSize m_arrangedFor;
    QSize m_windowSize;
};

} // namespace midihorst::editor
