// The yardstick of transfer_benchmark: sends each message of a .syx file over JACK and waits for any reply,
// with RtMidi and nothing else. Usage: bare_send FILE OUTPUT INPUT

#include <RtMidi.h>

#include <condition_variable>
#include <fstream>
#include <iostream>
#include <mutex>
#include <span>
#include <thread>

namespace {

constexpr std::chrono::milliseconds someCycles{10};

struct Replies {
    std::mutex mutex;
    std::condition_variable grown;
    int count = 0;
};

void countReply(double /*time*/, std::vector<unsigned char>* /*message*/, void* to)
{
    auto& replies = *static_cast<Replies*>(to);
    const std::scoped_lock lock(replies.mutex);
    ++replies.count;
    replies.grown.notify_one();
}

void openNamed(RtMidi& port, const std::string& name)
{
    unsigned index = 0;
    while (index < port.getPortCount() && port.getPortName(index) != name)
        ++index;
    port.openPort(index);
}

void sendAndWait(const char* path, const char* outputName, const char* inputName)
{
    Replies replies;
    RtMidiIn input(RtMidi::UNIX_JACK, "bare in");
    input.ignoreTypes(false);
    input.setCallback(countReply, &replies);
    openNamed(input, inputName);
    RtMidiOut output(RtMidi::UNIX_JACK, "bare out");
    openNamed(output, outputName);
    // JACK makes a connection only in one of its next cycles.
    std::this_thread::sleep_for(someCycles);

    std::ifstream file(path, std::ios::binary);
    int sent = 0;
    for (std::string text; std::getline(file, text, '\xF7');) {
        std::vector<unsigned char> message(text.begin(), text.end());
        message.push_back(0xF7);
        output.sendMessage(&message);
        ++sent;
        std::unique_lock lock(replies.mutex);
        if (!replies.grown.wait_for(lock, std::chrono::seconds(5), [&] { return replies.count >= sent; }))
            throw std::runtime_error("No reply.");
    }
    // RtMidi frees an output's ring without waiting for a cycle that is still reading it.
    output.closePort();
    std::this_thread::sleep_for(someCycles);
}

} // namespace

int main(int argc, char** argv)
{
    const std::span words(argv, static_cast<std::size_t>(argc));
    try {
        if (words.size() != 4)
            throw std::runtime_error("Usage: bare_send FILE OUTPUT INPUT");
        sendAndWait(words[1], words[2], words[3]);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
