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
        output->m_link.emplace(endpoint.observer, endpoint.link(Direction::Out));
        return std::unique_ptr<Output>(std::move(output));
    }

    ~RtMidiOutput() override
    {
        if (m_link && m_link->systemFails())
            m_driver.abandon();
    }

    [[nodiscard]] Result<void> checkConnected() const override { return m_link->check(); }

    Result<void> send(const Burst& burst) override
    {
        if (auto connected = checkConnected(); !connected)
            return connected;
        return m_driver.call([burst](Driver<RtMidiOut>& driver) { return driver.send(burst); });
    }

private:
    DriverThread<Driver<RtMidiOut>> m_driver{driverPatience};
    std::optional<ObservedLink> m_link;
};

} // namespace

Result<std::unique_ptr<Output>> openRtMidiOutput(const Endpoint& endpoint)
{
    return RtMidiOutput::open(endpoint);
}

} // namespace midihorst::midi
