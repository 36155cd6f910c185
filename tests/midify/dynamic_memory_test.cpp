#include "midify/records.h"
#include "tests/midify/memory.h"
#include "tests/support/property.h"
#include "tests/support/random_device.h"

namespace midihorst::test {
namespace {

/// Its label table takes 6 bytes a value.
Parameter labelled(const QString& name, int values)
{
    return {.name = name, .message = Nrpn{}, .bits = Bits::Fourteen, .max = values - 1, .labels = {name}};
}

Device deviceOf(const std::vector<Parameter>& parameters)
{
    Device device;
    std::ranges::copy(parameters, device.module({0, 0}).parameters.begin());
    return device;
}

DynamicMemory placed(const std::vector<Parameter>& parameters, const DynamicMemory& previous = {},
                     int capacity = 0x4000)
{
    return placeRecords(DynamicRecords(deviceOf(parameters)), capacity, previous);
}

int offsetOf(const DynamicMemory& memory, const Parameter& parameter)
{
    return memory.pointerTo(labelRecord(parameter));
}

const Parameter saw = labelled("saw", 10);
const Parameter pulse = labelled("pulse", 20);
const Parameter noise = labelled("noise", 5);

} // namespace

TEST(DynamicMemory, StoresEqualRecordsOnce)
{
    EXPECT_EQ(assess(deviceOf({saw, saw, pulse}), defaultProfile()).dynamicBytes, 1 + 60 + 120);
    EXPECT_EQ(assess({}, defaultProfile()).dynamicBytes, 0);
}

TEST(DynamicMemory, CanBeFilledToTheLastByte)
{
    Profile profile = defaultProfile();
    profile.dynamicSize = 61;
    const Device device = deviceOf({saw});
    EXPECT_TRUE(must(SlotReader(memoryWith(device, {}, profile), {}, profile).device()) == device);
    profile.dynamicSize = 60;
    EXPECT_FALSE(encode(device, {}, profile));
}

TEST(DynamicMemory, OverflowNamesTheLargestUsers)
{
    const Device device =
        deviceOf({noise, labelled("Kit", 500), labelled("Wave", 2000), labelled("Sample", 1000)});
    Problems problems = assess(device, defaultProfile()).problems;
    std::erase_if(problems, [](const Problem& problem) { return !problem.isError(); });
    ASSERT_EQ(problems.size(), 1U);
    EXPECT_EQ(problems[0].place, (Place{0, 0, 2}));
    EXPECT_EQ(problems[0].field, Field::Labels);
    EXPECT_THAT(problems[0].text, HasText("need 21031 bytes of dynamic memory, and a slot has 16384"));
    EXPECT_THAT(problems[0].text,
                HasText("Bank 1 > Module 1 > Wave (12000 bytes), Bank 1 > Module 1 > Sample (6000 bytes), "
                        "Bank 1 > Module 1 > Kit (3000 bytes)."));
    EXPECT_FALSE(encode(device, {}, defaultProfile()));
}

TEST(DynamicMemory, RecordsKeepTheirPlacesWhenOthersComeAndGo)
{
    const DynamicMemory before = placed({saw, pulse});
    const DynamicMemory added = placed({noise, pulse, saw}, before);
    EXPECT_EQ(offsetOf(added, saw), offsetOf(before, saw));
    EXPECT_EQ(offsetOf(added, pulse), offsetOf(before, pulse));
    EXPECT_EQ(placed({pulse}, before).content, before.content);
    EXPECT_EQ(offsetOf(placed({pulse, noise}, before), noise), offsetOf(before, saw));
    EXPECT_EQ(placed({saw, pulse}, before), before);
}

TEST(DynamicMemory, AnEditedRecordReplacesItsOlderSelf)
{
    const DynamicMemory before = placed({labelled("other", 10), saw});
    const Parameter edited = labelled("saw2", 10);
    EXPECT_EQ(offsetOf(placed({edited}, before), edited), offsetOf(before, saw));
}

TEST(DynamicMemory, IsPackedAnewWhenTheGapsAreTooSmall)
{
    const DynamicMemory after = placed({saw, pulse}, placed({noise, saw}, {}, 181), 181);
    EXPECT_EQ(after, placed({saw, pulse}));
}

TEST(DynamicMemory, AnyDeviceComesBackWhateverTheSlotHeld)
{
    for (const Profile& profile : {defaultProfile(), unusualProfile()}) {
        forRandomSeeds(20, [&](std::mt19937& rng) {
            const Image older = must(encode(randomDevice(rng), {}, profile));
            const Device device = randomDevice(rng);
            const Image newer = must(encode(device, {}, profile, older.dynamic));
            EXPECT_TRUE(must(SlotReader(memoryWith(newer), {}, profile).device()) == device);
            EXPECT_EQ(must(encode(device, {}, profile, newer.dynamic)).pages, newer.pages);
        });
    }
}

} // namespace midihorst::test
