#include "targets/bcr/element.h"

#include "model/rules.h"
#include "play/messages.h"
#include "targets/bcr/hardware.h"

#include <tl/expected.hpp>

#include <set>

namespace midihorst::bcr {
namespace {

using Motion = Element::Motion;
/// Or why there is none.
using Attempt = tl::expected<Element, LossKind>;

/// The number that the unit must hold for each position of a parameter.
class Counting {
public:
    /// The unit sends only the low bits of its value. So it can count from -1 to 0 as from 127 to 128.
    enum class Origin { Zero, Wrapped };

    Counting(const Parameter& parameter, int word, Origin origin)
        : m_parameter(&parameter), m_scaling(parameter), m_word(word), m_origin(origin)
    {
    }

    [[nodiscard]] Range all() const { return {0, m_scaling.lastPosition()}; }
    [[nodiscard]] int lowestBit() const { return m_parameter->field ? m_parameter->field->low : 0; }

    /// As valueMessages() takes it.
    [[nodiscard]] int wordAt(int position) const
    {
        const int midi = m_scaling.midiAt(position);
        return m_parameter->field ? m_parameter->field->written(m_word, midi) : midi;
    }

    [[nodiscard]] int at(int position) const
    {
        const Convert convert = convertOf(*m_parameter);
        if (m_parameter->type() == Type::SysEx && convert == Convert::None)
            return position;
        const int bits = wordBitsOf(*m_parameter);
        const int sent = wordAt(position) - (isSigned(convert) ? m_scaling.impliedZero() : 0);
        return m_origin == Origin::Wrapped ? (1 << bits) + signExtended(sent, bits)
                                           : BitField{0, bits - 1}.read(sent);
    }

    /// Whether the unit can count through these positions with no jump. Not for a list. Other mappings jump
    /// at most once, at zero, so the first step, the last and the sum tell.
    [[nodiscard]] bool runsThrough(Range positions) const
    {
        const int first = at(positions.min);
        const int last = at(positions.max);
        if (std::max(first, last) > highestValue || positions.min == positions.max)
            return std::max(first, last) <= highestValue;
        const int step = at(positions.min + 1) - first;
        const bool isOwnStep = std::abs(step) == 1 || std::abs(step) == std::abs(m_scaling.step())
                                                                            << lowestBit();
        return isOwnStep && last - at(positions.max - 1) == step &&
               last - first == step * (positions.max - positions.min);
    }

