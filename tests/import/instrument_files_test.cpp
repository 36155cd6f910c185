#include "tests/import/described.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;

QByteArray midnamOf(const QByteArray& device)
{
    return "<MIDINameDocument><MasterDeviceNames>" + device + "</MasterDeviceNames></MIDINameDocument>";
}

TEST(Midnam, ReadsEveryTypeWithListsAsSectionsAndTheirChannels)
{
    const Description read = must(readMidnam(importSample("groovebox.midnam"), "a.midnam"));
    ASSERT_EQ(read.synths.size(), 2U);
    EXPECT_EQ(read.synths[0].maker, "Example");
    ASSERT_EQ(pathsOf(read.synths[0]),
              "Synth/Cutoff, Synth/Glide, Synth/Wave, Synth/Fine, Synth/Mode, Drum/Cutoff");
    const auto& all = read.synths[0].parameters;
    EXPECT_EQ(all[0].addresses[0], (Address{ControlChange{74}, {}, Bits::Seven, {}}));
    EXPECT_EQ(all[1].addresses[0], (Address{ControlChange{5}, 37, Bits::Fourteen, {}}));
    EXPECT_EQ(all[2].addresses[0], (Address{Nrpn{300}, {}, {}, Range{0, 1}}));
    EXPECT_EQ(all[3].addresses[0], (Address{Rpn{1}, {}, Bits::Fourteen, Range{0, 16383}}));
    EXPECT_THAT(all[2].choices, ElementsAre(NamedValue{{0, 0}, "Saw"}, NamedValue{{1, 1}, "Sägezahn"}));
    EXPECT_EQ(all[0].line, 17);
    EXPECT_EQ(all[0].channel, 1);
    EXPECT_EQ(all[5].channel, 10);
    EXPECT_THAT(remarkLines(read), ElementsAre(21, 22, 23, 33));

    const DescribedParameter& tilt = read.synths[1].parameters.at(0);
    EXPECT_EQ(tilt.addresses[0].values, (Range{62, 66}));
    EXPECT_THAT(tilt.choices, ElementsAre(NamedValue{{64, 64}, "Flat"}));
    EXPECT_FALSE(tilt.channel);
}

TEST(Midnam, RefusesAFileThatGrowsThroughReferences)
{
    const QByteArray list =
        "<ValueNameList Name='L'>" + QByteArray("<Value Number='1'/>").repeated(2000) + "</ValueNameList>";
    QByteArray controls;
    for (int number = 0; number < 1100; ++number)
        controls += "<Control Type='NRPN' Number='" + QByteArray::number(number) +
                    "'><UsesValueNameList Name='L'/></Control>";
    EXPECT_THAT(
        refusalOf(readMidnam(midnamOf(list + "<ControlNameList>" + controls + "</ControlNameList>"), "a")),
        HasText("more parameters"));
}

TEST(Idf, ReadsEveryTypeAndMusesBias)
{
    const Description read = must(readIdf(importSample("modules.idf"), "a.idf"));
    ASSERT_EQ(read.synths.size(), 2U);
    std::vector<Address> addresses;
    for (const DescribedSynth& synth : read.synths) {
        for (const DescribedParameter& parameter : synth.parameters)
            addresses.push_back(parameter.addresses.at(0));
    }
    const Range narrow{0, 127};
    const Range wide{0, 16383};
    const std::vector<Address> expected{
        {ControlChange{7}, {}, Bits::Seven, narrow},
        {ControlChange{10}, {}, Bits::Seven, narrow},
        {ControlChange{1}, 33, Bits::Fourteen, wide},
        {Rpn{2}, {}, Bits::Seven, Range{40, 88}},
        {Rpn{1}, {}, Bits::Fourteen, wide},
        {Nrpn{136}, {}, Bits::Seven, narrow},
        {Nrpn{256}, {}, Bits::Fourteen, wide},
        {Nrpn{0x1A * 128 + 36}, {}, Bits::Seven, narrow},
        {PitchBend{16383}, {}, Bits::Fourteen, wide},
        {.message = Program{}, .bits = Bits::Seven, .values = narrow, .start = 0},
        {Aftertouch{std::nullopt}, {}, Bits::Seven, narrow},
        {Aftertouch{60}, {}, Bits::Seven, narrow},
        {ControlChange{20}, {}, Bits::Seven, Range{17, 127}},
        {ControlChange{21}, {}, Bits::Seven, narrow},
    };
    EXPECT_EQ(addresses, expected);
    const DescribedParameter& coarse = read.synths[0].parameters.at(3);
    EXPECT_TRUE(coarse.centred);
    EXPECT_EQ(coarse.shown, (Range{-24, 24}));
    EXPECT_FALSE(read.synths[1].parameters.at(0).centred);
    EXPECT_THAT(remarkLines(read), ElementsAre(12, 16, 17, 18, 22));
}

TEST(Idf, ReadsTheTypeNameOfOlderVersions)
{
    const Description read =
        must(readIdf("<muse><Controller name='Tone' type='Control' l='74'/></muse>", "a.idf"));
    EXPECT_EQ(read.synths.at(0).parameters.at(0).addresses.at(0).message,
              ParameterMessage(ControlChange{74}));
}

