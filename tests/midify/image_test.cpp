#include "base/files.h"
#include "tests/midify/memory.h"
#include "tests/support/property.h"
#include "tests/support/random_device.h"

#include <QRegularExpression>

namespace midihorst::test {
namespace {

/// Walks the listing of the sample's records through a slot's memory, with the default addresses.
class ListingCheck {
public:
    void line(const QString& keyword, const Bytes& expected)
    {
        if (keyword == "name") {
            m_record = 0;
            expectAt(0, expected);
        } else if (keyword == "dumps") {
            expectPointedTo(20, expected);
        } else if (keyword == "sysex") {
            expectPointedTo(12, expected);
        } else if (keyword == "labels") {
            expectPointedTo(23, expected);
        } else {
            m_record = 0x600 + 25 * (keyword.section('.', 2).toInt() - 1);
            m_parameters[m_record] = expected;
        }
    }
    /// Last, because the listing shows as 00 00 the pointers that have been followed.
    void finish()
    {
        for (const auto& [address, expected] : m_parameters)
            expectAt(address, expected);
    }

    Bytes memory;

private:
    void expectAt(int address, const Bytes& expected) const
    {
        EXPECT_EQ(hexAt(memory, address, countOf(expected)), toHex(expected)) << "at " << address;
    }
    void expectPointedTo(int field, const Bytes& expected)
    {
        const int low = std::exchange(memory[m_record + field], 0);
        const int offset = low + 128 * std::exchange(memory[m_record + field + 1], 0);
        EXPECT_NE(offset, 0);
        expectAt(0x8000 + offset, expected);
    }

