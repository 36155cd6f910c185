#include "app/editor/transfer/transfer_dialog.h"
#include "base/files.h"
#include "emulator/memory.h"
#include "emulator/programming.h"
#include "tests/editor/window_test.h"
#include "transfer/syx_file.h"
#include "xml/profile_file.h"

#include <QStatusBar>
#include <QTabWidget>

#include <atomic>

namespace midihorst::editor {
namespace {

using test::HasText;
using test::must;

class Transferring : public WindowTest {
protected:
    Transferring()
    {
        ports->plug("Cable");
        ports->onSend("Cable", [this](const midi::Message& message) {
            const auto reply = storeBlock(message, unit.bytes(), defaultProfile());
            if (holding)
                heldReply = reply;
            else if (reply)
                ports->inject("Cable", *reply);
        });
    }
    ~Transferring() override { environment->jobs().stop(JobQueue::Stop::Now); }

    void releaseReply()
    {
        holding = false;
        ports->inject("Cable", heldReply.value_or(midi::Message{}));
    }

    void useCable(bool oneWay = false)
    {
        Settings settings = environment->settings();
        settings.portNames = {{"MIDIbox", "Cable", "Cable"}};
        settings.controllerOutput = settings.controllerInput = "MIDIbox";
        settings.timing = {oneWay, Milliseconds(20000), Milliseconds(1)};
        settings.riskAccepted = true;
        environment->setSettings(settings);
    }

    bool says(QWidget* dialog, const QString& text)
    {
        return eventually([&] { return shownText(dialog).contains(text); });
    }

    bool slotSays(QWidget* dialog, int slot, const QString& text)
    {
        const QWidget* button = field(QString("Slot %1").arg(slot), dialog);
        return eventually([&] { return button->accessibleDescription().contains(text); });
    }

    /// All three examples from slot 1 on, held up in the first block.
    QWidget* startHeldTransfer()
    {
        useCable();
        QWidget* dialog = openDialog();
        choose("Device", "All devices", dialog);
        click("Slot 1", dialog);
        holding = true;
        click("Send", dialog);
        ports->waitForSent("Cable", 1);
        return dialog;
    }

    bool statusBarSays(const QString& text)
    {
        return eventually([&] { return window->statusBar()->currentMessage().contains(text); });
    }

    QWidget* openDialog()
    {
        trigger("Transfer");
        return window->findChild<TransferDialog*>();
    }

