#include "import/readers/bcl/element.h"

#include "base/text.h"
#include "import/layout/fit_values.h"
#include "import/readers/bcl/output.h"
#include "model/rules.h"

#include <algorithm>

namespace midihorst::bcl {
namespace {

/// A longer list is of no use to a player.
constexpr int longestWrappingList = 256;
/// So many evaluated bytes count as one entry of the builder's work.
constexpr int bytesPerWork = 20;

/// In English, like all names that come from files.
QString nameOfOutput(const Output& output)
{
    const Parameter parameter{.message = output.address.message};
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
        const ByteView bytes(sysEx->bytes.fixedBytes());
        const int end = sysEx->valueAt > 0      ? sysEx->valueAt - 1
                        : sysEx->checksumAt > 0 ? sysEx->checksumAt - 1
                                                : countOf(bytes) - 1;
        return "SysEx " + toHex(bytes.first(end).last(std::min(end, 2)));
    }
    const QString type =
        QStringList{{}, "CC", "NRPN", "RPN", "Program", "Note", "Pressure", "Pitch Bend"}.value(
            static_cast<int>(parameter.type()));
    const auto number = numberOf(parameter);
    return number ? type + ' ' + QString::number(*number) : type;
}

std::vector<TxLine> sentOnTurning(std::vector<TxLine> lines, TxByte::Turn turn)
{
    for (TxLine& tx : lines)
        std::erase_if(tx.bytes, [&](const TxByte& byte) {
            return byte.turn != TxByte::Turn::Any && byte.turn != turn;
        });
    return lines;
}

/// The relative mode of a knob that sends one message for a step up and another for a step down.
std::optional<Output> steppingOutput(Output up, const Output& down)
{
    Address& address = up.address;
    if (up.varies() || down.varies() || up.channel != down.channel || address.bits != down.address.bits)
        return {};
    const std::pair sent(up.sentAt(0), down.sentAt(0));
    const auto inEitherOrder = [&](auto pair, auto forward) {
        address.reversed = pair != forward;
        return pair == forward || pair == std::pair(forward.second, forward.first);
    };
    const auto* upChange = std::get_if<ControlChange>(&address.message);
    const auto* downChange = std::get_if<ControlChange>(&down.address.message);
    if (upChange && downChange && sent.first == sent.second &&
        inEitherOrder(std::pair(upChange->number, downChange->number), std::pair(96, 97))) {
        address.message = ControlChange{sent.first};
        address.mode = Mode::IncDec;
        return up;
    }
    if (address.message != down.address.message || address.mode != down.address.mode ||
        !rulesFor(Parameter{.message = address.message}.type()).relativeModes)
        return {};
    if (address.mode == Mode::IncDec)
        return address.reversed != down.address.reversed ? std::optional(up) : std::nullopt;
    const int half = valueCountOf(address.bits.value_or(Bits::Seven)) / 2;
    for (const auto& [mode, steps] : {std::pair(Mode::TwosComplement, std::pair(1, 2 * half - 1)),
                                      {Mode::BinaryOffset, {half + 1, half - 1}},
                                      {Mode::SignBit, {1, half + 1}}}) {
        address.mode = mode;
        if (inEitherOrder(sent, steps))
            return up;
    }
    return {};
}

/// For an output whose bytes carry the change.
std::optional<Mode> changeModeOf(const Output& output)
{
    const bool wide = output.address.bits == Bits::Fourteen;
    const TxByte& high = output.carrierByte(0);
    const TxByte& low = output.carrierByte(countOf(output.carrier) - 1);
    const int count = valueCountOf(wide ? Bits::Fourteen : Bits::Seven);
    if (!rulesFor(Parameter{.message = output.address.message}.type()).relativeModes ||
        low.bits != BitField{0, 6} ||
        (wide && (high.bits != BitField{7, 13} || high.carries != low.carries || high.number != low.number)))
        return {};
    const bool fromMiddle = low.number % count == count / 2;
    if (low.carries == TxByte::Carries::SignedChange)
        return fromMiddle ? std::optional(Mode::SignBit) : std::nullopt;
    if (fromMiddle)
        return Mode::BinaryOffset;
    return low.number % count == 0 ? std::optional(Mode::TwosComplement) : std::nullopt;
}

/// Around 0 where the values wrap there, and otherwise as they are sent.
ValueMapping shownMappingOf(const std::vector<int>& sent, int centre)
{
    if (const auto zero = std::ranges::find(sent, 0); zero != sent.begin() && zero != sent.end()) {
        if (ValueMapping wrapping = mappingOf(static_cast<int>(sent.begin() - zero), sent); wrapping.sign)
            return wrapping;
    }
    ValueMapping fromZero = mappingOf(0, sent);
    if (!fromZero.list.isEmpty() || std::abs(fromZero.step) != 1)
        return fromZero;
    return mappingOf(std::ranges::min(sent) - centre, sent);
}

class ElementReader {
public:
    ElementReader(const Element& element, DescriptionBuilder& builder)
        : m_element(element), m_builder(builder)
    {
        // Owners set an explanation off with a second space.
        m_name = tidyName(element.comment.section("  ", 0, 0));
        m_notes = tidyName(element.comment.section("  ", 1));
        m_title = QStringList{"Encoder", "Fader", "Button"}[static_cast<int>(element.kind)] + ' ' +
                  QString::number(element.number);
    }

