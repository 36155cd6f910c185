#pragma once

#include "base/clock.h"
#include "base/result.h"
#include "midi/message.h"

#include <functional>
#include <memory>
#include <optional>

namespace midihorst::midi {

enum class Direction { In, Out };

struct PortInfo {
    /// As the system lists it today.
    QString name;
    /// Without the numbers that change on replugging. This is the name to remember.
    QString stableName;

    bool operator==(const PortInfo&) const = default;
};

/// Gets each incoming message, on a thread of the port's.
using Receiver = std::function<void(const Message&)>;

/// Once it is destroyed, its callback is no longer called. Destroying it waits for a call that is under way.
class Subscription {
public:
    virtual ~Subscription() = default;
};

class OpenPort {
public:
    virtual ~OpenPort() = default;

    /// Fails while the MIDI system does, and for good once the port has been away: one that returns must be
    /// opened again. It never waits for a driver.
    [[nodiscard]] virtual Result<void> checkConnected() const { return {}; }
};

/// A SysEx of which a part has come.
struct Arrival {
    std::size_t bytes = 0;
    Instant began;
};

/// An open input. Once it is destroyed, its receiver is no longer called.
class Input : public OpenPort {
public:
    /// The SysEx that is still growing, if any. Ask before giving up on a reply. It never waits for a driver.
    [[nodiscard]] virtual std::optional<Arrival> arriving() const { return {}; }
};

/// In bytes of a burst.
struct SendProgress {
    std::size_t sent = 0;
    std::size_t total = 0;
};

enum class SendOrder { Continue, Cancel };
enum class SendEnd { Whole, Cancelled };

/// Called on the sender's thread, many times a second while a burst takes its time. It must not use the port.
using SendWatcher = std::function<SendOrder(SendProgress)>;

std::size_t byteCountOf(const Burst& burst);
/// A long burst is paced to what the port takes, which can be minutes. Any other goes out at once.
bool isLong(const Burst& burst);

/// An open output. Any thread may send; a burst is never split by another.
class Output : public OpenPort {
public:
    virtual Result<void> send(const Burst& burst) = 0;
    /// Returns only when a long burst has left the port's buffer, so that the wait for a reply can begin.
    virtual Result<SendEnd> sendWatched(const Burst& burst, const SendWatcher& watcher);
};

/// A source of ports: the platform's, the virtual controller's, or a test's. Any thread may use it.
class System {
public:
    virtual ~System() = default;

    /// Fails with the reason if there is no MIDI system.
    virtual Result<std::vector<PortInfo>> list(Direction direction) = 0;

    virtual Result<std::unique_ptr<Input>> openInput(const PortInfo& port, Receiver receiver) = 0;
    virtual Result<std::unique_ptr<Output>> openOutput(const PortInfo& port) = 0;

    // Ports of our own, for other programs to connect to. Not every system has them.
    virtual Result<std::unique_ptr<Input>> createInput(const QString& name, Receiver receiver);
    virtual Result<std::unique_ptr<Output>> createOutput(const QString& name);

    /// Calls `changed` when a port has come or gone, an open one was lost, or the system has failed or
    /// recovered. It runs on another thread and must not block. Subscribe first and list then, to miss
    /// nothing. Null from a system whose ports never change.
    [[nodiscard]] virtual std::unique_ptr<Subscription> observe(const std::function<void()>& changed);

    /// The port that a name, or an unambiguous part of one, stands for.
    virtual Result<PortInfo> find(Direction direction, const QString& wanted);

    // Find, then open.
    Result<std::unique_ptr<Input>> connectInput(const QString& wanted, const Receiver& receiver);
    Result<std::unique_ptr<Output>> connectOutput(const QString& wanted);
};

Failure unplugged(const QString& port);
Notice cancelledMidway();

} // namespace midihorst::midi
