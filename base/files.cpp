#include "base/files.h"

#include "base/limits.h"
#include "base/text.h"
#include "base/write_errors.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>

#include <cerrno>

namespace midihorst {
namespace {

/// Qt takes any name that begins with a colon for a resource. Ours all begin with ":/".
QString pathForQt(const QString& path)
{
    return path.startsWith(':') && !path.startsWith(":/") ? "./" + path : path;
}

} // namespace

Result<QByteArray> readFile(const QString& path)
{
    if (QFileInfo(pathForQt(path)).isDir())
        return fail(Text::tr("This is a folder, not a file."), path);
    QFile file(pathForQt(path));
    if (!file.open(QIODevice::ReadOnly))
        return fail(Text::tr("The file cannot be opened: %1.").arg(file.errorString()), path);

    // A pipe or a device has no size, so the limit is also checked while reading.
    constexpr qint64 chunk = qint64{64} * 1024;
    const bool fits = file.size() <= maxFileSize;
    QByteArray content = fits ? file.read(file.size()) : QByteArray();
    while (fits && content.size() <= maxFileSize) {
        const QByteArray more = file.read(chunk);
        if (file.error() != QFile::NoError)
            return fail(Text::tr("The file cannot be read: %1.").arg(file.errorString()), path);
        if (more.isEmpty())
            return content;
        content += more;
    }
    return largerThan(maxFileSize, path);
}

Result<void> writeFile(const QString& path, QByteArrayView content)
{
    const auto refuse = [&](const QString& why) {
        return fail(Text::tr("The file cannot be written. %1").arg(why), path);
    };
    const QFileInfo target(pathForQt(path));
    if (target.isDir())
        return refuse(Text::tr("This is a folder, not a file."));
    QSaveFile file(pathForQt(path));
    // Unbuffered, because commit() does not notice a write that fails while it empties the buffer.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        const QString folder =
            QFileInfo(target.isSymLink() ? target.symLinkTarget() : target.filePath()).path();
        if (const QString why = whyNotWritable(folder); !why.isEmpty())
            return refuse(why);
        if (target.exists() && !target.isWritable())
            return refuse(Text::tr("It is read-only. Choose another name, or allow writing to it."));
        return refuse(file.errorString() + '.');
    }
    errno = 0;
    if (file.write(content.data(), content.size()) != content.size() || !file.flush()) {
        const int error = errno;
        return refuse(error != 0 ? writeErrorText(static_cast<std::errc>(error)) : file.errorString());
    }
    if (!file.commit())
        return refuse(file.errorString() + '.');
    return {};
}

QString extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

QString dataPath(const QString& name)
{
    // Qt heeds the variable only on Linux.
    QString home = qEnvironmentVariable("XDG_DATA_HOME");
    if (!QDir::isAbsolutePath(home))
        home = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
    const QDir folder(home + "/midihorst");
    folder.mkpath(".");
    return folder.filePath(name);
}

} // namespace midihorst
