#include "translations/english.h"

#include <QCoreApplication>
#include <QTranslator>

namespace midihorst {

void installEnglishPlurals()
{
    auto* const english = new QTranslator(QCoreApplication::instance());
    if (english->load(":/translations/midihorst_en.qm"))
        QCoreApplication::installTranslator(english);
}

} // namespace midihorst
