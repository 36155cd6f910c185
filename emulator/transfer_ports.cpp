#include "emulator/transfer_ports.h"

#include "emulator/virtual_ports.h"
#include "midi/rtmidi_system.h"

#include <algorithm>
#include <atomic>
#include <utility>

// Only the command line shows these sentences, and it speaks English.

namespace midihorst {
namespace {

/// Raised at first, and whenever the system's ports change.
class PortChangeFlag {
public:
    explicit PortChangeFlag(midi::System& system)
        : m_subscription(system.observe([this] { m_raised = true; }))
    {
    }

    bool take() { return m_raised.exchange(false); }

private:
    std::atomic<bool> m_raised = true;
    std::unique_ptr<midi::Subscription> m_subscription;
};

class CreatedPorts : public TransferPorts {
public:
    CreatedPorts(std::shared_ptr<midi::System> system, std::unique_ptr<midi::Input> input,
                 std::unique_ptr<midi::Output> output)
        : m_system(std::move(system)), m_output(std::move(output)), m_input(std::move(input))
    {
    }

    Result<void> maintain() override
    {
        if (!m_changed.take())
            return {};
        const auto ports = m_system->list(midi::Direction::Out);
        if (!ports)
            return fail("The MIDI system has gone away. " + ports.error().cause);
        if (std::ranges::none_of(
                *ports, [](const midi::PortInfo& port) { return port.name.contains(emulatorInput); }))
            return fail(
                "The MIDI system has gone away. Once it is back, start the virtual controller again.");
        return {};
    }

    Result<void> reply(const midi::Message& message) override { return m_output->send({message}); }

private:
    std::shared_ptr<midi::System> m_system;
    std::unique_ptr<midi::Output> m_output;
    std::unique_ptr<midi::Input> m_input;
    PortChangeFlag m_changed{*m_system};
};

class BorrowedPorts : public TransferPorts {
public:
    BorrowedPorts(const std::shared_ptr<midi::System>& system, const TransferPortNames& names,
                  const midi::Receiver& receiver)
        : m_system(system),
          m_output(system, names.output, {}, [this](const QString& trouble) { note(trouble); }),
          m_input(system, names.input, receiver, [this](const QString& trouble) { note(trouble); })
    {
    }

    Result<void> start(const midi::Connection::Report& report)
    {
        refresh();
        m_report = report;
        return m_firstTrouble.isEmpty() ? Result<void>() : fail(m_firstTrouble);
    }

    Result<void> maintain() override
    {
        refresh();
        return {};
    }

    Result<void> reply(const midi::Message& message) override
    {
        m_output.send({message});
        return {};
    }

private:
    void refresh()
    {
        const bool changed = m_changed.take();
        for (midi::Connection* connection : {&m_output, &m_input}) {
            if (changed || connection->retryAt().value_or(Instant::max()) <= Clock::now())
                connection->refresh();
        }
    }

    void note(const QString& trouble)
    {
        if (m_report)
            m_report(trouble);
        else if (m_firstTrouble.isEmpty())
            m_firstTrouble = trouble;
    }

    std::shared_ptr<midi::System> m_system;
    midi::Connection::Report m_report;
    QString m_firstTrouble;
    midi::Connection m_output;
    midi::Connection m_input;
    PortChangeFlag m_changed{*m_system};
};

} // namespace

Result<std::unique_ptr<TransferPorts>> createTransferPorts(const std::shared_ptr<midi::RtMidiSystem>& system,
                                                           const midi::Receiver& receiver)
{
    auto output = system->createOutput(emulatorOutput);
    if (!output)
        return fail(output.error());
    auto input = system->createInput(emulatorInput, receiver);
    if (!input)
        return fail(input.error());
    return std::make_unique<CreatedPorts>(system, std::move(*input), std::move(*output));
}

Result<std::unique_ptr<TransferPorts>> borrowTransferPorts(const std::shared_ptr<midi::System>& system,
                                                           const TransferPortNames& names,
                                                           const midi::Receiver& receiver,
                                                           const midi::Connection::Report& report)
{
    auto ports = std::make_unique<BorrowedPorts>(system, names, receiver);
    if (const auto started = ports->start(report); !started)
        return fail(started.error());
    return ports;
}

} // namespace midihorst
