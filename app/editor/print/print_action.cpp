#include "app/editor/print/print_action.h"

#include "app/editor/files/document_file.h"
#include "app/editor/print/sheet.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "base/files.h"
#include "base/text.h"

namespace midihorst::editor {
namespace {

void printCurrentSheet(Workbench& bench)
{
    const Document& document = bench.document();
    const int device = document.current().device;
    const QString name = titleOf(document.collection(), Node::at(device));
    const QString title = Text::tr("Print sheet as PDF");
    const QString path =
        askSavePathOfType(&bench.window(), title, name, {fileType(FormatId::Pdf)}, folderOf(document));
    if (path.isEmpty())
        return;
    // The system's locale, as the editor's language says nothing about the paper in the printer.
    const auto saved = writeFile(path, sheetOf(document.device(device), name, paperFor(QLocale::system())));
    if (!saved)
        return showError(&bench.window(), title, saved.error());
    bench.report(Text::tr("Saved %1").arg(path));
}

} // namespace

void addPrintSheet(Workbench& bench)
{
    bench.addAction({.section = Section::ImportExport,
                     .text = Text::tr("&Print sheet as PDF…"),
                     .icon = "print",
                     .shortcut = QKeySequence::Print,
                     .enabled = [&bench] { return bench.document().current().isValid(); }},
                    [&bench] { printCurrentSheet(bench); });
}

} // namespace midihorst::editor
