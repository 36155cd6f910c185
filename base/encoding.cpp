#include "base/encoding.h"

#include "base/foreign_files.h"
#include "base/text.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>

namespace midihorst {
namespace {

/// UTF-16 without a byte-order mark gives itself away by the zero half of each ASCII character.
std::optional<QStringConverter::Encoding> unmarkedUtf16(QByteArrayView raw)
{
    const qsizetype units = std::min<qsizetype>(raw.size() / 2, 256);
    qsizetype zeroFirst = 0;
    qsizetype zeroSecond = 0;
    for (qsizetype unit = 0; unit < units; ++unit) {
        zeroFirst += raw[2 * unit] == 0 && raw[2 * unit + 1] != 0 ? 1 : 0;
        zeroSecond += raw[2 * unit] != 0 && raw[2 * unit + 1] == 0 ? 1 : 0;
    }
    if (zeroSecond > units / 2)
        return QStringConverter::Utf16LE;
    if (zeroFirst > units / 2)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

/// Qt has this code page only where it is built with ICU. It equals Latin-1 outside 80-9F.
QString fromWindows1252(QByteArrayView raw)
{
    static constexpr QStringView from80(u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ");
    QString text = QString::fromLatin1(raw);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = from80[character.unicode() - 0x80];
    }
    return text;
}

/// The line of the first stray byte in what is otherwise UTF-8. As Windows-1252, all its accents would be
/// garbled.
std::optional<int> strayByteLine(const QByteArray& raw)
{
    const QString text = QString::fromUtf8(raw);
    // Windows-1252 can pass for UTF-8 by chance, but then for neither a Latin letter nor punctuation.
    const auto meant = std::ranges::count_if(text, [](QChar character) {
        const char16_t code = character.unicode();
        return (code >= 0xA0 && code < 0x180) || (code >= 0x2000 && character != QChar::ReplacementCharacter);
    });
    if (meant < text.count(QChar::ReplacementCharacter))
        return std::nullopt;
    return 1 + static_cast<int>(text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n'));
}

/// The declared encoding, if it is one that the bytes alone would not reveal.
QByteArray declaredCodePage(const QByteArray& raw)
{
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']\s*([\w.:-]+))");
    static const QRegularExpression western(
        "^(utf|ucs|unicode|(us-?)?ascii|ansi|latin-?1$|iso.?8859.?1$)|1252",
        QRegularExpression::CaseInsensitiveOption);
    const QString name = declaration.match(QString::fromLatin1(raw.left(200))).captured(1);
    return western.match(name).hasMatch() ? QByteArray() : name.toLatin1();
}

Result<QByteArray> decodeWith(QStringDecoder decoder, const QByteArray& raw, const QString& file)
{
    const QString text = decoder.decode(raw);
    if (decoder.hasError())
        return fail(Text::tr("The text is damaged. Save the file again as UTF-8."), file);
    return text.toUtf8();
}

Result<QByteArray> recode(QByteArray raw, const QString& file)
{
    if (raw.startsWith("\xEF\xBB\xBF"))
        raw.remove(0, 3);
    if (const auto wide = QStringConverter::encodingForData(raw))
        return decodeWith(QStringDecoder(*wide), raw, file);
    if (const auto wide = unmarkedUtf16(raw))
        return decodeWith(QStringDecoder(*wide), raw, file);
    if (raw.isValidUtf8())
        return raw;
    const QByteArray codePage = declaredCodePage(raw);
    if (codePage.isEmpty()) {
        if (const auto line = strayByteLine(raw)) {
            return fail(
                Text::tr(
                    "The file is UTF-8, but this line has a character in another encoding. Type it again."),
                file, *line);
        }
        return fromWindows1252(raw).toUtf8();
    }
    QStringDecoder decoder(codePage.constData());
    if (!decoder.isValid()) {
        return fail(
            Text::tr("The encoding %1 is not supported. Save the file as UTF-8.").arg(QString(codePage)),
            file, 1);
    }
    return decodeWith(std::move(decoder), raw, file);
}

} // namespace

Result<QByteArray> toUtf8(QByteArray raw, const QString& file)
{
    if (const auto ours = refuseForeignFile(raw, file); !ours)
        return fail(ours.error());
    if (raw.startsWith(QByteArrayView("MThd\0", 5)))
        return fail(Text::tr("This is a MIDI file. Give it the extension .mid."), file);
    auto text = recode(std::move(raw), file);
    if (!text)
        return text;
    // A web page in UTF-16 shows only now.
    if (const auto ours = refuseForeignFile(*text, file); !ours)
        return fail(ours.error());
    if (text->contains('\r'))
        text->replace("\r\n", "\n").replace('\r', '\n');
    // DOS editors end a text with Ctrl+Z.
    if (text->endsWith('\x1A'))
        text->chop(1);
    if (const qsizetype zero = text->indexOf('\0'); zero >= 0)
        return fail(Text::tr("This is not a text file: it holds a zero byte."), file,
                    LineCounter(*text).lineAt(zero));
    return text;
}

int LineCounter::lineAt(qsizetype offset)
{
    offset = std::clamp<qsizetype>(offset, 0, m_text.size());
    const auto [from, to] = std::minmax(offset, m_offset);
    const auto between = std::count(m_text.cbegin() + from, m_text.cbegin() + to, '\n');
    m_line += offset > m_offset ? between : -between;
    m_offset = offset;
    return static_cast<int>(m_line);
}

} // namespace midihorst
