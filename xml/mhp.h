#pragma once

#include "base/result.h"
#include "model/device.h"

namespace midihorst {

struct MhpFile {
    Collection collection;
    /// What was not understood. It is kept in the collection and written back.
    std::vector<Notice> warnings;
};

/// `file` only names the source in messages.
Result<MhpFile> parseMhp(QByteArray content, const QString& file);
Result<MhpFile> loadMhp(const QString& path);

/// In the lowest version that can say it.
QByteArray toMhp(const Collection& collection);

/// Warns of the attributes that toMhp() renames to unread-NAME, because version 2 would read them in its own
/// sense.
std::vector<Notice> renamedAttributes(const Collection& collection, const QString& file);

/// Refuses to write what could not be opened again.
Result<void> saveMhp(const Collection& collection, const QString& path);

} // namespace midihorst
