#include "app/editor/surface/group_view.h"

#include "app/editor/playing/play_session.h"
#include "app/editor/surface/envelope_view.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace midihorst::editor {
namespace {

constexpr int titleIndent = 11;

/// The shelf's row in which the controls begin.
int firstRowOf(const GroupGrid& grid, int shelfRows)
{
    return grid.envelope == EnvelopeSide::Above ? shelfRows - grid.rows : 0;
}

} // namespace

GroupView::GroupView(PlaySession& session, const SurfaceLook& look, const GroupPlan& plan, QWidget* parent)
    : QWidget(parent), m_session(session), m_look(look), m_plan(plan),
      m_module(session.device().module(plan.place)), m_accent(look.accent(plan.accent)),
      m_title(m_module.entry.name())
{
    if (m_title.isEmpty())
        m_title = Text::tr("Module %1").arg(plan.place.module + 1);
    m_titleWidth = QFontMetrics(look.titleFont).horizontalAdvance(m_title) + 2 * titleIndent +
                   look.nameMetrics.horizontalAdvance(plan.note);
    setAccessibleName(m_title);
    setAccessibleDescription(m_module.entry.description);
    bool whole = true;
    for (int index = 0; index < parametersPerModule; ++index) {
        const Parameter& parameter = m_module.parameters.at(index);
        if (!plan.parameters.test(index)) {
            whole = whole && (parameter.isOff() || parameter.envelope == EnvelopePart::None);
            continue;
        }
        m_controls.push_back(new ControlView(session, look, plan.place.with(index), m_accent, this));
        if (m_controls.back()->kind())
            m_playable.parameters.at(index) = parameter;
    }
    if (whole && !EnvelopeShape(m_playable, [](int) { return 0.0; }).corners().empty())
        m_envelope = new EnvelopeView(session, look, plan.place, m_playable, m_accent, this);
}

GroupView::~GroupView()
{
    // It refers to m_playable.
    delete m_envelope;
}

bool GroupView::isCurrent() const
{
    return m_session.device().module(m_plan.place) == m_module;
}

ControlView* GroupView::controlAt(Place place) const
{
    const auto found = std::ranges::find(m_controls, place, &ControlView::place);
    return found == m_controls.end() ? nullptr : *found;
}

void GroupView::refresh(Place place) const
{
    ControlView* control = controlAt(place);
    if (!control)
        return;
    control->refresh();
    if (m_envelope && m_playable.parameters.at(place.parameter).envelope != EnvelopePart::None)
        m_envelope->update();
}

FlowGroup GroupView::needs(int cellWidth) const
{
    constexpr double widestColumn = 1.3;
    FlowGroup group{.leastWidth = std::min(static_cast<double>(m_titleWidth) / cellWidth, 6.0)};
    for (const ControlView* control : m_controls) {
        const int index = countOf(group.spans);
        const double cells = static_cast<double>(control->neededWidth()) / cellWidth;
        group.spans.push_back(cells > widestColumn ? 2 : 1);
        group.columnWidth = std::max(group.columnWidth, std::min(cells / group.spans.back(), widestColumn));
        if (m_envelope && m_playable.parameters.at(control->place().parameter).envelope != EnvelopePart::None)
            group.envelope = {group.envelope ? group.envelope->first : index, index};
    }
    return group;
}

double GroupView::columnWidth(const GroupGrid& grid, int cellWidth, int width) const
{
    const double room = width - 2 * m_look.padding;
    // Knobs that lie far apart no longer read as a group, and an envelope makes better use of the room.
    if (grid.envelope == EnvelopeSide::Beside)
        return std::min(room / grid.width * needs(cellWidth).columnWidth, 1.35 * cellWidth);
    return std::min(room / grid.columns, 2.2 * cellWidth);
}

void GroupView::fitNames(const GroupGrid& grid, int cellWidth, int width, std::vector<int>& nameHeights) const
{
    const double column = columnWidth(grid, cellWidth, width);
    const std::vector<GridCell> cells = fillGrid(needs(cellWidth).spans, grid.columns);
    for (std::size_t index = 0; index < cells.size(); ++index) {
        int& height = nameHeights.at(firstRowOf(grid, countOf(nameHeights)) + cells[index].row);
        height =
            std::max(height, m_controls[index]->nameHeightAt(static_cast<int>(cells[index].span * column)));
    }
}

