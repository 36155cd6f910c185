#include "midi/byte_ring.h"
#include "midi/rtmidi_driver.h"
#include "midi/stream_parser.h"

namespace midihorst::midi {

namespace {

/// RtMidi hands over a long SysEx in one piece.
constexpr std::size_t ringSize = 2 * StreamParser::maxSysExSize;

/// The driver's thread may be a real-time one, so it only copies; a thread of ours parses and delivers.
class RtMidiInput : public Input {
public:
    static Result<std::unique_ptr<Input>> open(const Endpoint& endpoint, Receiver receiver)
    {
        auto input = std::make_unique<RtMidiInput>(std::move(receiver));
        const auto opened = input->m_source.call([endpoint, ring = input->m_ring](Source& source) {
            source.ring = ring;
            return source.driver.open(endpoint, [&](RtMidiIn& port) {
                port.ignoreTypes(false, false, false);
                port.setCallback(
                    [](double, Bytes* bytes, void* to) { static_cast<ByteRing*>(to)->write(*bytes); },
                    ring.get());
            });
        });
        if (!opened)
            return fail(opened.error());
        input->m_link.emplace(endpoint.observer, endpoint.link(Direction::In));
        return std::unique_ptr<Input>(std::move(input));
    }

    explicit RtMidiInput(Receiver receiver)
        : m_delivery([ring = m_ring, receiver = std::move(receiver)] {
              StreamParser parser;
              while (const auto piece = ring->read()) {
                  std::ranges::for_each(parser.feed(piece->bytes), std::ref(receiver));
                  if (const auto cutShort = piece->gapFollows ? parser.finish() : std::nullopt)
                      receiver(*cutShort);
              }
          })
    {
    }

    ~RtMidiInput() override
    {
        m_ring->close();
        m_delivery.join();
        if (m_link && m_link->systemFails())
            m_source.abandon();
    }

    [[nodiscard]] Result<void> checkConnected() const override { return m_link->check(); }

private:
    struct Source {
        std::shared_ptr<ByteRing> ring;
        Driver<RtMidiIn> driver;
    };

    std::shared_ptr<ByteRing> m_ring = std::make_shared<ByteRing>(ringSize);
    std::thread m_delivery;
    DriverThread<Source> m_source{driverPatience};
    std::optional<ObservedLink> m_link;
};

} // namespace

Result<std::unique_ptr<Input>> openRtMidiInput(const Endpoint& endpoint, Receiver receiver)
{
    return RtMidiInput::open(endpoint, std::move(receiver));
}

} // namespace midihorst::midi
