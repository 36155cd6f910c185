#include "targets/midibox/stand_in.h"

#include "model/format_version.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "model/validator.h"
#include "play/messages.h"
#include "targets/midibox/spelling.h"

#include <numeric>
#include <tuple>

namespace midihorst::midibox {
namespace {

bool isStorable(const Parameter& parameter)
{
    return versionOf(parameter) == FormatVersion::One && !hasErrors(validate(parameter));
}

/// Without what changes no message.
Parameter plainCopyOf(Parameter parameter)
{
    parameter.start.reset();
    parameter.envelope = EnvelopePart::None;
    parameter.buffer.clear();
    parameter.bufferConvert = Convert::None;
    parameter.bufferField.reset();
    if (parameter.sign == Sign::None)
        parameter.width.reset();
    return parameter;
}

/// What is left of a parameter without its values.
Parameter shellOf(const Parameter& wanted)
{
    return {.name = wanted.name,
            .message = wanted.message,
            .control = wanted.control,
            .channel = wanted.channel,
            .mode = wanted.mode,
            .bits = wanted.bits,
            .accelerate = wanted.accelerate,
            .action = wanted.action,
            .bufferAt = wanted.bufferAt};
}

StandIn relativeStandIn(const Parameter& wanted)
{
    Parameter parameter = shellOf(wanted);
    if (wanted.isSwitch()) {
        const int step = stepOfSwitch(wanted);
        parameter.max = std::abs(step);
        parameter.action = step < 0 ? Action::Down : Action::Up;
        return {parameter};
    }
    // Only steps travel, so the range is just what the display counts in.
    const int count = valueCountOf(wanted.bits);
    parameter.scale = Scaling(wanted).step();
    parameter.min = std::clamp(wanted.min, -count / 2, count - 1);
    parameter.max =
        std::clamp(wanted.max, std::max(parameter.min, 0), std::min(parameter.min, 0) + count - 1);
    return {parameter};
}

/// The positions from the lowest number to the highest; empty if that is how they stand.
std::vector<int> risingOrderOf(const std::vector<int>& numbers)
{
    if (std::ranges::is_sorted(numbers))
        return {};
    std::vector<int> order(numbers.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int position) { return numbers[position]; });
    return order;
}

/// Adds it with each width that its type allows, if a record can hold it.
void addWithEachWidth(std::vector<StandIn>& standIns, StandIn standIn, int centre)
{
    Parameter& parameter = standIn.parameter;
    const bool bitsShapeMessage = parameter.type() != Type::SysEx && parameter.type() != Type::EditBuffer;
    for (const Bits bits : {Bits::Seven, Bits::Fourteen}) {
        if ((bitsShapeMessage && bits != parameter.bits) || (centre != 0 && centre != valueCountOf(bits) / 2))
            continue;
        parameter.bits = bits;
        if (auto* bend = std::get_if<PitchBend>(&parameter.message)) {
            bend->range =
                std::exchange(parameter.max, valueCountOf(bits) - 1) - std::exchange(parameter.min, 0);
        }
        if (isStorable(parameter))
            standIns.push_back(standIn);
    }
}

void addEncoders(std::vector<StandIn>& standIns, const Parameter& shell, const Spelling& spelling)
{
    const auto [lowest, highest] = std::ranges::minmax(spelling.numbers);
    const int detents = countOf(spelling.numbers) - 1;
    const int scale = detents == 0 ? 1 : (highest - lowest) / detents;
    if (scale == 0 || highest - lowest != scale * detents)
        return;
    // A range that begins below 0 counts from the centre, which a signed format takes off again.
    for (const int centre : {0, valueCountOf(Bits::Seven) / 2, valueCountOf(Bits::Fourteen) / 2}) {
        const int first = lowest - centre;
        if (first % scale != 0 || (centre != 0 && (first >= 0 || lowest < 0)))
            continue;
        StandIn standIn{shell, risingOrderOf(spelling.numbers)};
        standIn.parameter.scale = scale;
        standIn.parameter.min = first / scale;
        standIn.parameter.max = first / scale + detents;
        addWithEachWidth(standIns, std::move(standIn), centre);
    }
}

void addSwitch(std::vector<StandIn>& standIns, Parameter shell, const Spelling& spelling)
{
    if (!shell.isSwitch())
        shell.action = Action::Toggle;
    shell.control = Control::Switch;
    shell.min = spelling.numbers.front();
    shell.max = spelling.numbers.back();
    addWithEachWidth(standIns, {shell}, 0);
}

void addSpelledAs(std::vector<StandIn>& standIns, const Parameter& wanted,
                  const std::vector<Spelling>& spellings)
{
    for (const Spelling& spelling : spellings) {
        Parameter shell = shellOf(wanted);
        shell.message = spelling.message;
        shell.bits = spelling.bits;
        if (!wanted.isSwitch())
            addEncoders(standIns, shell, spelling);
        if (spelling.numbers.size() == 2)
            addSwitch(standIns, shell, spelling);
    }
}

} // namespace

