#pragma once

#include "app/editor/document/document.h"

namespace midihorst::editor {

/// Holds the parts of a device that differ, and swaps them with the document's to undo and to redo.
class ChangeDevice : public QUndoCommand {
public:
    ChangeDevice(Document& document, int device, Device changed, std::optional<MergeKey> key);

    [[nodiscard]] bool changesNothing() const;
    void undo() override { swap(); }
    void redo() override { swap(); }
    [[nodiscard]] int id() const override { return m_key ? 1 : -1; }
    bool mergeWith(const QUndoCommand* later) override;

private:
    void swap();

    Document& m_document;
    int m_device;
    std::optional<MergeKey> m_key;
    /// Where the user was, so that an undo happens in plain sight.
    Node m_nodeAtEdit;
    bool m_hasRun = false;
    MenuEntry m_entry;
    int m_deviceId;
    int m_gap;
    std::array<PreservedXml, bankCount> m_bankExtras;
    std::array<QString, bankCount> m_bankNames;
    std::map<int, Module> m_modules;
};

/// Inserts the devices that it holds, or else takes them out; the next call does the reverse.
class InsertOrRemoveDevices : public QUndoCommand {
public:
    InsertOrRemoveDevices(Document& document, int at, std::vector<Device> toInsert);
    InsertOrRemoveDevices(Document& document, int toRemove);

    void undo() override { toggle(); }
    void redo() override { toggle(); }

private:
    void toggle();

    Document& m_document;
    int m_at;
    int m_count;
    std::vector<Device> m_devices;
};

} // namespace midihorst::editor
