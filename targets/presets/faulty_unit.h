#pragma once

#include "targets/presets/preset_target.h"
#include "targets/presets/unit_model.h"

namespace midihorst::presets {

struct UnitFault {
    enum class Kind {
        // These strike once.
        /// The message does not arrive.
        Lose,
        /// It arrives, and its replies do not.
        Mute,
        /// The middle one of its replies is lost.
        Gap,
        // These go on.
        Refuse,
        Misstore,
        Unplug,
    };

    Kind kind = Kind::Lose;
    /// The message at which it strikes, counted from 1.
    int at = 1;
};

/// In the order of UnitFault::Kind, as the command line takes them.
inline const QStringList unitFaultNames{"lose", "mute", "gap", "refuse", "misstore", "unplug"};

/// A simulated unit behind a cable that may fail, with a memory that may outlast it. For one thread at a
/// time.
class FaultyUnit {
public:
    explicit FaultyUnit(const PresetTarget& target, std::vector<UnitFault> faults = {});

    /// Loads the slots from the file, if it is there, and saves every change. Empty for the usual file.
    Result<void> keepIn(const QString& memoryPath);

    /// The replies. It fails if the memory cannot be saved.
    Result<midi::Burst> receive(ByteView message);

    [[nodiscard]] UnitModel& model() { return *m_model; }
    [[nodiscard]] int received() const { return m_received; }

private:
    [[nodiscard]] bool suffers(UnitFault::Kind kind) const;
    [[nodiscard]] std::vector<std::optional<Preset>> contents() const;
    Result<void> saveChanges();

    std::unique_ptr<UnitModel> m_model;
    QString m_modelName;
    int m_slotCount;
    std::vector<UnitFault> m_faults;
    int m_received = 0;
    QString m_path;
    std::vector<std::optional<Preset>> m_saved;
};

/// Ports in this process, both called `port`.
Route routeTo(const std::shared_ptr<FaultyUnit>& unit, const QString& port);

} // namespace midihorst::presets
