#include "app/common/sound_files.h"

#include "base/files.h"
#include "base/text.h"
#include "midi/syx_content.h"
#include "play/sounds/patches.h"
#include "xml/mhs.h"

#include <QFileInfo>

namespace midihorst {
namespace {

Result<Patches> soundsOfFile(const QString& path, const SoundMap& map)
{
    if (extensionOf(path) != soundExtension) {
        return midi::loadSyxMessages(path)
            .and_then([&](const midi::Burst& messages) { return patchesIn(map, messages); })
            .map_error([&](const Notice& error) {
                return Notice{error.cause, path, error.line};
            });
    }
    return loadMhs(path).and_then([&](const MhsFile& file) -> Result<Patches> {
        if (const SoundMap::Match match = map.match(file.sound); match.snapshot.isEmpty())
            return fail(
                (QStringList{Text::tr("Nothing in this sound fits the template.")} + match.remarks.mid(0, 1))
                    .join(' '),
                path);
        Patches found{{{{}, file.sound}}};
        for (const Notice& warning : file.warnings)
            found.remarks << warning.text();
        return found;
    });
}

} // namespace

OpenedSounds openSounds(const QStringList& files, const SoundMap& map, const SoundShelf& shelf)
{
    OpenedSounds opened;
    const std::vector<SoundShelf::Entry> there = shelf.sounds();
    const auto shelve = [&](const QString& name, const Sound& sound) -> Result<QString> {
        for (const SoundShelf::Entry& entry : there) {
            if (entry.name.startsWith(name) && readFile(entry.path) == toMhs(sound))
                return entry.path;
        }
        return shelf.add(name, sound);
    };
    for (const QString& file : files) {
        const auto found = soundsOfFile(file, map);
        if (!found) {
            opened.errors.push_back(found.error());
            continue;
        }
        opened.remarks += found->remarks;
        for (const Patch& patch : found->patches) {
            const auto path =
                shelve(patch.name.isEmpty() ? QFileInfo(file).completeBaseName() : patch.name, patch.sound);
            if (!path) {
                opened.errors.push_back(path.error());
                return opened;
            }
            opened.paths << *path;
        }
    }
    return opened;
}

Result<QStringList> exportSound(const Sound& sound, const SoundMap& map, const QString& path)
{
    if (extensionOf(path) == soundExtension)
        return saveMhs(sound, path).map([] { return QStringList(); });
    SoundMap::Match match = map.match(sound);
    QStringList outside;
    for (const auto& [place, position] : match.snapshot.positions) {
        if (const auto buffer = map.sharing().bufferOf(place);
            !buffer || !match.snapshot.buffers.contains(*buffer))
            outside << nameWithin(map.device().entryAt(place).name(), map.device().parameter(place).name);
    }
    if (!outside.isEmpty())
        match.remarks << Text::tr("Not in the .syx file, because they are no part of the patch: %1.")
                             .arg(listOfNames(outside));
    return syxOf(map, match.snapshot)
        .and_then([&](const Bytes& bytes) { return writeFile(path, asChars(bytes)); })
        .map([&] { return match.remarks; });
}

} // namespace midihorst
