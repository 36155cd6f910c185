#pragma once

#include "base/result.h"

#include <QStringList>

#include <atomic>
#include <vector>

namespace midihorst {

struct LibraryEntry {
    QString path;
    QString name;
    /// The folder that holds it, which collections name after the maker.
    QString origin;
    /// All that a search looks at, as searchKeyOf() gives it.
    QString key;
};

struct LibraryScan {
    std::vector<LibraryEntry> entries;
    /// The folders that are missing, or that were not searched to their end.
    std::vector<Notice> warnings;
};

/// For each folder, so that adding a whole disk by mistake does no harm.
struct ScanLimits {
    int files = 20'000;
    int visits = 200'000;
    int depth = 16;
};

/// Lower-case letters and digits only, so that "sixtrak" finds "Six-Trak".
QString searchKeyOf(const QString& text);

std::vector<LibraryEntry> bundledTemplates();

/// Lists the readable files in and below the folders by their names, and opens none. Links are followed, and
/// each folder is visited once. Another thread may set `stop`.
LibraryScan scanFolders(const QStringList& folders, const std::atomic_bool& stop,
                        const ScanLimits& limits = {});

/// The user's folders, kept in the settings.
QStringList libraryFolders();
void setLibraryFolders(const QStringList& folders);

} // namespace midihorst
