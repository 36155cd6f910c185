#include "import/readers/ctrlr/panel_positions.h"

#include "base/text.h"
#include "import/readers/description_builder.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace midihorst {
namespace {

constexpr int mostSliderSteps = 1 << maxWordBits;

std::optional<PanelKey> contentKeyOf(const QString& type)
{
    static const QHash<QString, PanelKey> keys{{"uiCombo", PanelKey::ComboContent},
                                               {"uiFixedSlider", PanelKey::SliderContent},
                                               {"uiFixedImageSlider", PanelKey::SliderContent},
                                               {"uiButton", PanelKey::ButtonContent},
                                               {"uiImageButton", PanelKey::ImageButtonContent},
                                               {"uiListBox", PanelKey::ListContent}};
    return keys.contains(type) ? std::optional(keys[type]) : std::nullopt;
}

/// A line is "Saw" or "Saw=12". Without a number it sends that of its line, and headings count as lines.
void readListContent(PanelPositions& positions, const QString& content)
{
    int line = 0;
    for (const QStringView entry : splitOutsideQuotes(QStringView(content).trimmed(), u'\n')) {
        if (!entry.startsWith(u"__")) {
            const auto sides = splitOutsideQuotes(entry, u'=');
            positions.mapped.push_back(sides.size() == 2   ? leadingInteger(sides[1])
                                       : sides.size() == 1 ? line
                                                           : 0);
            positions.names << (sides.empty() ? QString() : tidyName(sides[0].toString()));
        }
        ++line;
    }
}

/// A list of -2, -1, 0 ... is a knob.
void dropCountingNames(PanelPositions& positions)
{
    const auto first = parseInteger(positions.names.value(0));
    if (!first || std::abs(qint64{*first}) > mostSliderSteps / 4 || positions.isButton)
        return;
    int next = *first;
    if (std::ranges::all_of(positions.names,
                            [&](const QString& name) { return parseInteger(name) == next++; })) {
        positions.firstShown = *first;
        positions.names.clear();
    }
}

void readSliderSteps(PanelPositions& positions, const PanelNode& modulator, const PanelNode& component)
{
    const double min = component.number(PanelKey::SliderMin).value_or(modulator.integer(PanelKey::Min));
    const double max =
        std::max(min, component.number(PanelKey::SliderMax).value_or(modulator.integer(PanelKey::Max, 127)));
    // Ctrlr drops a value's fraction before anything else sees it.
    const double interval = std::max(component.number(PanelKey::SliderInterval).value_or(1), 1.0);
    const double first = interval > 1 ? min : std::trunc(min);
    const double last = interval > 1 ? max : std::trunc(max);
    const auto steps = static_cast<int>(std::lround((last - first) / interval));
    positions.wasCut = steps >= mostSliderSteps;
    positions.values.resize(static_cast<std::size_t>(std::min(steps + 1, mostSliderSteps)));
    for (int index = 0; int& value : positions.values)
        value = static_cast<int>(std::min(first + index++ * interval, last));
    const bool showsEach =
        interval == 1 && std::max(-first, first + countOf(positions.values)) <= mostSliderSteps;
    positions.firstShown = showsEach ? positions.values.front() : 0;
    for (int index = 0; !showsEach && index < countOf(positions.values); ++index)
        positions.names << QString::number(positions.values[index]);
}

} // namespace

bool isPanelControl(const PanelNode& modulator)
{
    const QString type = modulator.child(PanelNode::Kind::Component).text(PanelKey::UiType);
    return contentKeyOf(type) || type.endsWith("Slider") || type.endsWith("Button");
}

PanelPositions positionsOfModulator(const PanelNode& modulator)
{
    const PanelNode& component = modulator.child(PanelNode::Kind::Component);
    const QString type = component.text(PanelKey::UiType);
    PanelPositions positions{.isButton = type.endsWith("Button")};
    if (const auto key = contentKeyOf(type)) {
        readListContent(positions, component.text(*key));
        if (positions.isButton && positions.mapped.empty())
            positions.mapped = {0};
        dropCountingNames(positions);
    } else if (type == "uiToggleButton") {
        positions.mapped = {component.integer(PanelKey::FalseValue),
                            component.integer(PanelKey::TrueValue, 1)};
    } else {
        readSliderSteps(positions, modulator, component);
    }
    if (!positions.mapped.empty()) {
        positions.values.resize(positions.mapped.size());
        std::iota(positions.values.begin(), positions.values.end(), 0);
    }
    const auto above = std::ranges::upper_bound(positions.values, modulator.integer(PanelKey::Value));
    positions.saved = std::max(static_cast<int>(above - positions.values.begin()) - 1, 0);
    return positions;
}

} // namespace midihorst
