#include "app/editor/learn/learn_window.h"

#include "app/editor/learn/control_page.h"
#include "app/editor/learn/dump_page.h"
#include "app/editor/preferences/preferences_dialog.h"
#include "app/editor/widgets/arrival_text.h"
#include "app/editor/widgets/background.h"
#include "base/text.h"

#include <QBoxLayout>
#include <QDialog>
#include <QTabWidget>
#include <QTimer>

namespace midihorst::editor {
namespace {

/// Listens to the synth for as long as it is open.
class LearnWindow : public QDialog {
public:
    LearnWindow(Document& document, Environment& environment)
        : m_environment(environment), m_controls(new ControlPage(document)),
          m_dumps(new DumpPage(document, environment))
    {
        setObjectName("learn");
        setWindowTitle(Text::tr("MIDI learn"));
        auto* tabs = new QTabWidget;
        tabs->addTab(m_controls, Text::tr("Knobs and switches"));
        tabs->addTab(m_dumps, Text::tr("Edit buffer"));
        auto* ports = makeSynthPortsButton(environment);
        auto* portRow = new QHBoxLayout;
        portRow->addWidget(m_port, 1);
        portRow->addWidget(ports);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(portRow);
        layout->addWidget(tabs, 1);
        ports->setAutoDefault(false);
        resize(500, 480);

        connect(&m_refresh, &QTimer::timeout, this, &LearnWindow::showPort);
        // A knob turned for a second dump must not fill a parameter.
        connect(tabs, &QTabWidget::currentChanged, m_controls, &ControlPage::stop);
        connect(&environment, &Environment::settingsChanged, this, [this] {
            if (isVisible())
                listen();
        });
    }

protected:
    void showEvent(QShowEvent* event) override
    {
        QDialog::showEvent(event);
        listen();
    }

    void hideEvent(QHideEvent* event) override
    {
        QDialog::hideEvent(event);
        m_refresh.stop();
        m_input.reset();
        m_controls->stop();
    }

private:
    void listen()
    {
        const QString port = m_environment.settings().play.synthInput;
        m_input.reset();
        if (port.isEmpty()) {
            setPortState(Text::tr("No port from the synth is chosen."));
            return;
        }
        setPortState(Text::tr("Opening %1…").arg(port));
        m_refresh.start(Milliseconds(100));
        m_input = std::make_unique<midi::HeldPort>(
            m_environment.midi(), port,
            onGuiThread(this, [this](const midi::Message& message) { hear(message); }),
            [this, port](const QString& trouble) {
                setPortState(trouble.isEmpty() ? Text::tr("Listening on \"%1\".").arg(port) : trouble);
            });
    }

    void setPortState(const QString& state)
    {
        m_portState = state;
        showPort();
    }

    void showPort()
    {
        const QString arriving = describeArrival(m_input ? m_input->arriving() : std::nullopt);
        m_port->setText(arriving.isEmpty() ? m_portState : arriving);
    }

    void hear(const midi::Message& message)
    {
        if (!m_input || midi::isRealTime(message))
            return;
        m_controls->hear(message);
        m_dumps->hear(message);
    }

    Environment& m_environment;
    ControlPage* m_controls;
    DumpPage* m_dumps;
    QLabel* m_port = plainLabel();
    QString m_portState;
    QTimer m_refresh;
    std::unique_ptr<midi::HeldPort> m_input;
};

} // namespace

void addLearn(Workbench& bench)
{
    bench.addToolWindow({.section = Section::Play,
                         .text = Text::tr("MIDI &learn"),
                         .icon = "learn",
                         .shortcut = Qt::CTRL | Qt::Key_L,
                         .onToolBar = true,
                         .inContextMenu = true},
                        [&bench] { return new LearnWindow(bench.document(), bench.environment()); });
}

} // namespace midihorst::editor
