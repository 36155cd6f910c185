#include "base/encoding.h"
#include "base/files.h"
#include "base/text.h"
#include "base/xml_guard.h"
#include "import/readers/electra/electra_frame.h"
#include "import/readers/electra/electra_sysex.h"
#include "import/readers/electra/electra_value.h"
#include "import/readers/readers.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRect>
#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace midihorst {
namespace {

// A preset places things in pixels, a project in the slots of a grid. Both become pixels here.
constexpr int slotsAcross = 6;
constexpr int slotWidth = 170;
constexpr int slotHeight = 90;
constexpr int headingHeight = 20;
/// A heading without a frame stands over one control set, which is two rows.
constexpr int headingReach = 2 * slotHeight;

/// The line of each element of the arrays in the root object, which Qt does not keep.
using ElementLines = QHash<QByteArray, std::vector<int>>;

Result<ElementLines> scanJson(const QByteArray& text, const QString& file)
{
    ElementLines lines;
    QByteArray key;
    int depth = 0;
    int line = 1;
    bool expectsElement = false;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const char character = text[at];
        line += character == '\n' ? 1 : 0;
        if (character == '\n' || character == ' ' || character == '\t')
            continue;
        if (expectsElement && (key == "controls" || key == "tiles"))
            lines[key].push_back(line);
        if (character == '"') {
            const qsizetype start = ++at;
            while (at < text.size() && text[at] != '"')
                at += text[at] == '\\' ? 2 : 1;
            if (depth == 1)
                key = text.mid(start, at - start);
        }
        depth += character == '[' || character == '{' ? 1 : character == ']' || character == '}' ? -1 : 0;
        if (depth > maxNesting)
            return nestedTooDeeply(file, line);
        expectsElement = depth == 2 && (character == '[' || character == ',');
    }
    return lines;
}

struct ElectraItem {
    QJsonObject json;
    QString name;
    int page = 1;
    QRect bounds;
    int line = 0;
};

