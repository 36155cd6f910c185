#pragma once

namespace midihorst::editor {

/// Makes a half-typed number or table cell count, as a shortcut does not move the focus.
void commitTyping();

} // namespace midihorst::editor
