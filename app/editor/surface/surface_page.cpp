#include "app/editor/surface/surface_page.h"

#include "app/editor/widgets/plain.h"
#include "app/editor/widgets/scrolling.h"

#include <QScrollBar>

namespace midihorst::editor {

SurfacePage::SurfacePage(PlaySession& session, const SurfaceLook& look)
    : m_session(session), m_look(look), m_sheet(new QWidget), m_instead(plainLabel())
{
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    scrollOnlyVertically(*this);
    QPalette ground;
    ground.setColor(QPalette::Window, look.ground);
    viewport()->setPalette(ground);
    m_sheet->setFocusPolicy(Qt::ClickFocus);
    m_instead->setParent(m_sheet);
    m_instead->setAlignment(Qt::AlignCenter);
    setWidget(m_sheet);
}

void SurfacePage::present(const std::vector<GroupPlan>& plans, const QString& instead)
{
    std::vector<GroupView*> groups;
    for (const GroupPlan& plan : plans) {
        GroupView* kept = groupAt(plan.place);
        groups.push_back(kept && kept->plan() == plan && kept->isCurrent()
                             ? kept
                             : new GroupView(m_session, m_look, plan, m_sheet));
    }
    m_instead->setText(instead);
    m_instead->setVisible(groups.empty());
    if (groups == m_groups)
        return;
    for (GroupView* old : std::exchange(m_groups, groups)) {
        if (std::ranges::find(groups, old) != groups.end())
            continue;
        // Or the focus would pass to a neighbour, and the knob box with it.
        if (old->isAncestorOf(window()->focusWidget()))
            m_sheet->setFocus();
        delete old;
    }
    m_arrangedFor = {};
    arrange();
    for (GroupView* group : m_groups)
        group->show();
}

void SurfacePage::followInTabOrder(QWidget* before) const
{
    for (const GroupView* group : m_groups) {
        for (ControlView* control : group->controls())
            setTabOrder(std::exchange(before, control), control);
    }
}

GroupView* SurfacePage::groupAt(Place place) const
{
    const auto found = std::ranges::find(m_groups, place.with(-1),
                                         [](const GroupView* group) { return group->plan().place; });
    return found == m_groups.end() ? nullptr : *found;
}

void SurfacePage::resizeEvent(QResizeEvent* event)
{
    QScrollArea::resizeEvent(event);
    arrange();
}

void SurfacePage::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    arrange();
}

void SurfacePage::wheelEvent(QWheelEvent* event)
{
    // Or the control in focus would seize the wheel as it passes under the pointer.
    if (verticalScrollBar()->isVisible() && isAncestorOf(window()->focusWidget()))
        m_sheet->setFocus();
    QScrollArea::wheelEvent(event);
}

void SurfacePage::arrange()
{
    // The size without a scroll bar decides, so that the bar's coming and going changes nothing.
    const QSize room = maximumViewportSize();
    if (!isVisible() || room == m_arrangedFor)
        return;
    // A notice of several lines takes a little room for a while. That must not move a knob under the hand.
    if (window()->size() == m_windowSize && room.width() == m_arrangedFor.width() &&
        room.height() < m_arrangedFor.height() && m_arrangedFor.height() - room.height() <= 4 * m_look.line)
        return;
    m_arrangedFor = room;
    m_windowSize = window()->size();
    m_instead->setGeometry(QRect({}, room));
    int controls = 0;
    for (const GroupView* group : m_groups)
        controls += countOf(group->controls());
    // The knobs grow as long as all of them stay in sight.
    for (const double zoom : {1.6, 1.45, 1.3, 1.2, 1.1, 1.0, 0.9}) {
        const double leastArea = controls * zoom * zoom * m_look.cellWidth * m_look.knobSize * 1.3;
        if (leastArea <= room.width() * room.height() && layOut(room.width(), zoom, false) <= room.height()) {
            layOut(room.width(), zoom, true);
            m_sheet->resize(room);
            return;
        }
    }
    const int narrower = room.width() - verticalScrollBar()->sizeHint().width();
    m_sheet->resize(narrower, std::max(layOut(narrower, 1, true), room.height() + 1));
    verticalScrollBar()->setSingleStep(2 * m_look.line);
}

int SurfacePage::layOut(int width, double zoom, bool apply) const
{
    const int gap = m_look.gap;
    // Names do not shrink with the knobs.
    const int cellWidth = qRound(m_look.cellWidth * std::max(zoom, 1.0));
    const int knobSize = qRound(m_look.knobSize * zoom);
    const int frame = 2 * m_look.padding + gap;
    std::vector<FlowGroup> needs;
    needs.reserve(m_groups.size());
    for (const GroupView* group : m_groups)
        needs.push_back(group->needs(cellWidth));

    int top = 0;
    auto first = m_groups.begin();
    for (const Shelf& shelf :
         flowIntoShelves(needs, std::max(static_cast<double>(width - gap) / cellWidth, 1.0),
                         static_cast<double>(frame) / cellWidth)) {
        const int count = countOf(shelf.groups);
        double cells = 0;
        for (const GroupGrid& grid : shelf.groups)
            cells += grid.width;
        const double stretched = (width - gap - count * frame) / cells;
        std::vector<int> lefts{gap};
        double passed = 0;
        std::vector<int> nameHeights(static_cast<std::size_t>(shelf.rows), m_look.line);
        for (int index = 0; index < count; ++index) {
            passed += shelf.groups[index].width * stretched + frame;
            lefts.push_back(gap + qRound(passed));
            first[index]->fitNames(shelf.groups[index], cellWidth, lefts[index + 1] - lefts[index] - gap,
                                   nameHeights);
        }
        int height = m_look.titleHeight + m_look.padding * 3 / 2;
        for (const int nameHeight : nameHeights)
            height += ControlView::heightFor(m_look, nameHeight, knobSize);
        for (int index = 0; apply && index < count; ++index) {
            first[index]->setGeometry(lefts[index], top, lefts[index + 1] - lefts[index] - gap, height);
            first[index]->arrange(shelf.groups[index], cellWidth, nameHeights, knobSize);
        }
        first += count;
        top += height + gap;
    }
    return top;
}

} // namespace midihorst::editor
