#include "model/scaling.h"
#include "model/validator.h"
#include "play/player.h"
#include "tests/support/fixtures.h"
#include "xml/mhp.h"

namespace midihorst {
namespace {

using namespace std::chrono_literals;
using test::hex;

class PlayingVersion2 : public testing::Test {
protected:
    static constexpr Place first{0, 0, 0};
    static constexpr Place second{0, 0, 1};
    static constexpr Place inSecondModule{0, 1, 0};

    /// `modules` is the XML inside the first bank, and `head` what follows "<device".
    void load(const QString& modules, const QString& head = ">")
    {
        const QString xml =
            "<midihorst version='2'><device " + head + "<bank>" + modules + "</bank></device></midihorst>";
        const MhpFile file = test::must(parseMhp(xml.toUtf8(), "test.mhp"));
        EXPECT_TRUE(file.warnings.empty());
        for (const Problem& problem : validate(file.collection.devices.at(0)))
            ADD_FAILURE() << problem.text.toStdString();
        player = Player(file.collection.devices.at(0));
    }

    void loadOne(const QString& attributes, const QString& head = ">")
    {
        load(module(parameter(attributes)), head);
    }
    static QString module(const QString& content) { return "<modul>" + content + "</modul>"; }
    static QString parameter(const QString& attributes) { return "<parameter " + attributes + "/>"; }
    static QString sysEx(const QString& attributes) { return parameter("type='sysex' " + attributes); }

    QString sent()
    {
        QStringList messages;
        for (const Outgoing& outgoing : player.takeOutput()) {
            for (const midi::Message& message : outgoing.burst)
                messages << toHex(message);
        }
        return messages.join(", ");
    }

    QString set(int shown, Place place = first)
    {
        test::must(player.set(place, shown, now += 1s));
        return sent();
    }

    void hear(std::initializer_list<std::string_view> messages)
    {
        for (const std::string_view message : messages)
            player.receive(hex(message), now += 1s);
        EXPECT_EQ(sent(), "");
    }

    [[nodiscard]] int shown(Place place = first) const
    {
        return Scaling(player.device().parameter(place)).shownAt(player.position(place));
    }

