#include "exports/spreadsheet_writer.h"
#include "import/readers/sheet/spreadsheet.h"
#include "model/format_version.h"
#include "targets/midibox/carry.h"
#include "tests/support/fixtures.h"
#include "xml/mhp.h"
#include "xml/profile_file.h"

namespace midihorst::test {
namespace {

MhpFile fileWithShortForms(char version)
{
    return must(parseMhp(QByteArray(R"(<midihorst version="?"><device name1="Acme"><bank name="Voice">
        <modul name1="Amplifier envelope" short-name="Amp|Env">
          <parameter name="Keyboard tracking" short-name="Key Track" type="cc" number="3" max="1">
            <label>Off</label><label short="fully">Full tracking</label>
          </parameter></modul></bank><bank name="=Empty"/></device></midihorst>)")
                             .replace('?', version),
                         "synth.mhp"));
}

TEST(ShortForms, SurviveSavingAndASpreadsheet)
{
    const MhpFile file = fileWithShortForms('2');
    EXPECT_TRUE(file.warnings.empty());
    EXPECT_EQ(bankTitle(file.collection.devices[0], 0), "Voice");
    EXPECT_EQ(bankTitle(file.collection.devices[0], 2), "Bank 3");
    EXPECT_TRUE(must(parseMhp(toMhp(file.collection), {})).collection == file.collection);
    const Spreadsheet sheet = must(parseSpreadsheet(toSpreadsheet(file.collection), "synth.csv"));
    EXPECT_TRUE(sheet.warnings.empty());
    EXPECT_TRUE(sheet.collection == file.collection);
}

TEST(ShortForms, AreWhatTheMidiBoxGetsAndNoLoss)
{
    const auto carried = midibox::carry(fileWithShortForms('2').collection.devices[0], defaultProfile());
    EXPECT_TRUE(carried.losses.empty());
    EXPECT_EQ(versionOf(*carried.device), FormatVersion::One);
    const Module& module = carried.device->module({0, 0});
    EXPECT_EQ(module.entry.name1 + '/' + module.entry.name2, "Amp/Env");
    EXPECT_EQ(module.parameters[0].name, "Key Track");
    EXPECT_EQ(module.parameters[0].labels, (QStringList{"Off", "fully"}));
}

TEST(ShortForms, AreUnknownContentInVersion1AndMakeWayInVersion2)
{
    MhpFile file = fileWithShortForms('1');
    EXPECT_EQ(file.warnings.size(), 4U);
    EXPECT_EQ(versionOf(file.collection), FormatVersion::One);
    file.collection.devices[0].banks[0].name = "Mine";
    const QByteArray saved = toMhp(file.collection);
    for (const char* kept : {R"(<bank name="Mine" unread-name="Voice">)", R"(unread-short-name="Amp|Env")",
                             R"(unread-short-name="Key Track")", R"(unread-short="fully")"})
        EXPECT_TRUE(saved.contains(kept)) << kept;
}

TEST(ShortForms, ADescriptionIsTheFullNameOnlyIfTheNameAbbreviatesIt)
{
    for (const auto& [name, description, shown] : std::vector<std::array<QString, 3>>{
             {"FltEnvAmt", "Filter Envelope Amount – How far it opens", "Filter Envelope Amount"},
             {"O2 PW", "Osc 2 Pulse Width", "Osc 2 Pulse Width"},
             {"Attack", "Filter Envelope Attack", "Attack"},
             {"Pan", "Parameter number 5", "Pan"},
             {"Tune", "In semitones", "Tune"},
             {"Res", "Resonance of the filter.", "Res"}})
        EXPECT_EQ(fullName({.name = name, .description = description}), shown);
}

} // namespace
} // namespace midihorst::test
