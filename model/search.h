#pragma once

#include "model/node.h"

namespace midihorst {

struct Matches {
    /// The best ones, best first; equals are in the order of the tree.
    std::vector<Node> nodes;
    int total = 0;
};

/// The devices, modules and parameters that match every word by name, description, type or number. A word
/// may also name the device or module around a match. A type with a number ("cc 21") finds only that.
Matches findMatches(const Collection& collection, const QString& query, int limit);

} // namespace midihorst
