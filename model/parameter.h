#pragma once

#include "model/bit_field.h"
#include "model/byte_pattern.h"
#include "model/checksum.h"
#include "model/preserved_xml.h"

#include <QMap>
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
    /// A sign and digits in ASCII, in place of one byte.
    DecimalText = 9,
};

/// How a negative value is written where it is not counted from a zero.
enum class Sign { None, TwosComplement, Magnitude };

/// A parameter's part in the envelope of its module. Time or rate N leads to level N, from level 0.
// clang-format off
enum class EnvelopePart : Byte {
    None, Delay, Attack, Hold, Decay, Sustain, Release,
    Time1, Time2, Time3, Time4, Time5, Time6, Time7, Time8,
    Rate1, Rate2, Rate3, Rate4, Rate5, Rate6, Rate7, Rate8,
    Level0, Level1, Level2, Level3, Level4, Level5, Level6, Level7, Level8,
};
// clang-format on

inline constexpr int nameLength = 10;
inline constexpr int labelLength = 6;
inline constexpr int maxMessageLength = 64;
inline constexpr int midiBoxSysExLength = 15;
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
    BytePattern bytes;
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

    // The rest came with version 2 of the format.
    /// The shown value until the synth or the user gives another.
    std::optional<int> start;
    /// sent = zero + shown * step. Scaling knows the defaults.
    std::optional<int> zero;
    std::optional<int> step;
    Sign sign = Sign::None;
    /// In bits, with the sign.
    std::optional<int> width;
    /// What each label sends. With any, the parameter is a list of just these, shown as 0, 1, 2 ...
    QList<int> choices;
    /// The value's bits in the word that all parameters with this message share.
    std::optional<BitField> field;
    /// The name of the request that brings its buffer.
    QString buffer;
    /// How the value spans several of the buffer's values.
    Convert bufferConvert = Convert::None;
    std::optional<BitField> bufferField;
    EnvelopePart envelope = EnvelopePart::None;
    /// For a small display. Without it, the target shortens `name` by itself.
    QString shortName;
    /// Likewise for labels, by their whole text. So they follow a label that moves, and end with its text.
    QMap<QString, QString> shortLabels;
    /// See holdToVersion1().
    bool heldToVersion1 = false;

    [[nodiscard]] Type type() const { return static_cast<Type>(message.index()); }
    [[nodiscard]] bool isOff() const { return type() == Type::Off; }
    [[nodiscard]] bool isSwitch() const { return control == Control::Switch; }
    [[nodiscard]] bool turns() const { return !isOff() && !isSwitch(); }
    [[nodiscard]] bool isRelative() const { return mode != Mode::Absolute; }
    [[nodiscard]] bool isList() const { return !choices.isEmpty(); }
    /// Whether it says how shown values are sent, beyond a scale.
    [[nodiscard]] bool hasOwnMapping() const { return zero || step || sign != Sign::None || isList(); }
    [[nodiscard]] std::optional<BitField> storedField() const { return bufferField ? bufferField : field; }
    [[nodiscard]] bool isUnused() const { return isOff() && *this == Parameter{}; }
    bool operator==(const Parameter&) const = default;
};

/// The controller, (N)RPN or key number of the types that have one.
std::optional<int> numberOf(const Parameter& parameter);

/// Does nothing to a type without a number.
void setNumber(Parameter& parameter, int number);

/// The short form of each label, empty where it has none. An empty list if none has one.
QStringList shortFormsOfLabels(const Parameter& parameter);
/// The reverse, for the labels that it has.
void setShortFormsOfLabels(Parameter& parameter, const QStringList& shortForms);

ParameterMessage defaultMessage(Type type);

/// None for a type other than SysEx.
Convert convertOf(const Parameter& parameter);

/// Whether it makes something happen, and has no value that a sound could keep: a note, a program change,
/// a step, or a message without a value.
bool isTrigger(const Parameter& parameter);

} // namespace midihorst
