#include "midi/own_ports.h"

namespace midihorst::midi {
namespace {

class OwnPorts : public System {
public:
    explicit OwnPorts(std::shared_ptr<System> system) : m_system(std::move(system)) {}

    Result<std::vector<PortInfo>> list(Direction direction) override { return m_system->list(direction); }
    Result<PortInfo> find(Direction direction, const QString& wanted) override
    {
        return list(direction).map([&](const auto& /*ports*/) { return PortInfo{wanted, wanted}; });
    }
    Result<std::unique_ptr<Input>> openInput(const PortInfo& port, Receiver receiver) override
    {
        return m_system->createInput(port.name, std::move(receiver));
    }
    Result<std::unique_ptr<Output>> openOutput(const PortInfo& port) override
    {
        return m_system->createOutput(port.name);
    }

private:
    std::shared_ptr<System> m_system;
};

} // namespace

std::shared_ptr<System> ownPortsOf(std::shared_ptr<System> system)
{
    return std::make_shared<OwnPorts>(std::move(system));
}

} // namespace midihorst::midi
