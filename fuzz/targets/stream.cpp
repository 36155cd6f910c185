#include "fuzz/harness.h"
#include "midi/stream_parser.h"

namespace midihorst::fuzz {
namespace {

constexpr std::size_t fragmentSizeCount = 4;

bool isWellFormed(ByteView message)
{
    if (message.empty() || message.front() < 0x80)
        return false;
    if (midi::isSysEx(message))
        return allSevenBit(message.subspan(1, message.size() - (midi::isWholeSysEx(message) ? 2 : 1)));
    return countOf(message) == 1 + midi::dataLengthOf(message.front()) && allSevenBit(message.subspan(1));
}

} // namespace

/// The first bytes give the sizes of the fragments, in rotation. The rest is the stream.
void run(ByteView input)
{
    if (input.size() < fragmentSizeCount)
        return;
    const ByteView stream = input.subspan(fragmentSizeCount);
    midi::StreamParser parser;
    std::vector<midi::Message> messages;
    for (std::size_t at = 0, fragment = 0; at < stream.size(); ++fragment) {
        const std::size_t size =
            std::min<std::size_t>(input[fragment % fragmentSizeCount] + 1, stream.size() - at);
        std::ranges::move(parser.feed(stream.subspan(at, size)), std::back_inserter(messages));
        at += size;
    }
    if (auto open = parser.finish())
        messages.push_back(std::move(*open));

    require(messages == midi::splitMessages(stream), "fragments give the same messages as the whole");
    for (const midi::Message& message : messages) {
        require(isWellFormed(message), "a message is well-formed");
        require(midi::splitMessages(message) == midi::Burst{message}, "a message parses as itself");
    }
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    std::vector<Bytes> seeds;
    for (const Device& device : devicesIn(sample)) {
        Bytes seed{0, 1, 2, 6, 0xB0, 0x15, 0xF8, 0x40, 0x16, 0x41};
        for (const Dump& dump : device.entry.dumps)
            append(seed, dump.message.fixedBytes());
        seeds.push_back(std::move(seed));
    }
    return seeds;
}

} // namespace midihorst::fuzz
