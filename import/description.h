#pragma once

#include "base/result.h"
#include "import/value_mapping.h"
#include "model/device.h"

namespace midihorst {

// The neutral form that every reader of other people's files yields. Names are whole, values are as sent,
// and nothing is fitted to the controller yet: that is the job of layOut().

/// MIDI values that have a name. One value, or a stretch that all means the same.
struct NamedValue {
    Range values;
    QString name;

    bool operator==(const NamedValue&) const = default;
};

/// A control of which the file says what every position sends.
struct Positions {
    ValueMapping mapping;
    /// One for each position, or none.
    QStringList names;
    /// The position that it begins at, from 0.
    int start = 0;
    /// Its bits, where it shares its message with others.
    std::optional<BitField> field;

    bool operator==(const Positions&) const = default;
};

/// One way to reach a parameter.
struct Address {
    /// ControlChange, Nrpn, Rpn, Program, Note, Aftertouch, PitchBend or SysEx. Its numbers may be faulty.
    ParameterMessage message;
    /// The controller that carries the low half of a Control Change, as the file gives it.
    std::optional<int> lowController;
    /// Empty where the file does not say. For an (N)RPN that is then the user's choice.
    std::optional<Bits> bits;
    /// As sent; empty where the file gives none. Negative values are written as `sign` says.
    std::optional<Range> values;
    Mode mode = Mode::Absolute;
    /// Empty where no value is negative, or the file does not say how it is written.
    std::optional<SignCoding> sign;
    /// Turning up sends the lower values, or in a relative mode the step down.
    bool reversed = false;
    /// The value until another is set, counted as `values` are.
    std::optional<int> start;
    /// Where it is set, only `message` and `bits` count beside it, and nothing is guessed.
    std::optional<Positions> positions;

    bool operator==(const Address&) const = default;
};

struct DescribedParameter {
    QString section;
    QString name;
    QString notes;
    /// Usually one. Where both a Control Change and an NRPN are given, the user picks.
    std::vector<Address> addresses;
    /// The middle of the values is zero.
    bool centred = false;
    /// What the synth's own display shows at the ends of the range, where the file says.
    std::optional<Range> shown;
    std::vector<NamedValue> choices;
    /// The file also names stretches that are no choice, so every value must stay within reach.
    bool continuous = false;
    /// Set where the file calls it a button: Momentary or Toggle, with `values` as off and on.
    std::optional<Action> button;
    /// Where the file ties it to a channel, 1-16.
    std::optional<int> channel;
    int line = 0;
    /// The range that the values of `choices` count in, where the addresses have different ones.
    std::optional<Range> choicesCountIn;
    /// Which of the synth's presets it is on, if there are any. Those of one preset follow each other.
    int preset = 0;

    bool operator==(const DescribedParameter&) const = default;
};

/// Parameters that a knob box offers at one time. They stay together in a bank.
struct DescribedPreset {
    QString name;
    std::vector<Dump> entryMessages;

    bool operator==(const DescribedPreset&) const = default;
};

struct DescribedSynth {
    QString maker;
    QString model;
    std::vector<DescribedParameter> parameters;
    std::vector<DescribedPreset> presets;

    bool operator==(const DescribedSynth&) const = default;
};

/// What a reader made of one file. A file with no parameter at all is a failure that says why.
struct Description {
    QString file;
    std::vector<DescribedSynth> synths;
    /// What the reader dropped or approximated, with its line.
    std::vector<Notice> remarks;
};

} // namespace midihorst
