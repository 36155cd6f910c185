#include "app/editor/panes/label_table.h"

#include "app/editor/widgets/enter_commits_delegate.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/choice_list.h"
#include "model/rules.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>

namespace midihorst::editor {

LabelTable::LabelTable(Document& document, QLabel* hint)
    : m_model(new LabelModel(document, this)), m_hint(hint)
{
    setModel(m_model);
    setItemDelegate(new EnterCommitsDelegate(this));
    setAccessibleName(Text::tr("Labels"));
    setToolTip(Text::tr("A label is shown in place of the number. A controller may shorten it."));
    setTabKeyNavigation(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
}

void LabelTable::present(Node node, const Parameter& parameter)
{
    m_model->present(node, parameter);
    setFixedWidth(fontMetrics().horizontalAdvance('0') * (parameter.isList() ? 26 : 20));
    m_hint->setFixedWidth(width());
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(LabelModel::LabelColumn, QHeaderView::Stretch);
    showHint();
}

void LabelTable::showHint()
{
    m_hint->setPalette({});
    m_hint->setText(m_model->parameter().isList() ? Text::tr("For a choice, type\n43=Square")
                                                  : Text::tr("For a range, type\n0-31 Saw"));
}

void LabelTable::commitData(QWidget* editor)
{
    const auto* line = qobject_cast<QLineEdit*>(editor);
    const bool typed = line && line->isModified();
    const QModelIndex index = indexAt(editor->geometry().center());
    if (typed && index.column() == LabelModel::SentColumn)
        m_typedRuns = m_model->setSent(index.row(), {line->text()});
    else if (const auto runs = typed ? typedLabelRuns(line->text()) : std::vector<LabelRun>(); !runs.empty())
        m_typedRuns = m_model->setRuns(runs);
    else
        return QTableView::commitData(editor);
    if (!*m_typedRuns)
        showProblem(m_hint, Severity::Error, m_typedRuns->error().cause);
}

std::set<int> LabelTable::markedRows() const
{
    std::set<int> rows;
    for (const QModelIndex& index : selectedIndexes())
        rows.insert(index.row());
    if (rows.empty() && currentIndex().isValid())
        rows.insert(currentIndex().row());
    return rows;
}

QString LabelTable::markedLabels() const
{
    QStringList labels;
    const Parameter& parameter = m_model->parameter();
    for (const int row : markedRows()) {
        if (!parameter.isList())
            labels << parameter.labels.value(row);
        else if (row < parameter.choices.size())
            labels << QString::number(parameter.choices[row]) + '=' + parameter.labels.value(row);
    }
    return labels.join('\n');
}

void LabelTable::clearMarked()
{
    m_model->clearRows(markedRows());
}

Result<void> LabelTable::paste(const QString& text)
{
    auto runs = m_model->parameter().isList() ? choiceRunsInColumns(text) : std::vector<LabelRun>();
    if (runs.empty())
        runs = typedLabelRuns(text);
    if (!runs.empty())
        return m_model->setRuns(runs).map([](int /*next*/) {});
    static const QRegularExpression cellEnd(R"(\r\n|[\r\n\t])");
    QStringList cells = text.split(cellEnd);
    while (!cells.isEmpty() && cells.back().isEmpty())
        cells.removeLast();
    const std::set<int> marked = markedRows();
    int row = marked.empty() ? 0 : *marked.begin();
    const int most = m_model->grows() ? valueCountOf(Bits::Fourteen) : m_model->rowCount({});
    if (const int room = most - row; countOf(cells) > room) {
        return fail(
            Text::tr("%1 labels are too many: there are %n values from here to the maximum.", nullptr, room)
                .arg(cells.size()));
    }
    if (currentIndex().column() == LabelModel::SentColumn)
        return m_model->setSent(row, cells).map([](int /*next*/) {});
    std::map<int, QString> labels;
    for (const QString& cell : cells)
        labels.emplace(row++, cell.trimmed());
    m_model->setLabels(labels);
    return {};
}

void LabelTable::enterNextRow()
{
    if (const int next = currentIndex().row() + 1; next < m_model->rowCount({}))
        selectionModel()->setCurrentIndex(currentIndex().siblingAtRow(next),
                                          QItemSelectionModel::ClearAndSelect);
}

void LabelTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    const auto typed = std::exchange(m_typedRuns, std::nullopt);
    const bool entered = hint == QAbstractItemDelegate::SubmitModelCache && currentIndex().isValid();
    // A refused range stays in its cell, to be mended.
    if (entered && typed && !*typed)
        return;
    if (hint == QAbstractItemDelegate::RevertModelCache)
        showHint();
    QTableView::closeEditor(editor, hint);
    if (entered && typed)
        setCurrentIndex(currentIndex().siblingAtRow(std::min(**typed, m_model->rowCount({}) - 1)));
    else if (entered)
        enterNextRow();
}

void LabelTable::keyPressEvent(QKeyEvent* event)
{
    if (EnterCommitsDelegate::isEnter(*event))
        enterNextRow();
    else if (event->matches(QKeySequence::Delete))
        clearMarked();
    else
        QTableView::keyPressEvent(event);
}

} // namespace midihorst::editor
