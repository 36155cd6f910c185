#pragma once

#include "targets/presets/preset.h"
#include "targets/target.h"

namespace midihorst::presets {

class Protocol;
class UnitModel;

/// What was read from a slot. Where that is a preset of ours, it is the text that we sent.
struct Fetched {
    Slot slot;
    Preset preset;
    /// Why it may be incomplete. Empty if it is whole.
    QString doubt;
};

/// A target whose slots hold presets that can be read back. Transfers, backups and surveys are the same for
/// all of them. A subclass adds slotCount(), slotTitle(), assess(), files(), faces() and the first group
/// below. Make it with std::make_shared.
class PresetTarget : public Target, public std::enable_shared_from_this<PresetTarget> {
public:
    [[nodiscard]] virtual TargetId model() const = 0;
    /// Of a file that holds a Preset's content, without its dot.
    [[nodiscard]] virtual QString extension() const = 0;
    /// One for each slot that the device takes. The same device always gives the same bytes.
    [[nodiscard]] virtual Result<std::vector<Preset>> presetsOf(const Device& device) const = 0;
    /// The one preset in a backup or in another file of that extension, fit to be written to any slot.
    /// Content that came from presetsOf() stays as it is.
    [[nodiscard]] virtual Result<Preset> presetIn(const QByteArray& file) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Protocol> makeProtocol() const = 0;
    [[nodiscard]] virtual std::unique_ptr<UnitModel> makeModel() const = 0;

    /// Whether a slot that holds `sent` would be read as `read`.
    [[nodiscard]] virtual bool readsBackAs(const Preset& sent, const Preset& read) const;
    /// Whole sentences on why what was read may be less than the slot holds. Empty if it is all.
    [[nodiscard]] virtual QString doubtAbout(const Preset& read) const;

    // The rest is done here.

    /// Asks the route's ports, and no others, what is there. It may be another model. It waits for the
    /// answer.
    [[nodiscard]] Result<Identity> identify(const Route& route) const;
    /// Changes no slot. `take` is called on the job's thread before onEnd, if all were read. An empty slot
    /// fails the job.
    [[nodiscard]] Job fetchJob(const Route& route, const std::vector<Slot>& wanted,
                               const std::function<void(std::vector<Fetched>)>& take) const;
    /// Writes backups, or other files with one preset each, as an upload does: what they replace is backed
    /// up.
    [[nodiscard]] Job restoreJob(const Route& route, const std::map<Slot, QString>& paths,
                                 const Safeguards& safeguards = {}) const;

    [[nodiscard]] const PresetTarget* readable() const final { return this; }
    [[nodiscard]] Result<std::unique_ptr<Session>> openSession(const Upload& upload,
                                                               const SessionContext& context) const final;
    [[nodiscard]] SlotSurvey survey(const Route& route) const final;
    [[nodiscard]] Result<Destination> builtInUnit(const QString& memoryPath) const final;
};

} // namespace midihorst::presets
