#include "targets/electra/control.h"

#include "model/presentation.h"
#include "model/rules.h"
#include "play/messages.h"
#include "targets/electra/encoding.h"

#include <bitset>
#include <numeric>

namespace midihorst::electra {
namespace {

using ControlType = UnitControl::Kind;

/// More would be no list that anyone turns through.
constexpr int mostItems = 1024;

tl::expected<UnitControl, LossKind> relativeControl(const Parameter& parameter, std::vector<LossKind>& losses)
{
    const int step = parameter.isSwitch() ? stepOfSwitch(parameter) : Scaling(parameter).step();
    const auto encoding = encodeStep(parameter, parameter.isSwitch() ? step : 1);
    if (!encoding || (parameter.turns() && (parameter.mode == Mode::IncDec || parameter.bits != Bits::Seven ||
                                            parameter.type() == Type::Rpn)))
        return tl::unexpected(LossKind::UnknownSteps);
    if (encoding->difference)
        losses.push_back(*encoding->difference);
    if (parameter.isSwitch())
        return UnitControl{.kind = ControlType::Trigger,
                           .message = encoding->message,
                           .sent = {0, encoding->values.front()}};

    using enum UnitControl::Steps;
    if (std::abs(step) != 1)
        losses.push_back(LossKind::SingleSteps);
    if (step < 0 && parameter.mode != Mode::SignBit)
        losses.push_back(LossKind::Reversed);
    return UnitControl{.kind = ControlType::Relative,
                       .message = encoding->message,
                       .shown = {0, 127},
                       .sent = {0, 127},
                       .steps = parameter.mode == Mode::TwosComplement ? TwosComplement
                                : parameter.mode == Mode::BinaryOffset ? BinaryOffset
                                : step > 0                             ? SignBitDown
                                                                       : SignBitUp,
                       .accelerated = parameter.accelerate};
}

/// Finds the fader, list or pad that gives an encoding's values.
class ControlChooser {
public:
    ControlChooser(const Parameter& parameter, std::vector<LossKind>& losses)
        : m_parameter(parameter), m_scaling(parameter), m_range(rangeOf(parameter)),
          m_kind(controlKindOf(parameter)), m_losses(losses)
    {
        if (m_kind == ControlKind::List) {
            for (const ListEntry& entry : listEntriesOf(parameter))
                m_positions.push_back(entry.position);
        }
        // A list of one label would hide all values but the first.
        m_isListed = m_positions.size() > 1 && countOf(m_positions) <= mostItems;
        if (!m_isListed)
            m_positions = positionsToCheck(m_scaling);
    }

    tl::expected<UnitControl, LossKind> choose()
    {
        const bool isWhole = m_isListed || countOf(m_positions) > m_scaling.lastPosition();
        auto encoding = encode(m_parameter, m_positions, isWhole);
        if (!encoding)
            return tl::unexpected(encoding.error());
        m_values = std::move(encoding->values);
        m_control.message = std::move(encoding->message);
        m_control.precomputed = encoding->precomputed;
        const auto start = std::ranges::upper_bound(m_positions, m_scaling.startPosition());
        m_control.sentAtStart = m_values[start - m_positions.begin() - 1];

        if (!makePad() && (m_isListed || m_parameter.isSwitch() || !makeFader())) {
            if (isWhole)
                makeList();
            else if (!makeRoughFader())
                return tl::unexpected(LossKind::Unsendable);
        }
        if (encoding->difference)
            m_losses.push_back(*encoding->difference);
        return std::move(m_control);
    }

private:
    bool makePad()
    {
        const Range sent{m_values.front(), m_values.back()};
        const bool isMomentary = m_parameter.isSwitch() && m_parameter.action == Action::Momentary;
        const bool isSame = std::ranges::count(m_values, sent.min) == countOf(m_values);
        const bool hasNoValue = m_parameter.type() == Type::SysEx && convertOf(m_parameter) == Convert::None;
        // Firmware 3 starts a pad as on if the value that its default names is 1, and else as off.
        const bool startsRight = (m_control.sentAtStart == 1 ? sent.max : sent.min) == m_control.sentAtStart;
        if (isSame || (hasNoValue && m_parameter.isSwitch() && !isMomentary)) {
            m_control.kind = ControlType::Trigger;
            if (isMomentary)
                m_losses.push_back(LossKind::OnlyOnPress);
        } else if (isMomentary || m_parameter.type() == Type::Note) {
            m_control.kind = isMomentary ? ControlType::Momentary : ControlType::Toggle;
            if (!startsRight)
                m_losses.push_back(LossKind::OtherStart);
        } else if (m_kind == ControlKind::Switch && m_values.size() == 2 && startsRight && saysOffAndOn() &&
                   rulesFor(m_parameter.type()).pushSwitch) {
            m_control.kind = ControlType::Toggle;
        } else {
            return false;
        }
        m_control.sent = sent;
        return true;
    }

    /// A pad shows no labels.
    [[nodiscard]] bool saysOffAndOn() const
    {
        return textAt(0).compare(u"off", Qt::CaseInsensitive) == 0 &&
               textAt(1).compare(u"on", Qt::CaseInsensitive) == 0;
    }

    [[nodiscard]] QString labelOf(int position) const
    {
        const int index = m_parameter.isSwitch() ? position : m_scaling.shownAt(position) - m_range.min;
        return m_parameter.labels.value(index).simplified();
    }

    /// In no language of the user's, so that a preset is the same whoever makes it.
    [[nodiscard]] QString textAt(int position) const
    {
        if (QString label = labelOf(position); !label.isEmpty())
            return label;
        if (m_parameter.isSwitch() || (m_kind == ControlKind::Switch && m_values.size() == 2))
            return position == 0 ? "Off" : "On";
        return QString::number(m_scaling.shownAt(position));
    }

