#pragma once

#include "app/editor/document/document.h"
#include "model/parameter_cells.h"

#include <QAbstractTableModel>

namespace midihorst::editor {

/// The parameters of a module or a display, one to a row. Edits go to the document.
class ParameterModel : public QAbstractTableModel {
public:
    /// The QStringList that a cell's editor offers; empty for free text.
    static constexpr int choicesRole = Qt::UserRole;

    ParameterModel(Document& document, int rows, QObject* parent);

    /// Takes over what the document now holds at `node`.
    void present(Node node);
    [[nodiscard]] Node node() const { return m_node; }
    [[nodiscard]] Node nodeAt(int row) const;

    /// Sets that cell in each of the rows that has it, as one undo step. If one refuses, none changes.
    Result<void> setCells(const std::vector<int>& rows, Column column, const QString& text);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    /// A copy, as the view may still paint while its device is being removed.
    struct Row {
        Parameter parameter;
        Problems problems;

        [[nodiscard]] Problems problemsIn(Column column) const;
        bool operator==(const Row&) const = default;
    };

    Document& m_document;
    Node m_node;
    std::vector<Row> m_rows;
};

} // namespace midihorst::editor
