#pragma once

#include "base/clock.h"
#include "base/result.h"
#include "targets/target_id.h"
#include "targets/upload.h"

#include <QDateTime>

#include <functional>
#include <map>

namespace midihorst {

/// What can be said of one slot.
struct SlotState {
    /// Empty and Elsewhere, for a device that we did not send, need a controller that can be read.
    enum class Certainty { Unknown, Empty, Elsewhere, Unconfirmed, Incomplete, Confirmed };

    Certainty certainty = Certainty::Unknown;
    QString name;
    QDateTime since;

    /// The date, or what is in doubt.
    [[nodiscard]] QString detail() const;
};

/// A preset that was kept on disk before its slot was overwritten.
struct Backup {
    Slot slot;
    QString name;
    QDateTime made;
    QString path;
};

/// What a controller's slots held at one moment.
struct SlotSurvey {
    /// A slot that is missing is Unknown.
    std::map<Slot, SlotState> states;
    /// How many blocks an upload would take from this state. Unset if the controller cannot be reached.
    std::function<Result<int>(const Upload&)> countBlocks;
    /// Empty if a transfer takes no time to speak of.
    std::optional<Milliseconds> timePerBlock;
    /// Why the controller cannot be reached.
    QString failure;

    // Only of a controller that can be read. It has no countBlocks.
    /// What answered. If that is another model than the target, it is a failure too.
    std::optional<TargetId> model;
    /// Its model and firmware, for the user.
    QString unit;
    /// Those made through this route's port, the latest first.
    std::vector<Backup> backups;

    [[nodiscard]] SlotState stateOf(Slot slot) const;
    /// Of several, the one written last.
    [[nodiscard]] std::optional<Slot> slotHolding(const QString& name) const;
};

} // namespace midihorst
