#include "app/common/library.h"
#include "app/editor/preview/display_widget.h"
#include "base/files.h"
#include "tests/editor/window_test.h"

#include <QAbstractItemModelTester>
#include <QDir>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace midihorst::editor {
namespace {

using test::HasText;
using test::must;

class Library : public WindowTest {
protected:
    QString put(const QString& name, const QByteArray& content = {})
    {
        QString path = scratchPath(name);
        QDir().mkpath(QFileInfo(path).path());
        must(writeFile(path, content));
        return path;
    }
    QString putGuide(const QString& name, const QByteArray& rows)
    {
        return put(name, "manufacturer,device,section,parameter_name,parameter_description,cc_msb,cc_lsb,"
                         "cc_min_value,cc_max_value,nrpn_msb,nrpn_lsb,nrpn_min_value,nrpn_max_value,"
                         "orientation,notes,usage\n" +
                             rows);
    }
    QTreeWidget* treeIn(QWidget* dialog) { return static_cast<QTreeWidget*>(field("Devices", dialog)); }
    QTreeView* watchedListIn(QWidget* dialog)
    {
        auto* found = static_cast<QTreeView*>(field("Templates", dialog));
        new QAbstractItemModelTester(found->model(), QAbstractItemModelTester::FailureReportingMode::Fatal,
                                     found);
        return found;
    }
    bool awaitPreview(QWidget* dialog)
    {
        return eventually([&] { return findField("Devices", dialog); });
    }
    void importWith(const QString& path, std::function<void(QWidget*)> use)
    {
        answerFileDialog(path);
        onDialog(std::move(use));
        trigger("Import");
    }

