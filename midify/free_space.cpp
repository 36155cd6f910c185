#include "midify/free_space.h"

#include "midify/layout.h"

#include <algorithm>

namespace midihorst {

FreeSpace freeSpaceOf(const Device& device, qint64 dynamicBytes, const Profile& profile)
{
    const int parameters = parametersPerDevice - activeParameters(device);
    // The first byte is never a record's, as a pointer of 0 means none.
    const qint64 spare = profile.dynamicSize - std::max<qint64>(dynamicBytes, 1);
    if (dynamicBytes > profile.dynamicSize)
        return {.parameters = parameters, .labelsTooMany = (labelLength - 1 - spare) / labelLength};
    const int bytes = static_cast<int>(std::max<qint64>(spare, 0));
    // F0 and F7 are not stored.
    const int longestSysEx = layout::sysExHead + midiBoxSysExLength - 2 + layout::sysExTail;
    return {parameters, bytes / labelLength, std::min(parameters, bytes / longestSysEx)};
}

} // namespace midihorst
