#include "play/player.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

using namespace std::chrono_literals;

class Playing : public testing::Test {
protected:
    static constexpr Place firstModule{0, 0};
    static constexpr Place first{0, 0, 0};
    static constexpr Place second{0, 0, 1};

    static Device deviceWith(const QString& module, const QString& deviceDumps = {})
    {
        return test::deviceFrom(deviceDumps + "<bank><modul>" + module + "</modul></bank>");
    }

    static QString parameter(const QString& attributes) { return "<parameter " + attributes + "/>"; }

    /// A request whose reply has three header bytes.
    static QString request(const QString& attributes)
    {
        return "<dump message='F0 7D 01 F7' reply-header='3' send-header='F0 7D 03' " + attributes + "/>";
    }

    void enter(const QString& module, const QString& deviceDumps = {})
    {
        player = Player(deviceWith(module, deviceDumps));
        player.enter({}, now);
        player.enter(firstModule, now);
    }

    /// What has been sent since the last call.
    QString sent()
    {
        QStringList messages;
        for (const Outgoing& outgoing : player.takeOutput())
            std::ranges::transform(outgoing.burst, std::back_inserter(messages), toHex);
        return messages.join(", ");
    }

    // Each of these leaves the cable time to come free, and returns what was sent.
    QString wait(Duration time)
    {
        player.poll(now += time);
        return sent();
    }
    QString turn(int detents, Place place = first)
    {
        player.turn(place, detents, now += 100ms);
        return sent();
    }
    QString set(int shown)
    {
        test::must(player.set(first, shown, now += 100ms));
        return sent();
    }
    QString press()
    {
        player.press(first, now += 100ms);
        return sent();
    }
    QString release()
    {
        player.release(first, now += 100ms);
        return sent();
    }
    QString reply(std::string_view bytes)
    {
        player.receive(test::hex(bytes), now += 100ms);
        return sent();
    }

    Player player{Device{}};
    Instant now;
};

TEST_F(Playing, AnEncoderStartsNearestZeroAndStopsAtItsLimits)
{
    enter(parameter("type='cc' number='22' channel='3' min='2' max='10' scale='4'"));
    EXPECT_EQ(turn(-1), "");
    EXPECT_EQ(turn(1), "B2 16 0C");
    EXPECT_EQ(turn(50), "B2 16 28");
    EXPECT_EQ(turn(1), "");

    enter(parameter("type='cc' number='10' min='-64' max='63'"));
    EXPECT_EQ(turn(-1), "B0 0A 3F");
}

TEST_F(Playing, ScaleZeroWalksEveryMidiValue)
{
    enter(parameter("type='cc' number='5' max='3' scale='0'"));
    EXPECT_EQ(turn(1), "B0 05 01");
    EXPECT_EQ(turn(200), "B0 05 7F");
}

TEST_F(Playing, SettingSendsEachTimeAndRefusesAValueOutOfRange)
{
    enter(parameter("type='nrpn' number='300' bits='14' max='1000'"));
    EXPECT_EQ(set(1000), "B0 63 02, B0 62 2C, B0 06 07, B0 26 68");
    EXPECT_EQ(set(1000), "B0 63 02, B0 62 2C, B0 06 07, B0 26 68");
    const auto refused = player.set(first, 1001, now);
    ASSERT_FALSE(refused);
    EXPECT_THAT(refused.error().cause, test::HasText("0 to 1000"));
    EXPECT_EQ(sent(), "");
}

TEST_F(Playing, ARelativeEncoderSendsItsScaleAsTheStep)
{
    for (const auto& [mode, down, up] :
         {std::tuple("rel1", "B0 07 7E", "B0 07 02"), std::tuple("rel2", "B0 07 3E", "B0 07 42"),
          std::tuple("rel3", "B0 07 42", "B0 07 02"),
          std::tuple("incdec", "B0 61 07, B0 61 07", "B0 60 07, B0 60 07")}) {
        enter(parameter(QString("type='cc' number='7' max='63' scale='2' mode='%1'").arg(mode)));
        EXPECT_EQ(turn(-1), down) << mode;
        EXPECT_EQ(turn(1), up) << mode;
    }
}

