#include "app/editor/window/file_actions.h"

#include "app/editor/files/recent_files.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/window/import_export_actions.h"
#include "app/editor/window/main_window.h"
#include "base/text.h"
#include "xml/mhp.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace midihorst::editor {
namespace {

bool saveDocumentTo(MainWindow& window, const QString& path)
{
    if (const auto saved = window.file().save(path); !saved) {
        showError(&window, Text::tr("Save"), saved.error());
        return false;
    }
    addRecentFile(path);
    window.workbench().report(Text::tr("Saved %1").arg(path));
    showWarnings(window.workbench(), renamedAttributes(window.document().collection(), path));
    return true;
}

bool saveDocumentAs(MainWindow& window)
{
    const Document& document = window.document();
    QString name = Text::tr("Devices");
    if (!document.path().isEmpty())
        name = QFileInfo(document.path()).completeBaseName();
    else if (document.deviceCount() == 1)
        name = titleOf(document.collection(), Node::at(0));
    const QString path = askSavePathOfType(&window, Text::tr("Save as"), name, {fileType(FormatId::Template)},
                                           folderOf(document));
    return !path.isEmpty() && saveDocumentTo(window, path);
}

bool saveDocument(MainWindow& window)
{
    const QString path = window.document().path();
    if (path.isEmpty())
        return saveDocumentAs(window);
    if (!window.file().changedOnDisk())
        return saveDocumentTo(window, path);

    QMessageBox box(QMessageBox::Warning, Text::tr("Save"),
                    Text::tr("\"%1\" has changed on the disk since you opened or saved it. "
                             "Overwriting it loses those changes.")
                        .arg(window.file().name()),
                    QMessageBox::Cancel, &window);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* elsewhere = box.addButton(Text::tr("Save &as…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(Text::tr("Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    if (box.clickedButton() == elsewhere)
        return saveDocumentAs(window);
    return box.clickedButton() == overwrite && saveDocumentTo(window, path);
}

void fillRecentMenu(QMenu& menu, MainWindow& window)
{
    menu.clear();
    const QStringList paths = recentFiles();
    for (const QString& path : paths)
        menu.addAction(recentFileCaption(path), &window,
                       [&window, path] { window.windows().open(path, window); });
    menu.addSeparator();
    menu.addAction(Text::tr("Clear the list"), &clearRecentFiles)->setDisabled(paths.isEmpty());
}

} // namespace

void askAndOpen(MainWindow& window)
{
    for (const QString& path :
         askOpenPaths(&window, Text::tr("Open"), window.workbench().openableFileTypes()))
        window.windows().open(path, window);
}

bool offerToSave(MainWindow& window)
{
    if (!window.document().isModified())
        return true;
    const Unsaved answer = askAboutUnsaved(&window, window.file().name());
    return answer == Unsaved::Discard || (answer == Unsaved::Save && saveDocument(window));
}

void addFileActions(MainWindow& window)
{
    Workbench& bench = window.workbench();
    bench.addAction(
        {.section = Section::Open, .text = Text::tr("&New window"), .shortcut = QKeySequence::New},
        [&window] { window.windows().newWindow(); });
    bench.addAction({.section = Section::Open,
                     .text = Text::tr("&Open…"),
                     .icon = "open",
                     .shortcut = QKeySequence::Open,
                     .onToolBar = true},
                    [&window] { askAndOpen(window); });

    QMenu* recent = bench.own(new QMenu(Text::tr("Open &recent"), &window));
    QObject::connect(recent, &QMenu::aboutToShow, recent,
                     [recent, &window] { fillRecentMenu(*recent, window); });
    bench.place(recent->menuAction(), {.section = Section::Open});
    bench.addAction({.section = Section::Open, .text = Text::tr("Open the e&xamples")},
                    [&window] { window.windows().openExamples(window); });

    bench.addAction({.section = Section::Save,
                     .text = Text::tr("&Save"),
                     .icon = "save",
                     .shortcut = QKeySequence::Save,
                     .onToolBar = true},
                    [&window] { saveDocument(window); });
    bench.addAction({.section = Section::Save,
                     .text = Text::tr("Save &as…"),
                     .shortcut = Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                    [&window] { saveDocumentAs(window); });
    bench.addAction(
        {.section = Section::Quit, .text = Text::tr("&Close window"), .shortcut = Qt::CTRL | Qt::Key_W},
        [&window] { window.close(); });
}

} // namespace midihorst::editor
