#include "midi/traffic_log.h"

#include "base/text.h"

#include <algorithm>

namespace midihorst::midi {
namespace {

MessageKind messageKindOf(ByteView message)
{
    constexpr Byte clock = 0xF8;
    constexpr Byte activeSensing = 0xFE;
    if (message.empty())
        return MessageKind::System;
    switch (statusOf(message)) {
    case Status::NoteOff:
    case Status::NoteOn:
        return MessageKind::Note;
    case Status::ControlChange:
        return MessageKind::Controller;
    case Status::Program:
        return MessageKind::Program;
    case Status::KeyPressure:
    case Status::ChannelPressure:
    case Status::PitchBend:
        return MessageKind::Expression;
    case Status::System:
        break;
    }
    if (message[0] == clock || message[0] == activeSensing)
        return MessageKind::Tick;
    return isSysEx(message) ? MessageKind::SysEx : MessageKind::System;
}

} // namespace

void MessageHistory::add(const std::shared_ptr<const LogRow>& row)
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

bool MessageHistory::stillHolds(const LogRow& row) const
{
    const LogRows& rows = row.kind == MessageKind::Tick ? m_ticks : m_messages;
    return !rows.empty() && rows.front()->serial <= row.serial;
}

LogRows MessageHistory::rows() const
{
    LogRows all;
    std::ranges::merge(m_messages, m_ticks, std::back_inserter(all), {}, &LogRow::serial, &LogRow::serial);
    return all;
}

void TrafficLog::add(const Traffic& traffic)
{
    const std::scoped_lock lock(m_mutex);
    const auto rowOf = [&](MessageKind kind, const QString& meaning, const Message& bytes) {
        const auto channel = kind < MessageKind::SysEx ? std::optional(channelOf(bytes)) : std::nullopt;
        return LogRow{++m_serial,
                      QTime::currentTime(),
                      traffic.direction,
                      traffic.port.stableName,
                      kind,
                      channel,
                      meaning,
                      bytes};
    };
    // Also during a pause, in which an NRPN may be selected.
    Describer& describer = m_describers[{traffic.direction, traffic.port.name}];
    for (const Message& message : traffic.messages)
        keep(rowOf(messageKindOf(message), describer.describe(message), message));
    if (traffic.failure)
        keep(rowOf(MessageKind::Failure, Text::tr("Sending failed: %1").arg(traffic.failure->text()), {}));
}

void TrafficLog::keep(LogRow row)
{
    if (!m_paused)
        m_waiting.add(std::make_shared<const LogRow>(std::move(row)));
}

LogRows TrafficLog::fetch()
{
    std::unique_lock lock(m_mutex);
    const MessageHistory waiting = std::exchange(m_waiting, {});
    lock.unlock();
    return waiting.rows();
}

void TrafficLog::setPaused(bool paused)
{
    const std::scoped_lock lock(m_mutex);
    m_paused = paused;
}

} // namespace midihorst::midi
