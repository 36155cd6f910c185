#include "import/readers/ctrlr/panel_names.h"

#include "import/readers/description_builder.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

constexpr std::size_t mostFramesSideBySide = 500;
constexpr int deepestSection = 4;

const PanelNode& componentOf(const PanelNode& modulator)
{
    return modulator.child(PanelNode::Kind::Component);
}

/// Empty for what Ctrlr calls a new part.
QString tellingName(const QString& text)
{
    static const QRegularExpression unchanged(R"(^(modulator(-\d+)*|group text|button|tab ?\d*|new tab)$)",
                                              QRegularExpression::CaseInsensitiveOption);
    const QString name = tidyName(text.left(1000));
    return name.contains(unchanged) ? QString() : name;
}

/// "lfo1_rateMod" is "Lfo1 rate Mod".
QString wordsOfIdentifier(const QString& identifier)
{
    static const QRegularExpression joint(R"(_+|(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll}{2}))");
    QString words = tellingName(identifier).replace(joint, " ").simplified();
    return words.replace(0, 1, words.left(1).toUpper());
}

QString titleOfGroup(const PanelNode& group)
{
    QString title = tellingName(componentOf(group).text(PanelKey::GroupText));
    if (!title.isEmpty())
        return title;
    static const QRegularExpression kind(R"(\b(group|grp|gp)(?=\d|\b))",
                                         QRegularExpression::CaseInsensitiveOption);
    const ControlNames names = namesOfModulator(group);
    return QString(names.printed.isEmpty() ? names.given : names.printed).remove(kind).simplified();
}

QString containerOf(const PanelNode& modulator)
{
    const PanelNode& component = componentOf(modulator);
    return component.text(PanelKey::Group) + '\n' + component.text(PanelKey::Tabs) + '\n' +
           (component.text(PanelKey::Tabs).isEmpty() ? QString() : component.text(PanelKey::TabNumber));
}

} // namespace

ControlNames namesOfModulator(const PanelNode& modulator)
{
    const PanelNode& component = componentOf(modulator);
    const QString identifier = modulator.text(PanelKey::Name);
    const QString label = component.text(PanelKey::VisibleName);
    ControlNames names{label == identifier ? QString() : tellingName(label), wordsOfIdentifier(identifier)};
    // A label that is hidden is often that of the control that this one was copied from.
    const bool hidden = component.integer(PanelKey::LabelVisible, 1) == 0;
    if (const QString text = tellingName(component.text(PanelKey::ToggleText));
        !text.isEmpty() && (hidden || names.printed.isEmpty()))
        names.printed = text;
    else if (hidden && !names.given.isEmpty())
        names.printed.clear();
    return names;
}

QRect boundsOfModulator(const PanelNode& modulator)
{
    const QStringList numbers = componentOf(modulator).text(PanelKey::Bounds).left(100).split(' ');
    const auto at = [&](int index) { return leadingInteger(numbers.value(index)); };
    return {at(0), at(1), at(2), at(3)};
}

PanelSections::PanelSections(const PanelNode& panel)
{
    for (const PanelNode& modulator : panel.children) {
        const PanelNode& component = componentOf(modulator);
        const QString name = modulator.text(PanelKey::Name);
        for (const PanelNode& tab : component.children)
            m_tabNames[{name, tab.integer(PanelKey::TabIndex)}] = tellingName(tab.text(PanelKey::TabName));
        if (component.text(PanelKey::UiType) != "uiGroup")
            continue;
        m_groups[name] = &modulator;
        ++m_titleCounts[titleOfGroup(modulator).toLower()];
        if (auto& frames = m_frames[containerOf(modulator)]; frames.size() < mostFramesSideBySide)
            frames.emplace_back(boundsOfModulator(modulator), &modulator);
    }
}

QString PanelSections::sectionOf(const PanelNode& modulator) const
{
    return tidyName(sectionOf(modulator, 0));
}

const PanelNode* PanelSections::groupAround(const PanelNode& modulator) const
{
    if (const QString owner = componentOf(modulator).text(PanelKey::Group);
        !owner.isEmpty() && m_groups.contains(owner))
        return m_groups[owner];
    const auto frames = m_frames.constFind(containerOf(modulator));
    if (frames == m_frames.cend())
        return nullptr;
    const auto areaOf = [](const QRect& bounds) { return qint64{bounds.width()} * bounds.height(); };
    const QRect bounds = boundsOfModulator(modulator);
    const PanelNode* smallest = nullptr;
    qint64 area = std::numeric_limits<qint64>::max();
    for (const auto& [frame, group] : *frames) {
        if (frame.contains(bounds.center()) && areaOf(frame) > areaOf(bounds) && areaOf(frame) < area) {
            smallest = group;
            area = areaOf(frame);
        }
    }
    return smallest;
}

QString PanelSections::tabOf(const PanelNode& modulator) const
{
    const PanelNode& component = componentOf(modulator);
    return m_tabNames.value({component.text(PanelKey::Tabs), component.integer(PanelKey::TabNumber)});
}

/// A title that several groups share needs what lies around it, or else the group's own name.
QString PanelSections::sectionOf(const PanelNode& modulator, int depth) const
{
    const PanelNode* group = depth < deepestSection ? groupAround(modulator) : nullptr;
    if (group == nullptr)
        return tabOf(modulator);
    QString title = titleOfGroup(*group);
    if (!title.isEmpty() && m_titleCounts.value(title.toLower()) == 1)
        return title;
    if (const QString around = sectionOf(*group, depth + 1); !around.isEmpty())
        return around + ' ' + title;
    const QString given = namesOfModulator(*group).given;
    return given.isEmpty() ? title : given;
}

} // namespace midihorst
