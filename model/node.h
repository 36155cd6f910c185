#pragma once

#include "model/device.h"

namespace midihorst {

enum class Level { None, Device, Bank, Module, Display, Parameter };

/// One line of the tree. A display's place is that of its first parameter.
struct Node {
    int device = -1;
    Place place;
    Level level = Level::None;

    /// The device, bank, module or parameter at `place`.
    static Node at(int device, Place place = {});

    [[nodiscard]] bool isValid() const { return level != Level::None; }
    [[nodiscard]] Node parent() const;
    [[nodiscard]] int childCount() const;
    [[nodiscard]] Node child(int row) const;
    /// Its position among its parent's children.
    [[nodiscard]] int row() const;
    /// Every parameter at or below it.
    [[nodiscard]] std::vector<Place> parameters() const;

    auto operator<=>(const Node&) const = default;
};

/// What the tree calls it.
QString titleOf(const Collection& collection, Node node);

/// "SEQUENTIAL SIX-TRAK > Bank 1 > Filter"
QString pathOf(const Collection& collection, Node node);

bool isUnused(const Collection& collection, Node node);

} // namespace midihorst