TEST_F(Playing, SwitchesAreMomentaryToggleOrStep)
{
    enter(parameter("type='cc' number='64' control='switch' min='100' max='5'"));
    EXPECT_EQ(turn(1), "");
    EXPECT_EQ(press(), "B0 40 05");
    EXPECT_EQ(release(), "B0 40 64");

    enter(parameter("type='cc' number='64' control='switch' action='toggle'"));
    EXPECT_EQ(press(), "B0 40 7F");
    EXPECT_EQ(release(), "");
    EXPECT_EQ(press(), "B0 40 00");

    enter(parameter("type='cc' number='64' control='switch' mode='rel1' action='down' min='2' max='5'"));
    EXPECT_EQ(press(), "B0 40 7D");
    EXPECT_EQ(release(), "");
}

TEST_F(Playing, AHeldNoteEndsOnLeavingAndOnAnEdit)
{
    const QString note = parameter("type='note' number='60' velocity='100' channel='2'");
    enter(note);
    EXPECT_EQ(press(), "91 3C 64");
    player.leave(firstModule, now);
    EXPECT_EQ(sent(), "81 3C 00");

    enter(note);
    EXPECT_EQ(press(), "91 3C 64");
    player.setDevice(deviceWith(parameter("type='note' number='62'")), now);
    EXPECT_EQ(sent(), "81 3C 00");
    EXPECT_EQ(release(), "");
}

TEST_F(Playing, AnEditKeepsTheValue)
{
    enter(parameter("type='cc' number='1'"));
    EXPECT_EQ(set(40), "B0 01 28");
    player.setDevice(deviceWith(parameter("type='cc' number='1' max='99'")), now);
    EXPECT_EQ(turn(1), "B0 01 29");
}

TEST_F(Playing, AnotherMessageKeepsTheValueOnlyOnAMidiBox)
{
    for (const auto& [front, next] :
         {std::pair(Front::MidiBox, "B0 02 29"), std::pair(Front::Screen, "B0 02 01")}) {
        player = Player(deviceWith(parameter("type='cc' number='1'")), front);
        EXPECT_EQ(set(40), "B0 01 28");
        player.setDevice(deviceWith(parameter("type='cc' number='2'")), now);
        EXPECT_EQ(turn(1), next);
    }
}

TEST_F(Playing, AReplyThatIsStillArrivingIsHeardOut)
{
    enter(parameter("type='editbuffer' buffer-at='1'"), request("codec='3' length='1' timeout='1'"));
    const Instant asked = now;
    player.noteArriving(asked + 900ms, now += 2s);
    player.poll(now);
    player.receive(test::hex("F0 7D 02 05 F7"), now);
    EXPECT_TRUE(player.hasBuffer(first));

    enter(parameter("type='editbuffer' buffer-at='1'"), request("codec='3' length='1' timeout='1'"));
    now += 2s;
    player.noteArriving(now - 100ms, now);
    player.poll(now);
    EXPECT_EQ(player.takeTimeouts().size(), 1U) << "it began too late";
}

TEST_F(Playing, AParameterWithAnErrorIsSilentAndItsNeighbourPlays)
{
    enter(parameter("type='cc' number='200'") + parameter("type='cc' number='3'"));
    EXPECT_EQ(turn(1), "");
    EXPECT_EQ(turn(1, second), "B0 03 01");
}

TEST_F(Playing, EntryMessagesGoInOrderEachAfterItsWait)
{
    enter("<dump kind='message' message='F0 7D 0B F7'/>",
          "<dump kind='message' message='F0 7D 0A F7' timeout='2'/>");
    EXPECT_EQ(sent(), "F0 7D 0A F7");
    EXPECT_TRUE(player.deadline() == now + 2s);
    EXPECT_EQ(wait(1999ms), "");
    EXPECT_EQ(wait(1ms), "F0 7D 0B F7");
}

