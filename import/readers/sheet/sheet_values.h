#pragma once

#include "import/description.h"

namespace midihorst {

// Numbers, ranges and labels as manuals print them.

/// How digits without a mark such as 0x or h are read.
enum class Radix { Decimal, Hex };

/// A dash, "n/a" and the like, which stand for an empty cell.
bool meansNothing(const QString& cell);

/// 74, 074, 74.0, #74, 4Ah, 0x4A, $4A, 74* or "74 (4Ah)".
std::optional<int> sheetInteger(const QString& cell, Radix radix = Radix::Decimal);

/// "CC 74", "NRPN 3:10", "MSB 3, LSB 10" or "1/33".
struct SheetNumber {
    /// "cc", "nrpn", "rpn" or "note" where the cell says so.
    QString type;
    int first = 0;
    /// The low half of a number in two parts.
    std::optional<int> second;
};
std::optional<SheetNumber> sheetNumber(const QString& cell, Radix radix = Radix::Decimal);

/// 0-127, 0 to 127, -64..+63, 0~127, ±63 or 00h-7Fh.
std::optional<Range> sheetRange(const QString& cell, Radix radix = Radix::Decimal);

/// What a cell says about a parameter's values.
struct SheetValues {
    std::optional<Range> range;
    /// What the synth shows for the range, as in "0-127 (-64..+63)".
    std::optional<Range> shown;
    /// Labels without numbers, in order.
    QStringList labels;
    std::vector<NamedValue> choices;
    QString unread;
};
SheetValues sheetValues(const QString& cell, Radix radix = Radix::Decimal);

/// The word that a file has for "Control Change", "PC" and the like; empty if it is no type.
QString sheetType(const QString& cell);
/// The same for "Knob", "Button" and the like.
QString sheetControl(const QString& cell);

} // namespace midihorst
