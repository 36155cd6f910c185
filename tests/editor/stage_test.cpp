#include "app/editor/files/recovery_copy.h"
#include "base/files.h"
#include "tests/editor/drag_point.h"
#include "tests/editor/window_test.h"

#include <QApplication>
#include <QDir>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QThreadPool>
#include <QToolButton>

namespace midihorst::editor {
namespace {

const QByteArray threeStepShow = "#title \"<b>Größe</b> & Co\"\n"
                                 "#version \"1.0\"\n"
                                 "#voice Flöte 5 73\n"
                                 "Flöte, 1 20 c9\n"
                                 "@(Act 2)\n"
                                 "2 30\n"
                                 "3 40 c15\n";
const midi::Burst showOpening{{0xB0, 0, 5}, {0xC0, 73}, {0xB9, 0, 1}, {0xC9, 20}};
const midi::Burst showAtSecond{{0xB0, 0, 2}, {0xC0, 30}, {0xB9, 0, 1}, {0xC9, 20}};
const midi::Burst showSecondChanges{{0xB0, 0, 2}, {0xC0, 30}};

class StageTest : public WindowTest {
protected:
    StageTest()
    {
        for (const char* name : {"Synth", "Rack", "Pedals"})
            ports->plug(name);
        Settings settings = environment->settings();
        settings.play.synthOutput = "Synth";
        environment->setSettings(settings);
        EXPECT_TRUE(writeFile(path, threeStepShow));
        window->windows().open(path, *window);
        EXPECT_TRUE(eventually(
            [this] { return QApplication::activeWindow() == stage() && ports->openPorts() == 1; }));
    }

    QWidget* stage()
    {
        for (QWidget* widget : window->findChildren<QWidget*>()) {
            if (widget->isWindow() && QStringList{"Set list", "Setliste"}.contains(widget->accessibleName()))
                return widget;
        }
        throw std::runtime_error("No stage window");
    }

    bool shows(const QString& text) { return shownText(stage()).contains(text); }
    bool comesToShow(const QString& text)
    {
        return eventually([&] { return shows(text); });
    }
    void press(Qt::Key key) { QTest::keyClick(stage()->focusWidget(), key); }
    QPlainTextEdit* editor() { return stage()->findChild<QPlainTextEdit*>(); }

    void appendLine(const QString& line)
    {
        if (!editor()->isVisible())
            click("Edit text", stage());
        editor()->moveCursor(QTextCursor::End);
        QTest::keyClicks(editor(), line);
    }

    /// The messages since the last call. Any too many turn up in the next.
    void expectSent(const midi::Burst& expected)
    {
        m_expected.insert(m_expected.end(), expected.begin(), expected.end());
        EXPECT_EQ(ports->waitForSent("Synth", static_cast<int>(m_expected.size())), m_expected);
    }

    void expectNothingMore()
    {
        window.reset();
        QThreadPool::globalInstance()->waitForDone();
        EXPECT_EQ(ports->sent("Synth"), m_expected);
    }

    void inPortsDialog(const std::function<void(QWidget*)>& use)
    {
        onDialog([&](QWidget* dialog) {
            use(dialog);
            click("Close", dialog);
        });
        click("Ports and foot switch", stage());
    }

    void tread(const midi::Burst& messages)
    {
        for (const midi::Message& message : messages)
            ports->inject("Pedals", message);
        QCoreApplication::processEvents();
    }

    void learn(QWidget* box, const midi::Burst& pressAndRelease, const QString& caption)
    {
        click("Learn", box);
        EXPECT_TRUE(eventually([this] { return ports->openPorts() == 2; }));
        tread(pressAndRelease);
        click("Done", box);
        EXPECT_TRUE(shownText(box).contains(caption));
    }

    void restart()
    {
        window = std::make_unique<MainWindow>(*environment);
        QThreadPool::globalInstance()->waitForDone();
        window->show();
        trigger("Set list");
        click("Open \"show.shogun\" again", stage());
    }

    /// As Ctrl+C in the terminal does it, and at once after the last key.
    void interruptAndStartAgain()
    {
        QMetaObject::invokeMethod(qApp, "aboutToQuit");
        restartAfterCrash();
    }

    void restartAfterCrash()
    {
        window.reset();
        window = std::make_unique<MainWindow>(*environment);
        window->show();
        QCoreApplication::processEvents();
    }

    static QStringList recoveryFiles() { return QDir(dataPath("recovery")).entryList(QDir::Files); }

