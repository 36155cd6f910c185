#include "model/validator.h"
#include "tests/support/fixtures.h"
#include "xml/mhp.h"

namespace midihorst {
namespace {

MhpFile fileOfVersion(int version, const QString& module, const QString& deviceAttributes = {})
{
    const QString xml =
        QString("<midihorst version='%1'><device %2><bank><modul>%3</modul></bank></device></midihorst>")
            .arg(QString::number(version), deviceAttributes, module);
    return test::must(parseMhp(xml.toUtf8(), "test.mhp"));
}

QString errorsOfVersion(int version, const QString& module)
{
    QStringList errors;
    for (const Problem& problem : validate(fileOfVersion(version, module).collection.devices.at(0))) {
        if (problem.isError())
            errors << problem.text;
    }
    return errors.join(' ');
}

QString savedAgain(const MhpFile& file)
{
    return QString::fromUtf8(toMhp(file.collection));
}

TEST(Version2, EachNewSettingNeedsItAndSurvivesASave)
{
    for (const char* module :
         {"<parameter type='cc' start='0'/>", "<parameter type='cc' zero='0'/>",
          "<parameter type='cc' step='1'/>", "<parameter type='cc' sign='twos' width='5' max='3'/>",
          "<parameter type='cc' field='3-4' max='3'/>",
          "<parameter type='cc' buffer='a' buffer-convert='6' buffer-field='2' buffer-at='1'/>",
          "<parameter type='cc' envelope='level3'/>", "<parameter type='cc' scale='3' max='9'/>",
          "<parameter type='cc'><label send='5'>A</label><label send='9'/></parameter>",
          "<parameter type='sysex' message='F0 43 1n dd vv F7'/>",
          "<parameter type='sysex' message='F0 7D vv cs F7'/>",
          "<parameter type='sysex' message='F0 7D vv F7' convert='9'/>",
          "<dump match='F0 ?? 7D' length='2'/>", "<dump name='a'/>", "<dump channel='2'/>",
          "<dump codec='4'/>"}) {
        const MhpFile file = fileOfVersion(2, module);
        EXPECT_TRUE(file.warnings.empty()) << module;
        EXPECT_THAT(savedAgain(file), test::HasText("version=\"2\"")) << module;
        EXPECT_TRUE(test::must(parseMhp(toMhp(file.collection), {})).collection == file.collection) << module;
    }
    EXPECT_THAT(savedAgain(fileOfVersion(2, "", "device-id='16' gap='50'")),
                test::HasText("device-id=\"16\" gap=\"50\""));
}

TEST(Version2, AFileThatUsesNothingOfItIsWrittenAsVersion1)
{
    const QString saved =
        savedAgain(fileOfVersion(2, "<parameter type='sysex' message='F0 41 10 42 12 40 01 30 vv cs F7'/>"));
    EXPECT_THAT(saved, test::HasText("export\" version=\"1\""));
    EXPECT_THAT(
        saved, test::HasText(R"(30 00 00 F7" value-at="9" checksum="2" checksum-from="6" checksum-at="10")"));
}

TEST(Version2, ItsNamesMeanNothingInAVersion1File)
{
    const MhpFile file = fileOfVersion(
        1, "<parameter type='cc' start='x'><label send='5'>A</label></parameter>", "gap='wide'");
    EXPECT_EQ(file.warnings.size(), 3U);
    EXPECT_FALSE(file.collection.devices.at(0).parameter({0, 0, 0}).hasOwnMapping());
    EXPECT_THAT(savedAgain(file), test::HasText("export\" version=\"1\""));
    EXPECT_THAT(savedAgain(file), test::HasText(" start=\"x\""));
    EXPECT_TRUE(renamedAttributes(file.collection, {}).empty());
}

TEST(Version2, AClashingAttributeIsRenamedWithAWarning)
{
    MhpFile file = fileOfVersion(
        1, "<parameter type='cc' start='x' unread-start='y'><label send='5'>A</label></parameter>",
        "gap='wide'");
    file.collection.devices.at(0).deviceId = 1;
    for (const char* kept :
         {"unread-unread-start=\"x\"", " unread-start=\"y\"", "unread-send=\"5\"", "unread-gap=\"wide\""})
        EXPECT_THAT(savedAgain(file), test::HasText(kept));
    EXPECT_EQ(renamedAttributes(file.collection, {}).size(), 3U);
}

TEST(Version2, LiftsLimitsThatStayErrorsInAVersion1File)
{
    for (const char* module :
         {"<parameter type='sysex' message='F0 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 00 F7' value-at='15'/>",
          "<parameter type='sysex' message='F0 7D 00 F7' value-at='3' convert='9'/>",
          "<parameter type='sysex' message='F0 7D 00 00 F7' value-at='3' convert='7' max='255'/>",
          "<parameter type='cc' scale='3' max='9'/>",
          "<dump message='F0 7D F7' reply-header='2' length='8' codec='4'/>"}) {
        EXPECT_NE(errorsOfVersion(1, module), "") << module;
        EXPECT_THAT(savedAgain(fileOfVersion(1, module)), test::HasText("export\" version=\"1\"")) << module;
        EXPECT_EQ(errorsOfVersion(2, module), "") << module;
    }
    EXPECT_THAT(errorsOfVersion(1, "<parameter type='sysex' message='F0 41 DD 00 F7' value-at='4'/>"),
                test::HasText("above 7F"));
}

TEST(Version2, SaysWhatCannotBeSent)
{
    const std::initializer_list<std::pair<const char*, const char*>> cases{
        {"type='cc' zero='-1'", "would send -1 to 126"},
        {"type='cc' step='0'", "The step is 0"},
        {"type='cc' start='128'", "start is 128"},
        {"type='cc' min='-8' max='7' sign='magnitude' width='4'", "room for -7 to 7"},
        {"type='cc' max='3' sign='twos' width='8'", "needs 8 bits"},
        {"type='cc' max='3' sign='twos' zero='1'", "does not go with"},
        {"type='cc' field='3-4' max='4'", "room for 0 to 3"},
        {"type='cc' field='6-7' max='1'", "from 0 to 6"},
        {"type='cc' buffer='tone' buffer-at='1'", "is named \"tone\""},
        {"type='sysex' message='F0 7D vv cs F7'", "how the synth computes cs"},
        {"type='sysex' message='F0 7D vv vv F7'", "vv bytes"},
        {"type='sysex' message='F0 7D ?? vv F7'", "only n and dd"},
        {"type='sysex' message='F0 7D 8n vv F7'", "above 7F"}};
    for (const auto& [attributes, error] : cases)
        EXPECT_THAT(errorsOfVersion(2, QString("<parameter %1/>").arg(attributes)), test::HasText(error))
            << attributes;
}

TEST(Version2, SaysWhyTheChecksumOfAnEntryMessageIsNotComputed)
{
    for (const char* message : {"F0 41 dd 42 12 40 1n 19 64 cs F7", "F0 7D 01 cs F7"})
        EXPECT_THAT(errorsOfVersion(2, QString("<dump kind='message' message='%1'/>").arg(message)),
                    test::HasText("only for Roland and Yamaha"))
            << message;
}

TEST(Version2, ReadsPlaceholdersInEverySpellingOfHex)
{
    for (const char* typed :
         {"F0 43 1n dd ?? vv cs F7", "f0431NDD??VVCSf7", "F0H, 43H, 1nH, ddH, ??, vvH, csH, F7H"})
        EXPECT_EQ(toText(parsePattern(std::string_view(typed)).value()), "F0 43 1n dd ?? vv cs F7") << typed;
    for (const char* typed : {"F0 nn", "F0 n1", "F0 v", "Fvv1", "F0 xx"})
        EXPECT_FALSE(parsePattern(std::string_view(typed))) << typed;
}

} // namespace
} // namespace midihorst
