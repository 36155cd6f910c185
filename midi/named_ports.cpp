#include "midi/named_ports.h"

#include "base/text.h"

#include <algorithm>

namespace midihorst::midi {
namespace {

/// Never by a part of the name: with "UM-ONE" unplugged, "UM-ONE 2" must not take its place.
std::vector<PortInfo> portsCalledExactly(std::vector<PortInfo> ports, const QString& name)
{
    if (const auto same = std::ranges::find(ports, name, &PortInfo::name); same != ports.end())
        return {*same};
    std::erase_if(
        ports, [&](const PortInfo& port) { return port.stableName.compare(name, Qt::CaseInsensitive) != 0; });
    return ports;
}

} // namespace

const PortName* findPortName(const PortNames& names, const QString& text)
{
    const auto found = std::ranges::find_if(names, [&](const PortName& port) { return port.isCalled(text); });
    return found == names.end() ? nullptr : &*found;
}

QString nameToRemember(const PortInfo& port, const std::vector<PortInfo>& all)
{
    return std::ranges::count(all, port.stableName, &PortInfo::stableName) > 1 ? port.name : port.stableName;
}

NamedPorts::NamedPorts(std::shared_ptr<System> hardware, PortNames names)
    : m_hardware(std::move(hardware)), m_names(std::move(names))
{
}

Result<std::vector<PortInfo>> NamedPorts::list(Direction direction)
{
    return m_hardware->list(direction);
}

Result<std::unique_ptr<Input>> NamedPorts::openInput(const PortInfo& port, Receiver receiver)
{
    return m_hardware->openInput(port, std::move(receiver));
}

Result<std::unique_ptr<Output>> NamedPorts::openOutput(const PortInfo& port)
{
    return m_hardware->openOutput(port);
}

Result<std::unique_ptr<Input>> NamedPorts::createInput(const QString& name, Receiver receiver)
{
    return m_hardware->createInput(name, std::move(receiver));
}

Result<std::unique_ptr<Output>> NamedPorts::createOutput(const QString& name)
{
    return m_hardware->createOutput(name);
}

std::unique_ptr<Subscription> NamedPorts::observe(const std::function<void()>& changed)
{
    return m_hardware->observe(changed);
}

Result<PortInfo> NamedPorts::find(Direction direction, const QString& wanted)
{
    const PortName* named = findPortName(m_names, wanted);
    if (!named)
        return m_hardware->find(direction, wanted);
    const auto ports = list(direction);
    if (!ports)
        return fail(ports.error());

    const QString& hardware = named->hardware(direction);
    const auto matches = portsCalledExactly(*ports, hardware.isEmpty() ? wanted : hardware);
    if (matches.size() == 1)
        return matches.front();
    if (hardware.isEmpty()) {
        const QString pattern = direction == Direction::Out
                                    ? Text::tr("The port name \"%1\" has no output. Give it one.")
                                    : Text::tr("The port name \"%1\" has no input. Give it one.");
        return fail(pattern.arg(named->name));
    }
    const QString pattern =
        matches.empty()
            ? Text::tr("\"%1\" stands for the MIDI port \"%2\", which is not connected. Plug it in, or give "
                       "the name another port.")
            : Text::tr("\"%1\" stands for \"%2\", but several MIDI ports are called that. Choose its port "
                       "again.");
    return fail(pattern.arg(named->name, hardware));
}

} // namespace midihorst::midi
