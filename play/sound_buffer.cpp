#include "play/sound_buffer.h"

#include "model/buffers.h"
#include "model/rules.h"
#include "play/messages.h"

#include <algorithm>

namespace midihorst {
namespace {

/// Korg's seven values, and the byte of top bits before them.
constexpr int packedValues = 7;
constexpr int packedBytes = 8;

/// How a codec of one or two bytes a value writes it.
Convert convertFor(Codec codec)
{
    if (codec == Codec::Plain)
        return Convert::OneByte;
    if (codec == Codec::Pairs)
        return Convert::TwoBytesLowFirst;
    return codec == Codec::Nibbles ? Convert::TwoNibblesLowFirst : Convert::TwoNibblesHighFirst;
}

/// Stray bits above those that the format uses are ignored.
int valueOf(Convert convert, Bytes parts)
{
    const BitField used{0, bitsOf(convert) / widthOf(convert) - 1};
    for (Byte& part : parts)
        part = static_cast<Byte>(used.read(part));
    return unconverted(convert, parts).value_or(0);
}

} // namespace

SoundBuffer::SoundBuffer(Dump request, ByteView header, ByteView data)
    : m_request(std::move(request)), m_header(header.begin(), header.end()), m_data(data.begin(), data.end())
{
    // One from a file may have been for another channel or device ID.
    m_header.resize(m_request.headerLength());
    for (int index = 0; index < std::min(m_request.match.size(), countOf(m_header)); ++index) {
        if (m_request.match.placeholderAt(index) == Placeholder::None)
            m_header[index] = m_request.match.fixedBytes()[index];
    }
}

tl::expected<SoundBuffer, ReplyFault> SoundBuffer::fromReply(const Dump& request, ByteView reply)
{
    return from(request, reply, request.headerLength());
}

tl::expected<SoundBuffer, ReplyFault> SoundBuffer::fromSent(const Dump& request, ByteView message)
{
    return from(request, message, request.sendHeader.size());
}

tl::expected<SoundBuffer, ReplyFault> SoundBuffer::from(const Dump& request, ByteView message,
                                                        int headerLength)
{
    const bool checked = request.checksum != Checksum::None;
    const int trailing = countOf(message) - headerLength - request.length - 1;
    // A synth sends its checksum also to a template that does not look at it.
    if (!midi::isWholeSysEx(message) || (trailing != 1 && (checked || trailing != 0)))
        return tl::unexpected(ReplyFault::WrongLength);
    const ByteView header = message.first(headerLength);
    const Byte checksum = message[message.size() - 2];
    SoundBuffer buffer(request, header, message.subspan(headerLength, request.length));
    if (checked && buffer.checksumUnder(header) != checksum)
        return tl::unexpected(ReplyFault::WrongChecksum);
    if (!checked && trailing == 1)
        buffer.m_unknownChecksum = checksum;
    return buffer;
}

bool SoundBuffer::holds(const Parameter& parameter) const
{
    const int span = std::max(widthOf(parameter.bufferConvert), 1);
    const auto field = parameter.storedField();
    return parameter.bufferAt >= 1 && parameter.bufferAt + span - 1 <= m_request.valueCount() &&
           (!field || field->liesWithin(BufferStorage(parameter, m_request.codec).wordBits()));
}

int SoundBuffer::valueAt(int index) const
{
    if (m_request.codec == Codec::SevenInEight) {
        const int start = index / packedValues * packedBytes;
        const int offset = index % packedValues;
        return m_data[start + 1 + offset] | BitField{offset, offset}.read(m_data[start]) << 7;
    }
    const Convert convert = convertFor(m_request.codec);
    const auto first = m_data.begin() + index * widthOf(convert);
    return valueOf(convert, {first, first + widthOf(convert)});
}

void SoundBuffer::setValueAt(int index, int value)
{
    if (m_request.codec == Codec::SevenInEight) {
        const int start = index / packedValues * packedBytes;
        const int offset = index % packedValues;
        m_data[start + 1 + offset] = low7(value);
        m_data[start] = low7(BitField{offset, offset}.written(m_data[start], value >> 7));
        return;
    }
    const Bytes bytes = converted(convertFor(m_request.codec), value);
    std::ranges::copy(bytes, m_data.begin() + index * countOf(bytes));
}

int SoundBuffer::word(const Parameter& parameter) const
{
    if (parameter.bufferConvert == Convert::None)
        return valueAt(parameter.bufferAt - 1);
    Bytes parts(widthOf(parameter.bufferConvert));
    for (int index = 0; index < countOf(parts); ++index)
        parts[index] = low7(valueAt(parameter.bufferAt - 1 + index));
    return valueOf(parameter.bufferConvert, std::move(parts));
}

void SoundBuffer::setWord(const Parameter& parameter, int word)
{
    if (parameter.bufferConvert == Convert::None)
        return setValueAt(parameter.bufferAt - 1, word);
    int index = parameter.bufferAt - 1;
    for (const Byte part : converted(parameter.bufferConvert, word))
        setValueAt(index++, part);
}

int SoundBuffer::read(const Parameter& parameter) const
{
    return BufferStorage(parameter, m_request.codec).midiValueIn(word(parameter));
}

void SoundBuffer::write(const Parameter& parameter, int midiValue)
{
    setWord(parameter, BufferStorage(parameter, m_request.codec).withMidiValue(word(parameter), midiValue));
}

Byte SoundBuffer::checksumUnder(ByteView header) const
{
    // checksum-from counts in the message that goes back. The reply's header may be of another length,
    // so there the same distance from the data holds.
    const int counted = m_request.sendHeader.empty() ? m_request.headerLength() : m_request.sendHeader.size();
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

midi::Message SoundBuffer::reply() const
{
    midi::Message reply = m_header;
    append(reply, m_data);
    if (m_request.checksum != Checksum::None || m_unknownChecksum)
        reply.push_back(m_unknownChecksum.value_or(checksumUnder(m_header)));
    reply.push_back(sysExEnd);
    return reply;
}

midi::Message SoundBuffer::message() const
{
    midi::Message message = m_request.sendHeader.fixedBytes();
    if (message.empty())
        return message;
    append(message, m_data);
    if (m_request.checksum != Checksum::None)
        message.push_back(checksumUnder(m_request.sendHeader.fixedBytes()));
    message.push_back(sysExEnd);
    return message;
}

} // namespace midihorst
