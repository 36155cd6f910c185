#include "midi/rtmidi_driver.h"
#include "midi/stream_parser.h"

namespace midihorst::midi {

namespace {

/// The driver's thread may be a real-time one, so it only queues; a thread of ours parses and delivers.
class RtMidiInput : public Input {
public:
    static Result<std::unique_ptr<Input>> open(const Endpoint& endpoint, Receiver receiver)
    {
        auto input = std::make_unique<RtMidiInput>(std::move(receiver));
        const auto opened = input->m_source.call([endpoint, fragments = input->m_fragments](Source& source) {
            source.fragments = fragments;
            return source.driver.open(endpoint, [&](RtMidiIn& port) {
                port.ignoreTypes(false, false, false);
                port.setCallback([](double, Bytes* bytes,
                                    void* to) { static_cast<BlockingQueue<Bytes>*>(to)->push(*bytes); },
                                 fragments.get());
            });
        });
        if (!opened)
            return fail(opened.error());
        return std::unique_ptr<Input>(std::move(input));
    }

    explicit RtMidiInput(Receiver receiver)
        : m_delivery([fragments = m_fragments, receiver = std::move(receiver)] {
              StreamParser parser;
              while (const auto fragment = fragments->pop())
                  std::ranges::for_each(parser.feed(*fragment), std::ref(receiver));
          })
    {
    }

    ~RtMidiInput() override
    {
        m_fragments->close();
        m_delivery.join();
    }

private:
    struct Source {
        std::shared_ptr<BlockingQueue<Bytes>> fragments;
        Driver<RtMidiIn> driver;
    };

    std::shared_ptr<BlockingQueue<Bytes>> m_fragments = std::make_shared<BlockingQueue<Bytes>>();
    std::thread m_delivery;
    DriverThread<Source> m_source{driverPatience};
};

} // namespace

Result<std::unique_ptr<Input>> openRtMidiInput(const Endpoint& endpoint, Receiver receiver)
{
    return RtMidiInput::open(endpoint, std::move(receiver));
}

} // namespace midihorst::midi
