#include "import/readers/ctrlr/panel_node.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace midihorst {
namespace {

constexpr int largestPanelNumber = 1 << 24;

} // namespace

std::optional<PanelKey> panelKeyOf(std::string_view name)
{
    using enum PanelKey;
    static const std::unordered_map<std::string_view, PanelKey> keys{
        {"name", Name},
        {"panelVendor", Vendor},
        {"panelDevice", Device},
        {"panelMidiOutputChannelDevice", OutputChannel},
        {"panelGlobalVariables", Globals},
        {"modulatorMin", Min},
        {"modulatorMax", Max},
        {"modulatorValue", Value},
        {"modulatorValueExpression", Expression},
        {"modulatorGlobalVariable", LinkedGlobal},
        {"modulatorMute", Mute},
        {"vstIndex", VstIndex},
        {"luaModulatorGetValueForMIDI", LuaValue},
        {"luaModulatorValueChange", LuaChange},
        {"midiMessageType", MessageType},
        {"midiMessageChannelOverride", OwnChannel},
        {"midiMessageChannel", Channel},
        {"midiMessageCtrlrNumber", Number},
        {"midiMessageSysExFormula", Formula},
        {"midiMessageMultiList", MultiList},
        {"uiType", UiType},
        {"componentVisibleName", VisibleName},
        {"componentLabelVisible", LabelVisible},
        {"componentRectangle", Bounds},
        {"componentGroupName", Group},
        {"componentTabName", Tabs},
        {"componentTabId", TabNumber},
        {"uiGroupText", GroupText},
        {"uiTabsTabIndex", TabIndex},
        {"uiTabsTabName", TabName},
        {"uiSliderMin", SliderMin},
        {"uiSliderMax", SliderMax},
        {"uiSliderInterval", SliderInterval},
        {"uiButtonTrueValue", TrueValue},
        {"uiButtonFalseValue", FalseValue},
        {"uiToggleButtonText", ToggleText},
        {"uiComboContent", ComboContent},
        {"uiFixedSliderContent", SliderContent},
        {"uiButtonContent", ButtonContent},
        {"uiImageButtonContent", ImageButtonContent},
        {"uiListBoxContent", ListContent},
    };
    const auto found = keys.find(name);
    return found == keys.end() ? std::nullopt : std::optional(found->second);
}

PanelNode::Kind panelKindOf(std::string_view type)
{
    using enum PanelNode::Kind;
    for (const auto& [name, kind] : {std::pair<std::string_view, PanelNode::Kind>("panel", Panel),
                                     {"modulator", Modulator},
                                     {"midi", Midi},
                                     {"component", Component},
                                     {"uiTabsTab", Tab}}) {
        if (type == name)
            return kind;
    }
    return Other;
}

QString PanelNode::text(PanelKey key) const
{
    const auto found = std::ranges::find(properties, key, &std::pair<PanelKey, QString>::first);
    return found == properties.end() ? QString() : found->second;
}

std::optional<double> PanelNode::number(PanelKey key) const
{
    const QString value = text(key);
    if (value.isEmpty())
        return std::nullopt;
    bool isNumber = false;
    const double read = value.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(read))
        return value == u"true" ? 1 : leadingInteger(value);
    return std::clamp<double>(read, -largestPanelNumber, largestPanelNumber);
}

int PanelNode::integer(PanelKey key, int fallback) const
{
    return static_cast<int>(number(key).value_or(fallback));
}

const PanelNode& PanelNode::child(Kind wanted) const
{
    static const PanelNode none;
    const auto found = std::ranges::find(children, wanted, &PanelNode::kind);
    return found == children.end() ? none : *found;
}

int leadingInteger(QStringView text)
{
    text = text.trimmed();
    const bool negative = text.startsWith(u'-');
    int number = 0;
    for (const QChar digit : text.mid(negative || text.startsWith(u'+') ? 1 : 0)) {
        if (digit < u'0' || digit > u'9')
            break;
        number = std::min(number * 10 + digit.digitValue(), largestPanelNumber);
    }
    return negative ? -number : number;
}

std::vector<QStringView> splitOutsideQuotes(QStringView text, QChar separator)
{
    // Far more than any list or message has, and few enough to hold.
    constexpr std::size_t mostParts = 100'000;
    std::vector<QStringView> parts;
    QChar quote;
    qsizetype start = 0;
    for (qsizetype at = 0; at < text.size() && parts.size() < mostParts; ++at) {
        const QChar character = text[at];
        if (quote.isNull() && character == separator) {
            parts.push_back(text.mid(start, at - start));
            start = at + 1;
        } else if (character == quote) {
            quote = {};
        } else if (quote.isNull() && (character == u'"' || character == u'\'')) {
            quote = character;
        }
    }
    if (!text.isEmpty())
        parts.push_back(text.mid(start));
    return parts;
}

} // namespace midihorst
