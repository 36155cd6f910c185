#include "play/sound_buffer.h"

#include "model/scaling.h"
#include "play/messages.h"

#include <algorithm>

namespace midihorst {

tl::expected<SoundBuffer, ReplyFault> SoundBuffer::fromReply(const Dump& request, ByteView reply)
{
    const bool checked = request.checksum != Checksum::None;
    const int trailing = countOf(reply) - request.replyHeader - request.length - 1;
    // A synth sends its checksum also to a template that does not look at it.
    if (!midi::isWholeSysEx(reply) || (trailing != 1 && (checked || trailing != 0)))
        return tl::unexpected(ReplyFault::WrongLength);
    const ByteView data = reply.subspan(request.replyHeader, request.length);
    SoundBuffer buffer(request, {data.begin(), data.end()});
    if (checked && buffer.checksumUnder(reply.first(request.replyHeader)) != reply[reply.size() - 2])
        return tl::unexpected(ReplyFault::WrongChecksum);
    return buffer;
}

bool SoundBuffer::holds(const Parameter& parameter) const
{
    return parameter.bufferAt >= 1 && parameter.bufferAt <= m_request.valueCount();
}

int SoundBuffer::valueAt(int index) const
{
    if (m_request.codec == Codec::Plain)
        return m_data[index];
    const int low = m_data[2 * index];
    const int high = m_data[2 * index + 1];
    return m_request.codec == Codec::Nibbles ? (low & 0x0F) | (high & 0x0F) << 4 : low | high << 7;
}

std::optional<int> SoundBuffer::read(const Parameter& parameter) const
{
    if (!holds(parameter))
        return std::nullopt;
    const int stored = valueAt(parameter.bufferAt - 1);
    const int zero = Scaling(parameter).zero();
    if (m_request.codec == Codec::Plain || zero == 0)
        return stored;
    const int count = m_request.codec == Codec::Nibbles ? 256 : 16384;
    return zero + (stored >= count / 2 ? stored - count : stored);
}

void SoundBuffer::write(const Parameter& parameter, int midiValue)
{
    if (!holds(parameter))
        return;
    const Codec codec = m_request.codec;
    const Bytes bytes =
        codec == Codec::Plain
            ? converted(Convert::OneByte, midiValue)
            : converted(codec == Codec::Nibbles ? Convert::TwoNibblesLowFirst : Convert::TwoBytesLowFirst,
                        midiValue - Scaling(parameter).zero());
    std::ranges::copy(bytes, m_data.begin() + (parameter.bufferAt - 1) * countOf(bytes));
}

Byte SoundBuffer::checksumUnder(ByteView header) const
{
    // checksum-from counts in the message that goes back. The reply's header may be of another length,
    // so there the same distance from the data holds.
    const int counted = m_request.sendHeader.empty() ? m_request.replyHeader : countOf(m_request.sendHeader);
    const int fromData = m_request.checksumFrom == 0 ? 0 : m_request.checksumFrom - 1 - counted;
    Bytes covered;
    if (m_request.checksum == Checksum::DecodedSum) {
        const int width = m_request.length / m_request.valueCount();
        for (int index = std::max(fromData, 0) / width; index < m_request.valueCount(); ++index)
            covered.push_back(low7(valueAt(index)));
    } else {
        append(covered, header.last(std::clamp(-fromData, 0, countOf(header))));
        append(covered, ByteView(m_data).subspan(std::clamp(fromData, 0, countOf(m_data))));
    }
    return checksumOf(m_request.checksum, covered);
}

midi::Message SoundBuffer::message() const
{
    midi::Message message = m_request.sendHeader;
    if (message.empty())
        return message;
    append(message, m_data);
    if (m_request.checksum != Checksum::None)
        message.push_back(checksumUnder(m_request.sendHeader));
    message.push_back(sysExEnd);
    return message;
}

} // namespace midihorst
