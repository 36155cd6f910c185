#include "app/editor/panes/form_rows.h"

#include "app/editor/widgets/plain.h"

#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

/// The field, its problems, and before a fold those without a field.
constexpr int linesPerRow = 3;

} // namespace

FormRows::FormRows() : m_layout(new QGridLayout), m_otherProblems(plainLabel())
{
    m_layout->setVerticalSpacing(4);
    m_layout->setColumnStretch(1, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(m_layout);
    column->addWidget(m_otherProblems);
    column->addStretch();
}

int FormRows::addRow(Field field, const QString& label, QWidget* editor)
{
    const Row row{field, new QLabel(label), editor, plainLabel(), m_fold != nullptr};
    row.caption->setBuddy(editor);
    if (!label.isEmpty())
        (editor->focusProxy() ? editor->focusProxy() : editor)->setAccessibleName(label);
    const bool narrow = editor->inherits("QAbstractSpinBox") || editor->inherits("QComboBox");
    const int line = countOf(m_rows) * linesPerRow;
    m_layout->addWidget(row.caption, line, 0);
    if (field == Field::None && label.isEmpty())
        m_layout->addWidget(editor, line, 0, 1, 2,
                            editor->inherits("QToolButton") ? Qt::AlignLeft : Qt::Alignment());
    else
        m_layout->addWidget(editor, line, 1, narrow ? Qt::AlignLeft : Qt::Alignment());
    m_layout->addWidget(row.problem, line + 1, 0, 1, 2);
    m_rows.push_back(row);
    return countOf(m_rows) - 1;
}

int FormRows::addFoldRow(const QString& title)
{
    auto* fold = new QToolButton;
    fold->setText(title);
    fold->setCheckable(true);
    fold->setAutoRaise(true);
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(fold, &QToolButton::clicked, this, [this](bool open) {
        m_foldOpenedByUser = open;
        layOutRows();
    });
    const int row = addRow(Field::None, {}, fold);
    layout()->removeWidget(m_otherProblems);
    m_layout->addWidget(m_otherProblems, row * linesPerRow - 1, 0, 1, 2);
    m_fold = fold;
    return row;
}

void FormRows::resetFold()
{
    m_foldInUse = false;
    if (m_fold)
        m_fold->setChecked(m_foldOpenedByUser);
}

void FormRows::showRows(const Problems& problems, bool foldInUse)
{
    m_problems = problems;
    if (!std::exchange(m_foldInUse, foldInUse) && foldInUse)
        m_fold->setChecked(true);
    layOutRows();
}

void FormRows::layOutRows()
{
    const bool open = m_fold && m_fold->isChecked();
    if (m_fold)
        m_fold->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
    for (const Row& row : m_rows) {
        const bool shown = row.wanted && (open || !row.underFold);
        row.caption->setVisible(shown && !row.caption->text().isEmpty());
        row.editor->setVisible(shown);
    }
    showProblems();
}

QWidget* FormRows::editorOf(Field field) const
{
    const auto found = std::ranges::find_if(
        m_rows, [&](const Row& row) { return row.field == field && !row.editor->isHidden(); });
    return field == Field::None || found == m_rows.end() ? nullptr : found->editor;
}

void FormRows::showProblems()
{
    std::map<QLabel*, Problems> byLabel{{m_otherProblems, {}}};
    for (const Row& row : m_rows)
        byLabel[row.problem];
    for (const Problem& problem : m_problems) {
        const auto row = std::ranges::find(m_rows, editorOf(problem.field), &Row::editor);
        byLabel[row == m_rows.end() ? m_otherProblems : row->problem].push_back(problem);
    }
    for (const auto& [label, own] : byLabel) {
        // A table of long labels can have hundreds; the problems list has them all.
        constexpr int mostShown = 2;
        QStringList lines;
        for (int index = 0; index < std::min(countOf(own), mostShown); ++index)
            lines << own[index].text;
        if (!own.empty())
            showProblem(label, hasErrors(own) ? Severity::Error : Severity::Warning, lines.join('\n'));
        label->setVisible(!own.empty());
    }
}

void FormRows::focusField(Field field)
{
    const auto isFolded = [&](const Row& row) { return row.field == field && row.wanted && row.underFold; };
    if (!editorOf(field) && std::ranges::any_of(m_rows, isFolded)) {
        m_fold->setChecked(true);
        layOutRows();
    }
    QWidget* editor = editorOf(field) ? editorOf(field) : m_rows.front().editor;
    // As by Tab, which selects the text.
    editor->setFocus(Qt::TabFocusReason);
}

} // namespace midihorst::editor
