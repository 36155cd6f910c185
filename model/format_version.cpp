#include "model/format_version.h"

#include "model/rules.h"

#include <algorithm>

namespace midihorst {
namespace {

bool hasNewSettings(const Parameter& parameter)
{
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    return parameter.start || parameter.hasOwnMapping() || parameter.width || parameter.field ||
           !parameter.buffer.isEmpty() || parameter.bufferConvert != Convert::None || parameter.bufferField ||
           parameter.envelope != EnvelopePart::None || !parameter.shortName.isEmpty() ||
           !shortFormsOfLabels(parameter).isEmpty() || (sysEx && sysEx->bytes.hasPlaceholders());
}

bool hasNewSettings(const Dump& dump)
{
    return dump.message.hasPlaceholders() || dump.sendHeader.hasPlaceholders() || !dump.match.empty() ||
           !dump.name.isEmpty() || dump.channel != 1;
}

bool breaksLiftedLimit(const Parameter& parameter)
{
    if (parameter.isOff())
        return false;
    if (!parameter.isSwitch() && parameter.scale > 0 &&
        std::ranges::find(midiBoxScales, parameter.scale) == midiBoxScales.end())
        return true;
    const int count = valueCountOf(parameter.bits);
    const bool widerThanBits =
        std::max(parameter.min, parameter.max) >= count && (1 << wordBitsOf(parameter)) > count;
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    return widerThanBits ||
           (sysEx && (sysEx->bytes.size() > midiBoxSysExLength || sysEx->convert == Convert::DecimalText ||
                      sysEx->checksum == Checksum::SumFromA5));
}

bool breaksLiftedLimit(const Dump& dump)
{
    return dump.isRequest() && (dump.codec == Codec::SevenInEight || dump.codec == Codec::NibblesHighFirst ||
                                dump.checksum == Checksum::SumFromA5);
}

template <typename Part>
bool needsVersion2(const Part& part)
{
    return hasNewSettings(part) || (!part.heldToVersion1 && breaksLiftedLimit(part));
}

FormatVersion twoIf(bool needed)
{
    return needed ? FormatVersion::Two : FormatVersion::One;
}

} // namespace

FormatVersion versionOf(const Parameter& parameter)
{
    return twoIf(needsVersion2(parameter));
}

FormatVersion versionOf(const Dump& dump)
{
    return twoIf(needsVersion2(dump));
}

FormatVersion versionOf(const Device& device)
{
    bool needed = device.deviceId != 0 || device.gap != 0 ||
                  std::ranges::any_of(device.banks, [](const Bank& bank) { return !bank.name.isEmpty(); }) ||
                  std::ranges::any_of(device.entry.dumps, needsVersion2<Dump>);
    for (int index = 0; !needed && index < modulesPerDevice; ++index) {
        const Module& module = device.module(Place::ofModule(index));
        needed = !module.entry.shortName.isEmpty() ||
                 std::ranges::any_of(module.entry.dumps, needsVersion2<Dump>) ||
                 std::ranges::any_of(module.parameters, needsVersion2<Parameter>);
    }
    return twoIf(needed);
}

FormatVersion versionOf(const Collection& collection)
{
    return twoIf(std::ranges::any_of(
        collection.devices, [](const Device& device) { return versionOf(device) == FormatVersion::Two; }));
}

void holdToVersion1(Parameter& parameter)
{
    parameter.heldToVersion1 = breaksLiftedLimit(parameter);
}

void holdToVersion1(Dump& dump)
{
    dump.heldToVersion1 = breaksLiftedLimit(dump);
}

} // namespace midihorst
