#include "base/text.h"
#include "base/xml_document.h"
#include "import/layout/fit_choices.h"
#include "import/readers/description_builder.h"
#include "import/readers/readers.h"
#include "model/rules.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <bit>
#include <set>
#include <tuple>

namespace midihorst {
namespace {

using Elements = std::vector<QDomElement>;
/// Bit 0 is channel 1.
using ChannelMask = unsigned;

void gatherElements(const QDomElement& parent, const QString& tag, Elements& found)
{
    for (auto child = parent.firstChildElement(); !child.isNull(); child = child.nextSiblingElement()) {
        if (child.tagName() == tag)
            found.push_back(child);
        else
            gatherElements(child, tag, found);
    }
}

Elements elementsIn(const QDomElement& parent, const QString& tag)
{
    Elements found;
    gatherElements(parent, tag, found);
    return found;
}

QString nameAttribute(const QDomElement& element)
{
    return tidyName(element.attribute("Name"));
}

/// The channels that each list of controls is assigned to, by the list's name.
QHash<QString, ChannelMask> channelsOfLists(const QDomElement& device)
{
    QHash<QString, ChannelMask> ofSets;
    for (const QDomElement& assign : elementsIn(device, "ChannelNameSetAssign")) {
        const int channel = parseInteger(assign.attribute("Channel")).value_or(0);
        if (channel >= 1 && channel <= channelCount)
            ofSets[tidyName(assign.attribute("NameSet"))] |= 1U << (channel - 1);
    }
    QHash<QString, ChannelMask> ofLists;
    for (const QDomElement& set : elementsIn(device, "ChannelNameSet")) {
        const ChannelMask channels = ofSets.value(nameAttribute(set));
        for (const char* tag : {"UsesControlNameList", "ControlNameList"}) {
            for (const QDomElement& list : elementsIn(set, tag))
                ofLists[nameAttribute(list)] |= channels;
        }
    }
    return ofLists;
}

/// "Drum Controls" is "Drum"; a plain "Controls" says nothing.
QString sectionOfList(const QDomElement& list)
{
    static const QRegularExpression filler(R"(\b(midi|control(ler)?s?|ccs?|codes|names?|list)\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    return nameAttribute(list).replace('_', ' ').remove(filler).simplified();
}

class MidnamReader {
public:
    MidnamReader(const QDomElement& root, DescriptionBuilder& builder) : m_builder(builder)
    {
        learnValueLists(root);
        for (const QDomElement& list : elementsIn(root, "ControlNameList"))
            m_controlLists.insert(nameAttribute(list));
    }

    void readDevice(const QDomElement& device)
    {
        const std::pair identity{tidyName(device.firstChildElement("Manufacturer").text()),
                                 tidyName(device.firstChildElement("Model").text())};
        // An extension that follows its master adds to it.
        if (identity != m_identity) {
            m_builder.beginSynth(identity.first, identity.second);
            m_identity = identity;
            m_seen.clear();
        }
        // Where two devices use one name, each means its own list.
        learnValueLists(device);
        for (const QDomElement& use : elementsIn(device, "UsesControlNameList")) {
            if (!m_controlLists.contains(nameAttribute(use)))
                m_danglingUses.push_back(use);
        }

        Elements lists = elementsIn(device, "ControlNameList");
        std::erase_if(lists, [](const QDomElement& list) { return list.firstChildElement().isNull(); });
        const auto channels = channelsOfLists(device);
        // Channel 1 alone is how most files say "any". It counts where another list lies elsewhere.
        const bool tied =
            std::ranges::any_of(channels, [](ChannelMask mask) { return mask != 0 && (mask & 1U) == 0; });
        for (const QDomElement& list : lists) {
            DescribedParameter shared;
            if (lists.size() > 1)
                shared.section = sectionOfList(list);
            if (const ChannelMask mask = channels.value(nameAttribute(list)); tied && mask != 0) {
                shared.channel = std::countr_zero(mask) + 1;
                if (!std::has_single_bit(mask)) {
                    m_builder.remark(Text::tr("The list \"%1\" is for several channels, and gets channel %2.")
                                         .arg(nameAttribute(list), QString::number(*shared.channel)),
                                     list.lineNumber());
                }
            }
            for (const QDomElement& control : elementsIn(list, "Control"))
                readControl(control, shared);
        }
    }

    /// Files that name only patches often refer to controls that they lack, which is not why they are empty.
    void remarkDanglingLists()
    {
        if (!m_hasControls)
            return;
        for (const QDomElement& use : m_danglingUses) {
            m_builder.remark(Text::tr("The list \"%1\" is not in the file.").arg(nameAttribute(use)),
                             use.lineNumber());
        }
    }

private:
    std::vector<NamedValue> valuesIn(const QDomElement& list)
    {
        std::vector<NamedValue> values;
        for (const QDomElement& value : elementsIn(list, "Value")) {
            const QString text = value.attribute("Number");
            const auto number = parseInteger(text);
            if (number && std::abs(qint64{*number}) < valueCountOf(Bits::Fourteen))
                values.push_back({{*number, *number}, nameAttribute(value)});
            else
                m_builder.leaveOut(nameAttribute(value), notANumber(text), value.lineNumber());
        }
        return values;
    }

    void learnValueLists(const QDomElement& parent)
    {
        for (const QDomElement& list : elementsIn(parent, "ValueNameList")) {
            if (list.hasAttribute("Name"))
                m_valueLists[nameAttribute(list)] = valuesIn(list);
        }
    }

    void readChoices(const QDomElement& control, DescribedParameter& parameter)
    {
        if (const Elements own = elementsIn(control, "ValueNameList"); !own.empty()) {
            parameter.choices = valuesIn(own.front());
        } else if (const Elements uses = elementsIn(control, "UsesValueNameList"); !uses.empty()) {
            const QString name = nameAttribute(uses.front());
            if (!m_valueLists.contains(name)) {
                m_builder.remark(Text::tr("\"%1\" gets no labels: the list \"%2\" is not in the file.")
                                     .arg(parameter.name, name),
                                 uses.front().lineNumber());
            }
            parameter.choices = m_valueLists.value(name);
        }
    }

    void readRange(const QDomElement& values, DescribedParameter& parameter)
    {
        if (!values.hasAttribute("Min") && !values.hasAttribute("Max"))
            return;
        Address& address = parameter.addresses.front();
        const int top = valueCountOf(address.bits.value_or(Bits::Seven)) - 1;
        const auto min = parseInteger(values.attribute("Min", "0"));
        const auto max = parseInteger(values.attribute("Max", QString::number(top)));
        if (!min || !max) {
            m_builder.remark(unreadableRange(parameter.name), values.lineNumber());
            return;
        }
        if (!address.bits && *max > top)
            address.bits = Bits::Fourteen;
        setBiasedRange(parameter, {*min, *max}, m_builder);
        if (parameter.shown && address.values) {
            const int bias = address.values->min - parameter.shown->min;
            for (NamedValue& choice : parameter.choices)
                choice.values = {choice.values.min + bias, choice.values.max + bias};
            m_builder.remark(
                Text::tr("The file does not say how \"%1\" sends negative values. 0 is sent as %2.")
                    .arg(parameter.name, QString::number(bias)),
                parameter.line);
        }
        // Many files give 0-127 whatever a control takes, so there a longer list is all there is.
        const bool listsAll = address.values == Range{0, 127} && parameter.choices.size() > 3;
        parameter.continuous =
            address.values && !listsAll && labelsOnlySomeValues(parameter.choices, *address.values);
    }

    void readStart(const QDomElement& values, DescribedParameter& parameter)
    {
        if (!values.hasAttribute("Default"))
            return;
        const auto start = parseInteger(values.attribute("Default"));
        if (start && std::abs(qint64{*start}) < valueCountOf(Bits::Fourteen))
            setBiasedStart(parameter, *start);
        else
            m_builder.remark(unreadableStart(parameter.name), values.lineNumber());
    }

    void readControl(const QDomElement& control, DescribedParameter parameter)
    {
        if (m_builder.isOverLimit())
            return;
        m_hasControls = true;
        parameter.name = nameAttribute(control);
        parameter.line = control.lineNumber();
        const auto number = parseInteger(control.attribute("Number"));
        if (!number) {
            m_builder.leaveOut(parameter.name, notANumber(control.attribute("Number")), parameter.line);
            return;
        }
        const QString type = control.attribute("Type", "7bit").trimmed().toLower();
        Address address;
        if (type == "7bit" || type == "14bit") {
            address.message = ControlChange{*number};
            address.bits = type == "7bit" ? Bits::Seven : Bits::Fourteen;
            if (type == "14bit" && *number >= 0 && *number < lowHalfOffset)
                address.lowController = *number + lowHalfOffset;
        } else if (type == "nrpn") {
            address.message = Nrpn{*number};
        } else if (type == "rpn") {
            address.message = Rpn{*number};
        } else {
            m_builder.leaveOut(parameter.name, unknownMessageType(control.attribute("Type")), parameter.line);
            return;
        }
        if (!m_seen.emplace(type, *number, parameter.name, parameter.channel.value_or(0)).second) {
            m_builder.leaveOut(parameter.name, Text::tr("It repeats an earlier control."), parameter.line);
            return;
        }
        parameter.addresses = {address};
        readChoices(control, parameter);
        readRange(control.firstChildElement("Values"), parameter);
        readStart(control.firstChildElement("Values"), parameter);
        m_builder.add(std::move(parameter));
    }

    DescriptionBuilder& m_builder;
    QHash<QString, std::vector<NamedValue>> m_valueLists;
    QSet<QString> m_controlLists;
    Elements m_danglingUses;
    bool m_hasControls = false;
    std::optional<std::pair<QString, QString>> m_identity;
    /// Type, number, name and channel.
    std::set<std::tuple<QString, int, QString, int>> m_seen;
};

} // namespace

Result<Description> readMidnam(const QByteArray& content, const QString& file)
{
    if (const auto size = withinSizeLimit(content, file); !size)
        return fail(size.error());
    const auto text = guardedXml(content, file);
    if (!text)
        return fail(text.error());
    const auto document = xmlDocumentOf(*text, file);
    if (!document)
        return fail(document.error());
    const QDomElement root = document->documentElement();
    if (root.tagName() != "MIDINameDocument") {
        return fail(Text::tr("This is not a MIDNAM file: it begins with <%1>.").arg(tidyName(root.tagName())),
                    file, root.lineNumber());
    }

    DescriptionBuilder builder(file);
    MidnamReader reader(root, builder);
    for (auto device = root.firstChildElement(); !device.isNull(); device = device.nextSiblingElement()) {
        if (device.tagName() != "Author")
            reader.readDevice(device);
    }
    reader.remarkDanglingLists();
    const bool namesSounds = !elementsIn(root, "Patch").empty() || !elementsIn(root, "Note").empty();
    return builder.finish(namesSounds ? onlyPatchesFound() : noControllersFound());
}

} // namespace midihorst