    const QString path = scratchPath("show.shogun");

private:
    midi::Burst m_expected;
};

TEST_F(StageTest, OpeningSendsNothingAndSaysSo)
{
    EXPECT_TRUE(shows("<b>Größe</b> & Co"));
    EXPECT_TRUE(shows("Not started"));
    EXPECT_TRUE(shows("Next sends step 1 of 3: Flöte, 1 / 20"));
    EXPECT_FALSE(editor()->isVisible());
    EXPECT_EQ(field("Channel 16", stage())->accessibleDescription(), "No voice yet");
    EXPECT_EQ(findField("Channel 2", stage()), nullptr);
    press(Qt::Key_Left);
    press(Qt::Key_R);
    expectNothingMore();
}

TEST_F(StageTest, ButtonsStepAndTilesFollow)
{
    click("Next", stage());
    expectSent(showOpening);
    click("Next", stage());
    expectSent(showSecondChanges);
    EXPECT_TRUE(shows("2 of 3") && shows("Act 2") && shows("Next: 3 / 40"));
    EXPECT_EQ(field("Channel 1", stage())->accessibleDescription(),
              "2 / 30\nBank 2, program 30\nChanged by this step");
    EXPECT_EQ(field("Channel 10", stage())->accessibleDescription(), "1 / 20\nBank 1, program 20");
    click("Send again", stage());
    expectSent(showAtSecond);
    click("Previous", stage());
    expectSent(showOpening);
    expectNothingMore();
}

TEST_F(StageTest, KeysStepButNotWhileHeldDown)
{
    press(Qt::Key_Home);
    expectSent(showOpening);
    for (const auto& [forward, back] : {std::pair(Qt::Key_Space, Qt::Key_Left),
                                        {Qt::Key_Right, Qt::Key_Up},
                                        {Qt::Key_Down, Qt::Key_PageUp},
                                        {Qt::Key_PageDown, Qt::Key_Home}}) {
        press(forward);
        QKeyEvent repeat(QEvent::KeyPress, forward, Qt::NoModifier, {}, true);
        QApplication::sendEvent(stage()->focusWidget(), &repeat);
        expectSent(showSecondChanges);
        press(back);
        expectSent(showOpening);
    }
    expectNothingMore();
}

TEST_F(StageTest, JumpsToATypedNumberOrABookmark)
{
    for (const Qt::Key key :
         {Qt::Key_3, Qt::Key_1, Qt::Key_Return, Qt::Key_0, Qt::Key_Return, Qt::Key_1, Qt::Key_Escape})
        press(key);
    EXPECT_TRUE(shows("Not started"));
    press(Qt::Key_3);
    press(Qt::Key_Return);
    expectSent({{0xB0, 0, 2}, {0xC0, 30}, {0xB9, 0, 1}, {0xC9, 20}, {0xBF, 0, 3}, {0xCF, 40}});
    EXPECT_TRUE(shows("This is the last step."));

    auto* menu = stage()->findChild<QMenu*>();
    menu->popup({});
    ASSERT_EQ(menu->actions().size(), 1);
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().front()).center());
    expectSent(showAtSecond);
    expectNothingMore();
}

TEST_F(StageTest, TypingKeepsTheStepAndNeverSteps)
{
    press(Qt::Key_Space);
    expectSent(showOpening);
    appendLine("no such voice r 2");
    for (const Qt::Key key :
         {Qt::Key_Down, Qt::Key_Right, Qt::Key_PageDown, Qt::Key_PageUp, Qt::Key_Up, Qt::Key_Home})
        press(key);
    EXPECT_TRUE(shows("1 of 3") && shows("1 line skipped"));
    auto* problems = stage()->findChild<QListWidget*>();
    EXPECT_TRUE(problems->item(0)->text().startsWith("Line 8: "));
    QTest::mouseClick(problems->viewport(), Qt::LeftButton, {}, {20, 5});
    EXPECT_EQ(editor()->textCursor().blockNumber(), 7);

    editor()->setPlainText(QString(threeStepShow).replace("1 20", "1 21"));
    EXPECT_TRUE(shows("Not all of these voices have been sent") && !shows("Skipped"));
    press(Qt::Key_Escape);
    press(Qt::Key_Space);
    expectSent({{0xB0, 0, 2}, {0xC0, 30}, {0xB9, 0, 1}, {0xC9, 21}});
    expectNothingMore();
}

TEST_F(StageTest, UnsavedTextIsNeverLostUnasked)
{
    appendLine("4 50");
    answerDialog("Cancel");
    click("New set list", stage());
    answerDialog("Cancel");
    EXPECT_FALSE(stage()->close());
    answerDialog("Cancel");
    EXPECT_FALSE(window->close());
    answerDialog("Save");
    EXPECT_TRUE(window->close());
    EXPECT_EQ(readFile(path).value_or(""), threeStepShow + "4 50");
}

