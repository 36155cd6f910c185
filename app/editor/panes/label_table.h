#pragma once

#include "app/editor/panes/label_model.h"
#include "base/result.h"

#include <QLabel>
#include <QTableView>

namespace midihorst::editor {

/// The view of a LabelModel, with the keys of a spreadsheet.
class LabelTable : public QTableView {
public:
    /// `hint` says how to type a range, or why one was refused.
    LabelTable(Document& document, QLabel* hint);

    void present(Node node, const Parameter& parameter);

    /// One to a line. Those of a list go with what they send, as in 43=Square.
    [[nodiscard]] QString markedLabels() const;
    void clearMarked();
    /// Fills the rows from the first marked one on, or none if they are too few. Ranges go to their values.
    Result<void> paste(const QString& text);

protected:
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void commitData(QWidget* editor) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] std::set<int> markedRows() const;
    void enterNextRow();
    void showHint();

    LabelModel* m_model;
    QLabel* m_hint;
    /// Where Enter goes after a range or a value to send, or that it was refused.
    std::optional<Result<int>> m_typedRuns;
};

} // namespace midihorst::editor
