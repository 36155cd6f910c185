#pragma once

#include <optional>
#include <vector>

// Lays groups out as a typesetter does words: in shelves that each fill the width. All groups of a shelf have
// the same number of rows, and the breaks are chosen for the whole page at once.

namespace midihorst::editor {

struct FlowGroup {
    /// How many cells each control takes.
    std::vector<int> spans;
    /// In cells. Somewhat long names widen all of a group's columns, which keeps its grid even.
    double columnWidth = 1;
    /// The first and the last control of the envelope, if one is drawn.
    std::optional<std::pair<int, int>> envelope;
    /// In cells, such as for its title.
    double leastWidth = 0;

    [[nodiscard]] bool isLike(const FlowGroup& other) const
    {
        return spans == other.spans && envelope == other.envelope;
    }
};

enum class EnvelopeSide { None, Above, Beside };

struct GroupGrid {
    int columns = 1;
    /// Of controls. An envelope above them takes the rest of the shelf's.
    int rows = 1;
    EnvelopeSide envelope = EnvelopeSide::None;
    /// In cells, before the shelf is stretched.
    double width = 1;
};

struct Shelf {
    int rows = 1;
    std::vector<GroupGrid> groups;
};

struct GridCell {
    int row = 0;
    int column = 0;
    int span = 1;
};

/// In reading order. A wide control that no longer fits begins the next row.
std::vector<GridCell> fillGrid(const std::vector<int>& spans, int columns);

/// Keeps the groups' order. `width` and `frame`, which each group needs around its cells, are in cells.
std::vector<Shelf> flowIntoShelves(const std::vector<FlowGroup>& groups, double width, double frame);

} // namespace midihorst::editor
