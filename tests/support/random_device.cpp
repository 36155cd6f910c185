#include "tests/support/random_device.h"

#include "model/rules.h"
#include "model/scaling.h"
#include "tests/support/dice.h"

namespace midihorst::test {
namespace {

void rollChoices(Dice& dice, Parameter& parameter)
{
    const TypeRules& rules = rulesFor(parameter.type());
    parameter.channel = dice.between(1, channelCount);
    if (rules.fourteenBits && dice.oneIn(2))
        parameter.bits = Bits::Fourteen;
    if (rules.relativeModes && dice.oneIn(2))
        parameter.mode =
            dice.among(std::array{Mode::TwosComplement, Mode::BinaryOffset, Mode::SignBit, Mode::IncDec});
    parameter.action = defaultAction(parameter.mode);
    if (!parameter.isSwitch()) {
        parameter.accelerate = dice.oneIn(2);
        do {
            parameter.scale = dice.oneIn(2) ? 1 : dice.among(midiBoxScales);
        } while (parameter.isRelative() && parameter.scale > maxStep(parameter.bits));
    } else if (dice.oneIn(2)) {
        parameter.action = parameter.isRelative() ? Action::Down : Action::Toggle;
    }
    if (parameter.type() == Type::EditBuffer || dice.oneIn(6))
        parameter.bufferAt = dice.between(1, maxBufferAt);
}

void rollRange(Dice& dice, Parameter& parameter)
{
    const int count = valueCountOf(parameter.bits);
    const int steps = count / std::max(parameter.scale, 1);
    parameter.max = count - 1;
    if (auto* note = std::get_if<Note>(&parameter.message)) {
        note->velocity = dice.between(1, 127);
    } else if (auto* bend = std::get_if<PitchBend>(&parameter.message)) {
        bend->range = dice.between(1, steps - 1);
    } else {
        // A short range can carry labels, and a relative switch's step must fit one message.
        const bool isStep = parameter.isSwitch() && parameter.isRelative();
        const int span = dice.oneIn(3) ? std::min(steps, 8) : isStep ? steps / 2 : steps;
        const bool bipolar = dice.oneIn(3);
        parameter.min = bipolar ? dice.between(-span / 2, -1) : dice.between(0, span - 2);
        parameter.max = bipolar ? dice.between(0, span / 2 - 1) : dice.between(parameter.min + 1, span - 1);
        if (parameter.isSwitch() && !bipolar && dice.oneIn(3))
            std::swap(parameter.min, parameter.max);
    }
}

SysEx rollSysEx(Dice& dice, Bits bits)
{
    constexpr std::array wide{Convert::None, Convert::TwoBytesHighFirst, Convert::TwoBytesLowFirst,
                              Convert::SignedTwoBytesLowFirst, Convert::FourNibblesHighFirst};
    SysEx sysEx{.convert = bits == Bits::Fourteen ? dice.among(wide) : dice.among(midiBoxConverts)};
    const int width = widthOf(sysEx.convert);
    sysEx.bytes = dice.message(dice.between(width + 2, midiBoxSysExLength - 2));
    int lastFree = countOf(sysEx.bytes) - 1;
    if (dice.oneIn(2)) {
        sysEx.checksum = dice.among(std::array{Checksum::Sum, Checksum::NegatedSum, Checksum::Xor});
        sysEx.checksumAt = lastFree--;
        sysEx.checksumFrom = dice.between(2, lastFree);
    }
    if (width > 0)
        sysEx.valueAt = dice.between(2, lastFree - width + 1);
    return sysEx;
}

void rollMessage(Dice& dice, Parameter& parameter)
{
    setNumber(parameter, dice.between(0, maxNumberOf(parameter)));
    if (parameter.type() == Type::Program)
        parameter.message = Program{dice.maybeByte(), dice.maybeByte()};
    else if (parameter.type() == Type::Aftertouch)
        parameter.message = Aftertouch{dice.maybeByte()};
    else if (parameter.type() == Type::SysEx)
        parameter.message = rollSysEx(dice, parameter.bits);
}

void rollLabels(Dice& dice, Parameter& parameter)
{
    const int count = labelCountOf(parameter);
    if (count > 8 || dice.oneIn(2))
        return;
    // The last is never blank: blank ones at the end equal missing ones.
    for (int left = dice.between(1, count); left > 0; --left)
        parameter.labels << dice.text(left == 1 ? 1 : 0, labelLength);
}

MenuEntry rollEntry(std::mt19937& rng)
{
    Dice dice(rng);
    MenuEntry entry{.name1 = dice.text(1, nameLength), .name2 = dice.text(0, nameLength)};
    for (int left = dice.oneIn(2) ? dice.between(1, 3) : 0; left > 0; --left)
        entry.dumps.push_back(randomDump(rng));
    return entry;
}

/// A parameter that the edit buffer, if there is one, can serve.
Parameter rollParameterFor(std::mt19937& rng, const Dump* request)
{
    while (true) {
        Parameter parameter = randomParameter(rng);
        if (!request || parameter.bufferAt == 0)
            return parameter;
        parameter.bufferAt = (parameter.bufferAt - 1) % request->valueCount() + 1;
        const bool fits = parameter.bits == Bits::Seven || request->codec == Codec::Pairs;
        if (fits && (parameter.type() != Type::EditBuffer || !request->sendHeader.empty()))
            return parameter;
    }
}

} // namespace

Parameter randomParameter(std::mt19937& rng)
{
    Dice dice(rng);
    const TypeRules rules = dice.among(typeRules);
    Parameter parameter{.name = dice.text(0, nameLength), .message = defaultMessage(rules.type)};
    parameter.control = rules.pushSwitch && dice.oneIn(3) ? Control::Switch : rules.defaultControl();
    if (parameter.isOff())
        return parameter;
    rollChoices(dice, parameter);
    rollMessage(dice, parameter);
    rollRange(dice, parameter);
    rollLabels(dice, parameter);
    return parameter;
}

Dump randomDump(std::mt19937& rng)
{
    Dice dice(rng);
    Dump dump{.message = dice.message(dice.between(1, 20)), .timeout = dice.between(0, maxDumpTimeout)};
    if (dice.oneIn(3)) {
        dump.kind = DumpKind::Message;
        return dump;
    }
    dump.codec = dice.among(midiBoxCodecs);
    dump.replyHeader = dice.between(1, 127);
    dump.length = dump.codec == Codec::Plain ? dice.between(1, 16383) : 2 * dice.between(1, 8191);
    if (!dice.oneIn(4))
        dump.sendHeader = dice.header(dice.between(1, 10));
    dump.checksum = dice.among(midiBoxChecksums);
    if (dump.checksum != Checksum::None)
        dump.checksumFrom = dice.between(0, std::min(dump.length + 1, 127));
    return dump;
}

Device randomDevice(std::mt19937& rng)
{
    Dice dice(rng);
    Device device{.entry = rollEntry(rng)};
    for (int left = dice.between(1, 12); left > 0; --left) {
        Module& module = device.module(Place::ofModule(dice.between(0, modulesPerDevice - 1)));
        module.entry = rollEntry(rng);
        const Dump* own = module.entry.lastRequest();
        for (Parameter& parameter : module.parameters)
            parameter =
                dice.oneIn(5) ? Parameter{} : rollParameterFor(rng, own ? own : device.entry.lastRequest());
    }
    return device;
}

} // namespace midihorst::test
