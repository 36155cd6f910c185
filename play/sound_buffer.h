#pragma once

#include "midi/message.h"
#include "model/device.h"

#include <tl/expected.hpp>

namespace midihorst {

enum class ReplyFault { WrongLength, WrongChecksum };

/// A synth's edit buffer as it was received. Values that nobody changes go back bit for bit.
class SoundBuffer {
public:
    /// `request` must be free of errors and have its address filled in.
    static tl::expected<SoundBuffer, ReplyFault> fromReply(const Dump& request, ByteView reply);

    /// Whether it has the parameter's place. The four below are only for such a parameter.
    [[nodiscard]] bool holds(const Parameter& parameter) const;
    /// The parameter's MIDI value.
    [[nodiscard]] int read(const Parameter& parameter) const;
    void write(const Parameter& parameter, int midiValue);
    /// All that stands at the parameter's place, with the other fields.
    [[nodiscard]] int word(const Parameter& parameter) const;
    void setWord(const Parameter& parameter, int word);

    /// The message that sends it back; empty without a send header.
    [[nodiscard]] midi::Message message() const;

private:
    SoundBuffer(Dump request, Bytes data) : m_request(std::move(request)), m_data(std::move(data)) {}

    [[nodiscard]] int valueAt(int index) const;
    void setValueAt(int index, int value);
    [[nodiscard]] Byte checksumUnder(ByteView header) const;

    Dump m_request;
    Bytes m_data;
};

} // namespace midihorst
