#include "app/editor/tree/device_tree.h"

#include "app/editor/tree/line_delegate.h"
#include "base/text.h"

#include <QDrag>
#include <QDropEvent>
#include <QHeaderView>

#include <set>

namespace midihorst::editor {

DeviceTree::DeviceTree(Document& document) : m_document(document)
{
    // Before the model's own connections, so that the flag is up when the view hears of the change.
    connect(&document, &Document::aboutToRemove, this, [this] { m_shifting = true; });
    connect(&document, &Document::changed, this, [this] { m_shifting = false; });
    m_model = new TreeModel(document, this);
    setModel(m_model);
    setItemDelegate(new LineDelegate(this));
    setAccessibleName(Text::tr("Devices"));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(EditKeyPressed);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(TreeModel::NameColumn, QHeaderView::Stretch);
    header()->resizeSection(TreeModel::SummaryColumn, fontMetrics().horizontalAdvance("NRPN 16383") + 8);

    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (!m_shifting)
            m_document.setCurrent(m_model->nodeAt(index));
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &DeviceTree::publishSelection);
    connect(&document, &Document::currentChanged, this, &DeviceTree::followDocument);

    // Only when a device opens: each hidden row costs the view a persistent index.
    connect(this, &QTreeView::expanded, this, [this](const QModelIndex& index) {
        if (const Node node = m_model->nodeAt(index); node.level == Level::Device)
            foldDevice(node.device);
    });
    connect(&document, &Document::deviceChanged, this, [this](int device, const std::vector<int>& modules) {
        std::set<int> banks;
        for (const int index : modules)
            banks.insert(Place::ofModule(index).bank);
        for (const int bank : banks)
            foldBank(Node::at(device, {bank}));
    });
    followDocument();
}

void DeviceTree::setUnusedModules(UnusedModules shown)
{
    m_unusedModules = shown;
    for (int device = 0; device < m_document.deviceCount(); ++device)
        foldDevice(device);
}

void DeviceTree::foldDevice(int device)
{
    for (int bank = 0; bank < bankCount; ++bank)
        foldBank(Node::at(device, {bank}));
}

void DeviceTree::foldBank(Node bank)
{
    if (!isExpanded(m_model->indexOf(bank.parent())))
        return;
    std::vector<Node> inUse = selectedNodes();
    inUse.push_back(m_model->nodeAt(currentIndex()));
    bool followsUnused = false;
    for (int row = 0; row < modulesPerBank; ++row) {
        const Node module = bank.child(row);
        const bool unused = isUnused(m_document.collection(), module);
        const auto isWithin = [&](Node node) {
            return node.device == module.device && node.place.with(-1) == module.place;
        };
        setModuleHidden(module, m_unusedModules == UnusedModules::Folded && unused && followsUnused &&
                                    std::ranges::none_of(inUse, isWithin));
        followsUnused = unused;
    }
}

void DeviceTree::setModuleHidden(Node within, bool hidden)
{
    const QModelIndex bank = m_model->indexOf(Node::at(within.device, {within.place.bank}));
    // Even a call that changes nothing would lay the whole tree out again.
    if (isRowHidden(within.place.module, bank) != hidden)
        setRowHidden(within.place.module, bank, hidden);
}

void DeviceTree::revealModuleOf(Node node)
{
    if (node.level < Level::Module)
        return;
    expand(m_model->indexOf(Node::at(node.device)));
    setModuleHidden(node, false);
}

void DeviceTree::scrollTo(const QModelIndex& index, ScrollHint hint)
{
    revealModuleOf(m_model->nodeAt(index));
    QTreeView::scrollTo(index, hint);
}

void DeviceTree::followDocument()
{
    if (m_model->nodeAt(currentIndex()) == m_document.current())
        return publishSelection();
    const QModelIndex index = m_model->indexOf(m_document.current());
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    scrollTo(index);
    publishSelection();
}

std::vector<Node> DeviceTree::selectedNodes() const
{
    std::vector<Node> nodes;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        nodes.push_back(m_model->nodeAt(index));
    std::ranges::sort(nodes);
    return nodes;
}

void DeviceTree::publishSelection()
{
    m_document.setSelection(m_shifting ? std::vector<Node>{} : selectedNodes());
}

void DeviceTree::selectNodes(const std::vector<Node>& nodes)
{
    if (nodes.empty())
        return;
    QItemSelection lines;
    for (const Node node : nodes) {
        revealModuleOf(node);
        lines.select(m_model->indexOf(node), m_model->indexOf(node, TreeModel::SummaryColumn));
        for (Node above = node.parent(); above.isValid(); above = above.parent())
            expand(m_model->indexOf(above));
    }
    m_document.setCurrent(nodes.front());
    selectionModel()->select(lines, QItemSelectionModel::ClearAndSelect);
    scrollTo(currentIndex());
    publishSelection();
}

void DeviceTree::unfoldDevice()
{
    const Node device = Node::at(m_document.current().device);
    expand(m_model->indexOf(device));
    expand(m_model->indexOf(device.child(0)));
    scrollTo(m_model->indexOf(device.child(bankCount - 1)));
    scrollTo(m_model->indexOf(device));
}

void DeviceTree::focusInEvent(QFocusEvent* event)
{
    // A closing pane hands the focus on while devices are about to go, and Qt would make the first current.
    if (m_document.current().isValid())
        QTreeView::focusInEvent(event);
    // Another view may have published its own selection meanwhile.
    publishSelection();
}

void DeviceTree::setDragHandlers(DragHandlers handlers)
{
    constexpr int hoverToExpand = 700;
    m_drag = std::move(handlers);
    setDragDropMode(DragDrop);
    // Places are fixed, so a drop is always on a line and never between two.
    setDragDropOverwriteMode(true);
    setAutoExpandDelay(hoverToExpand);
}

void DeviceTree::startDrag(Qt::DropActions actions)
{
    if (std::unique_ptr<QMimeData> dragged = m_drag.dataToDrag()) {
        auto* drag = new QDrag(this);
        drag->setMimeData(dragged.release());
        drag->exec(actions, Qt::MoveAction);
    }
}

Qt::DropAction DeviceTree::actionFor(const QDropEvent& event) const
{
    const bool wantsCopy = event.proposedAction() == Qt::CopyAction;
    return wantsCopy || !m_drag.canMove(*event.mimeData()) ? Qt::CopyAction : Qt::MoveAction;
}

void DeviceTree::dragEnterEvent(QDragEnterEvent* event)
{
    // What is ignored here, files above all, goes on to the window.
    if (!event->mimeData()->hasFormat(partsMimeType))
        return event->ignore();
    QTreeView::dragEnterEvent(event);
    event->setDropAction(actionFor(*event));
}

void DeviceTree::dragMoveEvent(QDragMoveEvent* event)
{
    QTreeView::dragMoveEvent(event);
    // Qt refuses a drop on the selection, but that is how several parts are shifted by one place.
    event->setDropAction(actionFor(*event));
    event->setAccepted(event->mimeData()->hasFormat(partsMimeType));
}

void DeviceTree::dropEvent(QDropEvent* event)
{
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
    if (!event->mimeData()->hasFormat(partsMimeType))
        return event->ignore();
    const Qt::DropAction action = actionFor(*event);
    m_drag.drop(*event->mimeData(), m_model->nodeAt(indexAt(event->position().toPoint())), action);
    event->setDropAction(action);
    event->accept();
}

} // namespace midihorst::editor
