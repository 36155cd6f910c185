#include "play/hearing_index.h"

#include "model/rules.h"
#include "play/messages.h"

#include <algorithm>

namespace midihorst {

Bytes HearingIndex::Shape::addressIn(ByteView message) const
{
    Bytes address;
    address.reserve(length);
    for (int at = 1; at <= std::min(length, countOf(message)); ++at) {
        if (at != checksumAt && (at < valueAt || at >= valueAt + valueWidth))
            address.push_back(message[at - 1]);
    }
    return address;
}

HearingIndex::HearingIndex(const Device& device, const Sharing& sharing)
{
    using Kind = midi::ControlId::Kind;
    for (int group = 0; group < countOf(sharing.groups()); ++group) {
        const Parameter& parameter = device.parameter(sharing.groups()[group].members.front());
        const Type type = parameter.type();
        if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
            // Decimal text moves what follows it.
            const Shape shape{sysEx->convert == Convert::DecimalText ? sysEx->valueAt : sysEx->bytes.size(),
                              sysEx->valueAt, widthOf(sysEx->convert),
                              sysEx->checksum == Checksum::None ? 0 : sysEx->checksumAt};
            m_sysEx[shape][shape.addressIn(sysEx->bytes.filledIn({parameter.channel}))].push_back(group);
        } else if (type == Type::ControlChange || type == Type::Nrpn || type == Type::Rpn) {
            const Kind kind = type == Type::Nrpn  ? Kind::Nrpn
                              : type == Type::Rpn ? Kind::Rpn
                                                  : Kind::Controller;
            m_controls[{parameter.channel, {kind, numberOf(parameter).value_or(0)}}].push_back(group);
        } else {
            m_statuses[valueMessages(parameter, 0).back().front()].push_back(group);
        }
    }
}

std::vector<int> HearingIndex::groupsFor(ByteView message,
                                         const std::optional<midi::ControlEvent>& event) const
{
    std::vector<int> groups;
    const auto add = [&](const auto& map, const auto& key) {
        if (const auto found = map.find(key); found != map.end())
            groups.insert(groups.end(), found->second.begin(), found->second.end());
    };
    if (event) {
        const midi::ControlId own{midi::ControlId::Kind::Controller, event->controller};
        add(m_controls, std::pair(event->channel, own));
        if (event->control != own)
            add(m_controls, std::pair(event->channel, event->control));
    } else if (!message.empty()) {
        add(m_statuses, message.front());
    }
    for (const auto& [shape, addresses] : m_sysEx) {
        if (countOf(message) >= shape.length)
            add(addresses, shape.addressIn(message));
    }
    std::ranges::sort(groups);
    return groups;
}

} // namespace midihorst
