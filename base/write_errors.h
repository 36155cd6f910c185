#pragma once

#include <QString>

#include <system_error>

namespace midihorst {

/// What a system error on writing means, and what to do about it.
QString writeErrorText(std::errc error);

/// Why no file can be made in a folder, found by trying. Qt's lock files, settings and temporary files do not
/// pass the system's reason on. Empty if nothing is wrong with the folder.
QString whyNotWritable(const QString& folder);

/// `failure`, followed by what is wrong with the folder, if anything.
QString withFolderTrouble(const QString& failure, const QString& folder);

} // namespace midihorst