TEST(Idf, ReadsOnAfterBrokenXml)
{
    const Description read =
        must(readIdf("<muse><MidiInstrument name='M'>\n<Patch name=\"12\" Guitar\"/>\n"
                     "<!-- <Controller name='Old' l='1'/> -->\n<Controller name='A>B' l='2'/>\n"
                     "<Controller name='C' l=3/>\n</MidiInstrument></muse>",
                     "a.idf"));
    EXPECT_EQ(read.synths.at(0).model, "M");
    EXPECT_EQ(pathsOf(read.synths.at(0)), "A>B");
    EXPECT_THAT(remarkLines(read), ElementsAre(2, 5));
}

TEST(Ins, FollowsBasedOnAndSkipsRepeatedInstruments)
{
    const Description read = must(readIns(importSample("family.ins"), "a.ins"));
    ASSERT_EQ(read.synths.size(), 2U);
    EXPECT_EQ(pathsOf(read.synths[0]), "Modulation, Volume, Pan");
    ASSERT_EQ(pathsOf(read.synths[1]),
              "Modulation, Lautstärke, 2 Pole Cutoff, Bend Range, Vibrato Rate, Vibrato Depth");
    EXPECT_EQ(read.synths[1].model, "Large");
    EXPECT_EQ(read.synths[1].parameters[3].addresses[0].message, ParameterMessage(Rpn{0}));
    EXPECT_EQ(read.synths[1].parameters[5].addresses[0].message, ParameterMessage(Nrpn{137}));
    EXPECT_THAT(remarkLines(read), ElementsAre(23, 28, 29));
}

TEST(Ins, ReadsWindowsTextAndListsThatNoInstrumentUses)
{
    const Description read = must(readIns(
        ".CONTROLLER NAMES\r\n[Solo]\r\n 7 = St\xE4rke\r\n.RPN Names\r\n[solo]\r\n0=\"Bend\"", "a.ins"));
    EXPECT_EQ(read.synths.at(0).model, "Solo");
    EXPECT_EQ(pathsOf(read.synths.at(0)), "Stärke, Bend");
}

TEST(Ins, RefusesAFileThatGrowsThroughInheritance)
{
    QByteArray file = ".NRPN Names\n[Base]\n";
    for (int number = 0; number < 4000; ++number)
        file += QByteArray::number(number) + "=\n";
    file += ".Instrument Definitions\n";
    for (int synth = 0; synth < 600; ++synth)
        file += "[" + QByteArray::number(synth) + "]\nNRPN=Base\n";
    EXPECT_THAT(refusalOf(readIns(file, "a")), HasText("more parameters"));
}

TEST(InstrumentFiles, SayWhyNothingIsImported)
{
    const QByteArray deep = QByteArray("<a>").repeated(40) + QByteArray("</a>").repeated(40);
    const QByteArray instrument = "<MidiInstrument><Controller l='1'/></MidiInstrument>";
    const std::vector<std::pair<Result<Description>, const char*>> cases{
        {readMidnam(midnamOf("<PatchNameList><Patch/></PatchNameList>"), "a"), "only patches"},
        {readMidnam("<other/>", "a"), "not a MIDNAM file"},
        {readMidnam(midnamOf(deep), "a"), "nested"},
        {readMidnam("<!DOCTYPE a [<!ENTITY e 'x'>]>" + midnamOf("&e;"), "a"), "broken"},
        {readIdf("", "a"), "empty"},
        {readIdf("<other/>", "a"), "not a MusE"},
        {readIdf("<muse><MidiInstrument><Patch/></MidiInstrument></muse>", "a"), "only patches"},
        {readIdf("<muse>" + deep + "</muse>", "a"), "nested"},
        {readIdf("<muse>" + instrument.repeated(1000) + "</muse>", "a"), "accepted"},
        {readIdf("<muse>" + instrument.repeated(1001) + "</muse>", "a"), "more than 1000"},
        {readIns(".Patch Names\n[A]\n0=Piano", "a"), "only patches"},
        {readIns("Dear reader", "a"), "not a Cakewalk"},
        {readElectra("{\n\"controls\": [}\n", "a"), "a:2: The JSON is broken"},
        {readElectra(QByteArray(40, '['), "a"), "nested"},
        {readElectra("{}", "a"), "not an Electra"},
        {readElectra(R"({"controls": [{"name": "Macro"}]})", "a"), "Lua"},
    };
    for (const auto& [result, cause] : cases)
        EXPECT_THAT(refusalOf(result), HasText(cause));
}

TEST(Idf, DoesNotExpandEntities)
{
    const QByteArray file = "<!DOCTYPE muse [<!ENTITY e 'x'>]><muse><Controller name='&e;' l='1'/></muse>";
    EXPECT_EQ(pathsOf(must(readIdf(file, "a")).synths.at(0)), "&e;");
}

} // namespace
} // namespace midihorst::test
