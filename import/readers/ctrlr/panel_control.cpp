#include "import/readers/ctrlr/panel_control.h"

#include "base/text.h"
#include "model/rules.h"

#include <QRegularExpression>

#include <algorithm>

namespace midihorst {
namespace {

/// A slot, and its byte at each position.
struct SlotColumn {
    ValueSlot slot;
    std::vector<int> bytes;

    [[nodiscard]] bool varies() const
    {
        return std::ranges::adjacent_find(bytes, std::not_equal_to()) != bytes.end();
    }
};

Convert convertForPair(ValueSlot::Part first, ValueSlot::Part second)
{
    using enum ValueSlot::Part;
    if (first == Nibble1 && second == Nibble0)
        return Convert::TwoNibblesHighFirst;
    if (first == Nibble0 && second == Nibble1)
        return Convert::TwoNibblesLowFirst;
    return second == High7 ? Convert::TwoBytesLowFirst : Convert::TwoBytesHighFirst;
}

/// Beyond a gap, a slider's bytes only wrap around and repeat.
void keepStretchNearestZero(std::vector<bool>& keeps, const std::vector<int>& values)
{
    int nearest = -1;
    for (int index = 0; index < countOf(values); ++index) {
        if (keeps[index] && (nearest < 0 || std::abs(values[index]) < std::abs(values[nearest])))
            nearest = index;
    }
    if (nearest < 0)
        return;
    std::fill(std::find(keeps.begin() + nearest, keeps.end(), false), keeps.end(), false);
    std::fill(std::find(keeps.rend() - nearest, keeps.rend(), false), keeps.rend(), false);
}

class ControlEvaluation {
public:
    ControlEvaluation(const PanelNode& modulator, const PanelMessage& message, const PanelState& state)
        : m_modulator(modulator), m_state(state), m_control{.message = message.message,
                                                            .positions = positionsOfModulator(modulator),
                                                            .remarks = message.remarks}
    {
        for (const ValueSlot& slot : message.valueSlots)
            m_columns.push_back({slot, {}});
    }

    Result<PanelControl> evaluate(DescriptionBuilder& builder)
    {
        constexpr qsizetype stepsPerEntry = 200;
        if (count() == 0)
            return PanelControl{.needsLua = true};
        if (const auto parsed = parseExpression(); !parsed)
            return fail(parsed.error());
        const qsizetype steps = 1 + countOf(m_columns) + (m_expression ? m_expression->size() : 0);
        if (!builder.countWork(count() * steps / stepsPerEntry + m_control.positions.names.size(),
                               m_modulator.line))
            return PanelControl{};
        fillColumns();
        foldInGlobals();
        if (!keepSendablePositions())
            return fail(Text::tr("None of its values fits into its message."));
        if (auto* sysEx = std::get_if<SysEx>(&m_control.message); sysEx && !placeValue(*sysEx))
            return fail(Text::tr("Its SysEx message packs the value in a way that a template cannot."));
        joinColumns();
        dropRepeatedEnds();
        return std::move(m_control);
    }

private:
    [[nodiscard]] int count() const { return countOf(m_control.positions.values); }

    std::optional<double> constantNamed(const QString& name)
    {
        const PanelPositions& positions = m_control.positions;
        if (const QString scope = "panel.";
            name.startsWith(scope) && m_state.values.contains(name.mid(scope.size()))) {
            m_control.readsOthers = true;
            return m_state.values[name.mid(scope.size())];
        }
        if (name == "modulatorMin" || name == "modulatorMax")
            return name.endsWith("Min") ? positions.values.front() : positions.values.back();
        if (name == "modulatorMappedMin" || name == "modulatorMappedMax") {
            if (positions.mapped.empty())
                return 0;
            return name.endsWith("Min") ? std::ranges::min(positions.mapped)
                                        : std::ranges::max(positions.mapped);
        }
        if (name == "midiNumber" && !std::holds_alternative<SysEx>(m_control.message))
            return m_modulator.child(PanelNode::Kind::Midi).integer(PanelKey::Number);
        return name == "vstIndex" ? m_modulator.number(PanelKey::VstIndex) : std::nullopt;
    }

