#pragma once

#include "app/common/file_formats.h"

#include <QWidget>

namespace midihorst::editor {

// They start in the folder last used, and give nothing if the user cancels.
QStringList askOpenPaths(QWidget* parent, const QString& title, const std::vector<FileType>& types);
QString askOpenPath(QWidget* parent, const QString& title, const std::vector<FileType>& types);
QString askFolder(QWidget* parent, const QString& title);
/// Asks before an existing file is replaced. `suggestion` is a name without an extension.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const std::vector<FileType>& types);
/// The path ends in one of the types' extensions whatever is typed, so that a file of another kind is never
/// replaced.
QString askSavePathOfType(QWidget* parent, const QString& title, const QString& suggestion,
                          const std::vector<FileType>& types, const QString& folder = {});

} // namespace midihorst::editor
