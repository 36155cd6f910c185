#include "base/write_errors.h"

#include "base/text.h"

#include <QDir>
#include <QFileInfo>
#include <QUuid>

#include <cerrno>

namespace midihorst {

QString writeErrorText(std::errc error)
{
    switch (error) {
    case std::errc::no_space_on_device:
        return Text::tr("The disk is full. Make room, or choose another disk.");
    case std::errc::read_only_file_system:
        return Text::tr("The disk is read-only. Choose another disk.");
    case std::errc::permission_denied:
    case std::errc::operation_not_permitted:
        return Text::tr("The folder is read-only, or you have no permission to write to it.");
    case std::errc::no_such_file_or_directory:
        return Text::tr("The folder does not exist.");
    case std::errc::not_a_directory:
        return Text::tr("A part of the path is a file, not a folder.");
    default:
        return QString::fromLocal8Bit(std::make_error_code(error).message().c_str()) + '.';
    }
}

QString whyNotWritable(const QString& folder)
{
    QFile probe(QDir(folder).filePath('.' + QUuid::createUuid().toString(QUuid::Id128)));
    errno = 0;
    const bool opened = probe.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered);
    const bool written = opened && probe.write(QByteArray(4096, ' ')) == 4096;
    const int error = errno;
    const QString ownWords = probe.errorString();
    if (opened)
        probe.remove();
    if (written)
        return {};
    // On Windows, Qt sets no errno, but has the system's own words.
    return error != 0 ? writeErrorText(static_cast<std::errc>(error)) : ownWords;
}

QString withFolderTrouble(const QString& failure, const QString& folder)
{
    return (failure + ' ' + whyNotWritable(folder)).trimmed();
}

} // namespace midihorst
