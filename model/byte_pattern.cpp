#include "model/byte_pattern.h"

#include <QStringList>

#include <algorithm>
#include <array>

namespace midihorst {
namespace {

struct PlaceholderSpelling {
    Placeholder placeholder;
    QLatin1StringView text;
};

constexpr std::array<PlaceholderSpelling, 3> nonHexSpellings{
    {{Placeholder::Any, QLatin1StringView("??")},
     {Placeholder::Value, QLatin1StringView("vv")},
     {Placeholder::Checksum, QLatin1StringView("cs")}}};
constexpr Byte deviceIdSpelling = 0xDD;

BytePattern withDeviceIds(Bytes bytes)
{
    BytePattern pattern(std::move(bytes));
    for (int index = 0; index < pattern.size(); ++index) {
        if (pattern.fixedBytes()[index] == deviceIdSpelling)
            pattern.set(index, 0, Placeholder::DeviceId);
    }
    return pattern;
}

} // namespace

bool BytePattern::has(Placeholder placeholder) const
{
    return std::ranges::find(m_placeholders, placeholder) != m_placeholders.end();
}

Placeholder BytePattern::placeholderAt(int index) const
{
    return hasPlaceholders() ? m_placeholders.at(index) : Placeholder::None;
}

Byte BytePattern::byteFor(int index, SynthAddress address) const
{
    const Placeholder placeholder = placeholderAt(index);
    if (placeholder == Placeholder::Channel)
        return static_cast<Byte>(m_bytes[index] | ((static_cast<unsigned>(address.channel) - 1) & 0x0FU));
    return placeholder == Placeholder::DeviceId ? low7(address.deviceId) : m_bytes[index];
}

Bytes BytePattern::filledIn(SynthAddress address) const
{
    Bytes bytes = m_bytes;
    for (int index = 0; index < countOf(m_placeholders); ++index)
        bytes[index] = byteFor(index, address);
    return bytes;
}

BytePattern BytePattern::addressedTo(SynthAddress address) const
{
    BytePattern pattern = *this;
    for (int index = 0; index < countOf(m_placeholders); ++index) {
        if (m_placeholders[index] == Placeholder::Channel || m_placeholders[index] == Placeholder::DeviceId)
            pattern.set(index, byteFor(index, address));
    }
    return pattern;
}

bool BytePattern::begins(ByteView message, SynthAddress address) const
{
    if (countOf(message) < size())
        return false;
    for (int index = 0; index < size(); ++index) {
        if (message[index] != byteFor(index, address) && placeholderAt(index) != Placeholder::Any)
            return false;
    }
    return true;
}

void BytePattern::set(int index, Byte byte, Placeholder placeholder)
{
    const int kept = placeholder == Placeholder::None ? 0xFF : placeholder == Placeholder::Channel ? 0xF0 : 0;
    m_bytes.at(index) = static_cast<Byte>(byte & kept);
    if (placeholder == Placeholder::None && !hasPlaceholders())
        return;
    m_placeholders.resize(m_bytes.size());
    m_placeholders[index] = placeholder;
    if (std::ranges::all_of(m_placeholders, [](Placeholder each) { return each == Placeholder::None; }))
        m_placeholders.clear();
}

void BytePattern::append(Byte byte, Placeholder placeholder)
{
    m_bytes.push_back(0);
    set(size() - 1, byte, placeholder);
}

QString toText(const BytePattern& pattern)
{
    QString text = toHex(pattern.fixedBytes());
    for (int index = 0; pattern.hasPlaceholders() && index < pattern.size(); ++index) {
        const Placeholder placeholder = pattern.placeholderAt(index);
        const auto* spelling =
            std::ranges::find(nonHexSpellings.data(), nonHexSpellings.data() + nonHexSpellings.size(),
                              placeholder, &PlaceholderSpelling::placeholder);
        if (placeholder == Placeholder::Channel)
            text[3 * index + 1] = 'n';
        else if (placeholder == Placeholder::DeviceId)
            text.replace(3 * index, 2, "dd");
        else if (placeholder != Placeholder::None)
            text.replace(3 * index, 2, spelling->text);
    }
    return text;
}

std::optional<BytePattern> parsePattern(std::string_view text)
{
    if (auto bytes = parseHex(text))
        return withDeviceIds(std::move(*bytes));
    return parsePattern(fromUtf8(text));
}

std::optional<BytePattern> parsePattern(QStringView text)
{
    // Read twice, with 0 and with its own number for each placeholder, so that parseHex() alone knows the
    // spellings of hex.
    const auto read = [text](bool numbered) {
        const auto digit = [numbered](Placeholder placeholder) {
            return QString::number(numbered ? static_cast<int>(placeholder) : 0);
        };
        QString digits = text.toString().toLower();
        for (const auto& [placeholder, spelling] : nonHexSpellings)
            digits.replace(spelling, '0' + digit(placeholder));
        return parseHex(digits.replace('n', digit(Placeholder::Channel)));
    };
    const auto bytes = read(false);
    const auto marks = read(true);
    if (!bytes || !marks)
        return std::nullopt;
    BytePattern pattern = withDeviceIds(*bytes);
    for (int index = 0; index < pattern.size(); ++index) {
        const int mark = (*marks)[index] ^ (*bytes)[index];
        const bool strayChannel = mark > static_cast<int>(Placeholder::Checksum);
        const bool splitsBytes = mark > static_cast<int>(Placeholder::Channel) && (*bytes)[index] != 0;
        if (strayChannel || splitsBytes)
            return std::nullopt;
        if (mark != 0)
            pattern.set(index, (*bytes)[index], static_cast<Placeholder>(mark));
    }
    return pattern;
}

} // namespace midihorst
