#pragma once

#include <QString>

#include <optional>

namespace midihorst {

/// The widest value that a message or a buffer holds.
inline constexpr int maxWordBits = 16;

/// Some bits of a word that several parameters share. Bit 0 is the lowest.
struct BitField {
    int low = 0;
    int high = 0;

    [[nodiscard]] constexpr bool liesWithin(int bits) const { return low >= 0 && low <= high && high < bits; }
    // These are for a field that lies within maxWordBits.
    [[nodiscard]] constexpr int count() const { return high - low + 1; }
    [[nodiscard]] constexpr int mask() const { return ((1 << count()) - 1) << low; }
    [[nodiscard]] constexpr int read(int word) const { return (word & mask()) >> low; }
    [[nodiscard]] constexpr int written(int word, int value) const
    {
        return (word & ~mask()) | ((value << low) & mask());
    }
    bool operator==(const BitField&) const = default;
};

/// "3-4", or "0" for one bit.
QString toText(BitField field);
/// Reads that, and "4-3" as manuals print it.
std::optional<BitField> parseBitField(const QString& text);

/// The low `bits` of `word`, taken as two's complement.
constexpr int signExtended(int word, int bits)
{
    const int value = BitField{0, bits - 1}.read(word);
    return value >= 1 << (bits - 1) ? value - (1 << bits) : value;
}

} // namespace midihorst
