#include "app/editor/workbench/workbench.h"

#include "app/editor/look/icons.h"
#include "app/editor/panes/pane_stack.h"
#include "app/editor/tree/device_tree.h"
#include "app/editor/widgets/fitting_tool_bar.h"
#include "base/files.h"
#include "base/text.h"

#include <QDialog>
#include <QGuiApplication>
#include <QMenuBar>
#include <QStatusBar>

namespace midihorst::editor {

Workbench::Workbench(QMainWindow& window, Document& document, Environment& environment)
    : m_window(window), m_document(document), m_environment(environment), m_tree(new DeviceTree(document)),
      m_panes(own(new PaneStack(document, *m_tree)))
{
    // The panes scroll, so Qt would let the docks squeeze them to a sliver.
    m_panes->setMinimumSize(300, 160);
    window.setCentralWidget(m_panes);
    QDockWidget* dock = addDock("tree", Text::tr("Devices"), m_tree, Qt::LeftDockWidgetArea);
    dock->setFeatures(QDockWidget::DockWidgetMovable);
    dock->toggleViewAction()->setVisible(false);
    window.resizeDocks({dock}, {270}, Qt::Horizontal);
    for (const auto signal : {&Document::changed, &Document::currentChanged, &Document::selectionChanged})
        connect(&document, signal, this, &Workbench::updateActions);
}

Workbench::~Workbench()
{
    m_document.disconnect(this);
    m_environment.disconnect(this);
    // Newest first: a later part may refer to an earlier one.
    std::for_each(m_owned.rbegin(), m_owned.rend(),
                  [](const QPointer<QWidget>& widget) { delete widget.data(); });
}

QAction* Workbench::addAction(const ActionSpec& spec, const std::function<void()>& act)
{
    auto* action = new QAction(spec.text, this);
    connect(action, &QAction::triggered, this, [act] {
        commitTyping();
        act();
    });
    place(action, spec);
    return action;
}

void Workbench::place(QAction* action, const ActionSpec& spec)
{
    if (spec.icon)
        action->setIcon(iconNamed(spec.icon));
    if (!spec.shortcut.isEmpty()) {
        action->setShortcut(spec.shortcut);
        action->setToolTip(action->iconText().remove("…") + " (" +
                           spec.shortcut.toString(QKeySequence::NativeText) + ')');
    }
    if (spec.onToolBar && !spec.text.isEmpty())
        action->setIconText(action->iconText().remove("…"));
    m_actions.push_back({action, spec});
}

QDockWidget* Workbench::addDock(const char* name, const QString& title, QWidget* content,
                                Qt::DockWidgetArea area)
{
    auto* dock = own(new QDockWidget(title, &m_window));
    dock->setObjectName(name);
    // Wayland does not tell where a window is, so a floating dock could not be dragged back.
    if (QGuiApplication::platformName().startsWith("wayland"))
        dock->setFeatures(dock->features().setFlag(QDockWidget::DockWidgetFloatable, false));
    dock->setWidget(content);
    m_window.addDockWidget(area, dock);
    m_docks.push_back(dock);
    place(dock->toggleViewAction(), {.section = Section::Docks});
    return dock;
}

QAction* Workbench::addToolWindow(const ActionSpec& spec, const std::function<QWidget*()>& make)
{
    return addAction(spec, [this, make, made = std::make_shared<QPointer<QWidget>>()] {
        if (!*made) {
            *made = own(make());
            (*made)->setParent(&m_window, qobject_cast<QDialog*>(*made) ? Qt::Dialog : Qt::Window);
        }
        (*made)->show();
        (*made)->raise();
        (*made)->activateWindow();
    });
}

void Workbench::handleFiles(FileType type, std::function<void(const QString&)> open)
{
    m_fileHandlers.push_back({std::move(type), std::move(open)});
}

bool Workbench::openInTool(const QString& path) const
{
    const auto handler = std::ranges::find_if(m_fileHandlers, [&](const FileHandler& candidate) {
        return candidate.type.extensions.contains(extensionOf(path));
    });
    if (handler == m_fileHandlers.end())
        return false;
    handler->open(path);
    return true;
}

std::vector<FileType> Workbench::openableFileTypes() const
{
    std::vector<FileType> types = readableFileTypes();
    for (const FileHandler& handler : m_fileHandlers) {
        types.front().extensions << handler.type.extensions;
        types.push_back(handler.type);
    }
    return types;
}

bool Workbench::mayClose() const
{
    commitTyping();
    return std::ranges::all_of(m_closeGuards, [](const auto& guard) { return guard(); });
}

void Workbench::report(const QString& line) const
{
    constexpr int shownFor = 8000;
    m_window.statusBar()->showMessage(line, shownFor);
    m_environment.log(line);
}

void Workbench::fill(QWidget& target, const std::function<bool(const ActionSpec&)>& belongs) const
{
    std::optional<Section> last;
    for (const auto& [action, spec] : m_actions) {
        if (!belongs(spec))
            continue;
        if (std::exchange(last, spec.section).value_or(spec.section) != spec.section)
            target.addAction(QString())->setSeparator(true);
        target.addAction(action);
    }
}

void Workbench::buildMenus()
{
    std::ranges::stable_sort(m_actions, {}, [](const PlacedAction& placed) { return placed.spec.section; });
    const auto addMenu = [this](const QString& title, Section first, Section last) {
        QMenu* menu = own(m_window.menuBar()->addMenu(title));
        fill(*menu, [=](const ActionSpec& spec) { return spec.section >= first && spec.section <= last; });
        menu->menuAction()->setVisible(!menu->isEmpty());
    };
    addMenu(Text::tr("&File"), Section::Open, Section::Quit);
    addMenu(Text::tr("&Edit"), Section::Undo, Section::Preferences);
    addMenu(Text::tr("&Device"), Section::Devices, Section::Transfer);
    addMenu(Text::tr("&View"), Section::Docks, Section::Docks);
    addMenu(Text::tr("&Tools"), Section::Tools, Section::Tools);
    addMenu(Text::tr("&Help"), Section::Help, Section::Help);

    QToolBar* toolBar = own(new FittingToolBar(Text::tr("Toolbar"), &m_window));
    m_window.addToolBar(toolBar);
    toolBar->setObjectName("toolbar");
    toolBar->setMovable(false);
    toolBar->setIconSize({20, 20});
    fill(*toolBar, &ActionSpec::onToolBar);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    fill(*m_tree, &ActionSpec::inContextMenu);
    updateActions();
}

void Workbench::updateActions() const
{
    for (const auto& [action, spec] : m_actions) {
        if (spec.enabled)
            action->setEnabled(spec.enabled());
    }
}

} // namespace midihorst::editor
