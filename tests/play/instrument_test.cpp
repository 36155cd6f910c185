#include "base/files.h"
#include "play/live/instrument.h"
#include "play/live/knob_lesson.h"
#include "play/live/mapping_file.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

using test::hex;
using SourceKind = KnobSource::Kind;

midi::Burst burstFrom(const QString& text)
{
    midi::Burst burst;
    for (const QString& message : text.split(',', Qt::SkipEmptyParts))
        burst.push_back(hex(message.toStdString()));
    return burst;
}

class InstrumentTest : public testing::Test {
protected:
    static constexpr Place cutoff{0, 0, 0};
    static constexpr Place level{0, 0, 2};
    static constexpr Place sync{0, 0, 3};
    static constexpr Place rate{0, 1, 0};

    void assign(Peer peer, KnobSource source, const KnobTarget& target)
    {
        mapping.assign({peer, source, target});
        instrument.setMapping(mapping, now);
    }
    ControlMark mark(Place place) { return ControlMark::of(*device, place); }
    void SetUp() override { instrument.setPorts({"Synth", "Synth", "Keys", "Box", "Box", true}); }

    /// What has gone out, as "synth B0 4A 01, box B0 15 01".
    QString sent()
    {
        QStringList parts;
        for (const Addressed& output : instrument.takeOutput(now)) {
            for (const midi::Message& message : output.burst)
                parts << QStringList{"synth ", "", "box ", "daw "}[static_cast<int>(output.to)] +
                             toHex(message);
        }
        return parts.join(", ");
    }
    QString hear(Peer from, const QString& messages, Duration later = Milliseconds(600))
    {
        now += later;
        for (const midi::Message& message : burstFrom(messages))
            instrument.hear(from, message, now);
        return sent();
    }
    QString move(Place place, int position)
    {
        instrument.moveTo(place, position, now);
        return sent();
    }

