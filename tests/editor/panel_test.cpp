#include "app/editor/panel/document_feed.h"
#include "app/editor/panel/panel_window.h"
#include "app/editor/preview/display_widget.h"
#include "app/editor/transfer/transfer_dialog.h"
#include "tests/editor/window_test.h"
#include "xml/profile_file.h"

#include <QApplication>
#include <QFileInfo>
#include <QWheelEvent>

namespace midihorst::editor {
namespace {

using test::HasText;
using test::hex;

class Playing : public WindowTest {
protected:
    Playing()
    {
        ports->plug("Synth");
        ports->plug("Knobs");
        usePorts({.synthOutput = "Synth", .synthInput = "Synth", .knobs = "Knobs"});
    }

    void usePorts(const PlayPorts& play)
    {
        Settings settings = environment->settings();
        settings.play = play;
        environment->setSettings(settings);
    }
    PanelWindow* panel() { return window->findChild<PanelWindow*>(); }
    QWidget* encoder(int number) { return field(QString("Encoder %1").arg(number), panel()); }
    void tryNode(int device, Place place = {})
    {
        document().setCurrent(Node::at(device, place));
        trigger("Try on the virtual MIDIbox");
    }
    bool shows(int number, const QString& text)
    {
        return eventually([&] { return encoder(number)->accessibleDescription() == text; });
    }
    bool says(const QString& text)
    {
        return eventually([&] { return shownText(panel()).contains(text); });
    }
    bool lastSentIs(const Bytes& message)
    {
        return eventually([&] {
            const midi::Burst sent = ports->sent("Synth");
            return !sent.empty() && sent.back() == message;
        });
    }
    void editCutoff(const std::function<void(Parameter&)>& change)
    {
        document().edit("Edit", 0, [&](Device& device) { change(device.parameter({0, 0, 0})); });
    }
};

TEST_F(Playing, TurnsTheSixTrakWithKeysWheelAndDrag)
{
    tryNode(0, {0, 0, 1});
    ASSERT_TRUE(shows(2, "Resonance 0"));
    QWidget* resonance = encoder(2);
    EXPECT_EQ(panel()->focusWidget(), resonance);
    midi::Burst announced;
    QObject::connect(panel(), &PanelWindow::knobMoved, resonance,
                     [&](const midi::Burst& burst, Instant) { announced.push_back(burst.front()); });

    QTest::keyClick(resonance, Qt::Key_Up);
    QTest::keyClick(resonance, Qt::Key_PageUp);
    for (int eighth = 0; eighth < 8; ++eighth) {
        QWheelEvent wheel({}, {}, {}, {0, -15}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(resonance, &wheel);
    }
    QTest::mousePress(resonance, Qt::LeftButton, {}, {20, 30});
    QTest::mouseMove(resonance, {20, 10});
    QTest::mouseRelease(resonance, Qt::LeftButton, {}, {20, 10});

    const midi::Burst expected{hex("B0 16 02"), hex("B0 16 16"), hex("B0 16 14"), hex("B0 16 1E")};
    EXPECT_EQ(ports->waitForSent("Synth", 4), expected);
    EXPECT_TRUE(shows(2, "Resonance 15"));
    EXPECT_TRUE(eventually([&] { return announced == expected; }));

    click("Close", panel());
    EXPECT_TRUE(eventually([&] { return ports->openPorts() == 0; }));
}

TEST_F(Playing, NavigatesAndPressesASwitch)
{
    trigger("Virtual MIDIbox");
    ASSERT_TRUE(shows(3, "EVERY TYPE"));
    QTest::mouseClick(encoder(3), Qt::LeftButton);
    ASSERT_TRUE(shows(1, "Channel messages"));
    click("Bank 2", panel());
    ASSERT_TRUE(shows(1, ""));
    EXPECT_EQ(field("Bank 2", panel())->accessibleDescription(), "Lit");
    click("Bank 1", panel());
    QTest::keyClick(encoder(1), Qt::Key_Return);
    QTest::keyClick(encoder(3), Qt::Key_Space);
    EXPECT_TRUE(lastSentIs(hex("99 24 64")));
    QTest::keyClick(encoder(3), Qt::Key_Escape);
    EXPECT_TRUE(shows(3, "EVERY TYPE"));
}

TEST_F(Playing, FetchesAndReturnsTheMatrixEditBuffer)
{
    const auto dump = [](std::string_view header, Byte cutoff) {
        Bytes data(268);
        data[52] = cutoff % 16;
        data[53] = cutoff / 16;
        Bytes message = hex(header);
        append(message, data);
        append(message, Bytes{cutoff, sysExEnd});
        return message;
    };
    tryNode(1, {0, 0, 1});
    ASSERT_TRUE(lastSentIs(hex("F0 10 06 04 04 00 F7")));
    ports->inject("Synth", dump("F0 10 06 01 00", 90));
    ASSERT_TRUE(shows(2, "Cutoff EB 90"));
    QTest::keyClick(encoder(2), Qt::Key_Up);
    EXPECT_TRUE(lastSentIs(dump("F0 10 06 0D 00", 91)));
}

TEST_F(Playing, PlaysAndPreviewsWhatAMidiBoxCarries)
{
    tryNode(0, {0, 0, 0});
    editCutoff([](Parameter& cutoff) {
        cutoff.min = 1;
        cutoff.max = 32;
        cutoff.zero = -1;
        cutoff.start = 9;
    });
    ASSERT_TRUE(shows(1, "Cutoff 1"));
    EXPECT_EQ(window->findChild<DisplayWidget*>()->shown().cells[0].bottom, "1");
    QTest::keyClick(encoder(1), Qt::Key_Up);
    EXPECT_TRUE(lastSentIs(hex("B0 15 01")));
    EXPECT_TRUE(shows(1, "Cutoff 2"));

    editCutoff([](Parameter& cutoff) { cutoff.step = 3; });
    EXPECT_TRUE(says("cannot send are left out (1)"));
}

TEST_F(Playing, FollowsEditsAndLeavesTheStoredSlotsAlone)
{
    tryNode(0, {0, 0, 0});
    editCutoff([](Parameter& cutoff) {
        cutoff.name = "Bright";
        cutoff.channel = 3;
    });
    ASSERT_TRUE(shows(1, "Bright 0"));
    QTest::keyClick(encoder(1), Qt::Key_Up);
    EXPECT_TRUE(lastSentIs(hex("B2 15 01")));

    editCutoff([](Parameter& cutoff) { cutoff.scale = 64; });
    EXPECT_TRUE(says("1 parameter is switched off by errors."));
    EXPECT_TRUE(shows(1, "Bright"));
    EXPECT_TRUE(shows(2, "Resonance 0"));

    document().removeDevices("Delete", {0});
    EXPECT_TRUE(shows(1, "OBERHEIM MATRIX1000"));
    EXPECT_TRUE(shows(3, ""));
    EXPECT_EQ(ports->sent("Synth").size(), 1U);
    EXPECT_FALSE(QFileInfo::exists(Memory::defaultPath()));
}

TEST_F(Playing, LendsTheLastSlotToALaterDevice)
{
    document().insertDevices("Add", 0, std::vector<Device>(17));
    tryNode(17, {0, 0});
    EXPECT_TRUE(shows(1, "Cutoff 0"));
    click("Devices", panel());
    EXPECT_TRUE(shows(16, "SEQUENTIAL SIX-TRAK"));
}

TEST_F(Playing, ShowsATransferInTheStoredSlots)
{
    tryNode(0);
    choose("Plays", "Stored slots", panel());
    ASSERT_TRUE(shows(1, ""));
    trigger("Transfer");
    QWidget* dialog = window->findChild<TransferDialog*>();
    click("Slot 5", dialog);
    click("Send", dialog);
    EXPECT_TRUE(shows(5, "SEQUENTIAL SIX-TRAK"));

    tryNode(2);
    EXPECT_TRUE(shows(1, "Channel messages"));
}

TEST_F(Playing, ShowsTheBytesWithoutAPortAndFollowsTheSettings)
{
    usePorts({});
    tryNode(0, {0, 0, 0});
    EXPECT_THAT(shownText(panel()), HasText("No port to the synth is chosen"));
    QTest::keyClick(encoder(1), Qt::Key_Up);
    const auto* sent = qobject_cast<QPlainTextEdit*>(field("Last sent", panel()));
    EXPECT_TRUE(eventually([&] { return sent->toPlainText() == "B0 15 01"; }));

    onDialog([this](QWidget* preferences) {
        // A dialog raises its parent, and the main window would cover the panel.
        EXPECT_EQ(preferences->parentWidget(), panel());
        choose("To the synth", "Synth", preferences);
        click("OK", preferences);
    });
    click("Ports", panel());
    ASSERT_TRUE(says("Sends to \"Synth\""));
    QTest::keyClick(encoder(1), Qt::Key_Up);
    EXPECT_TRUE(lastSentIs(hex("B0 15 02")));

    usePorts({.synthOutput = "Synth", .keyboard = "Absent"});
    EXPECT_TRUE(says("Absent"));
}

TEST_F(Playing, LearnsAndForgetsAKnobBox)
{
    const auto learned = [](PanelControl control) {
        return KnobMap::fromLines(loadSettings().knobMap).sourceOf(control);
    };
    tryNode(0, {0, 0, 0});
    ASSERT_TRUE(shows(1, "Cutoff 0"));
    ASSERT_TRUE(eventually([&] { return ports->openPorts() == 3; }));
    click("Learn a knob box", panel());
    for (int sweep = 0; sweep < 3; ++sweep) {
        for (const int value : {20, 21, 22, 23, 24, 25, 26, 25, 24, 23, 22, 21})
            ports->inject("Knobs", midi::controlChange(5, 74, value));
    }
    // The display changes only after all of that was heard.
    click("Devices", panel());
    ASSERT_TRUE(shows(1, "SEQUENTIAL SIX-TRAK"));
    ASSERT_THAT(shownText(panel()), HasText("for encoder 2 "));
    click("Skip", panel());
    EXPECT_TRUE(says("for encoder 3 "));
    click("Bank 2", panel());
    ports->inject("Knobs", hex("90 3C 7F"));
    ports->inject("Knobs", hex("80 3C 00"));
    ASSERT_TRUE(says("for bank 3"));
    EXPECT_EQ(learned({}), (KnobSource{.channel = 5, .number = 74}));
    EXPECT_EQ(learned({PanelControl::Kind::Bank, 1}), (KnobSource{KnobSource::Kind::Note, 1, 60}));
    click("Bank 2", panel());
    click("Forget", panel());
    EXPECT_FALSE(learned({PanelControl::Kind::Bank, 1}));
    EXPECT_TRUE(ports->sent("Synth").empty());

    click("Finish learning", panel());
    tryNode(0, {0, 0});
    ports->inject("Knobs", hex("B4 4A 7F"));
    EXPECT_TRUE(lastSentIs(hex("B0 15 7F")));
}

TEST_F(Playing, NoticesAPulledPlugAndGoesOnWhenItIsBack)
{
    tryNode(0, {0, 0, 0});
    ASSERT_TRUE(shows(1, "Cutoff 0"));
    ASSERT_TRUE(eventually([&] { return ports->openPorts() == 3; }));
    ports->unplug("Synth");
    ASSERT_TRUE(says("no MIDI output"));
    ports->plug("Synth");
    ASSERT_TRUE(eventually([&] { return !shownText(panel()).contains("no MIDI output"); }));
    QTest::keyClick(encoder(1), Qt::Key_Up);
    EXPECT_TRUE(lastSentIs(hex("B0 15 01")));
}

} // namespace
} // namespace midihorst::editor
