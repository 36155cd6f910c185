#include "tests/winmm/fake_winmm.h"

#include <RtMidi.h>

#include <map>
#include <mutex>

namespace midihorst::test {
namespace {

using midi::Direction;

/// WinMM itself. Devices are listed in the order of their numbers.
class WinMmDevices {
public:
    /// RtMidi's constructors have no way to be handed one.
    static WinMmDevices& instance()
    {
        static WinMmDevices devices;
        return devices;
    }

    int add(Direction direction, const std::string& name, const midi::Receiver& receiver)
    {
        const std::scoped_lock lock(m_mutex);
        m_present[++m_lastNumber] = {direction, name, receiver};
        return m_lastNumber;
    }

    void remove(int number)
    {
        const std::scoped_lock lock(m_mutex);
        m_present.erase(number);
    }

    std::vector<std::pair<int, std::string>> list(Direction direction)
    {
        const std::scoped_lock lock(m_mutex);
        std::vector<std::pair<int, std::string>> listed;
        for (const auto& [number, device] : m_present) {
            if (device.direction == direction)
                listed.emplace_back(number, device.name + ' ' + std::to_string(listed.size()));
        }
        return listed;
    }

    void listen(int number, const midi::Receiver& receiver)
    {
        const std::scoped_lock lock(m_mutex);
        if (m_present.contains(number))
            m_present[number].receiver = receiver;
    }

    bool deliver(int number, const midi::Message& message)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_present.contains(number) || !m_present[number].receiver)
            return false;
        m_present[number].receiver(message);
        return true;
    }

private:
    struct Present {
        Direction direction{};
        std::string name;
        midi::Receiver receiver;
    };

    std::mutex m_mutex;
    int m_lastNumber = 0;
    std::map<int, Present> m_present;
};

/// What RtMidi's input and output have in common.
template <typename Base, Direction direction>
class WinMmPort : public Base {
public:
    using Base::Base;

    RtMidi::Api getCurrentApi() override { return RtMidi::WINDOWS_MM; }
    unsigned getPortCount() override { return static_cast<unsigned>(devices.list(direction).size()); }
    std::string getPortName(unsigned index) override { return listedAt(index).second; }
    void openVirtualPort(const std::string& /*name*/) override { warn("cannot be implemented"); }
    void setClientName(const std::string& /*name*/) override { warn("not implemented"); }
    void setPortName(const std::string& /*name*/) override { warn("not implemented"); }

protected:
    void initialize(const std::string& /*client*/) override {}
    void warn(const std::string& text) { this->error(RtMidiError::WARNING, text); }

    std::pair<int, std::string> listedAt(unsigned index)
    {
        const auto listed = devices.list(direction);
        if (index < listed.size())
            return listed[index];
        warn("no such port");
        return {};
    }

    WinMmDevices& devices = WinMmDevices::instance();
    int device = 0;
};

class WinMmInput final : public WinMmPort<MidiInApi, Direction::In> {
public:
    using WinMmPort::WinMmPort;
    ~WinMmInput() override { closePort(); }

    void openPort(unsigned index, const std::string& /*name*/) override
    {
        device = listedAt(index).first;
        devices.listen(device, [this](midi::Message message) {
            inputData_.userCallback(0, &message, inputData_.userData);
        });
    }
    void closePort() override { devices.listen(std::exchange(device, 0), {}); }
};

class WinMmOutput final : public WinMmPort<MidiOutApi, Direction::Out> {
public:
    void openPort(unsigned index, const std::string& /*name*/) override { device = listedAt(index).first; }
    void closePort() override { device = 0; }
    void sendMessage(const unsigned char* bytes, std::size_t size) override
    {
        const midi::Message message(bytes, bytes + size);
        if (size > 3 && !midi::isSysEx(message))
            warn("message size is greater than 3 bytes (and not sysex)");
        else if (!devices.deliver(device, message))
            error(RtMidiError::DRIVER_ERROR, "error sending");
    }
};

} // namespace

WinMmDevice::WinMmDevice(Direction direction, const std::string& name)
    : m_number(WinMmDevices::instance().add(direction, name, {}))
{
    if (direction == Direction::Out)
        WinMmDevices::instance().listen(m_number,
                                        [this](const midi::Message& message) { received.push(message); });
}

WinMmDevice::~WinMmDevice()
{
    WinMmDevices::instance().remove(m_number);
}

void WinMmDevice::play(const midi::Message& message) const
{
    WinMmDevices::instance().deliver(m_number, message);
}

} // namespace midihorst::test

// These take the place of the library's own. RtMidi deletes its back end itself.

void RtMidi::getCompiledApi(std::vector<RtMidi::Api>& apis) noexcept
{
    apis = {WINDOWS_MM};
}

RtMidiIn::RtMidiIn(RtMidi::Api /*api*/, const std::string& /*clientName*/, unsigned queueSizeLimit)
{
    rtapi_ = std::make_unique<midihorst::test::WinMmInput>(queueSizeLimit).release();
}

RtMidiOut::RtMidiOut(RtMidi::Api /*api*/, const std::string& /*clientName*/)
{
    rtapi_ = std::make_unique<midihorst::test::WinMmOutput>().release();
}
