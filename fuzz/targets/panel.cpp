// An input is the parts of the memory that one module needs, and then what the player and the synth do.

#include "emulator/panel.h"

#include "fuzz/harness.h"
#include "midi/stream_parser.h"
#include "midify/image.h"
#include "midify/slot_reader.h"
#include "targets/midibox/carry.h"
#include "xml/profile_file.h"

namespace midihorst::fuzz {
namespace {

enum class Move { Turn, Press, Release, Bank, Set, Slide, Wait, Reply, Rewrite, Enter, Count };

/// The move, the encoder, and an amount.
constexpr std::size_t moveSize = 3;
constexpr std::size_t maxMoves = 64;
constexpr int fuzzedDynamicSize = 256;

std::array<std::span<Byte>, 4> fuzzedParts(Bytes& memory, Place module)
{
    const Profile& profile = defaultProfile();
    const auto part = [&](const Region& region, int record, int size) {
        return std::span(memory).subspan(region.address(Slot{}, record), size);
    };
    return {
        part(profile.device, 0, entryRecordSize),
        part(profile.modules, module.moduleIndex(), entryRecordSize),
        part(profile.parameters, module.with(0).parameterIndex(), parametersPerModule * parameterRecordSize),
        part(profile.dynamic, 0, fuzzedDynamicSize)};
}

/// A reply of the size that a request expects, which a mutation would hardly hit.
Bytes replyTo(const Result<MenuEntry>& entry, Byte filling)
{
    const Dump* request = entry ? entry->lastRequest() : nullptr;
    if (!request)
        return {sysExStart, sysExEnd};
    Bytes reply(request->replyHeader + request->length + 2, low7(filling / 2));
    std::copy_n(request->message.fixedBytes().begin(),
                std::min({request->message.fixedBytes().size(), reply.size(), std::size_t{3}}),
                reply.begin());
    reply.resize(reply.size() - filling % 2);
    reply.back() = sysExEnd;
    return reply;
}

void play(Panel& panel, Bytes& memory, ByteView move, Instant& now)
{
    const int encoder = move[1] % encoderCount;
    const int amount = move[2] - 128;
    switch (static_cast<Move>(move[0] % static_cast<int>(Move::Count))) {
    case Move::Turn:
        return panel.turn(encoder, amount, now);
    case Move::Press:
        return panel.press(encoder, now);
    case Move::Release:
        return panel.release(encoder, now);
    case Move::Bank:
        return amount < 0 ? panel.releaseBank(encoder % bankCount)
                          : panel.pressBank(encoder % bankCount, now);
    case Move::Set:
        std::ignore = panel.set(encoder, amount, now);
        return;
    case Move::Slide:
        return panel.moveTo(encoder, move[2] / 255.0, now);
    case Move::Wait:
        now = std::max(now + Milliseconds(move[2]), panel.deadline().value_or(now));
        return panel.poll(now);
    case Move::Reply: {
        const SlotReader reader(memory, Slot{}, defaultProfile());
        return panel.receive(replyTo(reader.entry(encoder % 2 ? Place{0, 0} : Place{}), move[2]), now);
    }
    case Move::Rewrite: {
        const std::span<Byte> part = fuzzedParts(memory, {0, 0}).at(move[0] / 64);
        part[move[1] % part.size()] = move[2];
        return panel.memoryChanged(now);
    }
    case Move::Enter:
    case Move::Count:
        return panel.goTo({Slot{}, 0, 0}, now);
    }
}

} // namespace

void run(ByteView input)
{
    // Every input overwrites the same parts, and the rest stays blank.
    static Bytes memory(defaultProfile().memorySize, blankByte);
    for (const std::span<Byte> part : fuzzedParts(memory, {0, 0})) {
        if (input.size() < part.size())
            return;
        std::ranges::copy(input.first(part.size()), part.begin());
        input = input.subspan(part.size());
    }

    Panel panel(memory, defaultProfile());
    Instant now;
    for (std::size_t index = 0; index < std::min(input.size() / moveSize, maxMoves); ++index) {
        play(panel, memory, input.subspan(index * moveSize, moveSize), now);
        std::ignore = panel.screen();
        for (const midi::Burst& burst : panel.takeOutput()) {
            for (const midi::Message& message : burst) {
                require(midi::splitMessages(message) == midi::Burst{message} &&
                            midi::isSysEx(message) == midi::isWholeSysEx(message),
                        "the panel sends only whole MIDI messages");
            }
        }
    }
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    std::vector<Bytes> seeds;
    for (const Device& original : devicesIn(sample)) {
        for (int index = 0; index < modulesPerDevice; ++index) {
            Device device{.entry = original.entry};
            device.module({0, 0}) = original.module(Place::ofModule(index));
            if (device.module({0, 0}).isUnused())
                continue;
            Bytes memory(defaultProfile().memorySize, blankByte);
            for (const Page& page :
                 encode(*midibox::carry(device, defaultProfile()).device, Slot{}, defaultProfile())
                     .value_or(Image{})
                     .pages)
                std::ranges::copy(page.data, memory.begin() + page.address);

            Bytes seed;
            for (const ByteView part : fuzzedParts(memory, {0, 0}))
                append(seed, part);
            const auto add = [&](Move move, int encoder) {
                append(seed, Bytes{static_cast<Byte>(move), low7(encoder), 130});
            };
            for (const Move move : {Move::Enter, Move::Wait, Move::Reply})
                add(move, 0);
            add(Move::Reply, 1);
            for (int encoder = 0; encoder < encoderCount; ++encoder)
                add(device.parameter({0, 0, encoder}).isSwitch() ? Move::Press : Move::Turn, encoder);
            seeds.push_back(std::move(seed));
        }
    }
    return seeds;
}

} // namespace midihorst::fuzz