ElectraItem placeItem(const QJsonObject& json, bool hasLabelRows)
{
    const auto number = [&](const char* key, int fallback) {
        return std::clamp(electraNumber(json[key]).value_or(fallback), 0, 10'000);
    };
    ElectraItem item{json, tidyName(json["name"].toString()), number("pageId", 1), {}, 0};
    const int width = number("span", 1) * slotWidth;
    // A tile keeps the bounds of the preset that it came from, even after it is moved.
    if (const QJsonArray bounds = json["bounds"].toArray();
        bounds.size() == 4 && !json.contains("slotId") && !json.contains("x")) {
        const auto at = [&](int index) { return electraNumber(bounds[index]).value_or(0); };
        item.bounds = {at(0), at(1), at(2), at(3)};
    } else if (!json.contains("slotId")) {
        item.bounds = {number("x", 0) * slotWidth, number("y", 0) * slotHeight, width, headingHeight};
    } else {
        // Newer projects count slots from 0, and have a row for labels over each row of controls.
        const int rowsPerControl = hasLabelRows ? 2 : 1;
        const int slotsPerPage = slotsAcross * slotsAcross * rowsPerControl;
        const int slot = std::max(number("slotId", 0) - (hasLabelRows ? 0 : 1), 0);
        const int top = slot % slotsPerPage / slotsAcross / rowsPerControl * slotHeight;
        const bool isLabel = json["type"].toString() == "label";
        item.page = slot / slotsPerPage + 1;
        item.bounds = {slot % slotsAcross * slotWidth, isLabel ? top : top + headingHeight, width,
                       isLabel ? std::max(number("vspan", 0) * slotHeight, headingHeight) : slotHeight / 2};
    }
    return item;
}

std::vector<NamedValue> electraChoices(const QJsonArray& items)
{
    std::vector<NamedValue> choices;
    for (const auto& each : items) {
        const QJsonObject item = each.toObject();
        if (const auto value = electraNumber(item["value"]))
            choices.push_back({{*value, *value}, tidyName(item["label"].toVariant().toString())});
    }
    return choices;
}

QJsonArray valuesOfControl(const QJsonObject& control)
{
    QJsonArray values = control["values"].toArray();
    // The first schema has one value, or only its message, in the control itself.
    if (values.isEmpty())
        values.append(control["value"].isObject() ? control["value"] : QJsonValue(control));
    return values;
}

/// The ids of the values that the control's knobs are bound to.
QSet<QString> boundValueIds(const QJsonObject& control)
{
    QSet<QString> ids;
    for (const auto& input : control["inputs"].toArray())
        ids.insert(input.toObject().value("valueId").toString());
    return ids;
}

QByteArray messageKey(const QJsonObject& value)
{
    return QJsonDocument(value["message"].toObject()).toJson(QJsonDocument::Compact);
}

class ElectraReader {
public:
    ElectraReader(const QJsonObject& root, const ElementLines& lines, DescriptionBuilder& builder)
        : m_builder(builder), m_name(tidyName(root["name"].toString())),
          m_listsDevices(root.contains("devices")),
          m_isOwnPreset(root["projectId"].toString().startsWith(electra::ownProjectPrefix))
    {
        const auto forEach = [&](const char* key, const auto& use) {
            for (const auto& each : root[key].toArray()) {
                const QJsonObject json = each.toObject();
                if (m_builder.countWork(1, 0))
                    use(electraNumber(json["id"]).value_or(0), json);
            }
        };
        forEach("pages",
                [&](int id, const QJsonObject& page) { m_pages[id] = tidyName(page["name"].toString()); });
        forEach("devices", [&](int id, const QJsonObject& device) {
            if (const int channel = electraNumber(device["channel"]).value_or(0);
                channel >= 1 && channel <= channelCount)
                m_channels[id] = channel;
            if (!device["patch"].toArray().isEmpty())
                m_builder.remark(Text::tr("The file's patch requests are not taken."), 0);
            if (const int port = electraNumber(device["port"]).value_or(1); m_port.value_or(port) != port)
                m_builder.remark(Text::tr("The file's devices are on different ports, and share one here."),
                                 0);
            else
                m_port = port;
        });
        forEach("overlays", [&](int id, const QJsonObject& overlay) {
            m_overlays[id] = electraChoices(overlay["items"].toArray());
        });
        forEach("groups", [&](int, const QJsonObject& group) { addGroup(placeItem(group, false)); });

        bool hasLabelRows = electraNumber(root["schemaVersion"]).value_or(1) >= 2;
        forEach("tiles", [&](int, const QJsonObject& tile) {
            hasLabelRows = hasLabelRows || tile["type"].toString() == "label";
        });
        for (const char* key : {"controls", "tiles"}) {
            const std::vector<int> starts = lines.value(key);
            std::size_t index = 0;
            forEach(key, [&](int, const QJsonObject& json) {
                ElectraItem item = placeItem(json, hasLabelRows);
                item.line = index < starts.size() ? starts[index++] : 0;
                if (json["type"].toString() == "label")
                    addGroup(std::move(item));
                else
                    m_controls.push_back(std::move(item));
            });
        }
        std::ranges::stable_sort(m_controls, {}, [](const ElectraItem& item) {
            return std::tuple(item.page, item.bounds.top(), item.bounds.left());
        });
    }

    void describe()
    {
        m_builder.beginSynth({}, m_name);
        QHash<std::pair<int, QString>, int> namesakes;
        for (const ElectraItem& control : m_controls) {
            ++namesakes[{control.page, control.name}];
            ++m_nameCounts[control.name];
            noteBoundMessages(control.json);
            noteTemplates(control.json);
        }
        std::vector<QString> groups;
        QHash<int, int> looseOnPage;
        for (const ElectraItem& control : m_controls) {
            groups.push_back(groupOf(control, namesakes[{control.page, control.name}] > 1));
            looseOnPage[control.page] += groups.back().isEmpty() ? 1 : 0;
        }
        for (std::size_t index = 0; index < m_controls.size() && !m_builder.isOverLimit(); ++index) {
            const ElectraItem& control = m_controls[index];
            QString section = groups[index];
            if (section.isEmpty()) {
                section = pageName(control.page);
                const auto set = electraNumber(control.json["controlSetId"]);
                if (set && looseOnPage[control.page] > countOf(Module{}.parameters))
                    section += ' ' + QString(QChar('A' + std::clamp(*set - 1, 0, 25)));
            } else if (m_pagesOfGroup.value(section).size() > 1 &&
                       pageName(control.page).compare(section, Qt::CaseInsensitive) != 0) {
                section = pageName(control.page) + ' ' + section;
            }
            readControl(control, section);
        }
    }

private:
    void addGroup(ElectraItem group)
    {
        if (group.name.isEmpty())
            return;
        m_pagesOfGroup[group.name].insert(group.page);
        if (const auto id = electraNumber(group.json["id"]))
            m_groupNames[*id] = group.name;
        m_groups[group.page].push_back(std::move(group));
    }

    [[nodiscard]] QString pageName(int page) const
    {
        static const QRegularExpression unnamed(R"(^(page ?\d*)?$)",
                                                QRegularExpression::CaseInsensitiveOption);
        QString name = m_pages.value(page);
        if (m_pages.size() <= 1 && unnamed.match(name).hasMatch())
            return m_name;
        return name.isEmpty() ? Text::tr("Page %1").arg(page) : name;
    }

    /// The name of the nearest heading over the control. A name that repeats across a page, as in a mixer's
    /// columns, needs its heading however far up that is.
    QString groupOf(const ElectraItem& control, bool nameRepeats)
    {
        if (const auto id = electraNumber(control.json["groupId"]); id && m_groupNames.contains(*id))
            return m_groupNames[*id];
        const std::vector<ElectraItem>& groups = m_groups[control.page];
        if (!m_builder.countWork(countOf(groups) / 16, control.line))
            return {};
        const QPoint corner(control.bounds.left() + std::min(control.bounds.width(), slotWidth) / 2,
                            control.bounds.top());
        const ElectraItem* nearest = nullptr;
        for (const ElectraItem& group : groups) {
            QRect reach = group.bounds;
            if (reach.height() < slotHeight / 2)
                reach.setHeight(nameRepeats || m_isOwnPreset ? slotsAcross * slotHeight : headingReach);
            if (reach.contains(corner) && (nearest == nullptr || reach.top() > nearest->bounds.top()))
                nearest = &group;
        }
        return nearest == nullptr ? QString() : nearest->name;
    }

    void noteBoundMessages(const QJsonObject& control)
    {
        const QJsonArray values = valuesOfControl(control);
        const QSet<QString> bound = boundValueIds(control);
        for (const auto& each : values) {
            const QJsonObject value = each.toObject();
            if (m_builder.countWork(1, 0) && (values.size() == 1 || bound.contains(value["id"].toString())))
                m_messagesOnKnobs.insert(messageKey(value));
        }
    }

    /// The values on the control's knobs, and those that would otherwise be on none: an envelope is often
    /// drawn once for each of its knobs.
    std::vector<QJsonObject> valuesToTake(const QJsonObject& control)
    {
        const QJsonArray values = valuesOfControl(control);
        const QSet<QString> bound = boundValueIds(control);
        std::vector<QJsonObject> taken;
        for (const auto& each : values) {
            const QJsonObject value = each.toObject();
            const QByteArray key = messageKey(value);
            if (values.size() == 1 || bound.contains(value["id"].toString()) ||
                !value["message"].isObject() || !m_messagesOnKnobs.contains(key))
                taken.push_back(value);
            m_messagesOnKnobs.insert(key);
        }
        return taken;
    }

    static int deviceOf(const QJsonObject& control, const QJsonObject& message)
    {
        return electraNumber(message["deviceId"]).value_or(electraNumber(control["deviceId"]).value_or(1));
    }

    void noteTemplates(const QJsonObject& control)
    {
        for (const auto& value : valuesOfControl(control)) {
            const QJsonObject message = value.toObject().value("message").toObject();
            if (const auto number = electraNumber(message["parameterNumber"]);
                number && message["type"].toString() == "sysex")
                m_templates.try_emplace({deviceOf(control, message), *number}, message["data"]);
        }
    }

    [[nodiscard]] bool othersSend(const QJsonObject& message, int deviceId) const
    {
        return std::ranges::all_of(electraSources(message), [&](int number) {
            const auto other = m_templates.find({deviceId, number});
            return other != m_templates.end() && other->second == message["data"];
        });
    }

    /// The Electra keeps one template for each device and number.
    void checkTemplate(const QJsonObject& message, int deviceId, const QString& title, int line)
    {
        const auto number = electraNumber(message["parameterNumber"]);
        if (message["type"].toString() != "sysex" || !number)
            return;
        if (const auto first = m_templates.find({deviceId, *number});
            first != m_templates.end() && first->second != message["data"]) {
            m_builder.remark(Text::tr("\"%1\" keeps its own SysEx message. The Electra sends that of "
                                      "another control with the same number.")
                                 .arg(title),
                             line);
        }
    }

    void readControl(const ElectraItem& control, const QString& section)
    {
        // A preset is often a single line, which tells no control from its namesakes.
        const int placeOnPage = ++m_readOnPage[control.page];
        const bool needsPlace = control.name.isEmpty() || m_nameCounts.value(control.name) > 1;
        const bool hasParts = valuesOfControl(control.json).size() > 1;
        const std::vector<QJsonObject> values = valuesToTake(control.json);
        for (const QJsonObject& value : values) {
            if (m_builder.isOverLimit())
                return;
            DescribedParameter parameter;
            parameter.section = section;
            parameter.name = control.name;
            parameter.line = control.line;
            if (QString part = tidyName(value["id"].toString());
                hasParts && (values.size() > 1 || !control.name.contains(part, Qt::CaseInsensitive)))
                parameter.name = (control.name + ' ' + part.replace(0, 1, part.left(1).toUpper())).trimmed();
            const QString title = needsPlace ? Text::tr("%1 (page %2, control %3)")
                                                   .arg(parameter.name, QString::number(control.page),
                                                        QString::number(placeOnPage))
                                                   .trimmed()
                                             : parameter.name;
            const QJsonObject message = value["message"].toObject();
            const int deviceId = deviceOf(control.json, message);
            if (m_channels.contains(deviceId))
                parameter.channel = m_channels[deviceId];
            else if (electraNumber(message["deviceId"]) && m_listsDevices)
                m_builder.remark(Text::tr("The file gives no channel for its device %1.").arg(deviceId),
                                 control.line);
            readChoices(value, parameter);
            checkTemplate(message, deviceId, title, control.line);
            addElectraValue(control.json, value, std::move(parameter), title,
                            {m_isOwnPreset, othersSend(message, deviceId)}, m_builder);
        }
    }

    void readChoices(const QJsonObject& value, DescribedParameter& parameter)
    {
        parameter.choices = electraChoices(value["textValues"].toArray());
        const int id = electraNumber(value["overlayId"]).value_or(0);
        if (!parameter.choices.empty() || (id == 0 && !m_overlays.contains(id)))
            return;
        if (!m_overlays.contains(id)) {
            m_builder.remark(Text::tr("\"%1\" gets no labels: the list \"%2\" is not in the file.")
                                 .arg(parameter.name, QString::number(id)),
                             parameter.line);
        } else if (value.contains("overlayId") &&
                   m_builder.countWork(countOf(m_overlays[id]), parameter.line)) {
            parameter.choices = m_overlays[id];
        }
    }

    DescriptionBuilder& m_builder;
    QString m_name;
    bool m_listsDevices;
    bool m_isOwnPreset;
    QHash<int, QString> m_pages;
    QHash<int, int> m_channels;
    QHash<int, std::vector<NamedValue>> m_overlays;
    /// By page.
    QHash<int, std::vector<ElectraItem>> m_groups;
    QHash<int, QString> m_groupNames;
    QHash<QString, QSet<int>> m_pagesOfGroup;
    std::vector<ElectraItem> m_controls;
    std::optional<int> m_port;
    QHash<QString, int> m_nameCounts;
    QHash<int, int> m_readOnPage;
    QSet<QByteArray> m_messagesOnKnobs;
    /// By device and number.
    std::map<std::pair<int, int>, QJsonValue> m_templates;
};

} // namespace

Result<Description> readElectra(const QByteArray& content, const QString& file)
{
    const auto frame = electra::presetFrameIn(content);
    const auto text = descriptionText(frame ? frame->payload : content, file);
    if (!text)
        return fail(text.error());
    const auto lines = scanJson(*text, file);
    if (!lines)
        return fail(lines.error());
    QJsonParseError error;
    const QJsonObject root = QJsonDocument::fromJson(*text, &error).object();
    if (error.error != QJsonParseError::NoError) {
        return fail(Text::tr("The JSON is broken: %1").arg(error.errorString()), file,
                    LineCounter(*text).lineAt(error.offset - 1));
    }
    if (!root["controls"].isArray() && !root["tiles"].isArray())
        return fail(Text::tr("This is not an Electra One preset or project: it has no list of controls."),
                    file);

    DescriptionBuilder builder(file);
    ElectraReader(root, *lines, builder).describe();
    return builder.finish(noControllersFound());
}

} // namespace midihorst