    Result<void> parseExpression()
    {
        QString text = m_modulator.text(PanelKey::Expression);
        // Just this text is no expression: any other sees a list's place as modulatorValue, and not its
        // value.
        if (text.isEmpty() || text == "modulatorValue")
            return {};
        // The control's own name is its value too.
        if (const QString own = m_modulator.text(PanelKey::Name); text.contains("panel." + own))
            text.replace(QRegularExpression("\\bpanel\\." + QRegularExpression::escape(own) + "\\b"),
                         "modulatorValue");
        auto parsed =
            PanelExpression::parse(text, [this](const QString& name) { return constantNamed(name); });
        if (parsed) {
            m_control.readsOthers = m_control.readsOthers || parsed->readsGlobals();
            m_expression = std::move(*parsed);
        } else if (parsed.error().unknownName.isEmpty()) {
            m_control.readsOthers = false;
            m_control.remarks << Text::tr("Its expression is faulty, and is ignored as in Ctrlr.");
        } else {
            return fail(Text::tr("Its expression uses \"%1\", whose value is not known.")
                            .arg(tidyName(parsed.error().unknownName)));
        }
        return {};
    }

    void fillColumns()
    {
        const PanelPositions& positions = m_control.positions;
        const auto linked = static_cast<std::size_t>(m_modulator.integer(PanelKey::LinkedGlobal, -1));
        for (SlotColumn& column : m_columns)
            column.bytes.reserve(positions.values.size());
        PanelGlobals globals = m_state.globals;
        for (int index = 0; index < count(); ++index) {
            const int value = positions.values[index];
            const int mapped = positions.mapped.empty() ? 0 : positions.mapped[index];
            if (m_control.readsOthers)
                globals = m_state.globals;
            if (linked < globals.size())
                globals.at(linked) = value;
            const int result = m_expression               ? m_expression->evaluate(value, mapped, globals)
                               : positions.mapped.empty() ? value
                                                          : mapped;
            for (SlotColumn& column : m_columns)
                column.bytes.push_back(result == noResult ? 0xFFFF : column.slot.byteFor(result, globals));
        }
    }

    /// Writes the columns that `mayFold` and never change into a SysEx message.
    void foldIn(const std::function<bool(const SlotColumn&)>& mayFold)
    {
        auto* sysEx = std::get_if<SysEx>(&m_control.message);
        std::erase_if(m_columns, [&](const SlotColumn& column) {
            if (!sysEx || !mayFold(column) || column.varies() ||
                !Range{0, 127}.contains(column.bytes.front()))
                return false;
            sysEx->bytes.set(column.slot.index, static_cast<Byte>(column.bytes.front()));
            return true;
        });
    }

    void foldInGlobals()
    {
        const auto isGlobal = [](const SlotColumn& column) {
            return column.slot.part == ValueSlot::Part::Global;
        };
        for (const SlotColumn& column : m_columns) {
            if (isGlobal(column) && !column.varies())
                m_control.globalsTaken[column.slot.number] = column.bytes.front();
        }
        foldIn(isGlobal);
    }

    /// Keeps the positions for which `keeps` holds. Numbers that then skip become names.
    void keepPositions(const std::vector<bool>& keeps)
    {
        PanelPositions& positions = m_control.positions;
        const auto first = std::ranges::find(keeps, true);
        const bool skips = std::find(std::find(first, keeps.end(), false), keeps.end(), true) != keeps.end();
        for (int index = countOf(positions.names); skips && index < count(); ++index)
            positions.names << QString::number(positions.firstShown + index);
        positions.firstShown += static_cast<int>(first - keeps.begin());
        const auto before =
            static_cast<int>(std::count(keeps.begin(), keeps.begin() + positions.saved, true));
        const auto thin = [&](auto& entries) {
            std::remove_reference_t<decltype(entries)> kept;
            for (int index = 0; index < countOf(entries); ++index) {
                if (keeps[index])
                    kept.push_back(entries[index]);
            }
            entries = std::move(kept);
        };
        thin(positions.values);
        thin(positions.mapped);
        thin(positions.names);
        thin(m_control.sent);
        for (SlotColumn& column : m_columns)
            thin(column.bytes);
        positions.saved = std::min(before, count() - 1);
    }

    /// Ctrlr would send a byte above 7F, which ends a SysEx message. False if no position is left.
    bool keepSendablePositions()
    {
        std::vector<bool> keeps(m_control.positions.values.size(), true);
        bool cut = m_control.positions.wasCut;
        for (const SlotColumn& column : m_columns) {
            const Range room{0, column.slot.ceiling.value_or(127)};
            for (int index = 0; index < count(); ++index) {
                if (!room.contains(column.bytes[index])) {
                    keeps[index] = false;
                    cut = true;
                }
            }
        }
        if (cut) {
            m_control.remarks << Text::tr("Its range was cut to what MIDI carries.");
            if (m_control.positions.mapped.empty())
                keepStretchNearestZero(keeps, m_control.positions.values);
            keepPositions(keeps);
        }
        return count() > 0;
    }

