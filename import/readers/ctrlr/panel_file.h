#pragma once

#include "base/limits.h"
#include "import/readers/ctrlr/panel_node.h"

namespace midihorst {

/// What a compressed panel may unpack to. Most of a large one is pictures.
inline constexpr qint64 maxUnpackedPanelSize = 128 * mebibyte;
inline constexpr int maxPanelNodes = 200'000;

/// Reads XML or JUCE's binary tree, compressed or not. The content decides which, whatever the file's name.
Result<PanelNode> readPanelFile(const QByteArray& content, const QString& file);

} // namespace midihorst