tl::expected<std::vector<StandIn>, LossKind> standInsFor(const Parameter& wanted)
{
    std::vector<StandIn> standIns;
    if (Parameter copy = plainCopyOf(wanted); isStorable(copy)) {
        standIns.push_back({.parameter = std::move(copy), .isPlainCopy = true});
        // What an edit buffer holds depends on its codec, so there another range may be needed.
        if (wanted.type() != Type::EditBuffer)
            return standIns;
    }
    if (wanted.isRelative()) {
        StandIn standIn = relativeStandIn(wanted);
        if (!isStorable(standIn.parameter))
            return tl::unexpected(LossKind::UnevenStep);
        return std::vector{std::move(standIn)};
    }
    if (Scaling(wanted).lastPosition() >= valueCountOf(Bits::Fourteen))
        return tl::unexpected(convertOf(wanted) == Convert::DecimalText ? LossKind::DecimalText
                                                                        : LossKind::UnevenValues);

    addSpelledAs(standIns, wanted, ownSpellings(wanted));
    if (standIns.empty() && wanted.type() == Type::SysEx) {
        const auto others = otherSpellings(wanted);
        if (!others)
            return tl::unexpected(others.error());
        addSpelledAs(standIns, wanted, *others);
    }
    std::ranges::stable_sort(standIns, {}, [&](const StandIn& standIn) {
        return std::tuple(standIn.parameter.control != wanted.control, !standIn.order.empty(),
                          !showsTheSame(standIn, wanted), !startsTheSame(standIn, wanted));
    });
    return standIns;
}

bool sendsTheSame(const StandIn& standIn, const Parameter& wanted)
{
    if (standIn.isPlainCopy)
        return true;
    const Parameter& parameter = standIn.parameter;
    const Scaling own(parameter);
    const Scaling theirs(wanted);
    if (wanted.isRelative())
        return wanted.isSwitch() ? stepOfSwitch(parameter) == stepOfSwitch(wanted)
                                 : own.step() == theirs.step();
    if (own.lastPosition() != theirs.lastPosition())
        return false;
    // One number in one message gives the same bytes, which need not be built then.
    const bool isSameMessage = parameter.message == wanted.message && !isSigned(convertOf(wanted)) &&
                               (parameter.bits == wanted.bits || wanted.type() == Type::SysEx);
    for (int position = 0; position <= own.lastPosition(); ++position) {
        const int number = own.midiAt(position);
        const int word = wordAt(wanted, theirs, standIn.templatePosition(position));
        if ((!isSameMessage || number != word) &&
            valueMessages(parameter, number) != valueMessages(wanted, word))
            return false;
    }
    return true;
}

bool showsTheSame(const StandIn& standIn, const Parameter& wanted)
{
    const Parameter& parameter = standIn.parameter;
    // A switch shows on or off, whatever it sends.
    return wanted.isSwitch() ||
           (!parameter.isSwitch() && standIn.order.empty() && rangeOf(parameter) == rangeOf(wanted) &&
            Scaling(parameter).lastPosition() == Scaling(wanted).lastPosition());
}

bool startsTheSame(const StandIn& standIn, const Parameter& wanted)
{
    // A step is the same wherever it begins.
    return wanted.isRelative() || standIn.templatePosition(Scaling(standIn.parameter).startPosition()) ==
                                      Scaling(wanted).startPosition();
}

QStringList labelsFor(const StandIn& standIn, const Parameter& wanted)
{
    if (showsTheSame(standIn, wanted))
        return wanted.labels.mid(0, labelCountOf(standIn.parameter));
    if (wanted.isRelative())
        return {};
    const Scaling theirs(wanted);
    const int lowest = rangeOf(wanted).min;
    QStringList labels;
    for (int position = 0; position <= theirs.lastPosition(); ++position) {
        const int shown = theirs.shownAt(standIn.templatePosition(position));
        labels << (wanted.labels.isEmpty() ? QString::number(shown) : wanted.labels.value(shown - lowest));
    }
    return labels;
}

} // namespace midihorst::midibox
