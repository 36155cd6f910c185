#include "model/value_checks.h"

#include "model/rules.h"

namespace midihorst {
namespace {

constexpr int largestNumber = (1 << maxWordBits) - 1;
constexpr Range anyNumber{-largestNumber, largestNumber};

void checkVersion1Limits(ProblemCollector& found, const Parameter& parameter)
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

void checkRelativeStep(ProblemCollector& found, const Parameter& parameter)
{
    const qint64 step = qint64{parameter.isSwitch() ? std::abs(parameter.max - parameter.min) : 1} *
                        std::abs(Scaling(parameter).step());
    if (parameter.mode != Mode::IncDec && step > maxStep(parameter.bits)) {
        found.error(parameter.isSwitch() ? Field::Max
                    : parameter.step     ? Field::Step
                                         : Field::Scale,
                    Text::tr("A step of %1 does not fit into a relative message. Make it %2 or less.")
                        .arg(step)
                        .arg(maxStep(parameter.bits)));
    }
}

Field upperEndOf(const Parameter& parameter)
{
    return parameter.type() == Type::PitchBend ? Field::BendRange : Field::Max;
}

bool checkOrder(ProblemCollector& found, const Parameter& parameter)
{
    const Range shown = rangeOf(parameter);
    if (parameter.isSwitch() || shown.min <= shown.max)
        return true;
    found.error(Field::Min, Text::tr("min (%1) is above max (%2). Swap them.").arg(shown.min).arg(shown.max));
    return false;
}

bool checkValueCount(ProblemCollector& found, const Parameter& parameter)
{
    const Range shown = rangeOf(parameter);
    const int count = valueCountOf(parameter.bits);
    if (shown.max - shown.min < count)
        return true;
    found.error(upperEndOf(parameter), Text::tr("The range has %1 values. Narrow it to %2 or fewer.")
                                           .arg(shown.max - shown.min + 1)
                                           .arg(count));
    return false;
}

void checkVersion1SentValues(ProblemCollector& found, const Parameter& parameter)
{
    const int count = valueCountOf(parameter.bits);
    if (const Range midi = Scaling(parameter).midiRange(); midi.min < 0 || midi.max >= count) {
        found.error(upperEndOf(parameter),
                    Text::tr("The range would send %1 to %2, but MIDI carries 0 to %3. Narrow the "
                             "range or lower the scale.")
                        .arg(midi.min)
                        .arg(midi.max)
                        .arg(count - 1));
    }
}

void checkSwitchValuesDiffer(ProblemCollector& found, const Parameter& parameter)
{
    const Range shown = rangeOf(parameter);
    // A toggle with one value is the way to send just that at every press.
    if (shown.min == shown.max && parameter.type() != Type::SysEx && parameter.isSwitch() &&
        parameter.action != Action::Toggle)
        found.warning(upperEndOf(parameter), Text::tr("On and off are the same value. Change one of them."));
}

void checkField(ProblemCollector& found, Field setting, BitField field, int wordBits)
{
    if (!field.liesWithin(wordBits)) {
        found.error(setting, Text::tr("The field has bits %1 to %2. Choose them from 0 to %3.")
                                 .arg(field.low)
                                 .arg(field.high)
                                 .arg(wordBits - 1));
    }
}

void checkCombination(ProblemCollector& found, const Parameter& parameter)
{
    const auto exclude = [&](bool both, Field setting, const QString& other) {
        if (both) {
            found.error(
                setting,
                Text::tr("%1 does not go with \"%2\". Remove one of them.").arg(settingName(setting), other));
        }
    };
    const bool isSignedValue = parameter.sign != Sign::None;
    const bool isText = convertOf(parameter) == Convert::DecimalText;
    const bool isNote = parameter.type() == Type::Note;
    const QString onlySteps = isNote ? nameOf(Type::Note) : nameOf(parameter.mode);
    exclude((isNote || parameter.isRelative()) && parameter.isList(), Field::Choices, onlySteps);
    exclude((isNote || parameter.isRelative()) && isSignedValue, Field::Sign, onlySteps);
    exclude((isNote || parameter.isRelative()) && parameter.field, Field::BitField, onlySteps);
    exclude(isNote && parameter.zero, Field::Zero, onlySteps);
    exclude(isNote && parameter.step, Field::Step, onlySteps);
    exclude(isText && parameter.zero, Field::Zero, nameOf(Convert::DecimalText));
    exclude(isText && isSignedValue, Field::Sign, nameOf(Convert::DecimalText));
    exclude(isText && parameter.field, Field::BitField, nameOf(Convert::DecimalText));
    // settingName() is too slow to call for every parameter.
    if (isSignedValue && parameter.zero)
        exclude(true, Field::Zero, settingName(Field::Sign));
    for (const auto& [isSet, setting] : {std::pair(parameter.zero.has_value(), Field::Zero),
                                         {parameter.step.has_value(), Field::Step},
                                         {isSignedValue, Field::Sign}}) {
        if (isSet && parameter.isList())
            exclude(true, setting, settingName(Field::Choices));
    }
    if (parameter.scale == 0 && !parameter.step && (parameter.zero || isSignedValue || isText))
        found.error(Field::Scale,
                    Text::tr("Scale 0 spreads the range over all MIDI values. Give a step instead."));
    if (parameter.width && !isSignedValue)
        found.warning(Field::Width,
                      Text::tr("The width counts only with a sign. Choose one, or remove the width."));
}

void checkParts(ProblemCollector& found, const Parameter& parameter)
{
    if (usesMinAndMax(parameter)) {
        found.checkWithin(Field::Min, parameter.min, anyNumber);
        found.checkWithin(Field::Max, parameter.max, anyNumber);
    } else if (const auto* note = std::get_if<Note>(&parameter.message)) {
        found.checkWithin(Field::Velocity, note->velocity, {0, 127});
    } else if (const auto* bend = std::get_if<PitchBend>(&parameter.message)) {
        found.checkWithin(Field::BendRange, bend->range, {1, valueCountOf(parameter.bits) - 1});
    }
    found.checkWithin(Field::Zero, parameter.zero.value_or(0), anyNumber);
    if (parameter.step == 0)
        found.error(Field::Step, Text::tr("The step is 0. Choose any other whole number."));
    else
        found.checkWithin(Field::Step, parameter.step.value_or(1), {-largestStep, largestStep});
    found.checkWithin(Field::Width, parameter.width.value_or(maxWordBits), {2, maxWordBits});
    if (parameter.field)
        checkField(found, Field::BitField, *parameter.field, wordBitsOf(parameter));
    for (const int sent : parameter.choices) {
        if (!found.checkWithin(Field::Choices, sent, anyNumber))
            break;
    }
    if (parameter.isList() && parameter.labels.size() > parameter.choices.size())
        found.error(Field::Choices,
                    Text::tr("Some labels have no value to send. Give each one, or remove them."));
    if (parameter.isList() && parameter.isSwitch() && parameter.choices.size() != 2)
        found.error(Field::Choices, Text::tr("A switch has two choices, off and on. Make it an encoder."));
}

void checkSentValues(ProblemCollector& found, const Parameter& parameter)
{
    const Scaling scaling(parameter);
    const Convert convert = convertOf(parameter);
    const int bits = parameter.field ? parameter.field->count() : wordBitsOf(parameter);
    if (convert == Convert::DecimalText || (parameter.type() == Type::SysEx && convert == Convert::None))
        return;
    if (parameter.sign != Sign::None && signBitsOf(parameter) > bits) {
        found.error(Field::Width,
                    Text::tr("The sign needs %1 bits, and there is room for %2. Lower the width.")
                        .arg(signBitsOf(parameter))
                        .arg(bits));
        return;
    }
    Range sent = scaling.numberRange();
    Range room{0, (1 << bits) - 1};
    if (isSigned(convert))
        sent = {sent.min - scaling.impliedZero(), sent.max - scaling.impliedZero()};
    if (parameter.sign != Sign::None ||
        (isSigned(convert) && sent.min < 0 && !parameter.isList() && !parameter.field)) {
        const int half = 1 << ((parameter.sign == Sign::None ? bits : signBitsOf(parameter)) - 1);
        room = {parameter.sign == Sign::Magnitude ? 1 - half : -half, half - 1};
    }
    if (sent.min < room.min || sent.max > room.max) {
        found.error(
            parameter.isList() ? Field::Choices : Field::Max,
            Text::tr("The range would send %1 to %2, but there is room for %3 to %4. Narrow the range, or "
                     "give the value more bits.")
                .arg(sent.min)
                .arg(sent.max)
                .arg(room.min)
                .arg(room.max));
    }
}

void checkStart(ProblemCollector& found, const Parameter& parameter)
{
    const Range shown = rangeOf(parameter);
    if (!parameter.isSwitch())
        found.checkWithin(Field::Start, *parameter.start, shown);
    else if (parameter.start != shown.min && parameter.start != shown.max)
        found.error(Field::Start,
                    Text::tr("The switch has the values %1 and %2.").arg(shown.min).arg(shown.max));
}

} // namespace

void checkValues(ProblemCollector& found, const Parameter& parameter, FormatVersion version)
{
    const bool isVersion1 = version == FormatVersion::One;
    if (isVersion1) {
        checkVersion1Limits(found, parameter);
    } else {
        checkCombination(found, parameter);
        checkParts(found, parameter);
    }
    // Arithmetic on the range is safe only once its parts are known to be small.
    if (!found.hasNoError() || !checkOrder(found, parameter))
        return;
    const bool spreads = parameter.scale == 0 && !parameter.step && !parameter.isList();
    if ((isVersion1 || spreads) && !checkValueCount(found, parameter))
        return;
    // Of a relative parameter only steps travel, so its range cannot leave anything.
    if (parameter.isRelative())
        checkRelativeStep(found, parameter);
    else if (isVersion1)
        checkVersion1SentValues(found, parameter);
    else
        checkSentValues(found, parameter);
    checkSwitchValuesDiffer(found, parameter);
    if (parameter.start)
        checkStart(found, parameter);
}

void checkBufferSettings(ProblemCollector& found, const Parameter& parameter)
{
    if (parameter.bufferField)
        checkField(found, Field::BufferField, *parameter.bufferField, maxWordBits);
    if (std::ranges::find(allBufferConverts, parameter.bufferConvert) == allBufferConverts.end()) {
        found.error(Field::BufferConvert, Text::tr("buffer-convert is %1. Choose 2, 3, 6, 7 or 8.")
                                              .arg(static_cast<int>(parameter.bufferConvert)));
    }
    const bool placed =
        !parameter.buffer.isEmpty() || parameter.bufferField || parameter.bufferConvert != Convert::None;
    if (placed && parameter.bufferAt == 0 && parameter.type() != Type::EditBuffer)
        found.warning(Field::BufferAt,
                      Text::tr("Its buffer settings count only with buffer-at. Set that too."));
}

} // namespace midihorst
