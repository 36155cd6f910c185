#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/profile_choice.h"
#include "app/common/file_formats.h"
#include "perform/midi_file.h"
#include "perform/set_list.h"
#include "xml/profile_file.h"

namespace midihorst::cli {
namespace {

/// Prints each finding, and says whether the file is free of errors.
bool checkTemplates(const QString& path, const CheckOptions& options)
{
    const auto profile = profileForFiles({path}, options.profile);
    const TargetId chosen = options.target.value_or(TargetId::MidiBox);
    const auto file = profile.and_then(
        [&](const Profile& loaded) { return loadTemplates(path, loaded, {}, importOptionsFor(chosen)); });
    if (!file) {
        print(diagnostic(Severity::Error, file.error()));
        return false;
    }
    for (const Notice& warning : file->warnings)
        print(diagnostic(Severity::Warning, warning));
    const auto target = chooseTarget(*profile, chosen);
    bool valid = true;
    int number = 0;
    constexpr int mostListed = 100'000;
    int found = 0;
    for (const Device& device : file->collection.devices) {
        if (!valid && found > mostListed)
            break;
        ++number;
        for (const Problem& problem : target->assess(device).problems) {
            if (++found <= mostListed)
                print(describeProblem(problem, device, number, path));
            valid = valid && !problem.isError();
        }
    }
    if (found > mostListed)
        print(diagnostic(Severity::Warning, {"There are more problems than can be listed.", path}));
    return valid;
}

bool checkMidiFile(const QString& path)
{
    const auto file = loadMidiFile(path);
    if (!file) {
        print(diagnostic(Severity::Error, file.error()));
        return false;
    }
    const QStringList flaws = flawsOf(*file);
    for (const QString& flaw : flaws)
        print(diagnostic(Severity::Error, {flaw, path}));
    return flaws.isEmpty();
}

bool checkFile(const QString& path, const CheckOptions& options)
{
    if (hasFormat(path, FormatId::SetList))
        return checkSetList(path);
    return hasFormat(path, FormatId::MidiFile) ? checkMidiFile(path) : checkTemplates(path, options);
}

} // namespace

CommandResult check(const CheckOptions& options)
{
    // A faulty --profile is reported once, not for each file.
    return loadProfile(options.profile).map([&](const Profile& /*readable*/) {
        Exit exit = Exit::Done;
        for (const QString& path : options.files) {
            if (checkFile(path, options))
                print(path + ": OK");
            else
                exit = Exit::Failed;
        }
        return exit;
    });
}

} // namespace midihorst::cli