    std::unique_ptr<Device> device = std::make_unique<Device>(test::deviceFrom(R"(<bank>
        <modul name1="Filter">
          <parameter name="Cutoff" type="cc" number="74"/><parameter/>
          <parameter name="Level" type="sysex" max="99" message="F0 43 10 00 10 00 F7" value-at="6"/>
          <parameter name="Sync" type="cc" number="80" control="switch" action="toggle"/>
        </modul>
        <modul name1="LFO"><parameter name="Rate" type="cc" number="76"/></modul></bank>)"));
    Instrument instrument{*device};
    Mapping mapping;
    Instant now = Instant() + std::chrono::hours(1);
};

TEST_F(InstrumentTest, SendsNothingByItselfAndEchoesNothing)
{
    assign(Peer::KnobBox, {.number = 21}, GroupKnob{0});
    assign(Peer::Daw, {.number = 14}, mark(cutoff));
    instrument.setFocus(cutoff, now);
    EXPECT_EQ(sent(), "");
    EXPECT_EQ(hear(Peer::Synth, "B0 4A 30"), "box B0 15 30");
    EXPECT_EQ(instrument.takeNews().values.at(cutoff).origin, Origin::Synth);
    EXPECT_EQ(hear(Peer::Keyboard, "90 3C 64, B0 4C 05"), "synth 90 3C 64, synth B0 4C 05");
    EXPECT_EQ(instrument.player().position(rate), 5);
}

TEST_F(InstrumentTest, KeepsTheGapAndOwesTheLastValueAtTheEnd)
{
    device->gap = 20;
    instrument.setDevice(*device, now);
    EXPECT_EQ(move(cutoff, 1), "synth B0 4A 01");
    EXPECT_EQ(move(cutoff, 2), "");
    EXPECT_EQ(move(cutoff, 3), "");
    instrument.finish(now);
    ASSERT_TRUE(instrument.owesSynth());
    EXPECT_GE(*instrument.deadline(), now + Milliseconds(20));
    instrument.poll(*instrument.deadline());
    EXPECT_EQ(sent(), "synth B0 4A 03");
    EXPECT_FALSE(instrument.owesSynth());
}

TEST_F(InstrumentTest, AKnobPicksTheValueUp)
{
    assign(Peer::KnobBox, {.number = 21}, mark(cutoff));
    EXPECT_EQ(move(cutoff, 0x40), "synth B0 4A 40, box B0 15 40");
    EXPECT_EQ(hear(Peer::KnobBox, "B0 15 10, B0 15 30"), "");
    EXPECT_EQ(instrument.takeNews().knobPositions.at(cutoff), 0x30);
    EXPECT_EQ(hear(Peer::KnobBox, "B0 15 46, B0 15 70"), "synth B0 4A 46, synth B0 4A 70");
    EXPECT_EQ(instrument.takeNews().knobPositions.at(cutoff), std::nullopt);
    hear(Peer::Synth, "B0 4A 10");
    EXPECT_EQ(hear(Peer::KnobBox, "B0 15 6F"), "");
}

TEST_F(InstrumentTest, AKnobThatTheValueLeavesBehindIsMarkedAtOnce)
{
    instrument.setPorts({"Synth", "Synth", "Keys", "Box", "", true});
    assign(Peer::KnobBox, {.number = 21}, mark(cutoff));
    EXPECT_EQ(hear(Peer::KnobBox, "B0 15 30"), "synth B0 4A 30");
    EXPECT_EQ(instrument.takeNews().knobPositions.at(cutoff), std::nullopt);
    hear(Peer::Synth, "B0 4A 10");
    EXPECT_EQ(instrument.takeNews().knobPositions.at(cutoff), 0x30);
    move(cutoff, 0x30);
    EXPECT_EQ(instrument.takeNews().knobPositions.at(cutoff), std::nullopt);
}

TEST_F(InstrumentTest, EveryKindOfKnobPlays)
{
    const std::vector<std::tuple<KnobSource, Place, QString, QString>> cases{
        {{SourceKind::Controller, 2, 21}, level, "B0 15 10, B1 15 7F", "synth F0 43 10 00 10 63 F7"},
        {{SourceKind::Controller, 1, 1, Mode::Absolute, Bits::Fourteen},
         cutoff,
         "B0 01 7F, B0 21 7F",
         "synth B0 4A 7F"},
        {{SourceKind::Nrpn, 1, 130},
         cutoff,
         "B0 63 01, B0 62 03, B0 06 10, B0 62 02, B0 06 20",
         "synth B0 4A 20"},
        {{SourceKind::Nrpn, 1, 2, Mode::IncDec},
         cutoff,
         "B0 63 00, B0 62 02, B0 60 00",
         "synth B0 4A 01, box B0 63 00, box B0 62 02, box B0 06 01"},
        {{SourceKind::Controller, 1, 21, Mode::BinaryOffset},
         cutoff,
         "B0 15 43",
         "synth B0 4A 03, box B0 15 03"},
        {{SourceKind::Note, 1, 8}, sync, "90 08 7F, 80 08 00", "synth B0 50 7F, box 90 08 7F"},
        {{SourceKind::Controller, 1, 8}, sync, "B0 08 7F, B0 08 00", "synth B0 50 7F, synth B0 50 00"}};
    for (const auto& [source, place, heard, expected] : cases) {
        instrument = Instrument(*device);
        SetUp();
        mapping = {};
        assign(Peer::KnobBox, source, mark(place));
        QStringList parts = hear(Peer::KnobBox, heard).split(", ");
        std::ranges::stable_partition(parts, [](const QString& part) { return part.startsWith("synth"); });
        EXPECT_EQ(parts.join(", "), expected) << heard.toStdString();
    }
}

TEST_F(InstrumentTest, ARowFollowsTheFocusAndSkipsEmptyPlaces)
{
    assign(Peer::KnobBox, {.number = 21}, GroupKnob{0});
    assign(Peer::KnobBox, {.number = 22}, GroupKnob{1});
    EXPECT_EQ(hear(Peer::KnobBox, "B0 15 09"), "");
    instrument.setFocus(sync, now);
    EXPECT_EQ(hear(Peer::KnobBox, "B0 16 7F"), "synth F0 43 10 00 10 63 F7");
    move(rate, 0x50);
    instrument.setFocus(rate.with(-1), now);
    EXPECT_EQ(sent(), "box B0 15 50");
    EXPECT_EQ(hear(Peer::KnobBox, "B0 15 51, B0 16 00"), "synth B0 4C 51");
}

TEST_F(InstrumentTest, ADawAutomatesSysExAndRecordsOurMoves)
{
    EXPECT_EQ(mapping.giveControllers(*device, cutoff.with(-1)), 0);
    instrument.setMapping(mapping, now);
    EXPECT_EQ(move(level, 99), "synth F0 43 10 00 10 63 F7, daw B0 0F 7F");
    EXPECT_EQ(hear(Peer::Daw, "B0 0F 00"), "synth F0 43 10 00 10 00 F7");
    EXPECT_EQ(hear(Peer::Daw, "90 3C 64, F8"), "synth 90 3C 64");
    instrument.finish(now);
    EXPECT_EQ(sent(), "synth 80 3C 00");

    Mapping all;
    EXPECT_EQ(all.giveControllers(test::fullDevice(), {}), 0);
    std::set<KnobSource> sources;
    for (const Assignment& assignment : all.assignments)
        sources.insert(assignment.source);
    EXPECT_EQ(countOf(sources), parametersPerDevice);
}

TEST_F(InstrumentTest, LateEchoesPullNothingBackAndAreToldOnce)
{
    assign(Peer::Daw, {.number = 14}, mark(cutoff));
    assign(Peer::KnobBox, {.number = 21, .mode = Mode::TwosComplement}, mark(cutoff));
    for (int value = 40; value < 60; ++value)
        move(cutoff, value);
    for (const auto& [peer, number] : {std::pair(Peer::Daw, 14), {Peer::KnobBox, 21}, {Peer::Synth, 74}}) {
        for (int value = 40; value < 59; ++value) {
            const QString output = hear(peer, toHex(midi::controlChange(1, number, value)), Milliseconds(1));
            EXPECT_FALSE(output.contains("synth")) << output.toStdString();
        }
        EXPECT_THAT(instrument.takeNews().notices, testing::ElementsAre(test::HasText("Feedback loop")));
        if (peer != Peer::Synth) {
            EXPECT_EQ(instrument.player().position(cutoff), 59);
        }
    }
}

TEST_F(InstrumentTest, ANoteThatCirclesIsStoppedButARollIsNot)
{
    for (int stroke = 0; stroke < 300; ++stroke) {
        ASSERT_EQ(hear(Peer::Keyboard, "99 26 64, F8", Milliseconds(30)), "synth 99 26 64, synth F8");
        ASSERT_EQ(hear(Peer::Keyboard, "89 26 00, F8", Milliseconds(30)), "synth 89 26 00, synth F8");
    }
    int rounds = 0;
    while (rounds < 1000 && !hear(Peer::Keyboard, "90 3C 64", Milliseconds(2)).isEmpty())
        ++rounds;
    EXPECT_LE(rounds, 100);
    EXPECT_THAT(instrument.takeNews().notices, testing::ElementsAre(test::HasText("keyboard's port")));
    EXPECT_EQ(hear(Peer::Keyboard, "80 3C 00", Milliseconds(2)), "synth 80 3C 00");
    EXPECT_EQ(hear(Peer::Keyboard, "80 3C 00", Milliseconds(2)), "");
}

TEST_F(InstrumentTest, ARowOfUnlikeKnobsIsLearntInOneGo)
{
    const std::vector<std::pair<KnobSource, std::vector<int>>> knobs{
        {{SourceKind::Controller, 3, 21}, {40, 41, 42, 43, 44, 45, 44, 43, 42}},
        {{SourceKind::Controller, 1, 22, Mode::TwosComplement}, {1, 1, 1, 127, 127, 127, 127}},
        {{SourceKind::Controller, 1, 2, Mode::Absolute, Bits::Fourteen},
         {5000, 5030, 5060, 5090, 5120, 5150, 5180, 5210, 5190, 5170}},
        {{SourceKind::Nrpn, 1, 300}, {40, 41, 42, 43, 44, 45, 44, 43, 42}},
        {{SourceKind::Nrpn, 1, 301, Mode::Absolute, Bits::Fourteen},
         {5000, 5030, 5060, 5090, 5120, 5150, 5180, 5210, 5190, 5170}}};
    KnobLesson lesson;
    for (const auto& [source, values] : knobs) {
        const int index = countOf(mapping.assignments);
        for (const int value : values) {
            for (const midi::Message& message : messagesTo(source, value)) {
                if (const auto assignment = lesson.hear(message))
                    mapping.assign(*assignment);
            }
        }
        ASSERT_EQ(countOf(mapping.assignments), index + 1);
        EXPECT_EQ(mapping.assignments.back(), (Assignment{Peer::KnobBox, source, GroupKnob{index}}));
    }
}

TEST_F(InstrumentTest, AKnobFollowsItsControlThroughEdits)
{
    mapping.assign({Peer::KnobBox, {}, mark(cutoff)});
    const auto found = [&] {
        mapping.relocate(*device);
        return mapping.assignments.front().placeIn(*device, {});
    };
    for (const int typed : {7, 76, 71}) {
        device->parameter(cutoff).message = ControlChange{typed};
        EXPECT_EQ(found(), cutoff);
    }
    Parameter cut = std::exchange(device->parameter(cutoff), {});
    EXPECT_EQ(found(), std::nullopt);
    // Another part's, which must not take its knob.
    device->parameter({1, 0, 0}) = cut;
    device->parameter({1, 0, 0}).channel = 2;
    EXPECT_EQ(found(), std::nullopt);
    cut.name = "Brightness";
    device->parameter({2, 5, 9}) = cut;
    EXPECT_EQ(found(), (Place{2, 5, 9}));
}

TEST_F(InstrumentTest, TheMappingIsKeptAndADamagedFileToo)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("knobs/one.json");
    device->parameter(cutoff).name = "\"Ü\" \\ <b>";
    mapping.assign(
        {Peer::KnobBox, {SourceKind::Nrpn, 16, 16383, Mode::SignBit, Bits::Fourteen}, GroupKnob{15}});
    mapping.giveControllers(*device, {});
    EXPECT_EQ(test::must(loadMapping(path)), Mapping());
    test::must(saveMapping(mapping, path));
    EXPECT_EQ(test::must(loadMapping(path)), mapping);

    const QByteArray whole = test::must(readFile(path));
    for (const auto& [from, to, complaint] : {std::tuple("\"bank\": 1", "\"bank\": 5", "\"bank\""),
                                              {"\"knob\": 16", "\"knob\": \"x\"", "\"knob\""},
                                              {"\"nrpn\"", "\"cc\"", "\"number\""},
                                              {"\"format\": 1", "\"format\": 2", "this version"},
                                              {"]", "", "JSON"}}) {
        test::must(writeFile(path, QByteArray(whole).replace(from, to)));
        const auto loaded = loadMapping(path);
        ASSERT_FALSE(loaded) << from;
        EXPECT_THAT(loaded.error().text(), testing::AllOf(test::HasText(path), test::HasText(complaint)));
    }
    const QByteArray damaged = test::must(readFile(path));
    test::must(saveMapping({}, path));
    EXPECT_EQ(test::must(readFile(path + ".unreadable")), damaged);
}

} // namespace
} // namespace midihorst
