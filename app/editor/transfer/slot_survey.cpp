#include "app/editor/transfer/slot_survey.h"

#include "base/text.h"
#include "emulator/memory.h"
#include "midify/slot_reader.h"

#include <QLocale>

namespace midihorst::editor {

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

std::optional<Slot> SlotSurvey::slotHolding(const QString& name) const
{
    std::optional<Slot> latest;
    for (Slot slot; slot.index < slotCount && !name.isEmpty(); ++slot.index) {
        const SlotState& state = states[slot.index];
        if (state.name == name && (!latest || state.since > states[latest->index].since))
            latest = slot;
    }
    return latest;
}

SlotSurvey surveySlots(const Route& route)
{
    using enum SlotState::Certainty;
    auto holdings = holdingsOf(route);
    if (!holdings)
        return {.trouble = holdings.error().text()};
    SlotSurvey survey{std::make_shared<Holdings>(std::move(*holdings))};

    // One-way leaves no page acknowledged; a transfer that was broken off leaves some.
    Holdings scratch{{}, survey.holdings->slots};
    std::set<Slot> begun;
    for (const auto& [address, content] : survey.holdings->pages) {
        if (const auto slot = scratch.forget(address, route.profile))
            begun.insert(*slot);
    }
    for (const auto& [slot, record] : survey.holdings->slots) {
        const auto doubt = begun.contains(slot) ? Incomplete : Unconfirmed;
        survey.states.at(slot.index) = {record.confirmed ? Confirmed : doubt, record.name, record.since};
    }
    return survey;
}

SlotSurvey surveyVirtualSlots(const Route& route)
{
    using enum SlotState::Certainty;
    SlotSurvey survey = surveySlots(route);
    const auto memory = Memory::open(Memory::defaultPath(), route.profile.memorySize);
    for (Slot slot; memory && survey.holdings && slot.index < slotCount; ++slot.index) {
        SlotState& state = survey.states.at(slot.index);
        if (state.certainty == Confirmed)
            continue;
        const SlotReader reader(memory->bytes(), slot, route.profile);
        if (reader.isBlank()) {
            if (state.certainty != Incomplete)
                state = {Empty};
        } else if (const auto entry = reader.entry(); entry && state.certainty == Unknown) {
            state = {Elsewhere, entry->name()};
        }
    }
    return survey;
}

} // namespace midihorst::editor
