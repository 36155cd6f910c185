#include "emulator/memory.h"
#include "emulator/programming.h"
#include "tests/support/fixtures.h"
#include "xml/profile_file.h"

namespace midihorst::test {
namespace {

class Programming : public testing::Test {
protected:
    /// The reply to a block of `size` bytes 01. `header` runs from the receiver to the address.
    QString replyTo(const std::string& header, int size = 64, bool whole = true)
    {
        Bytes block = hex("F0 55 4D 42 " + header);
        block.resize(block.size() + size, 1);
        if (whole)
            block.push_back(0xF7);
        return toHex(storeBlock(block, memory.bytes(), defaultProfile()).value_or(Bytes{}));
    }

    std::ptrdiff_t bytesWritten()
    {
        return std::ranges::count_if(memory.bytes(), [](Byte byte) { return byte != 0xFF; });
    }

    Memory memory{768 * 1024};
};

TEST_F(Programming, StoresAPageAndAnswersWithItsSum)
{
    EXPECT_EQ(replyTo("00 01 01 00  03 0C 00"), "F0 54 00 4F F7");
    EXPECT_TRUE(std::ranges::equal(memory.bytes().subspan(0xC600, 64), Bytes(64, 1)));
    EXPECT_EQ(bytesWritten(), 64);
}

TEST_F(Programming, TakesTheVeryLastPage)
{
    EXPECT_EQ(replyTo("00 01 01 00  2F 7F 40"), "F0 54 00 2E F7");
    EXPECT_EQ(memory.bytes().back(), 1);
}

TEST_F(Programming, RefusesWithTheRightCodeAndWritesNothing)
{
    EXPECT_EQ(replyTo("00 01 01 00  00 00 01"), "F0 54 01 41 F7") << "not aligned";
    EXPECT_EQ(replyTo("00 01 01 00  00 00 00", 63), "F0 54 01 3F F7") << "too short";
    EXPECT_EQ(replyTo("00 01 01 00  00 00 00", 65), "F0 54 01 41 F7") << "too long";
    EXPECT_EQ(replyTo("00 02 01 00  00 00 00"), "F0 54 01 40 F7") << "another function";
    EXPECT_THAT(replyTo("00 01 01 00  00 00 00", 64, false), HasText("F0 54 01")) << "cut off";
    EXPECT_EQ(replyTo("00 01 01 00  30 00 00"), "F0 54 02 70 F7") << "past the end";
    EXPECT_EQ(replyTo("00 01 01 01  00 00 00"), "F0 54 03 40 F7") << "minor version";
    EXPECT_EQ(replyTo("00 01 02 01  00 00 00"), "F0 54 04 40 F7") << "both versions";
    EXPECT_EQ(bytesWritten(), 0);
}

TEST_F(Programming, IsSilentOnWhatIsMeantForOthers)
{
    EXPECT_EQ(replyTo("01 01 01 00  00 00 00"), "");
    EXPECT_EQ(replyTo("01 01 01 00  00 00 00", 10, false), "");
    for (const char* message : {"B0 15 40", "F8", "F0 10 06 04 04 00 F7", "F0 54 00 2A F7"})
        EXPECT_FALSE(storeBlock(hex(message), memory.bytes(), defaultProfile())) << message;
    EXPECT_EQ(bytesWritten(), 0);
}

} // namespace
} // namespace midihorst::test
