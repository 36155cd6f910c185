#pragma once

#include "tests/support/fixtures.h"

#include <map>
#include <numeric>

// Dumps as the makers document them, built without the code under test.
namespace midihorst::test {

/// Zeros, but for these offsets, which count from 0.
inline Bytes patchOf(int size, const std::map<int, int>& values)
{
    Bytes patch(size);
    for (const auto& [offset, value] : values)
        patch.at(offset) = static_cast<Byte>(value);
    return patch;
}

inline Bytes nibblesLowFirst(const Bytes& values)
{
    Bytes nibbles;
    for (const Byte value : values)
        nibbles.insert(nibbles.end(), {static_cast<Byte>(value % 16), static_cast<Byte>(value / 16)});
    return nibbles;
}

inline int totalOf(const Bytes& bytes)
{
    return std::accumulate(bytes.begin(), bytes.end(), 0);
}

/// Of the checksum, the low seven bits are sent.
inline Bytes dumpOf(std::string_view header, const Bytes& data, std::optional<int> checksum = {})
{
    Bytes message = hex(header);
    append(message, data);
    if (checksum)
        message.push_back(static_cast<Byte>(static_cast<unsigned>(*checksum) % 128));
    message.push_back(0xF7);
    return message;
}

/// Roland's and Yamaha's: the checksum makes the sum of `summedHeader` and the data 0.
inline Bytes negatedSumDump(const std::string& header, const std::string& summedHeader, const Bytes& data)
{
    const int ofHeader = summedHeader.empty() ? 0 : totalOf(hex(summedHeader));
    return dumpOf(header + ' ' + summedHeader, data, -(ofHeader + totalOf(data)));
}

} // namespace midihorst::test
