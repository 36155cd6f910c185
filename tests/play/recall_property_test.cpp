#include "midi/stream_parser.h"
#include "play/sounds/patches.h"
#include "tests/play/sounds_fixture.h"
#include "tests/support/dice.h"
#include "tests/support/property.h"
#include "tests/support/random_version2.h"

#include <QDir>

namespace midihorst::test {
namespace {

/// An editor, and a second player at the other end of its cable that stands for the synth.
class Cable {
public:
    explicit Cable(const Device& device) : editor(device), synth(device) {}

    /// How many messages went.
    int carry()
    {
        const midi::Burst messages = drained(editor, now);
        for (const midi::Message& message : messages) {
            if (!select(message) && !takeBuffer(message))
                synth.receive(message, now);
        }
        drained(synth, now);
        return countOf(messages);
    }

    void shake(Dice& dice, int moves)
    {
        std::vector<Place> places;
        for (int index = 0; index < parametersPerDevice; ++index) {
            if (isPartOfSound(editor.device().parameter(Place::ofParameter(index))))
                places.push_back(Place::ofParameter(index));
        }
        for (; moves > 0 && !places.empty(); --moves) {
            const Place place = dice.among(places);
            const Scaling scaling(editor.device().parameter(place));
            must(editor.set(place, scaling.shownAt(dice.between(0, scaling.lastPosition())), now));
            carry();
        }
    }

    /// The synth gets random bytes into its buffers, and dumps them.
    void dump(Dice& dice)
    {
        for (const DumpPlace place : editor.sharing().buffers()) {
            const Dump& request = dumpAt(editor.device(), place);
            if (request.match.empty() || editor.sharing().selectionOf(place.owner))
                continue;
            midi::Message reply = request.match.fixedBytes();
            reply.resize(request.headerLength());
            const bool inNibbles =
                request.codec == Codec::Nibbles || request.codec == Codec::NibblesHighFirst;
            while (countOf(reply) < request.replyLength() - 1)
                reply.push_back(low7(dice.below(inNibbles ? 16 : 128)));
            reply.push_back(sysExEnd);
            for (Byte& sum = reply[reply.size() - 2]; !SoundBuffer::fromReply(request, reply);)
                sum = low7(sum + 1);
            editor.receive(reply, now);
            synth.receive(reply, now);
        }
    }

    Instant now;
    Player editor;
    Player synth;

private:
    bool select(const midi::Message& message)
    {
        for (int index = 0; index < modulesPerDevice; ++index) {
            const Place place = Place::ofModule(index);
            for (const Dump& dump : synth.device().entryAt(place).dumps) {
                if (!dump.isRequest() && dump.message.fixedBytes() == message) {
                    synth.enter(place, now);
                    drained(synth, now);
                    return true;
                }
            }
        }
        return false;
    }

    bool takeBuffer(const midi::Message& message)
    {
        return std::ranges::any_of(synth.sharing().buffers(), [&](DumpPlace place) {
            const Dump& request = dumpAt(synth.device(), place);
            const auto buffer = SoundBuffer::fromSent(request, message);
            return !request.sendHeader.empty() && request.sendHeader.begins(message) && buffer &&
                   synth.receive(buffer->reply(), now);
        });
    }
};

/// Random devices have parameters that contradict each other, and that no listener can tell apart.
void dropAmbiguous(Device& device)
{
    const Player player(device);
    std::set<std::tuple<int, int>> controllers;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        Parameter& parameter = device.parameter(place);
        const auto group = player.sharing().groupOf(place);
        const auto clashes = [&](Place other) {
            const auto field = device.parameter(other).field;
            return other < place && !device.parameter(other).isOff() &&
                   (!field || !parameter.field || (field->mask() & parameter.field->mask()) != 0);
        };
        // Data entry, (N)RPN numbers, bank select and low halves are also heard as part of other messages.
        const int number = parameter.type() == Type::ControlChange ? numberOf(parameter).value_or(0) : -1;
        const bool isPart =
            number == 0 || number == 6 || (number >= 32 && number < 64) || (number >= 96 && number <= 101);
        // The same number in 7 and in 14 bits.
        const bool isTwin = parameter.type() != Type::SysEx && !parameter.field && group &&
                            !controllers.emplace(parameter.channel, numberOf(parameter).value_or(-1)).second;
        const bool isNull = numberOf(parameter) == 16383;
        if (isPart || isTwin || isNull ||
            (group && std::ranges::any_of(player.sharing().groups()[*group].members, clashes)))
            parameter = {};
    }
}

void expectRecall(const Device& device, std::mt19937& rng, int moves)
{
    Dice dice(rng);
    const SoundMap map(device);
    Cable cable(device);
    if (dice.oneIn(2))
        cable.dump(dice);
    cable.shake(dice, moves);
    const Snapshot saved = cable.editor.snapshot();
    const SoundMap::Match match = map.match(must(parseMhs(toMhs(map.soundOf(saved)), "test.mhs")).sound);
    EXPECT_EQ(match.remarks.join(' '), "");
    EXPECT_EQ(match.snapshot.positions, saved.positions);

    if (dice.oneIn(2))
        cable = Cable(device);
    if (dice.oneIn(3))
        cable.dump(dice);
    cable.shake(dice, dice.oneIn(2) ? 2 : moves);
    cable.editor.recall(match.snapshot, cable.now);
    cable.carry();
    for (const auto& [place, position] : saved.positions) {
        const std::string name = describe(device, place).toStdString();
        ASSERT_TRUE(cable.synth.isKnown(place)) << name;
        ASSERT_EQ(cable.synth.position(place), position) << name;
        ASSERT_EQ(cable.editor.position(place), position) << name;
    }
    cable.editor.recall(match.snapshot, cable.now);
    EXPECT_EQ(cable.carry(), 0) << "a second recall has nothing to send";

    if (!saved.buffers.empty()) {
        const Patches again = must(patchesIn(map, midi::splitMessages(must(syxOf(map, saved)))));
        ASSERT_EQ(countOf(again.patches), 1);
        EXPECT_EQ(again.patches[0].sound.dumps.size(), saved.buffers.size());
        for (const auto& [place, position] : map.match(again.patches[0].sound).snapshot.positions)
            ASSERT_EQ(position, saved.positions.at(place));
    }
}

TEST(RecallProperty, ASynthEndsWithTheSavedValuesOfARandomDevice)
{
    forRandomSeeds(12, [](std::mt19937& rng) {
        Device device = randomVersion2Device(rng);
        dropAmbiguous(device);
        expectRecall(device, rng, 30);
    });
}

TEST(RecallProperty, ASynthEndsWithTheSavedValuesOfEveryTemplate)
{
    const QFileInfoList files = QDir(sourcePath("templates")).entryInfoList({"*.mhp"});
    ASSERT_GT(countOf(files), 10);
    std::mt19937 rng(1);
    for (const QFileInfo& file : files) {
        SCOPED_TRACE(file.fileName().toStdString());
        const MhpFile loaded = must(loadMhp(file.filePath()));
        for (const Device& device : loaded.collection.devices)
            expectRecall(device, rng, 40);
    }
}

} // namespace
} // namespace midihorst::test
