#include "model/channel_change.h"

#include "base/text.h"
#include "model/addressing.h"

namespace midihorst {
namespace {

struct ChannelByte {
    /// From 1 at F0.
    int position = 0;
    int channel = 0;

    auto operator<=>(const ChannelByte&) const = default;
};

std::optional<ChannelByte> channelByteOf(const Bytes& message)
{
    constexpr Byte roland = 0x41;
    constexpr Byte korg = 0x42;
    constexpr Byte yamaha = 0x43;
    if (message.size() < 4)
        return {};
    const int kind = message[2] >> 4;
    if ((message[1] == yamaha && kind <= 3) || (message[1] == korg && kind == 3))
        return ChannelByte{3, (message[2] & 0x0F) + 1};
    // Before Roland had device IDs, an operation code came first and the channel after it.
    if (message[1] == roland && kind == 3 && message[3] < channelCount)
        return ChannelByte{4, message[3] + 1};
    return {};
}

std::vector<Place> placesInScope(const ChannelScope& scope)
{
    if (scope)
        return {scope->begin(), scope->end()};
    std::vector<Place> places;
    places.reserve(parametersPerDevice);
    for (int index = 0; index < parametersPerDevice; ++index)
        places.push_back(Place::ofParameter(index));
    return places;
}

/// The device and its modules, if the scope takes in their entry messages.
std::vector<Place> entriesInScope(const ChannelScope& scope)
{
    std::vector<Place> owners;
    for (int module = -1; !scope && module < modulesPerDevice; ++module)
        owners.push_back(module < 0 ? Place{} : Place::ofModule(module));
    return owners;
}

/// Calls `visit` with the `channel` of all that uses one.
template <typename SomeDevice, typename Visit>
void forEachChannel(SomeDevice& device, const ChannelScope& scope, Visit visit)
{
    for (const Place place : placesInScope(scope)) {
        if (usesChannel(device.parameter(place)))
            visit(device.parameter(place).channel);
    }
    for (const Place owner : entriesInScope(scope)) {
        for (auto& dump : device.entryAt(owner).dumps) {
            if (usesChannel(dump))
                visit(dump.channel);
        }
    }
}

using NamesByChannelByte = std::map<std::optional<ChannelByte>, QStringList>;

/// Notes the name if its messages, which belong together, have a fixed channel or may have one.
void noteIfFixed(NamesByChannelByte& groups, std::initializer_list<const BytePattern*> messages,
                 const QString& name)
{
    bool isAddressed = false;
    for (const BytePattern* message : messages) {
        if (message->has(Placeholder::Channel) || message->has(Placeholder::DeviceId)) {
            isAddressed = true;
        } else if (const auto byte = channelByteOf(message->fixedBytes());
                   byte && message->placeholderAt(byte->position - 1) == Placeholder::None) {
            groups[byte] << name;
            return;
        }
    }
    if (!isAddressed)
        groups[std::nullopt] << name;
}

bool hasOnlyDeviceId(const BytePattern& message)
{
    return message.has(Placeholder::DeviceId) && !message.has(Placeholder::Channel);
}

/// `opening` takes the count and the names.
QStringList remarksOnKept(const NamesByChannelByte& groups, const QString& opening)
{
    constexpr int named = 3;
    QStringList remarks;
    for (const auto& [byte, names] : groups) {
        QStringList distinct = names;
        distinct.removeDuplicates();
        QString list = distinct.mid(0, named).join(", ");
        if (distinct.size() > named)
            list = Text::tr("%1 and %2 more").arg(list, QString::number(distinct.size() - named));
        const QString where = byte
                                  ? Text::tr("They keep channel %1, which is set in byte %2 of the message.")
                                        .arg(byte->channel)
                                        .arg(byte->position)
                                  : Text::tr("If the message holds a channel or device ID, change it there.");
        remarks << opening.arg(QString::number(names.size()), list) + ' ' + where;
    }
    return remarks;
}

} // namespace

std::map<int, int> channelsInUse(const Device& device, const ChannelScope& scope)
{
    std::map<int, int> counts;
    forEachChannel(device, scope, [&](int channel) { ++counts[channel]; });
    return counts;
}

int moveToChannel(Device& device, int to, std::optional<int> from, const ChannelScope& scope)
{
    int moved = 0;
    forEachChannel(device, scope, [&](int& channel) {
        if (channel != to && channel == from.value_or(channel)) {
            channel = to;
            ++moved;
        }
    });
    return moved;
}

QStringList keptChannelRemarks(const Device& device, const ChannelScope& scope)
{
    bool usesDeviceId = false;
    NamesByChannelByte parameters;
    for (const Place place : placesInScope(scope)) {
        const Parameter& parameter = device.parameter(place);
        if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
            noteIfFixed(parameters, {&sysEx->bytes},
                        parameter.name.isEmpty() ? describe(device, place) : parameter.name);
            usesDeviceId = usesDeviceId || hasOnlyDeviceId(sysEx->bytes);
        }
    }
    NamesByChannelByte entries;
    for (const Place owner : entriesInScope(scope)) {
        for (const Dump& dump : device.entryAt(owner).dumps) {
            noteIfFixed(entries, {&dump.message, &dump.sendHeader, &dump.match},
                        owner.module < 0 ? Text::tr("Device") : describe(device, owner));
            usesDeviceId = usesDeviceId || hasOnlyDeviceId(dump.message) || hasOnlyDeviceId(dump.match);
        }
    }
    QStringList remarks =
        remarksOnKept(parameters, Text::tr("SysEx parameters that do not change (%1): %2.")) +
        remarksOnKept(entries, Text::tr("Entry messages and dump headers that do not change (%1): %2."));
    if (usesDeviceId)
        remarks << Text::tr("Messages with dd go by the device ID, which stays %1.").arg(device.deviceId);
    return remarks;
}

} // namespace midihorst
