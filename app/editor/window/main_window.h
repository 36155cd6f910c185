#pragma once

#include "app/editor/files/document_file.h"
#include "app/editor/window/features.h"
#include "app/editor/window/window_list.h"
#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// One document and the workbench around it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Without a list it keeps its own, and the windows opened from it end with it.
    explicit MainWindow(Environment& environment, WindowList* windows = nullptr);

    Document& document() { return m_document; }
    Workbench& workbench() { return *m_workbench; }
    DocumentFile& file() { return m_file; }
    WindowList& windows() { return m_windows; }
    PlaySession& playSession() { return m_features.playSession(); }

    /// Whether it has no file, no devices and no history, so that a file may take its place.
    [[nodiscard]] bool isBlank();

protected:
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void addViewActions();
    void rebuild();
    void updateTitle();
    void takeFiles(const QStringList& paths);

    Environment& m_environment;
    std::unique_ptr<WindowList> m_ownList;
    WindowList& m_windows;
    Document m_document;
    DocumentFile m_file;
    Features m_features;
    std::unique_ptr<Workbench> m_workbench;
    QByteArray m_defaultLayout;
};

} // namespace midihorst::editor
