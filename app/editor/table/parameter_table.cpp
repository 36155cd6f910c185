#include "app/editor/table/parameter_table.h"

#include "app/editor/parts/drag_surface.h"
#include "app/editor/table/cell_delegate.h"
#include "app/editor/tree/device_tree.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/names.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>

#include <set>

namespace midihorst::editor {

ParameterTable::ParameterTable(Document& document, const DeviceTree& tree, int rows, QLabel* errorLabel)
    : m_document(document), m_tree(tree), m_model(new ParameterModel(document, rows, this)),
      m_error(errorLabel)
{
    setModel(m_model);
    setItemDelegate(new CellDelegate(std::bind_front(&ParameterTable::commit, this), this));
    setAccessibleName(Text::tr("Parameter table"));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    sizeSections();
    allowDragging();

    auto* open = new QAction(Text::tr("All &settings"), this);
    open->setShortcut(Qt::ALT | Qt::Key_Return);
    open->setShortcutContext(Qt::WidgetShortcut);
    addAction(open);
    connect(open, &QAction::triggered, this, [this] { openRow(currentIndex().row()); });
    connect(verticalHeader(), &QHeaderView::sectionDoubleClicked, this, &ParameterTable::openRow);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ParameterTable::publishSelection);
    verticalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(verticalHeader(), &QWidget::customContextMenuRequested, this, [this](QPoint at) {
        const int row = verticalHeader()->logicalIndexAt(at);
        if (std::ranges::count(markedRows(), row) == 0)
            selectRow(row);
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, verticalHeader()->mapToGlobal(at));
        contextMenuEvent(&event);
    });
}

void ParameterTable::sizeSections()
{
    const QFontMetrics metrics = fontMetrics();
    verticalHeader()->setMinimumSectionSize(metrics.height());
    verticalHeader()->setDefaultSectionSize(metrics.height() + 6);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setStretchLastSection(true);
    const QStringList widest{"OSC2 SHAPE", "F0 00 00", nameOf(Type::Program),    "16", "-8192",
                             "16383",      "64",       nameOf(Control::Encoder), {}};
    for (int column = 0; column < tableColumnCount; ++column) {
        setColumnWidth(column, std::max(metrics.horizontalAdvance(widest.at(column)),
                                        metrics.horizontalAdvance(headingOf(static_cast<Column>(column)))) +
                                   8);
    }
}

void ParameterTable::allowDragging()
{
    const auto rowsAt = [this](QPoint at) {
        const int row = rowAt(at.y());
        std::vector<Node> nodes;
        if (row < 0)
            return nodes;
        const std::vector<int> marked = markedRows();
        for (const int taken : std::ranges::count(marked, row) > 0 ? marked : std::vector{row})
            nodes.push_back(m_model->nodeAt(taken));
        if (std::ranges::all_of(nodes, [this](Node node) { return isUnused(m_document.collection(), node); }))
            nodes.clear();
        return nodes;
    };
    const auto markedRowsAt = [this, rowsAt](QPoint at) {
        const QModelIndex index = indexAt(at);
        const bool onName = static_cast<Column>(index.column()) == Column::Name;
        return onName && selectionModel()->isSelected(index) ? rowsAt(at) : std::vector<Node>();
    };
    const auto partAreaAt = [this](QPoint at) -> std::optional<DragSurface::PartArea> {
        const int row = rowAt(at.y());
        if (row < 0)
            return {};
        return {{m_model->nodeAt(row), {0, rowViewportPosition(row), viewport()->width(), rowHeight(row)}}};
    };
    const auto mark = [this](const std::vector<Node>& nodes) {
        const int first = nodes.front().place.parameter - m_model->nodeAt(0).place.parameter;
        const int last = std::min(first + countOf(nodes), m_model->rowCount()) - 1;
        setFocus();
        selectionModel()->setCurrentIndex(m_model->index(first, 0), QItemSelectionModel::NoUpdate);
        selectionModel()->select({m_model->index(first, 0), m_model->index(last, 0)},
                                 QItemSelectionModel::ClearAndSelect);
    };
    new DragSurface(viewport(), m_document, {markedRowsAt, partAreaAt, mark});
    new DragSurface(verticalHeader()->viewport(), m_document, {rowsAt, partAreaAt, mark});
}