    /// The longer of the runs that begin at either end.
    [[nodiscard]] Range longestRun() const
    {
        const int last = all().max;
        const auto longest = [&](const auto& runOf) {
            int length = 0;
            for (int leap = 1 << maxWordBits; leap > 0; leap /= 2)
                length += length + leap <= last && runsThrough(runOf(length + leap)) ? leap : 0;
            return length;
        };
        const int low = longest([](int length) { return Range{0, length}; });
        const int high = longest([last](int length) { return Range{last - length, last}; });
        return low > high ? Range{0, low} : Range{last - high, last};
    }

private:
    const Parameter* m_parameter;
    Scaling m_scaling;
    int m_word;
    Origin m_origin;
};

/// "CC 1 74". Empty for a type whose .easypar does not go on with two values.
QString standardHeadOf(const Parameter& parameter)
{
    const Type type = parameter.type();
    if (type != Type::ControlChange && type != Type::Nrpn && type != Type::Aftertouch)
        return {};
    const auto number = numberOf(parameter);
    const char* word = type == Type::ControlChange ? "CC " : type == Type::Nrpn ? "NRPN " : "AT ";
    return word + QString::number(parameter.channel) + ' ' + (number ? QString::number(*number) : "all");
}

QString standardModeOf(const Parameter& parameter)
{
    constexpr std::array words{" absolute", " relative-1", " relative-2", " relative-3", " inc/dec"};
    if (parameter.type() == Type::Aftertouch)
        return {};
    const bool wide = parameter.bits == Bits::Fourteen && parameter.mode != Mode::IncDec;
    return QString(words.at(static_cast<std::size_t>(parameter.mode))) + (wide ? "/14" : "");
}

/// Empty where only .tx says the same.
QString standardOf(const Parameter& parameter, const Element& element)
{
    const auto [left, right] = element.ends;
    const QString head = standardHeadOf(parameter);
    const auto withValues = [&](int one, int other, const QString& mode) {
        return head + ' ' + QString::number(one) + ' ' + QString::number(other) + mode;
    };
    if (element.isButton()) {
        if (element.motion != Motion::Toggle && element.motion != Motion::UpDown)
            return {};
        const QString mode = element.motion == Motion::Toggle ? " toggleon" : " toggleoff";
        if (const auto* note = std::get_if<Note>(&parameter.message))
            return QString("NOTE %1 %2 %3").arg(parameter.channel).arg(note->key).arg(note->velocity) + mode;
        return head.isEmpty() || parameter.bits == Bits::Fourteen ? QString() : withValues(right, left, mode);
    }
    if (std::max(left, right) >= valueCountOf(parameter.bits))
        return {};
    if (const auto* program = std::get_if<Program>(&parameter.message);
        program && element.ends == Range{0, 127}) {
        const auto bank = [](std::optional<int> number) { return number ? QString::number(*number) : "off"; };
        return QString("PC %1 %2 %3")
            .arg(parameter.channel)
            .arg(bank(program->bankMsb), bank(program->bankLsb));
    }
    if (parameter.type() == Type::PitchBend && parameter.bits == Bits::Seven && left < right &&
        left + right == 128)
        return QString("PB %1 %2").arg(parameter.channel).arg(right - left);
    return head.isEmpty() ? QString() : withValues(left, right, standardModeOf(parameter));
}

Attempt relativeElement(const Parameter& parameter)
{
    if (parameter.isSwitch()) {
        const midi::Burst messages = stepMessages(parameter, stepOfSwitch(parameter));
        if (messages.empty())
            return tl::unexpected(LossKind::SendsNothing);
        return Element{.motion = Motion::Down, .ends = {0, 1}, .lines = {TxLine(messages)}};
    }
    const int step = Scaling(parameter).step();
    // A .tx line may fall silent at the ends, so they lie far away.
    Element element{.motion = Motion::Endless,
                    .ends = {0, highestValue},
                    .lines = {TxLine(stepMessages(parameter, step), TxLine::When::EachStepUp),
                              TxLine(stepMessages(parameter, -step), TxLine::When::EachStepDown)}};
    // The unit's inc/dec is silent on a Control Change.
    if (step == 1 && (parameter.mode != Mode::IncDec || parameter.type() == Type::Nrpn) &&
        parameter.type() != Type::Rpn) {
        element.ends.max = valueCountOf(parameter.bits) - 1;
        element.standard = standardOf(parameter, element);
    }
    element.start = (element.ends.max + 1) / 2;
    return element;
}

/// Whether it has just two values, which a button sends exactly, however far apart they are.
bool suitsButton(const Parameter& parameter)
{
    return parameter.isSwitch() ||
           (Scaling(parameter).lastPosition() == 1 && rulesFor(parameter.type()).pushSwitch);
}

/// Sets the ends of a list's knob, and says whether its steps are all the same.
bool spanList(Element& element, const Counting& counting, std::vector<LossKind>& differences)
{
    std::vector<int> values(static_cast<std::size_t>(counting.all().max) + 1);
    for (int position = 0; position < countOf(values); ++position)
        values[position] = counting.at(position);
    const std::set<int> distinct(values.begin(), values.end());
    if (!std::ranges::is_sorted(values) && !std::ranges::is_sorted(values, std::greater{})) {
        element.ends = {*distinct.begin(), *distinct.rbegin()};
        differences.push_back(LossKind::OtherOrder);
    }
    if (countOf(distinct) <= element.span() && counting.lowestBit() == 0)
        differences.push_back(LossKind::ValuesBetween);
    return std::ranges::adjacent_find(values, [&](int one, int next) {
               return next - one != values[1] - values[0] || next == one;
           }) == values.end();
}

Attempt absoluteElement(const Parameter& parameter, int word, std::vector<LossKind>& differences)
{
    if (parameter.type() == Type::EditBuffer)
        return tl::unexpected(LossKind::WholeBuffer);
    if (convertOf(parameter) == Convert::DecimalText)
        return tl::unexpected(LossKind::DecimalText);
    const std::optional<TxLine> line = TxLine::ofValue(parameter);
    if (!line)
        return tl::unexpected(LossKind::UnknownChecksum);

    const Scaling scaling(parameter);
    Counting counting(parameter, word, Counting::Origin::Zero);
    Element element{.positions = counting.all(), .lines = {*line}};
    if (suitsButton(parameter)) {
        element.motion =
            parameter.isSwitch() && parameter.action == Action::Momentary ? Motion::UpDown : Motion::Toggle;
    } else if (scaling.lastPosition() == 0) {
        element.motion = Motion::Down;
    } else if (!parameter.isList() && !counting.runsThrough(counting.all())) {
        if (const Counting wrapped(parameter, word, Counting::Origin::Wrapped);
            wrapped.runsThrough(wrapped.all())) {
            counting = wrapped;
        } else {
            element.positions = counting.longestRun();
            differences.push_back(LossKind::PartOfRange);
        }
    }
    const auto [first, last] = element.positions;
    const int start = std::clamp(scaling.startPosition(), first, last);
    element.ends = {counting.at(first), counting.at(last)};
    element.start = counting.at(start);

    if (!element.isButton()) {
        if (first == last)
            return tl::unexpected(LossKind::OutOfReach);
        const bool isEven = !parameter.isList() || spanList(element, counting, differences);
        if (counting.lowestBit() > 0) {
            constexpr int mostIncrement = 127;
            element.motion = Motion::IncVal;
            element.increment = counting.at(first + 1) - counting.at(first);
            if (!isEven || std::abs(element.increment) > mostIncrement)
                return tl::unexpected(LossKind::OutOfReach);
            if (element.increment < 0)
                std::swap(element.ends.min, element.ends.max);
            differences.push_back(LossKind::Stepped);
        } else if (!parameter.isList() && element.span() > last - first) {
            differences.push_back(LossKind::ValuesBetween);
        }
        if (element.ends != Range{scaling.shownAt(first), scaling.shownAt(last)})
            differences.push_back(LossKind::RawNumbers);
    }
    // The last word has what the template really sends.
    const auto isRight = [&](int position) {
        return line->sends(counting.at(position), valueMessages(parameter, counting.wordAt(position)));
    };
    if (parameter.type() == Type::Note)
        differences.push_back(LossKind::NoteOff);
    else if (std::max(element.ends.min, element.ends.max) > highestValue || !isRight(first) || !isRight(last))
        return tl::unexpected(LossKind::OutOfReach);
    element.standard = standardOf(parameter, element);
    return element;
}

} // namespace

int Element::cost() const
{
    int cost = 1;
    for (const TxLine& line : lines)
        cost += line.cost();
    return cost;
}

std::optional<Element> elementFor(const Parameter& parameter, Place place, int word,
                                  std::vector<Loss>& losses)
{
    std::vector<LossKind> differences;
    Attempt element =
        parameter.isRelative() ? relativeElement(parameter) : absoluteElement(parameter, word, differences);
    if (!element || element->cost() - 1 > mostTxCost) {
        losses.push_back({element ? LossKind::LongMessage : element.error(), place});
        return std::nullopt;
    }
    if (element->standard.isEmpty() && parameter.type() != Type::SysEx)
        differences.push_back(LossKind::Unconfirmed);
    const Scaling scaling(parameter);
    const Range kept{scaling.shownAt(element->positions.min), scaling.shownAt(element->positions.max)};
    for (const LossKind kind : differences)
        losses.push_back({.kind = kind, .place = place, .kept = kept});
    element->place = place;
    return std::move(*element);
}

} // namespace midihorst::bcr
