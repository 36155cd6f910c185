#pragma once

#include "base/blocking_queue.h"

#include <stdexcept>

namespace midihorst::test {

/// How long a test waits for something that must happen, so that a bug fails and does not hang.
inline constexpr Milliseconds patience{60000};

/// The next item, or an exception that fails the test.
template <typename T>
T nextFrom(BlockingQueue<T>& channel)
{
    auto item = channel.pop(Clock::now() + patience);
    if (!item)
        throw std::runtime_error("Nothing arrived.");
    return std::move(*item);
}

} // namespace midihorst::test
