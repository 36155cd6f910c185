#include "app/editor/table/parameter_model.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/sysex_bytes.h"

#include <QGuiApplication>
#include <QPalette>

namespace midihorst::editor {
namespace {

QString cellToolTip(const Parameter& parameter, Column column, const Problems& problems)
{
    QStringList lines;
    for (const Problem& problem : problems)
        lines << problem.text;
    const auto number = numberOf(parameter);
    if (lines.isEmpty() && column == Column::Number && number) {
        lines << Text::tr("Hex %1, MSB:LSB %2:%3")
                     .arg(QString::number(*number, 16).toUpper())
                     .arg(high7(*number))
                     .arg(low7(*number));
    } else if (lines.isEmpty() && (column == Column::Number || column == Column::Description)) {
        lines << cellText(parameter, column);
    }
    return plainToolTip(lines.join('\n'));
}

} // namespace

Problems ParameterModel::Row::problemsIn(Column column) const
{
    Problems own = problems;
    std::erase_if(own, [column](const Problem& problem) {
        return columnShowing(problem.field).value_or(Column::Name) != column;
    });
    return own;
}

ParameterModel::ParameterModel(Document& document, int rows, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_rows(rows)
{
}

Node ParameterModel::nodeAt(int row) const
{
    return Node::at(m_node.device, m_node.place.with(std::max(m_node.place.parameter, 0) + row));
}

void ParameterModel::present(Node node)
{
    if (std::exchange(m_node, node) != node)
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    const Problems& problems = m_document.assessment(node.device).problems;
    for (int row = 0; row < rowCount(); ++row) {
        const Place place = nodeAt(row).place;
        Row fresh{m_document.device(node.device).parameter(place), {}};
        std::ranges::copy_if(problems, std::back_inserter(fresh.problems),
                             [place](const Problem& problem) { return problem.place == place; });
        if (fresh != m_rows[row]) {
            m_rows[row] = std::move(fresh);
            Q_EMIT dataChanged(index(row, 0), index(row, tableColumnCount - 1));
        }
    }
}

Result<void> ParameterModel::setCells(const std::vector<int>& rows, Column column, const QString& text)
{
    Result<void> outcome;
    if (!m_node.isValid() || m_document.current() != m_node)
        return outcome;
    m_document.edit(headingOf(column), m_node.device, [&](Device& device) {
        const Module before = device.module(m_node.place);
        for (const int row : rows) {
            const Place place = nodeAt(row).place;
            if (!hasCell(device.parameter(place), column))
                continue;
            if (const auto set = setCell(device, place, column, text, &m_document.setAsideFor(nodeAt(row)));
                !set) {
                outcome = fail(titleOf(m_document.collection(), nodeAt(row)) + ", " + headingOf(column) +
                               ": " + set.error().cause);
                device.module(m_node.place) = before;
                return;
            }
        }
    });
    return outcome;
}

int ParameterModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : countOf(m_rows);
}

int ParameterModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : tableColumnCount;
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = m_rows.at(index.row());
    const auto column = static_cast<Column>(index.column());
    switch (role) {
    case Qt::DisplayRole:
        if (const auto* sysEx = std::get_if<SysEx>(&row.parameter.message); sysEx && column == Column::Number)
            return addressOf(*sysEx);
        if (column == Column::Description)
            return QString(row.parameter.description).remove('\r').replace('\n', " ¶ ");
        [[fallthrough]];
    case Qt::EditRole:
        return cellText(row.parameter, column);
    case choicesRole:
        return cellChoices(row.parameter, column);
    case Qt::ToolTipRole:
        return cellToolTip(row.parameter, column, row.problemsIn(column));
    case Qt::BackgroundRole: {
        const Problems problems = row.problemsIn(column);
        if (problems.empty())
            return {};
        QColor tint =
            colourOf(hasErrors(problems) ? Severity::Error : Severity::Warning, QGuiApplication::palette());
        tint.setAlphaF(0.3F);
        return QBrush(tint);
    }
    default:
        return {};
    }
}

QVariant ParameterModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (section < 0 || section >= (orientation == Qt::Horizontal ? columnCount() : rowCount()))
        return {};
    if (orientation == Qt::Horizontal)
        return role == Qt::DisplayRole ? headingOf(static_cast<Column>(section)) : QVariant();
    const int position = nodeAt(section).place.parameter + 1;
    const bool left = position <= parametersPerDisplay;
    if (role == Qt::DisplayRole)
        return (left ? Text::tr("L %1") : Text::tr("R %1")).arg(position);
    if (role == Qt::ToolTipRole) {
        return (left ? Text::tr("Left display") : Text::tr("Right display")) + '\n' +
               Text::tr("Double-click for all settings") + '\n' + Text::tr("Drag to move");
    }
    return {};
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    return flags.setFlag(Qt::ItemIsEditable, index.isValid() && hasCell(m_rows.at(index.row()).parameter,
                                                                        static_cast<Column>(index.column())));
}

bool ParameterModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    return role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable) &&
           setCells({index.row()}, static_cast<Column>(index.column()), value.toString()).has_value();
}

} // namespace midihorst::editor
