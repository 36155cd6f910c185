#include "app/editor/panel/panel_window.h"
#include "app/editor/player/playback.h"
#include "app/editor/player/playback_controls.h"
#include "base/files.h"
#include "tests/editor/drag_point.h"
#include "tests/editor/synth_port_test.h"

#include <QComboBox>
#include <QFileInfo>
#include <QMimeData>

namespace midihorst::editor {
namespace {

using namespace std::chrono_literals;
using test::HasText;
using test::hex;

// At one tick to the second: C4 under the pedal, and ten minutes later another program and volume.
constexpr auto leadTrack =
    "00 FF 03 04 4C 65 61 64  00 C0 05  00 B0 40 7F  00 90 3C 64  84 58 C0 06  00 B0 07 50"
    "  84 58 FF 2F 00";
constexpr auto bassTrack = "00 91 24 64  89 30 FF 2F 00";
constexpr auto tempoTrack = "00 FF 51 03 0F 42 40  00 FF 2F 00";
constexpr auto leadBegins = "C0 05, B0 40 7F, 90 3C 64";
constexpr auto leadEnds = "80 3C 00, B0 40 00, E0 00 40";

class PhrasePlayer : public SynthPortTest {
protected:
    QString write(const QString& name, const Bytes& content)
    {
        EXPECT_TRUE(writeFile(scratchPath(name), asChars(content)));
        return scratchPath(name);
    }
    QString writeTracks(const QString& name, Byte format, const std::vector<std::string_view>& tracks)
    {
        Bytes file{'M', 'T', 'h', 'd', 0, 0, 0, 6, 0, format, 0, static_cast<Byte>(tracks.size()), 0, 1};
        for (const std::string_view track : tracks) {
            append(file, Bytes{'M', 'T', 'r', 'k', 0, 0, 0, static_cast<Byte>(hex(track).size())});
            append(file, hex(track));
        }
        return write(name, file);
    }
    QWidget* player() { return window->findChild<PlaybackControls*>()->window(); }
    bool says(const QString& text)
    {
        return eventually([&] { return shownText(player()).contains(text); });
    }
    void open(const QString& path)
    {
        window->windows().open(path, *window);
        ASSERT_TRUE(
            eventually([&] { return shownText(player()).split('\n').contains(QFileInfo(path).fileName()); }));
        ASSERT_TRUE(offers("Play"));
    }
    void playLead()
    {
        open(writeTracks("lead.mid", 1, {tempoTrack, leadTrack}));
        click("Play", player());
        expectNext(leadBegins);
        ASSERT_TRUE(offers("Pause"));
    }
};

TEST_F(PhrasePlayer, PlaysPausesJumpsAndStops)
{
    playLead();
    EXPECT_TRUE(says("/ 20:00"));
    player()->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(player()));
    QWidget* tempo = field("Tempo in %", player());
    tempo->setFocus();
    QTest::keyClick(tempo, Qt::Key_Space);
    expectNext(leadEnds);
    QTest::keyClick(tempo, Qt::Key_Space);
    expectNext("B0 40 7F");

