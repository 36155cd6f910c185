#include "app/editor/window/main_window.h"

#include "app/editor/preferences/target_box.h"
#include "app/editor/tree/device_tree.h"
#include "app/editor/window/dock_layout.h"
#include "app/editor/window/empty_state.h"
#include "app/editor/window/file_actions.h"
#include "app/editor/window/import_export_actions.h"
#include "base/text.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMimeData>
#include <QStatusBar>
#include <QToolBar>
#include <QUrl>

namespace midihorst::editor {
namespace {

constexpr auto windowGeometryKey = "editor/geometry";
constexpr auto windowLayoutKey = "editor/layout";
constexpr auto allModulesKey = "editor/allModules";

QStringList localFilesIn(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Environment& environment, WindowList* windows)
    : m_environment(environment),
      m_ownList(windows ? nullptr : std::make_unique<WindowList>(environment, this)),
      m_windows(windows ? *windows : *m_ownList), m_document(environment.profile()),
      m_file(m_document,
             [this](const Notice& error) {
                 m_workbench->report(
                     Text::tr("Unsaved work would not survive a crash. %1").arg(error.text()));
             }),
      m_features(m_document, environment, *this)
{
    setAcceptDrops(true);
    resize(1240, 680);
    statusBar();
    m_document.setTarget(environment.settings().chosenTarget());
    build();
    m_defaultLayout = saveState();
    const QSettings store = settingsStore();
    restoreGeometry(store.value(windowGeometryKey).toByteArray());
    applyDockLayout(*m_workbench, store.value(windowLayoutKey).toByteArray(), m_defaultLayout);
    connect(&m_document, &Document::pathChanged, this, &MainWindow::updateTitle);
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
    connect(&environment, &Environment::settingsChanged, this, [this](const Settings& before) {
        m_document.setProfile(m_environment.profile());
        const Settings& now = m_environment.settings();
        m_document.setTarget(now.chosenTarget());
        if (before.language != now.language)
            m_document.reassess();
        // Later, because the action that opened Preferences is still running.
        if (before.language != now.language || before.theme != now.theme)
            QMetaObject::invokeMethod(this, &MainWindow::rebuild, Qt::QueuedConnection);
    });
}

bool MainWindow::isBlank()
{
    return m_document.deviceCount() == 0 && m_document.path().isEmpty() && !m_document.isModified() &&
           m_document.undoStack().count() == 0;
}

void MainWindow::build()
{
    m_workbench = std::make_unique<Workbench>(*this, m_document, m_environment);
    addFileActions(*this);
    addEmptyState(*this);
    m_features.addTo(*m_workbench);
    addViewActions();
    m_workbench->buildMenus();
    findChild<QToolBar*>("toolbar")->addWidget(makeTargetBox(m_environment));
    updateTitle();
}

void MainWindow::addViewActions()
{
    auto* separator = new QAction(m_workbench.get());
    separator->setSeparator(true);
    m_workbench->place(separator, {.section = Section::Docks});

    DeviceTree& tree = m_workbench->tree();
    QAction* allModules =
        m_workbench->addAction({.section = Section::Docks, .text = Text::tr("All &unused modules")}, [] {});
    allModules->setCheckable(true);
    connect(allModules, &QAction::toggled, &tree, [&tree](bool all) {
        tree.setUnusedModules(all ? UnusedModules::Listed : UnusedModules::Folded);
        settingsStore().setValue(allModulesKey, all);
    });
    allModules->setChecked(settingsStore().value(allModulesKey).toBool());

    m_workbench->addAction({.section = Section::Docks, .text = Text::tr("&Reset layout")},
                           [this] { applyDockLayout(*m_workbench, m_defaultLayout, m_defaultLayout); });
}

void MainWindow::rebuild()
{
    commitTyping();
    const QByteArray layout = saveState();
    m_workbench.reset();
    build();
    applyDockLayout(*m_workbench, layout, m_defaultLayout);
}

void MainWindow::updateTitle()
{
    // Qt puts the modified mark at [*], and shows a doubled one as it is.
    setWindowTitle(m_file.name().replace("[*]", "[*][*]") + "[*] – Midihorst");
    setWindowFilePath(m_document.path());
    setWindowModified(m_document.isModified());
}

void MainWindow::showEvent(QShowEvent* event)
{
    if (!event->spontaneous())
        keepPanesInReach(*m_workbench);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_workbench->mayClose() && offerToSave(*this));
    if (!event->isAccepted())
        return;
    m_file.dropRecoveryCopy();
    // One that was never shown has no layout yet.
    if (!isVisible())
        return;
    QSettings store = settingsStore();
    store.setValue(windowGeometryKey, saveGeometry());
    store.setValue(windowLayoutKey, saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    // Never a move, after which a file manager would delete the file.
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!localFilesIn(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, because the program that they came from waits for this event, and a dialog may follow.
    QMetaObject::invokeMethod(
        this, [this, paths = localFilesIn(*event->mimeData())] { takeFiles(paths); }, Qt::QueuedConnection);
}

void MainWindow::takeFiles(const QStringList& paths)
{
    commitTyping();
    const bool opening = isBlank();
    for (const QString& path : paths) {
        if (opening)
            m_windows.open(path, *this);
        else if (!m_workbench->openInTool(path))
            importFile(*m_workbench, path);
    }
}

} // namespace midihorst::editor