    Memory unit{defaultProfile().memorySize};
    std::atomic<bool> holding = false;
    std::optional<midi::Message> heldReply;
};

TEST_F(Transferring, AnUnchangedDeviceReplacesNothing)
{
    QWidget* dialog = openDialog();
    click("Slot 2", dialog);
    ASSERT_TRUE(says(dialog, "Slot 2 is empty. 424 blocks to send."));
    EXPECT_TRUE(slotSays(dialog, 3, "empty"));
    click("Send", dialog);
    ASSERT_TRUE(slotSays(dialog, 2, "since"));
    EXPECT_THAT(shownText(dialog),
                testing::AllOf(HasText("Done. To play it"), HasText("slot 2: 424 blocks")));
    EXPECT_FALSE(shownText(dialog).contains("Nothing has changed"));

    dialog->close();
    ASSERT_TRUE(says(openDialog(), "Nothing has changed"));
    EXPECT_FALSE(shownText(dialog).contains("This replaces"));
    EXPECT_FALSE(shownText(dialog).contains("424 blocks"));
}

TEST_F(Transferring, WhatIsLeftOutIsListedAndStopsNothing)
{
    document().edit("Step", 0, [](Device& device) {
        device.parameter({0, 0, 0}) = {.name = "Octave", .message = ControlChange{1}, .max = 8, .step = 12};
    });
    QWidget* dialog = openDialog();
    click("Slot 2", dialog);
    ASSERT_TRUE(says(dialog, "blocks to send."));
    EXPECT_THAT(shownText(dialog), HasText("Octave: Left out"));
    click("Send", dialog);
    EXPECT_TRUE(slotSays(dialog, 2, "since"));
}

TEST_F(Transferring, AnEditOutdatesTheResult)
{
    QWidget* dialog = openDialog();
    click("Slot 2", dialog);
    click("Send", dialog);
    ASSERT_TRUE(statusBarSays("Sent"));
    ASSERT_TRUE(says(dialog, "Sent"));
    document().removeDevices("Delete", {2});
    EXPECT_FALSE(shownText(dialog).contains("Sent"));
    EXPECT_EQ(window->statusBar()->currentMessage(), "");
}

TEST_F(Transferring, AVirtualSlotWrittenFromElsewhereShowsItsDevice)
{
    Memory memory = must(Memory::open(Memory::defaultPath(), defaultProfile().memorySize));
    for (const auto& block : must(fullTransfer(document().device(0), Slot::numbered(5), defaultProfile())))
        storeBlock(block, memory.bytes(), defaultProfile());
    EXPECT_TRUE(slotSays(openDialog(), 5, "SIX-TRAK written from elsewhere"));
}

TEST_F(Transferring, ABrokenOffTransferIsToldOnceAndItsRestIsCountedTruly)
{
    useCable();
    std::atomic<int> blocks = 0;
    ports->onSend("Cable", [&](const midi::Message& message) {
        ports->inject("Cable", storeBlock(message, unit.bytes(), defaultProfile()).value_or(Bytes{}));
        if (++blocks == 100)
            ports->setFailure("The driver is gone.");
    });
    QWidget* dialog = openDialog();
    choose("Device", "All devices", dialog);
    click("Slot 16", dialog);
    click("Send", dialog);
    ASSERT_TRUE(says(dialog, "Slot 16 is half written"));
    click("Send", dialog);
    ASSERT_TRUE(eventually([&] { return !window->findChild<TransferRun*>()->isRunning(); }));
    EXPECT_EQ(shownText(dialog).count("The driver is gone."), 1);
    EXPECT_FALSE(shownText(dialog).contains("to send"));

    ports->setFailure(std::nullopt);
    ASSERT_TRUE(slotSays(dialog, 16, "half written"));
    // About 100 of the 424 have arrived.
    ASSERT_TRUE(says(dialog, " blocks to send") && says(dialog, ". 32"));
    const int announced = shownText(dialog).section(" blocks to send", 0, 0).right(3).toInt();
    click("Send", dialog);
    ASSERT_TRUE(says(dialog, "Done."));
    const Outcome outcome =
        window->findChild<TransferRun*>()->deliveries().front().outcome.value_or(Outcome{});
    EXPECT_EQ(outcome.blocksSent - outcome.repeats, announced);
}

TEST_F(Transferring, TheVirtualControllerOnAPortLeavesTheWarningForARealUnit)
{
    const QString port = "Midihorst emulator in:in";
    ports->plug(port);
    ports->onSend(port, [&](const midi::Message& message) {
        ports->inject(port, storeBlock(message, unit.bytes(), defaultProfile()).value_or(Bytes{}));
    });
    environment->setSettings(
        {.controllerOutput = "Box", .controllerInput = "Box", .portNames = {{"Box", port, port}}});
    QWidget* dialog = openDialog();
    click("Slot 1", dialog);
    click("Send", dialog);
    ASSERT_TRUE(says(dialog, "Done."));
    EXPECT_FALSE(loadSettings().riskAccepted);
}

TEST_F(Transferring, ExportsSyxWithTheChosenProfile)
{
    const QString profile = scratchPath("profile.xml");
    must(writeFile(profile, R"(<midihorst-profile version="1"><protocol major="2"/></midihorst-profile>)"));
    environment->setSettings({.profilePath = profile});
    onDialog([this](QWidget* dialog) {
        choose("Device", titleOf(document().collection(), Node::at(1)), dialog);
        choose("Slot", "5", dialog);
        click("OK", dialog);
    });
    answerFileDialog(scratchPath("out.syx"));
    trigger("Export for a controller");
    const QByteArray content = must(readFile(scratchPath("out.syx")));
    const auto stored = must(parseSyx(asBytes(content), must(loadProfile(profile)), {}));
    ASSERT_EQ(stored.size(), 1U);
    EXPECT_EQ(stored[0].slot.number(), 5);
    EXPECT_EQ(stored[0].device.entry.name(), document().device(1).entry.name());
    EXPECT_FALSE(parseSyx(asBytes(content), defaultProfile(), {}));

    QFile::remove(profile);
    ASSERT_TRUE(eventually([&] { return !environment->profileFor("out.syx"); }));
    EXPECT_TRUE(environment->profileFor("out.mhp"));
}

TEST_F(Transferring, PortNamesSetElsewhereArePickedUpAndOutlastPreferences)
{
    must(saveSettings({.portNames = {{"Box", "Cable", "Cable"}}}));
    ASSERT_TRUE(eventually([&] { return environment->settings().portNames.size() == 1; }));
    EXPECT_TRUE(environment->midi()->find(midi::Direction::Out, "Box"));

    const midi::PortNames both{{"Box", "Cable", "Cable"}, {"Matrix", "Other", ""}};
    onDialog([&](QWidget* dialog) {
        must(saveSettings({.portNames = both}));
        click("One-way: no return cable, so nothing is confirmed", dialog);
        click("OK", dialog);
    });
    trigger("Preferences");
    const Settings expected{.timing = {.oneWay = true}, .portNames = both};
    EXPECT_TRUE(loadSettings() == expected);
    EXPECT_TRUE(environment->settings() == expected);
}

TEST_F(Transferring, LeadsToPreferencesThenAsksOnceAboutTheRisk)
{
    QWidget* dialog = openDialog();
    click("Slot 2", dialog);
    choose("To", "A MIDIbox (no ports chosen yet)", dialog);
    onDialog([this](QWidget* preferences) {
        choose("To the MIDIbox", "Cable", preferences);
        choose("From the MIDIbox", "Cable", preferences);
        click("OK", preferences);
    });
    click("Send", dialog);

    answerDialog("Cancel");
    click("Send", dialog);
    EXPECT_TRUE(ports->sent("Cable").empty());

    answerDialog("Send anyway");
    click("Send", dialog);
    ASSERT_TRUE(eventually([&] { return shownText(dialog).contains("slot 2: 424 blocks"); }));
    EXPECT_EQ(asChars(unit.bytes().subspan(0xC000, 20)).toByteArray(), "SEQUENTIALSIX-TRAK  ");

    click("Slot 3", dialog);
    click("Send", dialog);
    EXPECT_TRUE(eventually([&] { return shownText(dialog).contains("slot 3: 424 blocks"); }));
}

TEST_F(Transferring, WithoutAMidiSystemSaysWhyAndOffersTheVirtualController)
{
    ports->setFailure("No sequencer here.");
    QWidget* dialog = openDialog();
    EXPECT_TRUE(eventually([&] { return shownText(dialog).contains("No sequencer here."); }));
    EXPECT_THAT(qobject_cast<QComboBox*>(field("To", dialog))->currentText(), HasText("virtual"));
    click("Slot 1", dialog);
    EXPECT_THAT(shownText(dialog), HasText("No sequencer here."));
    click("Send", dialog);
    ASSERT_TRUE(says(dialog, "Done. To play it"));
    EXPECT_FALSE(shownText(dialog).contains("No sequencer here."));
}

TEST_F(Transferring, ShowsWhatASlotHoldsAndResendsOnEnter)
{
    useCable();
    QWidget* dialog = openDialog();
    EXPECT_TRUE(slotSays(dialog, 7, "unknown"));
    click("Slot 7", dialog);
    EXPECT_TRUE(says(dialog, "424 blocks to send, about 16 s."));
    click("Send", dialog);
    ASSERT_TRUE(slotSays(dialog, 7, "SIX-TRAK since"));
    dialog->close();

    QTest::keyClick(openDialog(), Qt::Key_Return);
    ASSERT_TRUE(says(dialog, "Slot 7 already holds"));
    click("Send everything", dialog);
    ASSERT_TRUE(says(dialog, "424 blocks to send"));
    click("Send", dialog);
    EXPECT_TRUE(eventually([&] { return ports->sent("Cable").size() == 848; }));
}

TEST_F(Transferring, OneWayLeavesASlotUnconfirmed)
{
    useCable(true);
    QWidget* dialog = openDialog();
    click("Slot 9", dialog);
    click("Send", dialog);
    ASSERT_TRUE(says(dialog, "one-way"));
    EXPECT_TRUE(slotSays(dialog, 9, "unconfirmed"));
}

TEST_F(Transferring, AssignmentsCanBeUndoneAndFollowTheirDevices)
{
    useCable();
    QWidget* dialog = openDialog();
    choose("Device", "All devices", dialog);
    click("Slot 15", dialog);
    EXPECT_THAT(shownText(dialog), HasText("slots 15, 16 hold"));
    EXPECT_THAT(shownText(dialog), HasText("1 device is left without a slot"));
    click("Slot 15", dialog);
    EXPECT_THROW(click("Send", dialog), std::runtime_error);

    choose("Device", titleOf(document().collection(), Node::at(0)), dialog);
    click("Slot 4", dialog);
    choose("Device", titleOf(document().collection(), Node::at(1)), dialog);
    click("Slot 11", dialog);
    EXPECT_THAT(shownText(dialog), HasText("slots 4, 11 hold"));
    document().removeDevices("Delete", {0});
    EXPECT_THAT(shownText(dialog), HasText("slot 11 holds"));
    EXPECT_TRUE(slotSays(dialog, 11, "→ " + document().device(0).entry.name()));
}

TEST_F(Transferring, GoesOnThroughEditsAClosedDialogAndALanguageSwitch)
{
    const QPointer dialog = startHeldTransfer();
    dialog->close();
    document().removeDevices("Delete", {0, 1, 2});
    Settings settings = environment->settings();
    settings.language = Language::English;
    environment->setSettings(settings);
    ASSERT_TRUE(eventually([&] { return dialog.isNull(); }));
    releaseReply();
    ASSERT_TRUE(statusBarSays("3 of 3 devices sent."));
    EXPECT_EQ(asChars(unit.bytes().subspan(0xC000, 8)).toByteArray(), "OBERHEIM");
}

TEST_F(Transferring, StopsAfterThisDeviceAndKeepsTheRestAssigned)
{
    QWidget* dialog = startHeldTransfer();
    click("Stop after this device", dialog);
    releaseReply();
    ASSERT_TRUE(statusBarSays("1 of 3 devices sent."));
    EXPECT_THAT(shownText(dialog), HasText("slot 3: Not sent."));
    EXPECT_THAT(shownText(dialog), HasText("slots 2, 3 hold"));
}

TEST_F(Transferring, StopsNow)
{
    QWidget* dialog = startHeldTransfer();
    click("Stop now", dialog);
    releaseReply();
    ASSERT_TRUE(statusBarSays("0 of 3 devices sent."));
    EXPECT_EQ(ports->sent("Cable").size(), 1U);
}

TEST_F(Transferring, ClosingTheWindowAsksAndCanFinishFirst)
{
    startHeldTransfer();
    answerDialog("Cancel");
    EXPECT_FALSE(window->close());
    answerDialog("Finish first");
    onDialog([this](QWidget*) { releaseReply(); });
    EXPECT_TRUE(window->close());
    EXPECT_TRUE(statusBarSays("3 of 3 devices sent."));
}

TEST_F(Transferring, ClosingTheWindowCanStopIt)
{
    startHeldTransfer();
    answerDialog("Stop now");
    EXPECT_TRUE(window->close());
    releaseReply();
    EXPECT_TRUE(statusBarSays("0 of 3 devices sent."));
    EXPECT_EQ(ports->openPorts(), 0);
}

TEST_F(Transferring, ARenamedPortStaysChosenAndIsOfferedFirst)
{
    useCable();
    onDialog([this](QWidget* dialog) {
        auto* tabs = dialog->findChild<QTabWidget*>();
        tabs->setCurrentIndex(2);
        click("Add name", dialog);
        QCoreApplication::processEvents();
        choose("Output 2", "Cable", dialog);
        type("Name 2", "midibox", dialog);
        click("OK", dialog);
        EXPECT_THAT(shownText(dialog), HasText("used twice"));
        type("Name 2", "Matrix", dialog);
        type("Name 1", "Box", dialog);
        tabs->setCurrentIndex(1);
        EXPECT_EQ(qobject_cast<QComboBox*>(field("To the synth", dialog))->itemText(1), "Box (Cable)");
        choose("To the synth", "Matrix (Cable)", dialog);
        click("OK", dialog);
    });
    trigger("Preferences");
    EXPECT_EQ(loadSettings().controllerOutput, "Box");
    EXPECT_EQ(loadSettings().play.synthOutput, "Matrix");
    EXPECT_EQ(must(environment->midi()->find(midi::Direction::Out, "matrix")).name, "Cable");
}

} // namespace
} // namespace midihorst::editor
