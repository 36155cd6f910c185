#include "midi/alsa_ports.h"

#ifdef Q_OS_LINUX

#include <alsa/asoundlib.h>
#include <poll.h>
#include <sys/eventfd.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>

namespace midihorst::midi {
namespace {

template <typename Object, auto Release>
using AlsaHandle = std::unique_ptr<Object, std::integral_constant<decltype(Release), Release>>;

template <auto Release, typename Object>
AlsaHandle<Object, Release> allocateAlsa(int (*allocate)(Object**))
{
    Object* object = nullptr;
    if (allocate(&object) < 0)
        throw std::bad_alloc();
    return AlsaHandle<Object, Release>(object);
}

/// The kernel queues events for a program in cells of this size, and gives one at most this many.
constexpr std::size_t cellSize = sizeof(snd_seq_event_t);
constexpr std::size_t mostCells = 2000;
/// Most programs keep the default of 200 cells.
constexpr Pace alsaSoftwarePace{2048, 2048, softwareBytesPerSecond};
/// The longest that a sequencer event other than SysEx can be, in bytes.
constexpr std::size_t longestDecoded = 12;

/// `name` ends in the port's numbers, as RtMidi lists it. Null if there is no such port.
AlsaHandle<snd_seq_port_info_t, snd_seq_port_info_free> alsaPortInfo(snd_seq_t* sequencer,
                                                                     const QString& name)
{
    const QString numbers = name.section(' ', -1);
    auto info = allocateAlsa<snd_seq_port_info_free>(snd_seq_port_info_malloc);
    if (snd_seq_get_any_port_info(sequencer, numbers.section(':', 0, 0).toInt(),
                                  numbers.section(':', 1).toInt(), info.get()) < 0)
        info.reset();
    return info;
}

/// A sequencer client with one port.
class AlsaPort {
public:
    Result<void> open(const Endpoint& endpoint, Direction direction)
    {
        const bool in = direction == Direction::In;
        snd_seq_t* opened = nullptr;
        if (snd_seq_open(&opened, "default", in ? SND_SEQ_OPEN_INPUT : SND_SEQ_OPEN_OUTPUT,
                         SND_SEQ_NONBLOCK) < 0)
            return fail(whyUnavailable(Api::Alsa));
        m_sequencer.reset(opened);
        snd_seq_poll_descriptors(opened, &m_polled, 1, in ? POLLIN : POLLOUT);
        snd_seq_set_client_name(opened, qUtf8Printable(endpoint.client));
        if (in) {
            snd_seq_set_client_pool_input(opened, mostCells);
            snd_seq_set_input_buffer_size(opened, (mostCells + 1) * cellSize);
        }
        snd_midi_event_t* coder = nullptr;
        if (snd_midi_event_new(longestDecoded, &coder) < 0)
            throw std::bad_alloc();
        m_coder.reset(coder);
        snd_midi_event_no_status(coder, 1);

        const int port =
            snd_seq_create_simple_port(opened, qUtf8Printable(ownPortName(direction)),
                                       in ? SND_SEQ_PORT_CAP_WRITE | SND_SEQ_PORT_CAP_SUBS_WRITE
                                          : SND_SEQ_PORT_CAP_READ | SND_SEQ_PORT_CAP_SUBS_READ,
                                       SND_SEQ_PORT_TYPE_MIDI_GENERIC | SND_SEQ_PORT_TYPE_APPLICATION);
        if (port < 0)
            return cannotOpen(endpoint.name, snd_strerror(port));
        m_address = {static_cast<unsigned char>(snd_seq_client_id(opened)), static_cast<unsigned char>(port)};
        return endpoint.own ? Result<void>() : connect(endpoint.name, direction);
    }

    [[nodiscard]] snd_seq_t* sequencer() const { return m_sequencer.get(); }
    [[nodiscard]] snd_midi_event_t* coder() const { return m_coder.get(); }
    [[nodiscard]] snd_seq_addr_t address() const { return m_address; }

    [[nodiscard]] int descriptor() const { return m_polled.fd; }

private:
    [[nodiscard]] Result<void> connect(const QString& name, Direction direction) const
    {
        const auto port = alsaPortInfo(sequencer(), name);
        if (!port)
            return unplugged(name);
        const snd_seq_addr_t other = *snd_seq_port_info_get_addr(port.get());
        const auto client = allocateAlsa<snd_seq_client_info_free>(snd_seq_client_info_malloc);
        // Another client may have been given the number since the listing.
        if (snd_seq_get_any_client_info(sequencer(), other.client, client.get()) < 0 ||
            name.section(' ', 0, -2) != QString::fromUtf8(snd_seq_client_info_get_name(client.get())) + ':' +
                                            QString::fromUtf8(snd_seq_port_info_get_name(port.get())))
            return unplugged(name);
        const auto subscribe = direction == Direction::In ? snd_seq_connect_from : snd_seq_connect_to;
        const int status = subscribe(sequencer(), m_address.port, other.client, other.port);
        return status < 0 ? cannotOpen(name, snd_strerror(status)) : Result<void>();
    }

