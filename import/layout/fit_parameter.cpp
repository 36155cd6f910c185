#include "import/layout/fit_parameter.h"

#include "base/text.h"
#include "import/layout/fit_choices.h"
#include "import/layout/fit_mapping.h"
#include "import/layout/fit_values.h"
#include "import/naming/short_names.h"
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
        return bitsIf(!address.positions || address.bits != Bits::Seven);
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

void remarkStartOutOfReach(FittedParameter& fitted, int start)
{
    fitted.remarks << Text::tr("Its start value %1 is none of its values, and is left out.").arg(start);
}

/// False if the message has no room for the sign.
bool fitSigned(FittedParameter& fitted, const DescribedParameter& described, const Address& address,
               Range values)
{
    SignCoding sign = *address.sign;
    const int wordBits = wordBitsOf(fitted.parameter);
    // The low bits of a two's complement are one too.
    if (sign.kind == SignCoding::Kind::TwosComplement)
        sign.width = std::min(sign.width, wordBits);
    if (sign.width < 2 || sign.width > wordBits)
        return false;
    const Range room = sign.room();
    const Range shown{std::max(values.min, room.min), std::clamp(values.max, room.min, room.max)};
    if (shown != values)
        fitted.remarks << Text::tr("Its range was cut to what MIDI carries.");
    fitSignedValues(fitted, described, {.shown = shown, .sign = sign});
    if (address.start && shown.contains(*address.start))
        startAt(fitted.parameter, *address.start);
    else if (address.start)
        remarkStartOutOfReach(fitted, *address.start);
    return true;
}

/// A bend is shown from its centre.
void fitBend(FittedParameter& fitted, const DescribedParameter& described, const Address& address)
{
    constexpr int centre = valueCountOf(Bits::Fourteen) / 2;
    const Range given = address.values.value_or(Range{0, highest14Bit});
    const Range values{std::clamp(std::min(given.min, given.max), 0, highest14Bit),
                       std::clamp(std::max(given.min, given.max), 0, highest14Bit)};
    if (values.max - values.min != std::abs(given.max - given.min))
        fitted.remarks << Text::tr("Its range was cut to what MIDI carries.");
    Parameter& parameter = fitted.parameter;
    const int range = values.max - values.min;
    const bool even = range > 0 && values == Range{centre - (range + 1) / 2, centre + range / 2};
    parameter.message = PitchBend{even && !address.reversed ? range : highest14Bit};
    if (address.reversed)
        applyMapping(parameter, {{centre - values.max, centre - values.min}, centre, -1});
    else if (!even)
        applyMapping(parameter, {{values.min - centre, values.max - centre}, centre});
    parameter.accelerate = true;
    if (address.start && !startAtSent(parameter, *address.start, {}))
        remarkStartOutOfReach(fitted, *address.start);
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
        parameter.step = -1;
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
    std::optional<int> start = address.start;

    // A 14-bit encoder would need dozens of detents from one choice to the next.
    const bool coarseChoices =
        isController && parameter.bits == Bits::Fourteen && highHalfPicksEachChoice(described.choices);
    if (values.min < 0 && address.sign && !described.button && fitSigned(fitted, described, address, values))
        return;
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
        if (values.max > highest14Bit / 2 || coarseChoices) {
            keepHighHalves(described.choices);
            if (start)
                *start >>= 7;
        }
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
    if (values.min < 0 && address.sign) {
        fitted.remarks << Text::tr("Of %1 to %2 it gets only the values from 0 up: its message has no room "
                                   "for the sign.")
                              .arg(values.min)
                              .arg(values.max);
        values = {0, std::max(values.max, 0)};
        described.centred = false;
    }
    if (std::min(values.min, values.max) < 0) {
        fitted.remarks << Text::tr(
                              "The file does not say how its negative values are sent. It sends 0 to %1.")
                              .arg(highest);
        values = {0, highest};
        described.centred = false;
        described.shown.reset();
    } else if (std::max(values.min, values.max) > highest) {
        fitted.remarks << Text::tr("Its range was cut to what MIDI carries.");
    }
    fitValues(fitted, described, {std::min(values.min, highest), std::min(values.max, highest)},
              address.reversed);
    const bool keepsValue =
        !parameter.isSwitch() || (parameter.action == Action::Toggle && parameter.min != parameter.max);
    if (start && keepsValue && !startAtSent(parameter, *start, described.choices))
        remarkStartOutOfReach(fitted, *address.start);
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
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    if (rules.channel || (sysEx && sysEx->bytes.has(Placeholder::Channel)))
        parameter.channel =
            std::clamp(options.channel.value_or(described.channel.value_or(1)), 1, channelCount);

    if (address.positions) {
        applyPositions(fitted, described, *address.positions);
    } else if (parameter.type() == Type::PitchBend) {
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

QStringList FittedParameter::shortenLabels(const QStringList& names, const QString& parameterName)
{
    QStringList labels = shortLabels(names, parameterName);
    for (qsizetype index = 0; index < labels.size(); ++index) {
        if (const QString whole = names[index].simplified(); !whole.isEmpty() && whole != labels[index])
            wholeLabels.insert(labels[index], whole);
    }
    return labels;
}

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
