#include "base/files.h"
#include "emulator/programming.h"
#include "midify/slot_reader.h"
#include "targets/midibox/midibox.h"
#include "targets/midibox/unit.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"
#include "transfer/ledger.h"
#include "transfer/ledger_format.h"
#include "xml/profile_file.h"

#include <future>

namespace midihorst::test {
namespace {

class Ledgers : public testing::Test {
protected:
    Ledgers()
    {
        QFile::remove(Ledger::pathOf("Unit"));
        ports->onSend("Unit", [this](const midi::Message& block) {
            beforeBlock(block);
            ports->inject("Unit", storeBlock(block, memory, profile).value());
        });
    }

    Outcome transfer(int slot = 1, SendScope scope = SendScope::Changes, Inbox&& inbox = {})
    {
        const Destination destination = builtIn.value_or(Destination{midibox::makeTarget(profile), route});
        return run(uploadJob(destination, {std::make_shared<Device>(device), Slot::numbered(slot), scope}),
                   inbox);
    }

    KnownContents known() { return must(midibox::knownContentsOf({profile}, route)); }

    /// The blocks of a transfer that must leave the device in memory.
    int blocks(int slot = 1, SendScope scope = SendScope::Changes)
    {
        const Outcome outcome = transfer(slot, scope);
        EXPECT_EQ(outcome.status, Outcome::Status::Done) << outcome.message.toStdString();
        EXPECT_TRUE(must(SlotReader(memory, Slot::numbered(slot), profile).device()) == device);
        return outcome.blocksSent;
    }

    void expectNoFalseClaim()
    {
        for (const auto& [address, content] : Ledger::peek("Unit", profile).pages)
            ASSERT_TRUE(std::ranges::equal(content, ByteView(memory).subspan(address, pageSize))) << address;
    }

