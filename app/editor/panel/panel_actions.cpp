#include "app/editor/panel/panel_actions.h"

#include "app/editor/panel/panel_window.h"
#include "app/editor/player/record_bar.h"
#include "base/text.h"

namespace midihorst::editor {

void addVirtualController(Workbench& bench, KeptTake& take)
{
    take.attachTo(bench);
    const auto panel = [&bench, &take, made = std::make_shared<QPointer<PanelWindow>>()] {
        if (!*made) {
            *made = bench.own(new PanelWindow(bench));
            QObject::connect(*made, &PanelWindow::knobMoved, &take, &KeptTake::add);
            (*made)->addButton(new RecordBar(take, **made));
        }
        return made->data();
    };
    Document& document = bench.document();
    bench.addAction({.section = Section::Play,
                     .text = Text::tr("Tr&y"),
                     .icon = "try",
                     .shortcut = Qt::Key_F5,
                     .onToolBar = true,
                     .inContextMenu = true,
                     .enabled = [&document] { return document.current().isValid(); }},
                    [&document, panel] { panel()->tryNode(document.selectedOrCurrent()); });
    bench.addAction({.section = Section::Tools, .text = Text::tr("&Virtual controller"), .icon = "try"},
                    [panel] { panel()->showAndRaise(); });
}

} // namespace midihorst::editor
