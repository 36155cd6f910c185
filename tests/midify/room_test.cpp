#include "midify/room.h"
#include "tests/midify/memory.h"

namespace midihorst::test {

TEST(RoomLeft, IsExactlyWhatStillFits)
{
    const Profile& profile = defaultProfile();
    Device device;
    const Room room = roomLeft(device, 0, profile);
    // 16,383 usable bytes: 6 for a label, and 6 + 13 for a SysEx message of 15.
    EXPECT_EQ(room, (Room{1024, 2730, 862}));

    Parameter& knob = device.parameter({0, 0, 0});
    knob = {
        .name = "Wave", .message = Nrpn{}, .bits = Bits::Fourteen, .max = room.labels - 1, .labels = {"Saw"}};
    const Assessment full = assess(device, profile);
    EXPECT_FALSE(hasErrors(full.problems));
    EXPECT_EQ(roomLeft(device, full.dynamicBytes, profile), (Room{1023, 0, 0}));

    knob.max += 2;
    const Assessment over = assess(device, profile);
    EXPECT_TRUE(hasErrors(over.problems));
    EXPECT_EQ(roomLeft(device, over.dynamicBytes, profile).labelsTooMany, 2);
}

} // namespace midihorst::test
