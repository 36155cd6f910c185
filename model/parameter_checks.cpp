#include "model/parameter_checks.h"

#include "model/display_text.h"
#include "model/rules.h"
#include "model/value_checks.h"

namespace midihorst {
namespace {

void checkChoices(ProblemCollector& found, const Parameter& parameter, FormatVersion version)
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
    else if (version == FormatVersion::Two)
        found.checkWithin(Field::Scale, parameter.scale, {0, largestStep});
    else if (std::ranges::find(midiBoxScales, parameter.scale) == midiBoxScales.end())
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

bool checkPlaceholders(ProblemCollector& found, const SysEx& sysEx)
{
    if (sysEx.bytes.has(Placeholder::Value)) {
        found.error(Field::Convert,
                    Text::tr("The vv bytes do not suit the value's format or position. Choose a "
                             "format with as many bytes, and keep them together."));
    } else if (sysEx.bytes.has(Placeholder::Checksum)) {
        found.error(Field::Checksum,
                    Text::tr("Say how the synth computes cs: choose the checksum, and the byte "
                             "where it begins. A message has one cs."));
    } else {
        return checkAddressOnly(found, Field::Message, sysEx.bytes);
    }
    return false;
}

void checkSysEx(ProblemCollector& found, const SysEx& sysEx, FormatVersion version)
{
    const bool isVersion1 = version == FormatVersion::One;
    const bool knownConvert =
        found.checkWithin(Field::Convert, static_cast<int>(sysEx.convert),
                          {0, (isVersion1 ? countOf(midiBoxConverts) : countOf(allConverts)) - 1});
    found.checkWithin(Field::Checksum, static_cast<int>(sysEx.checksum),
                      {0, (isVersion1 ? countOf(midiBoxChecksums) : countOf(allChecksums)) - 1});
    if (sysEx.checksum == Checksum::DecodedSum)
        found.error(Field::Checksum,
                    Text::tr("The sum of values exists for edit buffers only. Choose another checksum."));
    if (!checkMessageBytes(found, sysEx.bytes.fixedBytes(),
                           isVersion1 ? midiBoxSysExLength : maxMessageLength) ||
        !knownConvert || !checkPlaceholders(found, sysEx))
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
    const FormatVersion version = versionOf(parameter);
    checkChoices(found, parameter, version);
    checkValues(found, parameter, version);
    checkNumbers(found, parameter);
    checkBufferSettings(found, parameter);
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
        checkSysEx(found, *sysEx, version);
        if (found.hasNoError() && version == FormatVersion::One)
            checkValueFits(found, parameter, sysEx->convert);
    }
    checkLabels(found, parameter);
}

} // namespace midihorst
