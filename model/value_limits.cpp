#include "model/value_limits.h"

#include "model/rules.h"

#include <algorithm>
#include <cmath>

namespace midihorst {
namespace {

/// How many shown values fit into the resolution.
int roomOf(const Parameter& parameter)
{
    const bool stretched = !parameter.isSwitch() && !parameter.isRelative();
    const int scale = stretched ? std::clamp(parameter.scale, 1, largestStep) : 1;
    return std::max(valueCountOf(parameter.bits) / scale, 1);
}

/// A value that is sent as it is shown may fill a format that is wider than the resolution.
int highestUnsignedOf(const Parameter& parameter)
{
    const bool asShown = (parameter.scale == 1 || parameter.isSwitch()) && !isSigned(convertOf(parameter));
    return std::max(roomOf(parameter), asShown ? 1 << wordBitsOf(parameter) : 0) - 1;
}

bool hasOwnArithmetic(const Parameter& parameter)
{
    return parameter.hasOwnMapping() || parameter.field || convertOf(parameter) == Convert::DecimalText ||
           (!parameter.isRelative() && std::ranges::count(midiBoxScales, parameter.scale) == 0);
}

int zeroIfNegative(const Parameter& parameter)
{
    const Convert convert = convertOf(parameter);
    const bool carriesSign = parameter.sign != Sign::None || convert == Convert::DecimalText ||
                             (isSigned(convert) && parameter.hasOwnMapping());
    return carriesSign ? 0 : valueCountOf(parameter.bits) / 2;
}

/// The shown values that can be sent with this zero.
Range shownAround(const Parameter& parameter, int zero)
{
    if (parameter.isRelative())
        return anyValue;
    const int given = parameter.step.value_or(parameter.isSwitch() ? 1 : parameter.scale);
    const double step = given == 0 ? 1 : given;
    const Range sent = sentLimits(parameter);
    const auto [low, high] = std::minmax({(sent.min - 1.0 * zero) / step, (sent.max - 1.0 * zero) / step});
    const auto typeable = [](double value) {
        return static_cast<int>(std::clamp<double>(value, anyValue.min, anyValue.max));
    };
    return {typeable(std::ceil(low)), typeable(std::max(std::floor(high), std::ceil(low)))};
}

/// For a range that begins below 0, or one that does not: without a zero of their own, they differ.
Range shownLimits(const Parameter& parameter, bool negative)
{
    if (parameter.zero || zeroIfNegative(parameter) == 0)
        return shownAround(parameter, parameter.zero.value_or(0));
    const Range centred = shownAround(parameter, zeroIfNegative(parameter));
    if (negative && centred.contains(0) && centred.min < 0)
        return centred;
    return {0, std::max(shownAround(parameter, 0).max, 0)};
}

} // namespace

int ownBitsOf(const Parameter& parameter)
{
    const int bits = wordBitsOf(parameter);
    return parameter.field && parameter.field->liesWithin(bits) ? parameter.field->count() : bits;
}

int defaultZeroOf(const Parameter& parameter)
{
    return rangeOf(parameter).min < 0 ? zeroIfNegative(parameter) : 0;
}

Range sentLimits(const Parameter& parameter)
{
    const Convert convert = convertOf(parameter);
    if (convert == Convert::DecimalText || (parameter.type() == Type::SysEx && convert == Convert::None))
        return anyValue;
    const bool hasSign = parameter.sign != Sign::None;
    const int bits = hasSign ? std::clamp(signBitsOf(parameter), 1, maxWordBits) : ownBitsOf(parameter);
    const bool signedFormat =
        isSigned(convert) && parameter.hasOwnMapping() && !parameter.field && !parameter.isList();
    if (!hasSign && !signedFormat)
        return {0, (1 << bits) - 1};
    const int half = 1 << (bits - 1);
    return {parameter.sign == Sign::Magnitude ? 1 - half : -half, half - 1};
}

Range minLimits(const Parameter& parameter)
{
    if (hasOwnArithmetic(parameter))
        return {shownLimits(parameter, true).min, shownLimits(parameter, false).max};
    return {-roomOf(parameter) / 2, highestUnsignedOf(parameter)};
}

Range maxLimits(const Parameter& parameter)
{
    if (hasOwnArithmetic(parameter))
        return shownLimits(parameter, parameter.min < 0);
    if (parameter.min >= 0)
        return {0, highestUnsignedOf(parameter)};
    const int room = roomOf(parameter);
    const bool anchored = parameter.scale != 0 && !parameter.isRelative();
    return {0, std::max(anchored ? room / 2 - 1 : room - 1 + parameter.min, 0)};
}

Range bendRangeLimits(const Parameter& parameter)
{
    return {1, std::max(roomOf(parameter) - 1, 1)};
}

} // namespace midihorst