    AlsaHandle<snd_seq_t, snd_seq_close> m_sequencer;
    AlsaHandle<snd_midi_event_t, snd_midi_event_free> m_coder;
    snd_seq_addr_t m_address{};
    pollfd m_polled{};
};

class AlsaListener : public Subscription {
public:
    AlsaListener(AlsaPort port, ByteRing& ring, int stopSignal)
        : m_port(std::move(port)), m_ring(ring), m_stopSignal(stopSignal), m_thread(&AlsaListener::run, this)
    {
    }

    ~AlsaListener() override
    {
        eventfd_write(m_stopSignal, 1);
        m_thread.join();
        close(m_stopSignal);
    }

private:
    void run()
    {
        std::array<pollfd, 2> polled{{{m_stopSignal, POLLIN, 0}, {m_port.descriptor(), POLLIN, 0}}};
        while (polled[0].revents == 0) {
            if (poll(polled.data(), polled.size(), -1) > 0)
                readEvents();
        }
    }

    void readEvents()
    {
        do {
            snd_seq_event_t* event = nullptr;
            const int status = snd_seq_event_input(m_port.sequencer(), &event);
            if (status == -ENOSPC)
                m_ring.noteLoss();
            else if (status >= 0)
                take(*event);
        } while (snd_seq_event_input_pending(m_port.sequencer(), 0) > 0);
    }

    void take(const snd_seq_event_t& event)
    {
        if (event.type == SND_SEQ_EVENT_SYSEX) {
            if ((event.flags & SND_SEQ_EVENT_LENGTH_MASK) == SND_SEQ_EVENT_LENGTH_VARIABLE)
                m_ring.write({static_cast<const Byte*>(event.data.ext.ptr), event.data.ext.len});
            return;
        }
        std::array<Byte, longestDecoded> bytes{};
        if (const long size = snd_midi_event_decode(m_port.coder(), bytes.data(), bytes.size(), &event);
            size > 0)
            m_ring.write(ByteView(bytes).first(static_cast<std::size_t>(size)));
    }

    AlsaPort m_port;
    ByteRing& m_ring;
    int m_stopSignal;
    std::thread m_thread;
};

class AlsaWire : public Wire {
public:
    AlsaWire(AlsaPort port, bool own) : m_port(std::move(port)), m_own(own) {}

    /// The kernel drops what a card's buffer cannot hold, and tells nobody.
    Result<Pace> pace() override
    {
        m_programs.clear();
        m_reachesCard = false;
        constexpr int mostHops = 4;
        followConnections(m_port.address(), mostHops);
        return m_reachesCard ? cablePace : alsaSoftwarePace;
    }

    Result<void> write(const Burst& burst) override
    {
        for (const Message& message : burst) {
            const int status = output(message);
            // Whoever connects to a port of ours and then does not read must not stop the others.
            const bool listenerIsFull = m_own && (status == -EAGAIN || status == -ENOMEM);
            if (status < 0 && !listenerIsFull)
                return takesNoData(snd_strerror(status));
        }
        return {};
    }

    Result<void> writePiece(ByteView piece) override
    {
        // Trying again after a refusal is too late: an overflow costs the receiver all that it had queued.
        const Instant deadline = Clock::now() + driverPatience * 2 / 3;
        while (!std::ranges::all_of(m_programs, [&](int client) { return hasRoom(client, piece.size()); })) {
            if (Clock::now() > deadline)
                return fail(Text::tr("The program behind the MIDI port has stopped reading."));
            std::this_thread::sleep_for(Milliseconds(1));
        }
        const int status = output(piece);
        return status < 0 ? takesNoData(snd_strerror(status)) : Result<void>();
    }

private:
    void followConnections(snd_seq_addr_t from, int hops)
    {
        const auto query = allocateAlsa<snd_seq_query_subscribe_free>(snd_seq_query_subscribe_malloc);
        const auto info = allocateAlsa<snd_seq_client_info_free>(snd_seq_client_info_malloc);
        snd_seq_query_subscribe_set_root(query.get(), &from);
        snd_seq_query_subscribe_set_type(query.get(), SND_SEQ_QUERY_SUBS_READ);
        for (int index = 0;; ++index) {
            snd_seq_query_subscribe_set_index(query.get(), index);
            if (snd_seq_query_port_subscribers(m_port.sequencer(), query.get()) < 0)
                return;
            const snd_seq_addr_t to = *snd_seq_query_subscribe_get_addr(query.get());
            if (snd_seq_get_any_client_info(m_port.sequencer(), to.client, info.get()) < 0)
                continue;
            if (snd_seq_client_info_get_type(info.get()) == SND_SEQ_USER_CLIENT)
                m_programs.push_back(to.client);
            else if (snd_seq_client_info_get_card(info.get()) >= 0)
                m_reachesCard = true;
            else if (hops > 1) // Midi Through
                followConnections(to, hops - 1);
        }
    }

