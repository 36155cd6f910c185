#include "model/channel_change.h"

#include "base/text.h"
#include "model/rules.h"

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

using NamesByChannelByte = std::map<std::optional<ChannelByte>, QStringList>;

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
    for (const Place place : placesInScope(scope)) {
        if (const Parameter& parameter = device.parameter(place); rulesFor(parameter.type()).channel)
            ++counts[parameter.channel];
    }
    return counts;
}

int moveToChannel(Device& device, int to, std::optional<int> from, const ChannelScope& scope)
{
    int moved = 0;
    for (const Place place : placesInScope(scope)) {
        Parameter& parameter = device.parameter(place);
        if (rulesFor(parameter.type()).channel && parameter.channel != to &&
            (!from || parameter.channel == *from)) {
            parameter.channel = to;
            ++moved;
        }
    }
    return moved;
}

QStringList keptChannelRemarks(const Device& device, const ChannelScope& scope)
{
    NamesByChannelByte parameters;
    for (const Place place : placesInScope(scope)) {
        const Parameter& parameter = device.parameter(place);
        if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
            parameters[channelByteOf(sysEx->bytes.fixedBytes())]
                << (parameter.name.isEmpty() ? describe(device, place) : parameter.name);
        }
    }
    NamesByChannelByte entries;
    for (int module = -1; !scope && module < modulesPerDevice; ++module) {
        const Place place = module < 0 ? Place{} : Place::ofModule(module);
        for (const Dump& dump : device.entryAt(place).dumps)
            entries[channelByteOf(dump.message.fixedBytes())]
                << (module < 0 ? Text::tr("Device") : describe(device, place));
    }
    return remarksOnKept(parameters, Text::tr("SysEx parameters that do not change (%1): %2.")) +
           remarksOnKept(entries, Text::tr("Entry messages and dump headers that do not change (%1): %2."));
}

} // namespace midihorst