    std::vector<DescribedParameter> read()
    {
        if (m_element.fault) {
            leaveOut(m_element.fault->cause, m_element.fault->line);
            return {};
        }
        const bool isCustom = !m_element.custom.empty();
        const std::vector<TxLine>& lines = isCustom ? m_element.custom : m_element.standard;
        if (isCustom && !m_element.standard.empty())
            remark(Text::tr("Its .tx is taken. What its .easypar sends as well is left out."),
                   m_element.standard.front().line);
        if (lines.empty() && m_element.ends)
            leaveOut(Text::tr("It names no message."), m_element.line);
        if (std::ranges::any_of(lines, [](const TxLine& tx) {
                return tx.repeats || std::ranges::any_of(tx.bytes, [](const TxByte& byte) {
                           return byte.turn != TxByte::Turn::Any;
                       });
            }))
            readStepping(lines);
        else
            readPlain(lines);
        return std::move(m_parameters);
    }

private:
    [[nodiscard]] const QString& title() const { return m_name.isEmpty() ? m_title : m_name; }
    void remark(const QString& text, int line)
    {
        m_builder.remark(Text::tr("\"%1\": %2").arg(title(), text), line);
    }
    void leaveOut(const QString& reason, int line) { m_builder.leaveOut(title(), reason, line); }
    void leaveOutSteps(int line)
    {
        leaveOut(Text::tr("No relative mode sends its steps in this way."), line);
    }

    void readStepping(const std::vector<TxLine>& lines)
    {
        const std::vector<TxLine> upLines = sentOnTurning(lines, TxByte::Turn::Up);
        const std::vector<TxLine> downLines = sentOnTurning(lines, TxByte::Turn::Down);
        const auto up = outputsOf(upLines);
        const auto down = outputsOf(downLines);
        const bool paired = !m_element.isButton() && up.size() == 1 && down.size() == 1 && up[0] && down[0];
        if (const auto output = paired ? steppingOutput(*up[0], *down[0]) : std::nullopt)
            add(*output, {});
        else
            leaveOutSteps(lines.front().line);
    }

    void readPlain(const std::vector<TxLine>& lines)
    {
        const std::vector<Result<Output>> outputs = outputsOf(lines);
        if (outputs.size() > 1)
            remark(Text::tr("It sends %1 messages at once. A parameter sends one, so each gets its own.")
                       .arg(outputs.size()),
                   lines.front().line);
        for (const Result<Output>& output : outputs) {
            if (output)
                readOutput(*output);
            else
                leaveOut(output.error().cause, output.error().line);
        }
    }

    void readOutput(Output output)
    {
        const bool carriesChange = std::ranges::any_of(output.carrier, [](const auto& place) {
            return place.first->bytes[place.second].carries != TxByte::Carries::Value;
        });
        if (carriesChange) {
            const auto mode = m_element.isButton() ? std::nullopt : changeModeOf(output);
            if (!mode)
                return leaveOutSteps(output.line);
            output.address.mode = *mode;
            return add(output, {});
        }
        if (!output.varies() && !m_element.isButton())
            output.remarks << Text::tr("It sends the same at every turn, and becomes a button.");
        if (output.address.mode == Mode::IncDec)
            return add(output, Action::Momentary);
        if (output.varies() && !m_element.ends)
            output.remarks << Text::tr("It has no .minmax, and gets 0 to 127.");
        if (std::holds_alternative<Note>(output.address.message))
            return readNote(output);
        readPositions(output);
    }

    [[nodiscard]] std::pair<int, int> ends() const { return m_element.ends.value_or(std::pair(0, 127)); }
    [[nodiscard]] bool presses(Element::Press press) const
    {
        return m_element.isButton() && m_element.press == press;
    }

    void readNote(Output& output)
    {
        const bool ended = output.varies() && !presses(Element::Press::Down);
        const int velocity = output.sentAt(ends().second);
        if (velocity == 0 || (ended && (!m_element.isButton() || presses(Element::Press::Increment) ||
                                        output.sentAt(ends().first) != 0)))
            return leaveOut(Text::tr("A template's note has one velocity, and then ends."), output.line);
        std::get<Note>(output.address.message).velocity = velocity;
        if (ended)
            m_builder.remarkOnce(Text::tr("Notes end with a Note Off. The unit sends velocity 0 instead."),
                                 output.line);
        else
            output.remarks << Text::tr("Its note ends when you let go. On the unit it does not.");
        add(output, presses(Element::Press::Toggle) ? Action::Toggle : Action::Momentary);
    }

