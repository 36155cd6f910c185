#include "app/editor/panel/panel_window.h"
#include "base/files.h"
#include "perform/midi_file.h"
#include "tests/editor/synth_port_test.h"

#include <QApplication>
#include <QDir>

namespace midihorst::editor {
namespace {

using test::hex;

class KnobRecording : public SynthPortTest {
protected:
    QWidget* panel() { return window->findChild<PanelWindow*>(); }
    bool counts(int messages)
    {
        return eventually([&] { return shownText(panel()).contains(QString(", %1 message").arg(messages)); });
    }
    void recordTwoMoves()
    {
        document().setCurrent(Node::at(0, {0, 0, 0}));
        trigger("Try on the virtual MIDIbox");
        click("Record", panel());
        QTest::keyClick(field("Encoder 1", panel()), Qt::Key_Up);
        QTest::keyClick(field("Encoder 1", panel()), Qt::Key_Up);
        ASSERT_TRUE(counts(2));
    }
    QString savedTake()
    {
        midi::Burst messages;
        for (const TimedBurst& event : phraseOf(test::must(loadMidiFile(scratchPath("take.mid")))).events)
            messages.insert(messages.end(), event.burst.begin(), event.burst.end());
        return spelled(messages);
    }
    void cancelDialog()
    {
        onDialog([](QWidget* dialog) { dialog->close(); });
    }
};

TEST_F(KnobRecording, HoldsTheMovesButNoRequestAndNoKeyboard)
{
    change([](Settings& settings) { settings.play.keyboard = "Other"; });
    recordTwoMoves();
    ports->inject("Other", hex("90 3C 64"));
    document().setCurrent(Node::at(1, {0, 0, 1}));
    trigger("Try on the virtual MIDIbox");
    expectNext("B0 15 01, B0 15 02, 90 3C 64");
    ASSERT_TRUE(eventually([&] { return ports->sent("Synth").back() == hex("F0 10 06 04 04 00 F7"); }));
    answerFileDialog(scratchPath("take"));
    click("Stop recording", panel());
    EXPECT_EQ(savedTake(), "B0 15 01, B0 15 02");

    // An empty take asks nothing.
    click("Record", panel());
    click("Stop recording", panel());
    EXPECT_TRUE(window->workbench().mayClose());
}

TEST_F(KnobRecording, SurvivesCancellingAFailedSaveAndANewTheme)
{
    recordTwoMoves();
    cancelDialog();
    panel()->close();
    const QPointer old = panel();
    change([](Settings& settings) { settings.theme = Theme::Dark; });
    ASSERT_TRUE(eventually([&] { return old.isNull(); }));
    trigger("Virtual MIDIbox");
    ASSERT_TRUE(counts(2));

    // The name gets its extension only after the dialog, and is then a folder's.
    ASSERT_TRUE(QDir().mkdir(scratchPath("folder.x.mid")));
    answerFileDialog(scratchPath("folder.x"));
    answerDialog("Overwrite");
    answerDialog("OK");
    click("Save recording", panel());

    answerDialog("Cancel");
    EXPECT_FALSE(window->close());
    answerDialog("Save");
    answerFileDialog(scratchPath("take.mid"));
    EXPECT_TRUE(window->close());
    EXPECT_EQ(savedTake(), "B0 15 01, B0 15 02");
}

TEST_F(KnobRecording, AnInterruptLosesNeitherTheTakeNorTheLastEdit)
{
    recordTwoMoves();
    document().edit("Edit", 0, [](Device& device) { device.entry.name1 = "LATEST"; });
    QMetaObject::invokeMethod(qApp, "aboutToQuit");
    window.reset();
    window = std::make_unique<MainWindow>(*environment);
    window->show();
    window->windows().recover(*window);
    ASSERT_GT(document().deviceCount(), 0);
    EXPECT_EQ(document().device(0).entry.name1, "LATEST");

    trigger("Virtual MIDIbox");
    ASSERT_TRUE(counts(2));
    EXPECT_TRUE(eventually(
        [&] { return environment->logLines().join(' ').contains("recording has been recovered"); }));
    answerFileDialog(scratchPath("take.mid"));
    click("Save recording", panel());
    EXPECT_EQ(savedTake(), "B0 15 01, B0 15 02");
    EXPECT_TRUE(QDir(dataPath("recovery")).entryList({"*.mid"}).isEmpty());
}

TEST_F(KnobRecording, ACrashWhileRecordingKeepsTheTake)
{
    recordTwoMoves();
    const QDir folder(dataPath("recovery"), "*.mid");
    QByteArray atTheCrash;
    ASSERT_TRUE(eventually([&] {
        folder.refresh();
        atTheCrash = readFile(folder.filePath(folder.entryList().value(0))).value_or(QByteArray());
        const auto file = parseMidiFile(asBytes(atTheCrash), {});
        return file && !phraseOf(*file).events.empty() &&
               phraseOf(*file).events.back().burst.back() == Bytes{0xB0, 0x15, 2};
    }));
    ASSERT_TRUE(offers("Stop recording"));
    // An orderly end writes the copy once more, which a crash does not.
    window.reset();
    ASSERT_TRUE(writeFile(folder.filePath(folder.entryList().value(0)), atTheCrash));

    window = std::make_unique<MainWindow>(*environment);
    window->show();
    trigger("Virtual MIDIbox");
    answerFileDialog(scratchPath("take.mid"));
    click("Save recording", panel());
    EXPECT_EQ(savedTake(), "B0 15 01, B0 15 02");
}

TEST_F(KnobRecording, IsDiscardedOnlyOnRequest)
{
    recordTwoMoves();
    cancelDialog();
    click("Stop recording", panel());
    answerDialog("Cancel");
    click("Discard", panel());
    EXPECT_TRUE(counts(2));
    answerDialog("Discard");
    click("Discard", panel());
    EXPECT_TRUE(offers("Record"));
}

} // namespace
} // namespace midihorst::editor
