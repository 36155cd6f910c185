#include "app/editor/document/set_aside_store.h"

#include "app/editor/document/document.h"

namespace midihorst::editor {
namespace {

/// Where a parameter is after a change. An edit alters its name or its settings, never both.
std::optional<Place> placeNow(const Device& device, Place place, const Parameter& seen,
                              const std::vector<int>& modules)
{
    const Parameter& now = device.parameter(place);
    Parameter renamed = seen;
    renamed.name = now.name;
    renamed.shortName = now.shortName;
    if (now.name == seen.name)
        return place;
    for (const int module : modules) {
        for (int index = 0; index < parametersPerModule; ++index) {
            const Place other = Place::ofModule(module).with(index);
            if (!seen.isUnused() && device.parameter(other) == seen)
                return other;
        }
    }
    return now == renamed && !now.isUnused() ? std::optional(place) : std::nullopt;
}

} // namespace

SetAsideStore::SetAsideStore(Document& document) : m_document(document)
{
    connect(&document, &Document::aboutToReset, this, [this] { m_items.clear(); });
    connect(&document, &Document::deviceChanged, this, &SetAsideStore::follow);
    connect(&document, &Document::inserted, this,
            [this](int first, int last) { shift(first, last - first + 1); });
    connect(&document, &Document::removed, this, [this](int first, int last) {
        std::erase_if(m_items, [&](const auto& item) {
            return Range{first, last}.contains(item.first.device);
        });
        shift(first, first - last - 1);
    });
}

SetAside& SetAsideStore::at(Node node)
{
    Item& item = m_items[node];
    item.seen = m_document.device(node.device).parameter(node.place);
    return item.setAside;
}

void SetAsideStore::shift(int firstDevice, int distance)
{
    for (auto& [old, item] : std::exchange(m_items, {})) {
        Node node = old;
        node.device += node.device >= firstDevice ? distance : 0;
        m_items.emplace(node, std::move(item));
    }
}

void SetAsideStore::follow(int changed, const std::vector<int>& modules)
{
    const Device& device = m_document.device(changed);
    for (auto& [node, item] : std::exchange(m_items, {})) {
        if (node.device != changed)
            m_items.emplace(node, std::move(item));
        else if (const auto place = placeNow(device, node.place, item.seen, modules))
            m_items.emplace(Node::at(changed, *place),
                            Item{device.parameter(*place), std::move(item.setAside)});
    }
}

} // namespace midihorst::editor
