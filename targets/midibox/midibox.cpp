#include "targets/midibox/midibox.h"

#include "base/files.h"
#include "base/text.h"
#include "emulator/virtual_ports.h"
#include "midify/free_space.h"
#include "model/format_version.h"
#include "perform/midi_file.h"
#include "targets/losses.h"
#include "targets/midibox/carry.h"
#include "targets/midibox/survey.h"
#include "targets/midibox/upload_session.h"
#include "transfer/syx_file.h"

namespace midihorst::midibox {
namespace {

Usage usageOf(const Device& device, qint64 dynamicBytes, const Profile& profile)
{
    const FreeSpace space = freeSpaceOf(device, dynamicBytes, profile);
    return {dynamicBytes, profile.dynamicSize,
            space.labelsTooMany > 0
                ? Text::tr("Too full. Remove %n labels", nullptr, static_cast<int>(space.labelsTooMany))
                : Text::tr("Room for %n knobs", nullptr, space.parameters) + ", " +
                      Text::tr("%n labels", nullptr, space.labels),
            Text::tr("Labels, SysEx and entry messages take %1 of the slot's %2 bytes.\n"
                     "Labels that still fit: %3. Or knobs with the longest SysEx message: %4.\n"
                     "Other knobs take none of this memory. Free places for knobs: %5.")
                .arg(dynamicBytes)
                .arg(profile.dynamicSize)
                .arg(space.labels)
                .arg(space.sysExParameters)
                .arg(space.parameters)};
}

/// What only the MIDIbox minds in a carried device. The rest has been said of the template.
Problems ownProblemsOf(const Device& device, const Problems& found)
{
    Problems problems;
    std::map<QString, Problems> lacks;
    for (Problem problem : found) {
        if (problem.isError() || problem.field == Field::Name) {
            problems.push_back(problem);
        } else if (problem.field == Field::Convert || problem.field == Field::Checksum ||
                   problem.field == Field::Codec) {
            // The template may number its entry messages otherwise.
            problem.dump = -1;
            lacks[problem.text].push_back(problem);
        }
    }
    for (const auto& [text, alike] : lacks)
        problems.push_back(saidOnce(alike, device));
    return problems;
}

Assessment assessCarried(const Device& device, const Profile& profile)
{
    const Carried carried = carry(device, profile);
    const MemoryAssessment found = assess(*carried.device, profile);
    Assessment assessment{validate(device), usageOf(*carried.device, found.dynamicBytes, profile),
                          warningsOf(carried.losses, device)};
    std::ranges::copy(assessment.losses, std::back_inserter(assessment.problems));
    std::ranges::copy(ownProblemsOf(device, found.problems), std::back_inserter(assessment.problems));
    return assessment;
}

Result<Bytes> toPacedMidiFile(const Device& device, Slot slot, const Profile& profile)
{
    // A 32nd note at the file's 120 beats a minute: quantising leaves it alone, and a block still has its
    // time in a sequencer that runs at 200.
    constexpr std::chrono::microseconds gap(62500);
    const QString name = QString("Slot %1: %2").arg(slot.number()).arg(device.entry.name());
    return fullTransfer(device, slot, profile).map([&](const midi::Burst& blocks) {
        return toMidiFile(pacedPhrase(blocks, gap), name);
    });
}

class Midibox : public Target {
public:
    explicit Midibox(Unit unit) : m_unit(std::move(unit)) {}

    [[nodiscard]] int slotCount() const override { return midihorst::slotCount; }

    [[nodiscard]] Assessment assess(const Device& device) const override
    {
        if (versionOf(device) != FormatVersion::One)
            return assessCarried(device, m_unit.profile);
        MemoryAssessment found = midihorst::assess(device, m_unit.profile);
        return {std::move(found.problems), usageOf(device, found.dynamicBytes, m_unit.profile)};
    }

    [[nodiscard]] Result<std::vector<OutputFile>> files(const Device& device, Slot slot,
                                                        const QString& path) const override
    {
        const auto write = extensionOf(path) == "mid" ? toPacedMidiFile : toSyx;
        return deviceToStore(device, m_unit.profile)
            .and_then(
                [&](const std::unique_ptr<Device>& stored) { return write(*stored, slot, m_unit.profile); })
            .map([&](Bytes&& content) {
                return std::vector<OutputFile>{{path, std::move(content)}};
            });
    }

    [[nodiscard]] Result<std::unique_ptr<Session>> openSession(const Upload& upload,
                                                               const SessionContext& context) const override
    {
        return openUploadSession(m_unit, upload, context);
    }

    [[nodiscard]] SlotSurvey survey(const Route& route) const override { return surveySlots(m_unit, route); }

    [[nodiscard]] Result<Destination> builtInUnit(const QString& memoryPath) const override
    {
        const Profile& profile = m_unit.profile;
        const QString path = memoryPath.isEmpty() ? Memory::defaultPath() : memoryPath;
        // The controller writes through one mapping of the file, and we read through another.
        auto written = Memory::open(path, profile.memorySize);
        auto read = written ? Memory::open(path, profile.memorySize) : fail(written.error());
        if (!read)
            return fail(read.error());
        return Destination{
            std::make_shared<Midibox>(Unit{profile, std::make_shared<Memory>(std::move(*read))}),
            virtualRoute(std::move(*written), profile)};
    }

private:
    Unit m_unit;
};

} // namespace

std::shared_ptr<const Target> makeTarget(const Profile& profile)
{
    return std::make_shared<Midibox>(Unit{profile});
}

} // namespace midihorst::midibox
