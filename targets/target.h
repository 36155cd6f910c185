#pragma once

#include "targets/assessment.h"
#include "targets/face.h"
#include "targets/slot_survey.h"
#include "transfer/job.h"

namespace midihorst {

class Target;
namespace presets {
class PresetTarget;
}

/// One controller: its kind, and the way to it.
struct Destination {
    std::shared_ptr<const Target> target;
    Route route;
};

struct OutputFile {
    QString path;
    Bytes content;
};

/// A kind of controller. It never changes, so any thread may use it. Every function takes the device as the
/// template describes it; adapting that to the controller is the target's own business.
class Target {
public:
    virtual ~Target() = default;

    /// 0 for one that takes no transfers.
    [[nodiscard]] virtual int slotCount() const = 0;
    /// What the unit itself calls the slot, such as "Bank 2, preset 1". Empty if it goes by the slot's
    /// number.
    [[nodiscard]] virtual QString slotTitle(Slot /*slot*/) const { return {}; }

    /// What of this device can you carry?
    [[nodiscard]] virtual Assessment assess(const Device& device) const = 0;

    /// What do you look like with it? Empty for a target that has a view of its own.
    [[nodiscard]] virtual std::vector<Face> faces(const Device& /*device*/) const { return {}; }

    /// What is your file? The first has `path`, whose extension may choose among the target's formats.
    [[nodiscard]] virtual Result<std::vector<OutputFile>> files(const Device& device, Slot slot,
                                                                const QString& path) const = 0;

    /// What is the session that sends it?
    [[nodiscard]] virtual Result<std::unique_ptr<Session>>
    openSession(const Upload& upload, const SessionContext& context) const = 0;

    /// What do the slots hold? It may use the route's ports, so it can be slow.
    [[nodiscard]] virtual SlotSurvey survey(const Route& route) const = 0;

    /// A simulated controller in this process, which keeps its memory in a file. Empty for the usual one.
    [[nodiscard]] virtual Result<Destination> builtInUnit(const QString& memoryPath) const = 0;

    /// Finding the unit, reading its slots and restoring them. Null for a controller that cannot be read.
    [[nodiscard]] virtual const presets::PresetTarget* readable() const { return nullptr; }
};

Job uploadJob(const Destination& destination, const Upload& upload);

/// Writes Target::files().
Result<void> saveFiles(const Target& target, const Device& device, Slot slot, const QString& path);

} // namespace midihorst
