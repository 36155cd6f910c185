#include "app/editor/monitor/capture.h"

#include "base/text.h"

#include <algorithm>

namespace midihorst::editor {
namespace {

MessageKind messageKindOf(ByteView message)
{
    constexpr Byte clock = 0xF8;
    constexpr Byte activeSensing = 0xFE;
    if (message.empty())
        return MessageKind::System;
    switch (midi::statusOf(message)) {
    case midi::Status::NoteOff:
    case midi::Status::NoteOn:
        return MessageKind::Note;
    case midi::Status::ControlChange:
        return MessageKind::Controller;
    case midi::Status::Program:
        return MessageKind::Program;
    case midi::Status::KeyPressure:
    case midi::Status::ChannelPressure:
    case midi::Status::PitchBend:
        return MessageKind::Expression;
    case midi::Status::System:
        break;
    }
    if (message[0] == clock || message[0] == activeSensing)
        return MessageKind::Tick;
    return midi::isSysEx(message) ? MessageKind::SysEx : MessageKind::System;
}

} // namespace

void MessageHistory::add(const std::shared_ptr<const CapturedMessage>& row)
{
    if (row->kind == MessageKind::Tick) {
        m_ticks.push_back(row);
        if (m_ticks.size() > maxTicks)
            m_ticks.pop_front();
        return;
    }
    m_messages.push_back(row);
    m_bytes += row->bytes.size();
    while (m_messages.size() > maxMessages || m_bytes > maxBytes) {
        m_bytes -= m_messages.front()->bytes.size();
        m_messages.pop_front();
    }
}

bool MessageHistory::stillHolds(const CapturedMessage& row) const
{
    const CapturedMessages& rows = row.kind == MessageKind::Tick ? m_ticks : m_messages;
    return !rows.empty() && rows.front()->serial <= row.serial;
}

CapturedMessages MessageHistory::rows() const
{
    CapturedMessages all;
    std::ranges::merge(m_messages, m_ticks, std::back_inserter(all), {}, &CapturedMessage::serial,
                       &CapturedMessage::serial);
    return all;
}

void Capture::hear(const midi::Traffic& traffic)
{
    const std::scoped_lock lock(m_mutex);
    const auto rowOf = [&](MessageKind kind, const QString& meaning, const midi::Message& bytes) {
        const auto channel = kind < MessageKind::SysEx ? std::optional(midi::channelOf(bytes)) : std::nullopt;
        return CapturedMessage{++m_serial,
                               QTime::currentTime(),
                               traffic.direction,
                               traffic.port.stableName,
                               kind,
                               channel,
                               meaning,
                               bytes};
    };
    // Also during a pause, in which an NRPN may be selected.
    midi::Describer& describer = m_describers[{traffic.direction, traffic.port.name}];
    for (const midi::Message& message : traffic.messages)
        keep(rowOf(messageKindOf(message), describer.describe(message), message));
    if (traffic.failure)
        keep(rowOf(MessageKind::Failure, Text::tr("Sending failed: %1").arg(traffic.failure->text()), {}));
}

void Capture::keep(CapturedMessage row)
{
    if (!m_paused)
        m_waiting.add(std::make_shared<const CapturedMessage>(std::move(row)));
}

CapturedMessages Capture::fetch()
{
    std::unique_lock lock(m_mutex);
    const MessageHistory waiting = std::exchange(m_waiting, {});
    lock.unlock();
    return waiting.rows();
}

void Capture::setPaused(bool paused)
{
    const std::scoped_lock lock(m_mutex);
    m_paused = paused;
}

} // namespace midihorst::editor
