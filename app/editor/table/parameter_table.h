#pragma once

#include "app/editor/table/parameter_model.h"

#include <QLabel>
#include <QTableView>

namespace midihorst::editor {

class DeviceTree;

/// The view of a ParameterModel, with the keys of a spreadsheet. While it has the focus, its rows are the
/// document's selection.
class ParameterTable : public QTableView {
public:
    /// The context menu offers the actions of `tree` too. `errorLabel` shows why a text was refused.
    ParameterTable(Document& document, const DeviceTree& tree, int rows, QLabel* errorLabel);

    void refresh();
    [[nodiscard]] Column cursorColumn() const;

protected:
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    bool event(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void sizeSections();
    /// Rows are dragged by their heading, or by a marked name.
    void allowDragging();
    void commit(const QModelIndex& index, const QString& text);
    [[nodiscard]] std::vector<int> markedRows() const;
    void publishSelection();
    void openRow(int row);
    /// Several marked rows stay marked while the cursor is in one of them.
    void moveTo(int row, int column);
    /// False if there is no further cell to edit in that direction.
    bool tabBy(int direction);
    void enterNextRow();
    /// The following module, or display.
    void enterNextTable();
    [[nodiscard]] bool erasesDescription(const QKeyEvent& press) const;

    Document& m_document;
    const DeviceTree& m_tree;
    ParameterModel* m_model;
    QLabel* m_error;
    bool m_refused = false;
    /// Where a run of Tabs began, which is where Enter returns to.
    std::optional<int> m_homeColumn;
};

} // namespace midihorst::editor
