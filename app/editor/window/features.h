#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class PlaySession;
class SetListSession;
class UnsavedRecording;
class TransferRun;

/// The editor's features, with the work in progress that has to outlast a Workbench.
class Features {
public:
    /// `window` owns that work.
    Features(Document& document, Environment& environment, QMainWindow& window);
    ~Features();

    [[nodiscard]] PlaySession& playSession() const { return *m_play; }

    /// Gives a new workbench every action, dock and tool window of the editor.
    void addTo(Workbench& bench);

private:
    UnsavedRecording* m_recording;
    TransferRun* m_transfer;
    SetListSession* m_setList;
    bool m_showRecoveredSetList;
    /// Not the window's child, as it must end before the document.
    std::unique_ptr<PlaySession> m_play;
};

} // namespace midihorst::editor
