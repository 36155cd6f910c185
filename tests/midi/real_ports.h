#pragma once

#include "midi/rtmidi_system.h"
#include "tests/support/fixtures.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"

namespace midihorst::test {

/// Whether this is the virtual machine of scripts/test-alsa.
inline bool inAlsaMachine()
{
    return qEnvironmentVariableIsSet("MIDIHORST_ALSA_MACHINE");
}

/// Ports on ALSA in that machine, and elsewhere on a JACK server of the test's own.
class RealPorts : public testing::Test {
protected:
    void SetUp() override
    {
        if (api == midi::Api::Alsa)
            return;
        if (!JackServer::isSupported())
            GTEST_SKIP() << "RtMidi has no JACK on this platform.";
        server = std::make_unique<JackServer>();
    }

    midi::Receiver collect()
    {
        return [this](const midi::Message& message) { arrived.push(message); };
    }

    const midi::Api api = inAlsaMachine() ? midi::Api::Alsa : midi::Api::Jack;
    std::unique_ptr<JackServer> server;
    midi::RtMidiSystem system{api};
    BlockingQueue<midi::Message> arrived;
};

} // namespace midihorst::test
