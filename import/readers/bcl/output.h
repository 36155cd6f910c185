#pragma once

#include "import/description.h"
#include "import/readers/bcl/tx.h"

namespace midihorst::bcl {

/// Messages of an element that together are what one parameter sends.
struct Output {
    /// With its message and resolution.
    Address address;
    int channel = 1;
    /// The bytes that hold the value, highest first, each with its line.
    std::vector<std::pair<const TxLine*, int>> carrier;
    int bitsEach = 7;
    int line = 0;
    /// How a template's bytes differ from the unit's.
    QStringList remarks;

    [[nodiscard]] const TxByte& carrierByte(int index) const;
    [[nodiscard]] bool varies() const;
    /// The MIDI value that goes out at this value of the element.
    [[nodiscard]] int sentAt(int value) const;
};

/// The outputs point into the lines. For a message that no parameter can send, there is the reason.
std::vector<Result<Output>> outputsOf(const std::vector<TxLine>& lines);

} // namespace midihorst::bcl
