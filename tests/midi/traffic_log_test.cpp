#include "midi/traffic_log.h"
#include "tests/support/fixtures.h"

namespace midihorst::midi {
namespace {

TEST(TrafficLog, ClockPushesNothingElseOutAndAPauseKeepsNothing)
{
    TrafficLog log;
    const auto add = [&](const Message& message) {
        log.add({Direction::In, {"Keys", "Keys"}, {&message, 1}, {}});
    };
    add(test::hex("92 3C 40"));
    for (std::size_t tick = 0; tick <= MessageHistory::maxMessages; ++tick)
        add({0xF8});
    const LogRows rows = log.fetch();
    ASSERT_EQ(rows.size(), MessageHistory::maxTicks + 1);
    EXPECT_EQ(rows.front()->kind, MessageKind::Note);
    EXPECT_EQ(rows.front()->channel, 3);

    log.setPaused(true);
    add(test::hex("92 3C 00"));
    EXPECT_TRUE(log.fetch().empty());
}

} // namespace
} // namespace midihorst::midi