TEST_F(StageTest, UnsavedTextIsRecoveredUntilItIsSaved)
{
    appendLine("4 50");
    interruptAndStartAgain();
    interruptAndStartAgain();
    window->windows().open(path, *window);
    EXPECT_TRUE(shows("\"show.shogun\" was saved. Your changes have been recovered."));
    EXPECT_TRUE(stage()->isWindowModified());
    EXPECT_EQ(readFile(path).value_or(""), threeStepShow);
    click("Save", stage());
    EXPECT_EQ(readFile(path).value_or(""), threeStepShow + "4 50");
    EXPECT_FALSE(shows("recovered"));
    EXPECT_TRUE(recoveryFiles().isEmpty());
}

TEST_F(StageTest, RecoveredTextKnowsOfAnothersChangesAndCanBeDiscarded)
{
    appendLine("4 50");
    ASSERT_TRUE(eventually([] { return !recoveryFiles().filter(QRegularExpression("shogun$")).isEmpty(); }));
    EXPECT_FALSE(RecoveryCopy("shogun").claimAbandoned()) << "It is in use";
    ASSERT_TRUE(writeFile(path, "9 9"));
    restartAfterCrash();
    answerDialog("Cancel");
    click("Save", stage());
    answerDialog("Discard");
    EXPECT_TRUE(stage()->close());
    EXPECT_EQ(editor()->toPlainText(), "9 9");
    EXPECT_TRUE(recoveryFiles().isEmpty());
}

TEST_F(StageTest, SavingAsksBeforeItOverwritesAnothersChanges)
{
    appendLine("4 50");
    ASSERT_TRUE(writeFile(path, "9 9"));
    answerDialog("Cancel");
    click("Save", stage());
    EXPECT_EQ(readFile(path).value_or(""), "9 9");
    answerFileDialog(scratchPath("other"));
    click("Save as", stage());
    EXPECT_EQ(readFile(scratchPath("other.shogun")).value_or(""), threeStepShow + "4 50");
    EXPECT_FALSE(stage()->isWindowModified());
}

TEST_F(StageTest, AFileThatCannotBeReadLeavesTheGigAlone)
{
    press(Qt::Key_Space);
    answerDialog("OK");
    window->windows().open(scratchPath("absent.shogun"), *window);
    EXPECT_TRUE(shows("1 of 3"));
}

