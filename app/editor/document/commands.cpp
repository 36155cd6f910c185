#include "app/editor/document/commands.h"

namespace midihorst::editor {

ChangeDevice::ChangeDevice(Document& document, int device, Device changed, std::optional<MergeKey> key)
    : m_document(document), m_device(device), m_key(key), m_nodeAtEdit(document.current()),
      m_entry(std::move(changed.entry)), m_deviceId(changed.deviceId), m_gap(changed.gap)
{
    for (int bank = 0; bank < bankCount; ++bank) {
        m_bankExtras[bank] = changed.banks[bank].preserved;
        m_bankNames[bank] = changed.banks[bank].name;
    }
    for (int index = 0; index < modulesPerDevice; ++index) {
        const Place place = Place::ofModule(index);
        if (changed.module(place) != document.device(device).module(place))
            m_modules.emplace(index, std::move(changed.module(place)));
    }
}

bool ChangeDevice::changesNothing() const
{
    const Device& device = m_document.device(m_device);
    return m_entry == device.entry && m_deviceId == device.deviceId && m_gap == device.gap &&
           std::ranges::equal(m_bankExtras, device.banks, {}, {}, &Bank::preserved) &&
           std::ranges::equal(m_bankNames, device.banks, {}, {}, &Bank::name) &&
           std::ranges::all_of(m_modules, [&](const auto& held) {
               return held.second == device.module(Place::ofModule(held.first));
           });
}

bool ChangeDevice::mergeWith(const QUndoCommand* later)
{
    const auto& other = *static_cast<const ChangeDevice*>(later);
    if (other.m_key != m_key || other.m_device != m_device)
        return false;
    // Both hold old states by now, and where both hold a module ours is the older.
    m_modules.insert(other.m_modules.begin(), other.m_modules.end());
    setObsolete(changesNothing());
    return true;
}

void ChangeDevice::swap()
{
    Device& device = m_document.m_collection.devices.at(m_device);
    std::swap(device.entry, m_entry);
    std::swap(device.deviceId, m_deviceId);
    std::swap(device.gap, m_gap);
    for (int bank = 0; bank < bankCount; ++bank) {
        std::swap(device.banks[bank].preserved, m_bankExtras[bank]);
        std::swap(device.banks[bank].name, m_bankNames[bank]);
    }
    std::vector<int> indices;
    for (auto& [index, module] : m_modules) {
        std::swap(device.module(Place::ofModule(index)), module);
        indices.push_back(index);
    }
    m_document.noteChange(m_device, indices);
    if (std::exchange(m_hasRun, true) && m_nodeAtEdit.isValid())
        m_document.setCurrent(m_nodeAtEdit);
}

InsertOrRemoveDevices::InsertOrRemoveDevices(Document& document, int at, std::vector<Device> toInsert)
    : m_document(document), m_at(at), m_count(countOf(toInsert)), m_devices(std::move(toInsert))
{
}

InsertOrRemoveDevices::InsertOrRemoveDevices(Document& document, int toRemove)
    : m_document(document), m_at(toRemove), m_count(1)
{
}

void InsertOrRemoveDevices::toggle()
{
    if (m_devices.empty())
        m_devices = m_document.take(m_at, m_count);
    else
        m_document.put(m_at, std::exchange(m_devices, {}));
}

} // namespace midihorst::editor
