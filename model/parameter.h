#pragma once

#include "base/bytes.h"
#include "model/checksum.h"
#include "model/preserved_xml.h"

#include <QStringList>

#include <variant>

namespace midihorst {

// A Parameter can hold values that break a rule, so that a faulty file opens and can be mended.

/// In the order of the alternatives of ParameterMessage.
enum class Type { Off, ControlChange, Nrpn, Rpn, Program, Note, Aftertouch, PitchBend, SysEx, EditBuffer };
enum class Control { Encoder, Switch };
enum class Mode { Absolute, TwosComplement, BinaryOffset, SignBit, IncDec };
enum class Bits { Seven = 7, Fourteen = 14 };
enum class Action { Momentary, Toggle, Up, Down };

/// How a value is written into a SysEx message. The numbers are those of the file and the memory.
enum class Convert {
    None = 0,
    OneByte = 1,
    TwoBytesHighFirst = 2,
    TwoBytesLowFirst = 3,
    SignedByte = 4,
    SignedTwoBytesLowFirst = 5,
    TwoNibblesHighFirst = 6,
    TwoNibblesLowFirst = 7,
    FourNibblesHighFirst = 8,
};

inline constexpr int nameLength = 10;
inline constexpr int labelLength = 6;
inline constexpr int maxSysExLength = 15;
inline constexpr int maxBufferAt = 4095;
inline constexpr int channelCount = 16;

struct Off {
    bool operator==(const Off&) const = default;
};

struct ControlChange {
    int number = 0;
    bool operator==(const ControlChange&) const = default;
};

struct Nrpn {
    int number = 0;
    bool operator==(const Nrpn&) const = default;
};

struct Rpn {
    int number = 0;
    bool operator==(const Rpn&) const = default;
};

struct Program {
    std::optional<int> bankMsb;
    std::optional<int> bankLsb;
    bool operator==(const Program&) const = default;
};

struct Note {
    int key = 0;
    int velocity = 127;
    bool operator==(const Note&) const = default;
};

struct Aftertouch {
    /// Empty for all keys, which is channel pressure.
    std::optional<int> key = 0;
    bool operator==(const Aftertouch&) const = default;
};

struct PitchBend {
    int range = 127;
    bool operator==(const PitchBend&) const = default;
};

/// Positions count from 1 at F0.
struct SysEx {
    Bytes bytes;
    Convert convert = Convert::OneByte;
    int valueAt = 0;
    Checksum checksum = Checksum::None;
    int checksumFrom = 0;
    int checksumAt = 0;
    bool operator==(const SysEx&) const = default;
};

struct EditBuffer {
    bool operator==(const EditBuffer&) const = default;
};

using ParameterMessage =
    std::variant<Off, ControlChange, Nrpn, Rpn, Program, Note, Aftertouch, PitchBend, SysEx, EditBuffer>;

struct Parameter {
    QString name;
    QString description;
    ParameterMessage message;
    Control control = Control::Encoder;
    /// 1-16
    int channel = 1;
    Mode mode = Mode::Absolute;
    Bits bits = Bits::Seven;
    /// What the user sees; for a switch, off and on. Notes and pitch bends derive theirs: see rangeOf().
    int min = 0;
    int max = 127;
    int scale = 1;
    bool accelerate = false;
    Action action = Action::Momentary;
    /// The value's place in the edit buffer, from 1; 0 for none.
    int bufferAt = 0;
    QStringList labels;
    PreservedXml preserved;

    [[nodiscard]] Type type() const { return static_cast<Type>(message.index()); }
    [[nodiscard]] bool isOff() const { return type() == Type::Off; }
    [[nodiscard]] bool isSwitch() const { return control == Control::Switch; }
    [[nodiscard]] bool turns() const { return !isOff() && !isSwitch(); }
    [[nodiscard]] bool isRelative() const { return mode != Mode::Absolute; }
    [[nodiscard]] bool isUnused() const { return isOff() && *this == Parameter{}; }
    bool operator==(const Parameter&) const = default;
};

/// The controller, (N)RPN or key number of the types that have one.
std::optional<int> numberOf(const Parameter& parameter);

/// Does nothing to a type without a number.
void setNumber(Parameter& parameter, int number);

ParameterMessage defaultMessage(Type type);

} // namespace midihorst
