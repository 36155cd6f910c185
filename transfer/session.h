#pragma once

#include "base/clock.h"
#include "base/result.h"
#include "midi/ports.h"

#include <QStringList>

#include <algorithm>
#include <optional>

namespace midihorst {

/// In steps of the session's own choosing.
struct Progress {
    int done = 0;
    int total = 0;
    /// Added by the job while the step under way sends a long message.
    std::optional<midi::SendProgress> message;

    /// From 0 to 1.
    [[nodiscard]] double share() const
    {
        const double part =
            message ? static_cast<double>(message->sent) / static_cast<double>(message->total) : 0;
        return std::min(1.0, (done + part) / std::max(total, 1));
    }
};

struct Outcome {
    enum class Status { Done, Failed, Cancelled };
    /// Why it failed, where the user may choose to go on all the same.
    enum class Obstacle { None, NoBackup, DoubtfulBackup };

    Status status = Status::Done;
    /// For the user: what was achieved, or what went wrong and what to try.
    QString message;
    QStringList warnings;
    int blocksSent = 0;
    /// How many of the blocks sent were beyond the plan, such as retries.
    int repeats = 0;
    Obstacle obstacle = Obstacle::None;
};

/// One conversation with a controller, as a state machine. It touches no port and reads no clock, and only
/// persist() and end() may write files. A job drives it: see run().
///
/// The time that it is handed stands still while a long message goes out, and it is not polled at a deadline
/// while a SysEx that began in time is still arriving. So its deadlines need not allow for either's length.
class Session {
public:
    virtual ~Session() = default;

    /// The message to send now, if any. Called after every message received, and at the deadline.
    virtual std::optional<midi::Message> poll(Instant now) = 0;
    /// Gets each SysEx message that arrives.
    virtual void receive(ByteView message, Instant now) = 0;
    [[nodiscard]] virtual Instant deadline() const = 0;

    /// If it is true from the start, no port is opened.
    [[nodiscard]] virtual bool finished() const = 0;
    /// Whether it gave up for lack of an answer. The job then looks for an unplugged port.
    [[nodiscard]] virtual bool timedOut() const = 0;
    [[nodiscard]] virtual Progress progress() const = 0;

    /// Puts on disk what must survive a crash, such as a ledger or a backup. Called once the ports are open,
    /// and after each poll() before its message goes out. If it fails, nothing more is sent.
    virtual Result<void> persist() = 0;

    /// Called once, last. `driven` holds the error if a port or persist() failed. Without one, a session
    /// that has not finished was cancelled.
    virtual Outcome end(Result<void> driven) = 0;
};

} // namespace midihorst
