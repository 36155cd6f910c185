#pragma once

#include "app/editor/workbench/workbench.h"
#include "emulator/live_controller.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStackedWidget>

namespace midihorst::editor {

class ChoiceBox;
class DocumentFeed;
class FrontPanel;
class KnobLearner;

/// The virtual MIDIbox. It runs, and holds its ports, only while it is open.
class PanelWindow : public QWidget {
    Q_OBJECT

public:
    enum class Source { Document, StoredSlots };

    explicit PanelWindow(Workbench& bench);
    ~PanelWindow() override;

    void showAndRaise();
    /// Opens the window on the document, at `node`.
    void tryNode(Node node);
    /// Adds a widget to the bottom row.
    void addButton(QWidget* button);

Q_SIGNALS:
    /// What an encoder has sent. `at` was read on the controller's thread, so a busy window does not shift
    /// it.
    void knobMoved(const midihorst::midi::Burst& burst, midihorst::Instant at);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeSide();
    QWidget* makeSentPage();
    void makeBottomRow();
    void connectFront();

    void start();
    void connectPorts();
    void stop();
    LiveController::Listeners makeListeners();
    void feedFromDocument();
    void goToTried();
    void followSettings(const Settings& before);
    void rereadStoredSlots();
    void act(std::function<void(Panel&, Instant)> action);

    [[nodiscard]] Source source() const;
    [[nodiscard]] bool isLearning() const { return m_learn->isChecked(); }
    void followLearning();
    void showSent(const midi::Burst& burst);
    void showStatus();

    Workbench& m_bench;
    Environment& m_environment;
    FrontPanel* m_front;
    KnobLearner* m_learner;
    ChoiceBox* m_source;
    QLabel* m_status;
    QLabel* m_warnings;
    QStackedWidget* m_pages = new QStackedWidget;
    QPlainTextEdit* m_sent = new QPlainTextEdit;
    QPushButton* m_learn = new QPushButton;
    QHBoxLayout* m_buttons = new QHBoxLayout;

    Profile m_profile;
    std::unique_ptr<LiveController> m_controller;
    /// Ends with the controller, and takes its undelivered news along.
    std::unique_ptr<QObject> m_listening;
    std::unique_ptr<DocumentFeed> m_feed;
    /// The previous controller still holds the ports.
    bool m_closing = false;
    std::optional<Node> m_tried;
    QStringList m_trouble;
};

} // namespace midihorst::editor
