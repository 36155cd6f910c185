// For random templates, what a MIDIbox reads from its memory plays the template's bytes, or the parameter
// is on the list of losses.

#include "emulator/screen.h"
#include "model/scaling.h"
#include "play/player.h"
#include "targets/midibox/carry.h"
#include "targets/midibox/midibox.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_version2.h"
#include "transfer/syx_file.h"
#include "xml/profile_file.h"

namespace midihorst::test {
namespace {

using midibox::LossKind;

/// A player with all the time that it needs.
class PatientPlayer {
public:
    PatientPlayer(const Device& device, Front front) : player(device, front) {}

    /// Answers each request from `replies`, and returns what the controls have sent.
    midi::Burst settle(const std::map<midi::Message, midi::Message>& replies = {})
    {
        midi::Burst sent;
        for (;;) {
            const std::vector<Outgoing> output = player.takeOutput();
            for (const auto& [burst, cause] : output) {
                if (cause == Outgoing::Cause::Control)
                    sent.insert(sent.end(), burst.begin(), burst.end());
                else if (const auto reply = replies.find(burst.front()); reply != replies.end())
                    player.receive(reply->second, now);
            }
            if (output.empty() && !player.deadline())
                return sent;
            if (output.empty())
                player.poll(now = std::max(now, *player.deadline()));
        }
    }

    /// Gets there as a user would, by setting it and turning on.
    midi::Burst sendsAt(Place place, int position)
    {
        const Scaling scaling(player.device().parameter(place));
        const int shown = scaling.shownAt(position);
        if (player.device().parameter(place).isSwitch() || scaling.positionOf(shown) == position)
            return after([&] { must(player.set(place, shown, now)); });
        after([&] { must(player.set(place, shown, now)); });
        return after([&] { player.moveTo(place, position, now); });
    }

    midi::Burst after(const std::function<void()>& action)
    {
        action();
        return settle();
    }

    Player player;
    Instant now;
};

/// A reply to each request that the module sees, with a random value for each of its parameters.
std::map<midi::Message, midi::Message> randomReplies(const Device& device, Place module, std::mt19937& rng)
{
    std::map<midi::Message, midi::Message> replies;
    for (const Place owner : {Place{}, module}) {
        for (const Dump& request : device.entryAt(owner).dumps) {
            if (!request.isRequest())
                continue;
            Bytes blank = request.match.fixedBytes();
            blank.resize(blank.size() + request.length);
            if (request.checksum != Checksum::None)
                blank.push_back(checksumOf(request.checksum, {}));
            blank.push_back(sysExEnd);
            SoundBuffer buffer = SoundBuffer::fromReply(request, blank).value();
            for (const Parameter& parameter : device.module(module).parameters) {
                const Scaling scaling(parameter);
                if (parameter.bufferAt > 0 && parameter.buffer == request.name)
                    buffer.write(parameter,
                                 scaling.midiAt(static_cast<int>(rng() % (scaling.lastPosition() + 1))));
            }
            // One that is not asked for needs a key too.
            replies[(request.message.empty() ? request.match : request.message).fixedBytes()] =
                buffer.message();
        }
    }
    return replies;
}

class Comparison {
public:
    Comparison(const Device& device, const Device& stored, const midibox::Carried& carried)
        : m_screen(device, Front::Screen), m_box(stored, Front::MidiBox), m_carried(carried)
    {
    }

    /// Returns how many parameters the MIDIbox plays.
    int compareModule(Place module, std::mt19937& rng)
    {
        const auto replies = randomReplies(m_screen.player.device(), module, rng);
        for (PatientPlayer* each : {&m_screen, &m_box}) {
            each->player.enter({}, each->now);
            each->player.enter(module, each->now);
            each->settle(replies);
        }
        for (const auto& [request, reply] : replies)
            m_screen.player.receive(reply, m_screen.now);

        std::vector<Place> played;
        for (int index = 0; index < parametersPerModule; ++index) {
            const Place place = module.with(index);
            const bool listed = std::ranges::any_of(m_carried.losses, [place](const midibox::Loss& loss) {
                return loss.place == place && loss.leavesParameterOut();
            });
            EXPECT_EQ(stored(place).isOff(), listed || described(place).isOff()) << "parameter " << index + 1;
            if (!stored(place).isOff())
                played.push_back(place);
        }
        for (const Place place : played)
            compareBeginning(place);
        // A whole buffer is the same only until something is turned that the MIDIbox does not write into it.
        std::ranges::stable_partition(played,
                                      [&](Place place) { return stored(place).type() == Type::EditBuffer; });
        for (const Place place : played) {
            SCOPED_TRACE("parameter " + std::to_string(place.parameter + 1));
            if (described(place).isRelative())
                compareSteps(place);
            else
                compareValues(place, rng);
        }
        return countOf(played);
    }

private:
    [[nodiscard]] const Parameter& described(Place place) const
    {
        return m_screen.player.device().parameter(place);
    }
    [[nodiscard]] const Parameter& stored(Place place) const
    {
        return m_box.player.device().parameter(place);
    }

