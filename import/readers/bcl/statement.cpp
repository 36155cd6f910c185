#include "import/readers/bcl/statement.h"

#include <algorithm>
#include <array>

namespace midihorst::bcl {
namespace {

constexpr std::array<Byte, 4> lineFrameStart{sysExStart, 0x00, 0x20, 0x32};
constexpr Byte lineFrameCommand = 0x20;
constexpr std::size_t lineFrameHead = 9;

std::optional<int> numberInWord(QStringView word)
{
    const bool hex = word.startsWith(u'$');
    const bool negative = word.startsWith(u'-');
    const QStringView digits = hex || negative ? word.sliced(1) : word;
    if (digits.isEmpty())
        return {};
    const int base = hex ? 16 : 10;
    qint64 value = 0;
    for (const QChar letter : digits) {
        const qsizetype digit = QStringView(u"0123456789abcdef").first(base).indexOf(letter.toLower());
        if (digit < 0)
            return {};
        value = std::min<qint64>(value * base + digit, 999'999'999);
    }
    return static_cast<int>(negative ? -value : value);
}

Statement::Kind kindOfKeyword(const QString& keyword)
{
    if (keyword.startsWith(u'$'))
        return Statement::Kind::Selector;
    return keyword.startsWith(u'.') ? Statement::Kind::Setting : Statement::Kind::Stray;
}

} // namespace

Statement statementOf(QStringView text, int line)
{
    Statement statement;
    statement.line = line;
    for (text = text.trimmed(); !text.isEmpty(); text = text.trimmed()) {
        if (text.front() == u';') {
            statement.comment = text.sliced(1).trimmed().toString();
            break;
        }
        const bool first = statement.kind == Statement::Kind::Empty;
        if (!first && text.front() == u'\'') {
            const qsizetype close = text.indexOf(u'\'', 1);
            const qsizetype end = close < 0 ? text.size() : close;
            statement.arguments.push_back({text.sliced(1, end - 1).toString(), std::nullopt, true});
            text = text.sliced(std::min(end + 1, text.size()));
            continue;
        }
        const auto ends = [](QChar letter) { return letter.isSpace() || letter == u';'; };
        const QStringView word = text.first(std::find_if(text.begin(), text.end(), ends) - text.begin());
        text = text.sliced(word.size());
        if (first) {
            statement.keyword = word.toString();
            statement.kind = kindOfKeyword(statement.keyword);
        } else {
            statement.arguments.push_back({word.toString(), numberInWord(word), false});
        }
    }
    return statement;
}

std::optional<LineFrame> lineFrameOf(ByteView message)
{
    if (message.size() <= lineFrameHead || !std::ranges::equal(message.first(4), lineFrameStart) ||
        message[6] != lineFrameCommand || message.back() != sysExEnd)
        return {};
    const ByteView text = message.subspan(lineFrameHead, message.size() - lineFrameHead - 1);
    return LineFrame{message[4], message[5], message[7] << 7 | message[8],
                     QString::fromLatin1(asChars(text))};
}

Bytes toBytes(const LineFrame& frame)
{
    Bytes bytes{
        sysExStart,       0x00, 0x20, 0x32, frame.device, frame.model, lineFrameCommand, high7(frame.index),
        low7(frame.index)};
    bytes.reserve(lineFrameHead + static_cast<std::size_t>(frame.text.size()) + 1);
    for (const QChar letter : frame.text)
        bytes.push_back(letter.unicode() < 0x80 ? low7(letter.unicode()) : Byte{'?'});
    bytes.push_back(sysExEnd);
    return bytes;
}

} // namespace midihorst::bcl
