#pragma once

#include "targets/midibox/unit.h"
#include "targets/upload.h"
#include "transfer/job.h"

namespace midihorst::midibox {

/// Waits for the unit's ledger, which the session then keeps locked, and plans what to send.
/// A one-way transfer always sends everything.
Result<std::unique_ptr<Session>> openUploadSession(const Unit& unit, const Upload& upload,
                                                   const SessionContext& context);

} // namespace midihorst::midibox