    [[nodiscard]] bool has(LossKind kind, Place place) const
    {
        return std::ranges::find(m_carried.losses, midibox::Loss{kind, place}) != m_carried.losses.end();
    }

    void compareBeginning(Place place) const
    {
        const bool isRead = m_screen.player.hasBuffer(place);
        EXPECT_EQ(m_box.player.hasBuffer(place), isRead && !has(LossKind::NotRead, place));
        const Scaling scaling(described(place));
        if (described(place).isRelative() || scaling.midiAt(0) == scaling.midiAt(scaling.lastPosition()) ||
            has(isRead ? LossKind::NotRead : LossKind::OtherStart, place))
            return;
        EXPECT_EQ(midibox::templatePosition(m_carried.orders, place, m_box.player.position(place)),
                  m_screen.player.position(place))
            << "parameter " << place.parameter + 1;
    }

    void compareSteps(Place place)
    {
        const auto steps = [place](PatientPlayer& each) {
            return each.after([&] {
                each.player.press(place, each.now);
                each.player.turn(place, 1, each.now);
                each.player.turn(place, -2, each.now);
            });
        };
        EXPECT_EQ(steps(m_box), steps(m_screen));
    }

    void compareValues(Place place, std::mt19937& rng)
    {
        constexpr int mostTried = 12;
        const int last = Scaling(described(place)).lastPosition();
        ASSERT_EQ(Scaling(stored(place)).lastPosition(), last);
        EXPECT_EQ(m_carried.orders.contains(place), has(LossKind::OtherOrder, place));
        EXPECT_EQ(stored(place).control != described(place).control, has(LossKind::BecomesSwitch, place));
        for (int tried = 0; tried <= std::min(last, mostTried); ++tried) {
            const int position = last <= mostTried || tried == 0 ? tried
                                 : tried == 1                    ? last
                                                                 : static_cast<int>(rng() % last);
            const int theirs = midibox::templatePosition(m_carried.orders, place, position);
            const midi::Burst sent = m_box.sendsAt(place, position);
            EXPECT_FALSE(sent.empty());
            ASSERT_EQ(sent, m_screen.sendsAt(place, theirs)) << "at position " << position;
            const Range shown = rangeOf(described(place));
            if (described(place).labels.isEmpty() && shown.min != shown.max &&
                !has(LossKind::NoLabels, place)) {
                EXPECT_EQ(cellOf(stored(place), position).bottom, cellOf(described(place), theirs).bottom);
            }
        }
    }

    PatientPlayer m_screen;
    PatientPlayer m_box;
    const midibox::Carried& m_carried;
};

TEST(CarryProperty, TheMemoryImagePlaysTheTemplatesBytesOrTheParameterIsListed)
{
    int described = 0;
    int played = 0;
    std::set<LossKind> kinds;
    forRandomSeeds(60, [&](std::mt19937& rng) {
        const Device device = randomVersion2Device(rng);
        Profile profile = defaultProfile();
        if (rng() % 4 == 0)
            profile.dynamicSize = 1 + static_cast<int>(rng() % 400);
        const auto target = midibox::makeTarget(profile);
        ASSERT_FALSE(hasErrors(target->assess(device).problems));
        const Bytes file = must(target->files(device, Slot{}, "device.syx")).at(0).content;
        const auto slots = must(parseSyx(file, profile, {}));
        const auto& [slot, stored] = *slots.begin();
        const midibox::Carried carried = midibox::carry(device, profile);
        for (const midibox::Loss& loss : carried.losses)
            kinds.insert(loss.kind);
        for (int index = 0; index < modulesPerDevice; ++index) {
            const Place module = Place::ofModule(index);
            if (device.module(module).isUnused())
                continue;
            SCOPED_TRACE("module " + std::to_string(index + 1));
            described += activeParameters(device.module(module));
            played += Comparison(device, stored, carried).compareModule(module, rng);
        }
    });
    // Leaving everything out would pass too, and so would devices that hold nothing hard.
    EXPECT_GT(played, described / 2);
    EXPECT_EQ(countOf(kinds), static_cast<int>(LossKind::ShortNames) + 1);
}

} // namespace
} // namespace midihorst::test
