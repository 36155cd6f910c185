#include "app/editor/files/document_snapshot.h"

namespace midihorst::editor {

Collection DocumentSnapshot::toCollection() const
{
    Collection collection{.preserved = preserved};
    collection.devices.reserve(devices.size());
    for (const auto& device : devices)
        collection.devices.push_back(*device);
    return collection;
}

SnapshotTaker::SnapshotTaker(const Document& document)
    : m_document(document), m_devices(document.collection().devices.size())
{
    connect(&document, &Document::wasReset, this, [this] {
        m_devices.assign(m_document.collection().devices.size(), nullptr);
        // Now, while the user waits for the file anyway.
        copyMissingDevices();
    });
    connect(&document, &Document::inserted, this, [this](int first, int last) {
        m_devices.insert(m_devices.begin() + first, last - first + 1, nullptr);
    });
    connect(&document, &Document::removed, this, [this](int first, int last) {
        m_devices.erase(m_devices.begin() + first, m_devices.begin() + last + 1);
    });
    connect(&document, &Document::deviceChanged, this, [this](int device) { m_devices.at(device).reset(); });
}

DocumentSnapshot SnapshotTaker::take()
{
    copyMissingDevices();
    return {m_devices, m_document.collection().preserved};
}

void SnapshotTaker::copyMissingDevices()
{
    for (int index = 0; index < countOf(m_devices); ++index) {
        if (!m_devices[index])
            m_devices[index] = std::make_shared<const Device>(m_document.device(index));
    }
}

} // namespace midihorst::editor