    int m_record = 0;
    std::map<int, Bytes> m_parameters;
};

QString fieldsOf(const QString& attributes)
{
    return hexAt(memoryWith(deviceFrom("<bank><modul><parameter " + attributes + "/></modul></bank>")), 0x60A,
                 15);
}

QString readingFault(const Bytes& memory)
{
    const auto device = SlotReader(memory, {}, defaultProfile()).device();
    return device ? "none" : device.error().text();
}

} // namespace

TEST(Records, MatchTheListingOfTheSample)
{
    const QString listing = must(readFile(sourcePath("tests/data/report-examples.records.txt")));
    const QStringList sections = listing.split("\ndevice ").mid(1);
    const Collection sample = reportExamples();
    int checked = 0;
    for (int index = 0; index < sections.size(); ++index) {
        ListingCheck check;
        check.memory = memoryWith(sample.devices.at(index));
        for (const QString& line : sections[index].split('\n').filter(QRegularExpression("^  "))) {
            const QString words = line.simplified().remove('|');
            check.line(words.section(' ', 0, 0), hex(words.section(' ', 1).toStdString()));
            ++checked;
        }
        check.finish();
    }
    EXPECT_EQ(checked, 19);
}

TEST(Records, HoldTheKindsThatTheSampleLacks)
{
    EXPECT_EQ(fieldsOf("type='rpn' number='2' mode='incdec'"),
              "60 40 02 00 7F 00 00 00 00 00 01 00 00 00 00");
    EXPECT_EQ(fieldsOf("type='cc' mode='rel1'"), "30 10 00 00 7F 00 00 00 00 00 01 00 00 00 00");
    EXPECT_EQ(fieldsOf("type='cc' mode='rel3' bits='14'"), "30 32 00 00 7F 7F 00 00 00 00 01 00 00 00 00");
    EXPECT_EQ(fieldsOf("type='aftertouch' number='60'"), "10 20 3C 00 7F 00 00 00 00 00 01 00 00 00 00");
    EXPECT_EQ(fieldsOf("type='program' bank-lsb='5'"), "40 20 05 00 7F 00 00 00 00 00 01 00 00 00 00");
    EXPECT_EQ(fieldsOf("type='editbuffer' channel='3' buffer-at='4095'"),
              "72 00 00 00 7F 00 00 00 00 00 01 7E 7F 00 00");
    EXPECT_EQ(fieldsOf("control='switch' channel='5' max='9'"),
              "00 08 00 00 00 00 00 00 00 00 00 00 00 00 00");
}

TEST(Records, ChainDumpsAndFoldNames)
{
    Device device =
        deviceFrom("<dump kind='message' message='F0 7D F7' timeout='15' length='9'/>"
                   "<dump message='F0 01 F7' timeout='0' codec='2' reply-header='3' length='130'/>");
    device.entry.name1 = "Hüllkurve €€";
    device.entry.name2 = "€";
    const Bytes memory = memoryWith(device);
    EXPECT_EQ(asChars(ByteView(memory).first(20)).toByteArray(), "Hullkurve ?         ");
    EXPECT_EQ(hexAt(memory, 0x8000 + memory[20], 20),
              "3F 00 00 00 01 00 7D 00 00 00 00 02 03 02 01 00 01 01 00 00");
}

TEST(Images, SendDynamicMemoryFirstAndTheDeviceLast)
{
    const Image image = must(encode(reportExamples().devices[0], Slot::numbered(3), defaultProfile()));
    ASSERT_EQ(image.pages.size(), 423U + 1);
    EXPECT_EQ(image.pages.front().address, 0x18000 + 0x8000);
    EXPECT_EQ(image.pages.back().address, 0x18000);
    EXPECT_EQ(toHex(image.pages.back().data),
              "53 45 51 55 45 4E 54 49 41 4C 53 49 58 2D 54 52 41 4B 20 20" + QString(" 00").repeated(44));
    EXPECT_EQ(must(encode({}, {}, defaultProfile())).pages.size(), 423U);
}

TEST(Images, FollowTheProfile)
{
    const Bytes memory = memoryWith(reportExamples().devices[2], Slot::numbered(2), unusualProfile());
    EXPECT_EQ(hexAt(memory, 0xB2E05, 5), "45 56 45 52 59");
    EXPECT_EQ(hexAt(memory, 0xB2805, 7), "43 68 61 6E 6E 65 6C");
    EXPECT_EQ(hexAt(memory, 0x48003 + 10, 8), "5F 07 02 2C 01 48 07 68");
    const int reverb = 0x48003 + 7 * 27;
    EXPECT_EQ(hexAt(memory, 0x4050 + memory[reverb + 12] * 128 + memory[reverb + 13], 5), "01 09 09 41 10");
}

TEST(Images, AreRefusedForAnErrorWithItsPlace)
{
    Device device = reportExamples().devices[0];
    device.parameter({0, 0, 0}).channel = 17;
    const auto image = encode(device, {}, defaultProfile());
    ASSERT_FALSE(image);
    EXPECT_THAT(image.error().text(), HasText("Bank 1 > Filter > Cutoff: channel is 17"));
}

TEST(Images, AreRefusedForASlotThatDoesNotExist)
{
    EXPECT_FALSE(encode({}, Slot::numbered(0), defaultProfile()));
    EXPECT_FALSE(encode({}, Slot::numbered(17), defaultProfile()));
    EXPECT_TRUE(encode({}, Slot::numbered(16), defaultProfile()));
}

TEST(Images, AnyValidDeviceComesBackAndIsSevenBit)
{
    for (const Profile& profile : {defaultProfile(), unusualProfile()}) {
        forRandomSeeds(60, [&](std::mt19937& rng) {
            const Device device = randomDevice(rng);
            const Slot slot{static_cast<int>(rng() % slotCount)};
            const Image image = must(encode(device, slot, profile));
            for (const Page& page : image.pages)
                ASSERT_TRUE(allSevenBit(page.data) && page.address % pageSize == 0) << page.address;
            EXPECT_TRUE(must(SlotReader(memoryWith(image), slot, profile).device()) == device);
        });
    }
}

TEST(Images, SixteenFullSlotsLeaveEachOtherAlone)
{
    const Profile profile = unusualProfile();
    Bytes memory(profile.memorySize, blankByte);
    for (Slot slot; slot.index < slotCount; ++slot.index)
        memory = memoryWith(must(encode(fullDevice(slot.index), slot, profile)), std::move(memory));
    for (Slot slot; slot.index < slotCount; ++slot.index)
        EXPECT_TRUE(must(SlotReader(memory, slot, profile).device()) == fullDevice(slot.index))
            << slot.number();
}

TEST(SlotReading, TellsBlankFromWritten)
{
    const Bytes memory = memoryWith(Device{});
    EXPECT_FALSE(SlotReader(memory, Slot::numbered(1), defaultProfile()).isBlank());
    EXPECT_TRUE(SlotReader(memory, Slot::numbered(2), defaultProfile()).isBlank());
    EXPECT_TRUE(SlotReader({}, {}, defaultProfile()).isBlank());
    EXPECT_THAT(readingFault({}), HasText("missing or damaged"));
}

TEST(SlotReading, NamesThePlaceOfDamage)
{
    const auto faultAfter = [](int address, const Bytes& damage) {
        Bytes memory = memoryWith(reportExamples().devices[0]);
        std::ranges::copy(damage, memory.begin() + address);
        return readingFault(memory);
    };
    EXPECT_THAT(faultAfter(0x600, {0xFF}),
                HasText("Bank 1 > Filter > Parameter 1: The memory at address 0x600"));
    EXPECT_THAT(faultAfter(0x60A, {0x20}), HasText("does not exist"));
    EXPECT_THAT(faultAfter(0x60A, {0x30, 0x50}), HasText("does not exist"));
    EXPECT_THAT(faultAfter(0x600 + 2 * 25 + 23, {0x7F, 0x7F}), HasText("Parameter 3: A pointer leads out"));
}

TEST(SlotReading, DamagedMemoryGivesAFaultOrADeviceThatCanBeChecked)
{
    std::set<bool> outcomes;
    forRandomSeeds(60, [&](std::mt19937& rng) {
        const Image image = must(encode(randomDevice(rng), {}, defaultProfile()));
        Bytes memory = memoryWith(image);
        for (int hit = 0; hit < 20; ++hit) {
            const int page = image.pages[rng() % image.pages.size()].address;
            const auto address = page + rng() % pageSize;
            memory[address] = static_cast<Byte>(rng() % 128);
        }
        const auto device = SlotReader(memory, {}, defaultProfile()).device();
        outcomes.insert(device.has_value());
        if (device)
            EXPECT_EQ(encode(*device, {}, defaultProfile()).has_value(),
                      !hasErrors(assess(*device, defaultProfile()).problems));
        else
            EXPECT_FALSE(device.error().cause.isEmpty());
    });
    EXPECT_THAT(outcomes, testing::ElementsAre(false, true));
}

} // namespace midihorst::test
