#include "tests/import/described.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;

Result<Description> electraControl(const QByteArray& type, const QByteArray& message,
                                   const QByteArray& value = {})
{
    return readElectra(R"({"controls": [{"name": "X", "type": ")" + type + R"(", "values": [{)" + value +
                           R"("message": {)" + message + "}}]}]}",
                       "a.epr");
}

Address onlyAddress(const Result<Description>& read)
{
    return must(read).synths.at(0).parameters.at(0).addresses.at(0);
}

QByteArray valuePart(int from, int width, int parameter = 5)
{
    return QString(
               R"({"type": "value", "rules": [{"parameterNumber": %1, "parameterBitPosition": %2, "bitWidth": %3}]})")
        .arg(parameter)
        .arg(from)
        .arg(width)
        .toUtf8();
}

Result<Description> electraTemplate(const QByteArray& data)
{
    return electraControl("fader", R"("type": "sysex", "parameterNumber": 5, "data": [)" + data + "]");
}

TEST(Electra, ReadsAPresetInTheOrderOfItsScreen)
{
    const Description read = must(readElectra(importSample("preset.epr"), "a.epr"));
    ASSERT_EQ(
        pathsOf(read.synths.at(0)),
        "Filter/Amount, Filter/Type, Voice/Amp Attack, Voice/Amp Decay, Play/Hold, Play/Kick, Play/Reverb");
    const auto& all = read.synths[0].parameters;
    EXPECT_EQ(all[0].line, 8);
    EXPECT_EQ(all[0].channel, 3);
    EXPECT_EQ(all[0].shown, (Range{-64, 63}));
    EXPECT_TRUE(all[0].centred);
    EXPECT_THAT(all[1].choices, ElementsAre(NamedValue{{0, 0}, "Low"}, NamedValue{{64, 64}, "High"}));
    EXPECT_EQ(all[2].addresses[0], (Address{ControlChange{2}, 34, Bits::Fourteen, Range{0, 16383}}));
    EXPECT_EQ(all[3].addresses[0], (Address{Nrpn{300}, {}, Bits::Fourteen, Range{0, 99}}));
    EXPECT_EQ(all[4].button, Action::Toggle);
    EXPECT_EQ(all[5].addresses[0].message, ParameterMessage(Note{36}));
    EXPECT_EQ(all[5].channel, 10);
    // The GS reverb macro: its checksum covers positions 6 to 9.
    EXPECT_EQ(all[6].addresses[0].message,
              ParameterMessage(SysEx{hex("F0 41 10 42 12 40 01 30 00 00 F7"), Convert::OneByte, 9,
                                     Checksum::NegatedSum, 6, 10}));
    // The velocity, the checksum that starts early, and the virtual control.
    EXPECT_THAT(remarkLines(read), ElementsAre(13, 14, 16));
}

TEST(Electra, PlacesTheTilesOfBothKindsOfProject)
{
    const Description read = must(readElectra(importSample("project.eproj"), "a.eproj"));
    ASSERT_EQ(pathsOf(read.synths.at(0)), "Left/Level, Right/Level, Effects/Room");
    EXPECT_EQ(read.synths[0].parameters[2].choices.size(), 2U);
    EXPECT_EQ(read.synths[0].parameters[2].channel, 5);
    // The two faders have no range.
    EXPECT_THAT(remarkLines(read), ElementsAre(7, 8));

    const QByteArray older =
        R"({"groups": [{"pageId": 2, "name": "Snare", "x": 1, "y": 0, "span": 1}], "tiles": [
        {"name": "Tune", "slotId": 38, "values": [{"message": {"type": "cc7", "parameterNumber": 20}}]}]})";
    EXPECT_EQ(pathsOf(must(readElectra(older, "a.eproj")).synths.at(0)), "Snare/Tune");
}

