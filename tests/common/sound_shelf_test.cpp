#include "app/common/sound_files.h"
#include "base/files.h"
#include "tests/support/fixtures.h"
#include "xml/mhs.h"

#include <QFileInfo>

namespace midihorst {
namespace {

using test::must;

class Shelving : public testing::Test {
protected:
    static Sound soundAt(int value) { return {"Synth", {{"Main", "Level", "cc 7", 1, value, value}}}; }
    static QStringList names(const std::vector<SoundShelf::Entry>& entries)
    {
        QStringList all;
        for (const SoundShelf::Entry& entry : entries)
            all << entry.name;
        return all;
    }

    QTemporaryDir scratch;
    SoundShelf shelf{scratch.filePath("sounds")};
};

TEST_F(Shelving, AnyNameIsKeptAndNoneIsTakenTwice)
{
    for (const QString& name : QStringList{"../A/B: 100%?", ".hidden", "nul", "Pad", "pad", "%41", "Pad 10"})
        EXPECT_EQ(QFileInfo(must(shelf.add(name, soundAt(1)))).path(), shelf.folder());
    EXPECT_THAT(names(shelf.sounds()), testing::UnorderedElementsAre("../A/B: 100%?", ".hidden", "nul", "Pad",
                                                                     "pad 2", "%41", "Pad 10"));
    const SoundShelf::Entry pad{"Pad", shelf.folder() + "/Pad.mhs"};
    EXPECT_THAT(must(shelf.rename(pad, "Pad 10")), test::HasText("Pad 10 2.mhs"));
}

TEST_F(Shelving, WhatIsSavedOverOrDeletedComesBack)
{
    must(shelf.add("Pad", soundAt(1)));
    must(shelf.saveOver(shelf.sounds().at(0), soundAt(2)));
    must(shelf.remove(shelf.sounds().at(0)));
    EXPECT_TRUE(shelf.sounds().empty());
    for (const SoundShelf::Entry& entry : shelf.deleted())
        must(shelf.bringBack(entry));
    EXPECT_TRUE(shelf.deleted().empty());
    EXPECT_EQ(must(loadMhs(shelf.sounds().at(0).path)).sound, soundAt(1));
    EXPECT_EQ(must(loadMhs(shelf.sounds().at(1).path)).sound, soundAt(2));
}

TEST_F(Shelving, APatchIsOpenedOnceAndSavedAgain)
{
    const SoundMap map(
        test::deviceFrom("<dump message='F0 7D 01 F7' reply-header='3' codec='3' length='2' checksum='1'/>"
                         "<bank><modul><parameter type='cc' buffer-at='1'/></modul></bank>"));
    const Bytes patch = test::hex("F0 7D 02 03 04 07 F7");
    const QString file = scratch.filePath("Bell.syx");
    const QString foreign = scratch.filePath("other.mhs");
    must(writeFile(file, asChars(patch)));
    must(saveMhs(soundAt(1), foreign));
    openSounds({file}, map, shelf);
    const OpenedSounds again = openSounds({file, foreign}, map, shelf);
    EXPECT_EQ(names(shelf.sounds()), QStringList{"Bell"});
    EXPECT_THAT(again.errors.at(0).text(), test::HasText("other.mhs: Nothing in this sound fits"));

    const QString copy = scratch.filePath("copy.syx");
    EXPECT_TRUE(must(exportSound(must(loadMhs(again.paths.at(0))).sound, map, copy)).isEmpty());
    EXPECT_EQ(must(readFile(copy)), asChars(patch).toByteArray());
}

} // namespace
} // namespace midihorst
