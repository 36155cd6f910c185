#include "model/device.h"

#include "base/text.h"

#include <algorithm>

namespace midihorst {

int Dump::valueCount() const
{
    if (codec == Codec::SevenInEight)
        return length / 8 * 7 + std::max(length % 8 - 1, 0);
    return codec == Codec::Plain ? length : length / 2;
}

const Dump* MenuEntry::lastRequest() const
{
    const auto found = std::find_if(dumps.rbegin(), dumps.rend(), std::mem_fn(&Dump::isRequest));
    return found == dumps.rend() ? nullptr : &*found;
}

bool Module::isUnused() const
{
    return entry == MenuEntry{} && std::ranges::all_of(parameters, &Parameter::isUnused);
}

bool Bank::isUnused() const
{
    return preserved.isEmpty() && std::ranges::all_of(modules, &Module::isUnused);
}

QString describe(const Device& device, Place place)
{
    QStringList levels;
    if (place.bank >= 0)
        levels << Text::tr("Bank %1").arg(place.bank + 1);
    if (place.module >= 0) {
        const QString name = device.module(place).entry.name().simplified();
        levels << (name.isEmpty() ? Text::tr("Module %1").arg(place.module + 1) : name);
    }
    if (place.parameter >= 0) {
        const QString name = device.parameter(place).name.simplified();
        levels << (name.isEmpty() ? Text::tr("Parameter %1").arg(place.parameter + 1) : name);
    }
    return levels.join(" > ");
}

int activeParameters(const Module& module)
{
    return parametersPerModule -
           static_cast<int>(std::ranges::count_if(module.parameters, &Parameter::isOff));
}

int activeParameters(const Device& device)
{
    int count = 0;
    for (int index = 0; index < modulesPerDevice; ++index)
        count += activeParameters(device.module(Place::ofModule(index)));
    return count;
}

} // namespace midihorst
