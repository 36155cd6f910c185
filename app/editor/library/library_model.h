#pragma once

#include "app/common/library.h"

#include <QAbstractTableModel>

namespace midihorst::editor {

/// The entries that hold every word of a search.
class LibraryModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setEntries(std::vector<LibraryEntry> entries);
    void setSearch(const QString& search);
    [[nodiscard]] const LibraryEntry& entryAt(int row) const { return m_entries.at(m_shown.at(row)); }
    /// -1 if it is not shown.
    [[nodiscard]] int rowOf(const QString& path) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void filter();

    std::vector<LibraryEntry> m_entries;
    QStringList m_words;
    std::vector<int> m_shown;
};

} // namespace midihorst::editor
