#include "import/layout/layout.h"
#include "import/readers/bcl/statement.h"
#include "tests/import/described.h"
#include "tests/import/played.h"

#include <gmock/gmock.h>

namespace midihorst::test {
namespace {

/// A bar stands for a line end.
Imported importedBcl(QByteArray text)
{
    return layOut(must(readBcl(text.replace('|', '\n'), "t.bcl")), {.forScreen = true});
}

QString reportOfBcl(const Imported& imported)
{
    QStringList lines;
    for (const Notice& notice : imported.report)
        lines << notice.text();
    return lines.join('\n');
}

/// What it sends at both ends, or for a step up and a step down.
QString endsOfBcl(const Parameter& parameter)
{
    const auto text = [](const midi::Burst& burst) {
        Bytes bytes;
        for (const midi::Message& message : burst)
            append(bytes, message);
        return toHex(bytes);
    };
    const Scaling scaling(parameter);
    if (parameter.isRelative())
        return text(stepMessages(parameter, scaling.step())) + " / " +
               text(stepMessages(parameter, -scaling.step()));
    if (parameter.isSwitch())
        return (parameter.action == Action::Toggle ? "toggle " : "hold ") +
               text(switchMessages(parameter, false, 0)) + " / " + text(switchMessages(parameter, true, 0));
    const Range shown = rangeOf(parameter);
    return QString("%1 to %2: ").arg(shown.min).arg(shown.max) +
           text(valueMessages(parameter, scaling.toMidi(shown.min), 0)) + " / " +
           text(valueMessages(parameter, scaling.toMidi(shown.max), 0));
}

struct BclCase {
    const char* text;
    const char* sends;
    const char* remark = "";
};

TEST(Bcl, AnElementSendsWhatTheUnitWould)
{
    const std::vector<BclCase> cases{
        {"$encoder 1|.easypar CC 3 74 10 90 absolute", "10 to 90: B2 4A 0A / B2 4A 5A"},
        {"$fader 1|.easypar CC 1 7 127 0 absolute", "0 to 127: B0 07 7F / B0 07 00"},
        {"$encoder 1|.easypar CC 1 1 0 16383 absolute/14",
         "0 to 16383: B0 01 00 B0 21 00 / B0 01 7F B0 21 7F"},
        {"$encoder 1|.easypar CC 1 40 0 16383 absolute/14", "0 to 127: B0 28 00 / B0 28 7F", "wider than"},
        {"$encoder 1|.easypar NRPN 1 300 0 5 absolute",
         "0 to 5: B0 63 02 B0 62 2C B0 06 00 / B0 63 02 B0 62 2C B0 06 05"},
        {"$encoder 1|.easypar CC 1 9 0 127 relative-1", "B0 09 01 / B0 09 7F"},
        {"$encoder 1|.easypar CC 1 9 0 127 relative-2/14", "B0 09 40 B0 29 01 / B0 09 3F B0 29 7F"},
        {"$encoder 1|.easypar CC 1 9 0 127 relative-3", "B0 09 01 / B0 09 41"},
        {"$encoder 1|.easypar NRPN 1 2 0 9 inc/dec",
         "B0 63 00 B0 62 02 B0 60 01 / B0 63 00 B0 62 02 B0 61 01"},
        {"$encoder 1|.easypar PC 2 1 off", "0 to 127: B1 00 01 C1 00 / B1 00 01 C1 7F"},
        {"$encoder 1|.easypar AT 1 all 0 99", "0 to 99: D0 00 / D0 63"},
        {"$encoder 1|.easypar AT 1 60 0 99", "0 to 99: A0 3C 00 / A0 3C 63"},
        {"$encoder 1|.easypar PB 1 21", "-10 to 10: E0 00 36 / E0 00 4A"},
        {"$encoder 1|.easypar GS/XG 1 cutoff 0 9",
         "0 to 9: B0 63 01 B0 62 20 B0 06 00 / B0 63 01 B0 62 20 B0 06 09"},
        {"$button 1|.easypar CC 1 64 127 0 toggleoff", "hold B0 40 00 / B0 40 7F"},
        {"$button 1|.easypar CC 1 64 0 10 toggleon|.minmax 20 30|.default 20", "toggle B0 40 14 / B0 40 1E"},
        {"$button 1|.easypar CC 1 64 5 off toggleoff", "toggle B0 40 05 / B0 40 05"},
        {"$button 1|.easypar CC 1 1 10 1 increment 2", "0 to 4: B0 01 01 / B0 01 09", "becomes a knob"},
        {"$button 1|.easypar CC 1 1 10 1 increment -2", "0 to 4: B0 01 0A / B0 01 02", "becomes a knob"},
        {"$button 1|.easypar NOTE 1 60 100 toggleon", "toggle 80 3C 00 / 90 3C 64", "Note Off"},
        {"$button 1|.easypar PC 1 off off 7", "0 to 1: C0 07 / C0 07", "a knob here"},
        {"$button 1|.easypar MMC all play 00:00:00.00 noloc", "toggle F0 7F 7F 06 02 F7 / F0 7F 7F 06 02 F7"},
        {"$button 1|.easypar MMC 1 locate 01:02:03.04 25f",
         "toggle F0 7F 01 06 44 06 01 21 02 03 04 00 F7 / F0 7F 01 06 44 06 01 21 02 03 04 00 F7"},
        {"$encoder 1|.minmax 0 80|.tx $F0 $41 $10 $16 $12 4 0 $25 val cks-1 5 $F7",
         "0 to 80: F0 41 10 16 12 04 00 25 00 57 F7 / F0 41 10 16 12 04 00 25 50 07 F7"},
        {"$encoder 1|.minmax 0 80|.tx $F0 $41 $10 $16 $12 $04 $00 $25 val 5 $F7",
         "0 to 80: F0 41 10 16 12 04 00 25 00 57 F7 / F0 41 10 16 12 04 00 25 50 07 F7",
         "t.bcl:3: \"Encoder 1\": Its last byte"},
        {"$encoder 1|.minmax 0 1|.tx $F0 $3E $01 val 2 $F7", "0 to 1: F0 3E 01 00 02 F7 / F0 3E 01 01 02 F7",
         "from byte 3"},
        {"$encoder 1|.minmax 0 3|.tx $F0 1 6 val cks-3 1 $F7",
         "0 to 3: F0 01 06 00 07 F7 / F0 01 06 03 04 F7"},
        {"$encoder 1|.minmax 65 191|.tx $F0 1 val $F7", "-63 to 63: F0 01 41 F7 / F0 01 3F F7"},
        {"$encoder 1|.minmax 130 126|.tx $B0 1 val", "-2 to 2: B0 01 02 / B0 01 7E"},
        {"$encoder 1|.minmax 1 300|.tx $F0 1 val val7.13 $F7", "1 to 300: F0 01 01 00 F7 / F0 01 2C 02 F7"},
        {"$encoder 1|.minmax 1 300|.tx $F0 1 val7.13 val $F7", "1 to 300: F0 01 00 01 F7 / F0 01 02 2C F7"},
        {"$encoder 1|.minmax 1 254|.tx $F0 1 val0.3 val4.7 $F7", "1 to 254: F0 01 01 00 F7 / F0 01 0E 0F F7"},
        {"$encoder 1|.minmax 1 $321|.tx $F0 1 0 val8.11 val4.7 val0.3 $F7",
         "1 to 801: F0 01 00 00 00 01 F7 / F0 01 00 03 02 01 F7"},
        {"$encoder 1|.minmax 0 255|.tx $B0 1 val1.7", "0 to 127: B0 01 00 / B0 01 7F"},
        {"$encoder 1|.minmax 0 16383|.tx $E1 val val7.13", "-8192 to 8191: E1 00 00 / E1 7F 7F"},
        {"$encoder 1|.minmax 0 2|.tx $B0 $65 0 $64 0 6 val",
         "0 to 2: B0 65 00 B0 64 00 B0 06 00 / B0 65 00 B0 64 00 B0 06 02"},
        {"$encoder 1|.tx ifp ntimes $B0 $60 9|.tx ifn ntimes $B0 $61 9", "B0 60 09 / B0 61 09"},
        {"$encoder 1|.tx $B0 9 ifp 63 ifn 65", "B0 09 3F / B0 09 41"},
        // The second sum is value + 47 + F7 + B0 + 1, which is value + 87 in 7 bits.
        {"$encoder 1|.minmax 0 9|.tx $F0 $7D 0 val cks-2 2 47 $F7 $B0 1 cks-2 4",
         "87 to 96: B0 01 57 / B0 01 60", "F0 7D"},
        {"$encoder 1|.easypar CC 16 1 0 1 absolute|.minmax 0 9|.tx $C0 val", "0 to 9: C0 00 / C0 09",
         "t.bcl:2: "},
    };
    for (const BclCase& each : cases) {
        SCOPED_TRACE(each.text);
        const Imported imported = importedBcl(each.text);
        ASSERT_EQ(imported.devices.size(), 1U) << reportOfBcl(imported).toStdString();
        EXPECT_EQ(endsOfBcl(imported.devices[0].parameter({0, 0, 0})), each.sends);
        EXPECT_EQ(imported.report.empty(), *each.remark == 0) << reportOfBcl(imported).toStdString();
        EXPECT_THAT(reportOfBcl(imported).toStdString(), testing::HasSubstr(each.remark));
    }
}

TEST(Bcl, SaysWhatItLeavesOutWithItsLine)
{
    for (const auto& [text, remark] : std::vector<std::pair<QByteArray, std::string>>{
             {"$encoder 57|.easypar CC 1 1 0 1 absolute", ":3: The unit has no \"$encoder 57\""},
             {"$encoder 2 ; Pan|.easypar CC 17 1 0 1 absolute", ":4: \"Pan\" is left out: \"17\" cannot"},
             {"$encoder 2|.easypar CC 1 1 0", ":4: \"Encoder 2\" is left out: The statement ends"},
             {"$encoder 2|.easypar CC 1 1 0 9 inc/dec", ":3: \"Encoder 2\" is left out: It names no message"},
             {"$encoder 2|.tx $F0 1 rel2s val $F7", ":4: \"Encoder 2\" is left out: No relative mode"},
             {"$encoder 2|.tx $F0 1 val 2 val $F7", "No value format"},
             {"$encoder 2|.tx $F0 1 val", "no whole MIDI message"},
             {"$encoder 2|.tx $90 val 1", "chooses the key"},
             {"$button 2|.tx $FA", "\"FA\""},
             {"$button 2|.minmax 0 3|.mode down|.tx $B0 1 val", "dump has lost that"},
             {"$encoder 2|.minmax 0 9|.tx $B0 1 val $B0 2 val", "2 messages at once"},
             {".default 200", "start value 200"},
             {".colour red", ":3: This line is skipped"},
             {"$recall 4", ":3: Preset 4 is in the unit"}}) {
        EXPECT_THAT(reportOfBcl(importedBcl("$encoder 1|.easypar CC 1 1 0 9 absolute|" + text)).toStdString(),
                    testing::HasSubstr(remark));
    }
    EXPECT_THAT(refusalOf(readBcl("$rev R1\n$end", "t.bcl")).toStdString(),
                testing::HasSubstr("no controllers"));
    EXPECT_THAT(refusalOf(readBcl(QByteArray("$preset\n$button 1\n").repeated(1001), "t.bcl")).toStdString(),
                testing::HasSubstr("more than 1000 presets"));
}

TEST(Bcl, TextAndSysExGiveTheSameDevice)
{
    const QByteArray text = importSample("knobs.bcl");
    Bytes frames;
    int index = 0;
    for (const QByteArray& line : text.split('\n'))
        append(frames, toBytes(bcl::LineFrame{.index = index++, .text = line}));
    EXPECT_EQ(toHex(ByteView(frames).first(10)), "F0 00 20 32 7F 7F 20 00 00 3B");
    const QByteArray sysEx = asChars(frames).toByteArray();
    EXPECT_TRUE(isBclText(text) && isBclSysEx(sysEx));
    EXPECT_FALSE(isBclSysEx(text) || isBclText("name,cc\n$rev,1") || isBclSysEx("\xF0\x7D\x01\xF7"));

    const Device device = importedBcl(text).devices.at(0);
    EXPECT_TRUE(layOut(must(readBcl(sysEx, "t.bcl")), {.forScreen = true}).devices.at(0) == device);
    EXPECT_EQ(device.entry.name(), "Lead");
    EXPECT_EQ(toText(device.entry.dumps.at(0).message), "F0 7D 01 F7");
    const Parameter& cutoff = device.parameter({0, 0, 0});
    EXPECT_EQ(cutoff.name, "Cutoff");
    EXPECT_TRUE(cutoff.description.endsWith("closed at 0"));
    EXPECT_EQ(cutoff.start, 100);
    EXPECT_EQ(rangeOf(device.parameter({0, 0, 1})), (Range{-7, 7}));
}

QByteArray bclPresets(int count, int knobs)
{
    QByteArray text;
    for (int preset = 1; preset <= count; ++preset) {
        text += QString("$preset|.name 'P%1'|.request on|.tx $F0 $7D %1 $F7|.init|").arg(preset).toLatin1();
        for (int knob = 1; knob <= knobs; ++knob)
            text += QString("$encoder %1|.easypar CC 1 %1 0 127 absolute|").arg(knob).toLatin1();
        text += QString("$store %1|").arg(preset).toLatin1();
    }
    return text;
}

TEST(Bcl, PresetsBecomeModulesOrBanks)
{
    const Device small = importedBcl(bclPresets(3, 16)).devices.at(0);
    EXPECT_EQ(small.module({0, 2}).entry.name(), "P3");
    EXPECT_EQ(toText(small.module({0, 2}).entry.dumps.at(0).message), "F0 7D 03 F7");

    const Device large = importedBcl(bclPresets(2, 56)).devices.at(0);
    EXPECT_EQ(large.banks[1].name, "P2");
    EXPECT_EQ(large.module({1, 4}).entry.name(), "Upper Knobs");
    EXPECT_EQ(large.parameter({1, 4, 0}).name, "CC 33");

    const Imported all = importedBcl(bclPresets(10, 56));
    ASSERT_EQ(all.devices.size(), 2U);
    EXPECT_EQ(all.devices[0].banks[3].name, "P7 … P8");
    EXPECT_EQ(all.devices[1].module({0, 6}).entry.name(), "P10 Group 1");
    EXPECT_EQ(activeParameters(all.devices[0]) + activeParameters(all.devices[1]), 560);
}

TEST(Bcl, ModuleCommentsOutrankPresets)
{
    const Device device =
        importedBcl("$preset|.name 'Poly 1/2'|; Module: Filter|$button 33 ; Slope|.tx $B0 1 1|"
                    "$encoder 33 ; Cutoff|.easypar CC 1 2 0 9 absolute|$store 1|"
                    "$preset|.name 'Poly 2/2'|.init|; Module: Amp|$button 33|.tx $B0 3 1")
            .devices.at(0);
    EXPECT_EQ(device.entry.name(), "Poly");
    EXPECT_EQ(device.parameter({0, 0, 0}).name, "Slope");
    EXPECT_EQ(device.module({0, 1}).entry.name(), "Amp");
}

TEST(Bcl, APresetWithoutInitKeepsTheElementsBeforeIt)
{
    const Device device =
        importedBcl(bclPresets(2, 2) + "$recall 1|$preset|$button 1|.tx $B0 9 9").devices.at(0);
    EXPECT_EQ(activeParameters(device.module({0, 2})), 3);
}

} // namespace
} // namespace midihorst::test
