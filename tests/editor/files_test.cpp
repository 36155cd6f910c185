#include "app/editor/files/recent_files.h"
#include "app/editor/tree/device_tree.h"
#include "base/files.h"
#include "tests/editor/drag_point.h"
#include "tests/editor/window_test.h"
#include "tests/support/child_process.h"
#include "tests/support/jack_server.h"
#include "transfer/syx_file.h"
#include "xml/mhp.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>

namespace midihorst::editor {
namespace {

using test::HasText;
using test::must;

class Files : public WindowTest {
protected:
    Files() { must(saveMhp(test::reportExamples(), rig)); }

    void openFile(const QString& path)
    {
        answerFileDialog(path);
        trigger("Open");
    }
    void openHere(const QString& path)
    {
        document().reset({});
        openFile(path);
    }
    void renameFirst(const QString& name)
    {
        document().edit("Rename", 0, [&](Device& device) { device.entry.name1 = name; });
    }
    void dropFile(const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter(DragPoint(600, 300), Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &enter);
        EXPECT_TRUE(enter.isAccepted());
        QDropEvent drop({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &drop);
        QApplication::processEvents();
    }
    /// A window that is destroyed without being closed leaves what a killed one leaves, bar the lock file.
    void restart()
    {
        window.reset();
        window = std::make_unique<MainWindow>(*environment);
        window->show();
        window->windows().recover(*window);
    }
    std::vector<MainWindow*> openWindows() { return window->windows().all(); }
    static QString firstNameIn(const QString& path)
    {
        return must(loadMhp(path)).collection.devices.at(0).entry.name1;
    }
    static QStringList recoveryFiles(const QString& pattern = "*")
    {
        return QDir(dataPath("recovery")).entryList({pattern}, QDir::Files);
    }
    static bool awaitRecoveryCopy()
    {
        return eventually([] { return !recoveryFiles("*.mhp").isEmpty(); });
    }

    QString rig = scratchPath("rig.mhp");
};

TEST_F(Files, OpenEditAndSave)
{
    openHere(rig);
    EXPECT_EQ(openWindows().size(), 1U);
    EXPECT_THAT(window->windowTitle(), HasText("rig.mhp"));
    EXPECT_FALSE(window->isWindowModified());
    for (const char* name : {"ONCE", "TWICE"}) {
        renameFirst(name);
        EXPECT_TRUE(window->isWindowModified());
        trigger("Save");
        EXPECT_FALSE(window->isWindowModified());
        EXPECT_EQ(firstNameIn(rig), name);
    }
}

TEST_F(Files, OpenLeavesAUsedWindowAloneAndOpensAFileOnce)
{
    openFile(rig);
    window->windows().open(scratchPath("./rig.mhp"), *window);
    ASSERT_EQ(openWindows().size(), 2U);
    EXPECT_EQ(document().path(), "");
    EXPECT_EQ(openWindows().back()->document().path(), rig);
    trigger("New window");
    EXPECT_TRUE(openWindows().back()->isBlank());
}

TEST_F(Files, ATransferIsNeverSavedOver)
{
    const QString path = scratchPath("dump.syx");
    const Bytes bytes = must(toSyx(document().device(0), Slot{}, document().profile()));
    const QByteArray content(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
    must(writeFile(path, content));
    openHere(path);
    EXPECT_THAT(window->windowTitle(), HasText("Untitled"));
    answerFileDialog(path);
    answerDialog("Yes");
    trigger("Save");
    EXPECT_EQ(must(readFile(path)), content);
    EXPECT_EQ(firstNameIn(path + ".mhp"), "SEQUENTIAL");
}

TEST_F(Files, WhatIsMadeOfAFileIsOfferedItsFolder)
{
    document().reset({std::vector<Device>(1), {}}, scratchPath("synth.mhp"));
    for (const char* menuItem : {"Save as", "Export", "Print sheet as PDF"}) {
        onDialog([&](QWidget* dialog) {
            EXPECT_EQ(qobject_cast<QFileDialog*>(dialog)->directory().path(), scratch.path()) << menuItem;
            click("Cancel", dialog);
        });
        trigger(menuItem);
    }
}

TEST_F(Files, ClosingAsksFirst)
{
    openHere(rig);
    renameFirst("KEPT");
    for (const char* way : {"Close window", "Quit"}) {
        answerDialog("Cancel");
        trigger(way);
        EXPECT_TRUE(window->isVisible());
    }
    answerDialog("Save");
    trigger("Close window");
    EXPECT_FALSE(window->isVisible());
    EXPECT_EQ(firstNameIn(rig), "KEPT");
}

TEST_F(Files, AFailedSaveKeepsTheWindowOpen)
{
    document().markSaved(scratchPath("gone/rig.mhp"));
    renameFirst("KEPT");
    answerDialog("Save");
    answerDialog("OK");
    EXPECT_FALSE(window->close());
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(Files, AsksBeforeSavingOverAChangedFile)
{
    openHere(rig);
    renameFirst("MINE");
    must(writeFile(rig, "theirs"));
    answerDialog("Cancel");
    trigger("Save");
    EXPECT_EQ(must(readFile(rig)), "theirs");
    answerDialog("Overwrite");
    trigger("Save");
    EXPECT_EQ(firstNameIn(rig), "MINE");
}

TEST_F(Files, ADroppedFileIsOpenedOrImported)
{
    document().reset({});
    dropFile(rig);
    EXPECT_EQ(document().path(), rig);
    dropFile(rig);
    EXPECT_EQ(document().deviceCount(), 6);
}

TEST_F(Files, TheEmptyStateOffersRecentFilesAndForgetsMissingOnes)
{
    openHere(rig);
    document().reset({});
    click(recentFileCaption(rig).remove("…"));
    EXPECT_EQ(document().path(), rig);

    document().reset({});
    QFile::remove(rig);
    answerDialog("OK");
    click(recentFileCaption(rig).remove("…"));
    EXPECT_TRUE(recentFiles().isEmpty());

    click("Open the examples");
    EXPECT_EQ(titleOf(document().collection(), document().current()), "Filter");
    EXPECT_TRUE(window->workbench().tree().isExpanded(window->workbench().tree().currentIndex()));
}

TEST_F(Files, TheLayoutIsRemembered)
{
    window->addDockWidget(Qt::RightDockWidgetArea, window->findChild<QDockWidget*>("tree"));
    window->close();
    restart();
    EXPECT_EQ(window->dockWidgetArea(window->findChild<QDockWidget*>("tree")), Qt::RightDockWidgetArea);
}

TEST_F(Files, UnsavedWorkIsRecoveredUntilItIsSaved)
{
    openHere(rig);
    renameFirst("RESCUED");
    ASSERT_TRUE(awaitRecoveryCopy());
    EXPECT_TRUE(RecoveryFile::claimAbandoned().empty()) << "It is in use";
    must(writeFile(rig, "theirs"));
    restart();
    restart();
    ASSERT_EQ(document().path(), rig);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_THAT(window->findChild<QMessageBox*>()->text(), HasText("recovered"));
    answerDialog("Overwrite");
    trigger("Save");
    EXPECT_EQ(firstNameIn(rig), "RESCUED");
    EXPECT_TRUE(recoveryFiles().isEmpty());
}

TEST_F(Files, DiscardedWorkIsNotRecovered)
{
    renameFirst("DROPPED");
    ASSERT_TRUE(awaitRecoveryCopy());
    answerDialog("Discard");
    EXPECT_TRUE(window->close());
    EXPECT_TRUE(recoveryFiles().isEmpty());
}

TEST_F(Files, AnUnreadableRecoveryCopyIsKeptAndReported)
{
    QDir().mkpath(dataPath("recovery"));
    must(writeFile(dataPath("recovery/cut.mhp"), "<midihorst><dev"));
    restart();
    EXPECT_TRUE(window->isBlank());
    EXPECT_THAT(environment->logLines().join('\n'), HasText("cut.unreadable"));
    EXPECT_EQ(must(readFile(dataPath("recovery/cut.unreadable"))), "<midihorst><dev");
}

#ifdef Q_OS_LINUX
TEST_F(Files, TheProgramEndsInOrderOnASignal)
{
    // Setting this copy aside is the sign that the program is up.
    QDir().mkpath(dataPath("recovery"));
    must(writeFile(dataPath("recovery/sign.mhp"), "<"));
    test::usePrivateJackName();
    test::ChildProcess program(QCoreApplication::applicationDirPath() + "/midihorst", {rig});
    ASSERT_TRUE(eventually([] { return QFile::exists(dataPath("recovery/sign.unreadable")); }));
    program.stop();
    EXPECT_EQ(program.exitStatus(), QProcess::NormalExit);
    EXPECT_EQ(program.exitCode(), 0);
}
#endif

} // namespace
} // namespace midihorst::editor
