#include "targets/bcr/hardware.h"

#include <algorithm>
#include <array>

namespace midihorst::bcr {
namespace {

constexpr std::array<Byte, 4> behringer{sysExStart, 0x00, 0x20, 0x32};
constexpr std::size_t frameHead = 7;

} // namespace

QString selectorOf(Seat seat)
{
    constexpr std::array words{"$encoder ", "$fader ", "$button "};
    return words.at(static_cast<std::size_t>(seat.kind)) + QString::number(seat.number);
}

Bytes Frame::bytes() const
{
    Bytes message(behringer.begin(), behringer.end());
    append(message, std::array{device, model, static_cast<Byte>(command)});
    append(message, data);
    message.push_back(sysExEnd);
    return message;
}

std::optional<Frame> frameOf(ByteView message)
{
    if (message.size() <= frameHead || !std::ranges::equal(message.first(behringer.size()), behringer) ||
        message.back() != sysExEnd)
        return std::nullopt;
    const ByteView data = message.subspan(frameHead, message.size() - frameHead - 1);
    return Frame{message[4], message[5], static_cast<Command>(message[6]), {data.begin(), data.end()}};
}

} // namespace midihorst::bcr
