#include "model/node.h"

#include "base/text.h"

namespace midihorst {

Node Node::at(int device, Place place)
{
    const Level level = place.parameter >= 0 ? Level::Parameter
                        : place.module >= 0  ? Level::Module
                        : place.bank >= 0    ? Level::Bank
                                             : Level::Device;
    return {device, place, level};
}

Node Node::parent() const
{
    switch (level) {
    case Level::Parameter:
        return {device, place.with(place.parameter - row()), Level::Display};
    case Level::Display:
        return at(device, place.with(-1));
    case Level::Module:
        return at(device, {place.bank});
    case Level::Bank:
        return at(device);
    default:
        return {};
    }
}

int Node::childCount() const
{
    switch (level) {
    case Level::Device:
        return bankCount;
    case Level::Bank:
        return modulesPerBank;
    case Level::Module:
        return parametersPerModule / parametersPerDisplay;
    case Level::Display:
        return parametersPerDisplay;
    default:
        return 0;
    }
}

Node Node::child(int row) const
{
    switch (level) {
    case Level::None:
        return at(row);
    case Level::Device:
        return at(device, {row});
    case Level::Bank:
        return at(device, {place.bank, row});
    case Level::Module:
        return {device, place.with(row * parametersPerDisplay), Level::Display};
    case Level::Display:
        return at(device, place.with(place.parameter + row));
    default:
        return {};
    }
}

int Node::row() const
{
    switch (level) {
    case Level::Bank:
        return place.bank;
    case Level::Module:
        return place.module;
    case Level::Display:
        return place.parameter / parametersPerDisplay;
    case Level::Parameter:
        return place.parameter % parametersPerDisplay;
    default:
        return device;
    }
}

std::vector<Place> Node::parameters() const
{
    if (level == Level::Parameter)
        return {place};
    std::vector<Place> places;
    for (int index = 0; index < childCount(); ++index)
        std::ranges::copy(child(index).parameters(), std::back_inserter(places));
    return places;
}

QString titleOf(const Collection& collection, Node node)
{
    if (!node.isValid())
        return {};
    const Device& device = collection.devices.at(node.device);
    const auto named = [&](const QString& name, const QString& pattern) {
        return name.trimmed().isEmpty() ? pattern.arg(node.row() + 1) : name.simplified();
    };
    switch (node.level) {
    case Level::Device:
        return named(device.entry.name(), Text::tr("Device %1"));
    case Level::Bank:
        return bankTitle(device, node.place.bank);
    case Level::Module:
        return named(device.module(node.place).entry.name(), Text::tr("Module %1"));
    case Level::Display:
        return node.row() == 0 ? Text::tr("Left display") : Text::tr("Right display");
    default:
        const QString name = device.parameter(node.place).name.simplified();
        return name.isEmpty() ? Text::tr("Parameter %1").arg(node.place.parameter + 1) : name;
    }
}

QString pathOf(const Collection& collection, Node node)
{
    QStringList titles;
    for (Node step = node; step.isValid(); step = step.parent()) {
        if (step.level != Level::Display || step == node)
            titles.prepend(titleOf(collection, step));
    }
    return titles.join(" > ");
}

bool isUnused(const Collection& collection, Node node)
{
    if (node.level <= Level::Device)
        return !node.isValid();
    const Device& device = collection.devices.at(node.device);
    if (node.level == Level::Bank)
        return device.banks.at(node.place.bank).isUnused();
    if (node.level == Level::Module)
        return device.module(node.place).isUnused();
    return std::ranges::all_of(node.parameters(),
                               [&](Place place) { return device.parameter(place).isUnused(); });
}

} // namespace midihorst
