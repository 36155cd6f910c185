#include "emulator/playable.h"

#include "midify/slot_reader.h"

#include <map>
#include <set>

namespace midihorst {
namespace {

void switchOff(Parameter& parameter, Omissions& omissions)
{
    Parameter off;
    off.name = parameter.name;
    parameter = off;
    ++omissions.parameters;
}

/// False if there was nothing to remove.
bool removeFaulty(Device& device, const Profile& profile, Omissions& omissions)
{
    // Last first, so that erasing an entry message does not renumber the next.
    std::set<std::pair<Place, int>, std::greater<>> faulty;
    for (const Problem& problem : validate(device, profile.firmware)) {
        if (problem.isError() && (problem.place.parameter >= 0 || problem.dump >= 0))
            faulty.emplace(problem.place, problem.place.parameter >= 0 ? -1 : problem.dump);
    }
    for (const auto& [place, dump] : faulty) {
        if (dump < 0) {
            switchOff(device.parameter(place), omissions);
            continue;
        }
        std::vector<Dump>& dumps = device.entryAt(place).dumps;
        dumps.erase(dumps.begin() + dump);
        ++omissions.entryMessages;
    }
    return !faulty.empty();
}

void removeEntryMessages(MenuEntry& entry, Omissions& omissions)
{
    omissions.entryMessages += countOf(std::exchange(entry.dumps, {}));
}

/// Gives up the labels first, and then messages, from the last module backwards.
void fitDynamicMemory(Device& device, const Profile& profile, Omissions& omissions)
{
    const auto overflows = [&] { return DynamicRecords(device).size() > profile.dynamicSize; };
    if (!overflows())
        return;
    for (int index = 0; index < parametersPerDevice; ++index) {
        if (!std::exchange(device.parameter(Place::ofParameter(index)).labels, {}).isEmpty())
            ++omissions.labelLists;
    }
    for (int index = modulesPerDevice - 1; overflows(); --index) {
        if (index < 0) {
            removeEntryMessages(device.entry, omissions);
            return;
        }
        Module& module = device.module(Place::ofModule(index));
        removeEntryMessages(module.entry, omissions);
        for (Parameter& parameter : module.parameters) {
            if (parameter.type() == Type::SysEx)
                switchOff(parameter, omissions);
        }
    }
}

} // namespace

Omissions makePlayable(Device& device, const Profile& profile)
{
    Omissions omissions;
    removeFaulty(device, profile, omissions);
    fitDynamicMemory(device, profile, omissions);
    // Losing a request can put the parameters that read its buffer in error.
    while (omissions.entryMessages > 0 && removeFaulty(device, profile, omissions)) {
    }
    return omissions;
}

void appendDifferences(const Image& before, const Image& after, std::vector<Page>& changed)
{
    std::map<int, const Page*> old;
    for (const Page& page : before.pages)
        old.emplace(page.address, &page);
    for (const Page& page : after.pages) {
        const auto found = old.extract(page.address);
        if (!found || found.mapped()->data != page.data)
            changed.push_back(page);
    }
    for (const auto& [address, page] : old)
        changed.emplace_back(*page).data.fill(blankByte);
}

} // namespace midihorst
