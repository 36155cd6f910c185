#include "perform/midi_file.h"

#include "fuzz/harness.h"
#include "midi/stream_parser.h"
#include "perform/sequencer.h"

namespace midihorst::fuzz {
namespace {

midi::Burst messagesOf(const Phrase& phrase)
{
    midi::Burst messages;
    for (const TimedBurst& event : phrase.events)
        messages.insert(messages.end(), event.burst.begin(), event.burst.end());
    return messages;
}

} // namespace

void run(ByteView input)
{
    const auto file = parseMidiFile(input, "input");
    if (!file)
        return require(!file.error().cause.isEmpty(), "a refusal has a cause");
    const Phrase phrase = phraseOf(*file);
    for (const midi::Message& message : messagesOf(phrase))
        require(midi::splitMessages(message) == midi::Burst{message}, "a message is whole");
    const auto again = parseMidiFile(toMidiFile(phrase, {}), "written");
    require(again && messagesOf(phraseOf(*again)) == messagesOf(phrase), "what is written reads the same");

    Sequencer sequencer(Sequencer::Port::Shared);
    sequencer.load(phrase);
    sequencer.jump(phrase.length / 2, {});
    sequencer.play({});
    while (const auto due = sequencer.deadline())
        sequencer.poll(*due);
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    std::vector<Bytes> seeds;
    for (const Device& device : devicesIn(sample)) {
        midi::Burst messages{{0xC0, 5}, {0x90, 60, 100}, {0xB0, 99, 1}, {0xB0, 6, 2}, {0xE0, 0, 9}};
        for (const Dump& dump : device.entry.dumps)
            messages.push_back(dump.message.fixedBytes());
        seeds.push_back(toMidiFile(pacedPhrase(messages, Milliseconds(50)), device.entry.name()));
    }
    return seeds;
}

} // namespace midihorst::fuzz
