#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class SetListSession;
class UnsavedRecording;
class TransferRun;

/// The editor's features, with the work in progress that has to outlast a Workbench.
class Features {
public:
    /// `window` owns that work.
    Features(Environment& environment, QMainWindow& window);

    /// Gives a new workbench every action, dock and tool window of the editor.
    void addTo(Workbench& bench);

private:
    UnsavedRecording* m_recording;
    TransferRun* m_transfer;
    SetListSession* m_setList;
    bool m_showRecoveredSetList;
};

} // namespace midihorst::editor
