#pragma once

// In this program, RtMidi's only back end is an imitation of the one for CoreMIDI. As RtMidi's source has it:
// - a port is called what its endpoint is called, without a number and without its client's name;
// - the process has one client, which sees changes only when the thread that made it runs its run loop;
// - counting, naming and opening ports run the calling thread's loop once;
// - more than three bytes are refused unless they begin with F0;
// - an open port stays with its endpoint, and sending to one that is gone is only a warning.

#include "base/blocking_queue.h"
#include "midi/ports.h"

namespace midihorst::test {

/// A MIDI interface with an input and an output, plugged in for as long as it lives.
class CoreInterface {
public:
    explicit CoreInterface(const std::string& name);
    ~CoreInterface();
    Q_DISABLE_COPY_MOVE(CoreInterface)

    /// As if the synth behind it had sent this.
    void play(const midi::Message& message) const;

    BlockingQueue<midi::Message> received;

private:
    int m_source;
    int m_destination;
};

} // namespace midihorst::test
