#include "import/layout/fit_mapping.h"

#include "base/text.h"
#include "model/rules.h"
#include "model/validator.h"

namespace midihorst {
namespace {

bool isMidiBoxScale(int step)
{
    return step > 0 && std::ranges::find(midiBoxScales, step) != midiBoxScales.end();
}

/// The value formats that write two's complement by themselves, and the others.
void setSignedConvert(Parameter& parameter, bool signs)
{
    auto* sysEx = std::get_if<SysEx>(&parameter.message);
    for (const auto& [plain, withSign] : {std::pair(Convert::OneByte, Convert::SignedByte),
                                          {Convert::TwoBytesLowFirst, Convert::SignedTwoBytesLowFirst}}) {
        if (sysEx && (sysEx->convert == plain || sysEx->convert == withSign))
            sysEx->convert = signs ? withSign : plain;
    }
}

/// Tries the mapping with a scale alone.
bool scaleServes(Parameter& parameter, const ValueMapping& mapping)
{
    if (!isMidiBoxScale(mapping.step) || parameter.type() == Type::PitchBend)
        return false;
    Parameter scaled = parameter;
    scaled.scale = mapping.step;
    setSignedConvert(scaled, mapping.sign.has_value());
    const Convert convert = convertOf(scaled);
    const bool same = mapping.sign ? isSigned(convert) && !parameter.field &&
                                         mapping.sign == SignCoding{.width = bitsOf(convert)}
                                   : Scaling(scaled).zero() == mapping.zero;
    if (!same || hasErrors(validate(scaled)))
        return false;
    parameter = std::move(scaled);
    return true;
}

} // namespace

void applyMapping(Parameter& parameter, const ValueMapping& mapping)
{
    setSignedConvert(parameter, false);
    const int count = valueCountOf(parameter.bits);
    parameter.accelerate = mapping.count() > valueCountOf(Bits::Seven);
    if (!mapping.list.isEmpty()) {
        parameter.choices = mapping.list;
        for (int shown = mapping.shown.min; shown <= mapping.shown.max; ++shown)
            parameter.labels << QString::number(shown);
        return;
    }
    // A whole bend is what the type sends by itself.
    if (parameter.type() == Type::PitchBend && mapping.count() == count && mapping.step == 1 && !mapping.sign)
        return;
    parameter.min = mapping.shown.min;
    parameter.max = mapping.shown.max;
    if (scaleServes(parameter, mapping))
        return;
    if (mapping.step != 1)
        parameter.step = mapping.step;
    if (mapping.sign) {
        parameter.sign =
            mapping.sign->kind == SignCoding::Kind::Magnitude ? Sign::Magnitude : Sign::TwosComplement;
        if (signBitsOf(parameter) != mapping.sign->width)
            parameter.width = mapping.sign->width;
    } else if (!parameter.step || Scaling(parameter).zero() != mapping.zero) {
        parameter.zero = mapping.zero;
    }
}

void applyNamedMapping(Parameter& parameter, ValueMapping mapping, const QStringList& labels)
{
    if (mapping.list.isEmpty() && !mapping.sign && isMidiBoxScale(mapping.step)) {
        if (const int lowest = mapping.sentAt(mapping.shown.min); lowest % mapping.step == 0) {
            const int first = lowest / mapping.step;
            mapping = {.shown = {first, first + mapping.count() - 1}, .step = mapping.step};
        }
    }
    applyMapping(parameter, mapping);
    parameter.labels = labels;
}

void applyPositions(FittedParameter& fitted, const DescribedParameter& described, const Positions& positions)
{
    Parameter& parameter = fitted.parameter;
    const ValueMapping& mapping = positions.mapping;
    const auto isLabel = [](const QString& name) { return name.size() <= labelLength && parseInteger(name); };
    const QStringList labels = std::ranges::all_of(positions.names, isLabel)
                                   ? positions.names
                                   : fitted.shortenLabels(positions.names, described.name);
    const int first = mapping.sentAt(mapping.shown.min);
    parameter.field = positions.field;
    if (rulesFor(parameter.type()).pushSwitch &&
        (mapping.count() == 1 || (mapping.count() == 2 && described.button))) {
        parameter.control = Control::Switch;
        parameter.action = mapping.count() == 2 ? described.button.value_or(Action::Toggle) : Action::Toggle;
        parameter.min = first;
        parameter.max = mapping.sentAt(mapping.shown.max);
        parameter.labels = mapping.count() == 2 ? labels : QStringList();
    } else if (mapping.count() == 1) {
        // An encoder sends only when it moves.
        parameter.choices = {first, first};
        parameter.labels = QStringList(2, labels.value(0, QString::number(mapping.shown.min)));
    } else if (labels.isEmpty()) {
        applyMapping(parameter, mapping);
    } else {
        applyNamedMapping(parameter, mapping, labels);
    }
    if (!isTrigger(parameter) && !hasErrors(validate(parameter)))
        startAt(parameter, Scaling(parameter).shownAt(positions.start));
}

void startAt(Parameter& parameter, int shown)
{
    parameter.start.reset();
    if (const Scaling scaling(parameter); scaling.shownAt(scaling.startPosition()) != shown)
        parameter.start = shown;
}

bool startAtSent(Parameter& parameter, int sent, const std::vector<NamedValue>& choices)
{
    const Scaling scaling(parameter);
    const auto choice =
        std::ranges::find_if(choices, [&](const NamedValue& each) { return each.values.contains(sent); });
    const int below = scaling.positionOfHeard(sent);
    for (const int position : {below, std::min(below + 1, scaling.lastPosition()), std::max(below - 1, 0)}) {
        if (choice != choices.end() && choice->values.contains(scaling.midiAt(position))) {
            startAt(parameter, scaling.shownAt(position));
            return true;
        }
    }
    if (!scaling.covers(sent))
        return false;
    startAt(parameter, scaling.shownAt(below));
    return true;
}

} // namespace midihorst
