#include "base/files.h"
#include "tests/support/fixtures.h"
#include "xml/mhs.h"

namespace midihorst {
namespace {

TEST(SoundFile, TheFrozenSampleIsReadAndWrittenAsItIs)
{
    const QString path = test::sourcePath("tests/data/sound-1/every-attribute.mhs");
    const MhsFile file = test::must(loadMhs(path));
    EXPECT_TRUE(file.warnings.empty());
    EXPECT_EQ(file.sound.device, "Bell & Co");
    ASSERT_EQ(countOf(file.sound.values), 5);
    EXPECT_EQ(file.sound.values[1], (SoundValue{"Filter", "Pan", "nrpn 1 wide", 1, -1, 16383}));
    EXPECT_EQ(file.sound.values[3], (SoundValue{"Filter", "Drive", "value 2 of F0 7D 0n", noChannel, 5, 5}));
    EXPECT_EQ(file.sound.dumps,
              (std::vector<SoundDump>{{"voice", "F0 7D 0n", test::hex("F0 7D 00 5A 05 01 02 1E F7")}}));
    EXPECT_EQ(toMhs(file.sound), test::must(readFile(path)).replace("\r\n", "\n"));
}

TEST(SoundFile, NamesStayText)
{
    const Sound sound{"<a href=\"x\">", {{"a\tb", "&amp; 'c'\n%1", "cc 1", 16, 1, 2}}};
    EXPECT_EQ(test::must(parseMhs(toMhs(sound), {})).sound, sound);
}

TEST(SoundFile, AFaultHasItsLineAndCause)
{
    const auto inSound = [](const QByteArray& xml) {
        return "<midihorst-sound>\n" + xml + "</midihorst-sound>";
    };
    for (const auto& [xml, words] : std::initializer_list<std::pair<QByteArray, const char*>>{
             {"\n<midihorst/>", "a template"},
             {"\n<midihorst-sound version='2'/>", "newer"},
             {"<midihorst-sound/>\n<midihorst-sound/>", "more after the end"},
             {inSound("<value shown='1'>"), "XML"},
             {inSound("<value/>"), "shown=\"\" must be"},
             {inSound("<value shown='1.5'/>"), "shown=\"1.5\" must be"},
             {inSound("<value shown='1' sent='99999999999'/>"), "sent="},
             {inSound("<value shown='1' channel='17'/>"), "from 1 to 16"},
             {inSound("<value shown='1' Shown='2'/>"), "twice"},
             {inSound(QByteArray("<value shown='1'/>").repeated(1025)), "at most 1024"},
             {inSound("<buffer>F0 7D 80 F7</buffer>"), "one SysEx"},
             {inSound("<buffer>F0 7D</buffer>"), "one SysEx"}}) {
        const auto file = parseMhs(xml, "x.mhs");
        ASSERT_FALSE(file) << words;
        EXPECT_THAT(file.error().text(), testing::AllOf(test::HasText("x.mhs:2: "), test::HasText(words)));
    }
    const MhsFile odd = test::must(parseMhs(inSound("<value shown='1' snet='2'/><other/>"), {}));
    EXPECT_EQ(countOf(odd.warnings), 2);
}

} // namespace
} // namespace midihorst
