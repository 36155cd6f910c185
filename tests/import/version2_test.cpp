#include "exports/spreadsheet_writer.h"
#include "import/layout/layout.h"
#include "import/readers/sheet/sheet_paste.h"
#include "import/readers/sheet/spreadsheet.h"
#include "model/format_version.h"
#include "model/validator.h"
#include "tests/import/described.h"
#include "tests/import/played.h"
#include "xml/mhp.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// The first parameter of a description that needs no remark.
Parameter exactImport(const Result<Description>& read)
{
    const Imported imported = layOut(must(read), {});
    for (const Notice& remark : imported.report)
        ADD_FAILURE() << remark.text().toStdString();
    return imported.devices.at(0).parameter({0, 0, 0});
}

Parameter importedValue(const QByteArray& value, const QByteArray& message, const QByteArray& type = "fader")
{
    return exactImport(readElectra(R"({"controls": [{"name": "X", "mode": "toggle", "type": ")" + type +
                                       R"(", "values": [{)" + value +
                                       R"(, "message": {"parameterNumber": 20, )" + message + "}}]}]}",
                                   "a.epr"));
}

Device sheetDevice(const QByteArray& content)
{
    Device device = must(parseSpreadsheet(content, "x.csv")).collection.devices.at(0);
    EXPECT_FALSE(hasErrors(validate(device))) << content.toStdString();
    return device;
}

Parameter firstOfSheet(const QByteArray& content)
{
    return sheetDevice(content).parameter({0, 0, 0});
}

TEST(ImportVersion2, AShownRangeTakesTheSimplestSettingsThatAreExact)
{
    const Parameter scaled =
        importedValue(R"("min": -8, "max": 7)", R"("type": "cc7", "min": 0, "max": 120)");
    EXPECT_EQ(versionOf(scaled), FormatVersion::One);
    EXPECT_EQ(sentAt(scaled, -7), "B0 14 08");

    const Parameter octave =
        importedValue(R"("min": -4, "max": 4)", R"("type": "cc7", "min": 16, "max": 112)");
    EXPECT_EQ(std::tuple(octave.step, octave.zero), std::tuple(12, std::nullopt));
    EXPECT_EQ(sentAt(octave, -1), "B0 14 34");

    const Parameter backwards =
        importedValue(R"("min": 0, "max": 8)", R"("type": "cc7", "min": 8, "max": 0)");
    EXPECT_EQ(sentAt(backwards, 1), "B0 14 07");

    const Parameter uneven = importedValue(R"("min": 1, "max": 4)", R"("type": "cc7", "min": 0, "max": 127)");
    EXPECT_THAT(uneven.choices, ElementsAre(0, 42, 85, 127));
    EXPECT_THAT(uneven.labels, ElementsAre("1", "2", "3", "4"));
}

TEST(ImportVersion2, ASignedByteStaysVersion1AndALongMessageDoesNot)
{
    const QByteArray sysEx = R"("type": "sysex", "signMode": "twosComplement", "data": [)";
    const Parameter small =
        importedValue(R"("min": -9, "max": 9, "textValues": [{"value": -1, "label": "Low"}])",
                      sysEx + R"(125, {"type": "value"}])");
    EXPECT_EQ(versionOf(small), FormatVersion::One);
    EXPECT_EQ(sentAt(small, -1), "F0 7D 7F F7");
    EXPECT_EQ(small.labels.value(8), "Low");

    const Parameter large = importedValue(R"("min": -9, "max": 9)",
                                          sysEx + QByteArray("1, ").repeated(61) + R"({"type": "value"}])");
    EXPECT_EQ(sentAt(large, -2), "F0 " + QString("01 ").repeated(61) + "7E F7");
}

TEST(ImportVersion2, DefaultsBecomeStartValues)
{
    const QByteArray cc = R"("type": "cc7", "min": 0, "max": 127)";
    EXPECT_EQ(importedValue(R"("min": -64, "max": 63, "defaultValue": -3)", cc).start, -3);
    EXPECT_EQ(importedValue(R"("min": -64, "max": 63, "defaultValue": 0)", cc).start, std::nullopt);
    EXPECT_EQ(
        importedValue(R"("defaultValue": "on")", R"("type": "cc7", "offValue": 0, "onValue": 99)", "pad")
            .start,
        99);
    EXPECT_EQ(exactImport(readIdf("<muse><MidiInstrument name='A'><Controller name='Pan' l='10' min='-64' "
                                  "max='63' init='-10'/></MidiInstrument></muse>",
                                  "a.idf"))
                  .start,
              -10);
    EXPECT_EQ(
        exactImport(readMidnam("<MIDINameDocument><MasterDeviceNames><ControlNameList Name='A'><Control "
                               "Number='7' Name='Volume'><Values Min='0' Max='127' Default='100'/></Control>"
                               "</ControlNameList></MasterDeviceNames></MIDINameDocument>",
                               "a.midnam"))
            .start,
        100);
    const Parameter wave =
        exactImport(readMidiGuide("manufacturer,device,parameter_name,cc_msb,cc_default_value,usage\n"
                                  "A,B,Wave,70,50,0-42: Square; 43-85: Tri; 86-127: Saw\n",
                                  "a.csv"));
    EXPECT_EQ(wave.labels.value(Scaling(wave).startPosition()), "Tri");
}

