#include "app/editor/launch.h"

#include "app/common/interrupts.h"
#include "app/editor/look/appearance.h"
#include "app/editor/look/screen_fit.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/window/main_window.h"
#include "app/editor/window/play_alone.h"
#include "base/text.h"
#include "translations/english.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileOpenEvent>
#include <QTextStream>
#include <QTimer>

#include <cstdio>
#include <cstdlib>

namespace midihorst::editor {
namespace {

bool lacksDisplay()
{
#ifdef Q_OS_LINUX
    return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return false;
#endif
}

/// Not through std::cerr, which is silenced for the MIDI drivers' sake.
void tellTerminal(const QString& line)
{
    QTextStream(stderr) << line << Qt::endl;
}

/// While it lives, a display that cannot be opened ends the program with a sentence. Qt would abort and
/// advise reinstalling.
class DisplayFailureGuard {
public:
    DisplayFailureGuard()
        : m_previous(qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&,
                                               const QString& text) {
              if (type != QtFatalMsg)
                  return tellTerminal(text);
              tellTerminal(Text::tr("The editor cannot open the display. Without one, use midihorst-cli."));
              std::_Exit(EXIT_FAILURE);
          }))
    {
    }
    ~DisplayFailureGuard() { qInstallMessageHandler(m_previous); }
    Q_DISABLE_COPY_MOVE(DisplayFailureGuard)

private:
    QtMessageHandler m_previous;
};

QApplication openDisplay(int& argc, char** argv)
{
#ifdef Q_OS_LINUX
    // Elsewhere there may be no terminal, and Qt shows a message box.
    const DisplayFailureGuard guard;
#endif
    return {argc, argv};
}

/// macOS hands over a double-clicked file as an event, not as an argument.
class FileOpenListener : public QObject {
public:
    explicit FileOpenListener(WindowList& windows) : m_windows(windows) { qApp->installEventFilter(this); }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() != QEvent::FileOpen)
            return false;
        const std::vector<MainWindow*> shown = m_windows.all();
        m_windows.open(static_cast<QFileOpenEvent*>(event)->file(),
                       shown.empty() ? m_windows.newWindow() : *shown.back());
        return true;
    }

private:
    WindowList& m_windows;
};

/// Ctrl+C in the terminal asks nothing. Pending recovery copies are written on aboutToQuit(), and then
/// destructors end notes and transfers.
class InterruptWatch : public QTimer {
public:
    InterruptWatch()
    {
        catchInterrupts();
        callOnTimeout([] {
            if (!interrupted())
                return;
            commitTyping();
            QCoreApplication::exit();
        });
        start(Milliseconds(200));
    }
};

bool playNamedFile(const QString& path, Environment& environment, WindowList& windows)
{
    const auto remarks = playAlone(path, environment, windows);
    for (const Notice& notice : remarks ? *remarks : std::vector{remarks.error()})
        tellTerminal(notice.text());
#ifndef Q_OS_LINUX
    // There may be no terminal.
    if (!remarks)
        showError(nullptr, Text::tr("Open"), remarks.error());
#endif
    return remarks.has_value();
}

} // namespace

int launch(int& argc, char** argv)
{
    midi::silenceDrivers();
    // Qt would abort and advise reinstalling, even for --help.
    const bool headless = lacksDisplay();
    if (headless)
        qputenv("QT_QPA_PLATFORM", "minimal");
    const QApplication application = openDisplay(argc, argv);
    installEnglishPlurals();
    QApplication::setApplicationVersion(MIDIHORST_VERSION);
    QApplication::setDesktopFileName("midihorst");
    Environment environment;
    const Appearance appearance(environment);

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("A front panel for synths without knobs"));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption examples("examples", Text::tr("Start with the example devices."));
    parser.addOption(examples);
    const QCommandLineOption play("play", Text::tr("Open this template in the Play window."), "FILE");
    parser.addOption(play);
    parser.addPositionalArgument("FILE", Text::tr("Files to open."), "[FILE...]");
    parser.process(application);
    if (headless && QApplication::platformName() == "minimal") {
        tellTerminal(Text::tr("The editor needs a display. Without one, use midihorst-cli."));
        return 1;
    }

    const InterruptWatch interruptWatch;
    ScreenFit screenFit;
    WindowList windows(environment);
    for (const QString& path : parser.values(play)) {
        if (!playNamedFile(path, environment, windows))
            return 1;
    }
    FileOpenListener listener(windows);
    if (parser.isSet(play) && !parser.isSet(examples) && parser.positionalArguments().isEmpty())
        return QApplication::exec();

    MainWindow& first = windows.newWindow();
    if (parser.isSet(examples))
        windows.openExamples(first);
    // Before the files, so that a file with recovered changes is not opened a second time.
    windows.recover(first);
    for (const QString& path : parser.positionalArguments())
        windows.open(path, first);
    return QApplication::exec();
}

} // namespace midihorst::editor
