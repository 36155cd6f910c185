#include "emulator/virtual_ports.h"

#include "emulator/programming.h"

#include <algorithm>
#include <mutex>

namespace midihorst {
namespace {

struct VirtualUnit {
    void listen(midi::Receiver next)
    {
        const std::scoped_lock lock(mutex);
        receiver = std::move(next);
    }

    std::mutex mutex;
    QString port;
    Answerer answer;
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
            const auto replies = m_unit->answer(message);
            if (!replies)
                return fail(replies.error());
            if (m_unit->receiver)
                std::ranges::for_each(*replies, std::cref(m_unit->receiver));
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
        return std::vector<midi::PortInfo>{{m_unit->port, m_unit->port}};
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

Route routeInProcess(const QString& port, const Answerer& answer)
{
    const auto unit = std::make_shared<VirtualUnit>();
    unit->port = port;
    unit->answer = answer;
    return {std::make_shared<VirtualSystem>(unit), port, port};
}

Route virtualRoute(Memory memory, const Profile& profile)
{
    return routeInProcess("Built-in virtual controller", [held = std::make_shared<Memory>(std::move(memory)),
                                                          profile](const midi::Message& message) {
        const auto reply = storeBlock(message, held->bytes(), profile);
        return reply ? midi::Burst{*reply} : midi::Burst{};
    });
}

} // namespace midihorst