void GroupView::arrange(const GroupGrid& grid, int cellWidth, const std::vector<int>& nameHeights,
                        int knobSize)
{
    const int padding = m_look.padding;
    const QRect room = rect().adjusted(padding, m_look.titleHeight + padding / 2, -padding, -padding);
    const double column = columnWidth(grid, cellWidth, width());
    const int firstRow = firstRowOf(grid, countOf(nameHeights));
    std::vector<int> tops{room.top()};
    tops.reserve(nameHeights.size() + 1);
    for (const int nameHeight : nameHeights)
        tops.push_back(tops.back() + ControlView::heightFor(m_look, nameHeight, knobSize));
    if (grid.envelope == EnvelopeSide::Above)
        m_envelope->setGeometry(room.left(), room.top(), room.width(), tops.at(firstRow) - room.top());
    else if (grid.envelope == EnvelopeSide::Beside)
        m_envelope->setGeometry(room.adjusted(qRound(grid.columns * column), 0, 0, 0));

    const std::vector<GridCell> cells = fillGrid(needs(cellWidth).spans, grid.columns);
    for (std::size_t index = 0; index < cells.size(); ++index) {
        const GridCell& cell = cells[index];
        const int row = firstRow + cell.row;
        m_controls[index]->setProportions(nameHeights.at(row), knobSize);
        m_controls[index]->setGeometry(room.left() + static_cast<int>(cell.column * column), tops.at(row),
                                       static_cast<int>(cell.span * column), tops.at(row + 1) - tops.at(row));
    }
}

bool GroupView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const bool onTitle = help->y() < m_look.titleHeight;
    QToolTip::showText(
        help->globalPos(),
        onTitle ? plainToolTip((m_title + '\n' + m_module.entry.description).trimmed()) : QString(), this);
    return true;
}

void GroupView::mousePressEvent(QMouseEvent* /*event*/)
{
    // The page takes the keyboard's focus, so that the wheel scrolls again.
    parentWidget()->setFocus();
    m_session.setFocus(m_plan.place);
}

void GroupView::paintEvent(QPaintEvent* /*event*/)
{
    constexpr double radius = 8;
    const bool focused = m_session.focus().with(-1) == m_plan.place;
    const QRectF card = QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5);
    const QRect head(0, 0, width(), m_look.titleHeight);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_look.card);
    painter.drawRoundedRect(card, radius, radius);
    QLinearGradient wash(0, 0, width(), 0);
    wash.setStops({{0, blended(m_accent, m_look.card, m_look.isDark ? 0.2F : 0.13F)},
                   {1, blended(m_accent, m_look.card, 0.04F)}});
    painter.setClipRect(head);
    painter.setBrush(wash);
    painter.drawRoundedRect(card.adjusted(0, 0, 0, head.height() + radius - card.height()), radius, radius);
    painter.setClipping(false);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(focused ? QPen(m_accent, 1.5) : QPen(m_look.edge, 1));
    painter.drawRoundedRect(focused ? card.adjusted(0.25, 0.25, -0.25, -0.25) : card, radius, radius);

    const QRect text = head.adjusted(titleIndent, 1, -titleIndent, 0);
    painter.setFont(m_look.titleFont);
    painter.setPen(m_look.isDark ? m_accent : m_accent.darker(115));
    const QString title = painter.fontMetrics().elidedText(m_title, Qt::ElideRight, text.width());
    painter.drawText(text, Qt::AlignVCenter, title);
    const int left = text.width() - painter.fontMetrics().horizontalAdvance(title) - m_look.gap;
    painter.setFont(m_look.nameFont);
    painter.setPen(m_look.softInk);
    painter.drawText(text, Qt::AlignVCenter | Qt::AlignRight,
                     m_look.nameMetrics.elidedText(m_plan.note, Qt::ElideRight, left));
}

} // namespace midihorst::editor