    qobject_cast<QSlider*>(field("Position", player()))->setValue(9000);
    expectNext("B0 40 00, E0 00 40, C0 06, B0 07 50, B0 40 7F");
    EXPECT_TRUE(says("15:0"));
    click("Stop", player());
    expectNext("B0 40 00, E0 00 40");
    EXPECT_TRUE(says("0:00 / 20:00"));
}

TEST_F(PhrasePlayer, LoopsUntilToldNotTo)
{
    open(write("short.mid", toMidiFile({{{0ms, {hex("C0 05"), hex("90 3C 64")}}}, 30ms}, "short")));
    click("Play", player());
    expectNext(QString("C0 05, 90 3C 64, %1, 90 3C 64, %1").arg(leadEnds));
    ASSERT_TRUE(offers("Pause"));
    click("Loop", player());
    EXPECT_TRUE(offers("Play"));
}

TEST_F(PhrasePlayer, TheTempoBoxSetsThePace)
{
    const QString path =
        write("two.mid", toMidiFile({{{0s, {hex("90 3C 64")}}, {1s, {hex("90 3E 64")}}}, 1000s}, "two"));
    open(path);
    type("Tempo in %", "10", player());
    click("Play", player());
    expectNext("90 3C 64");
    // A player at the file's own tempo starts later, and still overtakes it.
    Playback rival;
    rival.usePort(environment->midi(), "Other");
    rival.load(std::make_shared<MidiFile>(test::must(loadMidiFile(path))));
    rival.playOrPause();
    expectNext("90 3C 64, 90 3E 64", "Other");
    EXPECT_EQ(spelled(ports->sent("Synth")), "90 3C 64");
    type("Tempo in %", "400", player());
    expectNext("90 3E 64");
}

TEST_F(PhrasePlayer, RemembersItsOwnPortThroughARenaming)
{
    change([](Settings& settings) { settings.portNames = {{"Rack", "Other", ""}}; });
    playLead();
    choose("Send to", "Rack (Other)", player());
    expectNext("C0 05, B0 40 7F", "Other");
    change([](Settings& settings) { renamePorts(settings, {"Expander"}); });
    EXPECT_EQ(qobject_cast<QComboBox*>(field("Send to", player()))->currentText(), "Expander (Other)");
    EXPECT_EQ(loadSettings().playerOutput, "Expander");
    choose("Send to", "Synth", player());
    EXPECT_EQ(loadSettings().playerOutput, std::nullopt);
}

TEST_F(PhrasePlayer, ChoosesATrackAndEndsTheNotesOfTheOldFile)
{
    playLead();
    open(writeTracks("patterns.mid", 2, {tempoTrack, leadTrack, bassTrack}));
    expectNext(leadEnds);
    const auto* tracks = qobject_cast<QComboBox*>(field("Track", player()));
    EXPECT_EQ(tracks->count(), 3);
    EXPECT_EQ(tracks->currentText(), "All, one after the other");
    choose("Track", "Track 3", player());
    click("Play", player());
    expectNext("91 24 64");
    // The synth has the program already.
    choose("Track", "2: Lead", player());
    expectNext("81 24 00, B1 40 00, E1 00 40, B0 40 7F, 90 3C 64");
}

TEST_F(PhrasePlayer, FollowsTheSynthsChannel)
{
    document().setCurrent(Node::at(0));
    playLead();
    choose("Channel", "Channel 16", player());
    expectNext(leadEnds + QString(", CF 05, BF 40 7F"));
    choose("Channel", "The synth's (channel 1)", player());
    expectNext("BF 40 00, EF 00 40, B0 40 7F");
    document().edit("Edit", 0, [](Device& device) {
        for (int index = 1; index < parametersPerDevice; ++index)
            device.parameter(Place::ofParameter(index)).channel = 3;
    });
    expectNext("B0 40 00, E0 00 40, C2 05, B2 40 7F");
}

TEST_F(PhrasePlayer, MovesToAnotherPortAndLetsGoWhenClosed)
{
    playLead();
    choose("Send to", "Other", player());
    expectNext(leadEnds);
    expectNext("C0 05, B0 40 7F", "Other");
    player()->close();
    expectNext("B0 40 00, E0 00 40", "Other");
    EXPECT_TRUE(eventually([&] { return ports->openPorts() == 0; }));
}

TEST_F(PhrasePlayer, EndsItsNotesOnALanguageSwitchAndRemembersTheFile)
{
    playLead();
    change([](Settings& settings) { settings.language = Language::German; });
    expectNext(leadEnds);
    trigger("Phrasen-Player");
    EXPECT_TRUE(says("/ 20:00"));
}

TEST_F(PhrasePlayer, TheNoteOffsAreOutWhenTheProgramEnds)
{
    playLead();
    window.reset();
    appearance.reset();
    environment.reset();
    EXPECT_EQ(spelled(ports->sent("Synth")), leadBegins + QString(", ") + leadEnds);
    EXPECT_EQ(ports->openPorts(), 0);
}

TEST_F(PhrasePlayer, ADroppedDamagedFileLeavesTheOldOnePlaying)
{
    playLead();
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(writeTracks("bad.mid", 0, {"00 90 3C"}))});
    QDragEnterEvent enter(DragPoint(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(player(), &enter);
    QDropEvent drop({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(player(), &drop);
    EXPECT_TRUE(says("Track 1 is damaged"));
    EXPECT_TRUE(says("lead.mid"));
    EXPECT_TRUE(offers("Pause"));
    EXPECT_EQ(spelled(ports->sent("Synth")), leadBegins);
}

TEST_F(PhrasePlayer, SaysWhatIsWrongWithThePort)
{
    ports->setBusy("Synth");
    trigger("Phrase player");
    EXPECT_TRUE(says("\"Synth\" is busy"));
    change([](Settings& settings) { settings.play = {}; });
    EXPECT_TRUE(says("Choose the port"));
}

TEST_F(PhrasePlayer, PausesWhenUnpluggedAndReleasesEverythingOnceBack)
{
    Playback playback;
    playback.usePort(environment->midi(), "Synth");
    playback.load(
        std::make_shared<MidiFile>(test::must(loadMidiFile(writeTracks("lead.mid", 0, {leadTrack})))));
    playback.playOrPause();
    expectNext(leadBegins);
    ports->unplug("Synth");
    ASSERT_TRUE(eventually([&] { return playback.status().state == Sequencer::State::Paused; }));
    EXPECT_THAT(playback.trouble(), HasText("Synth"));
    ports->plug("Synth");
    ASSERT_TRUE(eventually([&] { return playback.canPlay(); }));
    EXPECT_TRUE(eventually([&] { return ports->sent("Synth").back() == hex("BF 7B 00"); }));
    EXPECT_THAT(spelled(ports->sent("Synth")), HasText("B0 40 00, B0 7B 00"));
}

TEST_F(PhrasePlayer, MergesWithTheVirtualController)
{
    // The file selects once, and sends the halves of each value apart.
    Phrase phrase{{{0ms, {hex("B0 63 01"), hex("B0 62 02")}}}, 30ms};
    for (int step = 0; step < 30; step += 3) {
        phrase.events.push_back({step * 1ms, {hex("B0 06 7F")}});
        phrase.events.push_back({(step + 1) * 1ms, {hex("B0 26 7E")}});
        phrase.events.push_back({(step + 2) * 1ms, {hex("F0 7D 01 02 F7")}});
    }
    document().edit("Edit", 0, [](Device& device) {
        device.parameter({0, 0, 0}) = {.name = "Knob", .message = Nrpn{.number = 3 * 128 + 4}};
    });
    document().setCurrent(Node::at(0, {0, 0, 0}));
    trigger("Try on the virtual MIDIbox");
    QWidget* knob = field("Encoder 1", window->findChild<PanelWindow*>());
    ASSERT_TRUE(eventually([&] { return knob->accessibleDescription() == "Knob 0"; }));
    open(write("busy.mid", toMidiFile(phrase, "busy")));
    click("Play", player());
    constexpr int turns = 60;
    for (int turn = 1; turn <= turns; ++turn) {
        QTest::keyClick(knob, Qt::Key_Up);
        ports->waitForSent("Synth", countOf(ports->sent("Synth")) + 12);
    }
    ASSERT_TRUE(eventually([&] { return knob->accessibleDescription() == "Knob 60"; }));
    player()->close();

    QString rest = spelled(ports->sent("Synth")) + ", ";
    const QString whole = rest;
    for (int turn = 1; turn <= turns; ++turn) {
        const QString sequence = "B0 63 03, B0 62 04, " + toHex(Bytes{0xB0, 6, low7(turn)}) + ", ";
        EXPECT_EQ(whole.count(sequence), 1) << turn;
        rest.replace(sequence, "|");
    }
    EXPECT_THAT(rest, HasText("|B0 63 01"));
    for (const char* burst : {"B0 63 01, B0 62 02, B0 06 7F, B0 26 7E, ", "B0 63 01, B0 62 02, B0 06 7F, ",
                              "B0 63 01, B0 62 02, ", "F0 7D 01 02 F7, ", "B0 40 00, E0 00 40, "})
        rest.replace(burst, "|");
    EXPECT_EQ(rest.remove('|'), "");
}

} // namespace
} // namespace midihorst::editor
