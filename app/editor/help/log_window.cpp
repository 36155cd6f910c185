#include "app/editor/help/log_window.h"

#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/widgets/scrolling.h"
#include "base/files.h"
#include "base/text.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QPushButton>
#include <QVBoxLayout>

namespace midihorst::editor {

LogWindow::LogWindow(Environment& environment) : m_lines(new QPlainTextEdit)
{
    constexpr int shownLines = 5000;
    setWindowTitle(Text::tr("Log"));
    resize(760, 420);
    m_lines->setAccessibleName(Text::tr("Log"));
    m_lines->setPlaceholderText(Text::tr("Imports, exports and transfers are noted here."));
    m_lines->setReadOnly(true);
    scrollOnlyVertically(*m_lines);
    m_lines->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_lines->setMaximumBlockCount(shownLines);
    m_lines->setPlainText(environment.logLines().join('\n'));
    m_lines->moveCursor(QTextCursor::End);
    connect(&environment, &Environment::logged, m_lines, &QPlainTextEdit::appendPlainText);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->addButton(Text::tr("Copy all"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
            this, [this] { QGuiApplication::clipboard()->setText(m_lines->toPlainText()); });
    connect(buttons->addButton(Text::tr("Save log…"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
            this, &LogWindow::save);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_lines);
    layout->addWidget(buttons);
}

void LogWindow::save()
{
    const QString path = askSavePath(this, windowTitle(), "midihorst-log", {fileType(FormatId::PlainText)});
    if (path.isEmpty())
        return;
    if (const auto written = writeFile(path, m_lines->toPlainText().toUtf8() + QByteArray("\n")); !written)
        showError(this, windowTitle(), written.error());
}

} // namespace midihorst::editor
