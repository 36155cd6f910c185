#include "midi/alsa_client.h"

#include "midi/library_function.h"

namespace midihorst::midi {
namespace {

template <typename Signature>
Signature* alsaFunction(const char* name)
{
    return libraryFunction<Signature>("asound", 2, name);
}

} // namespace

AlsaClient::AlsaClient()
{
    constexpr int openOutput = 1;
    auto* const open = alsaFunction<int(void**, const char*, int, int)>("snd_seq_open");
    if (!open || open(&m_sequencer, "default", openOutput, 0) < 0)
        m_sequencer = nullptr;
    else
        alsaFunction<int(void**)>("snd_seq_port_info_malloc")(&m_portInfo);
}

AlsaClient::~AlsaClient()
{
    if (m_portInfo)
        alsaFunction<void(void*)>("snd_seq_port_info_free")(m_portInfo);
    if (m_sequencer)
        alsaFunction<int(void*)>("snd_seq_close")(m_sequencer);
}

std::optional<bool> AlsaClient::isConnected(const QString& port) const
{
    static auto* const getInfo = alsaFunction<int(void*, int, int, void*)>("snd_seq_get_any_port_info");
    static auto* const readers = alsaFunction<int(const void*)>("snd_seq_port_info_get_read_use");
    static auto* const writers = alsaFunction<int(const void*)>("snd_seq_port_info_get_write_use");
    const QString address = port.section(' ', -1);
    if (!m_portInfo || getInfo(m_sequencer, address.section(':', 0, 0).toInt(),
                               address.section(':', 1).toInt(), m_portInfo) < 0)
        return std::nullopt;
    return readers(m_portInfo) + writers(m_portInfo) > 0;
}

} // namespace midihorst::midi
