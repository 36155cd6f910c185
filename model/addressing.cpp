#include "model/addressing.h"

#include "model/rules.h"

namespace midihorst {
namespace {

void fillInDumps(MenuEntry& entry, int deviceId)
{
    for (Dump& dump : entry.dumps) {
        for (BytePattern* pattern : {&dump.message, &dump.sendHeader, &dump.match})
            *pattern = pattern->addressedTo({dump.channel, deviceId});
    }
}

} // namespace

void fillInAddress(Device& device)
{
    fillInDumps(device.entry, device.deviceId);
    for (int index = 0; index < modulesPerDevice; ++index) {
        Module& module = device.module(Place::ofModule(index));
        fillInDumps(module.entry, device.deviceId);
        for (Parameter& parameter : module.parameters) {
            auto* sysEx = std::get_if<SysEx>(&parameter.message);
            if (sysEx && sysEx->bytes.hasPlaceholders()) {
                sysEx->bytes = sysEx->bytes.addressedTo({parameter.channel, device.deviceId});
            }
        }
    }
}

bool usesChannel(const Parameter& parameter)
{
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    return sysEx ? sysEx->bytes.has(Placeholder::Channel) : rulesFor(parameter.type()).channel;
}

bool usesChannel(const Dump& dump)
{
    return dump.message.has(Placeholder::Channel) || dump.sendHeader.has(Placeholder::Channel) ||
           dump.match.has(Placeholder::Channel);
}

} // namespace midihorst
