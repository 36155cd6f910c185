#include "app/editor/window/window_list.h"

#include "app/common/template_files.h"
#include "app/editor/files/recent_files.h"
#include "app/editor/library/import_dialog.h"
#include "app/editor/tree/device_tree.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/window/import_export_actions.h"
#include "app/editor/window/main_window.h"
#include "base/files.h"
#include "base/text.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QScreen>

namespace midihorst::editor {
namespace {

void bringToFront(QWidget& window)
{
    window.setWindowState(window.windowState() & ~Qt::WindowMinimized);
    window.raise();
    window.activateWindow();
}

QPoint cascadeFrom(const QWidget& window)
{
    constexpr QPoint step(24, 24);
    const QRect screen = window.screen()->availableGeometry();
    const QRect shifted = window.frameGeometry().translated(step);
    return screen.contains(shifted) ? shifted.topLeft() : screen.topLeft();
}

/// Not modal, so that the other windows go on opening.
void announceRecovery(MainWindow& window, QMessageBox::Icon icon, const QString& text)
{
    Workbench& bench = window.workbench();
    bench.environment().log(text);
    auto* box = bench.own(new QMessageBox(icon, Text::tr("Unsaved work"), text, QMessageBox::Ok, &window));
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setModal(false);
    box->show();
}

} // namespace

WindowList::WindowList(Environment& environment, MainWindow* first)
    : m_environment(environment), m_first(first)
{
}

WindowList::~WindowList()
{
    for (const QPointer<MainWindow>& window : m_owned)
        delete window.data();
}

std::vector<MainWindow*> WindowList::all() const
{
    std::vector<MainWindow*> windows{m_first};
    windows.insert(windows.end(), m_owned.begin(), m_owned.end());
    std::erase_if(windows, [](const MainWindow* window) { return !window || !window->isVisible(); });
    return windows;
}

MainWindow& WindowList::newWindow()
{
    MainWindow& window = newHiddenWindow();
    window.show();
    return window;
}

MainWindow& WindowList::newHiddenWindow()
{
    const std::vector<MainWindow*> others = all();
    auto* window = new MainWindow(m_environment, this);
    window->setAttribute(Qt::WA_DeleteOnClose);
    std::erase_if(m_owned, [](const QPointer<MainWindow>& owned) { return owned.isNull(); });
    m_owned.emplace_back(window);
    if (!others.empty() && !window->isMaximized())
        window->move(cascadeFrom(*others.back()));
    return *window;
}

MainWindow& WindowList::blankWindow(MainWindow& preferred)
{
    return preferred.isBlank() ? preferred : newWindow();
}

void WindowList::open(const QString& path, MainWindow& from)
{
    if (from.workbench().openInTool(path))
        return;
    for (MainWindow* window : all()) {
        if (window->file().isAt(path))
            return bringToFront(*window);
    }
    auto source = m_environment.profileFor(path).and_then(
        [&](const Profile& profile) { return parseFile(path, profile); });
    if (!source) {
        if (!QFileInfo::exists(path))
            removeRecentFile(path);
        return showError(&from, Text::tr("Open"), source.error());
    }
    auto file = askHowToImport(&from, std::move(*source), m_environment.profile(),
                               m_environment.settings().chosenTarget());
    if (!file)
        return;
    // Saving writes .mhp, which must not replace a file of another kind.
    const bool native = hasFormat(path, FormatId::Template);
    MainWindow& window = blankWindow(from);
    window.document().reset(std::move(file->collection),
                            native ? QFileInfo(path).absoluteFilePath() : QString());
    if (window.document().deviceCount() == 1)
        window.workbench().tree().unfoldDevice();
    addRecentFile(path);
    window.workbench().report(Text::tr("Opened %1").arg(path));
    showWarnings(window.workbench(), file->warnings);
}

void WindowList::openExamples(MainWindow& from)
{
    auto file = loadMhp(":/templates/report-examples.mhp");
    if (!file)
        return showError(&from, Text::tr("Open"), file.error());
    MainWindow& window = blankWindow(from);
    window.document().reset(std::move(file->collection));
    const Node firstModule = Node::at(0).child(0).child(0);
    window.document().setCurrent(firstModule);
    DeviceTree& tree = window.workbench().tree();
    for (Node node = firstModule.child(0); node.isValid(); node = node.parent())
        tree.expand(tree.treeModel().indexOf(node));
}

void WindowList::recover(MainWindow& from)
{
    for (RecoveryFile& copy : RecoveryFile::claimAbandoned()) {
        auto work = copy.read();
        if (!work) {
            announceRecovery(
                from, QMessageBox::Warning,
                Text::tr("Unsaved work from an earlier run cannot be read. Its file has been kept.") +
                    "\n\n" + work.error().text());
            continue;
        }
        MainWindow& window = blankWindow(from);
        window.file().restore(std::move(*work), std::move(copy));
        announceRecovery(
            window, QMessageBox::Information,
            Text::tr("Midihorst ended before \"%1\" was saved. Your changes have been recovered. "
                     "Save them to keep them.")
                .arg(window.file().name()));
    }
}

} // namespace midihorst::editor
