#include "app/editor/surface/flow.h"

#include "base/bytes.h"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

namespace midihorst::editor {
namespace {

/// Enough for a module's controls in one column, and an envelope.
constexpr int mostShelfRows = 17;
constexpr double envelopeCells = 3.5;

/// The narrowest grid of at most so many rows.
GroupGrid narrowestGrid(const FlowGroup& group, int rows)
{
    const int cells = std::reduce(group.spans.begin(), group.spans.end());
    GroupGrid grid{.columns = std::max((cells + rows - 1) / rows, std::ranges::max(group.spans))};
    while ((grid.rows = fillGrid(group.spans, grid.columns).back().row + 1) > rows)
        ++grid.columns;
    grid.width = grid.columns * group.columnWidth;
    return grid;
}

GroupGrid gridOnShelf(const FlowGroup& group, int rows)
{
    GroupGrid grid = narrowestGrid(group, rows);
    if (group.envelope) {
        grid.envelope = EnvelopeSide::Beside;
        grid.width += envelopeCells;
        if (rows > 1) {
            GroupGrid below = narrowestGrid(group, rows - 1);
            below.envelope = EnvelopeSide::Above;
            below.width = std::max(below.width, envelopeCells);
            if (below.width <= grid.width)
                grid = below;
        }
    }
    grid.width = std::max(grid.width, group.leastWidth);
    return grid;
}

/// In cells: the empty ones, and more for a tower, a thin strip, or an envelope whose knobs begin in mid-row
/// and run on into the next.
double flawOf(const FlowGroup& group, const GroupGrid& grid, int shelfRows)
{
    const int rows = grid.envelope == EnvelopeSide::Above ? shelfRows - 1 : shelfRows;
    double flaw = 1.5 * (rows * grid.columns - std::reduce(group.spans.begin(), group.spans.end()));
    if (group.envelope) {
        const std::vector<GridCell> cells = fillGrid(group.spans, grid.columns);
        const GridCell& first = cells.at(group.envelope->first);
        if (first.column > 0 && first.row != cells.at(group.envelope->second).row)
            flaw += 7;
    }
    return flaw + 2.0 * std::max(shelfRows - 1 - grid.width, 0.0) + 0.5 * std::max(grid.columns - 8, 0);
}

} // namespace

std::vector<GridCell> fillGrid(const std::vector<int>& spans, int columns)
{
    std::vector<GridCell> cells;
    GridCell next;
    for (const int span : spans) {
        next.span = std::min(span, columns);
        if (next.column + next.span > columns)
            next = {next.row + 1, 0, next.span};
        cells.push_back(next);
        next.column += next.span;
    }
    return cells;
}

std::vector<Shelf> flowIntoShelves(const std::vector<FlowGroup>& groups, double width, double frame)
{
    struct Best {
        double cost = std::numeric_limits<double>::infinity();
        /// Where the next shelf begins, and its rows.
        int next = 0;
        int nextRows = 0;
    };
    const int count = countOf(groups);
    std::vector<std::vector<GroupGrid>> grids(mostShelfRows + 1);
    std::vector<std::vector<double>> flawsAt(mostShelfRows + 1);
    for (int rows = 1; rows <= mostShelfRows; ++rows) {
        for (const FlowGroup& group : groups) {
            grids[rows].push_back(gridOnShelf(group, rows));
            flawsAt[rows].push_back(flawOf(group, grids[rows].back(), rows));
        }
    }

    // best[n][r] is for the groups from the nth on, if their first shelf has r rows. A cost is an area, in
    // cells.
    std::vector<std::array<Best, mostShelfRows + 1>> best(count + 1);
    std::vector<int> bestRows(count + 1);
    best[count].fill({.cost = 0});
    for (int first = count - 1; first >= 0; --first) {
        for (int rows = 1; rows <= mostShelfRows; ++rows) {
            constexpr double titleRows = 0.5;
            double used = 0;
            double flaws = 0;
            for (int next = first + 1; next <= count; ++next) {
                used += grids[rows][next - 1].width + frame;
                if (used > width && next > first + 1)
                    break;
                flaws += flawsAt[rows][next - 1];
                const double slack = width - used;
                // A group that is too wide in any shape is squeezed, as a last resort.
                const double stretch = slack < 0 ? -1000 * slack : rows * slack * slack / width;
                // Like modules, such as six operators, are worth two more rows to look alike.
                const bool alike = next < count && groups[next].isLike(groups[next - 1]);
                for (const int nextRows : {rows, bestRows[next]}) {
                    const double cost = (rows + titleRows + (alike && nextRows != rows ? 2 : 0)) * width +
                                        flaws + stretch + best[next][nextRows].cost;
                    if (cost < best[first][rows].cost)
                        best[first][rows] = {cost, next, nextRows};
                }
            }
            if (best[first][rows].cost < best[first][bestRows[first]].cost)
                bestRows[first] = rows;
        }
    }
    std::vector<Shelf> shelves;
    for (int first = 0, rows = bestRows[0]; first < count;) {
        const Best& chosen = best[first][rows];
        shelves.push_back({rows, {grids[rows].begin() + first, grids[rows].begin() + chosen.next}});
        first = chosen.next;
        rows = chosen.nextRows;
    }
    return shelves;
}

} // namespace midihorst::editor
