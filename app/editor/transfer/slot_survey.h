#pragma once

#include "transfer/job.h"

#include <array>

namespace midihorst::editor {

/// What can be said of one slot.
struct SlotState {
    /// Only a virtual controller can be seen to be Empty, or to hold a device that came from Elsewhere.
    enum class Certainty { Unknown, Empty, Elsewhere, Unconfirmed, Incomplete, Confirmed };

    Certainty certainty = Certainty::Unknown;
    QString name;
    QDateTime since;

    /// The date, or what is in doubt.
    [[nodiscard]] QString detail() const;
};

/// A look at a controller's ledger.
struct SlotSurvey {
    /// Null until it has been read, and if it cannot be.
    std::shared_ptr<const Holdings> holdings;
    std::array<SlotState, slotCount> states;
    /// Why the controller cannot be reached.
    QString trouble;

    /// Of several, the one written last.
    [[nodiscard]] std::optional<Slot> slotHolding(const QString& name) const;
};

/// Asks the MIDI system, so it can be slow.
SlotSurvey surveySlots(const Route& route);

/// For the built-in virtual controller, whose memory tells what the ledger does not.
SlotSurvey surveyVirtualSlots(const Route& route);

} // namespace midihorst::editor
