#include "app/editor/panes/label_model.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/choice_list.h"
#include "model/display_text.h"
#include "model/editing.h"

#include <QGuiApplication>

namespace midihorst::editor {

void LabelModel::present(Node node, const Parameter& parameter)
{
    // Labels beyond the range keep their rows, so that they can be cleared.
    const int rows = std::max(labelCountOf(parameter), countOf(parameter.labels)) +
                     (parameter.isList() && !parameter.isSwitch() ? 1 : 0);
    m_labelsAreFaulted =
        std::ranges::any_of(m_document.assessment(node.device).problems, [&](const Problem& problem) {
            return problem.place == node.place && problem.field == Field::Labels;
        });
    if (node != m_node || parameter.isList() != m_parameter.isList()) {
        beginResetModel();
        m_node = node;
        m_parameter = parameter;
        m_rows = rows;
        endResetModel();
        return;
    }
    // Row by row, since a reset would take the cursor away from a list that is being typed.
    m_parameter = parameter;
    if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    if (rows > 0) {
        Q_EMIT dataChanged(index(0, 0), index(rows - 1, columnCount({}) - 1));
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rows - 1);
    }
}

QVariant LabelModel::data(const QModelIndex& index, int role) const
{
    const bool isText = index.isValid() && (role == Qt::DisplayRole || role == Qt::EditRole);
    if (index.column() == SentColumn) {
        const bool sends = index.row() < m_parameter.choices.size();
        return isText ? (sends ? QString::number(m_parameter.choices[index.row()]) : QString()) : QVariant();
    }
    const QString label = m_parameter.labels.value(index.row());
    if (role == Qt::ForegroundRole && m_labelsAreFaulted && !fitsDisplay(label, labelLength))
        return colourOf(Severity::Warning, QGuiApplication::palette());
    if (role == Qt::ToolTipRole && m_parameter.shortLabels.contains(label))
        return plainToolTip(Text::tr("Its short form is \"%1\".").arg(m_parameter.shortLabels.value(label)));
    return isText ? label : QVariant();
}

QVariant LabelModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return section == LabelColumn ? Text::tr("Label") : Text::tr("Sends");
    if (section >= labelCountOf(m_parameter))
        return grows() ? "+" : "–";
    if (m_parameter.isSwitch())
        return section == 0 ? Text::tr("Off") : Text::tr("On");
    return QString::number(qint64{rangeOf(m_parameter).min} + section);
}

Qt::ItemFlags LabelModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid());
}

bool LabelModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !index.isValid())
        return false;
    if (value.toString() == data(index, role).toString())
        return true;
    if (index.column() == SentColumn)
        return setSent(index.row(), {value.toString()}).has_value();
    setLabels({{index.row(), value.toString()}});
    return true;
}

void LabelModel::edit(const std::function<void(Parameter&)>& change)
{
    if (m_node == m_document.current()) {
        m_document.edit(Text::tr("Label"), m_node.device,
                        [&](Device& device) { change(device.parameter(m_node.place)); });
    }
}

Result<int> LabelModel::setRuns(const std::vector<LabelRun>& runs)
{
    Result<int> next = 0;
    edit([&](Parameter& parameter) {
        next = (parameter.isList() ? setChoiceRuns : setLabelRuns)(parameter, runs);
    });
    return next;
}

Result<int> LabelModel::setSent(int row, const QStringList& texts)
{
    const Range limits = sentLimits(m_parameter);
    std::vector<int> values;
    for (const QString& text : texts) {
        const auto value = parseInteger(text);
        if (!value || !limits.contains(*value))
            return fail(Text::tr("Type a number from %1 to %2.").arg(limits.min).arg(limits.max));
        values.push_back(*value);
    }
    edit([&](Parameter& parameter) {
        for (int index = 0; index < countOf(values); ++index)
            setChoice(parameter, row + index, values[index]);
    });
    return row + countOf(values);
}

void LabelModel::setLabels(const std::map<int, QString>& labelsByRow)
{
    edit([&](Parameter& parameter) {
        for (const auto& [row, label] : labelsByRow)
            setLabel(parameter, row, label);
    });
}

void LabelModel::clearRows(const std::set<int>& rows)
{
    edit([&](Parameter& parameter) {
        std::for_each(rows.rbegin(), rows.rend(), [&](int row) {
            if (parameter.isList() && row < countOf(parameter.choices))
                removeChoice(parameter, row);
            else
                setLabel(parameter, row, {});
        });
    });
}

} // namespace midihorst::editor
