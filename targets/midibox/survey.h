#pragma once

#include "targets/midibox/unit.h"
#include "targets/slot_survey.h"

namespace midihorst::midibox {

/// A MIDIbox cannot be asked, so this reads its ledger, and for the built-in one its memory too.
SlotSurvey surveySlots(const Unit& unit, const Route& route);

} // namespace midihorst::midibox
