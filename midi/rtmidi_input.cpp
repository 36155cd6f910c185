#include "midi/alsa_ports.h"
#include "midi/byte_ring.h"
#include "midi/message_assembler.h"
#include "midi/rtmidi_driver.h"

namespace midihorst::midi {

namespace {

/// For CoreMIDI, RtMidi hands over a long SysEx in one piece.
std::size_t ringSizeFor(Api api)
{
    return api == Api::Core ? 2 * StreamParser::maxSysExSize : std::size_t{1} << 20;
}

/// What fills a ring from one port.
class ByteSource {
public:
    Result<void> open(const Endpoint& endpoint, std::shared_ptr<ByteRing> ring)
    {
        m_ring = std::move(ring);
        if (endpoint.api == Api::Alsa)
            return listenToAlsa(endpoint, *m_ring).map([&](auto listener) { m_alsa = std::move(listener); });
        if (endpoint.api == Api::Jack)
            return openJack(endpoint);
        return m_driver.emplace().open(endpoint, [&](RtMidiIn& port) {
            port.ignoreTypes(false, false, false);
            port.setCallback(
                [](double, Bytes* bytes, void* to) { static_cast<ByteRing*>(to)->write(*bytes); },
                m_ring.get());
        });
    }

private:
    Result<void> openJack(const Endpoint& endpoint)
    {
        JackClient& jack = m_jack.emplace(qUtf8Printable(endpoint.client));
        if (!jack.isOpen())
            return fail(whyUnavailable(Api::Jack));
        if (!endpoint.own && !jack.portNames(Direction::In).contains(endpoint.name))
            return unplugged(endpoint.name);
        if (!jack.listen(ownPortName(Direction::In), endpoint.own ? QString() : endpoint.name, *m_ring))
            return cannotOpen(endpoint.name, "JACK");
        return {};
    }

    std::shared_ptr<ByteRing> m_ring;
    std::unique_ptr<Subscription> m_alsa;
    std::optional<JackClient> m_jack;
    std::optional<Driver<RtMidiIn>> m_driver;
};

/// The driver's thread may be a real-time one, so it only copies; a thread of ours parses and delivers.
class RtMidiInput : public Input {
public:
    static Result<std::unique_ptr<Input>> open(const Endpoint& endpoint, Receiver receiver)
    {
        auto input = std::make_unique<RtMidiInput>(endpoint.api, std::move(receiver));
        const auto opened = input->m_source.call(
            [endpoint, ring = input->m_ring](ByteSource& source) { return source.open(endpoint, ring); });
        if (!opened)
            return fail(opened.error());
        input->m_link.emplace(endpoint.observer, endpoint.link(Direction::In));
        return std::unique_ptr<Input>(std::move(input));
    }

    RtMidiInput(Api api, Receiver receiver)
        : m_ring(std::make_shared<ByteRing>(ringSizeFor(api))), m_assembler(std::move(receiver)),
          m_delivery(&RtMidiInput::deliver, this)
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
    [[nodiscard]] std::optional<Arrival> arriving() const override
    {
        return m_assembler.arriving(Clock::now());
    }

private:
    void deliver()
    {
        while (const auto piece = m_ring->read()) {
            m_assembler.feed(piece->bytes, Clock::now());
            if (piece->gapFollows)
                m_assembler.noteGap();
        }
    }

    std::shared_ptr<ByteRing> m_ring;
    MessageAssembler m_assembler;
    std::thread m_delivery;
    DriverThread<ByteSource> m_source{driverPatience};
    std::optional<ObservedLink> m_link;
};

} // namespace

Result<std::unique_ptr<Input>> openRtMidiInput(const Endpoint& endpoint, Receiver receiver)
{
    return RtMidiInput::open(endpoint, std::move(receiver));
}

} // namespace midihorst::midi
