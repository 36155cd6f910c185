#pragma once

#include <QKeyEvent>

#include <optional>

namespace midihorst::editor {

// The computer's keys that play, by where they lie and whatever is printed on them. The first are the
// semitones from C upwards: the home row is the white keys. Two more, below them, change the octave.
inline constexpr int typedNoteCount = 17;
inline constexpr int octaveDownKey = typedNoteCount;
inline constexpr int octaveUpKey = typedNoteCount + 1;

std::optional<int> typedKeyOf(const QKeyEvent& event);

/// What is printed on each of them, as far as the system's input language tells.
QString typedKeyLetters();

} // namespace midihorst::editor