TEST_F(Playing, EachCodecReadsAndWritesASignedValue)
{
    struct Case {
        const char* layout;
        const char* reply;
        const char* afterOneDetent;
    };
    // The values are 18 and -2. The second becomes -1.
    for (const auto& [layout, answer, expected] :
         {Case{"codec='1' length='4' checksum='3'", "F0 7D 02 02 01 0E 0F 10 F7",
               "F0 7D 03 02 01 0F 0F 11 F7"},
          Case{"codec='2' length='4'", "F0 7D 02 12 00 7E 7F F7", "F0 7D 03 12 00 7F 7F F7"},
          Case{"codec='3' length='2' checksum='2'", "F0 7D 02 12 3E 30 F7", "F0 7D 03 12 3F 2F F7"}}) {
        SCOPED_TRACE(layout);
        enter(parameter("type='editbuffer' buffer-at='2' min='-63' max='63'"), request(layout));
        EXPECT_EQ(sent(), "F0 7D 01 F7");
        EXPECT_EQ(reply(answer), "");
        EXPECT_EQ(turn(1), expected);
    }
}

TEST_F(Playing, AnyTypeTakesItsValueFromTheBufferAndWritesItBack)
{
    enter(parameter("type='cc' number='9' buffer-at='1'") + parameter("type='editbuffer' buffer-at='2'"),
          request("codec='3' length='2'"));
    EXPECT_EQ(reply("F0 7D 02 20 05 F7"), "F0 7D 01 F7");
    EXPECT_EQ(turn(1), "B0 09 21");
    EXPECT_EQ(turn(1, second), "F0 7D 03 21 06 F7");
}

TEST_F(Playing, AModulesBufferReplacesItsDevices)
{
    enter("<dump message='F0 7D 04 F7' codec='3' reply-header='3' length='1' send-header='F0 7D 06'/>" +
              parameter("type='editbuffer' buffer-at='1'"),
          request("codec='3' length='2'"));
    EXPECT_EQ(sent(), "F0 7D 01 F7");
    EXPECT_EQ(reply("F0 7D 02 20 05 F7"), "F0 7D 04 F7");
    EXPECT_EQ(reply("F0 7D 05 50 F7"), "");
    EXPECT_EQ(turn(1), "F0 7D 06 51 F7");
}

TEST_F(Playing, WithoutAGoodReplyAnEditBufferParameterSendsNothing)
{
    using enum RequestState::Status;
    for (const auto& [answer, status] :
         {std::pair("90 3C 40", NoReply), std::pair("F0 7D 02 12 F7", WrongLength),
          std::pair("F0 7D 02 12 3E 31 F7", WrongChecksum)}) {
        SCOPED_TRACE(answer);
        enter(parameter("type='editbuffer' buffer-at='1'"), request("codec='3' length='2' checksum='2'"));
        EXPECT_EQ(reply(answer), "F0 7D 01 F7");
        EXPECT_EQ(wait(1s), "");
        const std::vector<RequestState> timeouts = player.takeTimeouts();
        ASSERT_EQ(countOf(timeouts), 1);
        EXPECT_EQ(timeouts[0].status, status);
        EXPECT_EQ(turn(1), "");
    }
}

TEST_F(Playing, ABufferWaitsForTheCableAndThenCarriesTheLatestValue)
{
    enter(parameter("type='editbuffer' buffer-at='1'"), request("codec='3' length='2'"));
    EXPECT_EQ(reply("F0 7D 02 20 05 F7"), "F0 7D 01 F7");
    EXPECT_EQ(turn(1), "F0 7D 03 21 05 F7");
    player.turn(first, 1, now);
    player.turn(first, 1, now);
    // Six bytes of 320 microseconds.
    EXPECT_EQ(wait(1919us), "");
    EXPECT_EQ(wait(1us), "F0 7D 03 23 05 F7");
}

} // namespace
} // namespace midihorst
