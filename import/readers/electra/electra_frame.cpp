#include "import/readers/electra/electra_frame.h"

#include <algorithm>
#include <array>

namespace midihorst::electra {
namespace {

constexpr std::array<Byte, 4> frameStart{sysExStart, 0x00, 0x21, 0x45};
constexpr std::size_t frameHeaderLength = frameStart.size() + 2;

} // namespace

std::optional<Frame> frameOf(ByteView message)
{
    if (message.size() <= frameHeaderLength ||
        !std::ranges::equal(message.first(frameStart.size()), frameStart))
        return std::nullopt;
    const bool isWhole = message.back() == sysExEnd;
    return Frame{
        static_cast<Command>(message[4] << 8 | message[5]),
        asChars(message.first(message.size() - (isWhole ? 1 : 0)).subspan(frameHeaderLength)).toByteArray(),
        isWhole};
}

Bytes toBytes(const Frame& frame)
{
    const int command = static_cast<int>(frame.command);
    Bytes bytes(frameStart.begin(), frameStart.end());
    bytes.push_back(low7(command >> 8));
    bytes.push_back(low7(command));
    append(bytes, asBytes(frame.payload));
    bytes.push_back(sysExEnd);
    return bytes;
}

std::optional<Frame> presetFrameIn(const QByteArray& file)
{
    if (!file.startsWith(static_cast<char>(sysExStart)))
        return std::nullopt;
    const Bytes empty = toBytes({Command::Preset});
    const qsizetype start = file.indexOf(asChars(ByteView(empty).first(frameHeaderLength)));
    if (start < 0)
        return std::nullopt;
    const qsizetype end = file.indexOf(static_cast<char>(sysExEnd), start);
    return frameOf(asBytes(QByteArrayView(file).sliced(start, (end < 0 ? file.size() : end + 1) - start)));
}

} // namespace midihorst::electra
