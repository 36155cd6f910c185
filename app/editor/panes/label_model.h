#pragma once

#include "app/editor/document/document.h"
#include "model/typed_labels.h"

#include <QAbstractListModel>

#include <map>

namespace midihorst::editor {

/// The labels of the current parameter, a row for each value that it shows.
class LabelModel : public QAbstractListModel {
public:
    LabelModel(Document& document, QObject* parent) : QAbstractListModel(parent), m_document(document) {}

    void present(Node node, const Parameter& parameter);
    /// By row, as one undo step.
    void setLabels(const std::map<int, QString>& labels);
    /// As one undo step. Returns the row after the last one set.
    Result<int> setRuns(const std::vector<LabelRun>& runs);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : m_rows;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    Document& m_document;
    Node m_node;
    Parameter m_parameter;
    int m_rows = 0;
};

} // namespace midihorst::editor
