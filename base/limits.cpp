#include "base/limits.h"

#include "base/text.h"

namespace midihorst {

Result<void> withinSize(QByteArrayView content, qint64 limit, const QString& file)
{
    if (content.size() > limit)
        return largerThan(limit, file);
    return {};
}

Failure largerThan(qint64 limit, const QString& file)
{
    return fail(Text::tr("The file is larger than the limit of %1 MiB.").arg(limit / mebibyte), file);
}

} // namespace midihorst
