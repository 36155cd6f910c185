#pragma once

#include "model/rules.h"

namespace midihorst {

/// Which bits of a word each byte of this format holds, in the bytes' order. Not for decimal text.
inline std::vector<BitField> bytesOfWord(Convert convert)
{
    const int count = widthOf(convert);
    const bool lowFirst = convert == Convert::TwoBytesLowFirst ||
                          convert == Convert::SignedTwoBytesLowFirst ||
                          convert == Convert::TwoNibblesLowFirst;
    std::vector<BitField> bytes;
    for (int index = 0; index < count; ++index) {
        const int each = bitsOf(convert) / count;
        const int low = each * (lowFirst ? index : count - 1 - index);
        bytes.push_back({low, low + each - 1});
    }
    return bytes;
}

} // namespace midihorst
