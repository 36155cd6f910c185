#include "import/layout/fit_parameter.h"

#include "base/text.h"
#include "import/layout/fit_choices.h"
#include "import/layout/fit_values.h"
#include "model/rules.h"
#include "model/validator.h"

namespace midihorst {
namespace {

constexpr int highest7Bit = valueCountOf(Bits::Seven) - 1;
constexpr int highest14Bit = valueCountOf(Bits::Fourteen) - 1;

bool isWide(const Address& address)
{
    return address.values ? address.values->max > highest7Bit || address.values->min < -highest7Bit
                          : address.bits == Bits::Fourteen;
}

bool isStandardPair(const Address& address)
{
    const int number = std::get<ControlChange>(address.message).number;
    return number >= 0 && number < lowHalfOffset &&
           address.lowController.value_or(number + lowHalfOffset) == number + lowHalfOffset &&
           (address.lowController || address.bits == Bits::Fourteen);
}

/// Lower is better. An address that loses the fine half gives way to one that does not.
int rankOf(const Address& address, const ImportOptions& options)
{
    const bool isController = std::holds_alternative<ControlChange>(address.message);
    if (isController && isWide(address) && !isStandardPair(address))
        return 2;
    return isController == (options.prefer == ImportOptions::Prefer::ControlChange) ? 0 : 1;
}

Bits resolutionOf(const Address& address, Type type, const ImportOptions& options)
{
    const auto bitsIf = [](bool wide) { return wide ? Bits::Fourteen : Bits::Seven; };
    switch (type) {
    case Type::ControlChange:
        return bitsIf(isStandardPair(address) &&
                      (isWide(address) || !address.values || address.bits == Bits::Fourteen));
    case Type::Nrpn:
        return bitsIf(isWide(address) ||
                      address.bits.value_or(bitsIf(options.nrpnData == ImportOptions::NrpnData::LowByte)) ==
                          Bits::Fourteen);
    case Type::PitchBend:
        return Bits::Fourteen;
    default:
        return bitsIf(rulesFor(type).fourteenBits && (isWide(address) || address.bits == Bits::Fourteen));
    }
}

/// Keeps of each choice the values that the high half alone can send.
void keepHighHalves(std::vector<NamedValue>& choices)
{
    for (NamedValue& choice : choices)
        choice.values = {(std::min(choice.values.min, highest14Bit + 1) + highest7Bit) >> 7,
                         choice.values.max >> 7};
}

bool highHalfPicksEachChoice(std::vector<NamedValue> choices)
{
    keepHighHalves(choices);
    return choices.size() > 2 && std::ranges::all_of(choices, [](const NamedValue& choice) {
               return choice.values.min <= choice.values.max;
           });
}

void countChoicesIn(Range values, DescribedParameter& described, FittedParameter& fitted)
{
    if (!described.choicesCountIn)
        return;
    const Range from = *described.choicesCountIn;
    MovedChoices moved = moveChoices(described, from, values);
    described.choices = std::move(moved.choices);
    if (moved.guessed) {
        fitted.remarks
            << Text::tr(
                   "The file names its values within %1 to %2. Where they lie within %3 to %4 is guessed.")
                   .arg(from.min)
                   .arg(from.max)
                   .arg(values.min)
                   .arg(values.max);
    }
}

void fitSignedSysEx(FittedParameter& fitted, const DescribedParameter& described, Range values)
{
    Parameter& parameter = fitted.parameter;
    const int half = valueCountOf(parameter.bits) / 2;
    parameter.min = std::max(values.min, -half);
    parameter.max = std::clamp(values.max, 0, half - 1);
    if (Range{parameter.min, parameter.max} != values)
        fitted.remarks << Text::tr("Its range was cut to what MIDI carries.");
    if (!described.choices.empty())
        fitted.remarks << valueNamesLeftOut();
}

/// A bend reaches equally far to both sides, so it gets the smallest range that holds all its values.
void fitBend(FittedParameter& fitted, const DescribedParameter& described, const Address& address)
{
    constexpr int centre = valueCountOf(Bits::Fourteen) / 2;
    const Range given = address.values.value_or(Range{0, highest14Bit});
    const Range values{std::min(given.min, given.max), std::max(given.min, given.max)};
    const int range =
        std::clamp(std::max(2 * (centre - values.min) - 1, 2 * (values.max - centre)), 1, highest14Bit);
    std::get<PitchBend>(fitted.parameter.message).range = range;
    fitted.parameter.accelerate = true;
    const Range sent{centre - (range + 1) / 2, centre + range / 2};
    if (sent != values) {
        fitted.remarks << Text::tr("The controller bends equally far down and up: it sends %1 to %2, where "
                                   "the file has %3 to %4.")
                              .arg(sent.min)
                              .arg(sent.max)
                              .arg(values.min)
                              .arg(values.max);
    }
    if (described.button)
        fitted.remarks << buttonBecomesKnob();
    if (!described.choices.empty())
        fitted.remarks << valueNamesLeftOut();
}

void fitRelative(FittedParameter& fitted, const DescribedParameter& described, const Address& address)
{
    Parameter& parameter = fitted.parameter;
    parameter.mode = address.mode;
    parameter.action = defaultAction(address.mode);
    if (described.button) {
        parameter.control = Control::Switch;
        parameter.max = 1;
        parameter.action = address.reversed ? Action::Down : Action::Up;
        if (described.button == Action::Toggle)
            fitted.remarks << Text::tr("Every press sends a step up. In the file, up and down alternate.");
    } else if (address.reversed) {
        fitted.remarks << Text::tr(
            "The knob works the other way round: turn it down to send the file's step up.");
    }
    if (!described.choices.empty())
        fitted.remarks << valueNamesLeftOut();
}

void fitRangeOf(FittedParameter& fitted, DescribedParameter described, const Address& address)
{
    Parameter& parameter = fitted.parameter;
    const bool isController = parameter.type() == Type::ControlChange;
    const bool openData = parameter.type() == Type::Nrpn && !address.bits;
    Range values =
        address.values.value_or(Range{0, openData ? highest7Bit : valueCountOf(parameter.bits) - 1});
    if (values.min > values.max && !described.button)
        std::swap(values.min, values.max);

    countChoicesIn(values, described, fitted);
    fitted.dataByteGuessed = openData && !isWide(address);
    fitted.rangeGuessed = openData && !address.values;
    if (address.reversed)
        fitted.remarks << Text::tr("It runs backwards in the file, and forwards here.");

    // A 14-bit encoder would need dozens of detents from one choice to the next.
    const bool coarseChoices =
        isController && parameter.bits == Bits::Fourteen && highHalfPicksEachChoice(described.choices);
    if (coarseChoices || (parameter.bits == Bits::Seven && std::max(values.min, values.max) > highest7Bit)) {
        if (coarseChoices)
            fitted.remarks
                << Text::tr("Its fine half, CC %1, is not sent.").arg(*numberOf(parameter) + lowHalfOffset);
        else
            fitted.remarks
                << Text::tr(
                       "Its values go up to %1, but the controller can send this message with 7 bits only.")
                       .arg(values.max);
        parameter.bits = Bits::Seven;
        if (values.max > highest14Bit / 2 || coarseChoices)
            keepHighHalves(described.choices);
        values = {0, highest7Bit};
    } else if (isController && address.lowController && parameter.bits == Bits::Seven) {
        fitted.remarks << Text::tr("Its fine half, CC %1, is not sent.").arg(*address.lowController);
    } else if (isController && address.bits == Bits::Fourteen && parameter.bits == Bits::Seven) {
        fitted.remarks << Text::tr("It is sent with 7 bits, as only CC 0 to 31 have a fine half.");
    } else if (isController && parameter.bits == Bits::Fourteen && values.max < highest14Bit / 2) {
        fitted.remarks << Text::tr("The controller pair sends %1 to %2, as the file says. If the synth "
                                   "expects them spread over "
                                   "all 14 bits, set the scale to 0.")
                              .arg(values.min)
                              .arg(values.max);
    }

    const int highest = valueCountOf(parameter.bits) - 1;
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    if (values.min < 0 && sysEx && isSigned(sysEx->convert))
        return fitSignedSysEx(fitted, described, values);
    // 0 to 127 holds every 7-bit value in two's complement. Other negative values are out of reach.
    const bool wrapsAround = parameter.bits == Bits::Seven && address.sign == SignCoding{};
    if (values.min < 0 && address.sign && !wrapsAround) {
        fitted.remarks
            << Text::tr(
                   "Of %1 to %2 it gets only the values from 0 up: the controller cannot write its sign.")
                   .arg(values.min)
                   .arg(values.max);
        values = {0, std::max(values.max, 0)};
        described.centred = false;
    }
    if (std::min(values.min, values.max) < 0) {
        fitted.remarks << Text::tr(
                              "The controller cannot send its negative values as such. It sends 0 to %1.")
                              .arg(highest);
        values = {0, highest};
        described.centred = false;
        described.shown.reset();
    } else if (std::max(values.min, values.max) > highest) {
        fitted.remarks << Text::tr("Its range was cut to what MIDI carries.");
    }
    fitValues(fitted, described, {std::min(values.min, highest), std::min(values.max, highest)});
}

FittedParameter fitAddress(const DescribedParameter& described, const Address& address,
                           const ImportOptions& options)
{
    FittedParameter fitted{{.message = address.message}};
    Parameter& parameter = fitted.parameter;
    const TypeRules& rules = rulesFor(parameter.type());
    parameter.control = rules.defaultControl();
    parameter.bits = resolutionOf(address, parameter.type(), options);
    parameter.max = valueCountOf(parameter.bits) - 1;
    if (rules.channel)
        parameter.channel =
            std::clamp(options.channel.value_or(described.channel.value_or(1)), 1, channelCount);

    if (parameter.type() == Type::PitchBend) {
        fitBend(fitted, described, address);
    } else if (!rules.minAndMax) {
        parameter.action = described.button.value_or(Action::Momentary);
    } else if (address.mode != Mode::Absolute && rules.relativeModes) {
        fitRelative(fitted, described, address);
    } else {
        fitRangeOf(fitted, described, address);
    }
    return fitted;
}

} // namespace

Result<FittedParameter> fitParameter(const DescribedParameter& described, const ImportOptions& options)
{
    std::vector<Address> addresses = described.addresses;
    std::ranges::stable_sort(addresses, {}, [&](const Address& address) { return rankOf(address, options); });
    QString firstFault;
    for (const Address& address : addresses) {
        FittedParameter fitted = fitAddress(described, address, options);
        const Problems problems = validate(fitted.parameter);
        const auto error = std::ranges::find_if(problems, &Problem::isError);
        if (error == problems.end() && !fitted.parameter.isOff()) {
            if (!firstFault.isEmpty())
                fitted.remarks << Text::tr("Its other message is taken. %1").arg(firstFault);
            return fitted;
        }
        if (error != problems.end() && firstFault.isEmpty())
            firstFault = error->text;
    }
    return fail(firstFault.isEmpty() ? Text::tr("It names no message.") : firstFault);
}

} // namespace midihorst
