#include "midify/free_space.h"
#include "tests/midify/memory.h"

namespace midihorst::test {

TEST(RoomLeft, IsExactlyWhatStillFits)
{
    const Profile& profile = defaultProfile();
    Device device;
    const FreeSpace space = freeSpaceOf(device, 0, profile);
    // 16,383 usable bytes: 6 for a label, and 6 + 13 for a SysEx message of 15.
    EXPECT_EQ(space, (FreeSpace{1024, 2730, 862}));

    Parameter& knob = device.parameter({0, 0, 0});
    knob = {.name = "Wave",
            .message = Nrpn{},
            .bits = Bits::Fourteen,
            .max = space.labels - 1,
            .labels = {"Saw"}};
    const MemoryAssessment full = assess(device, profile);
    EXPECT_FALSE(hasErrors(full.problems));
    EXPECT_EQ(freeSpaceOf(device, full.dynamicBytes, profile), (FreeSpace{1023, 0, 0}));

    knob.max += 2;
    const MemoryAssessment over = assess(device, profile);
    EXPECT_TRUE(hasErrors(over.problems));
    EXPECT_EQ(freeSpaceOf(device, over.dynamicBytes, profile).labelsTooMany, 2);
}

} // namespace midihorst::test