TEST(Electra, ReadsEachKindOfMessage)
{
    const Range full{0, 127};
    const std::vector<std::pair<QByteArray, Address>> cases{
        {R"("type": "rpn", "parameterNumber": 0, "max": 24, "lsbFirst": true)",
         {Rpn{0}, {}, Bits::Fourteen, Range{0, 24}}},
        {R"("type": "program")", {Program{}, {}, Bits::Seven, full}},
        {R"("type": "atchannel")", {Aftertouch{std::nullopt}, {}, Bits::Seven, full}},
        {R"("type": "atpoly", "parameterNumber": "60")", {Aftertouch{60}, {}, Bits::Seven, full}},
        {R"("type": "pitchbend")", {PitchBend{16383}, {}, Bits::Fourteen, Range{0, 16383}}},
        {R"("type": "relcc", "parameterNumber": 9, "relativeMode": "binOffset")",
         {ControlChange{9}, {}, Bits::Seven, {}, Mode::BinaryOffset}},
    };
    for (const auto& [message, address] : cases)
        EXPECT_EQ(onlyAddress(electraControl("fader", message)), address) << message.constData();
}

TEST(Electra, KeepsHowTheSignIsWritten)
{
    const QByteArray shown = R"("min": -63, "max": 63, )";
    const Address twos = onlyAddress(electraControl(
        "fader",
        R"("type": "sysex", "signMode": "twosComplement", "data": [16, 6, 6, 22, {"type": "value"}])",
        shown));
    EXPECT_EQ(twos.message, ParameterMessage(SysEx{hex("F0 10 06 06 16 00 F7"), Convert::SignedByte, 6}));
    EXPECT_EQ(twos.values, (Range{-63, 63}));

    const auto signBit =
        electraControl("fader", R"("type": "cc7", "parameterNumber": 1, "signMode": "signBit")", shown);
    EXPECT_EQ(onlyAddress(signBit).values, (Range{-63, 63}));
    EXPECT_EQ(onlyAddress(signBit).sign, (SignCoding{SignCoding::Kind::Magnitude, 7}));
}

TEST(Electra, FindsTheConvertFunctionOfATemplate)
{
    const std::vector<std::pair<QByteArray, Convert>> cases{
        {valuePart(7, 7) + ',' + valuePart(0, 7), Convert::TwoBytesHighFirst},
        {valuePart(0, 7) + ',' + valuePart(7, 1), Convert::TwoBytesLowFirst},
        {valuePart(4, 4) + ',' + valuePart(0, 4), Convert::TwoNibblesHighFirst},
        {valuePart(0, 4) + ',' + valuePart(4, 4), Convert::TwoNibblesLowFirst},
        {valuePart(12, 4) + ',' + valuePart(8, 4) + ',' + valuePart(4, 4) + ',' + valuePart(0, 4),
         Convert::FourNibblesHighFirst},
    };
    for (const auto& [parts, convert] : cases) {
        const auto sysEx =
            std::get<SysEx>(onlyAddress(electraTemplate(R"("F0", "7D", )" + parts + R"(, "F7")")).message);
        EXPECT_EQ(sysEx.convert, convert);
        EXPECT_EQ(sysEx.valueAt, 3);
    }
}

TEST(Electra, SaysWhyATemplateCannotBeSent)
{
    const std::vector<std::pair<QByteArray, const char*>> cases{
        {QByteArray("1, ").repeated(62) + valuePart(0, 7), "65 bytes"},
        {R"(1, {"type": "function", "name": "f"})", "Lua"},
        {valuePart(0, 7) + ',' + valuePart(0, 7, 6), "other controls"},
        {valuePart(7, 7) + ", 0, " + valuePart(0, 7), "packs"},
        {R"(1, 2, 3, 4, {"type": "checksum", "algorithm": "roland", "start": 0, "length": 2})", "checksum"},
        {R"("G1")", "not a number"},
    };
    for (const auto& [data, cause] : cases)
        EXPECT_THAT(refusalOf(electraTemplate(data)), HasText(cause));
}

} // namespace
} // namespace midihorst::test