void ParameterTable::refresh()
{
    const bool moved = m_model->node() != m_document.current();
    if (QWidget* editor = moved ? indexWidget(currentIndex()) : nullptr)
        closeEditor(editor, QAbstractItemDelegate::RevertModelCache);
    m_model->present(m_document.current());
    if (moved) {
        m_error->hide();
        selectionModel()->setCurrentIndex(m_model->index(0, 0), QItemSelectionModel::Clear);
        if (hasFocus())
            moveTo(0, 0);
    }
}

Column ParameterTable::cursorColumn() const
{
    // The leftmost, as dragging across a block leaves the cursor at its far end.
    int column = std::max(currentIndex().column(), 0);
    for (const QItemSelectionRange& range : selectionModel()->selection())
        column = std::min(column, range.left());
    return static_cast<Column>(column);
}

std::vector<int> ParameterTable::markedRows() const
{
    std::set<int> rows;
    for (const QModelIndex& index : selectedIndexes())
        rows.insert(index.row());
    if (rows.empty() && currentIndex().isValid())
        rows.insert(currentIndex().row());
    return {rows.begin(), rows.end()};
}

void ParameterTable::publishSelection()
{
    if (window()->focusWidget() != this || m_model->node() != m_document.current())
        return;
    std::vector<Node> nodes;
    for (const int row : markedRows())
        nodes.push_back(m_model->nodeAt(row));
    m_document.setSelection(std::move(nodes));
}

void ParameterTable::openRow(int row)
{
    if (row >= 0)
        m_document.reveal(m_model->nodeAt(row), Field::Name);
}

void ParameterTable::commit(const QModelIndex& index, const QString& text)
{
    // A click elsewhere may have moved the marks before the editor hears of it.
    std::vector<int> rows = markedRows();
    if (std::ranges::count(rows, index.row()) == 0)
        rows = {index.row()};
    const auto set = m_model->setCells(rows, static_cast<Column>(index.column()), text);
    m_refused = !set;
    if (!set)
        showProblem(m_error, Severity::Error, set.error().cause);
    const auto* sysEx = std::get_if<SysEx>(
        &m_document.device(m_model->node().device).parameter(m_model->nodeAt(index.row()).place).message);
    const bool asks = set && static_cast<Column>(index.column()) == Column::Number && sysEx &&
                      (sysEx->bytes.has(Placeholder::Value) || sysEx->bytes.has(Placeholder::Checksum));
    if (asks) {
        showProblem(m_error, Severity::Warning,
                    Text::tr("The message does not tell its value format or checksum. Choose that under All "
                             "settings (Alt+Enter in its row)."));
    }
    m_error->setVisible(m_refused || asks);
}

void ParameterTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    const bool cancelled = hint == QAbstractItemDelegate::RevertModelCache;
    const bool byKey =
        !cancelled && hint != QAbstractItemDelegate::NoHint && editor == indexWidget(currentIndex());
    if (std::exchange(m_refused, false) && byKey) {
        if (auto* line = qobject_cast<QLineEdit*>(editor))
            line->selectAll();
        return;
    }
    if (cancelled)
        m_error->hide();
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (byKey && hint == QAbstractItemDelegate::SubmitModelCache)
        enterNextRow();
    else if (byKey)
        tabBy(hint == QAbstractItemDelegate::EditNextItem ? 1 : -1);
}

void ParameterTable::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    m_homeColumn.reset();
    QTableView::currentChanged(current, previous);
}

void ParameterTable::moveTo(int row, int column)
{
    std::vector<int> rows = markedRows();
    if (std::ranges::count(rows, row) == 0)
        rows = {row};
    QItemSelection cells;
    for (const int marked : rows)
        cells.select(m_model->index(marked, column), m_model->index(marked, column));
    selectionModel()->setCurrentIndex(m_model->index(row, column), QItemSelectionModel::NoUpdate);
    selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
}

