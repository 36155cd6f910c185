#pragma once

#include "midi/message.h"
#include "model/parameter.h"

namespace midihorst::bcr {

/// What the .tx lines of one element, or of a preset, may cost. The unit takes 127, but cannot write that
/// much back.
inline constexpr int mostTxCost = 124;

/// The items of one .tx statement: whole messages, of which only the last may be a SysEx.
class TxLine {
public:
    /// When it is sent. The last two repeat it for each step of a turn.
    enum class When { Always, EachStepUp, EachStepDown };

    explicit TxLine(const midi::Burst& messages, When when = When::Always);

    /// The messages of an absolute parameter, with the unit's value in place of its own. Empty if the unit
    /// lacks the checksum. The parameter's address must be filled in, and its value not be decimal text.
    static std::optional<TxLine> ofValue(const Parameter& parameter);

    /// Whether these are its bytes at this value.
    [[nodiscard]] bool sends(int value, const midi::Burst& messages) const;
    [[nodiscard]] int cost() const;
    [[nodiscard]] QString text() const;

private:
    struct Item {
        /// Null for a fixed byte.
        const char* keyword = nullptr;
        /// The fixed byte, or the index at which a checksum begins.
        int number = 0;
        BitField bits;
        Checksum checksum = Checksum::None;
    };

    static std::vector<Item> itemsOf(Convert convert);

    std::vector<Item> m_items;
    When m_when;
};

} // namespace midihorst::bcr
