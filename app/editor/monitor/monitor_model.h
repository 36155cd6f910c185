#pragma once

#include "midi/traffic_log.h"

#include <QAbstractTableModel>

#include <set>

namespace midihorst::editor {

struct MonitorFilter {
    std::optional<midi::Direction> direction;
    /// Messages that have no channel pass.
    std::optional<int> channel;
    std::set<midi::MessageKind> hidden{midi::MessageKind::Tick};

    [[nodiscard]] bool passes(const midi::LogRow& row) const;
};

/// The part of the history that passes the filter.
class MonitorModel : public QAbstractTableModel {
public:
    enum Column { Time, PortDirection, Port, MidiChannel, Meaning, Hex, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Gives how many old rows went.
    int add(const midi::LogRows& rows);
    void clear();
    void setFilter(const MonitorFilter& filter);
    [[nodiscard]] const MonitorFilter& filter() const { return m_filter; }
    [[nodiscard]] const midi::LogRow& at(int row) const { return *m_shown.at(static_cast<std::size_t>(row)); }
    /// The cells with tabs between them, and all of the bytes.
    [[nodiscard]] QString line(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    int dropForgotten();

    midi::MessageHistory m_history;
    MonitorFilter m_filter;
    midi::LogRows m_shown;
};

} // namespace midihorst::editor
