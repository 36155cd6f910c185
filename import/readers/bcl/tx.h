#pragma once

#include "base/result.h"
#include "import/readers/bcl/statement.h"
#include "model/parameter.h"

namespace midihorst::bcl {

/// One byte that a .tx statement sends.
struct TxByte {
    enum class Kind : Byte { Fixed, Value, Checksum };
    /// When it is sent.
    enum class Turn : Byte { Any, Up, Down };
    /// What a value byte carries: the value, or its change with an offset or a sign bit.
    enum class Carries : Byte { Value, OffsetChange, SignedChange };

    Kind kind = Kind::Fixed;
    Turn turn = Turn::Any;
    Carries carries = Carries::Value;
    /// The byte, the index where the checksum begins, or the change's offset or sign bit.
    int number = 0;
    /// Of the value.
    BitField bits;
    Checksum checksum = Checksum::None;

    [[nodiscard]] bool isFixed() const { return kind == Kind::Fixed; }
};

struct TxLine {
    std::vector<TxByte> bytes;
    int line = 0;
    /// It has `ntimes`.
    bool repeats = false;
    /// A number that stands as a unit's dump leaves a checksum: in decimal among hex, and just before F7.
    std::optional<int> lostChecksumAt;

    [[nodiscard]] Byte byteAt(int index, int value) const;
};

Result<TxLine> txLineOf(const Statement& statement);

/// What a knob, fader or button is set to.
struct Element {
    enum class Kind { Encoder, Fader, Button };
    enum class Press { Down, UpDown, Toggle, Increment };

    Kind kind = Kind::Encoder;
    int number = 0;
    int line = 0;
    QString comment;
    /// The module that the file puts it in, if any.
    QString heading;
    /// What .easypar sends, spelled as .tx, and its name for that if it has one.
    std::vector<TxLine> standard;
    QString standardName;
    std::vector<TxLine> custom;
    /// A knob's left and right end, or a button's off and on.
    std::optional<std::pair<int, int>> ends;
    std::optional<int> start;
    Press press = Press::Down;
    int increment = 1;
    /// Why its output is not known.
    std::optional<Notice> fault;

    [[nodiscard]] bool isButton() const { return kind == Kind::Button; }
};

/// As on the unit, this replaces all that was set before.
Result<void> applyEasypar(Element& element, const Statement& statement);

} // namespace midihorst::bcl
