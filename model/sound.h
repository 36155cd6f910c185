#pragma once

#include "base/bytes.h"

namespace midihorst {

inline constexpr int noChannel = 0;

/// One parameter's value, with all that helps to find the parameter again after the template has changed.
struct SoundValue {
    QString module;
    QString name;
    /// What it sets in the synth, without channel and device ID: "cc 74", "F0 43 1n 01 06 vv F7".
    QString message;
    /// 1-16, where the message has one.
    int channel = noChannel;
    int shown = 0;
    /// Its MIDI value, which is what makes the sound.
    int sent = 0;

    bool operator==(const SoundValue&) const = default;
};

/// An edit buffer, for the bytes that no parameter covers.
struct SoundDump {
    QString name;
    /// How the template asks for it or knows it.
    QString message;
    /// From F0 to F7, as the synth would send it.
    Bytes bytes;

    bool operator==(const SoundDump&) const = default;
};

/// What was known of a synth at one moment. Its name is that of its file.
struct Sound {
    QString device;
    std::vector<SoundValue> values;
    std::vector<SoundDump> dumps;

    [[nodiscard]] bool isEmpty() const { return values.empty() && dumps.empty(); }
    bool operator==(const Sound&) const = default;
};

} // namespace midihorst
