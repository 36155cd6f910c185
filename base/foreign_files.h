#pragma once

#include "base/result.h"

#include <QByteArrayView>

namespace midihorst {

/// Fails for a kind of file that no reader takes, such as a workbook, an archive or a web page, and says what
/// it is and what to do instead. It goes by the content, because downloads often have the wrong extension.
Result<void> refuseForeignFile(QByteArrayView content, const QString& file);

} // namespace midihorst
