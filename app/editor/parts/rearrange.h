#pragma once

#include "app/editor/document/document.h"
#include "app/editor/parts/clip.h"

namespace midihorst::editor {

// Each of these is one undo step, or refuses and changes nothing.

struct RearrangeResult {
    /// Where the parts are now.
    Nodes nodes;
    /// For the status bar.
    QString report;
};

/// Devices are inserted before the target's device, or at the end if there is no target.
Result<RearrangeResult> insertClip(Document& document, const QString& undoText, Clip clip, Node target);

Result<RearrangeResult> duplicateParts(Document& document, const Nodes& parts);

/// What was in the way goes to the places that became free. Devices take the position of the target's.
Result<RearrangeResult> moveParts(Document& document, const Nodes& parts, Node target);

/// Makes places unused, and removes devices. The nodes may be of different levels, but not nested.
void clearParts(Document& document, const QString& undoText, const Nodes& parts);

/// "Cutoff, Resonance, Attack and 4 more"
QString listOf(const Collection& collection, const Nodes& nodes);

} // namespace midihorst::editor
