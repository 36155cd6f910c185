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
    /// The same for what message() gives.
    static tl::expected<SoundBuffer, ReplyFault> fromSent(const Dump& request, ByteView message);

    [[nodiscard]] const Dump& request() const { return m_request; }
    [[nodiscard]] const Bytes& data() const { return m_data; }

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
    /// As the synth would send it now.
    [[nodiscard]] midi::Message reply() const;
    /// Whether reply() ends in a checksum that the request cannot compute, as it arrived.
    [[nodiscard]] bool hasUnknownChecksum() const { return m_unknownChecksum.has_value(); }

private:
    SoundBuffer(Dump request, ByteView header, ByteView data);
    static tl::expected<SoundBuffer, ReplyFault> from(const Dump& request, ByteView message,
                                                      int headerLength);

    [[nodiscard]] int valueAt(int index) const;
    void setValueAt(int index, int value);
    [[nodiscard]] Byte checksumUnder(ByteView header) const;

    Dump m_request;
    Bytes m_header;
    Bytes m_data;
    std::optional<Byte> m_unknownChecksum;
};

} // namespace midihorst
