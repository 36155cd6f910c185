#include "targets/midibox/survey.h"

#include "midify/slot_reader.h"

namespace midihorst::midibox {
namespace {

using enum SlotState::Certainty;

std::map<Slot, SlotState> statesInLedger(const KnownContents& contents, const Profile& profile)
{
    // One-way leaves no page acknowledged; a transfer that was broken off leaves some.
    std::set<Slot> begun;
    for (const auto& [address, content] : contents.pages) {
        if (const auto slot = slotOfPage(address, profile))
            begun.insert(*slot);
    }
    std::map<Slot, SlotState> states;
    for (const auto& [slot, record] : contents.slots) {
        const auto doubt = begun.contains(slot) ? Incomplete : Unconfirmed;
        states[slot] = {record.confirmed ? Confirmed : doubt, record.name, record.since};
    }
    return states;
}

void addFromMemory(std::map<Slot, SlotState>& states, ByteView memory, const Profile& profile)
{
    for (Slot slot; slot.index < slotCount; ++slot.index) {
        SlotState& state = states[slot];
        if (state.certainty == Confirmed)
            continue;
        const SlotReader reader(memory, slot, profile);
        if (reader.isBlank()) {
            if (state.certainty != Incomplete)
                state = {Empty};
        } else if (const auto entry = reader.entry(); entry && state.certainty == Unknown) {
            state = {Elsewhere, entry->name()};
        }
    }
}

Milliseconds timePerBlock(const Timing& timing)
{
    // The block, its writing and its reply, on a MIDI cable.
    constexpr Milliseconds roundTrip(36);
    return (timing.oneWay ? timing.oneWayWait : roundTrip) + timing.pause;
}

} // namespace

SlotSurvey surveySlots(const Unit& unit, const Route& route)
{
    auto contents = knownContentsOf(unit, route);
    if (!contents)
        return {.failure = contents.error().text()};
    SlotSurvey survey{statesInLedger(*contents, unit.profile)};
    if (unit.memory)
        addFromMemory(survey.states, unit.memory->bytes(), unit.profile);
    else
        survey.timePerBlock = timePerBlock(route.timing);
    survey.countBlocks = [known = std::make_shared<KnownContents>(std::move(*contents)),
                          profile = unit.profile](const Upload& upload) {
        return planUpload(upload, profile, *known).map([](const TransferPlan& plan) {
            return plan.blocks();
        });
    };
    return survey;
}

} // namespace midihorst::midibox
