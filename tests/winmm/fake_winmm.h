#pragma once

// In this program, RtMidi's only back end is an imitation of the one for WinMM. As RtMidi's source has it:
// - a port is called what its driver calls it, followed by its place in the list;
// - an open port stays with its device, and sending to one that is gone is an error;
// - more than three bytes are refused unless they begin with F0;
// - there are no virtual ports.

#include "base/blocking_queue.h"
#include "midi/ports.h"

namespace midihorst::test {

/// One input or one output, plugged in for as long as it lives.
class WinMmDevice {
public:
    WinMmDevice(midi::Direction direction, const std::string& name);
    ~WinMmDevice();
    Q_DISABLE_COPY_MOVE(WinMmDevice)

    /// For an input: as if the synth behind it had sent this.
    void play(const midi::Message& message) const;

    /// For an output.
    BlockingQueue<midi::Message> received;

private:
    int m_number;
};

} // namespace midihorst::test
