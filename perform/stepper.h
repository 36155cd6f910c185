#pragma once

#include "perform/set_list.h"

namespace midihorst {

/// The place in a set list. Each move returns what to send, which is nothing if there is no such step.
class Stepper {
public:
    /// Stands before the first step of another list.
    void load(SetList list);
    /// Takes an edited list and keeps the step's number, even while the list is too short for it.
    void replaceList(SetList list) { m_list = std::move(list); }

    [[nodiscard]] const SetList& list() const { return m_list; }
    [[nodiscard]] int count() const { return static_cast<int>(m_list.steps.size()); }
    /// Counted from 0. Empty before the first step.
    [[nodiscard]] std::optional<int> current() const;
    /// The step that next() goes to.
    [[nodiscard]] std::optional<int> upcoming() const;
    [[nodiscard]] Voices voices() const;
    /// The last bookmark up to the current step.
    [[nodiscard]] QString bookmark() const;
    /// Whether a channel lacks its voice, after an edit or forgetSent().
    [[nodiscard]] bool hasUnsentVoices() const { return !missing().empty(); }

    /// The step's changes, and whatever else a channel lacks.
    midi::Burst next();
    // These send every channel that has a voice by then.
    midi::Burst previous();
    midi::Burst jumpTo(int step);
    midi::Burst resend();

    /// For when the messages may not have arrived.
    void forgetSent() { m_sent.clear(); }

private:
    [[nodiscard]] Voices missing() const;
    midi::Burst send(const Voices& voices);

    SetList m_list;
    std::optional<int> m_step;
    Voices m_sent;
};

} // namespace midihorst