bool ParameterTable::tabBy(int direction)
{
    const QModelIndex from = currentIndex();
    const int home = m_homeColumn.value_or(from.column());
    for (int cell = from.row() * tableColumnCount + from.column() + direction;
         cell >= 0 && cell < m_model->rowCount() * tableColumnCount; cell += direction) {
        const QModelIndex to = m_model->index(cell / tableColumnCount, cell % tableColumnCount);
        if (to.flags().testFlag(Qt::ItemIsEditable)) {
            moveTo(to.row(), to.column());
            m_homeColumn = std::min(home, to.column());
            return true;
        }
    }
    return false;
}

void ParameterTable::enterNextRow()
{
    if (markedRows().size() != 1)
        return;
    const int column = m_homeColumn.value_or(currentIndex().column());
    const QModelIndex next = m_model->index(currentIndex().row() + 1, column);
    if (next.isValid()) {
        const bool unused = next.siblingAtColumn(static_cast<int>(Column::Type)).data().toString().isEmpty();
        moveTo(next.row(), unused ? 0 : column);
    } else if (static_cast<Column>(column) == Column::Name) {
        // Otherwise the next name of a list would go over this row.
        enterNextTable();
    }
}

void ParameterTable::enterNextTable()
{
    const Node last = m_model->nodeAt(m_model->rowCount() - 1);
    const int following = last.place.parameterIndex() + 1;
    if (following == parametersPerDevice)
        return;
    const Node display = Node::at(last.device, Place::ofParameter(following)).parent();
    m_document.setCurrent(m_model->node().level == Level::Display ? display : display.parent());
}

bool ParameterTable::event(QEvent* event)
{
    // The window's Rename and Clear would take these keys, and act on the whole parameter.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* press = static_cast<QKeyEvent*>(event);
        if (press->key() == Qt::Key_F2 || erasesDescription(*press)) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

bool ParameterTable::erasesDescription(const QKeyEvent& press) const
{
    return press.matches(QKeySequence::Delete) && cursorColumn() == Column::Description;
}

bool ParameterTable::focusNextPrevChild(bool next)
{
    return (hasFocus() && tabBy(next ? 1 : -1)) || QTableView::focusNextPrevChild(next);
}

void ParameterTable::focusInEvent(QFocusEvent* event)
{
    QTableView::focusInEvent(event);
    if (!selectionModel()->hasSelection() && currentIndex().isValid())
        moveTo(currentIndex().row(), currentIndex().column());
    publishSelection();
}

void ParameterTable::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool plain =
        (event->modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier && state() != EditingState;
    if (plain && EnterCommitsDelegate::isEnter(*event)) {
        enterNextRow();
    } else if (plain && erasesDescription(*event)) {
        commit(currentIndex(), {});
    } else if (plain && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        const int column = currentIndex().column() + (key == Qt::Key_Left ? -1 : 1);
        moveTo(currentIndex().row(), std::clamp(column, 0, tableColumnCount - 1));
    } else if (event->text().isEmpty() || !event->text().front().isPrint() || key == Qt::Key_Space ||
               currentIndex().flags().testFlag(Qt::ItemIsEditable)) {
        // Typing into a blank cell is left out, as Qt would search for the text and move the cursor.
        QTableView::keyPressEvent(event);
    }
}

void ParameterTable::contextMenuEvent(QContextMenuEvent* event)
{
    setFocus();
    QMenu menu(this);
    menu.addActions(actions());
    menu.addSeparator();
    menu.addActions(m_tree.actions());
    menu.exec(event->globalPos());
}

void ParameterTable::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (m_model->rowCount() > parametersPerDisplay) {
        QPainter(viewport())
            .fillRect(0, rowViewportPosition(parametersPerDisplay) - 2, viewport()->width(), 2,
                      palette().placeholderText());
    }
}

} // namespace midihorst::editor
