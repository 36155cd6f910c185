#include "emulator/virtual_ports.h"

#include "emulator/programming.h"

#include <mutex>

namespace midihorst {
namespace {

const QString virtualPortName = "Built-in virtual controller";

struct VirtualUnit {
    VirtualUnit(Memory ownMemory, Profile ownProfile)
        : memory(std::move(ownMemory)), profile(std::move(ownProfile))
    {
    }

    void listen(midi::Receiver next)
    {
        const std::scoped_lock lock(mutex);
        receiver = std::move(next);
    }

    std::mutex mutex;
    Memory memory;
    Profile profile;
    midi::Receiver receiver;
};

class VirtualInput : public midi::Input {
public:
    VirtualInput(std::shared_ptr<VirtualUnit> unit, midi::Receiver receiver) : m_unit(std::move(unit))
    {
        m_unit->listen(std::move(receiver));
    }
    ~VirtualInput() override { m_unit->listen({}); }

private:
    std::shared_ptr<VirtualUnit> m_unit;
};

class VirtualOutput : public midi::Output {
public:
    explicit VirtualOutput(std::shared_ptr<VirtualUnit> unit) : m_unit(std::move(unit)) {}

    Result<void> send(const midi::Burst& burst) override
    {
        const std::scoped_lock lock(m_unit->mutex);
        for (const midi::Message& message : burst) {
            const auto reply = storeBlock(message, m_unit->memory.bytes(), m_unit->profile);
            if (reply && m_unit->receiver)
                m_unit->receiver(*reply);
        }
        return {};
    }

private:
    std::shared_ptr<VirtualUnit> m_unit;
};

class VirtualSystem : public midi::System {
public:
    explicit VirtualSystem(std::shared_ptr<VirtualUnit> unit) : m_unit(std::move(unit)) {}

    Result<std::vector<midi::PortInfo>> list(midi::Direction /*direction*/) override
    {
        return std::vector<midi::PortInfo>{{virtualPortName, virtualPortName}};
    }
    Result<std::unique_ptr<midi::Input>> openInput(const midi::PortInfo& /*port*/,
                                                   midi::Receiver receiver) override
    {
        return std::make_unique<VirtualInput>(m_unit, std::move(receiver));
    }
    Result<std::unique_ptr<midi::Output>> openOutput(const midi::PortInfo& /*port*/) override
    {
        return std::make_unique<VirtualOutput>(m_unit);
    }

private:
    std::shared_ptr<VirtualUnit> m_unit;
};

} // namespace

Route virtualRoute(Memory memory, const Profile& profile)
{
    const auto unit = std::make_shared<VirtualUnit>(std::move(memory), profile);
    return {std::make_shared<VirtualSystem>(unit), virtualPortName, virtualPortName};
}

} // namespace midihorst
