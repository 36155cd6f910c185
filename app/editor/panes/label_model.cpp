#include "app/editor/panes/label_model.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/display_text.h"
#include "model/editing.h"

#include <QGuiApplication>

namespace midihorst::editor {

void LabelModel::present(Node node, const Parameter& parameter)
{
    // Labels beyond the range keep their rows, so that they can be cleared.
    const int rows = std::max(labelCountOf(parameter), countOf(parameter.labels));
    const bool sameRows = node == m_node && rows == m_rows;
    if (!sameRows)
        beginResetModel();
    m_node = node;
    m_parameter = parameter;
    m_rows = rows;
    if (!sameRows) {
        endResetModel();
    } else if (rows > 0) {
        Q_EMIT dataChanged(index(0), index(rows - 1));
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rows - 1);
    }
}

QVariant LabelModel::data(const QModelIndex& index, int role) const
{
    const QString label = m_parameter.labels.value(index.row());
    if (role == Qt::ForegroundRole && !fitsDisplay(label, labelLength))
        return colourOf(Severity::Warning, QGuiApplication::palette());
    return index.isValid() && (role == Qt::DisplayRole || role == Qt::EditRole) ? label : QVariant();
}

QVariant LabelModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return Text::tr("Label");
    if (section >= labelCountOf(m_parameter))
        return "–";
    if (m_parameter.isSwitch())
        return section == 0 ? Text::tr("Off") : Text::tr("On");
    return QString::number(qint64{rangeOf(m_parameter).min} + section);
}

Qt::ItemFlags LabelModel::flags(const QModelIndex& index) const
{
    return QAbstractListModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid());
}

bool LabelModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !index.isValid())
        return false;
    setLabels({{index.row(), value.toString()}});
    return true;
}

Result<int> LabelModel::setRuns(const std::vector<LabelRun>& runs)
{
    Result<int> next = 0;
    if (m_node == m_document.current()) {
        m_document.edit(Text::tr("Label"), m_node.device,
                        [&](Device& device) { next = setLabelRuns(device.parameter(m_node.place), runs); });
    }
    return next;
}

void LabelModel::setLabels(const std::map<int, QString>& labels)
{
    if (m_node != m_document.current())
        return;
    m_document.edit(Text::tr("Label"), m_node.device, [&](Device& device) {
        for (const auto& [row, label] : labels)
            setLabel(device.parameter(m_node.place), row, label);
    });
}

} // namespace midihorst::editor