    /// The element's values, in the order in which they come.
    [[nodiscard]] std::vector<int> values() const
    {
        auto [first, last] = ends();
        if (presses(Element::Press::Down))
            return {last};
        if (presses(Element::Press::Toggle) || presses(Element::Press::UpDown))
            return {first, last};
        int step = first <= last ? 1 : -1;
        if (presses(Element::Press::Increment)) {
            if ((m_element.increment < 0) != (step < 0))
                std::swap(first, last);
            step = m_element.increment == 0 ? 1 : m_element.increment;
        }
        std::vector<int> all(std::abs((last - first) / step) + 1);
        std::ranges::generate(all, [step, value = first - step]() mutable { return value += step; });
        return all;
    }

    void readPositions(Output& output)
    {
        std::vector<int> sent = output.varies() ? values() : std::vector{0};
        qsizetype cost = 1;
        for (const auto& [tx, index] : output.carrier)
            cost += tx->bytes[index].kind == TxByte::Kind::Checksum
                        ? index * std::ranges::count(tx->bytes, TxByte::Kind::Checksum, &TxByte::kind)
                        : 0;
        if (!m_builder.countWork(std::ssize(sent) * cost / bytesPerWork, output.line))
            return;
        std::ranges::transform(sent, sent.begin(), [&](int value) { return output.sentAt(value); });
        sent.erase(std::unique(sent.begin(), sent.end()), sent.end());
        const Type type = Parameter{.message = output.address.message}.type();
        const int centre =
            type == Type::PitchBend ? valueCountOf(output.address.bits.value_or(Bits::Seven)) / 2 : 0;
        Positions positions{shownMappingOf(sent, centre)};
        if (!m_builder.countWork(positions.mapping.list.size(), output.line))
            return;
        if (positions.mapping.list.size() > longestWrappingList) {
            std::ranges::sort(sent);
            sent.erase(std::unique(sent.begin(), sent.end()), sent.end());
            positions.mapping = shownMappingOf(sent, centre);
            output.remarks << Text::tr(
                "Its range is wider than its message. Each value comes once, in rising order.");
        }
        const bool steps = presses(Element::Press::Increment);
        const bool isButton = sent.size() == 1 || (m_element.isButton() && sent.size() == 2);
        const bool momentary = presses(Element::Press::UpDown);
        if (m_element.start && sent.size() > 1 && !momentary) {
            const auto start = std::ranges::find(sent, output.sentAt(*m_element.start));
            if (start != sent.end())
                positions.start = static_cast<int>(start - sent.begin());
            else
                output.remarks << Text::tr("Its start value %1 is none of its values, and is left out.")
                                      .arg(*m_element.start);
        }
        if (isButton && !rulesFor(type).pushSwitch)
            output.remarks << buttonBecomesKnob();
        if (steps && !isButton)
            m_builder.remarkOnce(
                Text::tr("A button that steps through values becomes a knob with those values."),
                m_element.line);
        const int span = std::abs(ends().second - ends().first);
        if (presses(Element::Press::Down) && !m_element.custom.empty() && output.varies() &&
            m_name.isEmpty() && span > 1 && span < 127)
            output.remarks << Text::tr(
                                  "It sends only %1. If it stepped through its range, the unit's dump has "
                                  "lost that.")
                                  .arg(sent.front());
        output.address.positions = std::move(positions);
        add(output, isButton ? std::optional(momentary ? Action::Momentary : Action::Toggle) : std::nullopt);
    }

    void add(const Output& output, std::optional<Action> button)
    {
        for (const QString& text : output.remarks)
            remark(text, output.line);
        const QString given = m_name.isEmpty() && m_element.custom.empty() ? m_element.standardName : m_name;
        m_parameters.push_back({.name = given.isEmpty() ? nameOfOutput(output) : given,
                                .notes = m_name.isEmpty() ? m_title : m_notes,
                                .addresses = {output.address},
                                .button = button,
                                .channel = output.channel,
                                .line = m_element.line});
    }

    const Element& m_element;
    DescriptionBuilder& m_builder;
    QString m_name;
    QString m_notes;
    /// "Encoder 33"
    QString m_title;
    std::vector<DescribedParameter> m_parameters;
};

} // namespace

std::vector<DescribedParameter> parametersOf(const Element& element, DescriptionBuilder& builder)
{
    return ElementReader(element, builder).read();
}

} // namespace midihorst::bcl
