#pragma once

#include "midi/ports.h"

namespace midihorst::midi {

/// The user's own name for a hardware output, an input, or both. An empty one is left out.
struct PortName {
    QString name;
    QString output;
    QString input;

    [[nodiscard]] const QString& hardware(Direction direction) const
    {
        return direction == Direction::Out ? output : input;
    }
    [[nodiscard]] bool isCalled(const QString& text) const
    {
        return name.compare(text, Qt::CaseInsensitive) == 0;
    }
    bool operator==(const PortName&) const = default;
};

using PortNames = std::vector<PortName>;

/// Null if there is none.
const PortName* findPortName(const PortNames& names, const QString& text);

/// The stable name, except for twins: only the numbers that change tell those apart.
QString nameToRemember(const PortInfo& port, const std::vector<PortInfo>& all);

/// Adds the user's names to find(). All else, and every PortInfo, is the hardware's.
class NamedPorts : public System {
public:
    NamedPorts(std::shared_ptr<System> hardware, PortNames names);

    [[nodiscard]] const PortNames& names() const { return m_names; }

    Result<std::vector<PortInfo>> list(Direction direction) override;
    Result<std::unique_ptr<Input>> openInput(const PortInfo& port, Receiver receiver) override;
    Result<std::unique_ptr<Output>> openOutput(const PortInfo& port) override;
    Result<std::unique_ptr<Input>> createInput(const QString& name, Receiver receiver) override;
    Result<std::unique_ptr<Output>> createOutput(const QString& name) override;
    std::unique_ptr<Subscription> observe(const std::function<void()>& changed) override;
    Result<PortInfo> find(Direction direction, const QString& wanted) override;

private:
    std::shared_ptr<System> m_hardware;
    PortNames m_names;
};

} // namespace midihorst::midi
