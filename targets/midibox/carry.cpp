#include "targets/midibox/carry.h"

#include "model/addressing.h"
#include "model/format_version.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "play/sharing.h"
#include "targets/midibox/fitting.h"
#include "targets/midibox/requests.h"

namespace midihorst::midibox {
namespace {

/// The fields that share their word with anything but themselves.
std::set<Place> fieldsInSharedWords(const Device& device)
{
    std::set<Place> places;
    const Sharing sharing(device, Front::Screen);
    for (const Sharing::Group& group : sharing.groups()) {
        const auto fieldAt = [&](Place place) { return device.parameter(place).field; };
        if (std::ranges::count(group.members, fieldAt(group.members.front()), fieldAt) ==
            countOf(group.members))
            continue;
        for (const Place place : group.members) {
            const auto field = fieldAt(place);
            if (field && field->count() < wordBitsOf(device.parameter(place)))
                places.insert(place);
        }
    }
    return places;
}

class ParameterCarrier {
public:
    ParameterCarrier(const Device& source, const HeldBuffers& held, int capacity, Carried& carried)
        : m_source(source), m_held(held), m_capacity(capacity), m_carried(carried),
          m_sharedFields(fieldsInSharedWords(source))
    {
    }

    void carry(Place place)
    {
        const Parameter& wanted = m_source.parameter(place);
        Parameter& stored = m_carried.device->parameter(place);
        stored = {.name = wanted.name, .control = wanted.isOff() ? wanted.control : Control::Encoder};
        if (wanted.isOff())
            return;
        auto standIn = choose(place);
        if (!standIn)
            return lose(standIn.error(), place);
        noteDifferences(*standIn, place);
        giveLabels(*standIn, place);
        stored = std::move(standIn->parameter);
        if (!standIn->order.empty())
            m_carried.orders[place] = std::move(standIn->order);
    }

private:
    void lose(LossKind kind, Place place) { m_carried.losses.push_back({kind, place}); }

    [[nodiscard]] std::optional<DumpPlace> requestOf(Place place) const
    {
        const Parameter& wanted = m_source.parameter(place);
        return wanted.bufferAt == 0 ? std::nullopt : requestFor(m_source, place, wanted.buffer);
    }

    /// The closest that sends the same bytes, and if possible stands in the buffer too.
    [[nodiscard]] tl::expected<StandIn, LossKind> choose(Place place) const
    {
        const Parameter& wanted = m_source.parameter(place);
        if (m_sharedFields.contains(place))
            return tl::unexpected(LossKind::SharedWord);
        auto standIns = standInsFor(wanted);
        if (!standIns)
            return tl::unexpected(standIns.error());
        const auto request = requestOf(place);
        if (request && request == m_held.at(place.moduleIndex())) {
            for (StandIn& standIn : *standIns) {
                const auto at = placeInBuffer(standIn, wanted, dumpAt(m_source, *request));
                if (at && sendsTheSame(standIn, wanted)) {
                    standIn.parameter.bufferAt = *at;
                    return std::move(standIn);
                }
            }
        }
        if (wanted.type() == Type::EditBuffer)
            return tl::unexpected(standIns->empty() ? LossKind::UnevenValues : LossKind::BufferNotSent);
        for (StandIn& standIn : *standIns) {
            if (sendsTheSame(standIn, wanted)) {
                standIn.parameter.bufferAt = 0;
                return std::move(standIn);
            }
        }
        return tl::unexpected(LossKind::UnevenValues);
    }

    void giveLabels(StandIn& standIn, Place place)
    {
        const Parameter& wanted = m_source.parameter(place);
        // Labels that could never fit are not even made.
        const bool mayFit = labelCountOf(standIn.parameter) * labelLength < m_capacity;
        standIn.parameter.labels = mayFit ? labelsFor(standIn, wanted) : QStringList();
        if (!mayFit && (!wanted.labels.isEmpty() || (!wanted.isRelative() && !showsTheSame(standIn, wanted))))
            lose(LossKind::NoLabels, place);
    }