    Instant now;
    Player player{Device{}};
};

TEST_F(PlayingVersion2, SendsAndHearsMessagesAsManualsPrintThem)
{
    struct Case {
        const char* attributes;
        int shown;
        const char* message;
    };
    for (const auto& [attributes, value, message] : std::initializer_list<Case>{
             {"channel='3' message='F0 43 1n 01 06 vv F7' min='1' max='32' zero='-1'", 32,
              "F0 43 12 01 06 1F F7"},
             {"message='F0 41 dd 16 12 04 00 25 vv cs F7' max='100'", 80, "F0 41 10 16 12 04 00 25 50 07 F7"},
             {"message='F0 3E 13 dd 20 00 00 01 vv F7' min='-4' max='4' zero='64' step='12'", -1,
              "F0 3E 13 10 20 00 00 01 34 F7"},
             {"message='F0 42 3n 28 41 5D 00 vv 00 F7' convert='9' max='99'", 99,
              "F0 42 30 28 41 5D 00 2B 39 39 00 F7"},
             {"message='F0 42 3n 28 41 5D 00 vv 00 F7' convert='9' min='-9' max='9'", -7,
              "F0 42 30 28 41 5D 00 2D 37 00 F7"},
             {"message='F0 41 dd 6A 12 03 00 10 03 vv vv cs F7' convert='6' max='254'", 254,
              "F0 41 10 6A 12 03 00 10 03 0F 0E 4D F7"},
             {"message='F0 43 1n 34 vv F7' min='-7' max='7' sign='magnitude' width='4'", -3,
              "F0 43 10 34 0B F7"},
             {"message='F0 43 1n 26 vv vv F7' convert='2' min='-12' max='12' sign='twos' width='8'", -12,
              "F0 43 10 26 01 74 F7"},
             {"message='F0 43 1n 26 vv F7' max='99' zero='127' step='-1'", 95, "F0 43 10 26 20 F7"},
             {"message='F0 10 06 06 01 vv F7' convert='4' min='-63' max='63' start='5'", -1,
              "F0 10 06 06 01 7F F7"},
             // Yamaha's sum takes in the byte count for XG, and leaves it out for the DX7 and the reface.
             {"message='F0 43 0n 4C 00 01 08 00 0B vv cs F7'", 1, "F0 43 00 4C 00 01 08 00 0B 01 6B F7"},
             {"message='F0 43 0n 00 00 02 05 vv cs F7'", 1, "F0 43 00 00 00 02 05 01 7A F7"},
             {"message='F0 43 0n 7F 1C 00 04 05 0E vv 00 cs F7'", 15,
              "F0 43 00 7F 1C 00 04 05 0E 0F 00 5E F7"},
             {"message='F0 7D vv cs F7' checksum='5' checksum-from='3'", 1, "F0 7D 01 26 F7"}}) {
        SCOPED_TRACE(attributes);
        load(module(sysEx(attributes)), "device-id='16'>");
        EXPECT_EQ(set(value), message);
        load(module(sysEx(attributes)), "device-id='16'>");
        EXPECT_FALSE(player.isKnown(first));
        hear({message});
        EXPECT_EQ(shown(), value);
        EXPECT_TRUE(player.isKnown(first));
    }
}

TEST_F(PlayingVersion2, IgnoresAnEditForAnotherUnitOrWithAWrongChecksum)
{
    loadOne("type='sysex' message='F0 41 dd 16 12 04 00 25 vv cs F7' max='100' start='7'", "device-id='16'>");
    hear({"F0 41 11 16 12 04 00 25 50 07 F7", "F0 41 10 16 12 04 00 25 50 08 F7", "F0 41 10 16 12", "F0 F7"});
    EXPECT_EQ(shown(), 7);
    EXPECT_FALSE(player.isKnown(first));
}

TEST_F(PlayingVersion2, SignedNrpn)
{
    loadOne("type='nrpn' number='1' bits='14' min='-100' max='100' sign='twos'");
    EXPECT_EQ(set(-1), "B0 63 00, B0 62 01, B0 06 7F, B0 26 7F");
    hear({"B0 63 00", "B0 62 01", "B0 06 7F", "B0 26 76"});
    EXPECT_EQ(shown(), -10);
}

TEST_F(PlayingVersion2, AListSendsOnlyItsChoices)
{
    load(module("<parameter type='cc' number='70'><label send='0'>A</label><label send='43'>B</label>"
                "<label send='85'>C</label></parameter>"));
    player.turn(first, 1, now);
    player.turn(first, 1, now);
    player.turn(first, 1, now);
    EXPECT_EQ(sent(), "B0 46 2B, B0 46 55");
    hear({"B0 46 54"});
    EXPECT_EQ(shown(), 1);
}

TEST_F(PlayingVersion2, ANegativeStepTurnsARelativeKnobRound)
{
    loadOne("type='cc' number='21' mode='rel3' step='-1'");
    player.turn(first, 1, now);
    player.turn(first, -1, now);
    EXPECT_EQ(sent(), "B0 15 41, B0 15 01");
}

TEST_F(PlayingVersion2, FieldsShareTheirWord)
{
    const QString message = "message='F0 41 32 0n 11 vv F7' ";
    load(module(sysEx(message + "field='3-4' max='3' start='2'") + sysEx(message + "field='0' max='1'")));
    EXPECT_EQ(set(1, second), "F0 41 32 00 11 11 F7");
    hear({"F0 41 32 00 11 4C F7"});
    EXPECT_EQ(shown(first), 1);
    EXPECT_EQ(shown(second), 0);
    EXPECT_EQ(set(1, second), "F0 41 32 00 11 4D F7") << "bits that no parameter claims stay";
}

TEST_F(PlayingVersion2, ParametersMayShareOutTheValuesOfOneMessage)
{
    const QString message = "message='F0 40 0n 10 00 04 24 vv vv F7' convert='2' max='255' ";
    load(module(sysEx(message + "zero='0'") + sysEx(message + "zero='256'")));
    EXPECT_EQ(set(200, second), "F0 40 00 10 00 04 24 03 48 F7");
    EXPECT_FALSE(player.isKnown(first));
}

TEST_F(PlayingVersion2, TheGapMergesTurnsAndTheLastValueGoesOut)
{
    loadOne("type='cc' number='74'", "gap='50'>");
    for (int count = 0; count < 5; ++count)
        player.turn(first, 1, now + count * 1ms);
    EXPECT_EQ(sent(), "B0 4A 01");
    player.poll(now + 49ms);
    EXPECT_EQ(sent(), "");
    player.poll(player.deadline().value());
    EXPECT_EQ(sent(), "B0 4A 05");
    EXPECT_FALSE(player.deadline());
}

TEST_F(PlayingVersion2, TheGapNeverSwallowsAPress)
{
    loadOne("type='cc' number='64' control='switch'", "gap='50'>");
    for (int count = 0; count < 2; ++count) {
        player.press(first, now);
        player.release(first, now);
    }
    while (player.deadline())
        player.poll(*player.deadline());
    EXPECT_EQ(sent(), "B0 40 7F, B0 40 00, B0 40 7F, B0 40 00");
}

TEST_F(PlayingVersion2, TakesAMatchedDumpWheneverItComes)
{
    load(module(parameter("type='cc' number='1' buffer='upper' buffer-at='2'") +
                parameter("type='cc' number='2' buffer='lower' buffer-at='2'")),
         "><dump name='upper' match='F0 7D 0n ?? 01' channel='2' codec='3' length='2'/>"
         "<dump name='lower' match='F0 7D 0n ?? 02' channel='2' codec='3' length='2'/>");
    player.enter({}, now);
    EXPECT_FALSE(player.deadline());
    hear({"F0 7D 01 55 02 00 09 F7", "F0 7D 00 55 01 00 08 F7"});
    EXPECT_FALSE(player.isKnown(first));
    EXPECT_EQ(shown(second), 9);

    hear({"F0 7D 01 55 02 07 F7"});
    EXPECT_EQ(shown(second), 9);
    EXPECT_EQ(player.takeRefusedDumps().at(0).status, RequestState::Status::WrongLength);
}

TEST_F(PlayingVersion2, ComputesTheChecksumOfARolandRequest)
{
    loadOne("type='cc' buffer-at='1'",
            "device-id='16'><dump message='F0 41 dd 16 11 04 00 00 00 01 76 cs F7' "
            "match='F0 41 dd 16 12 04 00 00' codec='3' length='246' checksum='2' checksum-from='6'/>");
    player.enter({}, now);
    EXPECT_EQ(sent(), "F0 41 10 16 11 04 00 00 00 01 76 05 F7");
}

TEST_F(PlayingVersion2, ReadsAndWritesSevenInEight)
{
    load(module(parameter("type='editbuffer' buffer-at='2' min='-99' max='99' sign='twos' bits='14'") +
                parameter("type='editbuffer' buffer-at='8' buffer-field='6-7' max='3'")),
         "><dump match='F0 42 3n 40' send-header='F0 42 3n 40' codec='4' length='10'/>");
    hear({"F0 42 30 40 02 01 7E 03 04 05 06 07 01 05 F7"});
    EXPECT_EQ(shown(first), -2);
    EXPECT_EQ(shown(second), 2);
    EXPECT_EQ(set(5), "F0 42 30 40 00 01 05 03 04 05 06 07 01 05 F7");
    EXPECT_EQ(set(1, second), "F0 42 30 40 00 01 05 03 04 05 06 07 00 45 F7");
}

TEST_F(PlayingVersion2, AValueMaySpanSeveralOfABuffers)
{
    loadOne("type='editbuffer' buffer-at='2' buffer-convert='6' max='254'",
            "><dump match='F0 7D' send-header='F0 7D' codec='3' length='3'/>");
    hear({"F0 7D 55 0F 0E F7"});
    EXPECT_EQ(shown(), 254);
    EXPECT_EQ(set(33), "F0 7D 55 02 01 F7");
}

TEST_F(PlayingVersion2, ModulesThatAskForTheSameShareOneBuffer)
{
    const QString request = "<dump match='F0 7D' send-header='F0 7D' codec='5' length='4'/>";
    load(module(request + parameter("type='editbuffer' buffer-at='1'")) +
         module(request + parameter("type='editbuffer' buffer-at='2'")));
    hear({"F0 7D 01 02 03 04 F7"});
    EXPECT_EQ(set(0x56), "F0 7D 05 06 03 04 F7");
    EXPECT_EQ(set(0x78, inSecondModule), "F0 7D 05 06 07 08 F7");
}

TEST_F(PlayingVersion2, SelectsAModuleBeforeItsEdits)
{
    const QString cutoff = sysEx("message='F0 7D 5D vv F7'");
    load(module("<dump kind='message' message='F0 7D 4F 00 F7'/>" + cutoff) +
         module("<dump kind='message' message='F0 7D 4F 01 F7'/>" + cutoff));
    EXPECT_EQ(set(1), "F0 7D 4F 00 F7, F0 7D 5D 01 F7");
    EXPECT_EQ(set(2), "F0 7D 5D 02 F7");
    EXPECT_EQ(set(3, inSecondModule), "F0 7D 4F 01 F7, F0 7D 5D 03 F7");
    hear({"F0 7D 5D 09 F7"});
    EXPECT_EQ(shown(first), 2);
    EXPECT_EQ(shown(inSecondModule), 9);
}

TEST_F(PlayingVersion2, ReadsEveryBufferAndSelectsItsModuleFirst)
{
    const QString part = "<dump message='F0 7D 02 F7' match='F0 7D 12' codec='3' length='1'/>" +
                         parameter("type='cc' number='2' buffer-at='1'");
    load(module("<dump kind='message' message='F0 7D 4F 00 F7'/>" + part) +
             module("<dump kind='message' message='F0 7D 4F 01 F7'/>" + part),
         "><dump kind='message' message='F0 7D 7F F7'/>"
         "<dump name='all' message='F0 7D 01 F7' match='F0 7D 11' codec='3' length='1'/>");
    const auto reply = [&](std::string_view message) {
        player.receive(hex(message), now += 10ms);
        return sent();
    };
    ASSERT_TRUE(player.canRead());
    player.readAll(now);
    player.readAll(now);
    EXPECT_EQ(sent(), "F0 7D 01 F7");
    EXPECT_EQ(reply("F0 7D 11 01 F7"), "F0 7D 4F 00 F7, F0 7D 02 F7");
    EXPECT_EQ(reply("F0 7D 12 05 F7"), "F0 7D 4F 01 F7, F0 7D 02 F7");
    EXPECT_EQ(player.reading(), (Reading{2, 3}));
    EXPECT_EQ(reply("F0 7D 12 06 F7"), "");
    EXPECT_EQ(player.reading(), Reading{});
    EXPECT_EQ(shown(first), 5);
    EXPECT_EQ(shown(inSecondModule), 6);
    EXPECT_TRUE(player.takeNotices().isEmpty());
}

TEST_F(PlayingVersion2, AShortDamagedOrLateReplyChangesNothingAndSaysWhy)
{
    for (const auto& [delay, reply, why] :
         {std::tuple(10ms, "F0 7D 11 05 F7", "length of 5, and should have 7"),
          std::tuple(10ms, "F0 7D 11 05 06 0C F7", "checksum is wrong"),
          std::tuple(1500ms, "F0 7D 11 05 06 0B F7", "too late")}) {
        loadOne("type='cc' buffer-at='1'",
                "><dump message='F0 7D 01 F7' match='F0 7D 11' codec='3' length='2' checksum='1'/>");
        player.readAll(now);
        player.poll(now += delay);
        player.receive(hex(reply), now);
        player.poll(now += 1s);
        EXPECT_THAT(player.takeNotices().join(' '), test::HasText(why));
        EXPECT_TRUE(player.takeChanged().empty());
        EXPECT_EQ(player.reading(), Reading{});
        player.receive(hex("F0 7D 11 05 06 0B F7"), now += 1s);
        EXPECT_EQ(shown(), 5) << "the next dump is taken";
    }
}

TEST_F(PlayingVersion2, AnEditIsNewerThanTheReplyThatWasOnItsWay)
{
    loadOne("type='cc' buffer-at='1'",
            "><dump message='F0 7D 01 F7' match='F0 7D 11' codec='3' length='1'/>");
    player.readAll(now);
    player.moveTo(first, 9, now);
    player.receive(hex("F0 7D 11 05 F7"), now);
    EXPECT_EQ(shown(), 9);
}

TEST_F(PlayingVersion2, TellsWhichPlacesChanged)
{
    load(module(parameter("type='cc' number='1' buffer-at='1'") +
                parameter("type='cc' number='2' buffer-at='1'")) +
             module(parameter("type='cc' number='3'")),
         "><dump match='F0 7D' codec='3' length='1'/>");
    EXPECT_FALSE(player.canRead());
    hear({"B0 03 00"});
    EXPECT_EQ(player.takeChanged(), std::vector{inSecondModule});
    hear({"B0 03 00", "F0 7D 00 F7"});
    EXPECT_EQ(player.takeChanged(), (std::vector{first, second}));
    hear({"B0 02 05"});
    EXPECT_EQ(player.takeChanged(), (std::vector{first, second}));
    hear({"F0 7D 05 F7"});
    EXPECT_TRUE(player.takeChanged().empty());
}

} // namespace
} // namespace midihorst
