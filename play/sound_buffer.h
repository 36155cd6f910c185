#pragma once

#include "midi/message.h"
#include "model/device.h"

#include <tl/expected.hpp>

namespace midihorst {

enum class ReplyFault { WrongLength, WrongChecksum };

/// A synth's edit buffer as it was received. Values that nobody changes go back bit for bit.
class SoundBuffer {
public:
    /// `request` must be free of errors.
    static tl::expected<SoundBuffer, ReplyFault> fromReply(const Dump& request, ByteView reply);

    /// The MIDI value at the parameter's buffer-at; empty if there is no such place.
    [[nodiscard]] std::optional<int> read(const Parameter& parameter) const;
    void write(const Parameter& parameter, int midiValue);

    /// The message that sends it back; empty without a send header.
    [[nodiscard]] midi::Message message() const;

private:
    SoundBuffer(Dump request, Bytes data) : m_request(std::move(request)), m_data(std::move(data)) {}

    [[nodiscard]] bool holds(const Parameter& parameter) const;
    [[nodiscard]] int valueAt(int index) const;
    [[nodiscard]] Byte checksumUnder(ByteView header) const;

    Dump m_request;
    Bytes m_data;
};

} // namespace midihorst
