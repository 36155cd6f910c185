#include "app/editor/panes/rare_fields.h"

#include "app/editor/panes/bit_picker.h"
#include "base/text.h"
#include "model/buffers.h"
#include "model/choice_list.h"
#include "model/rules.h"
#include "model/shared_word.h"
#include "model/value_words.h"

namespace midihorst::editor {
namespace {

// A setting that is in use shows even where the others rule it out, so that a faulty file can be mended.

using OptionalField = std::optional<BitField>;

bool usesRareSetting(const Parameter& parameter)
{
    return parameter.start || parameter.hasOwnMapping() || parameter.width || parameter.storedField() ||
           !parameter.buffer.isEmpty() || parameter.bufferConvert != Convert::None ||
           parameter.envelope != EnvelopePart::None;
}

bool sendsBits(const Parameter& parameter)
{
    return mayBeList(parameter) && convertOf(parameter) != Convert::DecimalText &&
           (parameter.type() != Type::SysEx || convertOf(parameter) != Convert::None);
}

std::vector<TakenField> takenFields(const Device& device, const std::vector<Place>& places, bool stored)
{
    std::vector<TakenField> taken;
    for (const Place place : places) {
        const Parameter& other = device.parameter(place);
        taken.push_back({*(stored ? other.storedField() : other.field), describe(device, place)});
    }
    return taken;
}

int storedBitsOf(const Parameter& parameter, const ParameterContext& context)
{
    if (const int bits = bitsOf(parameter.bufferConvert); bits > 0)
        return bits;
    const auto request = requestFor(context.device(), context.place(), parameter.buffer);
    return valueBitsOf(request ? dumpAt(context.device(), *request).codec : Codec::Nibbles);
}

void addMappingFields(Form<Parameter>& form, const ParameterContext& context)
{
    const MakeChoice choose = context.choose;
    const auto limitedTo = [](Range limits) { return [limits](const Parameter&) { return limits; }; };
    form.addOptionalNumber(
            {Field::Zero, Text::tr("0 is sent as"),
             [](const Parameter& parameter) {
                 return parameter.zero ||
                        (sendsBits(parameter) && !parameter.isList() && parameter.sign == Sign::None);
             }},
            &Parameter::zero,
            [choose](Parameter& parameter, std::optional<int> zero) { choose(parameter, ZeroChoice{zero}); },
            limitedTo(anyValue), defaultZeroOf)
        ->setToolTip(
            Text::tr("Added to every value. Type -1 if the synth shows 1 for 0, or 50 if 50 is its centre."));
    form.addOptionalNumber(
            {Field::Step, Text::tr("Step"),
             [](const Parameter& parameter) {
                 return parameter.step || (parameter.type() != Type::Note && !parameter.isList());
             }},
            &Parameter::step,
            [choose](Parameter& parameter, std::optional<int> step) { choose(parameter, StepChoice{step}); },
            limitedTo({-largestStep, largestStep}),
            [](const Parameter& parameter) { return parameter.isSwitch() ? 1 : parameter.scale; })
        ->setToolTip(
            Text::tr("Any whole number in place of the scale. A negative one turns the direction round."));
    form.addChoice<Sign>(
        {Field::Sign, Text::tr("Negative values"),
         [](const Parameter& parameter) {
             return parameter.sign != Sign::None || (sendsBits(parameter) && !parameter.isList());
         }},
        &Parameter::sign, choose,
        Form<Parameter>::fixedChoices(std::array{Sign::None, Sign::TwosComplement, Sign::Magnitude}),
        [](Sign sign) {
            return Choice{sign == Sign::None ? Text::tr("Counted from the zero") : nameOf(sign),
                          static_cast<int>(sign)};
        });
    form.addOptionalNumber(
        {Field::Width, Text::tr("Bits with the sign"),
         [](const Parameter& parameter) { return parameter.width || parameter.sign != Sign::None; }},
        &Parameter::width,
        [choose](Parameter& parameter, std::optional<int> width) { choose(parameter, WidthChoice{width}); },
        [](const Parameter& parameter) {
            return Range{2, std::max(ownBitsOf(parameter), 2)};
        },
        [](Parameter parameter) {
            parameter.width.reset();
            return signBitsOf(parameter);
        });

    const Form<Parameter>::Line line{Field::Choices, Text::tr("List"), [](const Parameter& parameter) {
                                         return parameter.isList() || mayBeList(parameter);
                                     }};
    auto* list = new QCheckBox(Text::tr("Each label sends its own value"));
    QObject::connect(list, &QCheckBox::clicked, list, form.committer<bool>(line, setList));
    form.addWidget(line, list, [list](const Parameter& parameter) { list->setChecked(parameter.isList()); });
}

void addFieldPicker(Form<Parameter>& form, const ParameterContext& context)
{
    const Form<Parameter>::Line line{
        Field::BitField, Text::tr("Bits of the value"), [](const Parameter& parameter) {
            return parameter.field || (sendsBits(parameter) && parameter.type() != Type::PitchBend);
        }};
    auto* picker = new BitPicker(Text::tr("All"));
    QObject::connect(
        picker, &BitPicker::picked, picker,
        form.committer<OptionalField>(line, [context](Parameter& parameter, OptionalField field) {
            context.choose(parameter, FieldChoice{field});
        }));
    form.addWidget(line, picker, [picker, context](const Parameter& parameter) {
        const bool stored = parameter.type() == Type::EditBuffer;
        picker->present(
            parameter.field, stored ? storedBitsOf(parameter, context) : wordBitsOf(parameter),
            takenFields(context.device(), fieldsSentWith(context.device(), context.place()), stored));
    });
}

QStringList requestNamesAt(const Device& device, Place place)
{
    QStringList names;
    for (const Place owner : {place.with(-1), Place{}}) {
        for (const Dump& dump : device.entryAt(owner).dumps) {
            if (dump.isRequest())
                names << dump.name;
        }
    }
    return names;
}

void addBufferName(Form<Parameter>& form, const ParameterContext& context)
{
    const auto namesFor = [context](const Parameter& parameter) {
        QStringList names = QStringList{QString()} + requestNamesAt(context.device(), context.place());
        (names << parameter.buffer).removeDuplicates();
        return names;
    };
    const Form<Parameter>::Line line{
        Field::Buffer, Text::tr("Buffer"), [namesFor](const Parameter& parameter) {
            return !parameter.buffer.isEmpty() || (parameter.bufferAt > 0 && namesFor(parameter).size() > 1);
        }};
    auto* box = new ChoiceBox;
    QObject::connect(box, &QComboBox::activated, box,
                     form.committer<int>(line, [namesFor](Parameter& parameter, int index) {
                         parameter.buffer = namesFor(parameter).value(index);
                     }));
    form.addWidget(line, box, [box, namesFor](const Parameter& parameter) {
        const QStringList names = namesFor(parameter);
        Choices choices;
        for (const QString& name : names)
            choices.push_back({name.isEmpty() ? Text::tr("The last request's") : name, countOf(choices)});
        box->present(choices, static_cast<int>(names.indexOf(parameter.buffer)));
    });
}

void addBufferFields(Form<Parameter>& form, const ParameterContext& context)
{
    addBufferName(form, context);
    form.addChoice<Convert>(
        {Field::BufferConvert, Text::tr("Format in the buffer"),
         [](const Parameter& parameter) {
             return parameter.bufferAt > 0 || parameter.bufferConvert != Convert::None;
         }},
        &Parameter::bufferConvert, Form<Parameter>::assign(&Parameter::bufferConvert),
        Form<Parameter>::fixedChoices(allBufferConverts), [](Convert convert) {
            return convert == Convert::None ? Choice{Text::tr("One value"), 0} : choiceOf(convert);
        });
    const Form<Parameter>::Line line{
        Field::BufferField, Text::tr("Bits in the buffer"), [](const Parameter& parameter) {
            return parameter.bufferField || (parameter.bufferAt > 0 && parameter.type() != Type::EditBuffer);
        }};
    auto* picker = new BitPicker(Text::tr("Same"));
    QObject::connect(picker, &BitPicker::picked, picker,
                     form.committer<OptionalField>(line, Form<Parameter>::assign(&Parameter::bufferField)));
    form.addWidget(line, picker, [picker, context](const Parameter& parameter) {
        picker->present(
            parameter.bufferField, storedBitsOf(parameter, context),
            takenFields(context.device(), fieldsStoredWith(context.device(), context.place()), true));
    });
}

} // namespace

void addRareFields(Form<Parameter>& form, const ParameterContext& context)
{
    form.addFold(Text::tr("More settings"), std::not_fn(&Parameter::isOff), usesRareSetting);
    addFieldPicker(form, context);
    addMappingFields(form, context);
    const auto orderedRangeOf = [](const Parameter& parameter) {
        const Range shown = rangeOf(parameter);
        return Range{std::min(shown.min, shown.max), std::max(shown.min, shown.max)};
    };
    form.addOptionalNumber({Field::Start, Text::tr("Start value")}, &Parameter::start,
                           Form<Parameter>::assign(&Parameter::start), orderedRangeOf,
                           [orderedRangeOf](const Parameter& parameter) {
                               const Range shown = orderedRangeOf(parameter);
                               return parameter.isSwitch() ? rangeOf(parameter).min
                                                           : std::clamp(0, shown.min, shown.max);
                           })
        ->setToolTip(Text::tr("Shown until the synth or you give another value. It is not sent."));
    addBufferFields(form, context);
    std::vector<EnvelopePart> parts;
    for (int part = 0; part <= static_cast<int>(EnvelopePart::Level8); ++part)
        parts.push_back(static_cast<EnvelopePart>(part));
    form.addChoice<EnvelopePart>({Field::Envelope, Text::tr("Part of the envelope")}, &Parameter::envelope,
                                 Form<Parameter>::assign(&Parameter::envelope),
                                 Form<Parameter>::fixedChoices(parts));
}

} // namespace midihorst::editor
