#include "base/files.h"
#include "tests/support/fixtures.h"
#include "xml/mhp.h"
#include "xml/profile_file.h"

namespace midihorst::test {

TEST(FormatOne, TheTemplateOpensWhole)
{
    Device expected{.entry = {"FORMAT",
                              "ONE",
                              "Größe & \"form\"\nsecond line",
                              {{DumpKind::Message, hex("F0 7D 01 F7"), 0},
                               {DumpKind::Request, hex("F0 7D 02 F7"), 15, Codec::Pairs, 4, 300,
                                hex("F0 7D 03"), Checksum::NegatedSum, 3}}}};
    Module& module = expected.module({1, 1});
    module.entry = {"All",
                    "types",
                    "One of each",
                    {{DumpKind::Request, hex("F0 7D 04 F7"), 1, Codec::Plain, 3, 9, hex("F0 7D 05")}}};
    module.parameters = {{
        {.name = "Heading", .description = "Sends nothing"},
        {.name = "Pan",
         .message = ControlChange{10},
         .channel = 2,
         .min = -2,
         .max = 2,
         .scale = 16,
         .accelerate = true,
         .bufferAt = 3,
         .labels = {"left", "", "mid"}},
        {.name = "Fine",
         .message = Nrpn{300},
         .mode = Mode::TwosComplement,
         .bits = Bits::Fourteen,
         .max = 16383,
         .action = Action::Up},
        {.name = "Less",
         .message = Rpn{1},
         .control = Control::Switch,
         .mode = Mode::IncDec,
         .max = 2,
         .action = Action::Down},
        {.name = "Offset", .message = ControlChange{0}, .mode = Mode::BinaryOffset, .action = Action::Up},
        {.name = "Sign", .message = ControlChange{0}, .mode = Mode::SignBit, .action = Action::Up},
        {.name = "Program", .message = Program{0, 5}},
        {.name = "Kick", .message = Note{36, 100}, .control = Control::Switch, .action = Action::Toggle},
        {.name = "Pressure", .message = Aftertouch{std::nullopt}},
        {.name = "Bend", .message = PitchBend{24}},
        {},
        {.name = "Level",
         .message = SysEx{hex("F0 7D 06 00 00 00 F7"), Convert::TwoNibblesHighFirst, 4, Checksum::Xor, 2, 6}},
        {.name = "Buffer", .message = EditBuffer{}, .bufferAt = 9},
    }};

    const QString path = sourcePath("tests/data/format-1/every-attribute.mhp");
    const MhpFile file = must(loadMhp(path));
    EXPECT_THAT(file.warnings, testing::IsEmpty());
    ASSERT_EQ(file.collection.devices.size(), 1U);
    EXPECT_TRUE(file.collection.devices[0] == expected);
    EXPECT_FALSE(hasErrors(validate(expected, defaultProfile().firmware)));
    EXPECT_EQ(QString(toMhp(file.collection)), QString(must(readFile(path))));
}

TEST(FormatTwo, TheTemplateOpensWhole)
{
    const auto pattern = [](std::string_view text) { return parsePattern(text).value(); };
    Device expected{.entry = {.name1 = "FORMAT", .name2 = "TWO"}, .deviceId = 16, .gap = 20};
    expected.entry.dumps = {
        {.message = pattern("F0 7D 2n 01 F7"),
         .codec = Codec::SevenInEight,
         .length = 16,
         .sendHeader = pattern("F0 7D dd 02"),
         .checksum = Checksum::SumFromA5,
         .match = pattern("F0 7D ?? 02"),
         .name = "voice",
         .channel = 3},
        {.codec = Codec::NibblesHighFirst, .length = 8, .match = pattern("F0 7D dd 03"), .name = "effect"}};
    Module& module = expected.module({0, 0});
    module.entry.name1 = "All settings";
    module.parameters = {{
        {.name = "Algorithm",
         .message = SysEx{.bytes = pattern("F0 43 1n 01 06 00 F7"), .valueAt = 6},
         .channel = 3,
         .min = 1,
         .max = 32,
         .bufferAt = 2,
         .start = 5,
         .zero = -1,
         .buffer = "voice"},
        {.name = "Octave", .message = ControlChange{1}, .min = -4, .max = 4, .zero = 64, .step = 12},
        {.name = "Detune",
         .message = Nrpn{1},
         .bits = Bits::Fourteen,
         .min = -100,
         .max = 100,
         .sign = Sign::TwosComplement},
        {.name = "Depth",
         .message = ControlChange{2},
         .min = -7,
         .max = 7,
         .sign = Sign::Magnitude,
         .width = 4},
        {.name = "Wave",
         .message = ControlChange{70},
         .labels = {"Sawtooth", "Square", "Noise"},
         .choices = {0, 43, 85}},
        {.name = "Range",
         .message = SysEx{.bytes = pattern("F0 41 32 0n 11 00 F7"), .valueAt = 6},
         .max = 3,
         .bufferAt = 3,
         .field = BitField{3, 4},
         .buffer = "voice",
         .bufferField = BitField{0, 1}},
        {.name = "Text",
         .message = SysEx{pattern("F0 7D dd 00 00 F7"), Convert::DecimalText, 4, Checksum::SumFromA5, 4, 5},
         .max = 99},
        {.name = "Attack",
         .message = ControlChange{73},
         .bufferAt = 1,
         .buffer = "effect",
         .bufferConvert = Convert::TwoNibblesHighFirst,
         .envelope = EnvelopePart::Attack},
    }};

    const QString path = sourcePath("tests/data/format-2/every-attribute.mhp");
    const MhpFile file = must(loadMhp(path));
    EXPECT_THAT(file.warnings, testing::IsEmpty());
    ASSERT_EQ(file.collection.devices.size(), 1U);
    EXPECT_TRUE(file.collection.devices[0] == expected);
    EXPECT_THAT(validate(expected), testing::IsEmpty());
    EXPECT_EQ(QString(toMhp(file.collection)), QString(must(readFile(path))));
}

TEST(FormatTwo, MessagesAsAManualPrintsThemOpen)
{
    const Device device =
        must(loadMhp(sourcePath("tests/data/format-2/as-printed.mhp"))).collection.devices.at(0);
    EXPECT_THAT(validate(device), testing::IsEmpty());
    // 04 + 01 + 76 is 7B, which 05 brings to 80.
    EXPECT_EQ(toText(device.entry.dumps.at(0).message), "F0 41 dd 16 11 04 00 00 00 01 76 05 F7");
    const SysEx expected{parsePattern(u"F0 41 dd 16 12 04 00 25 00 00 F7").value(),
                         Convert::OneByte,
                         9,
                         Checksum::NegatedSum,
                         6,
                         10};
    EXPECT_TRUE(device.parameter({0, 0, 0}).message == ParameterMessage(expected));
}

TEST(FormatOne, TheProfileOpensWhole)
{
    const Profile expected{
        .receiver = 5,
        .function = 6,
        .majorVersion = 2,
        .minorVersion = 3,
        .addressOrder = ByteOrder::LowFirst,
        .replyChecksum = ReplyChecksum::NegatedSum,
        .pairOrder = ByteOrder::HighFirst,
        .rangeOrder = RangeOrder::MinFirst,
        .firmware = {{Convert::OneByte, Convert::FourNibblesHighFirst},
                     {Codec::Plain},
                     {Checksum::None, Checksum::Xor}},
        .memorySize = 0x100000,
        .device = {0x100, 0x40},
        .modules = {0x1000, 0x800, 32},
        .parameters = {0x10000, 0x8000, 32},
        .dynamic = {0xA0000, 0x2000},
        .dynamicSize = 0x2000,
    };
    EXPECT_EQ(must(loadProfile(sourcePath("tests/data/format-1/every-setting.xml"))), expected);
}

} // namespace midihorst::test
