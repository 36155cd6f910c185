#pragma once

#include "base/bytes.h"

#include <algorithm>
#include <random>

namespace midihorst::test {

/// Gives the same for a seed on every platform, which the standard's distributions do not.
class Dice {
public:
    explicit Dice(std::mt19937& rng) : m_rng(rng) {}

    int below(int count) { return static_cast<int>(m_rng() % count); }
    bool oneIn(int count) { return below(count) == 0; }

    /// Favours the ends, where the faults live.
    int between(int low, int high)
    {
        if (oneIn(4))
            return oneIn(2) ? low : high;
        return low + below(high - low + 1);
    }

    template <typename Choices>
    auto among(const Choices& choices)
    {
        return choices[below(countOf(choices))];
    }

    /// Without spaces at its end, which the controller cannot tell from padding.
    QString text(int shortest, int longest)
    {
        QString text;
        for (int left = between(shortest, longest); left > 0; --left)
            text += QChar(between(left == 1 ? '!' : ' ', '~'));
        return text;
    }

    Bytes header(int dataBytes)
    {
        Bytes bytes{sysExStart};
        std::generate_n(std::back_inserter(bytes), dataBytes, [this] { return low7(between(0, 127)); });
        return bytes;
    }

    Bytes message(int dataBytes)
    {
        Bytes bytes = header(dataBytes);
        bytes.push_back(sysExEnd);
        return bytes;
    }

    std::optional<int> maybeByte() { return oneIn(2) ? std::optional(between(0, 127)) : std::nullopt; }

private:
    std::mt19937& m_rng;
};

} // namespace midihorst::test
