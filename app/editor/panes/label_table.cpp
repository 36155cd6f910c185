#include "app/editor/panes/label_table.h"

#include "app/editor/widgets/enter_commits_delegate.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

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
    setToolTip(Text::tr("The display shows a label, of up to 6 characters, in place of the number."));
    setTabKeyNavigation(false);
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 20);
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_hint->setFixedWidth(width());
}

void LabelTable::present(Node node, const Parameter& parameter)
{
    m_model->present(node, parameter);
    showHint();
}

void LabelTable::showHint()
{
    m_hint->setPalette({});
    m_hint->setText(Text::tr("For a range, type\n0-31 Saw"));
}

void LabelTable::commitData(QWidget* editor)
{
    const auto* line = qobject_cast<QLineEdit*>(editor);
    const auto runs = line && line->isModified() ? typedLabelRuns(line->text()) : std::vector<LabelRun>();
    if (runs.empty())
        return QTableView::commitData(editor);
    m_typedRuns = m_model->setRuns(runs);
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
    for (const int row : markedRows())
        labels << m_model->index(row).data().toString();
    return labels.join('\n');
}

void LabelTable::clearMarked()
{
    std::map<int, QString> blanks;
    for (const int row : markedRows())
        blanks.emplace(row, QString());
    m_model->setLabels(blanks);
}

Result<void> LabelTable::paste(const QString& text)
{
    if (const auto runs = typedLabelRuns(text); !runs.empty())
        return m_model->setRuns(runs).map([](int /*next*/) {});
    static const QRegularExpression cellEnd(R"(\r\n|[\r\n\t])");
    QStringList cells = text.split(cellEnd);
    while (!cells.isEmpty() && cells.back().isEmpty())
        cells.removeLast();
    const std::set<int> marked = markedRows();
    int row = marked.empty() ? 0 : *marked.begin();
    if (const int room = m_model->rowCount({}) - row; countOf(cells) > room) {
        return fail(
            Text::tr("%1 labels are too many: there are %n values from here to the maximum.", nullptr, room)
                .arg(cells.size()));
    }
    std::map<int, QString> labels;
    for (const QString& cell : cells)
        labels.emplace(row++, cell.trimmed());
    m_model->setLabels(labels);
    return {};
}

void LabelTable::enterNextRow()
{
    if (const int next = currentIndex().row() + 1; next < m_model->rowCount({}))
        selectionModel()->setCurrentIndex(m_model->index(next), QItemSelectionModel::ClearAndSelect);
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
        setCurrentIndex(m_model->index(std::min(**typed, m_model->rowCount({}) - 1)));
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
