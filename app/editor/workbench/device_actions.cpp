#include "app/editor/workbench/device_actions.h"

#include "app/editor/tree/device_tree.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

namespace midihorst::editor {

std::set<int> selectedDevices(const Document& document)
{
    std::set<int> devices;
    for (const Node& node : document.selection())
        devices.insert(node.device);
    return devices;
}

bool appendDevices(Workbench& bench, const QString& undoText, std::vector<Device> devices)
{
    Document& document = bench.document();
    if (document.deviceCount() + countOf(devices) > maxDevices) {
        showError(&bench.window(), Text::tr("Too many devices"),
                  {Text::tr("A file holds at most %1 devices. Use a new window for more.").arg(maxDevices)});
        return false;
    }
    const bool single = devices.size() == 1;
    document.insertDevices(undoText, document.deviceCount(), std::move(devices));
    if (single)
        bench.tree().unfoldDevice();
    return true;
}

void newDevice(Workbench& bench)
{
    Document& document = bench.document();
    if (appendDevices(bench, Text::tr("New device"), std::vector<Device>(1)))
        document.reveal(document.current(), Field::Name);
}

void addUndoActions(Workbench& bench)
{
    QUndoStack& stack = bench.document().undoStack();
    QAction* undo = bench.addAction({.section = Section::Undo,
                                     .text = Text::tr("&Undo"),
                                     .icon = "undo",
                                     .shortcut = QKeySequence::Undo,
                                     .onToolBar = true},
                                    [&stack] { stack.undo(); });
    QAction* redo = bench.addAction({.section = Section::Undo,
                                     .text = Text::tr("&Redo"),
                                     .icon = "redo",
                                     .shortcut = QKeySequence::Redo,
                                     .onToolBar = true},
                                    [&stack] { stack.redo(); });
    redo->setShortcuts({QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z), QKeySequence(Qt::CTRL | Qt::Key_Y)});
    const auto update = [&stack, undo, redo] {
        undo->setEnabled(stack.canUndo());
        redo->setEnabled(stack.canRedo());
        undo->setText(stack.canUndo() ? Text::tr("&Undo: %1").arg(withoutMnemonics(stack.undoText()))
                                      : Text::tr("&Undo"));
        redo->setText(stack.canRedo() ? Text::tr("&Redo: %1").arg(withoutMnemonics(stack.redoText()))
                                      : Text::tr("&Redo"));
    };
    QObject::connect(&stack, &QUndoStack::indexChanged, &bench, update);
    update();
}

void addDeviceActions(Workbench& bench)
{
    Document& document = bench.document();
    bench.addAction({.section = Section::Devices,
                     .text = Text::tr("&New device"),
                     .icon = "device-new",
                     .shortcut = Qt::CTRL | Qt::SHIFT | Qt::Key_N,
                     .onToolBar = true,
                     .inContextMenu = true},
                    [&bench] { newDevice(bench); });
    bench.addAction({.section = Section::Devices,
                     .text = Text::tr("&Delete device"),
                     .icon = "device-delete",
                     .inContextMenu = true,
                     .enabled = [&document] { return document.current().isValid(); }},
                    [&] {
                        document.removeDevices(Text::tr("Delete device"), selectedDevices(document));
                        bench.report(Text::tr("Deleted. Undo brings it back."));
                    });
}

} // namespace midihorst::editor
