#pragma once

#include "import/description.h"

namespace midihorst {

struct ImportOptions {
    enum class Prefer { ControlChange, Nrpn };
    /// Which data entry byte carries an NRPN whose values fit into 7 bits. Makers differ.
    enum class NrpnData { HighByte, LowByte };

    /// Empty keeps the file's channels, and takes 1 where it names none.
    std::optional<int> channel;
    /// Where a parameter has both.
    Prefer prefer = Prefer::ControlChange;
    NrpnData nrpnData = NrpnData::HighByte;
    /// The bytes of dynamic memory that a device may use, as the profile says. Empty for no limit.
    std::optional<int> dynamicSize;
    /// Whole names and labels beside the short ones, names for banks, and envelopes. They need version 2.
    bool forScreen = false;

    bool operator==(const ImportOptions&) const = default;
};

struct Imported {
    /// Free of errors.
    std::vector<Device> devices;
    /// The reader's remarks and the layout's, in the order of their lines.
    std::vector<Notice> report;
};

/// Makes devices of a description, as a careful person would.
Imported layOut(const Description& description, const ImportOptions& options);

// Whether an option makes any difference to this description.
bool offersControlChangeAndNrpn(const Description& description);
bool leavesNrpnDataOpen(const Description& description);

} // namespace midihorst
