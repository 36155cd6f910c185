#include "app/editor/window/features.h"

#include "app/editor/bulk/bulk_actions.h"
#include "app/editor/clipboard/clipboard_actions.h"
#include "app/editor/help/help.h"
#include "app/editor/learn/learn_window.h"
#include "app/editor/library/library_dialog.h"
#include "app/editor/monitor/monitor_window.h"
#include "app/editor/panel/panel_actions.h"
#include "app/editor/play/play_window.h"
#include "app/editor/player/player_window.h"
#include "app/editor/player/unsaved_recording.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/preferences/preferences_dialog.h"
#include "app/editor/preview/preview_dock.h"
#include "app/editor/print/print_action.h"
#include "app/editor/problems/problems_dock.h"
#include "app/editor/search/search_panel.h"
#include "app/editor/stage/set_list_session.h"
#include "app/editor/stage/stage_window.h"
#include "app/editor/transfer/transfer_actions.h"
#include "app/editor/transfer/transfer_run.h"
#include "app/editor/window/import_export_actions.h"
#include "app/editor/window/window_shortcuts.h"
#include "app/editor/workbench/device_actions.h"

namespace midihorst::editor {

Features::Features(Document& document, Environment& environment, QMainWindow& window)
    : m_recording(new UnsavedRecording(&window)), m_transfer(new TransferRun(environment, window)),
      m_setList(new SetListSession(environment, &window)),
      m_showRecoveredSetList(m_setList->file().recover()),
      m_play(std::make_unique<PlaySession>(document, environment))
{
}

Features::~Features() = default;

void Features::addTo(Workbench& bench)
{
    addImportExportActions(bench);
    addUndoActions(bench);
    protectWindowShortcuts(bench);
    addClipboard(bench);
    addSearch(bench);
    addLibrary(bench, *m_play);
    addDeviceActions(bench);
    addBulkActions(bench);
    addPreview(bench);
    addMemoryGauge(bench);
    addProblems(bench);
    addPlayWindow(bench, *m_play);
    addVirtualController(bench, *m_recording);
    addLearn(bench);
    addTransfer(bench, *m_transfer, importParsed);
    addPrintSheet(bench);
    addMonitor(bench);
    addPhrasePlayer(bench);
    QAction* showSetList = addStage(bench, *m_setList);
    // Later, so that it opens in front of the main window.
    if (std::exchange(m_showRecoveredSetList, false))
        QMetaObject::invokeMethod(showSetList, &QAction::trigger, Qt::QueuedConnection);
    addPreferences(bench);
    addHelp(bench);
}

} // namespace midihorst::editor
