#include "app/editor/stage/set_list_pane.h"

#include "app/editor/look/icons.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/widgets/scrolling.h"
#include "base/text.h"

#include <QFontDatabase>
#include <QTextBlock>

#include <span>

namespace midihorst::editor {
namespace {

/// Listing more would slow down typing.
std::span<const Notice> firstNotices(const std::vector<Notice>& notices)
{
    constexpr size_t most = 200;
    return std::span(notices).first(std::min(notices.size(), most));
}

} // namespace

SetListPane::SetListPane(SetListSession& session) : QSplitter(Qt::Vertical), m_session(session)
{
    const QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    m_editor->setAccessibleName(Text::tr("Text of the set list"));
    m_editor->setDocument(&session.file().text());
    m_editor->setFont(fixed);
    session.file().text().setDefaultFont(fixed);
    m_editor->setTabChangesFocus(true);
    scrollOnlyVertically(*m_editor);
    m_problems->setAccessibleName(Text::tr("Problems"));
    m_problems->setWordWrap(true);
    m_problems->setIconSize({16, 16});
    m_problems->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addWidget(m_editor);
    addWidget(m_problems);
    setChildrenCollapsible(false);
    setSizes({700, 300});
    setFocusProxy(m_editor);

    connect(m_problems, &QListWidget::itemClicked, this, &SetListPane::goToLineOf);
    connect(m_problems, &QListWidget::itemActivated, this, &SetListPane::goToLineOf);
    connect(&session, &SetListSession::listChanged, this, &SetListPane::listProblems);
    connect(&session, &SetListSession::changed, this, &SetListPane::markLines);
    connect(&session.file(), &SetListFile::replaced, this,
            [this] { m_editor->moveCursor(QTextCursor::Start); });
}

void SetListPane::listProblems()
{
    m_problems->clear();
    const auto list = [this](const std::vector<Notice>& notices, const QIcon& icon) {
        for (const Notice& notice : firstNotices(notices)) {
            const QString text =
                notice.line > 0 ? Text::tr("Line %1: %2").arg(notice.line).arg(notice.cause) : notice.cause;
            (new QListWidgetItem(icon, text, m_problems))->setData(Qt::UserRole, notice.line);
        }
    };
    list(m_session.stepper().list().errors, iconNamed("error"));
    list(m_session.stepper().list().warnings, iconNamed("warning"));
    if (m_problems->count() == 0)
        (new QListWidgetItem(Text::tr("No problems"), m_problems))->setFlags(Qt::NoItemFlags);
}

void SetListPane::markLines()
{
    const SetList& list = m_session.stepper().list();
    QList<QTextEdit::ExtraSelection> marks;
    if (const auto step = m_session.stepper().current()) {
        QColor tint = palette().color(QPalette::Active, QPalette::Highlight);
        tint.setAlphaF(0.3F);
        QTextCharFormat current;
        current.setBackground(tint);
        marks.append({cursorAt(list.steps.at(*step).line), current});
    }
    QTextCharFormat wrong;
    wrong.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    wrong.setUnderlineColor(colourOf(Severity::Error, palette()));
    for (const Notice& error : firstNotices(list.errors))
        marks.append({cursorAt(error.line), wrong});
    for (QTextEdit::ExtraSelection& mark : marks)
        mark.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    m_editor->setExtraSelections(marks);
}

void SetListPane::goToLineOf(const QListWidgetItem* problem)
{
    if (const int line = problem->data(Qt::UserRole).toInt(); line > 0) {
        m_editor->setTextCursor(cursorAt(line));
        m_editor->centerCursor();
        m_editor->setFocus();
    }
}

QTextCursor SetListPane::cursorAt(int line) const
{
    const QTextDocument& text = *m_editor->document();
    return QTextCursor(text.findBlockByNumber(std::clamp(line, 1, text.blockCount()) - 1));
}

} // namespace midihorst::editor
