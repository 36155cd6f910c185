#include "midi/alsa_ports.h"
#include "midi/pacing.h"
#include "midi/rtmidi_driver.h"

#include <limits>

namespace midihorst::midi {

namespace {

/// JACK's clients expect whole messages, so a piece is as large as RtMidi's ring allows.
constexpr Pace jackSoftwarePace{16000, 16000, softwareBytesPerSecond};
/// RtMidi gives WinMM a SysEx only as a whole, and returns when the port has played it.
constexpr Pace winMmPace{std::numeric_limits<std::size_t>::max(), 0, std::numeric_limits<int>::max()};

class RtMidiWire : public Wire {
public:
    static Result<std::unique_ptr<Wire>> open(const Endpoint& endpoint)
    {
        auto wire = std::make_unique<RtMidiWire>();
        wire->m_api = endpoint.api;
        wire->m_ownPort = endpoint.client + ':' + ownPortName(Direction::Out);
        if (const auto opened = wire->m_driver.open(endpoint); !opened)
            return fail(opened.error());
        return std::unique_ptr<Wire>(std::move(wire));
    }

    Result<Pace> pace() override
    {
        if (const JackClient* const jack = m_driver.jack())
            return jack->leadsToHardware(m_ownPort) ? cablePace : jackSoftwarePace;
        return m_api == Api::WinMm ? winMmPace : cablePace;
    }

    Result<void> write(const Burst& burst) override
    {
        for (const Message& message : burst) {
            if (auto sent = writePiece(message); !sent)
                return sent;
        }
        return {};
    }

    Result<void> writePiece(ByteView piece) override
    {
        // For CoreMIDI, RtMidi refuses more than three bytes that do not begin with F0.
        const std::size_t step = m_api == Api::Core && !isSysEx(piece) ? 3 : piece.size();
        for (std::size_t at = 0; at < piece.size(); at += step) {
            if (auto sent = m_driver.send(piece.subspan(at, std::min(step, piece.size() - at))); !sent)
                return sent;
        }
        return {};
    }

private:
    Api m_api{};
    QString m_ownPort;
    Driver<RtMidiOut> m_driver;
};

/// Paces on the sender's thread, and makes each call to the driver on the driver's.
class RtMidiOutput : public Output, private Wire {
public:
    static Result<std::unique_ptr<Output>> open(const Endpoint& endpoint)
    {
        auto output = std::make_unique<RtMidiOutput>(endpoint.api);
        const auto opened = output->m_driver.call([endpoint](OpenWire& wire) {
            return (endpoint.api == Api::Alsa ? openAlsaWire(endpoint) : RtMidiWire::open(endpoint))
                .map([&](OpenWire made) { wire = std::move(made); });
        });
        if (!opened)
            return fail(opened.error());
        output->m_link.emplace(endpoint.observer, endpoint.link(Direction::Out));
        return std::unique_ptr<Output>(std::move(output));
    }

    explicit RtMidiOutput(Api api) : m_api(api) {}

    ~RtMidiOutput() override
    {
        if (m_link && m_link->systemFails())
            m_driver.abandon();
    }

    [[nodiscard]] Result<void> checkConnected() const override { return m_link->check(); }

    Result<void> send(const Burst& burst) override
    {
        return m_sender.send(burst, {}).map([](SendEnd /*end*/) {});
    }

    Result<SendEnd> sendWatched(const Burst& burst, const SendWatcher& watcher) override
    {
        return m_sender.send(burst, watcher);
    }

private:
    using OpenWire = std::unique_ptr<Wire>;

    Result<Pace> pace() override
    {
        return m_driver.call([](const OpenWire& wire) { return wire->pace(); });
    }

    Result<void> write(const Burst& burst) override
    {
        return checkConnected().and_then(
            [&] { return m_driver.call([burst](const OpenWire& wire) { return wire->write(burst); }); });
    }

    Result<void> writePiece(ByteView piece) override
    {
        const Duration playing = m_api == Api::WinMm ? 2 * cablePace.timeFor(piece.size()) : Duration();
        const auto task = [copy = Bytes(piece.begin(), piece.end())](const OpenWire& wire) {
            return wire->writePiece(copy);
        };
        return checkConnected().and_then([&] { return m_driver.call(task, playing); });
    }

    Api m_api;
    DriverThread<OpenWire> m_driver{driverPatience};
    std::optional<ObservedLink> m_link;
    PacedSender m_sender{*this};
};

} // namespace

Result<std::unique_ptr<Output>> openRtMidiOutput(const Endpoint& endpoint)
{
    return RtMidiOutput::open(endpoint);
}

} // namespace midihorst::midi
