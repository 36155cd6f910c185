#pragma once

#include "model/problem.h"

#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace midihorst::editor {

/// Labelled fields that come and go, each with room for its problems below it.
class FormRows : public QWidget {
public:
    FormRows();

    /// Falls back on the first field.
    void focusField(Field field);
    /// The widget that edits a field; null if there is none, or it is hidden.
    [[nodiscard]] QWidget* editorOf(Field field) const;
    /// For when the form turns to something else: the fold stays open only if the user opened it.
    void resetFold();

protected:
    /// Returns the row's number. A row without a field and a label takes the whole width.
    int addRow(Field field, const QString& label, QWidget* editor);
    /// A row that shows and hides all rows after it.
    int addFoldRow(const QString& title);
    /// Takes effect with showRows().
    void wantRow(int row, bool wanted) { m_rows.at(row).wanted = wanted; }
    /// The fold opens when something under it comes into use.
    void showRows(const Problems& problems, bool foldInUse);

private:
    struct Row {
        Field field;
        QLabel* caption;
        QWidget* editor;
        QLabel* problem;
        bool underFold = false;
        bool wanted = true;
    };

    void layOutRows();
    void showProblems();

    /// Not a QFormLayout, whose setRowVisible() writes out of bounds in Qt 6.4.
    QGridLayout* m_layout;
    std::vector<Row> m_rows;
    /// For the problems whose field is hidden, or not on this form.
    QLabel* m_otherProblems;
    Problems m_problems;
    QToolButton* m_fold = nullptr;
    bool m_foldOpenedByUser = false;
    bool m_foldInUse = false;
};

} // namespace midihorst::editor
