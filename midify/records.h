#pragma once

#include "midify/profile.h"

namespace midihorst {

// Each record's bytes. Faulty input gives nonsense and never a crash, so that memory use can be
// shown while a device is being edited.

using EntryRecord = std::array<Byte, entryRecordSize>;
using ParameterRecord = std::array<Byte, parameterRecordSize>;

/// Offsets into the slot's dynamic memory; 0 for none.
struct ParameterPointers {
    int sysEx = 0;
    int labels = 0;
};

EntryRecord entryRecord(const MenuEntry& entry, int dumpPointer, const Profile& profile);
ParameterRecord parameterRecord(const Parameter& parameter, ParameterPointers pointers,
                                const Profile& profile);

// The dynamic records; empty where there is none.
Bytes dumpChainRecord(const MenuEntry& entry);
Bytes sysExRecord(const Parameter& parameter);
Bytes labelRecord(const Parameter& parameter);

} // namespace midihorst
