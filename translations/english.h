#pragma once

namespace midihorst {

/// A sentence with a count is written in the plural, and the English catalogue holds its singular.
/// Call this once the application object exists. A language that is installed later comes first.
void installEnglishPlurals();

} // namespace midihorst
