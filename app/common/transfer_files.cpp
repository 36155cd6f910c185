#include "app/common/transfer_files.h"

#include "base/files.h"
#include "base/text.h"
#include "perform/midi_file.h"
#include "transfer/syx_file.h"
#include "xml/profile_file.h"

namespace midihorst {

Result<Profile> profileForUnit(const Settings& settings, const QString& named)
{
    if (!named.isEmpty())
        return loadProfile(named);
    return loadProfile(settings.profilePath).map_error([](Notice error) {
        error.cause +=
            ' ' + Text::tr("This profile is chosen in the editor's preferences. Mend it, or choose "
                           "another there.");
        return error;
    });
}

bool isTransferFile(const QString& path)
{
    return extensionOf(path) == "syx" || namesMidiFile(path);
}

Result<void> saveTransfer(const Device& device, Slot slot, const Profile& profile, const QString& path)
{
    if (!namesMidiFile(path))
        return toSyx(device, slot, profile).and_then([&](const Bytes& bytes) {
            return writeFile(path, asChars(bytes));
        });
    // A 32nd note at the file's 120 beats a minute: quantising leaves it alone, and a block still has its
    // time in a sequencer that runs at 200.
    constexpr std::chrono::microseconds gap(62500);
    const QString name = QString("Slot %1: %2").arg(slot.number()).arg(device.entry.name());
    return fullTransfer(device, slot, profile).and_then([&](const midi::Burst& blocks) {
        return writeFile(path, asChars(toMidiFile(pacedPhrase(blocks, gap), name)));
    });
}

} // namespace midihorst
