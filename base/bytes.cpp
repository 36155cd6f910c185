#include "base/bytes.h"

#include <algorithm>
#include <charconv>

namespace midihorst {
namespace {

constexpr char lowered(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// Removes one of the ways to mark a number as hex, and says whether there was one.
bool stripHexMark(std::string_view& digits)
{
    if (digits.starts_with("0x") || digits.starts_with("0X"))
        digits.remove_prefix(2);
    else if (digits.starts_with('$'))
        digits.remove_prefix(1);
    else if (digits.ends_with('h') || digits.ends_with('H'))
        digits.remove_suffix(1);
    else
        return false;
    return true;
}

std::optional<int> parseDigits(std::string_view digits, int base)
{
    int value = 0;
    const auto [stop, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    if (error != std::errc() || stop != digits.data() + digits.size() || digits.starts_with('-'))
        return std::nullopt;
    return value;
}

bool appendHexWord(Bytes& bytes, std::string_view word)
{
    stripHexMark(word);
    if (word.empty() || (word.size() > 1 && word.size() % 2 != 0))
        return false;
    for (std::size_t at = 0; at < word.size(); at += 2) {
        const auto value = parseDigits(word.substr(at, 2), 16);
        if (!value)
            return false;
        bytes.push_back(static_cast<Byte>(*value));
    }
    return true;
}

/// Text pasted from a manual often holds non-breaking spaces and typographic dashes.
std::string plainAscii(QStringView text)
{
    std::string plain;
    for (const QChar character : text) {
        if (character.isSpace())
            plain += ' ';
        else if (character.category() == QChar::Punctuation_Dash || character == QChar(0x2212))
            plain += '-';
        else
            plain += character.unicode() < 0x80 ? character.toLatin1() : '?';
    }
    return plain;
}

bool isAscii(std::string_view text)
{
    return std::ranges::all_of(text, [](char character) { return (character & 0x80) == 0; });
}

} // namespace

void append(Bytes& to, ByteView more)
{
    to.insert(to.end(), more.begin(), more.end());
}

bool allSevenBit(ByteView bytes)
{
    return std::ranges::all_of(bytes, [](Byte byte) { return byte < 0x80; });
}

ByteView asBytes(QByteArrayView data)
{
    return {reinterpret_cast<const Byte*>(data.data()), static_cast<std::size_t>(data.size())};
}

QByteArrayView asChars(ByteView bytes)
{
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
}

QString toHex(ByteView bytes)
{
    return QString::fromLatin1(asChars(bytes).toByteArray().toHex(' ').toUpper());
}

std::optional<Bytes> parseHex(std::string_view text)
{
    if (!isAscii(text))
        return parseHex(fromUtf8(text));
    const auto isSeparator = [](char c) { return c <= ' ' || c == ',' || c == '-' || c == ':' || c == ';'; };
    Bytes bytes;
    bytes.reserve(text.size() / 3 + 1);
    for (auto at = text.begin(); at != text.end();) {
        const auto end = std::find_if(at, text.end(), isSeparator);
        if (end != at && !appendHexWord(bytes, {at, end}))
            return std::nullopt;
        at = std::find_if_not(end, text.end(), isSeparator);
    }
    return bytes;
}

std::optional<Bytes> parseHex(QStringView text)
{
    return parseHex(plainAscii(text));
}

std::optional<int> parseInteger(std::string_view text)
{
    if (!isAscii(text))
        return parseInteger(fromUtf8(text));
    text = trimmed(text);
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+'))
        text.remove_prefix(1);
    const int base = stripHexMark(text) ? 16 : 10;
    const auto value = parseDigits(text, base);
    return value && negative ? -*value : value;
}

std::optional<int> parseInteger(QStringView text)
{
    return parseInteger(plainAscii(text));
}

std::string_view trimmed(std::string_view text)
{
    const auto isSpace = [](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; };
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

bool equalsIgnoringCase(std::string_view left, std::string_view right)
{
    return left.size() == right.size() && std::equal(left.begin(), left.end(), right.begin(),
                                                     [](char a, char b) { return lowered(a) == lowered(b); });
}

QString fromUtf8(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

} // namespace midihorst
