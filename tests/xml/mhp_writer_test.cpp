#include "base/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_device.h"
#include "xml/mhp.h"

#ifdef Q_OS_UNIX
#include <sys/resource.h>

#include <csignal>
#endif

namespace midihorst::test {
namespace {

Collection reopened(const Collection& collection)
{
    return must(parseMhp(toMhp(collection), "t.mhp")).collection;
}

} // namespace

TEST(MhpWriting, StrayByteOrderMarksAreNoContent)
{
    const MhpFile file = must(
        parseMhp("<midihorst version='1'>\n\uFEFF<device name1='\uFEFF\uFEFFPad'/></midihorst>", "t.mhp"));
    EXPECT_TRUE(file.warnings.empty());
    EXPECT_EQ(file.collection.devices.at(0).entry.name1, "Pad");
    EXPECT_TRUE(reopened(file.collection) == file.collection);
}

TEST(MhpWriting, GivesTheSampleBackByteForByte)
{
    const QTemporaryDir folder;
    must(saveMhp(reportExamples(), folder.filePath("copy.mhp")));
    EXPECT_EQ(must(readFile(folder.filePath("copy.mhp"))),
              must(readFile(sourcePath("templates/report-examples.mhp"))));
}

TEST(MhpWriting, AnyValidDeviceComesBack)
{
    forRandomSeeds(100, [](std::mt19937& rng) {
        const Collection collection{{randomDevice(rng), randomDevice(rng)}};
        const QByteArray text = toMhp(collection);
        const MhpFile file = must(parseMhp(text, "t.mhp"));
        EXPECT_THAT(file.warnings, testing::IsEmpty());
        EXPECT_TRUE(file.collection == collection) << text.toStdString();
    });
}

TEST(MhpWriting, KeepsEmptyAndFullCollections)
{
    for (const Collection& collection : {Collection{}, Collection{{Device{}, fullDevice()}}})
        EXPECT_TRUE(reopened(collection) == collection);
}

TEST(MhpWriting, KeepsAwkwardText)
{
    for (const QString text : {"<&>\"'", " a ", " ", "]]>", "&amp;", "🎹 ü", "a\tb", "a\nb", "%1"}) {
        Collection collection{{Device{.entry = {text, text, text + "\r\n"}}}};
        collection.devices[0].parameter({0, 0, 0}) = {.name = text, .labels = {text, "", text}};
        EXPECT_TRUE(reopened(collection) == collection) << text.toStdString();
    }
}

TEST(MhpWriting, PutsUnknownContentBack)
{
    const QString text = R"(<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet href="list.xsl"?>
<!-- above the root -->
<midihorst type="export" version="1" xmlns:x="urn:x">
  <!-- above a device -->
  <device name1="A" dump_addr="0" x:colour="red &amp; blue">
    <dump x:port="2">
      <x:note/>
    </dump>
    <bank x:title="One">
      <modul dump_addr="0" x:icon="lfo">
        <parameter type="cc" velocity="5">
          <label>a</label>
          <!-- above a label -->
          <label x:long="bee">b<x:mark/></label>
          <x:curve kind="log"><point at="1">text</point></x:curve>
        </parameter>
        <parameter x:spare="1"/>
        loose text
      </modul>
    </bank>
    <bank>
      <!-- alone in a bank -->
    </bank>
  </device>
  <x:setlist/>
</midihorst>
)";
    EXPECT_EQ(QString(toMhp(must(parseMhp(text.toUtf8(), "t.mhp")).collection)), text);
}

TEST(MhpWriting, ASettingReplacesAKeptAttributeOfItsName)
{
    Collection collection{{deviceFrom("<bank><modul><parameter type='cc' Velocity='5'/></modul></bank>")}};
    collection.devices[0].parameter({0, 0, 0}).message = Note{36, 100};
    EXPECT_EQ(reopened(collection).devices[0].parameter({0, 0, 0}).message, ParameterMessage(Note{36, 100}));
}

TEST(MhpWriting, RefusesWhatCouldNotBeOpenedAgain)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("many.mhp");
    const auto saved = saveMhp({std::vector<Device>(maxDevices + 1)}, path);
    ASSERT_FALSE(saved);
    EXPECT_THAT(saved.error().cause, HasText("at most 1000"));
    EXPECT_FALSE(QFile::exists(path));
}

#ifdef Q_OS_UNIX
// A limit on file size stands in for a full disk, and unlike permissions it also binds root.
TEST(MhpWriting, AFailedSaveLeavesTheOldFileWhole)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("mine.mhp");
    must(writeFile(path, "old"));
    // One fits Qt's write buffer and one does not.
    for (const Collection& collection : {reportExamples(), Collection{{fullDevice()}}}) {
        rlimit usual{};
        ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &usual), 0);
        const rlimit tight{100, usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &tight), 0);
        const auto saved = saveMhp(collection, path);
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);

        ASSERT_FALSE(saved);
        EXPECT_THAT(saved.error().text(), HasText(path + ": The file cannot be written"));
        EXPECT_EQ(must(readFile(path)), "old");
        EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"mine.mhp"});
    }
}
#endif

} // namespace midihorst::test
