#include "app/common/library.h"

#include "app/common/file_formats.h"
#include "app/common/settings.h"
#include "base/files.h"
#include "base/text.h"

#include <QDirIterator>
#include <QSet>

#include <algorithm>
#include <deque>

namespace midihorst {
namespace {

constexpr auto libraryFoldersKey = "editor/library-folders";

LibraryEntry libraryEntryOf(const QFileInfo& file, const QDir& root)
{
    const QString below = root.dirName() + '/' + root.relativeFilePath(file.filePath());
    return {file.filePath(), file.fileName(), file.dir().dirName(), searchKeyOf(below)};
}

/// Breadth first, so that a limit cuts off the remotest files. False if one did.
bool scanOneFolder(const QDir& root, const std::atomic_bool& stop, ScanLimits left, QSet<QString>& seen,
                   std::vector<LibraryEntry>& entries)
{
    const QStringList extensions = libraryExtensions();
    bool whole = true;
    for (std::deque<std::pair<QString, int>> queue{{root.path(), 0}}; !queue.empty(); queue.pop_front()) {
        const auto [folder, depth] = queue.front();
        const QString canonical = QFileInfo(folder).canonicalFilePath();
        if (seen.contains(canonical))
            continue;
        if (depth > left.depth) {
            whole = false;
            continue;
        }
        seen.insert(canonical);
        for (QDirIterator walk(folder, QDir::Dirs | QDir::Files | QDir::NoDotAndDotDot); walk.hasNext();) {
            if (stop || --left.visits < 0)
                return false;
            const QFileInfo found = walk.nextFileInfo();
            if (found.isDir()) {
                queue.emplace_back(found.filePath(), depth + 1);
            } else if (extensions.contains(extensionOf(found.fileName()))) {
                if (--left.files < 0)
                    return false;
                entries.push_back(libraryEntryOf(found, root));
            }
        }
    }
    return whole;
}

} // namespace

QString searchKeyOf(const QString& text)
{
    // Decomposed, so that an accent goes and its letter stays.
    QString key = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    return key.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

std::vector<LibraryEntry> bundledTemplates()
{
    std::vector<LibraryEntry> entries;
    const QString pattern = "*." + defaultExtension(FormatId::Template);
    for (const QFileInfo& file : QDir(":/templates").entryInfoList({pattern}, QDir::Files, QDir::Name)) {
        const std::vector<Device> devices = loadMhp(file.filePath()).value_or(MhpFile{}).collection.devices;
        // The examples have a command of their own, and a search must not offer them for a whole template.
        if (devices.size() != 1)
            continue;
        const MenuEntry& entry = devices.front().entry;
        // A long name is abbreviated for the display, and spelled out in the description's first sentence.
        entries.push_back(
            {file.filePath(), entry.name(), Text::tr("Built in"),
             searchKeyOf(entry.name() + entry.description.section(". ", 0, 0) + file.fileName())});
    }
    return entries;
}

LibraryScan scanFolders(const QStringList& folders, const std::atomic_bool& stop, const ScanLimits& limits)
{
    LibraryScan scan;
    QSet<QString> seen;
    for (const QString& folder : folders) {
        const QDir root(folder);
        if (!root.exists() || !root.isReadable())
            scan.warnings.push_back({Text::tr("The folder is missing or cannot be read."), folder});
        else if (!scanOneFolder(root, stop, limits, seen, scan.entries))
            scan.warnings.push_back(
                {Text::tr("The folder is too large to list in full. Add a smaller one."), folder});
    }
    std::ranges::sort(scan.entries, [](const LibraryEntry& left, const LibraryEntry& right) {
        const int order = left.origin.compare(right.origin, Qt::CaseInsensitive);
        return (order != 0 ? order : left.name.compare(right.name, Qt::CaseInsensitive)) < 0;
    });
    return scan;
}

QStringList libraryFolders()
{
    QStringList folders = settingsStore().value(libraryFoldersKey).toStringList();
    folders.removeAll(QString());
    return folders;
}

void setLibraryFolders(const QStringList& folders)
{
    settingsStore().setValue(libraryFoldersKey, folders);
}

} // namespace midihorst