    /// The library asks only for the caller's own queue, and the kernel's header clashes with the library's.
    [[nodiscard]] bool hasRoom(int client, std::size_t bytes) const
    {
        struct KernelClientPool {
            int client, outputSize, inputSize, outputRoom, outputFree, inputFree;
            std::array<Byte, 64> reserved;
        } pool{client};
        constexpr auto getClientPool = _IOWR('S', 0x4b, KernelClientPool);
        if (ioctl(m_port.descriptor(), getClientPool, &pool) < 0)
            return true;
        // Some cells stay free for other senders.
        constexpr int spareCells = 16;
        return pool.inputFree >= std::min(pool.inputSize, static_cast<int>(bytes / cellSize) + spareCells);
    }

    /// Negative for an error.
    int output(ByteView bytes)
    {
        while (!bytes.empty()) {
            snd_seq_event_t event{};
            const bool continues = m_inSysEx && (bytes.front() < 0x80 || bytes.front() == sysExEnd);
            Bytes sysEx;
            if (continues || bytes.front() == sysExStart) {
                sysEx.assign(bytes.begin(), bytes.end());
                event.type = SND_SEQ_EVENT_SYSEX;
                event.flags = SND_SEQ_EVENT_LENGTH_VARIABLE;
                event.data.ext = {static_cast<unsigned>(sysEx.size()), sysEx.data()};
                bytes = {};
            } else {
                const long used = snd_midi_event_encode(m_port.coder(), bytes.data(), countOf(bytes), &event);
                if (used <= 0 || event.type == SND_SEQ_EVENT_NONE)
                    return -EINVAL;
                bytes = bytes.subspan(static_cast<std::size_t>(used));
            }
            m_inSysEx = !sysEx.empty() && sysEx.back() != sysExEnd;
            event.source = m_port.address();
            event.dest = {SND_SEQ_ADDRESS_SUBSCRIBERS, SND_SEQ_ADDRESS_UNKNOWN};
            event.queue = SND_SEQ_QUEUE_DIRECT;
            if (const int status = snd_seq_event_output_direct(m_port.sequencer(), &event); status < 0)
                return status;
        }
        return 0;
    }

    AlsaPort m_port;
    bool m_own;
    bool m_inSysEx = false;
    /// Where the port led when pace() last looked.
    std::vector<int> m_programs;
    bool m_reachesCard = false;
};

} // namespace

Result<std::unique_ptr<Subscription>> listenToAlsa(const Endpoint& endpoint, ByteRing& ring)
{
    AlsaPort port;
    if (const auto opened = port.open(endpoint, Direction::In); !opened)
        return fail(opened.error());
    const int stopSignal = eventfd(0, EFD_CLOEXEC);
    if (stopSignal < 0)
        return cannotOpen(endpoint.name, snd_strerror(errno));
    return std::make_unique<AlsaListener>(std::move(port), ring, stopSignal);
}

Result<std::unique_ptr<Wire>> openAlsaWire(const Endpoint& endpoint)
{
    AlsaPort port;
    if (const auto opened = port.open(endpoint, Direction::Out); !opened)
        return fail(opened.error());
    return std::make_unique<AlsaWire>(std::move(port), endpoint.own);
}

AlsaClient::AlsaClient()
{
    snd_seq_t* opened = nullptr;
    if (snd_seq_open(&opened, "default", SND_SEQ_OPEN_OUTPUT, 0) < 0)
        return;
    const std::shared_ptr<snd_seq_t> sequencer(opened, snd_seq_close);
    m_isConnected = [sequencer](const QString& name) -> std::optional<bool> {
        const auto port = alsaPortInfo(sequencer.get(), name);
        if (!port)
            return std::nullopt;
        return snd_seq_port_info_get_read_use(port.get()) + snd_seq_port_info_get_write_use(port.get()) > 0;
    };
}

} // namespace midihorst::midi

#else

namespace midihorst::midi {

AlsaClient::AlsaClient() = default;

Result<std::unique_ptr<Subscription>> listenToAlsa(const Endpoint& /*endpoint*/, ByteRing& /*ring*/)
{
    return fail(whyUnavailable(Api::Alsa));
}

Result<std::unique_ptr<Wire>> openAlsaWire(const Endpoint& /*endpoint*/)
{
    return fail(whyUnavailable(Api::Alsa));
}

} // namespace midihorst::midi

#endif
