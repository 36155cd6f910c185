#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <random>

namespace midihorst::test {

/// Runs `check` with the seeds 1 to `runs`. It stops at the first seed that fails or throws, and names it.
inline void forRandomSeeds(int runs, const std::function<void(std::mt19937&)>& check)
{
    for (int seed = 1; seed <= runs && !testing::Test::HasFailure(); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        std::mt19937 rng(seed);
        try {
            check(rng);
        } catch (const std::exception& error) {
            ADD_FAILURE() << error.what();
        }
    }
}

} // namespace midihorst::test
