#include "app/editor/monitor/monitor_model.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QFontDatabase>

namespace midihorst::editor {
namespace {

QStringList monitorCells(const midi::LogRow& row, std::size_t mostBytes)
{
    const bool cut = row.bytes.size() > mostBytes;
    return {row.time.toString("HH:mm:ss.zzz"),
            row.direction == midi::Direction::In ? Text::tr("In") : Text::tr("Out"),
            row.port,
            row.channel ? QString::number(*row.channel) : QString(),
            row.meaning,
            cut ? toHex(ByteView(row.bytes).first(mostBytes)) + " …" : toHex(row.bytes)};
}

} // namespace

bool MonitorFilter::passes(const midi::LogRow& row) const
{
    return (!direction || direction == row.direction) &&
           (!channel || !row.channel || channel == row.channel) && !hidden.contains(row.kind);
}

int MonitorModel::add(const midi::LogRows& rows)
{
    for (const auto& row : rows)
        m_history.add(row);
    const int dropped = dropForgotten();
    midi::LogRows fresh = rows;
    std::erase_if(fresh,
                  [this](const auto& row) { return !m_filter.passes(*row) || !m_history.stillHolds(*row); });
    if (!fresh.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + countOf(fresh) - 1);
        m_shown.insert(m_shown.end(), fresh.begin(), fresh.end());
        endInsertRows();
    }
    return dropped;
}

int MonitorModel::dropForgotten()
{
    const int before = rowCount();
    for (int end = before; end > 0; --end) {
        int first = end;
        while (first > 0 && !m_history.stillHolds(at(first - 1)))
            --first;
        if (first == end)
            continue;
        beginRemoveRows({}, first, end - 1);
        m_shown.erase(m_shown.begin() + first, m_shown.begin() + end);
        endRemoveRows();
        end = first;
    }
    return before - rowCount();
}

void MonitorModel::clear()
{
    m_history = {};
    setFilter(m_filter);
}

void MonitorModel::setFilter(const MonitorFilter& filter)
{
    beginResetModel();
    m_filter = filter;
    m_shown = m_history.rows();
    std::erase_if(m_shown, [this](const auto& row) { return !m_filter.passes(*row); });
    endResetModel();
}

QString MonitorModel::line(int row) const
{
    return monitorCells(at(row), at(row).bytes.size()).join('\t');
}

int MonitorModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : countOf(m_shown);
}

int MonitorModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant MonitorModel::data(const QModelIndex& index, int role) const
{
    constexpr std::size_t bytesInCell = 48;
    constexpr std::size_t bytesInToolTip = 512;
    if (!index.isValid())
        return {};
    if (role == Qt::DisplayRole)
        return monitorCells(at(index.row()), bytesInCell).at(index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(monitorCells(at(index.row()), bytesInToolTip).at(index.column()));
    if (role == Qt::FontRole && index.column() == Hex)
        return QFontDatabase::systemFont(QFontDatabase::FixedFont);
    return {};
}

QVariant MonitorModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Text::tr("Time"),    Text::tr("Direction"), Text::tr("Port"),
                       Text::tr("Channel"), Text::tr("Meaning"),   Text::tr("Hex")}
        .value(section);
}

} // namespace midihorst::editor
