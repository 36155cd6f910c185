#include "play/live/mapping.h"

#include "play/live/template_key.h"

#include <algorithm>
#include <set>

namespace midihorst {
namespace {

/// 0 for another control.
int likenessOf(const ControlMark& wanted, const ControlMark& found)
{
    const bool place = wanted.place == found.place;
    const bool group = wanted.group == found.group;
    const bool name = wanted.name == found.name;
    const bool address = wanted.address == found.address;
    // The parts of a multitimbral synth differ in nothing but the channel and the group.
    const bool sendsSame = address && wanted.channel == found.channel;
    if (!sendsSame && !(name && group) && !(place && group && address))
        return 0;
    // A control whose number is being typed keeps its knob, though it passes a neighbour's number.
    return (sendsSame ? 6 : 0) + (name ? 6 : 0) + (group ? 3 : 0) + (place ? 2 : 0);
}

/// Those that DAWs and keyboards do not send by themselves, and that no standard pairs with another.
std::vector<int> controllersForDaw()
{
    std::vector<int> numbers;
    for (const auto& [first, last] :
         {std::pair(14, 31), {102, 119}, {70, 90}, {92, 92}, {94, 95}, {12, 13}, {3, 3}, {9, 9}}) {
        for (int number = first; number <= last; ++number)
            numbers.push_back(number);
    }
    return numbers;
}

} // namespace

ControlMark ControlMark::of(const Device& device, Place place)
{
    const Parameter& parameter = device.parameter(place);
    return {place, device.module(place).entry.name(), fullName(parameter), addressOf(parameter),
            parameter.channel};
}

void relocate(std::span<ControlMark* const> marks, const Device& device)
{
    std::vector<ControlMark> controls;
    for (ControlMark* mark : marks) {
        mark->isLost = false;
        if (*mark == ControlMark::of(device, mark->place))
            continue;
        for (int index = controls.empty() ? 0 : parametersPerDevice; index < parametersPerDevice; ++index) {
            if (const Place place = Place::ofParameter(index); !device.parameter(place).isOff())
                controls.push_back(ControlMark::of(device, place));
        }
        const auto likeness = [mark](const ControlMark& control) { return likenessOf(*mark, control); };
        if (const auto best = std::ranges::max_element(controls, {}, likeness);
            best != controls.end() && likeness(*best) > 0)
            *mark = *best;
        else
            mark->isLost = true;
    }
}

std::optional<Place> Assignment::placeIn(const Device& device, Place focus) const
{
    if (const auto* mark = std::get_if<ControlMark>(&target))
        return mark->isLost || device.parameter(mark->place).isOff() ? std::nullopt
                                                                     : std::optional(mark->place);
    int left = std::get<GroupKnob>(target).index;
    for (int index = 0; focus.module >= 0 && index < parametersPerModule; ++index) {
        if (!device.parameter(focus.with(index)).isOff() && left-- == 0)
            return focus.with(index);
    }
    return std::nullopt;
}

bool Assignment::isFixedTo(Place place) const
{
    const auto* mark = std::get_if<ControlMark>(&target);
    return mark && !mark->isLost && mark->place == place;
}

void Mapping::assign(const Assignment& assignment)
{
    std::erase_if(assignments, [&](const Assignment& other) {
        return other.peer == assignment.peer &&
               (overlap(other.source, assignment.source) || other.target == assignment.target);
    });
    assignments.push_back(assignment);
}

int Mapping::giveControllers(const Device& device, Place place)
{
    std::vector<KnobSource> taken;
    std::set<Place> served;
    for (const Assignment& assignment : assignments) {
        if (assignment.peer != Peer::Daw)
            continue;
        taken.push_back(assignment.source);
        if (const auto played = assignment.placeIn(device, {}))
            served.insert(*played);
    }
    const std::vector<int> numbers = controllersForDaw();
    int next = 0;
    const auto nextFree = [&]() -> std::optional<KnobSource> {
        for (; next < channelCount * countOf(numbers); ++next) {
            const KnobSource source{.channel = next / countOf(numbers) + 1,
                                    .number = numbers[next % countOf(numbers)]};
            if (std::ranges::none_of(taken,
                                     [&](const KnobSource& other) { return overlap(source, other); })) {
                ++next;
                return source;
            }
        }
        return std::nullopt;
    };
    int leftOut = 0;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place control = Place::ofParameter(index);
        const bool isWithin = (place.bank < 0 || place.bank == control.bank) &&
                              (place.module < 0 || place.module == control.module) &&
                              (place.parameter < 0 || place.parameter == control.parameter);
        if (!isWithin || device.parameter(control).isOff() || served.contains(control))
            continue;
        if (const auto source = nextFree())
            assignments.push_back({Peer::Daw, *source, ControlMark::of(device, control)});
        else
            ++leftOut;
    }
    return leftOut;
}

void Mapping::relocate(const Device& device)
{
    std::vector<ControlMark*> marks;
    for (Assignment& assignment : assignments) {
        if (auto* mark = std::get_if<ControlMark>(&assignment.target))
            marks.push_back(mark);
    }
    midihorst::relocate(marks, device);
}

} // namespace midihorst
