#pragma once

#include "app/editor/document/document.h"

#include <memory>

namespace midihorst::editor {

/// A document's content at one moment, which another thread may read. Copying it copies no device.
struct DocumentSnapshot {
    std::vector<std::shared_ptr<const Device>> devices;
    PreservedXml preserved;

    [[nodiscard]] Collection toCollection() const;
};

/// Takes snapshots that share the unchanged devices, as copying them all would hold up typing.
class SnapshotTaker : public QObject {
public:
    explicit SnapshotTaker(const Document& document);

    DocumentSnapshot take();

private:
    void copyMissingDevices();

    const Document& m_document;
    /// Null for a device that has changed since it was copied.
    std::vector<std::shared_ptr<const Device>> m_devices;
};

} // namespace midihorst::editor
