#include "app/editor/panel/panel_actions.h"

#include "app/editor/panel/panel_window.h"
#include "app/editor/player/record_bar.h"
#include "base/text.h"

namespace midihorst::editor {

void addVirtualController(Workbench& bench, UnsavedRecording& recording)
{
    recording.attachTo(bench);
    const auto panel = [&bench, &recording, made = std::make_shared<QPointer<PanelWindow>>()] {
        if (!*made) {
            *made = bench.own(new PanelWindow(bench));
            QObject::connect(*made, &PanelWindow::knobMoved, &recording, &UnsavedRecording::add);
            (*made)->addButton(new RecordBar(recording, **made));
        }
        return made->data();
    };
    Document& document = bench.document();
    bench.addAction({.section = Section::Play,
                     .text = Text::tr("Tr&y on the virtual MIDIbox"),
                     .icon = "midibox",
                     .shortcut = Qt::Key_F6,
                     .inContextMenu = true,
                     .enabled = [&document] { return document.current().isValid(); }},
                    [&document, panel] { panel()->tryNode(document.selectedOrCurrent()); });
    bench.addAction({.section = Section::Tools, .text = Text::tr("&Virtual MIDIbox"), .icon = "midibox"},
                    [panel] { panel()->showAndRaise(); });
}

} // namespace midihorst::editor
