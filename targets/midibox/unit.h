#pragma once

#include "emulator/memory.h"
#include "targets/upload.h"
#include "transfer/known_contents.h"
#include "transfer/route.h"

namespace midihorst::midibox {

/// One MIDIbox, real or built in.
struct Unit {
    Profile profile;
    /// Only the built-in controller can be read back.
    std::shared_ptr<const Memory> memory;

    /// Tells its ledger from those of other units.
    [[nodiscard]] QString ledgerName(const midi::PortInfo& output) const;
    /// Forgets the pages that differ from the memory, if that can be read.
    void checkAgainstMemory(KnownContents& contents) const;
};

/// Twin interfaces may swap their numbers on replugging, and nothing else tells them apart.
bool mayHaveTwin(midi::System& system, const midi::PortInfo& output);

/// The pages that bring what a MIDIbox carries of the upload's device to a unit with these contents.
Result<TransferPlan> planUpload(const Upload& upload, const Profile& profile, const KnownContents& contents);

/// What the ledger says of the unit at the route's end. It asks the MIDI system, which can be slow.
Result<KnownContents> knownContentsOf(const Unit& unit, const Route& route);

} // namespace midihorst::midibox
