#pragma once

#include "app/editor/workbench/workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTimer>
#include <QToolButton>

namespace midihorst::editor {

class ChoiceBox;
class PlaySession;
class Surface;

/// The played device with all that belongs around it. Closing it closes the session.
class PlayWindow : public QWidget {
public:
    PlayWindow(Workbench& bench, PlaySession& session);
    ~PlayWindow() override;

    [[nodiscard]] PlaySession& session() const { return m_session; }
    [[nodiscard]] Surface& surface() const { return *m_surface; }
    void showAndRaise();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QLayout* makeHead();
    QLayout* makeStatusLine();
    void addPanes();
    /// A button in the head that shows and hides the pane, and is remembered under `key`.
    QToolButton* addToggle(QWidget* pane, const char* key, const QIcon& icon, const QString& text);
    void showDevices();
    void showReading();
    void showStatus();
    void readFromSynth();
    void showInEditor(Place place);
    void rememberGeometry() const;

    Workbench& m_bench;
    PlaySession& m_session;
    Surface* m_surface;
    QHBoxLayout* m_head = new QHBoxLayout;
    QLabel* m_title;
    ChoiceBox* m_devices;
    QPushButton* m_read = new QPushButton;
    QProgressBar* m_progress = new QProgressBar;
    QHBoxLayout* m_portsPlace = new QHBoxLayout;
    QSplitter* m_splitter = new QSplitter;
    QTabWidget* m_side = new QTabWidget;
    QVBoxLayout* m_keysPlace = new QVBoxLayout;
    QLabel* m_trouble;
    QLabel* m_status;
    QLabel* m_unknown;
    QStringList m_notices;
    QTimer m_noticeTime;
    QTimer m_counting;
};

/// Adds Play. The window appears whenever the session is opened, by whomever.
void addPlayWindow(Workbench& bench, PlaySession& session);

} // namespace midihorst::editor
