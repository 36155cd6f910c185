#include "import/readers/bcl/tx.h"

#include "base/text.h"
#include "import/readers/description_builder.h"

#include <algorithm>

namespace midihorst::bcl {
namespace {

constexpr std::array<std::pair<const char*, BitField>, 9> txValueWords{{{"val", {0, 6}},
                                                                        {"val0.6", {0, 6}},
                                                                        {"val0", {0, 0}},
                                                                        {"val0.3", {0, 3}},
                                                                        {"val4.7", {4, 7}},
                                                                        {"val8.11", {8, 11}},
                                                                        {"val12.13", {12, 13}},
                                                                        {"val7.13", {7, 13}},
                                                                        {"val1.7", {1, 7}}}};
constexpr std::array<std::pair<const char*, Checksum>, 3> txChecksumWords{
    {{"cks-1", Checksum::NegatedSum}, {"cks-2", Checksum::Sum}, {"cks-3", Checksum::Xor}}};

bool isNumberUpTo(const Argument& argument, int highest)
{
    return argument.number && *argument.number >= 0 && *argument.number <= highest;
}

/// The unit writes bytes in hex and the start of a checksum in decimal, but forgets the word before that.
std::optional<int> lostChecksumIn(const std::vector<Argument>& items, const TxLine& tx)
{
    const auto isDecimal = [](const Argument& item) { return item.number && !item.text.startsWith(u'$'); };
    const int at = countOf(tx.bytes) - 2;
    if (at < 2 || items.size() != tx.bytes.size() || items.front().number != sysExStart ||
        items.back().number != sysExEnd || std::ranges::count_if(items, isDecimal) != 1 ||
        !isDecimal(items[at]) || tx.bytes[at].number >= at)
        return {};
    return at;
}

} // namespace

Byte TxLine::byteAt(int index, int value) const
{
    const auto plain = [value](const TxByte& byte) {
        return static_cast<Byte>(byte.isFixed() ? byte.number : byte.bits.read(value));
    };
    if (bytes[index].kind != TxByte::Kind::Checksum)
        return plain(bytes[index]);
    Bytes sent;
    sent.reserve(bytes.size());
    for (const TxByte& byte : std::span(bytes).first(index + 1)) {
        sent.push_back(
            byte.kind == TxByte::Kind::Checksum
                ? checksumOf(byte.checksum, ByteView(sent).subspan(std::min(byte.number, countOf(sent))))
                : plain(byte));
    }
    return sent.back();
}

Result<TxLine> txLineOf(const Statement& statement)
{
    TxLine tx{.line = statement.line};
    // The words that send nothing themselves leave their mark on this.
    TxByte next{.kind = TxByte::Kind::Value};
    const std::vector<Argument>& items = statement.arguments;
    for (auto item = items.begin(); item != items.end(); ++item) {
        const auto isItem = [&](const auto& row) { return item->is(row.first); };
        const auto value = std::ranges::find_if(txValueWords, isItem);
        const auto sum = std::ranges::find_if(txChecksumWords, isItem);
        const bool hasOperand = item + 1 != items.end() && isNumberUpTo(item[1], 16383);
        if (isNumberUpTo(*item, 255)) {
            tx.bytes.push_back({.turn = next.turn, .number = item->number.value_or(0)});
        } else if (value != txValueWords.end()) {
            next.bits = value->second;
            tx.bytes.push_back(next);
        } else if (sum != txChecksumWords.end() && hasOperand) {
            tx.bytes.push_back({.kind = TxByte::Kind::Checksum,
                                .turn = next.turn,
                                .number = (++item)->number.value_or(0),
                                .checksum = sum->second});
        } else if ((item->is("reloffs") || item->is("relsign")) && hasOperand) {
            next.carries =
                item->is("reloffs") ? TxByte::Carries::OffsetChange : TxByte::Carries::SignedChange;
            next.number = (++item)->number.value_or(0);
        } else if (item->is("rel2s")) {
            next.carries = TxByte::Carries::OffsetChange;
            next.number = 0;
        } else if (item->is("ifp") || item->is("ifn")) {
            next.turn = item->is("ifp") ? TxByte::Turn::Up : TxByte::Turn::Down;
        } else if (item->is("ntimes")) {
            tx.repeats = true;
        } else {
            return fail(Text::tr("\"%1\" cannot be read here.").arg(tidyName(item->text)), {},
                        statement.line);
        }
    }
    tx.lostChecksumAt = lostChecksumIn(items, tx);
    return tx;
}

} // namespace midihorst::bcl
