#include "app/editor/keys/typed_keys.h"

#include <QGuiApplication>
#include <QInputMethod>
#include <QLocale>

#include <algorithm>
#include <array>

namespace midihorst::editor {
namespace {

using KeyCodes = std::array<quint32, octaveUpKey + 1>;

constexpr QStringView americanLetters = u"AWSEDFTGYHUJKOLP;ZX";
/// The PC's scan codes. X11 and Wayland add 8.
constexpr KeyCodes pcScanCodes{30, 17, 31, 18, 32, 33, 20, 34, 21, 35, 22, 36, 37, 24, 38, 25, 39, 44, 45};
/// Apple's virtual keys, which name places too.
constexpr KeyCodes macKeyCodes{0, 13, 1, 14, 2, 3, 17, 5, 16, 4, 32, 38, 40, 31, 37, 35, 41, 6, 7};

std::optional<int> placeOfCode(const KeyCodes& codes, quint32 code)
{
    const auto found = std::ranges::find(codes, code);
    return found == codes.end() ? std::nullopt : std::optional(static_cast<int>(found - codes.begin()));
}

} // namespace

std::optional<int> typedKeyOf(const QKeyEvent& event)
{
    const QString platform = QGuiApplication::platformName();
    // Code 0 is also what a key has that no keyboard sent.
    if (platform == "cocoa" && (event.nativeVirtualKey() != 0 || event.key() == Qt::Key_Q))
        return placeOfCode(macKeyCodes, event.nativeVirtualKey());
    if (platform != "cocoa" && event.nativeScanCode() != 0)
        return placeOfCode(pcScanCodes, event.nativeScanCode() - (platform == "windows" ? 0 : 8));
    const qsizetype place = event.key() < 0x80 ? americanLetters.indexOf(QChar(event.key())) : -1;
    return place < 0 ? std::nullopt : std::optional(static_cast<int>(place));
}

QString typedKeyLetters()
{
    switch (QGuiApplication::inputMethod()->locale().language()) {
    case QLocale::German:
        return "AWSEDFTGZHUJKOLPÖYX";
    case QLocale::French:
        return "QZSEDFTGYHUJKOLPMWX";
    default:
        return americanLetters.toString();
    }
}

} // namespace midihorst::editor
