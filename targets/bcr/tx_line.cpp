#include "targets/bcr/tx_line.h"

#include "play/messages.h"

#include <algorithm>

namespace midihorst::bcr {
namespace {

const char* keywordOf(Checksum checksum)
{
    switch (checksum) {
    case Checksum::NegatedSum:
        return "cks-1";
    case Checksum::Sum:
    case Checksum::DecodedSum:
        return "cks-2";
    case Checksum::Xor:
        return "cks-3";
    default:
        return nullptr;
    }
}

} // namespace

TxLine::TxLine(const midi::Burst& messages, When when) : m_when(when)
{
    for (const midi::Message& message : messages) {
        std::ranges::transform(message, std::back_inserter(m_items),
                               [](Byte byte) { return Item{.number = byte}; });
    }
}

std::vector<TxLine::Item> TxLine::itemsOf(Convert convert)
{
    const Item low{.keyword = "val", .bits = {0, 6}};
    const Item high{.keyword = "val7.13", .bits = {7, 13}};
    const Item first{.keyword = "val0.3", .bits = {0, 3}};
    const Item second{.keyword = "val4.7", .bits = {4, 7}};
    switch (convert) {
    case Convert::OneByte:
    case Convert::SignedByte:
        return {low};
    case Convert::TwoBytesHighFirst:
        return {high, low};
    case Convert::TwoBytesLowFirst:
    case Convert::SignedTwoBytesLowFirst:
        return {low, high};
    case Convert::TwoNibblesHighFirst:
        return {second, first};
    case Convert::TwoNibblesLowFirst:
        return {first, second};
    case Convert::FourNibblesHighFirst:
        return {{.keyword = "val12.13", .bits = {12, 13}},
                {.keyword = "val8.11", .bits = {8, 11}},
                second,
                first};
    default:
        return {};
    }
}

std::optional<TxLine> TxLine::ofValue(const Parameter& parameter)
{
    TxLine line(valueMessages(parameter, 0));
    std::vector<Item>& items = line.m_items;
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
        const std::vector<Item> value = itemsOf(sysEx->convert);
        if (value.empty())
            return line;
        std::ranges::copy(value, items.begin() + sysEx->valueAt - 1);
        // A checksum that leaves the value out is a fixed byte.
        if (sysEx->checksum == Checksum::None || sysEx->checksumAt < sysEx->valueAt ||
            sysEx->checksumFrom >= sysEx->valueAt + countOf(value))
            return line;
        const char* keyword = keywordOf(sysEx->checksum);
        if (!keyword)
            return std::nullopt;
        items[sysEx->checksumAt - 1] = {keyword, sysEx->checksumFrom - 1, {}, sysEx->checksum};
        return line;
    }
    const std::vector<Item> halves = itemsOf(Convert::TwoBytesLowFirst);
    constexpr int controlChangeLength = 3;
    if (parameter.bits == Bits::Seven) {
        items.back() = halves.front();
    } else if (parameter.type() == Type::PitchBend) {
        std::ranges::copy(halves, items.begin() + 1);
    } else {
        items[countOf(items) - 1 - controlChangeLength] = halves.back();
        items.back() = halves.front();
    }
    return line;
}

bool TxLine::sends(int value, const midi::Burst& messages) const
{
    Bytes own;
    own.reserve(m_items.size());
    for (const Item& item : m_items) {
        if (item.checksum != Checksum::None)
            own.push_back(checksumOf(item.checksum, ByteView(own).subspan(item.number)));
        else
            own.push_back(static_cast<Byte>(item.keyword ? item.bits.read(value) : item.number));
    }
    Bytes wanted;
    for (const midi::Message& message : messages)
        append(wanted, message);
    return own == wanted;
}

int TxLine::cost() const
{
    // 2 for the line and for each keyword, and 1 for a byte or an index. No message here holds an FE.
    int cost = m_when == When::Always ? 2 : 6;
    for (const Item& item : m_items)
        cost += item.checksum != Checksum::None ? 3 : item.keyword ? 2 : 1;
    return cost;
}

QString TxLine::text() const
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string text = ".tx";
    if (m_when != When::Always)
        text += m_when == When::EachStepUp ? " ifp ntimes" : " ifn ntimes";
    for (const Item& item : m_items) {
        if (item.keyword)
            text.append(" ").append(item.keyword);
        else
            text.append({' ', '$', digits[item.number / 16], digits[item.number % 16]});
        if (item.checksum != Checksum::None)
            text.append(" ").append(std::to_string(item.number));
    }
    return QString::fromStdString(text);
}

} // namespace midihorst::bcr
