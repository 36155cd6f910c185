#include "base/files.h"
#include "emulator/memory.h"
#include "midify/slot_reader.h"
#include "targets/midibox/midibox.h"
#include "tests/support/fixtures.h"
#include "xml/profile_file.h"

namespace midihorst::test {
namespace {

class MemoryFile : public testing::Test {
protected:
    static constexpr int size = 768 * 1024;
    QTemporaryDir folder;
    QString path = folder.filePath("memory.bin");
};

TEST_F(MemoryFile, StartsBlankAndHoldsEachWriteAtOnce)
{
    Memory memory = must(Memory::open(path, size));
    EXPECT_EQ(std::ranges::count(memory.bytes(), 0xFF), size);
    memory.bytes()[1000] = 0x2A;
    EXPECT_EQ(must(readFile(path)).at(1000), 0x2A);
    EXPECT_EQ(must(Memory::open(path, size)).bytes()[1000], 0x2A);
}

TEST_F(MemoryFile, AnotherKindOfFileIsRefusedAndLeftAlone)
{
    must(writeFile(path, "My notes"));
    const auto memory = Memory::open(path, size);
    ASSERT_FALSE(memory);
    EXPECT_THAT(memory.error().cause, HasText("not a controller memory"));
    EXPECT_EQ(must(readFile(path)), "My notes");
}

TEST_F(MemoryFile, AnImpossiblePathIsNamed)
{
    for (const QString& impossible : {folder.path(), folder.filePath("missing/memory.bin")}) {
        const auto memory = Memory::open(impossible, size);
        ASSERT_FALSE(memory);
        EXPECT_EQ(memory.error().file, impossible);
    }
}

TEST_F(MemoryFile, KeepsEverySlotBetweenRuns)
{
    const Collection examples = reportExamples();
    for (const auto& [device, slot] : {std::pair{0, 1}, {2, 16}, {1, 1}}) {
        Inbox inbox;
        const Job job = uploadJob(must(midibox::makeTarget(defaultProfile())->builtInUnit(path)),
                                  {std::make_shared<Device>(examples.devices[device]), Slot::numbered(slot)});
        ASSERT_EQ(run(job, inbox).status, Outcome::Status::Done);
    }
    const Memory memory = must(Memory::open(path, size));
    const auto slot = [&](int number) {
        return SlotReader(memory.bytes(), Slot::numbered(number), defaultProfile());
    };
    EXPECT_TRUE(must(slot(1).device()) == examples.devices[1]);
    EXPECT_TRUE(must(slot(16).device()) == examples.devices[2]);
    EXPECT_TRUE(slot(2).isBlank());
}

} // namespace
} // namespace midihorst::test
