#include "model/checksum.h"

#include <functional>
#include <numeric>

namespace midihorst {

Byte checksumOf(Checksum function, ByteView covered)
{
    const auto fold = [covered](auto operation) {
        return low7(static_cast<int>(std::accumulate(covered.begin(), covered.end(), 0U, operation) & 0x7FU));
    };
    switch (function) {
    case Checksum::Sum:
    case Checksum::DecodedSum:
        return fold(std::plus<unsigned>());
    case Checksum::NegatedSum:
        return fold(std::minus<unsigned>());
    case Checksum::Xor:
        return fold(std::bit_xor<unsigned>());
    case Checksum::SumFromA5:
        return low7(0xA5 + fold(std::plus<unsigned>()));
    case Checksum::None:
        break;
    }
    return 0;
}

} // namespace midihorst
