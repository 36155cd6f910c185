#pragma once

#include <QString>

#include <optional>
#include <string_view>
#include <vector>

namespace midihorst {

/// The properties that are read. A panel has hundreds of others, for its looks.
// clang-format off
enum class PanelKey {
    Name, Vendor, Device, OutputChannel, Globals,
    Min, Max, Value, Expression, LinkedGlobal, Mute, VstIndex, LuaValue, LuaChange,
    MessageType, OwnChannel, Channel, Number, Formula, MultiList,
    UiType, VisibleName, LabelVisible, Bounds, Group, Tabs, TabNumber, GroupText, TabIndex, TabName,
    SliderMin, SliderMax, SliderInterval, TrueValue, FalseValue, ToggleText,
    ComboContent, SliderContent, ButtonContent, ImageButtonContent, ListContent,
};
// clang-format on

std::optional<PanelKey> panelKeyOf(std::string_view name);

/// A part of a Ctrlr panel, whichever way the file stores it.
struct PanelNode {
    enum class Kind { Other, Panel, Modulator, Midi, Component, Tab };

    Kind kind = Kind::Other;
    /// 0 in a binary file.
    int line = 0;
    std::vector<std::pair<PanelKey, QString>> properties;
    std::vector<PanelNode> children;

    [[nodiscard]] QString text(PanelKey key) const;
    /// Empty if it is missing. Otherwise small enough to compute with.
    [[nodiscard]] std::optional<double> number(PanelKey key) const;
    [[nodiscard]] int integer(PanelKey key, int fallback = 0) const;
    /// An empty node if there is none.
    [[nodiscard]] const PanelNode& child(Kind wanted) const;
};

PanelNode::Kind panelKindOf(std::string_view type);

/// The number that a text begins with, or 0: how Ctrlr reads every integer.
int leadingInteger(QStringView text);

/// Splits as Ctrlr does: not within quotes or between apostrophes.
std::vector<QStringView> splitOutsideQuotes(QStringView text, QChar separator);

} // namespace midihorst