    const QByteArray cutoff = "Acme,Buzz,Filter,Cutoff,,74,,0,127,1,2,0,127,0-based,,\n";
    const std::atomic_bool never = false;
};

TEST_F(Library, OptionsShapeThePreviewAndTheImportIsOneStep)
{
    importWith(putGuide("buzz.csv", cutoff + "Acme,Buzz,Filter,Nowhere,,,,,,,,,,0-based,,\n"),
               [&](QWidget* dialog) {
                   auto* tree = treeIn(dialog);
                   const auto module = [tree] { return tree->topLevelItem(0)->child(0); };
                   module()->setExpanded(true);
                   EXPECT_EQ(module()->child(0)->text(1), "CC 74");
                   EXPECT_EQ(dialog->findChild<DisplayWidget*>()->shown().cells[0].top, "Cutoff");
                   EXPECT_THAT(static_cast<QPlainTextEdit*>(field("Report", dialog))->toPlainText(),
                               HasText("Line 3: "));
                   choose("CC or NRPN", "NRPN", dialog);
                   choose("Channel", "5", dialog);
                   EXPECT_EQ(module()->child(0)->text(1), "NRPN 130");
                   click("Import", dialog);
               });
    ASSERT_EQ(document().deviceCount(), 4);
    EXPECT_EQ(parameter(3, {0, 0, 0}).message, ParameterMessage(Nrpn{130}));
    EXPECT_EQ(parameter(3, {0, 0, 0}).channel, 5);
    EXPECT_EQ(document().undoStack().count(), 1);
}

TEST_F(Library, ASheetsPreviewShowsAtOnceWhatAColumnIsTakenFor)
{
    importWith(put("own.csv", "Function,CC\nCutoff,74\n"), [&](QWidget* dialog) {
        const auto module = [&] { return treeIn(dialog)->topLevelItem(0)->child(0); };
        ASSERT_TRUE(module()->isExpanded());
        EXPECT_EQ(module()->child(0)->text(1), "CC 74");
        choose("Column B is taken for", "NRPN", dialog);
        EXPECT_EQ(module()->child(0)->text(1), "NRPN 74");
        click("Import", dialog);
    });
    EXPECT_EQ(parameter(3, {0, 0, 0}).message, ParameterMessage(Nrpn{74}));
}

TEST_F(Library, IdleOptionsAreHiddenAndCancelAddsNothing)
{
    importWith(putGuide("buzz.csv", "Acme,Buzz,Filter,Cutoff,,74,,0,127,,,,,0-based,,\n"),
               [&](QWidget* dialog) {
                   EXPECT_TRUE(findField("Channel", dialog));
                   EXPECT_FALSE(findField("CC or NRPN", dialog));
                   EXPECT_FALSE(findField("NRPN data", dialog));
                   click("Cancel", dialog);
               });
    EXPECT_FALSE(document().isModified());
}

TEST_F(Library, OnlyTickedDevicesAreImported)
{
    importWith(putGuide("two.csv", cutoff + "Acme,Hum,Amp,Level,,7,,0,127,,,,,0-based,,\n"),
               [&](QWidget* dialog) {
                   click("Select none", dialog);
                   EXPECT_THROW(click("Import", dialog), std::runtime_error);
                   treeIn(dialog)->topLevelItem(1)->setCheckState(0, Qt::Checked);
                   choose("Channel", "2", dialog);
                   click("Import", dialog);
               });
    ASSERT_EQ(document().deviceCount(), 4);
    EXPECT_EQ(parameter(3, {0, 0, 0}).message, ParameterMessage(ControlChange{7}));
}

TEST_F(Library, AnOpenedDescriptionIsUntitled)
{
    document().reset({});
    answerFileDialog(putGuide("buzz.csv", cutoff));
    answerDialog("Import");
    trigger("Open");
    EXPECT_EQ(document().deviceCount(), 1);
    EXPECT_EQ(document().path(), "");
}

TEST_F(Library, AnExportedSpreadsheetOpensUntitled)
{
    const Device device = document().device(0);
    document().reset({.devices = {device}});
    answerFileDialog(scratchPath("rig.csv"));
    trigger("Export");
    EXPECT_FALSE(must(readFile(scratchPath("rig.csv"))).contains("<midihorst"));
    document().reset({});
    answerFileDialog(scratchPath("rig.csv"));
    trigger("Open");
    EXPECT_EQ(parameter(0, {0, 0, 0}), device.parameter({0, 0, 0}));
    EXPECT_EQ(document().path(), "");
}

TEST_F(Library, TheEmptyWindowLeadsToABundledTemplate)
{
    document().reset({});
    onDialog([&](QWidget* dialog) {
        auto* list = watchedListIn(dialog);
        type("Search", "no such synth", dialog);
        EXPECT_THAT(shownText(dialog), HasText("Nothing matches"));
        type("Search", "six-trak", dialog);
        EXPECT_EQ(list->model()->index(0, 0).data().toString(), "SEQUENTIAL SIX-TRAK");
        type("Search", "dx-7 yama", dialog);
        EXPECT_EQ(list->model()->rowCount(), 1);
        EXPECT_TRUE(awaitPreview(dialog));
        EXPECT_THAT(static_cast<QPlainTextEdit*>(field("Description", dialog))->toPlainText(),
                    HasText("Source"));
        EXPECT_FALSE(findField("Channel", dialog));
        click("Add to my devices", dialog);
    });
    click("New from library");
    ASSERT_EQ(document().deviceCount(), 1);
    EXPECT_EQ(document().device(0).entry.name(), "YAMAHA DX7");
}

TEST_F(Library, AFolderIsAddedKeptAndRemoved)
{
    putGuide("synths/Acme/Buzz.csv", cutoff);
    put("synths/Acme/Broken.mhp", "<midihorst");
    put("synths/Acme/readme.txt");
    const auto awaitText = [&](QWidget* dialog, const QString& text) {
        EXPECT_TRUE(eventually([&] { return shownText(dialog).contains(text); })) << text.toStdString();
    };
    onDialog([&](QWidget* dialog) {
        watchedListIn(dialog);
        click("Add folder", dialog);
        awaitText(dialog, "2 files in your folders");
        type("Search", "acme broken", dialog);
        awaitText(dialog, "Broken.mhp:1: ");
        EXPECT_THROW(click("Add to my devices", dialog), std::runtime_error);
        click("Cancel", dialog);
    });
    answerFileDialog(scratchPath("synths"));
    trigger("New from library");

    onDialog([&](QWidget* dialog) {
        type("Search", "acme buzz", dialog);
        EXPECT_TRUE(awaitPreview(dialog));
        choose("Channel", "9", dialog);
        click("Add to my devices", dialog);
    });
    trigger("New from library");
    EXPECT_EQ(parameter(3, {0, 0, 0}).channel, 9);

    onDialog([&](QWidget* dialog) {
        click("Remove from library", dialog);
        awaitText(dialog, "0 files in your folders");
        click("Cancel", dialog);
    });
    trigger("New from library");
    EXPECT_TRUE(libraryFolders().isEmpty());
}

TEST_F(Library, AScanSurvivesLoopsAndKeepsToItsLimits)
{
    put("top/one.IDF");
    put("top/a/b/two.ins");
    const QString top = scratchPath("top");
    ASSERT_TRUE(QFile::link(top, scratchPath("top/a/loop")));
    const LibraryScan whole = scanFolders({top, top + "/a", scratchPath("gone")}, never);
    EXPECT_EQ(whole.entries.size(), 2);
    ASSERT_EQ(whole.warnings.size(), 1);
    EXPECT_EQ(whole.warnings[0].file, scratchPath("gone"));
    for (const ScanLimits limits :
         {ScanLimits{.files = 1}, ScanLimits{.visits = 2}, ScanLimits{.depth = 1}}) {
        const LibraryScan cut = scanFolders({top}, never, limits);
        EXPECT_EQ(cut.entries.size(), 1);
        EXPECT_EQ(cut.warnings.size(), 1);
    }
}

} // namespace
} // namespace midihorst::editor
