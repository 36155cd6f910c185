#include "perform/stepper.h"

#include <algorithm>

namespace midihorst {

void Stepper::load(SetList list)
{
    m_list = std::move(list);
    m_step.reset();
    forgetSent();
}

std::optional<int> Stepper::current() const
{
    if (!m_step || count() == 0)
        return std::nullopt;
    return std::min(*m_step, count() - 1);
}

std::optional<int> Stepper::upcoming() const
{
    const int step = current().value_or(-1) + 1;
    return step < count() ? std::optional(step) : std::nullopt;
}

Voices Stepper::voices() const
{
    const auto step = current();
    return step ? m_list.voicesAt(*step) : Voices{};
}

QString Stepper::bookmark() const
{
    for (int step = current().value_or(-1); step >= 0; --step) {
        if (const QString& name = m_list.steps.at(step).bookmark; !name.isEmpty())
            return name;
    }
    return {};
}

midi::Burst Stepper::next()
{
    const auto step = upcoming();
    if (!step)
        return {};
    m_step = step;
    Voices due = missing();
    const Voices all = voices();
    for (const auto& [channel, voice] : m_list.steps.at(*step).changes)
        due[channel] = all.at(channel);
    return send(due);
}

midi::Burst Stepper::previous()
{
    return jumpTo(current().value_or(0) - 1);
}

midi::Burst Stepper::jumpTo(int step)
{
    if (step < 0 || step >= count())
        return {};
    m_step = step;
    return send(voices());
}

midi::Burst Stepper::resend()
{
    return jumpTo(current().value_or(-1));
}

Voices Stepper::missing() const
{
    Voices lacking = voices();
    // By the numbers, as a voice that is only renamed sounds the same.
    const auto numbers = [](const Voice& voice) {
        return std::tuple(voice.bank, voice.bankLsb, voice.program);
    };
    std::erase_if(lacking, [&](const auto& entry) {
        const auto sent = m_sent.find(entry.first);
        return sent != m_sent.end() && numbers(sent->second) == numbers(entry.second);
    });
    return lacking;
}

midi::Burst Stepper::send(const Voices& voices)
{
    for (const auto& [channel, voice] : voices)
        m_sent[channel] = voice;
    return voiceMessages(voices);
}

} // namespace midihorst
