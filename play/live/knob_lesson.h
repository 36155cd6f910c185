#pragma once

#include "play/live/mapping.h"

namespace midihorst {

/// Turns what a knob box sends into assignments.
class KnobLesson {
public:
    /// For a row: its knobs become the first, second ... of the group in focus, in the order of turning.
    KnobLesson() = default;
    /// For one control. A switch takes the first button that is pressed.
    KnobLesson(const Device& device, Place place);

    /// The assignment that this message completes, if any.
    std::optional<Assignment> hear(const midi::Message& message);
    /// What the next knob is for.
    [[nodiscard]] const KnobTarget& target() const { return m_target; }
    [[nodiscard]] bool wantsButton() const { return m_wantsButton; }
    [[nodiscard]] bool isOver() const;

private:
    KnobTarget m_target = GroupKnob{};
    bool m_wantsButton = false;
    std::vector<midi::Message> m_heard;
    std::vector<KnobSource> m_learnt;
};

} // namespace midihorst
