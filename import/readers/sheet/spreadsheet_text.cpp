#include "import/readers/sheet/spreadsheet_text.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

constexpr QChar cellGuard = u'\'';
constexpr qsizetype cellEscapeLength = 6;

bool startsFormula(QChar character)
{
    return QStringView(u"=+-@＝＋－＠").contains(character);
}

bool needsGuard(const QString& text)
{
    static const QRegularExpression converted(
        R"(^(?:true|false|wahr|falsch|#.*[!?]|#n/?[av])$|^(?=.*\d)(?:\P{L}|(?<=\d)[et](?=[-+]?\d)|(?<=[\d ])[ap]m?$|)"
        R"((?:jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\p{L}{0,6}+)++$)",
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestConverted = 400;
    if (text.isEmpty())
        return false;
    return text.front() == cellGuard || startsFormula(text.front()) ||
           (text.size() < longestConverted && converted.match(text).hasMatch());
}

QString guarded(const QString& text)
{
    return needsGuard(text) ? cellGuard + text : text;
}

/// An apostrophe that we would not have written is part of the text, as in '80s.
QString unguarded(const QString& cell)
{
    return cell.startsWith(cellGuard) && needsGuard(cell.mid(1)) ? cell.mid(1) : cell;
}

std::optional<QChar> cellEscapeAt(QStringView text, qsizetype at)
{
    const QStringView escape = text.mid(at, cellEscapeLength);
    if (escape.size() < cellEscapeLength || !escape.startsWith(u"\\u"))
        return std::nullopt;
    for (const QChar digit : escape.mid(2)) {
        if (!QStringView(u"0123456789ABCDEFabcdef").contains(digit))
            return std::nullopt;
    }
    return QChar(escape.mid(2).toUShort(nullptr, 16));
}

bool needsCellEscape(const QString& text, qsizetype at)
{
    const QChar character = text[at];
    const QChar before = at > 0 ? text[at - 1] : QChar();
    const QChar after = at + 1 < text.size() ? text[at + 1] : QChar();
    if (character.isSurrogate())
        return character.isHighSurrogate() ? !after.isLowSurrogate() : !before.isHighSurrogate();
    if (character.isSpace() && (at == 0 || at == text.size() - 1))
        return true;
    // A spreadsheet that expects semicolons would begin a cell here.
    if ((before == ';' && startsFormula(character)) || (before == '\n' && character == '='))
        return true;
    return (character < QChar(' ') && character != '\n') || character == QChar::ByteOrderMark ||
           cellEscapeAt(text, at);
}

QString cellEscaped(const QString& text, QStringView separators = {})
{
    QString result;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (needsCellEscape(text, at) || separators.contains(text[at]))
            result += "\\u" + QString::number(text[at].unicode(), 16).toUpper().rightJustified(4, '0');
        else
            result += text[at];
    }
    return result;
}

QString cellUnescaped(const QString& text)
{
    QString result;
    for (qsizetype at = 0; at < text.size();) {
        const auto character = cellEscapeAt(text, at);
        result += character.value_or(text[at]);
        at += character ? cellEscapeLength : 1;
    }
    return result;
}

} // namespace

QString textToCell(const QString& text)
{
    return guarded(cellEscaped(text));
}

QString textFromCell(const QString& cell)
{
    return cellUnescaped(unguarded(cell));
}

QString labelsToCell(const QStringList& labels)
{
    QStringList parts;
    for (const QString& label : labels)
        parts << cellEscaped(label, labels.size() == 1 ? QStringView(u"|;") : QStringView(u"|"));
    return guarded(parts.join('|'));
}

QStringList labelsFromCell(const QString& cell)
{
    if (cell.isEmpty())
        return {};
    QStringList labels = unguarded(cell).split(cell.contains('|') ? '|' : ';');
    for (QString& label : labels)
        label = cellUnescaped(label.trimmed());
    return labels;
}

} // namespace midihorst
