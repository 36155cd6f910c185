#pragma once

#include "model/scaling.h"

#include <span>

namespace midihorst {

/// How a negative value is written.
struct SignCoding {
    enum class Kind { TwosComplement, Magnitude };

    Kind kind = Kind::TwosComplement;
    /// In bits, the sign's included.
    int width = 7;

    /// The numbers that it can write.
    [[nodiscard]] Range room() const;
    bool operator==(const SignCoding&) const = default;
};

/// What a control sends at each shown value: an entry of `list`, or else zero + shown * step.
struct ValueMapping {
    Range shown;
    int zero = 0;
    int step = 1;
    std::optional<SignCoding> sign;
    QList<int> list;

    [[nodiscard]] int count() const { return shown.max - shown.min + 1; }
    [[nodiscard]] int sentAt(int value) const;
    bool operator==(const ValueMapping&) const = default;
};

/// The simplest mapping that sends these values, of which there is at least one, from `firstShown` up.
ValueMapping mappingOf(int firstShown, std::span<const int> sent);

} // namespace midihorst