TEST(ImportVersion2, AStartValueOutOfReachIsReported)
{
    const Imported imported = layOut(
        must(readMidiGuide("manufacturer,parameter_name,cc_msb,cc_max_value,cc_default_value\nA,B,7,9,10\n",
                           "a.csv")),
        {});
    EXPECT_EQ(imported.devices.at(0).parameter({0, 0, 0}).start, std::nullopt);
    EXPECT_THAT(imported.report.at(0).text(), HasText("start value 10"));
}

TEST(ImportVersion2, SheetsTakeMessagesAsManualsPrintThem)
{
    EXPECT_EQ(sentAt(firstOfSheet("Name,SysEx,Channel\nAlgorithm,F0 43 1n 01 06 vv F7,3"), 31),
              "F0 43 12 01 06 1F F7");
    for (const QByteArray end : {"vv cs", "xx sum", "00 cs", "dd cs"}) {
        const Device device =
            sheetDevice("Name,SysEx,Device ID\nLevel,F0 41 dd 16 12 04 00 25 " + end + " F7,16");
        EXPECT_EQ(sentAt(device.parameter({0, 0, 0}), 80, device.deviceId),
                  "F0 41 10 16 12 04 00 25 50 07 F7");
    }
    EXPECT_EQ(sentAt(firstOfSheet("Name,SysEx,Max\nA,F0 7D vv vv F7,999"), 130), "F0 7D 01 02 F7");
    EXPECT_EQ(versionOf(sheetDevice("Name,SysEx\nA,F0 7D 01 dd F7")), FormatVersion::One);
}

TEST(ImportVersion2, SheetsTakeShownRangesListsAndDefaults)
{
    const Parameter tune = firstOfSheet("Name,CC,Range,Default\nTune,20,0-100 (-50..+50),60");
    EXPECT_EQ(sentAt(tune, -50), "B0 14 00");
    EXPECT_EQ(tune.start, 10);
    const Parameter wave = firstOfSheet("Name;CC;Values;Default\nWave;20;0=Saw, 43=Tri, 85=Sine;Sine");
    EXPECT_THAT(wave.choices, ElementsAre(0, 43, 85));
    EXPECT_EQ(wave.start, 2);
    EXPECT_EQ(versionOf(sheetDevice("Name,CC,Default,Step\nA,20,0,5")), FormatVersion::One);
    EXPECT_EQ(sentAt(firstOfSheet("name,cc,min,max,zero,step\nA,20,-4,4,64,12"), -1), "B0 14 34");
}

TEST(ImportVersion2, APastedRowKeepsOrEndsAList)
{
    Device device = sheetDevice("Name;CC;Values\nWave;20;0=Saw, 43=Tri, 85=Sine");
    const auto paste = [&](const QByteArray& text) {
        const SheetGrid grid = must(readGrid(text, {}));
        pasteSheet(device, 0, grid, guessColumns(grid), {});
        return device.parameter({0, 0, 0}).choices;
    };
    EXPECT_THAT(paste("Name,CC,Channel\nWave,20,2"), ElementsAre(0, 43, 85));
    EXPECT_THAT(paste("Name,CC,Max\nWave,20,9"), IsEmpty());
}

TEST(ImportVersion2, OurSheetHoldsEverySetting)
{
    const Collection collection =
        must(parseMhp(R"(<midihorst version="2"><device name1="A" device-id="16" gap="20">
        <dump name="1-2" channel="3" match="F0 42 3n ??" message="F0 42 3n 10 F7" codec="4" length="8"/><bank><modul>
        <parameter type="sysex" channel="3" message="F0 43 1n dd vv F7" min="1" max="32" zero="-1" step="2" start="5"
                   field="3-4" buffer="1-2" buffer-at="2" buffer-convert="2" buffer-field="1" envelope="attack"/>
        <parameter type="nrpn" min="-9" max="9" sign="magnitude" width="5"/>
        <parameter type="cc"><label send="-1">A</label><label send="43"/></parameter>
        <parameter type="cc"><label send="7">Only</label></parameter>
        <parameter type="cc" scale="3" max="9"/>
        </modul></bank></device></midihorst>)",
                      "a.mhp"))
            .collection;
    const Spreadsheet read = must(parseSpreadsheet(toSpreadsheet(collection), "x.csv"));
    EXPECT_THAT(read.warnings, IsEmpty());
    EXPECT_EQ(toMhp(read.collection), toMhp(collection));
    EXPECT_TRUE(read.collection == collection);
}

TEST(ImportVersion2, OurSheetOfVersion1KeepsItsColumnsAndItsLimits)
{
    const Collection collection =
        must(parseMhp("<midihorst version='1'><device name1='A'><bank><modul><parameter type='cc' scale='3' "
                      "max='9'/></modul></bank></device></midihorst>",
                      "a.mhp"))
            .collection;
    const QByteArray written = toSpreadsheet(collection);
    EXPECT_TRUE(written.left(written.indexOf('\r')).endsWith(",length,send-header"));
    EXPECT_TRUE(hasErrors(validate(must(parseSpreadsheet(written, "x.csv")).collection.devices.at(0))));
}

} // namespace
} // namespace midihorst::test
