#include "app/editor/clipboard/clipboard_actions.h"

#include "app/editor/clipboard/paste_rows.h"
#include "app/editor/panes/label_table.h"
#include "app/editor/parts/dragged_parts.h"
#include "app/editor/parts/rearrange.h"
#include "app/editor/table/parameter_table.h"
#include "app/editor/tree/device_tree.h"
#include "base/text.h"
#include "model/placement.h"

#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>
#include <QTextEdit>

namespace midihorst::editor {
namespace {

void refuseWith(Workbench& bench, const Notice& reason)
{
    bench.report(reason.text());
    QApplication::beep();
}

void showRearranged(Workbench& bench, const Result<RearrangeResult>& result)
{
    if (!result)
        return refuseWith(bench, result.error());
    // Selecting a parameter in the tree would take the module's table away from under the user's hands.
    const Document& document = bench.document();
    const bool inTable = document.selection() != bench.tree().selectedNodes() && !bench.tree().hasFocus();
    if (!inTable)
        bench.tree().selectNodes(result->nodes);
    if (!result->report.isEmpty())
        bench.report(result->report);
}

std::optional<Nodes> selectedParts(Workbench& bench)
{
    auto parts = partsOf(bench.document().selection());
    if (parts)
        return std::move(*parts);
    refuseWith(bench, parts.error());
    return {};
}

void putOnClipboard(const Document& document, const Nodes& parts)
{
    auto* data = new QMimeData;
    writeClip(clipOf(document.collection(), parts), *data);
    QGuiApplication::clipboard()->setMimeData(data);
}

/// While it has the focus, the commands are about its labels and not the parameter.
LabelTable* focusedLabels(const Workbench& bench)
{
    return dynamic_cast<LabelTable*>(bench.window().focusWidget());
}

void cutSelection(Workbench& bench)
{
    if (LabelTable* labels = focusedLabels(bench)) {
        QGuiApplication::clipboard()->setText(labels->markedLabels());
        return labels->clearMarked();
    }
    Document& document = bench.document();
    if (const auto parts = selectedParts(bench)) {
        putOnClipboard(document, *parts);
        bench.report(Text::tr("Cut %1.").arg(listOf(document.collection(), *parts)));
        clearParts(document, Text::tr("Cut"), *parts);
    }
}

void copySelection(Workbench& bench)
{
    // Read-only text, such as the log, does not claim the shortcut as a text field does.
    if (auto* plain = qobject_cast<QPlainTextEdit*>(QApplication::focusWidget()))
        return plain->copy();
    if (auto* rich = qobject_cast<QTextEdit*>(QApplication::focusWidget()))
        return rich->copy();
    if (const LabelTable* labels = focusedLabels(bench))
        return QGuiApplication::clipboard()->setText(labels->markedLabels());
    if (const auto parts = selectedParts(bench)) {
        putOnClipboard(bench.document(), *parts);
        bench.report(Text::tr("Copied %1.").arg(listOf(bench.document().collection(), *parts)));
    }
}

void pasteAtSelection(Workbench& bench)
{
    Document& document = bench.document();
    const Nodes selection = document.selection();
    Node target = selection.empty() ? Node{} : selection.front();
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (LabelTable* labels = focusedLabels(bench); labels && data && !holdsMhp(*data)) {
        if (const auto pasted = labels->paste(data->text()); !pasted)
            refuseWith(bench, pasted.error());
        return;
    }
    if (!data || !holdsMhp(*data)) {
        if (!data || !target.isValid() || !pasteRows(bench, target, data->text()))
            refuseWith(bench, {Text::tr("The clipboard holds nothing that can be pasted here.")});
        return;
    }
    auto clip = readClip(*data);
    if (!clip)
        return refuseWith(bench, clip.error());
    if (clip->level == Level::Device && target.isValid()) {
        const int next = selection.back().device + 1;
        target = next < document.deviceCount() ? Node::at(next) : Node{};
    }
    showRearranged(bench, insertClip(document, Text::tr("Paste"), std::move(*clip), target));
}

void duplicateSelection(Workbench& bench)
{
    if (const auto parts = selectedParts(bench))
        showRearranged(bench, duplicateParts(bench.document(), *parts));
}

void clearSelected(Workbench& bench)
{
    if (LabelTable* labels = focusedLabels(bench))
        return labels->clearMarked();
    Document& document = bench.document();
    Nodes parts = partsOf(document.selection()).value_or(outermost(document.selection()));
    std::erase_if(parts, [&](Node node) { return isUnused(document.collection(), node); });
    if (parts.empty())
        return;
    bench.report(Text::tr("Cleared %1. Undo brings it back.").arg(listOf(document.collection(), parts)));
    clearParts(document, Text::tr("Clear"), parts);
}

/// The line that Rename would edit; invalid if it has no name.
QModelIndex lineToRename(const Workbench& bench)
{
    const Document& document = bench.document();
    const Nodes selection = document.selection();
    const Node node = selection.size() == 1 ? selection.front() : document.current();
    if (node.device >= document.deviceCount())
        return {};
    const QModelIndex index = bench.tree().treeModel().indexOf(node);
    return index.flags().testFlag(Qt::ItemIsEditable) ? index : QModelIndex();
}

void renameSelected(Workbench& bench)
{
    DeviceTree& tree = bench.tree();
    const QModelIndex index = lineToRename(bench);
    tree.selectNodes({tree.treeModel().nodeAt(index)});
    tree.setFocus();
    tree.edit(index);
}

const DraggedParts* draggedFrom(const Document& document, const QMimeData& data)
{
    const auto* dragged = dynamic_cast<const DraggedParts*>(&data);
    return dragged && dragged->source == &document ? dragged : nullptr;
}

void dropParts(Workbench& bench, const QMimeData& data, Node target, Qt::DropAction action)
{
    Document& document = bench.document();
    bench.tree().setFocus();
    commitTyping();
    document.setSelection(bench.tree().selectedNodes());
    if (const auto* dragged = draggedFrom(document, data); dragged && action == Qt::MoveAction)
        return showRearranged(bench, moveParts(document, dragged->parts, target));
    showRearranged(bench, readClip(data).and_then([&](Clip clip) {
        return insertClip(document, Text::tr("Copy"), std::move(clip), target);
    }));
}

} // namespace

void addClipboard(Workbench& bench)
{
    Document& document = bench.document();
    const auto add = [&](const QString& text, const char* icon, const QKeySequence& shortcut,
                         void (*act)(Workbench&), const std::function<bool()>& enabled) {
        return bench.addAction({.section = Section::Clipboard,
                                .text = text,
                                .icon = icon,
                                .shortcut = shortcut,
                                .inContextMenu = true,
                                .enabled = enabled},
                               [&bench, act] { act(bench); });
    };
    const auto hasSelection = [&document] { return document.current().isValid(); };
    add(Text::tr("Cu&t"), "cut", QKeySequence::Cut, cutSelection, hasSelection);
    add(Text::tr("&Copy"), "copy", QKeySequence::Copy, copySelection, hasSelection);
    add(Text::tr("&Paste"), "paste", QKeySequence::Paste, pasteAtSelection, {});
    add(Text::tr("Dup&licate"), "duplicate", Qt::CTRL | Qt::Key_D, duplicateSelection, hasSelection);
    // Del clears only in the tree and the parameter table: on a button or a choice it must not take the
    // parameter.
    QAction* clear = add(Text::tr("Cl&ear"), "clear", Qt::Key_Delete, clearSelected, hasSelection);
    clear->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(qApp, &QApplication::focusChanged, clear, [clear](QWidget* /*before*/, QWidget* now) {
        clear->setShortcutContext(dynamic_cast<ParameterTable*>(now) ? Qt::WindowShortcut
                                                                     : Qt::WidgetShortcut);
    });
    // A table has its own F2.
    add(Text::tr("Rena&me"), nullptr, Qt::Key_F2, renameSelected, [&bench] {
        return lineToRename(bench).isValid();
    })->setShortcutContext(Qt::WidgetShortcut);

    bench.tree().setDragHandlers({
        .dataToDrag = [&bench]() -> std::unique_ptr<QMimeData> {
            auto parts = selectedParts(bench);
            return parts ? std::make_unique<DraggedParts>(bench.document(), std::move(*parts)) : nullptr;
        },
        .canMove = [&document](const QMimeData& data) { return draggedFrom(document, data) != nullptr; },
        .drop = [&bench](const QMimeData& data, Node target,
                         Qt::DropAction action) { dropParts(bench, data, target, action); },
    });
}

} // namespace midihorst::editor
