#pragma once

#include "app/editor/document/document.h"
#include "app/editor/environment/environment.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/typing.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QPointer>

namespace midihorst::editor {

class DeviceTree;
class PaneStack;

/// The groups of actions, in the order of the menus and the toolbar.
enum class Section {
    Open,
    Save,
    ImportExport,
    Quit,
    Undo,
    Clipboard,
    Bulk,
    Find,
    Preferences,
    Devices,
    Play,
    Transfer,
    Docks,
    Tools,
    Help
};

struct ActionSpec {
    Section section;
    /// For the menu, with its & mnemonic. The toolbar drops the & and a trailing ellipsis.
    QString text;
    /// The name of a file in icons/, without .svg.
    const char* icon = nullptr;
    QKeySequence shortcut;
    bool onToolBar = false;
    bool inContextMenu = false;
    /// Asked whenever the document or the selection changes. Always enabled, if empty.
    std::function<bool()> enabled;
};

/// Everything inside a main window, and what a feature needs to add its part. A change of language or theme
/// destroys it and builds a new one, so what must last belongs in the Document or the Environment.
class Workbench : public QObject {
public:
    Workbench(QMainWindow& window, Document& document, Environment& environment);
    ~Workbench() override;

    [[nodiscard]] QMainWindow& window() const { return m_window; }
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] Environment& environment() const { return m_environment; }
    [[nodiscard]] DeviceTree& tree() const { return *m_tree; }
    [[nodiscard]] QDockWidget& treeDock() const { return *m_docks.front(); }
    [[nodiscard]] const std::vector<QDockWidget*>& docks() const { return m_docks; }
    [[nodiscard]] PaneStack& panes() const { return *m_panes; }

    QAction* addAction(const ActionSpec& spec, const std::function<void()>& act);
    /// For an action that Qt made, or a submenu's. The spec's text is not used.
    void place(QAction* action, const ActionSpec& spec);
    /// Also lists it in the View menu. `name` is its key in the remembered layout.
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);

    /// Ends the life of a window or a status bar widget with the workbench's.
    template <typename Widget>
    Widget* own(Widget* widget)
    {
        m_owned.emplace_back(widget);
        return widget;
    }

    /// An action that shows a window of its own, which is made when first needed.
    QAction* addToolWindow(const ActionSpec& spec, const std::function<QWidget*()>& make);

    /// Files of this type go to `open` when they are opened, dropped or named on the command line.
    void handleFiles(FileType type, std::function<void(const QString& path)> open);
    /// False if no tool handles this kind of file.
    [[nodiscard]] bool openInTool(const QString& path) const;
    /// What Open offers: the templates' types and the tools'.
    [[nodiscard]] std::vector<FileType> openableFileTypes() const;

    /// The window closes only if every guard agrees.
    void addCloseGuard(std::function<bool()> guard) { m_closeGuards.push_back(std::move(guard)); }
    [[nodiscard]] bool mayClose() const;

    /// A line for the status bar and the log.
    void report(const QString& line) const;

    /// Fills the menus and the toolbar, once every feature has added its actions.
    void buildMenus();

private:
    struct PlacedAction {
        QAction* action;
        ActionSpec spec;
    };

    struct FileHandler {
        FileType type;
        std::function<void(const QString&)> open;
    };

    void fill(QWidget& target, const std::function<bool(const ActionSpec&)>& belongs) const;
    void updateActions() const;

    QMainWindow& m_window;
    Document& m_document;
    Environment& m_environment;
    std::vector<QPointer<QWidget>> m_owned;
    DeviceTree* m_tree;
    PaneStack* m_panes;
    std::vector<QDockWidget*> m_docks;
    std::vector<PlacedAction> m_actions;
    std::vector<std::function<bool()>> m_closeGuards;
    std::vector<FileHandler> m_fileHandlers;
};

} // namespace midihorst::editor
