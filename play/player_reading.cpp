// Asking for every buffer, and saying what went wrong with it.

#include "base/text.h"
#include "play/player.h"

#include <algorithm>

namespace midihorst {
namespace {

/// "Tone 1: " and the sentence, where the device has a name for the buffer.
QString aboutBuffer(const Device& device, const RequestState& request, const QString& sentence)
{
    const QString name = request.name.isEmpty() && request.owner.module >= 0
                             ? device.entryAt(request.owner).name()
                             : request.name;
    return name.isEmpty() ? sentence : name + ": " + sentence;
}

QString replyTrouble(const RequestState& request)
{
    if (request.status == RequestState::Status::WrongChecksum)
        return Text::tr("The synth's dump is damaged: its checksum is wrong. Nothing was changed.");
    if (request.status == RequestState::Status::WrongLength) {
        return Text::tr("The synth's dump has a length of %1, and should have %2 bytes. Nothing was changed.")
            .arg(request.receivedSize)
            .arg(request.wantedSize);
    }
    return Text::tr("The synth did not answer. Check both cables, the channel, and that it takes SysEx.");
}

} // namespace

bool Player::canRead() const
{
    return std::ranges::any_of(m_sharing.buffers(),
                               [&](DumpPlace place) { return !dumpAt(*m_device, place).message.empty(); });
}

void Player::readAll(Instant now)
{
    if (reading().total > 0)
        return;
    // What the synth has yet to be told belongs in its answer.
    sendBuffers(now);
    std::vector<DumpPlace> buffers = m_sharing.buffers();
    std::ranges::sort(buffers);
    for (const DumpPlace place : buffers) {
        if (const Dump& request = dumpAt(*m_device, place); !request.message.empty())
            m_chain.read(place, request);
    }
    poll(now);
}

QStringList Player::takeNotices()
{
    QStringList notices;
    for (const auto& requests : {takeTimeouts(), takeRefusedDumps()}) {
        for (const RequestState& request : requests)
            notices << aboutBuffer(*m_device, request, replyTrouble(request));
    }
    for (const RequestState& request : std::exchange(m_lateReplies, {})) {
        notices << aboutBuffer(*m_device, request,
                               Text::tr("The synth's dump came too late. Nothing was changed. Read again, or "
                                        "give the request a longer timeout."));
    }
    notices.removeDuplicates();
    return notices;
}

} // namespace midihorst
