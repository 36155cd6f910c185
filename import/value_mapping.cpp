#include "import/value_mapping.h"

#include "model/rules.h"

namespace midihorst {
namespace {

bool sendsJust(const ValueMapping& mapping, std::span<const int> sent)
{
    int shown = mapping.shown.min;
    return std::ranges::all_of(sent, [&](int value) { return mapping.sentAt(shown++) == value; });
}

std::optional<ValueMapping> evenMapping(Range shown, std::span<const int> sent)
{
    constexpr int largestZero = (1 << maxWordBits) - 1;
    const int step = sent.size() > 1 ? sent[1] - sent[0] : 1;
    const qint64 zero = sent[0] - qint64{shown.min} * step;
    if (step == 0 || std::abs(step) > largestStep || std::abs(zero) > largestZero)
        return std::nullopt;
    const ValueMapping mapping{shown, static_cast<int>(zero), step};
    return sendsJust(mapping, sent) ? std::optional(mapping) : std::nullopt;
}

std::optional<ValueMapping> signedMapping(Range shown, std::span<const int> sent)
{
    if (!shown.contains(-1) || !shown.contains(1))
        return std::nullopt;
    const int atOne = sent[1 - shown.min];
    const int atMinusOne = sent[-1 - shown.min];
    const int step = atOne < atMinusOne ? atOne : -atMinusOne;
    if (step == 0 || std::abs(step) > largestStep)
        return std::nullopt;
    const auto [lowest, highest] = std::minmax({qint64{shown.min} * step, qint64{shown.max} * step});
    for (int width = 2; width <= maxWordBits; ++width) {
        for (const auto kind : {SignCoding::Kind::TwosComplement, SignCoding::Kind::Magnitude}) {
            const SignCoding sign{kind, width};
            ValueMapping mapping{shown, 0, step, sign};
            if (lowest >= sign.room().min && highest <= sign.room().max && sendsJust(mapping, sent))
                return mapping;
        }
    }
    return std::nullopt;
}

} // namespace

Range SignCoding::room() const
{
    const int half = 1 << (width - 1);
    return {kind == Kind::Magnitude ? 1 - half : -half, half - 1};
}

int ValueMapping::sentAt(int value) const
{
    if (!list.isEmpty())
        return list[value - shown.min];
    const int number = zero + value * step;
    if (number >= 0 || !sign)
        return number;
    return sign->kind == SignCoding::Kind::TwosComplement ? (1 << sign->width) + number
                                                          : (1 << (sign->width - 1)) - number;
}

ValueMapping mappingOf(int firstShown, std::span<const int> sent)
{
    const Range shown{firstShown, firstShown + countOf(sent) - 1};
    if (auto mapping = evenMapping(shown, sent))
        return std::move(*mapping);
    if (auto mapping = signedMapping(shown, sent))
        return std::move(*mapping);
    return {.shown = shown, .list = {sent.begin(), sent.end()}};
}

} // namespace midihorst
