#include "app/editor/window/import_export_actions.h"

#include "app/common/template_files.h"
#include "app/editor/files/document_file.h"
#include "app/editor/library/import_dialog.h"
#include "app/editor/transfer/transfer_export.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/workbench/device_actions.h"
#include "base/text.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

/// Empty if the user cancels.
std::set<int> chooseDevices(Workbench& bench)
{
    const Document& document = bench.document();
    if (document.deviceCount() == 1)
        return {0};
    QDialog dialog(&bench.window());
    dialog.setWindowTitle(Text::tr("Export"));
    auto* list = new QListWidget;
    list->setAccessibleName(Text::tr("Devices"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const auto checked = [list] {
        std::set<int> rows;
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked)
                rows.insert(row);
        }
        return rows;
    };
    const std::set<int> selected = selectedDevices(document);
    for (int device = 0; device < document.deviceCount(); ++device) {
        auto* item = new QListWidgetItem(titleOf(document.collection(), Node::at(device)), list);
        item->setCheckState(selected.empty() || selected.contains(device) ? Qt::Checked : Qt::Unchecked);
    }
    QObject::connect(list, &QListWidget::itemChanged,
                     [=] { buttons->button(QDialogButtonBox::Ok)->setDisabled(checked().empty()); });
    QObject::connect(buttons->addButton(Text::tr("Select all"), QDialogButtonBox::ResetRole),
                     &QPushButton::clicked, [list] {
                         for (int row = 0; row < list->count(); ++row)
                             list->item(row)->setCheckState(Qt::Checked);
                     });
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(Text::tr("Which devices go into the file?")));
    layout->addWidget(list);
    layout->addWidget(buttons);
    return dialog.exec() == QDialog::Accepted ? checked() : std::set<int>{};
}

void exportDevices(Workbench& bench)
{
    const Collection& all = bench.document().collection();
    const std::set<int> chosen = chooseDevices(bench);
    if (chosen.empty())
        return;
    const QString name = chosen.size() == 1 ? titleOf(all, Node::at(*chosen.begin())) : Text::tr("Devices");
    const QString path = askSavePathOfType(&bench.window(), Text::tr("Export"), name, writableFileTypes(),
                                           folderOf(bench.document()));
    if (path.isEmpty())
        return;
    Collection part{.preserved = all.preserved};
    for (const int device : chosen)
        part.devices.push_back(all.devices[device]);
    const auto saved = saveTemplates(part, path);
    if (!saved)
        return showError(&bench.window(), Text::tr("Export"), saved.error());
    bench.report(Text::tr("Exported to %1").arg(path));
    showWarnings(bench, *saved);
}

} // namespace

void showWarnings(Workbench& bench, const std::vector<Notice>& warnings)
{
    if (warnings.empty())
        return;
    QStringList lines;
    for (const Notice& warning : warnings) {
        lines << warning.text();
        bench.environment().log(warning.text());
    }
    auto* box =
        bench.own(new QMessageBox(QMessageBox::Information, Text::tr("Not everything was carried over"),
                                  lines.front(), QMessageBox::Ok, &bench.window()));
    box->setTextFormat(Qt::PlainText);
    if (lines.size() > 1)
        box->setDetailedText(lines.join('\n'));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setModal(false);
    box->show();
}

bool importParsed(Workbench& bench, ParsedFile source, const QString& name, std::vector<Notice> warnings)
{
    const Document& document = bench.document();
    auto file = askHowToImport(&bench.window(), std::move(source), document.profile(), document.targetId());
    if (!file)
        return false;
    if (file->collection.devices.empty()) {
        showError(&bench.window(), Text::tr("Import"), {Text::tr("The file holds no device."), name});
        return false;
    }
    if (!appendDevices(bench, Text::tr("Import"), std::move(file->collection.devices)))
        return false;
    bench.report(Text::tr("Imported %1").arg(name));
    warnings.insert(warnings.end(), file->warnings.begin(), file->warnings.end());
    showWarnings(bench, warnings);
    return true;
}

void importFile(Workbench& bench, const QString& path)
{
    auto source = bench.environment().profileFor(path).and_then(
        [&](const Profile& profile) { return parseFile(path, profile); });
    if (!source)
        return showError(&bench.window(), Text::tr("Import"), source.error());
    importParsed(bench, std::move(*source), path, {});
}

void askAndImport(Workbench& bench)
{
    for (const QString& path : askOpenPaths(&bench.window(), Text::tr("Import"), readableFileTypes()))
        importFile(bench, path);
}

void addImportExportActions(Workbench& bench)
{
    bench.addAction({.section = Section::ImportExport,
                     .text = Text::tr("&Import…"),
                     .icon = "import",
                     .shortcut = Qt::CTRL | Qt::Key_I,
                     .onToolBar = true},
                    [&bench] { askAndImport(bench); });
    bench.addAction({.section = Section::ImportExport,
                     .text = Text::tr("&Export…"),
                     .icon = "export",
                     .shortcut = Qt::CTRL | Qt::Key_E,
                     .onToolBar = true,
                     .inContextMenu = true,
                     .enabled = [&bench] { return bench.document().deviceCount() > 0; }},
                    [&bench] { exportDevices(bench); });
    bench.addAction({.section = Section::ImportExport,
                     .text = Text::tr("Export &for a controller…"),
                     .inContextMenu = true,
                     .enabled = [&bench] { return bench.document().deviceCount() > 0; }},
                    [&bench] { exportTransfer(bench); });
    bench
        .addAction({.section = Section::Quit, .text = Text::tr("&Quit"), .shortcut = Qt::CTRL | Qt::Key_Q},
                   &QApplication::closeAllWindows)
        ->setMenuRole(QAction::QuitRole);
}

} // namespace midihorst::editor
