#include "play/live/knob_lesson.h"

#include <algorithm>

namespace midihorst {

KnobLesson::KnobLesson(const Device& device, Place place)
    : m_target(ControlMark::of(device, place)), m_wantsButton(device.parameter(place).isSwitch())
{
}

bool KnobLesson::isOver() const
{
    return countOf(m_learnt) >= (std::holds_alternative<GroupKnob>(m_target) ? parametersPerModule : 1);
}

std::optional<Assignment> KnobLesson::hear(const midi::Message& message)
{
    constexpr int mostKept = 512;
    const auto isLearnt = [&](const KnobSource& source) {
        return source.kind != KnobSource::Kind::Nrpn && belongsTo(source, message);
    };
    // A hand does not stop at the moment that its knob is recognised.
    if (isOver() || std::ranges::any_of(m_learnt, isLearnt))
        return std::nullopt;
    if (countOf(m_heard) == mostKept)
        m_heard.erase(m_heard.begin(), m_heard.begin() + mostKept / 2);
    m_heard.push_back(message);
    const auto source = m_wantsButton ? recogniseButton(m_heard) : recogniseAnyKnob(m_heard);
    if (!source)
        return std::nullopt;
    m_heard.clear();
    if (std::ranges::any_of(m_learnt, [&](const KnobSource& other) { return overlap(*source, other); }))
        return std::nullopt;
    m_learnt.push_back(*source);
    Assignment assignment{Peer::KnobBox, *source, m_target};
    if (auto* knob = std::get_if<GroupKnob>(&m_target))
        ++knob->index;
    return assignment;
}

} // namespace midihorst
