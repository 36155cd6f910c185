// The export, played by the simulated unit, against what the screen sends.

#include "import/layout/layout.h"
#include "import/readers/readers.h"
#include "play/player.h"
#include "targets/bcr/preset_text.h"
#include "targets/bcr/simulated/unit.h"
#include "targets/bcr/writer.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_device.h"
#include "tests/support/random_version2.h"
#include "xml/mhp.h"

#include <QDir>

#include <set>

namespace midihorst::bcr {
namespace {

/// A device as the screen plays it, with all the time in the world.
class Screen {
public:
    explicit Screen(const Device& device) : m_player(device) {}

    midi::Burst at(Place place, int position)
    {
        const Parameter& parameter = m_player.device().parameter(place);
        if (parameter.isSwitch() && parameter.isRelative()) {
            m_player.press(place, later());
        } else if (parameter.isSwitch() || Scaling(parameter).lastPosition() == 0) {
            test::must(m_player.set(place, Scaling(parameter).shownAt(position), later()));
        } else {
            m_player.moveTo(place, position == 0 ? 1 : 0, later());
            sent();
            m_player.moveTo(place, position, later());
        }
        return sent();
    }

    midi::Burst turn(Place place, int detents)
    {
        m_player.turn(place, detents, later());
        return sent();
    }

private:
    Instant later() { return m_now += std::chrono::minutes(1); }

    midi::Burst sent()
    {
        m_player.poll(later());
        midi::Burst messages;
        for (const Outgoing& outgoing : m_player.takeOutput()) {
            if (outgoing.cause != Outgoing::Cause::Entry)
                std::ranges::copy(outgoing.burst, std::back_inserter(messages));
        }
        return messages;
    }

