#pragma once

#include "midi/message.h"

#include <random>

namespace midihorst::test {

/// Of `size` bytes in all, with no period that could hide a lost or doubled piece.
inline midi::Message longSysEx(std::size_t size)
{
    std::minstd_rand dice(static_cast<unsigned>(size));
    midi::Message message(size);
    for (Byte& byte : message)
        byte = static_cast<Byte>(dice() % 128);
    message.front() = sysExStart;
    message.back() = sysExEnd;
    return message;
}

} // namespace midihorst::test
