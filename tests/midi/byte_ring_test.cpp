#include "midi/byte_ring.h"
#include "tests/support/fixtures.h"

#include <thread>

namespace midihorst::test {
namespace {

TEST(ByteRing, WrapsAroundAndTellsOfWhatDidNotFit)
{
    midi::ByteRing ring(4);
    ring.write(hex("01 02 03"));
    EXPECT_EQ(ring.read().value().bytes, hex("01 02 03"));
    ring.write(hex("04 05 06"));
    ring.write(hex("07 08"));
    ring.write(hex("09"));
    const auto cut = ring.read().value();
    EXPECT_EQ(cut.bytes, hex("04 05 06"));
    EXPECT_TRUE(cut.gapFollows);

    ring.write(hex("0A 0B 0C 0D"));
    ring.close();
    const auto last = ring.read().value();
    EXPECT_EQ(last.bytes, hex("0A 0B 0C 0D"));
    EXPECT_FALSE(last.gapFollows);
    EXPECT_FALSE(ring.read());
}

TEST(ByteRing, KeepsTheOrderBetweenThreads)
{
    Bytes written(50000);
    for (std::size_t index = 0; index < written.size(); ++index)
        written[index] = static_cast<Byte>(index % 251);
    midi::ByteRing ring(written.size());
    std::thread writer([&] {
        for (std::size_t at = 0; at < written.size(); at += 5)
            ring.write(ByteView(written).subspan(at, 5));
        ring.close();
    });
    Bytes read;
    while (const auto piece = ring.read())
        append(read, piece->bytes);
    writer.join();
    EXPECT_EQ(read, written);
}

} // namespace
} // namespace midihorst::test
