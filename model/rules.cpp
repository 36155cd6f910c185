#include "model/rules.h"

#include <algorithm>

namespace midihorst {

int maxNumberOf(const Parameter& parameter)
{
    if (parameter.type() == Type::ControlChange && parameter.bits == Bits::Fourteen)
        return lowHalfOffset - 1;
    return rulesFor(parameter.type()).maxNumber;
}

int widthOf(Convert convert)
{
    switch (convert) {
    case Convert::OneByte:
    case Convert::SignedByte:
    case Convert::DecimalText:
        return 1;
    case Convert::TwoBytesHighFirst:
    case Convert::TwoBytesLowFirst:
    case Convert::SignedTwoBytesLowFirst:
    case Convert::TwoNibblesHighFirst:
    case Convert::TwoNibblesLowFirst:
        return 2;
    case Convert::FourNibblesHighFirst:
        return 4;
    case Convert::None:
        break;
    }
    return 0;
}

int bitsOf(Convert convert)
{
    if (convert == Convert::FourNibblesHighFirst || convert == Convert::DecimalText)
        return maxWordBits;
    const bool nibbles = convert == Convert::TwoNibblesHighFirst || convert == Convert::TwoNibblesLowFirst;
    return widthOf(convert) * (nibbles ? 4 : 7);
}

int wordBitsOf(const Parameter& parameter)
{
    if (parameter.type() == Type::EditBuffer)
        return maxWordBits;
    if (const int bits = bitsOf(convertOf(parameter)); bits > 0)
        return bits;
    return parameter.bits == Bits::Fourteen ? 14 : 7;
}

int signBitsOf(const Parameter& parameter)
{
    const int bits = parameter.bits == Bits::Fourteen ? 14 : 7;
    const bool narrowed = parameter.field && parameter.field->liesWithin(maxWordBits);
    return parameter.width.value_or(narrowed ? std::min(bits, parameter.field->count()) : bits);
}

bool usesMinAndMax(const Parameter& parameter)
{
    if (parameter.isList())
        return false;
    const bool ownRange = parameter.min != 0 || parameter.max != valueCountOf(parameter.bits) - 1;
    return rulesFor(parameter.type()).minAndMax ||
           (parameter.type() == Type::PitchBend && parameter.hasOwnMapping() && ownRange);
}

bool isSigned(Convert convert)
{
    return convert == Convert::SignedByte || convert == Convert::SignedTwoBytesLowFirst;
}

} // namespace midihorst
