#include "midi/rtmidi_driver.h"

namespace midihorst::midi {

namespace {

class RtMidiOutput : public Output {
public:
    static Result<std::unique_ptr<Output>> open(const Endpoint& endpoint)
    {
        auto output = std::make_unique<RtMidiOutput>();
        const auto opened =
            output->m_driver.call([endpoint](Driver<RtMidiOut>& driver) { return driver.open(endpoint); });
        if (!opened)
            return fail(opened.error());
        return std::unique_ptr<Output>(std::move(output));
    }

    Result<void> send(const Burst& burst) override
    {
        return m_driver.call([burst](Driver<RtMidiOut>& driver) { return driver.send(burst); });
    }

private:
    DriverThread<Driver<RtMidiOut>> m_driver{driverPatience};
};

} // namespace

Result<std::unique_ptr<Output>> openRtMidiOutput(const Endpoint& endpoint)
{
    return RtMidiOutput::open(endpoint);
}

} // namespace midihorst::midi
