#include "app/editor/widgets/file_dialogs.h"

#include "app/common/settings.h"
#include "app/editor/widgets/plain.h"
#include "base/files.h"
#include "base/text.h"

#include <QFileDialog>
#include <QRegularExpression>

#include <algorithm>

namespace midihorst::editor {
namespace {

constexpr auto lastFolderKey = "editor/folder";

QStringList filtersOf(const std::vector<FileType>& types)
{
    QStringList filters;
    for (const FileType& type : types)
        filters << type.name + " (*." + type.extensions.join(" *.") + ')';
    return filters;
}

QString lastFolder()
{
    return settingsStore().value(lastFolderKey, QDir::homePath()).toString();
}

QStringList runFileDialog(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    settingsStore().setValue(lastFolderKey, QFileInfo(dialog.selectedFiles().front()).absolutePath());
    return dialog.selectedFiles();
}

QStringList askExisting(QWidget* parent, const QString& title, const std::vector<FileType>& types,
                        QFileDialog::FileMode mode)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(mode);
    dialog.setNameFilters(filtersOf(types) << Text::tr("All files") + " (*)");
    return runFileDialog(dialog);
}

/// The extension is that of the type chosen in the dialog.
std::pair<QString, QString> askPathAndExtension(QWidget* parent, const QString& title,
                                                const QString& suggestion, const std::vector<FileType>& types,
                                                const QString& folder)
{
    static const QRegularExpression forbidden(R"([\\/:*?"<>|])");
    const QStringList filters = filtersOf(types);
    QFileDialog dialog(parent, title, folder.isEmpty() ? lastFolder() : folder);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    // The dialog adds the extension itself, so that its overwrite question is about the right file.
    dialog.setDefaultSuffix(types.front().extensions.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& filter) {
        dialog.setDefaultSuffix(types.at(std::max<qsizetype>(filters.indexOf(filter), 0)).extensions.front());
    });
    dialog.selectFile(QString(suggestion).replace(forbidden, "-") + '.' + dialog.defaultSuffix());
    const QString path = runFileDialog(dialog).value(0);
    return {path, dialog.defaultSuffix()};
}

} // namespace

QString askFolder(QWidget* parent, const QString& title)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog).value(0);
}

QStringList askOpenPaths(QWidget* parent, const QString& title, const std::vector<FileType>& types)
{
    return askExisting(parent, title, types, QFileDialog::ExistingFiles);
}

QString askOpenPath(QWidget* parent, const QString& title, const std::vector<FileType>& types)
{
    return askExisting(parent, title, types, QFileDialog::ExistingFile).value(0);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const std::vector<FileType>& types)
{
    return askPathAndExtension(parent, title, suggestion, types, {}).first;
}

QString askSavePathOfType(QWidget* parent, const QString& title, const QString& suggestion,
                          const std::vector<FileType>& types, const QString& folder)
{
    auto [path, extension] = askPathAndExtension(parent, title, suggestion, types, folder);
    const QString typed = extensionOf(path);
    if (path.isEmpty() ||
        std::ranges::any_of(types, [&](const FileType& type) { return type.extensions.contains(typed); }))
        return path;
    path += '.' + extension;
    const QString question = Text::tr("\"%1\" exists already.").arg(QFileInfo(path).fileName());
    if (QFileInfo::exists(path) && !confirm(parent, title, question, Text::tr("Overwrite")))
        return {};
    return path;
}

} // namespace midihorst::editor
