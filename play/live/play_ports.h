#pragma once

#include <QString>

namespace midihorst {

/// Who is at the other end of a port.
enum class Peer { Synth, Keyboard, KnobBox, Daw };

/// The ports that the Play window and the virtual controller play on. An empty name leaves that one out.
struct PlayPorts {
    QString synthOutput;
    QString synthInput;
    /// Merged into the synth's output.
    QString keyboard;
    QString knobs;
    /// To the knob box, for its LED rings.
    QString knobsOutput;
    /// Whether a DAW is offered an input and an output of our own.
    bool daw = false;

    bool operator==(const PlayPorts&) const = default;
};

/// What a DAW lists our ports as.
inline const QString dawInputName = "Midihorst In";
inline const QString dawOutputName = "Midihorst Out";

} // namespace midihorst