TEST_F(StageTest, ADroppedFileStartsAfresh)
{
    press(Qt::Key_Space);
    ASSERT_TRUE(writeFile(scratchPath("old.SHOGUN"), "#voice Fl\xF6te 1 2\r\nFl\xF6te\r\n"));
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(scratchPath("old.SHOGUN"))});
    QDragEnterEvent enter(DragPoint(), Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent drop({}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    QApplication::sendEvent(window.get(), &drop);
    EXPECT_TRUE(comesToShow("Next sends step 1 of 1: Flöte"));
}

TEST_F(StageTest, TheStarterIsFaultlessInBothLanguages)
{
    Settings settings = environment->settings();
    for (const auto& [language, begin, faultless] :
         {std::tuple(Language::English, "New set list", "No problems"),
          {Language::German, "Neue Setliste", "Keine Probleme"}}) {
        settings.language = language;
        environment->setSettings(settings);
        QCoreApplication::processEvents();
        click(begin, stage());
        EXPECT_TRUE(editor()->isVisible());
        EXPECT_EQ(stage()->findChild<QListWidget*>()->item(0)->text(), faultless);
    }
}

TEST_F(StageTest, AChangeOfThemeKeepsTheGigAndTheText)
{
    press(Qt::Key_Space);
    expectSent(showOpening);
    appendLine("4 50");
    const QPointer before = stage();
    Settings settings = environment->settings();
    // Newer Qt restores no window wider than the screen, which has 800 pixels here.
    stage()->resize(780, 450);
    settings.theme = Theme::Dark;
    environment->setSettings(settings);
    ASSERT_TRUE(eventually([&] { return before.isNull(); }));
    EXPECT_TRUE(shows("1 of 4") && editor()->isVisible() && stage()->isWindowModified());
    EXPECT_EQ(stage()->size(), QSize(780, 450));
    press(Qt::Key_Space);
    expectSent(showSecondChanges);
    expectNothingMore();
}

TEST_F(StageTest, PortTroubleIsShownAndMadeUpFor)
{
    ports->setFailure("The cable is out.");
    press(Qt::Key_Space);
    EXPECT_TRUE(comesToShow("The cable is out."));
    ports->setFailure(std::nullopt);
    press(Qt::Key_Space);
    expectSent(showAtSecond);
    EXPECT_TRUE(eventually([this] { return !shows("The cable is out."); }));
}

TEST_F(StageTest, PortsAndPedalsAreLearntAndRemembered)
{
    inPortsDialog([this](QWidget* dialog) {
        choose("Foot switch input", "Pedals", dialog);
        learn(field("Pedal for Next", dialog), {{0xB0, 64, 0}, {0xB0, 64, 127}}, "CC 64, channel 1");
        learn(field("Pedal for Previous", dialog), {{0xC3, 9}}, "Program 9, channel 4");
        tread({{0xB0, 64, 0}, {0xB0, 64, 127}});
        EXPECT_TRUE(shownText(dialog).contains("1 press counted"));
        choose("Send to", "Rack", dialog);
    });
    EXPECT_TRUE(shows("Not started"));

    restart();
    ASSERT_TRUE(eventually([this] { return ports->openPorts() == 2; }));
    tread({{0xB0, 64, 0}, {0xB0, 64, 0}, {0xB0, 64, 127}, {0xB0, 64, 0}, {0xB0, 64, 127}, {0xC3, 9}});
    midi::Burst expected = showOpening;
    for (const midi::Burst& burst : {showSecondChanges, showOpening})
        expected.insert(expected.end(), burst.begin(), burst.end());
    EXPECT_EQ(ports->waitForSent("Rack", 10), expected);
    stage()->close();
    EXPECT_TRUE(eventually([this] { return ports->openPorts() == 0; }));
    expectNothingMore();
}

TEST_F(StageTest, ItsPortsFollowANameThatIsChangedOrRemoved)
{
    Settings settings = environment->settings();
    settings.portNames = {{"Stage", "Rack", "Pedals"}};
    environment->setSettings(settings);
    inPortsDialog([this](QWidget* dialog) {
        choose("Send to", "Stage (Rack)", dialog);
        choose("Foot switch input", "Stage (Pedals)", dialog);
    });
    settings = environment->settings();
    renamePorts(settings, {"Floor"});
    environment->setSettings(settings);
    EXPECT_EQ(loadSettings().stageOutput, "Floor");
    EXPECT_EQ(loadSettings().footSwitchInput, "Floor");
    forgetPortName(settings, "Floor");
    environment->setSettings(settings);
    EXPECT_EQ(loadSettings().footSwitchInput, "Pedals");
    press(Qt::Key_Space);
    EXPECT_EQ(ports->waitForSent("Rack", 4), showOpening);
}

TEST_F(StageTest, EscapeLeavesFullScreenButNotTheWindow)
{
    press(Qt::Key_F11);
    EXPECT_TRUE(stage()->isFullScreen());
    press(Qt::Key_Escape);
    press(Qt::Key_Escape);
    EXPECT_TRUE(stage()->isVisible() && !stage()->isFullScreen());
}

TEST_F(StageTest, FullScreenIsOnlyTheStage)
{
    const auto offersCommands = [&] {
        return std::ranges::any_of(stage()->findChildren<QToolButton*>(), &QWidget::isVisible);
    };
    click("Edit text", stage());
    QWidget* text = editor();
    ASSERT_TRUE(text->isVisible() && offersCommands());
    press(Qt::Key_F11);
    EXPECT_FALSE(text->isVisible());
    EXPECT_FALSE(offersCommands());
    EXPECT_TRUE(field("Voices", stage())->hasFocus());
    press(Qt::Key_F11);
    EXPECT_TRUE(text->isVisible() && offersCommands());

    press(Qt::Key_F11);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_E, Qt::ControlModifier);
    EXPECT_FALSE(stage()->isFullScreen());
    EXPECT_TRUE(text->isVisible());
}

TEST_F(StageTest, SixteenTilesFitTheSmallestScreen)
{
    QStringList voices;
    for (int channel = 0; channel < 16; ++channel)
        voices << QString("1 2 c%1").arg(channel);
    editor()->setPlainText("#title \"" + QString(300, 'W') + "\"\n" + voices.join(", "));
    for (const QSize size : {QSize(1920, 1080), QSize(800, 400)}) {
        stage()->resize(size);
        QCoreApplication::processEvents();
        EXPECT_EQ(stage()->size(), size);
        QRegion free(field("Voices", stage())->rect());
        for (int channel = 1; channel <= 16; ++channel) {
            const QRect tile = field(QString("Channel %1").arg(channel), stage())->geometry();
            EXPECT_EQ(free.intersected(tile), QRegion(tile));
            EXPECT_GE(tile.height(), size.height() / 9);
            free -= tile;
        }
    }
}

} // namespace
} // namespace midihorst::editor
