#pragma once

#include "app/editor/document/document.h"
#include "emulator/playable.h"
#include "midify/image.h"

namespace midihorst::editor {

/// Keeps a scratch memory equal to a document's first 16 devices.
class DocumentFeed : public QObject {
    Q_OBJECT

public:
    /// The memory is taken to be blank. Nothing is signalled before flush() or the next edit.
    DocumentFeed(const Document& document, const Profile& profile);

    /// A device beyond the 16th borrows the last slot.
    Slot admit(int device);
    /// Hands over now what would otherwise wait for the event loop.
    void flush();
    [[nodiscard]] Omissions omissions() const;

Q_SIGNALS:
    void pagesChanged(const std::vector<midihorst::Page>& pages);
    /// The slots from this one on are about to hold other devices.
    void slotsReassigned(midihorst::Slot first);

private:
    struct Held {
        Image image;
        Omissions omissions;
        bool stale = true;
    };

    [[nodiscard]] int deviceIn(Slot slot) const;
    void reassignFrom(int device);
    void flushSoon();
    void refresh(Slot slot, std::vector<Page>& changed);

    const Document& m_document;
    Profile m_profile;
    std::array<Held, slotCount> m_held;
    int m_lastSlotsDevice = slotCount - 1;
};

} // namespace midihorst::editor
