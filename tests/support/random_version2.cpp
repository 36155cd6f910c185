#include "tests/support/random_version2.h"

#include "model/rules.h"
#include "model/scaling.h"
#include "model/validator.h"
#include "tests/support/dice.h"
#include "tests/support/random_device.h"

namespace midihorst::test {
namespace {

constexpr int widestValue = 4;

void rollList(Dice& dice, Parameter& parameter)
{
    const int step = dice.among(std::array{1, 2, 16, -1, 43});
    const int first = dice.among(std::array{0, 1, 32, 64});
    for (int index = 0, count = parameter.isSwitch() ? 2 : dice.between(1, 5); index < count; ++index) {
        parameter.choices << (dice.oneIn(8) ? dice.below(128) : first + index * step);
        parameter.labels << dice.text(1, dice.oneIn(4) ? 14 : labelLength);
    }
}

void rollMapping(Dice& dice, Parameter& parameter)
{
    parameter.labels.clear();
    parameter.scale = 1;
    parameter.min = dice.among(std::array{0, 0, 1, -1, -7, -64, -100, 200});
    parameter.max = parameter.min + dice.among(std::array{0, 1, 1, 3, 7, 9, 14, 99, 127, 200});
    if (dice.oneIn(5))
        return rollList(dice, parameter);
    if (dice.oneIn(2))
        parameter.step = dice.among(std::array{1, 2, 3, 12, 16, 128, -1, -4});
    if (dice.oneIn(3)) {
        parameter.sign = dice.oneIn(4) ? Sign::Magnitude : Sign::TwosComplement;
        if (dice.oneIn(2))
            parameter.width = dice.among(std::array{4, 7, 8, 14});
    } else if (dice.oneIn(2)) {
        parameter.zero = dice.among(std::array{-parameter.min, -1, 0, 7, 64, 100, 8192});
    }
}

void rollAddressedSysEx(Dice& dice, SysEx& sysEx)
{
    const int length = dice.oneIn(8) ? dice.between(16, maxMessageLength) : dice.between(10, 15);
    sysEx = {.bytes = dice.message(length - 2), .convert = dice.among(allConverts)};
    sysEx.bytes.set(2, 0x10, dice.oneIn(2) ? Placeholder::Channel : Placeholder::DeviceId);
    sysEx.valueAt = dice.between(4, length - 1 - widestValue);
    if (dice.oneIn(2)) {
        sysEx.checksum =
            dice.among(std::array{Checksum::Sum, Checksum::NegatedSum, Checksum::Xor, Checksum::SumFromA5});
        sysEx.checksumAt = length - 1;
        sysEx.checksumFrom = dice.between(2, length - 2);
    }
}

BitField rollField(Dice& dice)
{
    const int low = dice.oneIn(2) ? 0 : dice.below(7);
    return {low, low + dice.among(std::array{0, 1, 3, 6})};
}

Parameter rollVersion2Parameter(std::mt19937& rng, const Parameter& neighbour)
{
    Dice dice(rng);
    for (;;) {
        Parameter parameter = randomParameter(rng);
        if (parameter.isOff())
            return parameter;
        if (!parameter.isRelative() && dice.oneIn(3))
            parameter.message = SysEx{};
        if (auto* sysEx = std::get_if<SysEx>(&parameter.message))
            rollAddressedSysEx(dice, *sysEx);
        if (!dice.oneIn(4))
            rollMapping(dice, parameter);
        if (dice.oneIn(3))
            parameter.field = rollField(dice);
        if (parameter.field && neighbour.field && dice.oneIn(2)) {
            parameter.message = neighbour.message;
            parameter.channel = neighbour.channel;
        }
        if (dice.oneIn(4))
            parameter.start = dice.oneIn(2) ? rangeOf(parameter).min : rangeOf(parameter).max;
        if (dice.oneIn(8))
            parameter.name = dice.text(11, 30);
        if (!hasErrors(validate(parameter)))
            return parameter;
    }
}

Dump rollRequest(Dice& dice, Byte id)
{
    Dump dump{.codec = dice.among(allCodecs), .length = 400, .checksum = dice.among(allChecksums)};
    dump.name = QString("buffer %1").arg(id);
    dump.channel = dice.between(1, channelCount);
    if (!dice.oneIn(6)) {
        dump.message = {0xF0, 0x7D, 0, id, 0xF7};
        dump.message.set(2, 0x20, Placeholder::Channel);
    }
    dump.match = {0xF0, 0x7D, 0, id};
    dump.match.set(2, 0, Placeholder::DeviceId);
    dump.sendHeader = dump.match;
    return dump;
}

void placeInSomeBuffer(Dice& dice, Parameter& parameter, const QStringList& buffers, int at)
{
    parameter.bufferAt = 0;
    if (parameter.isOff() || buffers.isEmpty() || (parameter.type() != Type::EditBuffer && dice.oneIn(3)))
        return;
    parameter.bufferAt = at;
    parameter.buffer = dice.among(buffers);
    if (dice.oneIn(4))
        parameter.bufferConvert = dice.among(allBufferConverts);
    if (dice.oneIn(8))
        parameter.bufferField = rollField(dice);
}

/// A buffer's values may be too narrow for a parameter.
void takeOutOfNarrowBuffers(Device& device)
{
    for (const Problem& problem : validate(device)) {
        if (!problem.isError())
            continue;
        Parameter& parameter = device.parameter(problem.place);
        parameter.bufferAt = 0;
        if (parameter.type() == Type::EditBuffer)
            parameter = {};
    }
}

} // namespace

Device randomVersion2Device(std::mt19937& rng)
{
    Dice dice(rng);
    Device device{.entry = {.name1 = dice.text(1, 14)}, .deviceId = dice.between(1, 127)};
    device.gap = dice.oneIn(4) ? dice.between(1, 100) : 0;
    Byte requests = 0;
    QStringList shared;
    for (int left = dice.below(3); left > 0; --left)
        shared << device.entry.dumps.emplace_back(rollRequest(dice, ++requests)).name;

    int at = 1;
    for (int left = dice.between(1, 3); left > 0; --left) {
        Module& module = device.module(Place::ofModule(dice.between(0, modulesPerDevice - 1)));
        module.entry = {.name1 = dice.text(1, 14)};
        QStringList buffers = shared;
        if (dice.oneIn(4))
            module.entry.dumps.push_back({.kind = DumpKind::Message, .message = dice.message(3)});
        if (dice.oneIn(3))
            buffers << module.entry.dumps.emplace_back(rollRequest(dice, ++requests)).name;
        Parameter neighbour;
        for (Parameter& parameter : module.parameters) {
            parameter = neighbour = rollVersion2Parameter(rng, neighbour);
            placeInSomeBuffer(dice, parameter, buffers, at);
            at += widestValue;
        }
    }
    takeOutOfNarrowBuffers(device);
    return device;
}

} // namespace midihorst::test