    Player m_player;
    Instant m_now;
};

std::set<int> samplesOf(Range positions)
{
    const auto [first, last] = positions;
    const int middle = (first + last) / 2;
    return {first, std::min(first + 1, last), (first + middle) / 2, middle, std::min(middle + 1, last), last};
}

void expectKnobAlike(simulated::Control& knob, Screen& screen, const Parameter& parameter, Place place,
                     Range positions, bool mayPassOthers)
{
    const auto turnedTo = [&](int steps) {
        knob.turn(steps == 0 ? highestValue : -highestValue);
        return knob.turn(steps == 0 ? -highestValue : steps);
    };
    const int span = std::abs(knob.right - knob.left);
    const auto [first, last] = positions;
    if (parameter.isList()) {
        std::set<midi::Burst> reached;
        std::set<midi::Burst> choices;
        for (int steps = 0; steps <= span; ++steps)
            reached.insert(turnedTo(steps));
        for (int position = first; position <= last; ++position)
            choices.insert(screen.at(place, position));
        EXPECT_TRUE(mayPassOthers ? std::ranges::includes(reached, choices) : reached == choices);
        return;
    }
    EXPECT_EQ(span > last - first, mayPassOthers);
    const int stride = span / (last - first);
    EXPECT_EQ(std::abs(knob.value - knob.left),
              (std::clamp(Scaling(parameter).startPosition(), first, last) - first) * stride);
    for (const int position : samplesOf(positions))
        EXPECT_EQ(turnedTo((position - first) * stride), screen.at(place, position)) << position;
}

void expectButtonAlike(simulated::Control& button, Screen& screen, const Parameter& parameter, Place place,
                       Range positions)
{
    const auto wanted = [&](int position) {
        midi::Burst messages = screen.at(place, position);
        if (parameter.type() == Type::Note)
            messages.at(0).at(0) |= 0x10;
        return messages;
    };
    const bool isMomentary = parameter.isSwitch() && parameter.action == Action::Momentary;
    int position = std::clamp(Scaling(parameter).startPosition(), positions.min, positions.max);
    for (int time = 0; time < positions.max - positions.min + 2; ++time) {
        position = isMomentary ? 1 : position == positions.max ? positions.min : position + 1;
        EXPECT_EQ(button.press(), wanted(position));
        EXPECT_EQ(button.release(), isMomentary ? wanted(0) : midi::Burst());
    }
}

struct Tally {
    int exact = 0;
    int approximated = 0;
    int leftOut = 0;
};

void expectPlayedOrListed(const Device& device, const Hardware& hardware, Tally& tally)
{
    const Layout layout = layOut(device, hardware);
    std::map<Place, std::set<LossKind>> losses;
    std::set<Place> approximated;
    int accountedFor = 0;
    for (const Loss& loss : layout.losses) {
        losses[loss.place].insert(loss.kind);
        accountedFor += loss.leavesParameterOut() ? 1 : 0;
        if (loss.changesBytes())
            approximated.insert(loss.place);
    }
    tally.leftOut += accountedFor;

    const std::vector<presets::Preset> written = writePresets(device, layout, hardware);
    simulated::Unit unit(hardware);
    for (const QString& line : linesStoring(written, {}))
        ASSERT_EQ(unit.run(line), simulated::Error::None) << line.toStdString();
    Screen screen(device);
    for (Slot slot; slot.index < countOf(written); ++slot.index) {
        ASSERT_TRUE(unit.stored(slot));
        unit.select(slot);
        for (const auto& [seat, element] : layout.pages[slot.index].elements) {
            const Place place = element.place;
            const Parameter& parameter = device.parameter(place);
            const std::set<LossKind>& own = losses[place];
            SCOPED_TRACE(describe(device, place).toStdString());
            ++accountedFor;
            ++(approximated.contains(place) ? tally.approximated : tally.exact);
            simulated::Control& control = unit.control(seat);
            const Range all{0, Scaling(parameter).lastPosition()};
            const Range positions = own.contains(LossKind::PartOfRange) ? element.positions : all;
            if (own.contains(LossKind::SharedWord))
                continue;
            if (seat.kind == SeatKind::Button) {
                expectButtonAlike(control, screen, parameter, place, positions);
            } else if (parameter.isRelative()) {
                for (const int detents : {1, -1, -1})
                    EXPECT_EQ(control.turn(detents), screen.turn(place, detents));
            } else {
                expectKnobAlike(control, screen, parameter, place, positions,
                                own.contains(LossKind::ValuesBetween));
            }
        }
    }
    EXPECT_EQ(accountedFor, activeParameters(device));

    QByteArray dump;
    for (const midi::Message& line : unit.receive(Frame{.command = Command::Read, .data = {0}}.bytes(), {}))
        dump += bcl::lineFrameOf(line).value().text.toLatin1() + '\n';
    EXPECT_TRUE(dumpsAs(written.front().content, dump));
    EXPECT_EQ(test::must(sendablePreset(written.front().content, hardware)), written.front());
}

/// What it sends from left to right, without repeats. Samples, unless it is to be whole.
std::vector<midi::Burst> sweepOf(Screen& screen, const Parameter& parameter, Place place, bool whole)
{
    if (parameter.isRelative() && !parameter.isSwitch())
        return {screen.turn(place, 1), screen.turn(place, -1)};
    std::vector<midi::Burst> sweep;
    std::set<int> positions = samplesOf({0, Scaling(parameter).lastPosition()});
    for (int position = 0; whole && position <= Scaling(parameter).lastPosition(); ++position)
        positions.insert(position);
    sweep.reserve(positions.size());
    for (const int position : positions)
        sweep.push_back(screen.at(place, position));
    sweep.erase(std::unique(sweep.begin(), sweep.end()), sweep.end());
    return sweep;
}

/// Each parameter that the unit sends exactly comes back so, or the import's report names it.
void expectImportedAlike(Device& device, int& alike, int& reported)
{
    for (int index = 0; index < parametersPerDevice; ++index) {
        Parameter& parameter = device.parameter(Place::ofParameter(index));
        parameter.name = QString("P%1").arg(index);
        parameter.description.clear();
    }
    const Layout layout = layOut(device, bcr2000);
    const QString text = linesStoring(writePresets(device, layout, bcr2000), {}).join('\n');
    std::map<QString, Place> wanted;
    for (const Page& page : layout.pages) {
        for (const Seated& seated : page.elements)
            wanted[device.parameter(seated.element.place).name] = seated.element.place;
    }
    for (const Loss& loss : layout.losses) {
        if (loss.changesBytes() && loss.kind != LossKind::NoteOff)
            wanted.erase(device.parameter(loss.place).name);
    }
    if (wanted.empty())
        return;
    const Imported imported =
        midihorst::layOut(test::must(readBcl(text.toLatin1(), "x.bcl")), {.forScreen = true});
    // A button that sends several increments becomes several buttons.
    for (const Notice& remark : imported.report) {
        if (remark.cause.contains("messages at once"))
            reported += static_cast<int>(wanted.erase(remark.cause.section('"', 1, 1)));
    }
    Screen original(device);
    for (const Device& other : imported.devices) {
        Screen copy(other);
        for (int index = 0; index < parametersPerDevice; ++index) {
            const Place place = Place::ofParameter(index);
            const auto found = wanted.find(other.parameter(place).name);
            if (found == wanted.end())
                continue;
            const Parameter& before = device.parameter(found->second);
            const Parameter& after = other.parameter(place);
            const bool whole = before.isList() || after.isList();
            EXPECT_EQ(sweepOf(copy, after, place, whole), sweepOf(original, before, found->second, whole))
                << text.section("; " + found->first + '\n', 1).section("\n$", 0, 0).toStdString();
            ++alike;
            wanted.erase(found);
        }
    }
    for (const auto& missing : wanted) {
        EXPECT_THAT(imported.report, testing::Contains(testing::Field(
                                         &Notice::cause, test::HasText('"' + missing.first + '"'))));
        ++reported;
    }
}

TEST(BcrProperty, RandomDevicesComeBackFromTheirExport)
{
    int alike = 0;
    int reported = 0;
    int run = 0;
    test::forRandomSeeds(20, [&](std::mt19937& rng) {
        Device device = ++run % 5 == 0 ? test::randomDevice(rng) : test::randomVersion2Device(rng);
        expectImportedAlike(device, alike, reported);
    });
    RecordProperty("alike", alike);
    RecordProperty("reported", reported);
    EXPECT_GT(alike, 4 * reported);
}

TEST(BcrProperty, BundledTemplatesComeBackFromTheirExport)
{
    int alike = 0;
    int reported = 0;
    for (const QFileInfo& file : QDir(test::sourcePath("templates")).entryInfoList({"*.mhp"})) {
        SCOPED_TRACE(file.fileName().toStdString());
        MhpFile loaded = test::must(loadMhp(file.filePath()));
        for (Device& device : loaded.collection.devices)
            expectImportedAlike(device, alike, reported);
    }
    RecordProperty("alike", alike);
    EXPECT_GT(alike, 3000);
    EXPECT_EQ(reported, 0);
}

TEST(BcrProperty, RandomDevicesSendTheirBytesOrAreListed)
{
    Tally tally;
    int run = 0;
    test::forRandomSeeds(40, [&](std::mt19937& rng) {
        ++run;
        expectPlayedOrListed(run % 5 == 0 ? test::randomDevice(rng) : test::randomVersion2Device(rng),
                             run % 2 == 0 ? bcr2000 : bcf2000, tally);
    });
    EXPECT_GT(tally.exact, tally.approximated + tally.leftOut);
}

TEST(BcrProperty, BundledTemplatesSendTheirBytesOrAreListed)
{
    Tally tally;
    for (const QFileInfo& file : QDir(test::sourcePath("templates")).entryInfoList({"*.mhp"})) {
        SCOPED_TRACE(file.fileName().toStdString());
        const MhpFile loaded = test::must(loadMhp(file.filePath()));
        for (const Device& device : loaded.collection.devices)
            expectPlayedOrListed(device, bcr2000, tally);
    }
    RecordProperty("exact", tally.exact);
    RecordProperty("approximated", tally.approximated);
    RecordProperty("leftOut", tally.leftOut);
    EXPECT_GT(tally.exact, 9 * (tally.approximated + tally.leftOut));
}

} // namespace
} // namespace midihorst::bcr
