#include "model/shared_word.h"

#include "model/buffers.h"
#include "model/rules.h"
#include "model/sysex_bytes.h"

namespace midihorst {
namespace {

/// A module's plain entry messages say what its edits mean, such as which oscillator.
std::vector<Bytes> selectingMessagesAt(const Device& device, Place place)
{
    std::vector<Bytes> messages;
    for (const Dump& dump : device.entryAt(place).dumps) {
        if (!dump.isRequest())
            messages.push_back(dump.message.filledIn({dump.channel, device.deviceId}));
    }
    return messages;
}

template <typename Shares>
std::vector<Place> othersSharing(const Device& device, Place own, Shares shares)
{
    std::vector<Place> places;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        if (place != own && !device.parameter(place).isOff() && shares(device.parameter(place), place))
            places.push_back(place);
    }
    return places;
}

} // namespace

bool haveSameWord(const Parameter& one, const Parameter& other, int deviceId)
{
    if (one.type() != other.type())
        return false;
    if (one.type() == Type::EditBuffer)
        return one.bufferAt == other.bufferAt && one.buffer == other.buffer;
    if (one.type() != Type::SysEx)
        return one.message == other.message && one.channel == other.channel;
    const auto patternOf = [deviceId](const Parameter& parameter) {
        return typedPatternOf(std::get<SysEx>(parameter.message)).addressedTo({parameter.channel, deviceId});
    };
    return convertOf(one) == convertOf(other) && patternOf(one) == patternOf(other);
}

std::vector<Place> fieldsSentWith(const Device& device, Place place)
{
    const Parameter& own = device.parameter(place);
    if (own.type() == Type::EditBuffer)
        return fieldsStoredWith(device, place);
    return othersSharing(device, place, [&](const Parameter& other, Place at) {
        return other.field && haveSameWord(own, other, device.deviceId) &&
               selectingMessagesAt(device, at) == selectingMessagesAt(device, place);
    });
}

std::vector<Place> fieldsStoredWith(const Device& device, Place place)
{
    const Parameter& own = device.parameter(place);
    return othersSharing(device, place, [&](const Parameter& other, Place at) {
        return other.storedField() && own.bufferAt > 0 && other.bufferAt == own.bufferAt &&
               requestFor(device, at, other.buffer) == requestFor(device, place, own.buffer);
    });
}

} // namespace midihorst