    static constexpr int everything = 424;
    Device device = reportExamples().devices[0];
    std::shared_ptr<FakePorts> ports = std::make_shared<FakePorts>(FakePorts{"Unit"});
    Profile profile = defaultProfile();
    Route route{ports, "Unit", "Unit", {.timeout = patience}};
    /// Takes the place of the unit on the route.
    std::optional<Destination> builtIn;
    Bytes memory = Bytes(0xC0000, blankByte);
    std::function<void(const midi::Message&)> beforeBlock = [](const midi::Message&) {};
};

TEST_F(Ledgers, OnlyChangesAreSent)
{
    device = fullDevice();
    EXPECT_GT(blocks(), 423);
    EXPECT_EQ(blocks(), 0);
    for (const int index : {0, 2, 5, 1023}) {
        device.parameter(Place::ofParameter(index)).name = "Other name";
        EXPECT_LE(blocks(), 2);
    }
    for (const int index : {0, 4, 8, 12, 16, 20, 24, 1020}) {
        Parameter& parameter = device.parameter(Place::ofParameter(index));
        parameter.max = 1;
        parameter.labels = {"off", QString("on%1").arg(index)};
        EXPECT_LE(blocks(), 4) << index;
    }
    EXPECT_GT(blocks(1, SendScope::Everything), 423);
}

TEST_F(Ledgers, EachSlotPortAndProfileStandsAlone)
{
    EXPECT_EQ(blocks(1), everything);
    EXPECT_EQ(blocks(2), everything);
    EXPECT_EQ(blocks(1), 0);
    const SlotRecord record = known().slots.at(Slot::numbered(2));
    EXPECT_EQ(record.name, "SEQUENTIAL SIX-TRAK");
    EXPECT_TRUE(record.confirmed && record.since.isValid());

    ports->plug("Second");
    EXPECT_TRUE(must(midibox::knownContentsOf({profile}, {ports, "Second", "Second"})).pages.empty());
    profile.pairOrder = ByteOrder::HighFirst;
    EXPECT_EQ(blocks(2), everything);
    profile = defaultProfile();
    EXPECT_EQ(blocks(1), everything) << "The other profile may have written anywhere";
}

TEST_F(Ledgers, APageIsUnknownBeforeItIsSentAndABrokenTransferResumes)
{
    blocks();
    device = fullDevice();
    Inbox inbox;
    int seen = 0;
    beforeBlock = [&](const midi::Message& block) {
        // What a kill at this moment would leave.
        if (++seen % 20 == 1) {
            EXPECT_FALSE(Ledger::peek("Unit", profile).pages.contains(parseBlock(block, profile)->address));
            expectNoFalseClaim();
        }
        if (seen == 300)
            inbox.close();
    };
    const int planned = must(planTransfer(device, {}, profile, known(), SendScope::Changes)).blocks();
    const Job job = uploadJob({midibox::makeTarget(profile), route}, {std::make_shared<Device>(device)});
    EXPECT_EQ(run(job, inbox).status, Outcome::Status::Cancelled);
    EXPECT_FALSE(known().slots.at({}).confirmed);
    EXPECT_TRUE(known().brokenOff);
    EXPECT_LE(blocks(), planned - 298 + 3) << "Three blocks flush out old replies";
    EXPECT_FALSE(known().brokenOff);
}

TEST_F(Ledgers, OneWayProvesNothing)
{
    blocks();
    route.timing = {.oneWay = true, .oneWayWait = {}};
    EXPECT_EQ(blocks(), everything);
    EXPECT_TRUE(known().pages.empty());
}

TEST_F(Ledgers, DamageMeansEverything)
{
    blocks();
    const QByteArray whole = must(readFile(Ledger::pathOf("Unit")));
    for (qsizetype at = 0; at < whole.size(); at += at < 40 ? 1 : 997) {
        QByteArray flipped = whole;
        flipped[at] = static_cast<char>(flipped[at] ^ 1);
        EXPECT_TRUE(parseLedger(flipped, profile).pages.empty()) << at;
        EXPECT_TRUE(parseLedger(whole.left(at), profile).pages.empty()) << at;
    }
    must(writeFile(Ledger::pathOf("Unit"), whole + "x"));
    EXPECT_EQ(blocks(), everything);
}

TEST_F(Ledgers, AFileOfFormat1StaysReadable)
{
    const KnownContents contents =
        parseLedger(must(readFile(sourcePath("tests/data/format-1/two-pages.ledger"))), defaultProfile());
    ASSERT_EQ(contents.pages.size(), 2U);
    EXPECT_THAT(contents.pages.at(0x18000), testing::Each('A'));
    EXPECT_THAT(contents.pages.at(0x18040), testing::Each('B'));
    EXPECT_TRUE(contents.brokenOff);
    const SlotRecord& record = contents.slots.at(Slot::numbered(3));
    EXPECT_EQ(record.name, "Größe");
    EXPECT_EQ(record.since.toSecsSinceEpoch(), 1150000000);
    EXPECT_TRUE(record.confirmed);
    EXPECT_EQ(record.dynamic.offsets.at(hex("6F 66 66 20 20 20 6F 6E 20 20 20 20")), 1);
}

TEST_F(Ledgers, TwinPortsAreNeverTrusted)
{
    blocks();
    ports->plug(midi::Direction::Out, {"Unit 2", "Unit"});
    EXPECT_EQ(blocks(), everything);
    ports->unplug("Unit 2");
    EXPECT_EQ(blocks(), everything);
}

TEST_F(Ledgers, TwoTransfersAtOnceTakeTurns)
{
    auto other = std::async(std::launch::async, [this] { return transfer(2).blocksSent; });
    EXPECT_EQ(transfer(1).blocksSent, everything);
    EXPECT_EQ(other.get(), everything);
    EXPECT_EQ(blocks(1) + blocks(2), 0);
}

TEST_F(Ledgers, ASurveyNamesTheSlotsAndCountsWhatIsLeftToSend)
{
    using enum SlotState::Certainty;
    blocks(2);
    const SlotSurvey survey = midibox::makeTarget(profile)->survey(route);
    EXPECT_EQ(survey.stateOf(Slot::numbered(1)).certainty, Unknown);
    EXPECT_EQ(survey.stateOf(Slot::numbered(2)).certainty, Confirmed);
    EXPECT_EQ(survey.slotHolding("SEQUENTIAL SIX-TRAK"), Slot::numbered(2));
    EXPECT_EQ(must(survey.countBlocks({std::make_shared<Device>(device), Slot::numbered(1)})), everything);
    EXPECT_EQ(must(survey.countBlocks({std::make_shared<Device>(device), Slot::numbered(2)})), 0);

    ports->unplug("Unit");
    const SlotSurvey unplugged = midibox::makeTarget(profile)->survey(route);
    EXPECT_THAT(unplugged.failure, HasText("Unit"));
    EXPECT_FALSE(unplugged.countBlocks);
}

TEST_F(Ledgers, AVirtualControllerIsCheckedAgainstItsMemory)
{
    const QTemporaryDir folder;
    const auto open = [&] { return must(Memory::open(folder.filePath("memory"), profile.memorySize)); };
    builtIn = must(midibox::makeTarget(profile)->builtInUnit(folder.filePath("memory")));
    EXPECT_EQ(transfer().blocksSent, everything);
    open().bytes()[0x600] = 0;
    EXPECT_EQ(transfer().blocksSent, 1);
}

} // namespace
} // namespace midihorst::test