    void noteDifferences(const StandIn& standIn, Place place)
    {
        const Parameter& wanted = m_source.parameter(place);
        const bool hasBuffer = requestOf(place).has_value();
        const bool readsBuffer = standIn.parameter.bufferAt > 0;
        if (!standIn.order.empty())
            lose(LossKind::OtherOrder, place);
        if (standIn.parameter.control != wanted.control)
            lose(LossKind::BecomesSwitch, place);
        if (hasBuffer && wanted.type() != Type::EditBuffer && wanted.field && !wanted.bufferField &&
            wanted.field->count() < wordBitsOf(wanted))
            lose(LossKind::OtherBitsCleared, place);
        // An edit buffer parameter never plays from its start.
        if (wanted.type() != Type::EditBuffer && !startsTheSame(standIn, wanted))
            lose(LossKind::OtherStart, place);
        if (wanted.isRelative() && !showsTheSame(standIn, wanted))
            lose(LossKind::OtherNumbers, place);
        if (hasBuffer && !readsBuffer)
            lose(LossKind::NotRead, place);
    }

    const Device& m_source;
    const HeldBuffers& m_held;
    int m_capacity;
    Carried& m_carried;
    std::set<Place> m_sharedFields;
};

/// Switches off the parameters that have an error, and returns the entry messages that have one.
std::set<DumpPlace> setFaultsAside(Device& device)
{
    std::set<DumpPlace> faulty;
    for (const Problem& problem : validate(device)) {
        if (problem.isError() && problem.dump >= 0) {
            faulty.insert({problem.place, problem.dump});
        } else if (problem.isError() && problem.place.parameter >= 0) {
            Parameter& parameter = device.parameter(problem.place);
            parameter = {.name = parameter.name};
        }
    }
    return faulty;
}

/// Puts the template's own short names and labels in the place of the whole ones. Banks have no name here.
void takeShortForms(Device& device)
{
    for (Bank& bank : device.banks)
        bank.name.clear();
    for (int index = 0; index < modulesPerDevice; ++index) {
        Module& module = device.module(Place::ofModule(index));
        if (const QString lines = std::exchange(module.entry.shortName, {}); !lines.isEmpty()) {
            module.entry.name1 = lines.section('|', 0, 0);
            module.entry.name2 = lines.section('|', 1);
        }
        for (Parameter& parameter : module.parameters) {
            if (!parameter.shortName.isEmpty())
                parameter.name = std::exchange(parameter.shortName, {});
            if (const auto shortForms = std::exchange(parameter.shortLabels, {}); !shortForms.isEmpty()) {
                for (QString& label : parameter.labels)
                    label = shortForms.value(label, label);
            }
        }
    }
}

} // namespace

int templatePosition(const ValueOrders& orders, Place place, int storedPosition)
{
    const auto order = orders.find(place);
    return order == orders.end() ? storedPosition : order->second.at(storedPosition);
}

int storedPosition(const ValueOrders& orders, Place place, int templatePosition)
{
    const auto order = orders.find(place);
    return order == orders.end()
               ? templatePosition
               : static_cast<int>(std::ranges::find(order->second, templatePosition) - order->second.begin());
}

Carried carry(const Device& device, const Profile& profile)
{
    Carried carried{std::make_unique<Device>(device)};
    if (versionOf(device) == FormatVersion::One)
        return carried;
    const auto source = std::make_unique<Device>(device);
    const std::set<DumpPlace> faulty = setFaultsAside(*source);
    carried.faultyEntryMessages = countOf(faulty);
    fillInAddress(*source);
    takeShortForms(*source);
    takeShortForms(*carried.device);

    carried.device->deviceId = 0;
    if (std::exchange(carried.device->gap, 0) != 0)
        carried.losses.push_back({LossKind::NoGap});
    const HeldBuffers held = carryEntryMessages(*source, faulty, carried);
    ParameterCarrier carrier(*source, held, profile.dynamicSize, carried);
    for (int index = 0; index < parametersPerDevice; ++index)
        carrier.carry(Place::ofParameter(index));
    fitDisplays(carried);
    fitMemory(carried, *source, profile.dynamicSize);
    return carried;
}

Result<std::unique_ptr<Device>> deviceToStore(const Device& device, const Profile& profile)
{
    if (versionOf(device) != FormatVersion::One) {
        const Problems problems = validate(device);
        if (const auto error = std::ranges::find_if(problems, &Problem::isError); error != problems.end())
            return fail(Notice{error->text, placeOf(device, *error)}.text());
    }
    return carry(device, profile).device;
}

} // namespace midihorst::midibox