    void makeList()
    {
        m_control.kind = ControlType::List;
        m_control.sign = Sign::None;
        // The unit finds the entry by its value.
        std::bitset<highestValue + 1> taken;
        m_control.items.reserve(m_values.size());
        for (std::size_t index = 0; index < m_values.size(); ++index) {
            if (!taken[m_values[index]])
                m_control.items.push_back({m_values[index], textAt(m_positions[index])});
            taken[m_values[index]] = true;
        }
        const auto [lowest, highest] = std::ranges::minmax(m_values);
        m_control.sent = {lowest, highest};
        m_control.shown = {0, countOf(m_control.items) - 1};
        if (m_control.shown.max < m_scaling.lastPosition())
            m_losses.push_back(LossKind::EachChoiceOnce);
    }

    [[nodiscard]] int faderValue(int shown) const
    {
        const UnitControl& fader = m_control;
        if (fader.sign == Sign::None)
            return fader.sent.min + (shown - fader.shown.min) * ((fader.sent.max - fader.sent.min) /
                                                                 (fader.shown.max - fader.shown.min));
        if (shown >= 0)
            return shown;
        return fader.sign == Sign::TwosComplement ? (1 << fader.signBits) + shown
                                                  : (1 << (fader.signBits - 1)) - shown;
    }

    /// Whether a fader that shows first + position * step gives every value.
    bool tryFader(int first, int step, Sign sign, int signBits)
    {
        const auto [lowest, highest] = std::minmax({first, first + m_scaling.lastPosition() * step});
        const auto [least, most] = std::minmax({m_values.front(), m_values.back()});
        if (lowest < -highestValue || highest > highestValue || signBits > 14 ||
            (sign == Sign::None && (most - least) % (highest - lowest) != 0))
            return false;
        m_control.shown = {lowest, highest};
        m_control.sent = sign == Sign::None ? Range{least, most} : Range{0, (1 << signBits) - 1};
        m_control.sign = sign;
        m_control.signBits = signBits;
        m_control.shownAtStart = first + m_scaling.startPosition() * step;
        for (std::size_t index = 0; index < m_values.size(); ++index) {
            if (faderValue(first + m_positions[index] * step) != m_values[index])
                return false;
        }
        return true;
    }

    bool trySignedFader(int first, int step)
    {
        const int bits = m_scaling.twosComplementBits();
        return tryFader(first, step, Sign::TwosComplement, bits > 0 ? bits : wordBitsOf(m_parameter)) ||
               tryFader(first, step, Sign::Magnitude, signBitsOf(m_parameter));
    }

    bool makeFader()
    {
        const int last = m_scaling.lastPosition();
        if (last == m_range.max - m_range.min &&
            (tryFader(m_range.min, 1, Sign::None, 0) || trySignedFader(m_range.min, 1))) {
            giveLabels();
            return true;
        }
        // It counts detents, and labels give the template's numbers.
        if (!tryFader(0, 1, Sign::None, 0))
            return false;
        if (last >= mostItems) {
            m_losses.push_back(LossKind::OtherNumbers);
            return true;
        }
        for (const int position : m_positions)
            m_control.items.push_back({position, textAt(position)});
        return true;
    }

    void giveLabels()
    {
        const int count = std::min(countOf(m_parameter.labels), m_scaling.lastPosition() + 1);
        for (int position = 0; position < count; ++position) {
            const int shown = m_range.min + position;
            if (QString label = labelOf(position); !label.isEmpty() && label != QString::number(shown))
                m_control.items.push_back({shown, std::move(label)});
        }
        if (countOf(m_control.items) > mostItems) {
            m_control.items.clear();
            m_losses.push_back(LossKind::NoLabels);
        }
    }

    /// For a range that is too wide for a list.
    bool makeRoughFader()
    {
        const int step = m_scaling.step();
        if (!tryFader(-m_range.min, -1, Sign::None, 0) &&
            !tryFader(m_scaling.lastPosition(), -1, Sign::None, 0)) {
            if (!trySignedFader(m_range.min * step, step))
                return false;
            if (std::abs(step) > 1)
                m_losses.push_back(LossKind::ValuesBetween);
        }
        if (step < 0)
            m_losses.push_back(LossKind::Reversed);
        m_losses.push_back(LossKind::OtherNumbers);
        return true;
    }

    const Parameter& m_parameter;
    const Scaling m_scaling;
    const Range m_range;
    const ControlKind m_kind;
    std::vector<LossKind>& m_losses;
    bool m_isListed = false;
    /// Rising from 0, with a value each.
    std::vector<int> m_positions;
    std::vector<int> m_values;
    UnitControl m_control;
};

} // namespace

std::vector<int> positionsToCheck(const Scaling& scaling)
{
    const int last = scaling.lastPosition();
    std::vector<int> positions(last < mostItems ? last + 1 : 2);
    std::iota(positions.begin(), positions.end(), 0);
    if (last < mostItems)
        return positions;
    positions.insert(positions.end(), {scaling.positionOf(-1), scaling.positionOf(0), scaling.positionOf(1),
                                       scaling.startPosition(), last / 2, last - 1, last});
    std::ranges::sort(positions);
    positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
    return positions;
}

tl::expected<UnitControl, LossKind> controlFor(const Parameter& parameter, std::vector<LossKind>& losses)
{
    if (parameter.type() == Type::EditBuffer)
        return tl::unexpected(LossKind::WholeBuffer);
    return parameter.isRelative() ? relativeControl(parameter, losses)
                                  : ControlChooser(parameter, losses).choose();
}

} // namespace midihorst::electra