    /// Makes the bytes from `first` on the value, if they hold all columns and suit the format.
    bool spanColumns(SysEx& sysEx, int first, Convert convert)
    {
        const int width = widthOf(convert);
        const int highest = (1 << (bitsOf(convert) / width)) - 1;
        if (first < 1 || first + width >= sysEx.bytes.size() || m_columns.back().slot.index >= first + width)
            return false;
        std::vector<SlotColumn> span;
        for (int index = first; index < first + width; ++index) {
            const auto found = std::ranges::find(m_columns, index,
                                                 [](const SlotColumn& column) { return column.slot.index; });
            span.push_back(found != m_columns.end()
                               ? *found
                               : SlotColumn{{}, std::vector<int>(count(), sysEx.bytes.fixedBytes()[index])});
            if (std::ranges::max(span.back().bytes) > highest || index + 1 == sysEx.checksumAt ||
                sysEx.bytes.placeholderAt(index) != Placeholder::None)
                return false;
        }
        if (convert == Convert::TwoBytesLowFirst || convert == Convert::TwoNibblesLowFirst)
            std::ranges::reverse(span);
        m_columns = std::move(span);
        sysEx.convert = convert;
        sysEx.valueAt = first + 1;
        return true;
    }

    bool chooseConvert(SysEx& sysEx)
    {
        if (m_columns.empty())
            return true;
        const ValueSlot first = m_columns.front().slot;
        const ValueSlot last = m_columns.back().slot;
        return spanColumns(sysEx, first.index, Convert::OneByte) ||
               spanColumns(sysEx, first.index, convertForPair(first.part, last.part)) ||
               (last.index - 3 <= first.index &&
                spanColumns(sysEx, last.index - 3, Convert::FourNibblesHighFirst)) ||
               spanColumns(sysEx, first.index, Convert::FourNibblesHighFirst);
    }

    bool placeValue(SysEx& sysEx)
    {
        if (chooseConvert(sysEx))
            return true;
        foldIn([](const SlotColumn&) { return true; });
        return chooseConvert(sysEx);
    }

    /// The columns are in order now, the highest first.
    void joinColumns()
    {
        const Convert convert = convertOf(Parameter{.message = m_control.message});
        const int bitsEach = convert == Convert::None ? 7 : bitsOf(convert) / widthOf(convert);
        m_control.sent.assign(m_control.positions.values.size(), 0);
        for (const SlotColumn& column : m_columns) {
            for (int index = 0; index < count(); ++index)
                m_control.sent[index] = m_control.sent[index] << bitsEach | column.bytes[index];
        }
        const bool isWide =
            std::holds_alternative<SysEx>(m_control.message)
                ? std::ranges::max(m_control.sent) > 127
                : m_columns.size() > 1 || std::holds_alternative<PitchBend>(m_control.message);
        m_control.bits = isWide ? Bits::Fourteen : Bits::Seven;
        m_columns.clear();
    }

    /// A slider of 0 to 255 on a Control Change sends 127 all through its upper half.
    void dropRepeatedEnds()
    {
        const std::vector<int>& sent = m_control.sent;
        int first = 0;
        int last = count() - 1;
        while (first < last && sent[first + 1] == sent[first])
            ++first;
        while (last > first && sent[last - 1] == sent[last])
            --last;
        const auto between = std::span(sent).subspan(first, last - first + 1);
        const bool keepsNumbers = m_control.positions.names.isEmpty() && mappingOf(0, between).list.isEmpty();
        if (countOf(between) == count() || (first < last && !keepsNumbers))
            return;
        if (first < last)
            m_control.remarks << Text::tr("Its range was cut to what MIDI carries.");
        else if (!m_control.positions.isButton)
            m_control.remarks << Text::tr("It sends the same at every value, and is a switch here.");
        std::vector<bool> keeps(sent.size());
        std::fill(keeps.begin() + first, keeps.begin() + last + 1, true);
        keepPositions(keeps);
    }

    const PanelNode& m_modulator;
    const PanelState& m_state;
    PanelControl m_control;
    std::optional<PanelExpression> m_expression;
    std::vector<SlotColumn> m_columns;
};

} // namespace

Result<PanelControl> evaluateControl(const PanelNode& modulator, const PanelMessage& message,
                                     const PanelState& state, DescriptionBuilder& builder)
{
    return ControlEvaluation(modulator, message, state).evaluate(builder);
}

} // namespace midihorst
