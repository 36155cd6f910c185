#pragma once

#include "midi/message.h"

namespace midihorst::midi {

/// Turns bytes in any fragments into messages. It follows running status, lifts real-time bytes out of
/// whatever they interrupt, and drops data bytes that belong to nothing.
class StreamParser {
public:
    /// A longer SysEx is given out cut short.
    static constexpr std::size_t maxSysExSize = std::size_t{4} << 20;

    std::vector<Message> feed(ByteView bytes);

    /// 0 outside a SysEx.
    [[nodiscard]] std::size_t openSysExSize() const { return isSysEx(m_open) ? m_open.size() : 0; }

    /// Ends the stream, giving out a SysEx that is still open.
    std::optional<Message> finish();

private:
    void takeStatus(Byte status, std::vector<Message>& messages);
    void takeData(Byte data, std::vector<Message>& messages);

    Message m_open;
    std::optional<Byte> m_runningStatus;
};

/// All messages of a complete stream, such as a .syx file.
std::vector<Message> splitMessages(ByteView bytes);

} // namespace midihorst::midi
