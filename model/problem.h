#pragma once

#include "model/device.h"

#include <algorithm>

namespace midihorst {

enum class Severity { Warning, Error };

/// The setting that a problem is about, so that the editor can jump to it.
enum class Field {
    None,
    Name,
    Name2,
    Description,
    Type,
    Control,
    Channel,
    Number,
    Mode,
    Bits,
    Min,
    Max,
    Scale,
    Accelerate,
    Action,
    BankMsb,
    BankLsb,
    Velocity,
    BendRange,
    Message,
    Convert,
    ValueAt,
    Checksum,
    ChecksumFrom,
    ChecksumAt,
    BufferAt,
    Labels,
    Kind,
    Timeout,
    Codec,
    ReplyHeader,
    Length,
    SendHeader,
    Start,
    Zero,
    Step,
    Sign,
    Width,
    Choices,
    BitField,
    Buffer,
    BufferConvert,
    BufferField,
    Envelope,
    Match,
    DeviceId,
    Gap,
    ShortName,
};

/// An error blocks the transfer; a warning does not.
struct Problem {
    Severity severity = Severity::Error;
    Place place;
    /// The entry message at `place` that it concerns, or -1.
    int dump = -1;
    Field field = Field::None;
    /// The cause, then the remedy.
    QString text;

    [[nodiscard]] bool isError() const { return severity == Severity::Error; }
    bool operator==(const Problem&) const = default;
};

using Problems = std::vector<Problem>;

inline bool hasErrors(const Problems& problems)
{
    return std::ranges::any_of(problems, &Problem::isError);
}

/// "Bank 1 > Filter > Cutoff", or "Entry message 2". Empty for the device itself.
QString placeOf(const Device& device, const Problem& problem);

} // namespace midihorst
