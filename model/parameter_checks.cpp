#include "model/parameter_checks.h"

#include "model/display_text.h"
#include "model/rules.h"

namespace midihorst {
namespace {

void checkChoices(ProblemCollector& found, const Parameter& parameter)
{
    const TypeRules& rules = rulesFor(parameter.type());
    const auto refuse = [&](Field field, auto chosen, auto remedy) {
        found.error(field, Text::tr("%1 does not allow \"%2\". Choose \"%3\".")
                               .arg(nameOf(parameter.type()), nameOf(chosen), nameOf(remedy)));
    };
    if (!rules.allows(parameter.control))
        refuse(Field::Control, parameter.control, rules.defaultControl());
    if (parameter.bits != Bits::Seven && (parameter.bits != Bits::Fourteen || !rules.fourteenBits))
        refuse(Field::Bits, parameter.bits, Bits::Seven);
    if (parameter.isRelative() && !rules.relativeModes) {
        refuse(Field::Mode, parameter.mode, Mode::Absolute);
    } else if (parameter.isSwitch() && !suits(parameter.action, parameter.mode)) {
        found.error(Field::Action, Text::tr("The mode \"%1\" does not allow \"%2\". Choose \"%3\".")
                                       .arg(nameOf(parameter.mode), nameOf(parameter.action),
                                            nameOf(defaultAction(parameter.mode))));
    }
    if (parameter.isSwitch() && parameter.scale != 1)
        found.error(Field::Scale,
                    Text::tr("A switch sends its on and off values as they are. Set the scale to 1."));
    else if (std::ranges::find(allScales, parameter.scale) == allScales.end())
        found.error(Field::Scale,
                    Text::tr("The scale is %1. Choose 0, 1, 2, 4, 8, 16, 32 or 64.").arg(parameter.scale));
}

void checkNumbers(ProblemCollector& found, const Parameter& parameter)
{
    found.checkWithin(Field::Channel, parameter.channel, {1, channelCount});
    found.checkWithin(Field::BufferAt, parameter.bufferAt, {0, maxBufferAt});
    const auto number = numberOf(parameter);
    if (number && found.checkWithin(Field::Number, *number, {0, rulesFor(parameter.type()).maxNumber}) &&
        *number > maxNumberOf(parameter)) {
        found.error(Field::Number,
                    Text::tr("Only controllers 0 to 31 have 14 bits. Choose one of them, or 7 bits."));
    }
    if (const auto* program = std::get_if<Program>(&parameter.message)) {
        found.checkWithin(Field::BankMsb, program->bankMsb.value_or(0), {0, 127});
        found.checkWithin(Field::BankLsb, program->bankLsb.value_or(0), {0, 127});
    }
    if (parameter.type() == Type::EditBuffer && parameter.bufferAt == 0)
        found.error(Field::BufferAt,
                    Text::tr("Say which value of the edit buffer this changes: set buffer-at."));
}

void checkLimits(ProblemCollector& found, const Parameter& parameter)
{
    const int count = valueCountOf(parameter.bits);
    if (rulesFor(parameter.type()).minAndMax) {
        found.checkWithin(Field::Min, parameter.min, {-count / 2, count - 1});
        found.checkWithin(Field::Max, parameter.max, {0, count - 1});
        return;
    }
    if (const auto* note = std::get_if<Note>(&parameter.message))
        found.checkWithin(Field::Velocity, note->velocity, {0, 127});
    if (const auto* bend = std::get_if<PitchBend>(&parameter.message))
        found.checkWithin(Field::BendRange, bend->range, {1, count - 1});
    if (parameter.min != 0 || parameter.max != count - 1) {
        found.warning(Field::Type, Text::tr("%1 ignores min and max. Set its velocity or range instead.")
                                       .arg(nameOf(parameter.type())));
    }
}

void checkStep(ProblemCollector& found, const Parameter& parameter)
{
    const int step = parameter.isSwitch() ? std::abs(parameter.max - parameter.min) : parameter.scale;
    if (parameter.mode != Mode::IncDec && step > maxStep(parameter.bits)) {
        found.error(parameter.isSwitch() ? Field::Max : Field::Scale,
                    Text::tr("A step of %1 does not fit into a relative message. Make it %2 or less.")
                        .arg(step)
                        .arg(maxStep(parameter.bits)));
    }
}

void checkRange(ProblemCollector& found, const Parameter& parameter)
{
    const Range user = rangeOf(parameter);
    const int count = valueCountOf(parameter.bits);
    const Field upper = parameter.type() == Type::PitchBend ? Field::BendRange : Field::Max;
    if (!parameter.isSwitch() && user.min > user.max) {
        found.error(Field::Min,
                    Text::tr("min (%1) is above max (%2). Swap them.").arg(user.min).arg(user.max));
    } else if (user.max - user.min >= count) {
        found.error(upper, Text::tr("The range has %1 values. Narrow it to %2 or fewer.")
                               .arg(user.max - user.min + 1)
                               .arg(count));
    } else if (parameter.isRelative()) {
        // Only steps travel, so the range cannot leave anything.
        checkStep(found, parameter);
    } else if (const Range midi = Scaling(parameter).midiRange(); midi.min < 0 || midi.max >= count) {
        found.error(upper, Text::tr("The range would send %1 to %2, but MIDI carries 0 to %3. Narrow the "
                                    "range or lower the scale.")
                               .arg(midi.min)
                               .arg(midi.max)
                               .arg(count - 1));
    }
    // A toggle with one value is the way to send just that at every press.
    if (user.min == user.max && parameter.type() != Type::SysEx && parameter.isSwitch() &&
        parameter.action != Action::Toggle)
        found.warning(upper, Text::tr("On and off are the same value. Change one of them."));
}

void checkValueFits(ProblemCollector& found, const Parameter& parameter, Convert convert)
{
    const Scaling scaling(parameter);
    const Range midi = scaling.midiRange();
    const bool nibbles = convert == Convert::TwoNibblesHighFirst || convert == Convert::TwoNibblesLowFirst;
    const int room = nibbles ? 256 : widthOf(convert) == 1 ? 128 : valueCountOf(Bits::Fourteen);
    const int lowest = isSigned(convert) && scaling.zero() != 0 ? scaling.zero() - room / 2 : 0;
    if (convert != Convert::None && (midi.min < lowest || midi.max >= lowest + room)) {
        found.error(Field::Convert, Text::tr("\"%1\" cannot hold the whole range. Narrow the range or choose "
                                             "a wider value format.")
                                        .arg(nameOf(convert)));
    }
}

void checkSysEx(ProblemCollector& found, const SysEx& sysEx)
{
    const bool knownConvert =
        found.checkWithin(Field::Convert, static_cast<int>(sysEx.convert), {0, countOf(allConverts) - 1});
    found.checkWithin(Field::Checksum, static_cast<int>(sysEx.checksum), {0, countOf(allChecksums) - 1});
    if (sysEx.checksum == Checksum::DecodedSum)
        found.error(Field::Checksum,
                    Text::tr("The sum of values exists for edit buffers only. Choose another checksum."));
    if (!checkMessageBytes(found, sysEx.bytes, maxSysExLength) || !knownConvert)
        return;

    const int lastData = countOf(sysEx.bytes) - 1;
    const int width = widthOf(sysEx.convert);
    if (width >= lastData) {
        found.error(Field::Message,
                    Text::tr("The message has no room for the value. Add a 00 for each of its bytes."));
        return;
    }
    const bool valuePlaced =
        width > 0 && found.checkWithin(Field::ValueAt, sysEx.valueAt, {2, lastData - width + 1});
    if (sysEx.checksum == Checksum::None ||
        !found.checkWithin(Field::ChecksumAt, sysEx.checksumAt, {3, lastData}))
        return;
    found.checkWithin(Field::ChecksumFrom, sysEx.checksumFrom, {1, sysEx.checksumAt - 1});
    if (valuePlaced && Range{sysEx.valueAt, sysEx.valueAt + width - 1}.contains(sysEx.checksumAt))
        found.error(Field::ChecksumAt, Text::tr("The checksum would overwrite the value. Move one of them."));
}

void checkLabels(ProblemCollector& found, const Parameter& parameter)
{
    for (const QString& label : parameter.labels)
        found.checkDisplayText(Field::Labels, label, labelLength);
    if (found.hasNoError() && parameter.labels.size() > labelCountOf(parameter)) {
        found.warning(Field::Labels,
                      Text::tr("There are %1 labels for %2 values. Remove the last ones or widen the range.")
                          .arg(parameter.labels.size())
                          .arg(labelCountOf(parameter)));
    }
}

} // namespace

void checkParameter(ProblemCollector& found, const Parameter& parameter)
{
    found.checkDisplayText(Field::Name, parameter.name, nameLength);
    if (parameter.isOff())
        return;
    checkChoices(found, parameter);
    checkLimits(found, parameter);
    // Arithmetic on the range is safe only once its parts are known to be small.
    if (found.hasNoError())
        checkRange(found, parameter);
    checkNumbers(found, parameter);
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
        checkSysEx(found, *sysEx);
        if (found.hasNoError())
            checkValueFits(found, parameter, sysEx->convert);
    }
    checkLabels(found, parameter);
}

} // namespace midihorst
