#pragma once

#include "base/result.h"
#include "model/node.h"

namespace midihorst {

// Which places an operation takes from, and which it writes to.

/// How many banks, modules, displays or parameters a device has.
int placesPerDevice(Level level);
Node nthPlace(Level level, int device, int index);

/// The selection without the nodes that lie within other selected ones.
std::vector<Node> outermost(const std::vector<Node>& selection);
/// The same, but refused unless it is of one level.
Result<std::vector<Node>> partsOf(const std::vector<Node>& selection);

/// Where `count` parts go when put on `target`: into the first free places of a parent, and otherwise over
/// the target and what follows it. Parameters and displays stay in one module there. Not for devices.
Result<std::vector<Node>> placesAt(const Collection& collection, Node target, Level level, int count);

/// The next free places after `original`, going round in its module (or device, for modules and banks).
Result<std::vector<Node>> freePlacesAfter(const Collection& collection, Node original, int count);

} // namespace midihorst
