#include "tests/support/fixtures.h"
#include "transfer/syx_file.h"
#include "xml/profile_file.h"

#include <QThread>

namespace midihorst::test {
namespace {

constexpr std::ptrdiff_t blockSize = 76;

Bytes exampleSyx(int index, int slot)
{
    return must(toSyx(reportExamples().devices[index], Slot::numbered(slot), defaultProfile()));
}

Result<std::vector<StoredDevice>> readSyx(ByteView content)
{
    return parseSyx(content, defaultProfile(), "a.syx");
}

TEST(SyxFile, IsReadOnHalfTheStackThatMacOsGivesAThread)
{
    const Bytes content = exampleSyx(1, 2);
    Result<std::vector<StoredDevice>> stored;
    const std::unique_ptr<QThread> thread(QThread::create([&] { stored = readSyx(content); }));
    thread->setStackSize(256 * 1024);
    thread->start();
    thread->wait();
    EXPECT_TRUE(must(stored).at(0).device == reportExamples().devices[1]);
}

TEST(SyxFile, GivesBackEachDeviceWithItsSlot)
{
    Bytes content;
    for (const int index : {2, 0, 1})
        append(content, exampleSyx(index, index * 7 + 2));
    const auto stored = must(readSyx(content));
    ASSERT_EQ(stored.size(), 3U);
    for (int index = 0; index < 3; ++index) {
        EXPECT_EQ(stored[index].slot.number(), index * 7 + 2);
        EXPECT_TRUE(stored[index].device == reportExamples().devices[index]) << index;
    }
}

TEST(SyxFile, ReadsARecordingWithOtherTrafficAndHexText)
{
    Bytes recording = hex("B0 15 40 F0 54 00 2A F7");
    append(recording, exampleSyx(0, 1));
    recording.insert(recording.begin() + 30, 0xF8);
    const Device sixTrak = reportExamples().devices[0];
    EXPECT_TRUE(must(readSyx(recording)).at(0).device == sixTrak);
    EXPECT_TRUE(must(readSyx(asBytes(toHex(recording).toLatin1() + "\r\n"))).at(0).device == sixTrak);
}

TEST(SyxFile, SaysWhyItHoldsNoDevice)
{
    const Bytes whole = exampleSyx(0, 1);
    const auto changed = [&](int at, Byte value) {
        Bytes bytes = whole;
        bytes[at] = value;
        return bytes;
    };
    const std::vector<std::pair<Bytes, QString>> cases{
        {{}, "holds no transfer"},
        {hex("F0 10 06 04 04 00 F7"), "a synth's patch dump"},
        {{whole.begin(), whole.end() - 1}, "Block 424 is cut short"},
        {{whole.begin(), whole.end() - blockSize}, "slot 1 is incomplete"},
        {{whole.begin() + blockSize, whole.end()}, "slot 1 is incomplete"},
        {{whole.begin(), whole.begin() + blockSize}, "no device record"},
        {changed(6, 2), "Block 1 has another version or address"},
        {changed(8, 0x7F), "Block 1 has another version or address"},
    };
    for (const auto& [content, words] : cases) {
        const auto stored = readSyx(content);
        ASSERT_FALSE(stored) << words.toStdString();
        EXPECT_THAT(stored.error().cause, HasText(words));
        EXPECT_EQ(stored.error().file, "a.syx");
    }
}

} // namespace
} // namespace midihorst::test
