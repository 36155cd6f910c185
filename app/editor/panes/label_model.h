#pragma once

#include "app/editor/document/document.h"
#include "model/typed_labels.h"

#include <QAbstractTableModel>

#include <map>

namespace midihorst::editor {

/// The labels of the current parameter, a row for each value that it shows. A list has a second column for
/// what they send, and a last row for one more.
class LabelModel : public QAbstractTableModel {
public:
    enum Column { LabelColumn, SentColumn };

    LabelModel(Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document) {}

    void present(Node node, const Parameter& parameter);
    [[nodiscard]] const Parameter& parameter() const { return m_parameter; }
    /// Whether labels can be added beyond the last row.
    [[nodiscard]] bool grows() const { return m_parameter.isList() && !m_parameter.isSwitch(); }

    // Each is one undo step.
    void setLabels(const std::map<int, QString>& labelsByRow);
    /// Clears labels, and takes choices out of a list.
    void clearRows(const std::set<int>& rows);
    /// Returns the row after the last one set.
    Result<int> setRuns(const std::vector<LabelRun>& runs);
    /// From `row` on. Returns the row after the last one set. If one text is no number that fits, none is
    /// set.
    Result<int> setSent(int row, const QStringList& texts);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : m_rows;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : m_parameter.isList() ? 2 : 1;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void edit(const std::function<void(Parameter&)>& change);

    Document& m_document;
    Node m_node;
    Parameter m_parameter;
    int m_rows = 0;
    /// Whether the chosen target has something against its labels.
    bool m_labelsAreFaulted = false;
};

} // namespace midihorst::editor
