#pragma once

#include "base/result.h"
#include "model/node.h"

#include <QMimeData>

namespace midihorst::editor {

using Nodes = std::vector<Node>;

/// Copies of parts of one level. They lie side by side from the start of the first device, so that every
/// clip is a valid .mhp file.
struct Clip {
    Level level = Level::Device;
    int count = 0;
    Collection collection;

    /// Where its nth part lies in `collection`.
    [[nodiscard]] Node part(int index) const;
};

/// `nodes` are of one level, and not empty.
Clip clipOf(const Collection& collection, const Nodes& nodes);

/// The .mhp text, and a marker with the level and the count.
void writeClip(const Clip& clip, QMimeData& data);
/// Whether the text is meant to be .mhp, well-formed or not.
bool holdsMhp(const QMimeData& data);
/// Text without a marker that suits it gives whole devices.
Result<Clip> readClip(const QMimeData& data);

/// Overwrites a bank, module, display or parameter with one of the same level.
void copyPart(const Device& source, Node from, Device& target, Node to);

} // namespace midihorst::editor
