#pragma once

#include "app/editor/surface/surface_look.h"
#include "model/device.h"

#include <QLineEdit>
#include <QMenu>
#include <QStackedLayout>
#include <QTabBar>

namespace midihorst::editor {

class ControlView;
class PlaySession;
class SurfacePage;
struct GroupPlan;

/// The whole of the played device: a tab for each bank, and a search across them. A tab's controls are made
/// when it is first shown, and only those whose values change are drawn again.
class Surface : public QWidget {
    Q_OBJECT

public:
    Surface(PlaySession& session, QWidget* parent);
    ~Surface() override;

    /// Shows a bank, a group or a control, and gives it the focus.
    void reveal(Place place);
    /// Null unless it is on the page that is shown.
    [[nodiscard]] ControlView* controlAt(Place place) const;

Q_SIGNALS:
    /// The context menu of a control, or of a group (parameter -1), is about to be shown. Add to it.
    void menuAboutToShow(QMenu& menu, midihorst::Place place);
    /// The user wants to see this part of the template in the editor.
    void editRequested(midihorst::Place place);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void addShortcuts();
    void dropPages();
    void updateTabs();
    void showPage();
    [[nodiscard]] std::vector<GroupPlan> plansOfBank(int bank) const;
    [[nodiscard]] std::vector<GroupPlan> plansOfSearch() const;
    void showBank(int bank);
    void refresh(const std::vector<Place>& places) const;
    void followFocus();

    PlaySession& m_session;
    SurfaceLook m_look;
    QTabBar* m_tabs;
    QLineEdit* m_search;
    QStackedLayout* m_stack;
    /// One for each bank, and the last for the search.
    std::array<SurfacePage*, bankCount + 1> m_pages{};
    SurfacePage* m_page = nullptr;
    Place m_focus;
};

} // namespace midihorst::editor
