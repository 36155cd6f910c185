#include "app/cli/console.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <io.h>
#else
#include <unistd.h>
#endif

namespace midihorst::cli {
namespace {

/// Files and pipes get UTF-8 on every system.
void write(std::FILE* stream, const QString& text)
{
#ifdef Q_OS_WIN
    // A console would read bytes in its own code page, which is the shell's to choose. This fails on all
    // else.
    const HANDLE handle = GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    if (WriteConsoleW(handle, text.utf16(), static_cast<DWORD>(text.size()), nullptr, nullptr))
        return;
#endif
    std::fputs(text.toUtf8().constData(), stream);
    std::fflush(stream);
}

/// Names come from other people's files, and must not steer the terminal.
QString harmless(QString line)
{
    for (QChar& character : line) {
        if (character.category() == QChar::Other_Control)
            character = ' ';
    }
    return line;
}

} // namespace

void print(const QString& line)
{
    write(stdout, harmless(line) + '\n');
}

void printNote(const QString& line)
{
    write(stderr, harmless(line) + '\n');
}

QString diagnostic(Severity severity, const Notice& notice)
{
    return Notice{(severity == Severity::Error ? "error: " : "warning: ") + notice.cause, notice.file,
                  notice.line}
        .text();
}

void printWarning(const Notice& warning)
{
    printNote(diagnostic(Severity::Warning, warning));
}

void printError(const Notice& error)
{
    printNote(diagnostic(Severity::Error, error));
}

Exit badUsage(const QString& cause)
{
    printError({cause});
    printNote("Run with --help for more information.");
    return Exit::BadUsage;
}

Exit finishOutput(Exit exit)
{
    if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0)
        return exit;
    printError({"The standard output cannot be written."});
    return Exit::Failed;
}

ProgressBar::ProgressBar() : m_onTerminal(isatty(fileno(stderr)) != 0) {}

ProgressBar::~ProgressBar()
{
    clear();
}

void ProgressBar::show(const QString& title, int done, int total)
{
    constexpr int width = 30;
    if (!m_onTerminal || total == 0)
        return;
    const QString bar = QString(done * width / total, '#').leftJustified(width, '.');
    const QString line =
        QString("%1 [%2] %3/%4").arg(title, bar).arg(done).arg(total).leftJustified(m_line.size());
    if (line != std::exchange(m_line, line))
        write(stderr, '\r' + line);
}

void ProgressBar::clear()
{
    if (!m_line.isEmpty())
        write(stderr, '\r' + std::exchange(m_line, {}).fill(' ') + '\r');
}

} // namespace midihorst::cli
