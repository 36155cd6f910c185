#include "midi/core_midi.h"

#include "midi/rtmidi_driver.h"

namespace midihorst::midi {

Result<void> updateCorePorts()
{
    // RtMidi makes one client for the process, and CoreMIDI reports changes only to the run loop of the
    // thread that made it. So that thread is never ended. RtMidi runs the loop whenever it starts or counts
    // ports.
    using FirstThread = DriverThread<Driver<RtMidiOut>>;
    static auto* const first = std::make_unique<FirstThread>(driverPatience).release();
    return first->call([](Driver<RtMidiOut>& driver) { return driver.start(Api::Core, "Midihorst"); });
}

} // namespace midihorst::midi
