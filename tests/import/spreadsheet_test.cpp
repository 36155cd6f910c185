#include "exports/spreadsheet_writer.h"
#include "import/readers/sheet/spreadsheet.h"
#include "import/readers/sheet/spreadsheet_text.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_device.h"
#include "tests/support/random_version2.h"

#include <QStringEncoder>

namespace midihorst::test {
namespace {

Device deviceOfSheet(const QByteArray& content)
{
    return must(parseSpreadsheet(content, "Box.csv")).collection.devices.at(0);
}

void expectSheetRoundTrip(const Collection& collection)
{
    const Spreadsheet read = must(parseSpreadsheet(toSpreadsheet(collection), "x.csv"));
    EXPECT_TRUE(read.collection == collection);
    for (const Notice& warning : read.warnings)
        ADD_FAILURE() << warning.text().toStdString();
}

TEST(Spreadsheet, GivesBackWhatWasWritten)
{
    forRandomSeeds(40, [](std::mt19937& rng) {
        expectSheetRoundTrip({.devices = {randomDevice(rng), Device{}, randomDevice(rng)}});
    });
    forRandomSeeds(20, [](std::mt19937& rng) {
        expectSheetRoundTrip({.devices = {randomVersion2Device(rng), randomDevice(rng)}});
    });
    expectSheetRoundTrip({.devices = {fullDevice()}});
}

TEST(Spreadsheet, GivesBackAnyText)
{
    for (const char* text : {"=1+1", "'", "''a", "'80s", "\tx", "\rx", " a ", "a\r\nb", "a|b", "a;b",
                             "\\u0041", "\"", "007", "Grüße 🎹", "a;=b", "-5"}) {
        SCOPED_TRACE(text);
        Device device{.entry = {text, text, text}};
        device.module({0, 1}).entry = device.entry;
        device.parameter({0, 1, 2}) = {.name = text, .description = text, .labels = {text}};
        device.parameter({0, 1, 3}) = {.labels = {text, "", text}};
        expectSheetRoundTrip({.devices = {device}});
    }
}

TEST(Spreadsheet, GuardsWhatASpreadsheetWouldChange)
{
    for (const QString text :
         {"=A1", "+5", "-Saw", "@x", "'a", "007", "1/4", "1E3", "50%", "Mar 1", "2 PM", "TRUE"})
        EXPECT_EQ(textToCell(text), '\'' + text);
    for (const QString text : {"Osc 1", "F0 10 06 F7", "2 Pole", "Decay"})
        EXPECT_EQ(textToCell(text), text);
    EXPECT_EQ(textFromCell("'80s"), "'80s");

    const QByteArray written = toSpreadsheet({.devices = {deviceOfSheet("name,cc,min,max\n-Pan,10,-64,63")}});
    EXPECT_TRUE(written.startsWith("\xEF\xBB\xBFrow,"));
    EXPECT_TRUE(written.contains(",'-Pan,"));
    EXPECT_TRUE(written.contains(",-64,63,"));
}

TEST(Spreadsheet, ReadsWhatSpreadsheetsSave)
{
    const QString tabs = "name\tcc\taccelerate\r\nHöhe\t21\tTRUE\r\n";
    const QByteArray files[] = {
        "name,number,accelerate\nHöhe,21,true",
        "\xEF\xBB\xBFsep=;\r\n CC ;Accelerate;NAME\r\n;;\r\n21,0;WAHR;Höhe\r\n",
        "\"My 12\" synth, by name\n\n,Name,CC (0-127),Accelerate\n,Höhe,21.0,1\n",
        "name;cc;accelerate\rH\xF6he;21;yes\r",
        QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom).encode(tabs),
    };
    const Parameter expected{.name = "Höhe", .message = ControlChange{21}, .accelerate = true};
    for (const QByteArray& content : files)
        EXPECT_TRUE(deviceOfSheet(content).parameter({0, 0, 0}) == expected) << content.toStdString();
}

TEST(Spreadsheet, FillsPlacesInOrder)
{
    const Device plain = deviceOfSheet("name,cc\n" + QByteArray("A,1\n").repeated(16) + "Last,2\n");
    EXPECT_EQ(plain.entry.name1, "Box");
    EXPECT_EQ(plain.parameter({0, 1, 0}).name, "Last");

    const Device grouped = deviceOfSheet("module,name,nrpn,max,labels\nFilter Envelope,A,1,1000\n,B,2\n"
                                         "LFO,C,3,1,Off; On\nfilter envelope,D,4\n");
    EXPECT_EQ(grouped.module({0, 0}).entry.name2, "Envelope");
    EXPECT_EQ(grouped.parameter({0, 0, 0}).bits, Bits::Fourteen);
    EXPECT_EQ(grouped.parameter({0, 0, 2}).name, "D");
    EXPECT_EQ(grouped.parameter({0, 1, 0}).labels, QStringList({"Off", "On"}));

    const Device mixed = deviceOfSheet("bank,module,position,name,cc\n2,3,,New,1\n2,3,1,Old,2\n");
    EXPECT_EQ(mixed.parameter({1, 2, 1}).name, "New");
}

TEST(Spreadsheet, RefusesWithLineColumnAndCause)
{
    const std::pair<QByteArray, const char*> cases[] = {
        {"name,cc\n\nA,x", "x.csv:3: Column B (cc): number=\"x\" is not a whole number"},
        {"name,cc\nA,21.5", "x.csv:2: Column B (cc)"},
        {"name,nrpn\nA,1.000", "x.csv:2: Column B (nrpn)"},
        {"bank,cc\n5,1", "x.csv:2: Column A (bank): \"5\" is not a number from 1 to 4"},
        {"module,position,cc\n1,1,1\n1,1,2", "x.csv:3: Column B (position): Line 2 already"},
        {"name,cc\n" + QByteArray("A,1\n").repeated(1025), "x.csv:1026: No module is free"},
        {"row,name,cc\n" + QByteArray("device,A\n").repeated(2), "x.csv:3: Line 2 already"},
        {"name,cc\n\"A,1", "x.csv:2: A quotation mark"},
        {"name,cc\n", "nothing to import"},
        {"Cutoff,Resonance\n", "no header"},
        {"PK\x03\x04", "Save it as CSV"},
    };
    for (const auto& [content, text] : cases) {
        const auto read = parseSpreadsheet(content, "x.csv");
        ASSERT_FALSE(read) << text;
        EXPECT_THAT(read.error().text(), HasText(text));
    }
}

TEST(Spreadsheet, WarnsOfWhatItLeavesOut)
{
    const auto read = must(parseSpreadsheet("name,cc,colour,velocity\nA,1,red\nB,2,blue,99\nC\n", "x.csv"));
    ASSERT_EQ(read.warnings.size(), 3U);
    EXPECT_THAT(read.warnings[0].text(), HasText("x.csv:2: Column C (colour)"));
    EXPECT_THAT(read.warnings[1].text(), HasText("x.csv:3: Column D (velocity)"));
    EXPECT_THAT(read.warnings[2].text(), HasText("x.csv:4: This row has no number"));

    Collection collection = read.collection;
    EXPECT_FALSE(spreadsheetLoss(collection));
    collection.devices[0].parameter({0, 0, 0}).preserved.append({.name = "colour"});
    EXPECT_TRUE(spreadsheetLoss(collection));
}

} // namespace
} // namespace midihorst::test
