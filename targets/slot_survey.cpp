#include "targets/slot_survey.h"

#include "base/text.h"

#include <QLocale>

namespace midihorst {

QString SlotState::detail() const
{
    switch (certainty) {
    case Certainty::Unknown:
        return Text::tr("unknown, may be in use");
    case Certainty::Empty:
        return Text::tr("empty");
    case Certainty::Elsewhere:
        return Text::tr("written from elsewhere");
    case Certainty::Unconfirmed:
        return Text::tr("unconfirmed");
    case Certainty::Incomplete:
        return Text::tr("half written: send it again");
    case Certainty::Confirmed:
        break;
    }
    return Text::tr("since %1").arg(QLocale().toString(since.toLocalTime(), QLocale::ShortFormat));
}

SlotState SlotSurvey::stateOf(Slot slot) const
{
    const auto state = states.find(slot);
    return state == states.end() ? SlotState{} : state->second;
}

std::optional<Slot> SlotSurvey::slotHolding(const QString& name) const
{
    std::optional<Slot> latest;
    for (const auto& [slot, state] : states) {
        if (!name.isEmpty() && state.name == name && (!latest || state.since > states.at(*latest).since))
            latest = slot;
    }
    return latest;
}

} // namespace midihorst
