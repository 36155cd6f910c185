#include "targets/midibox/spelling.h"

#include "model/rules.h"
#include "play/heard.h"
#include "play/messages.h"

#include <numeric>

namespace midihorst::midibox {
namespace {

std::vector<int> countingUpTo(int last)
{
    std::vector<int> numbers(last + 1);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// Adds the spelling with its numbers read as two's complement, if any is negative then.
void addSigned(std::vector<Spelling>& spellings, Spelling spelling, int bits)
{
    for (int& number : spelling.numbers)
        number = signExtended(number, bits);
    if (std::ranges::min(spelling.numbers) < 0)
        spellings.push_back(std::move(spelling));
}

/// Also with the signed format that writes the same bytes, if there is one.
void addSysEx(std::vector<Spelling>& spellings, SysEx sysEx, std::vector<int> numbers)
{
    spellings.push_back({sysEx, Bits::Seven, numbers});
    if (sysEx.convert == Convert::OneByte)
        sysEx.convert = Convert::SignedByte;
    if (sysEx.convert == Convert::TwoBytesLowFirst)
        sysEx.convert = Convert::SignedTwoBytesLowFirst;
    if (isSigned(sysEx.convert))
        addSigned(spellings, {sysEx, Bits::Seven, std::move(numbers)}, bitsOf(sysEx.convert));
}

/// Counted from 1 at F0.
std::vector<int> changingBytesOf(const midi::Burst& messages)
{
    std::vector<int> positions;
    const midi::Message& first = messages.front();
    for (int index = 0; index < countOf(first); ++index) {
        if (std::ranges::any_of(messages,
                                [&](const midi::Message& other) { return other[index] != first[index]; }))
            positions.push_back(index + 1);
    }
    return positions;
}

/// Gives `sysEx` a checksum of the MIDIbox's that yields the byte at `at` in all the messages.
bool findChecksum(SysEx& sysEx, const midi::Burst& messages, int at)
{
    for (const Checksum function : {Checksum::Sum, Checksum::NegatedSum, Checksum::Xor}) {
        for (int from = 1; from < at; ++from) {
            const auto holds = [&](const midi::Message& message) {
                return checksumOf(function, ByteView(message).subspan(from - 1, at - from)) ==
                       message[at - 1];
            };
            if (std::ranges::all_of(messages, holds)) {
                sysEx.checksum = function;
                sysEx.checksumFrom = from;
                sysEx.checksumAt = at;
                return true;
            }
        }
    }
    return false;
}

void addIfReadable(std::vector<Spelling>& spellings, const SysEx& sysEx, const midi::Burst& messages)
{
    std::vector<int> numbers;
    for (const midi::Message& message : messages) {
        const auto number =
            unconverted(sysEx.convert, ByteView(message).subspan(sysEx.valueAt - 1, widthOf(sysEx.convert)));
        if (!number)
            return;
        numbers.push_back(*number);
    }
    addSysEx(spellings, sysEx, std::move(numbers));
}

} // namespace

int wordAt(const Parameter& parameter, const Scaling& scaling, int position)
{
    const int midiValue = scaling.midiAt(position);
    return parameter.field ? withMidiValue(parameter, 0, midiValue) : midiValue;
}

std::vector<Spelling> ownSpellings(const Parameter& parameter)
{
    const Scaling scaling(parameter);
    std::vector<int> numbers = countingUpTo(scaling.lastPosition());
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    if (sysEx && sysEx->convert == Convert::None)
        return {{*sysEx, parameter.bits, numbers}};
    for (int& number : numbers)
        number = wordAt(parameter, scaling, number);

    std::vector<Spelling> spellings;
    if (sysEx) {
        const int leftOut = isSigned(sysEx->convert) ? scaling.impliedZero() : 0;
        for (int& number : numbers)
            number = BitField{0, bitsOf(sysEx->convert) - 1}.read(number - leftOut);
        addSysEx(spellings, *sysEx, std::move(numbers));
        return spellings;
    }
    spellings.push_back({parameter.message, parameter.bits, numbers});
    if (parameter.type() == Type::EditBuffer && scaling.twosComplementBits() > 0)
        addSigned(spellings, spellings.front(), scaling.twosComplementBits());
    if (parameter.type() == Type::PitchBend && parameter.bits == Bits::Fourteen) {
        std::ranges::transform(numbers, numbers.begin(), high7);
        spellings.push_back({parameter.message, Bits::Seven, numbers});
    }
    return spellings;
}

tl::expected<std::vector<Spelling>, LossKind> otherSpellings(const Parameter& parameter)
{
    const Scaling scaling(parameter);
    const auto& described = std::get<SysEx>(parameter.message);
    midi::Burst messages;
    for (int position = 0; position <= scaling.lastPosition(); ++position) {
        messages.push_back(valueMessages(parameter, wordAt(parameter, scaling, position)).front());
        if (countOf(messages.back()) > midiBoxSysExLength)
            return tl::unexpected(LossKind::LongMessage);
        if (messages.back().size() != messages.front().size())
            return tl::unexpected(LossKind::DecimalText);
    }
    SysEx sysEx{.bytes = messages.front(), .convert = Convert::None};
    const int length = sysEx.bytes.size();
    std::vector<int> changing = changingBytesOf(messages);
    // Decimal text moves what follows it.
    const int checksumAt = described.checksumAt +
                           (described.checksumAt > described.valueAt ? length - described.bytes.size() : 0);
    if (described.checksum != Checksum::None && std::erase(changing, checksumAt) > 0 &&
        !findChecksum(sysEx, messages, checksumAt))
        return tl::unexpected(LossKind::UnknownChecksum);
    if (changing.empty())
        return std::vector<Spelling>{{sysEx, Bits::Seven, countingUpTo(scaling.lastPosition())}};
    if (described.convert == Convert::DecimalText && changing.size() > 1)
        return tl::unexpected(LossKind::DecimalText);

    std::vector<Spelling> spellings;
    for (const Convert convert : midiBoxConverts) {
        const int width = widthOf(convert);
        if (width == 0 || isSigned(convert))
            continue;
        sysEx.convert = convert;
        for (sysEx.valueAt = std::max(changing.back() - width + 1, 2);
             sysEx.valueAt <= std::min(changing.front(), length - width); ++sysEx.valueAt)
            addIfReadable(spellings, sysEx, messages);
    }
    return spellings;
}

} // namespace midihorst::midibox
