#include "app/editor/panes/parameter_fields.h"

#include "app/editor/panes/byte_strip.h"
#include "base/text.h"
#include "model/addressing.h"
#include "model/editing.h"
#include "model/rules.h"
#include "model/sysex_bytes.h"

namespace midihorst::editor {
namespace {

using ParameterForm = Form<Parameter>;

/// What a spin box shows as its special text, for a number that is absent.
constexpr int absent = -1;

template <typename Kind>
bool is(const Parameter& parameter)
{
    return std::holds_alternative<Kind>(parameter.message);
}

template <typename Kind, typename Value>
ParameterForm::Get<Value> reading(Value Kind::*member)
{
    return [member](const Parameter& parameter) { return std::get<Kind>(parameter.message).*member; };
}

template <typename Kind, typename Value>
ParameterForm::Set<Value> writing(Value Kind::*member)
{
    return [member](Parameter& parameter, const Value& value) {
        if (auto* message = std::get_if<Kind>(&parameter.message))
            message->*member = value;
    };
}

template <typename Kind, typename Value>
ParameterForm::Set<std::decay_t<Value>> writing(void (*set)(Kind&, Value))
{
    return [set](Parameter& parameter, Value value) {
        if (auto* message = std::get_if<Kind>(&parameter.message))
            set(*message, value);
    };
}

ParameterForm::Get<Range> fixedLimits(int lowest, int highest)
{
    return [=](const Parameter&) { return Range{lowest, highest}; };
}

bool showsChannel(const Parameter& parameter)
{
    return usesChannel(parameter) || !Range{1, channelCount}.contains(parameter.channel);
}

bool isKnob(const Parameter& parameter)
{
    return !parameter.isOff() && !parameter.isSwitch();
}

template <typename Kind>
void addOptionalNumber(ParameterForm& form, Field field, const QString& label,
                       std::optional<int> Kind::*member, const QString& absentText)
{
    form.addNumber(
            {field, label, is<Kind>},
            [get = reading(member)](const Parameter& parameter) { return get(parameter).value_or(absent); },
            [set = writing(member)](Parameter& parameter, int value) {
                set(parameter, value == absent ? std::nullopt : std::optional(value));
            },
            fixedLimits(absent, 127))
        ->setSpecialValueText(absentText);
}

void addKindFields(ParameterForm& form, const MakeChoice& choose)
{
    std::vector<Type> types;
    std::ranges::transform(typeRules, std::back_inserter(types), &TypeRules::type);
    form.addChoice<Type>({Field::Type, Text::tr("Type")}, &Parameter::type, choose,
                         ParameterForm::fixedChoices(types))
        ->setMaxVisibleItems(countOf(types));
    form.addChoice<Control>({Field::Control, Text::tr("Control"), std::not_fn(&Parameter::isOff)},
                            &Parameter::control, choose, [](const Parameter& parameter) {
                                std::vector controls{Control::Encoder, Control::Switch};
                                std::erase_if(controls, [&](Control control) {
                                    return !rulesFor(parameter.type()).allows(control);
                                });
                                return controls;
                            });
    // A SysEx has its channel below the message, where typing an n brings it up.
    const auto hasChannel = [](const Parameter& parameter) {
        return !is<SysEx>(parameter) && showsChannel(parameter);
    };
    form.addNumber({Field::Channel, Text::tr("Channel"), hasChannel}, &Parameter::channel, {1, channelCount});
}

void addNumberFields(ParameterForm& form)
{
    const auto number = [](const Parameter& parameter) { return numberOf(parameter).value_or(0); };
    const auto limits = [](const Parameter& parameter) { return Range{0, maxNumberOf(parameter)}; };
    const auto isRegistered = [](const Parameter& parameter) {
        return is<Nrpn>(parameter) || is<Rpn>(parameter);
    };
    const QString hint = Text::tr("In decimal, or in hex as 0x15 or 15h");
    form.addNumber({Field::Number, Text::tr("CC number"), is<ControlChange>}, number, setNumber, limits)
        ->setToolTip(hint);
    form.addNumber({Field::Number, Text::tr("Key"), is<Note>}, number, setNumber, limits)->setToolTip(hint);
    form.addNumber({Field::Number, Text::tr("Number"), isRegistered}, number, setNumber, limits)
        ->setToolTip(hint);
    form.addNumber(
            {Field::Number, Text::tr("or as MSB"), isRegistered},
            [=](const Parameter& parameter) { return high7(number(parameter)); },
            [=](Parameter& parameter, int msb) { setNumber(parameter, msb << 7 | low7(number(parameter))); },
            fixedLimits(0, 127))
        ->setToolTip(hint);
    form.addNumber(
            {Field::Number, Text::tr("and LSB"), isRegistered},
            [=](const Parameter& parameter) { return low7(number(parameter)); },
            [=](Parameter& parameter, int lsb) { setNumber(parameter, high7(number(parameter)) << 7 | lsb); },
            fixedLimits(0, 127))
        ->setToolTip(hint);
    addOptionalNumber(form, Field::Number, Text::tr("Key"), &Aftertouch::key, Text::tr("All keys"));
    addOptionalNumber(form, Field::BankMsb, Text::tr("Bank MSB"), &Program::bankMsb, Text::tr("Not sent"));
    addOptionalNumber(form, Field::BankLsb, Text::tr("Bank LSB"), &Program::bankLsb, Text::tr("Not sent"));
    form.addNumber({Field::Velocity, Text::tr("Velocity"), is<Note>}, reading(&Note::velocity),
                   writing(&Note::velocity), fixedLimits(0, 127));
}

bool hasPlaceholder(const Parameter& parameter, Placeholder placeholder)
{
    return is<SysEx>(parameter) && std::get<SysEx>(parameter.message).bytes.has(placeholder);
}

/// What a choice shows while a vv or cs waits for it.
template <typename Enum>
constexpr auto unanswered = static_cast<Enum>(-1);

template <typename Enum>
Choice answerOf(Enum value)
{
    return value == unanswered<Enum> ? Choice{Text::tr("Choose…"), static_cast<int>(value)} : choiceOf(value);
}

void addMessageFields(ParameterForm& form, const ParameterContext& context)
{
    HexEdit* message = form.addHex(
        {Field::Message, Text::tr("Message"), is<SysEx>},
        [](const Parameter& parameter) { return typedPatternOf(std::get<SysEx>(parameter.message)); },
        writing(setTypedBytes));
    message->waitForWholeMessages();
    message->line()->setPlaceholderText("F0 … vv … F7");
    message->line()->setToolTip(
        Text::tr("As in the manual: vv is the value, cs the checksum, dd the device ID, "
                 "and the n of 1n the channel."));
    auto* strip = new ByteStrip;
    const ParameterForm::Line line{Field::ValueAt, Text::tr("Value at byte")};
    QObject::connect(strip, &ByteStrip::byteClicked, strip,
                     form.committer<int>(line, writing(&SysEx::valueAt)));
    form.addWidget({Field::None, {}, is<SysEx>}, strip, [strip](const Parameter& parameter) {
        strip->present(std::get<SysEx>(parameter.message));
    });
    form.addNumber(
        {Field::Channel, Text::tr("Channel"),
         [](const Parameter& parameter) { return is<SysEx>(parameter) && showsChannel(parameter); }},
        &Parameter::channel, {1, channelCount});
    auto* deviceId = new NumberBox;
    deviceId->setRange(0, 127);
    deviceId->setMinimumWidth(deviceId->fontMetrics().horizontalAdvance("0000000000000"));
    deviceId->setToolTip(Text::tr("What dd stands for in all messages of this device"));
    QObject::connect(deviceId, &QSpinBox::valueChanged, deviceId, context.setDeviceId);
    form.addWidget(
        {Field::DeviceId, Text::tr("Device ID"),
         [](const Parameter& parameter) { return hasPlaceholder(parameter, Placeholder::DeviceId); }},
        deviceId, [deviceId, device = context.device](const Parameter&) {
            const QSignalBlocker quiet(deviceId);
            deviceId->setValue(device().deviceId);
        });
}

void addSysExFields(ParameterForm& form, const MakeChoice& choose)
{
    const auto hasValue = [](const Parameter& parameter) {
        return convertOf(parameter) != Convert::None && !hasPlaceholder(parameter, Placeholder::Value);
    };
    const auto hasChecksum = [](const Parameter& parameter) {
        return is<SysEx>(parameter) && std::get<SysEx>(parameter.message).checksum != Checksum::None;
    };
    const auto addPosition = [&](const ParameterForm::Line& line, int SysEx::*member) {
        form.addNumber(line, reading(member), writing(member), fixedLimits(1, maxMessageLength - 1))
            ->setToolTip(Text::tr("F0 is byte 1"));
    };
    form.addChoice<Convert>(
        {Field::Convert, Text::tr("Value format"), is<SysEx>},
        [](const Parameter& parameter) {
            return hasPlaceholder(parameter, Placeholder::Value) ? unanswered<Convert> : convertOf(parameter);
        },
        [choose](Parameter& parameter, Convert convert) {
            if (convert != unanswered<Convert>)
                choose(parameter, convert);
        },
        [](const Parameter& parameter) { return convertsFor(std::get<SysEx>(parameter.message)); },
        answerOf<Convert>);
    addPosition({Field::ValueAt, Text::tr("Value at byte"), hasValue}, &SysEx::valueAt);
    form.addChoice<Checksum>(
        {Field::Checksum, Text::tr("Checksum"), is<SysEx>},
        [](const Parameter& parameter) {
            return hasPlaceholder(parameter, Placeholder::Checksum)
                       ? unanswered<Checksum>
                       : std::get<SysEx>(parameter.message).checksum;
        },
        [set = writing(setChecksum)](Parameter& parameter, Checksum checksum) {
            if (checksum != unanswered<Checksum>)
                set(parameter, checksum);
        },
        ParameterForm::fixedChoices(std::array{Checksum::None, Checksum::Sum, Checksum::NegatedSum,
                                               Checksum::Xor, Checksum::SumFromA5}),
        answerOf<Checksum>);
    addPosition({Field::ChecksumFrom, Text::tr("Checksum from byte"), hasChecksum}, &SysEx::checksumFrom);
    addPosition({Field::ChecksumAt, Text::tr("Checksum at byte"), hasChecksum}, &SysEx::checksumAt);
}

Choice scaleChoice(int scale)
{
    return {scale == 0 ? Text::tr("0: spread over all MIDI values") : Text::tr("%1 per step").arg(scale),
            scale};
}

void addModeFields(ParameterForm& form, const MakeChoice& choose)
{
    // A setting that a faulty file gave a type without it stays in sight, so that it can be mended.
    const auto hasMode = [](const Parameter& parameter) {
        return rulesFor(parameter.type()).relativeModes || (!parameter.isOff() && parameter.isRelative());
    };
    const auto hasBits = [](const Parameter& parameter) {
        return rulesFor(parameter.type()).fourteenBits ||
               (!parameter.isOff() && parameter.bits != Bits::Seven);
    };
    form.addChoice<Mode>(
        {Field::Mode, Text::tr("Mode"), hasMode}, &Parameter::mode, choose,
        ParameterForm::fixedChoices(std::array{Mode::Absolute, Mode::TwosComplement, Mode::BinaryOffset,
                                               Mode::SignBit, Mode::IncDec}));
    form.addChoice<Bits>({Field::Bits, Text::tr("Resolution"), hasBits}, &Parameter::bits, choose,
                         ParameterForm::fixedChoices(std::array{Bits::Seven, Bits::Fourteen}));
    form.addChoice<Action>(
        {Field::Action, Text::tr("Action"),
         [](const Parameter& parameter) { return !parameter.isOff() && parameter.isSwitch(); }},
        &Parameter::action, ParameterForm::assign(&Parameter::action), [](const Parameter& parameter) {
            return parameter.isRelative() ? std::vector{Action::Up, Action::Down}
                                          : std::vector{Action::Momentary, Action::Toggle};
        });
}

void addRangeFields(ParameterForm& form, const MakeChoice& choose)
{
    const auto rangeFor = [](Control control) {
        return [control](const Parameter& parameter) {
            return usesMinAndMax(parameter) && parameter.control == control;
        };
    };
    form.addNumber({Field::Min, Text::tr("Minimum"), rangeFor(Control::Encoder)}, &Parameter::min, setMin,
                   minLimits);
    form.addNumber({Field::Max, Text::tr("Maximum"), rangeFor(Control::Encoder)}, &Parameter::max, setMax,
                   maxLimits);
    form.addNumber({Field::Min, Text::tr("Off value"), rangeFor(Control::Switch)}, &Parameter::min, setMin,
                   minLimits);
    form.addNumber({Field::Max, Text::tr("On value"), rangeFor(Control::Switch)}, &Parameter::max, setMax,
                   maxLimits);
    const auto hasBendRange = [](const Parameter& parameter) {
        return is<PitchBend>(parameter) && !usesMinAndMax(parameter) && !parameter.isList();
    };
    form.addNumber({Field::BendRange, Text::tr("Range"), hasBendRange}, reading(&PitchBend::range),
                   writing(&PitchBend::range), bendRangeLimits);
    const auto hasScale = [](const Parameter& parameter) {
        return (isKnob(parameter) && !parameter.step && !parameter.isList()) ||
               (!parameter.isOff() &&
                (parameter.isSwitch() ? parameter.scale != 1
                                      : !Range{0, largestStep}.contains(parameter.scale)));
    };
    form.addChoice<int>(
            {Field::Scale, Text::tr("Scale"), hasScale}, &Parameter::scale,
            [choose](Parameter& parameter, int scale) { choose(parameter, Scale{scale}); },
            ParameterForm::fixedChoices(midiBoxScales), scaleChoice)
        ->setToolTip(Text::tr("How far the MIDI value moves for each step on the display"));
    form.addFlag({Field::Accelerate, Text::tr("Acceleration"), isKnob}, Text::tr("Skip values on fast turns"),
                 &Parameter::accelerate);
    NumberBox* bufferAt =
        form.addNumber({Field::BufferAt, Text::tr("Edit buffer value"), std::not_fn(&Parameter::isOff)},
                       &Parameter::bufferAt, {0, maxBufferAt});
    bufferAt->setSpecialValueText(Text::tr("Not linked"));
    bufferAt->setToolTip(Text::tr("Which value of the synth's edit buffer this is, counting from 1"));
}

} // namespace

void addParameterFields(Form<Parameter>& form, const ParameterContext& context)
{
    form.addText({Field::Name, Text::tr("Name")}, &Parameter::name)
        ->setPlaceholderText(Text::tr("The preview shows how much of it fits"));
    const auto mayBeShortened = [](const Parameter& parameter) {
        return !parameter.shortName.isEmpty() || parameter.name.size() > nameLength;
    };
    form.addText({Field::ShortName, Text::tr("Short name"), mayBeShortened}, &Parameter::shortName)
        ->setPlaceholderText(Text::tr("For small displays: 10 characters"));
    form.addLines({Field::Description, Text::tr("Description")}, &Parameter::description);
    addKindFields(form, context.choose);
    addNumberFields(form);
    addMessageFields(form, context);
    addSysExFields(form, context.choose);
    addModeFields(form, context.choose);
    addRangeFields(form, context.choose);
}

} // namespace midihorst::editor
