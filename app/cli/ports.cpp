#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/common/settings.h"

namespace midihorst::cli {
namespace {

using midi::Direction;

/// `present` is null if it is not known what is connected.
QString describePortName(const midi::PortName& port, midi::System* present)
{
    QStringList ends;
    for (const auto direction : {Direction::Out, Direction::In}) {
        if (port.hardware(direction).isEmpty())
            continue;
        ends << (direction == Direction::Out ? "out \"" : "in \"") + port.hardware(direction) + '"';
        if (present && !present->find(direction, port.name))
            ends.back() += " (not connected)";
    }
    return port.name + ": " + (ends.isEmpty() ? "no ports" : ends.join(", "));
}

CommandResult listAllPorts(const PortsOptions& options)
{
    const auto system = midiSystem(options.api);
    if (!system->names().empty())
        print("Your names:");
    for (const midi::PortName& port : system->names())
        print("  " + describePortName(port, system.get()));
    for (const auto direction : {Direction::Out, Direction::In}) {
        const auto found = system->list(direction);
        if (!found)
            return fail(found.error().cause + " The built-in controller needs no ports: use send --virtual.");
        print(direction == Direction::Out ? "Outputs (--out):" : "Inputs (--in):");
        for (const midi::PortInfo& port : *found)
            print("  " + port.name);
        if (found->empty())
            print("  (none)");
    }
    return Exit::Done;
}

/// A port that is not connected is taken as typed, so that names can be set up ahead of the hardware.
Result<QString> hardwareMeant(midi::System& system, Direction direction, const QString& typed)
{
    const auto all = system.list(direction).value_or(std::vector<midi::PortInfo>{});
    const auto fits = [&](const midi::PortInfo& port) {
        return port.name.contains(typed, Qt::CaseInsensitive);
    };
    if (std::ranges::none_of(all, fits)) {
        printWarning(
            {'"' + typed + "\" is not connected. It is kept as typed, and must be the port's whole name."});
        return typed;
    }
    return system.find(direction, typed).map([&](const midi::PortInfo& port) {
        return midi::nameToRemember(port, all);
    });
}

CommandResult setPortName(const PortsOptions& options)
{
    const QString name = options.name.trimmed();
    if (name.isEmpty() || (options.output.isEmpty() && options.input.isEmpty()))
        return badUsage("Give --name a name, and its ports with --out, --in or both.");
    const Settings before = loadSettings();
    Settings settings = before;
    midi::PortNames& names = settings.portNames;
    auto port =
        std::ranges::find_if(names, [&](const midi::PortName& known) { return known.isCalled(name); });
    if (port == names.end())
        port = names.insert(port, {name});
    const auto system = hardwareSystem(options.api);
    for (const auto direction : {Direction::Out, Direction::In}) {
        const bool out = direction == Direction::Out;
        const QString& typed = out ? options.output : options.input;
        if (typed.isEmpty())
            continue;
        const auto hardware = hardwareMeant(*system, direction, typed);
        if (!hardware)
            return fail(hardware.error());
        (out ? port->output : port->input) = *hardware;
    }
    if (const auto saved = saveSettings(settings, before); !saved)
        return fail(saved.error());
    print(describePortName(*port, nullptr));
    return Exit::Done;
}

CommandResult dropPortName(const QString& name)
{
    const Settings before = loadSettings();
    Settings settings = before;
    if (!forgetPortName(settings, name))
        return fail("There is no port name \"" + name + "\". The command ports lists them.");
    if (const auto saved = saveSettings(settings, before); !saved)
        return fail(saved.error());
    print("Forgot \"" + name + "\".");
    return Exit::Done;
}

} // namespace

CommandResult ports(const PortsOptions& options)
{
    if (!options.forget.isEmpty())
        return dropPortName(options.forget.trimmed());
    const bool naming = !options.name.isEmpty() || !options.output.isEmpty() || !options.input.isEmpty();
    return naming ? setPortName(options) : listAllPorts(options);
}

} // namespace midihorst::cli
