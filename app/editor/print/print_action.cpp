#include "app/editor/print/print_action.h"

#include "app/editor/files/document_file.h"
#include "app/editor/print/overlay.h"
#include "app/editor/print/sheet.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "base/files.h"
#include "base/text.h"

namespace midihorst::editor {
namespace {

using PdfMaker = std::function<QByteArray(const Device& device, const QString& name, const QPageSize& paper)>;

void printCurrentDevice(Workbench& bench, const QString& title, const QString& fileName, const PdfMaker& make)
{
    const Document& document = bench.document();
    const int device = document.current().device;
    const QString name = titleOf(document.collection(), Node::at(device));
    const QString path = askSavePathOfType(&bench.window(), title, fileName.arg(name),
                                           {fileType(FormatId::Pdf)}, folderOf(document));
    if (path.isEmpty())
        return;
    // The system's locale, as the editor's language says nothing about the paper in the printer.
    const auto saved = writeFile(path, make(document.device(device), name, paperFor(QLocale::system())));
    if (!saved)
        return showError(&bench.window(), title, saved.error());
    bench.report(Text::tr("Saved %1").arg(path));
}

bool takesOverlay(const Document& document)
{
    return document.targetId() == TargetId::Bcr2000 || document.targetId() == TargetId::Bcf2000;
}

void printCurrentOverlay(Workbench& bench)
{
    const Document& document = bench.document();
    const QString measures =
        document.targetId() == TargetId::Bcr2000
            ? Text::tr("The measures are those of a published overlay, and were not checked on a unit.")
            : Text::tr("The measures are assumed from the BCR2000's, and were not checked on a unit.");
    printCurrentDevice(bench, Text::tr("Print overlay as PDF"), Text::tr("%1 overlay"),
                       [&](const Device& device, const QString& name, const QPageSize& paper) {
                           return overlayOf(document.target().faces(device), name, measures, paper);
                       });
}

} // namespace

void addPrintSheet(Workbench& bench)
{
    QAction* sheet = bench.addAction(
        {.section = Section::ImportExport,
         .text = Text::tr("&Print sheet as PDF…"),
         .icon = "print",
         .shortcut = QKeySequence::Print,
         .enabled = [&bench] { return bench.document().current().isValid(); }},
        [&bench] { printCurrentDevice(bench, Text::tr("Print sheet as PDF"), "%1", sheetOf); });
    QAction* overlay = bench.addAction(
        {.section = Section::ImportExport,
         .text = Text::tr("Print o&verlay as PDF…"),
         .enabled =
             [&bench] { return bench.document().current().isValid() && takesOverlay(bench.document()); }},
        [&bench] { printCurrentOverlay(bench); });
    // The key prints what the chosen controller needs.
    const auto giveKey = [&bench, sheet, overlay] {
        const bool toOverlay = takesOverlay(bench.document());
        (toOverlay ? sheet : overlay)->setShortcut({});
        (toOverlay ? overlay : sheet)->setShortcut(QKeySequence::Print);
    };
    QObject::connect(&bench.document(), &Document::targetChanged, overlay, giveKey);
    giveKey();
}

} // namespace midihorst::editor
