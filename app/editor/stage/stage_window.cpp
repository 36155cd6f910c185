#include "app/editor/stage/stage_window.h"

#include "app/common/file_formats.h"
#include "app/editor/look/icons.h"
#include "app/editor/stage/set_list_pane.h"
#include "app/editor/stage/stage_ports_dialog.h"
#include "app/editor/stage/stage_view.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QToolButton>

namespace midihorst::editor {
namespace {

class StageWindow : public QWidget {
public:
    StageWindow(SetListSession& session, QWidget* parent)
        : QWidget(parent, Qt::Window), m_session(session), m_view(new StageView(session)),
          m_pane(new SetListPane(session))
    {
        setAccessibleName(Text::tr("Set list"));
        setMinimumSize(760, 380);
        resize(960, 540);
        m_splitter->addWidget(m_view);
        m_splitter->addWidget(m_pane);
        m_splitter->setChildrenCollapsible(false);
        m_splitter->setSizes({6200, 3800});
        m_pane->hide();
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(8, 4, 8, 8);
        layout->setSpacing(4);
        m_commands->setLayout(makeCommands());
        layout->addWidget(m_commands);
        layout->addWidget(m_trouble);
        layout->addWidget(makeWelcome(), 1);
        layout->addWidget(m_splitter, 1);
        connect(&session, &SetListSession::changed, this, &StageWindow::refresh);
        // Its problems are worded in the language of the moment.
        session.reparse();
        m_view->setFocus();
    }

    ~StageWindow() override
    {
        if (isVisible())
            m_session.keepView({saveGeometry(), m_text->isChecked()});
    }

    void restore(const SetListSession::View& view)
    {
        restoreGeometry(view.geometry);
        m_text->setChecked(view.showsText);
        m_view->setFocus();
    }

    void open(const QString& path)
    {
        if (path.isEmpty() || !m_session.file().open(this, path))
            return;
        m_text->setChecked(false);
        m_view->setFocus();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { m_session.setPortsOpen(true); }

    void closeEvent(QCloseEvent* event) override
    {
        event->setAccepted(m_session.file().saveOrDiscard(this));
        if (event->isAccepted())
            m_session.setPortsOpen(false);
    }

    void resizeEvent(QResizeEvent* /*event*/) override
    {
        QFont scaled = font();
        scaled.setPixelSize(std::max(fontInfo().pixelSize(), std::min(height() / 40, width() / 70)));
        m_trouble->setFont(scaled);
        m_skipped->setFont(scaled);
    }

    void changeEvent(QEvent* event) override
    {
        if (event->type() != QEvent::WindowStateChange || !m_fullScreen)
            return;
        m_fullScreen->setChecked(isFullScreen());
        // The way out for those who have only a mouse.
        setContextMenuPolicy(isFullScreen() ? Qt::ActionsContextMenu : Qt::DefaultContextMenu);
        if (isFullScreen())
            m_view->setFocus();
        arrange();
        showTrouble();
    }

    /// Esc never closes this window: that would end the gig.
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() != Qt::Key_Escape)
            return event->ignore();
        if (m_pane->isAncestorOf(focusWidget()))
            m_view->setFocus();
        else
            leaveFullScreen();
    }

private:
    void leaveFullScreen() { setWindowState(windowState() & ~Qt::WindowFullScreen); }

    void arrange()
    {
        m_commands->setHidden(isFullScreen());
        m_pane->setVisible(m_text->isChecked() && !isFullScreen());
    }

    void showText()
    {
        leaveFullScreen();
        m_text->setChecked(true);
        m_pane->setFocus();
    }

    QLayout* makeCommands()
    {
        auto* row = new QHBoxLayout;
        row->setContentsMargins({});
        row->setSpacing(2);
        const auto add = [&](const char* icon, const QString& text, const QKeySequence& keys,
                             const auto& act) {
            auto* action = new QAction(icon ? iconNamed(icon) : QIcon(), text, this);
            action->setIconText(text);
            action->setShortcut(keys);
            action->setAutoRepeat(false);
            action->setToolTip(action->toolTip() + " (" + keys.toString(QKeySequence::NativeText) + ')');
            connect(action, &QAction::triggered, this, act);
            addAction(action);
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setAutoRaise(true);
            button->setIconSize({20, 20});
            row->addWidget(button);
            return action;
        };
        add(nullptr, Text::tr("New set list"), QKeySequence::New, [this] { begin(); });
        add("open", Text::tr("Open…"), QKeySequence::Open, [this] { askAndOpen(); });
        m_needFile << add("save", Text::tr("Save"), QKeySequence::Save,
                          [this] { m_session.file().save(this); });
        m_needFile << add(nullptr, Text::tr("Save as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                          [this] { m_session.file().saveAs(this); });
        m_text = add(nullptr, Text::tr("Edit text"), Qt::CTRL | Qt::Key_E, [this] {
            if (isFullScreen())
                showText();
        });
        m_text->setCheckable(true);
        m_needFile << m_text;
        connect(m_text, &QAction::toggled, this, [this](bool shown) {
            arrange();
            (shown && !isFullScreen() ? static_cast<QWidget*>(m_pane) : m_view)->setFocus();
        });
        row->addSpacing(8);
        m_skipped->setWordWrap(false);
        m_skipped->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        row->addWidget(m_skipped, 1);
        add(nullptr, Text::tr("Ports and foot switch…"), Qt::CTRL | Qt::Key_Comma, [this] {
            setUpStagePorts(m_session, this);
            m_view->setFocus();
        });
        m_fullScreen = add(nullptr, Text::tr("Full screen"), Qt::Key_F11,
                           [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });
        m_fullScreen->setCheckable(true);
        return row;
    }

    QWidget* makeWelcome()
    {
        auto* column = new QVBoxLayout(m_welcome);
        QLabel* about = plainLabel(
            Text::tr("A set list changes your synths' voices step by step, with one key or a foot switch."));
        about->setAlignment(Qt::AlignCenter);
        column->addStretch();
        column->addWidget(about);
        column->addSpacing(12);
        const auto add = [&](const QString& text, const auto& act) {
            auto* button = new QPushButton(withoutMnemonics(text));
            button->setMinimumSize(320, 36);
            column->addWidget(button, 0, Qt::AlignHCenter);
            connect(button, &QPushButton::clicked, this, act);
        };
        if (const QString last = lastSetListPath(); !last.isEmpty()) {
            const QString name = fontMetrics().elidedText(QFileInfo(last).fileName(), Qt::ElideMiddle, 400);
            add(Text::tr("Open \"%1\" again").arg(name), [this, last] { open(last); });
        }
        add(Text::tr("Open a set list…"), [this] { askAndOpen(); });
        add(Text::tr("New set list"), [this] { begin(); });
        column->addStretch();
        return m_welcome;
    }

    void askAndOpen() { open(askOpenPath(this, Text::tr("Open"), {fileType(FormatId::SetList)})); }

    void begin()
    {
        if (m_session.file().begin(this))
            showText();
    }

    void refresh()
    {
        const SetListFile& file = m_session.file();
        const QString name = file.isOpen() ? file.name().replace("[*]", "[*][*]") + "[*] – " : QString();
        setWindowTitle(name + Text::tr("Set list"));
        setWindowModified(file.isModified());
        m_welcome->setHidden(file.isOpen());
        m_splitter->setVisible(file.isOpen());
        for (QAction* action : std::as_const(m_needFile))
            action->setEnabled(file.isOpen());
        const int skipped = m_session.stepper().list().badLines();
        showProblem(m_skipped, Severity::Warning,
                    skipped > 0 ? Text::tr("%n lines skipped", nullptr, skipped) : QString());
        showTrouble();
    }

    void showTrouble()
    {
        QStringList troubles;
        if (!m_session.outputTrouble().isEmpty())
            troubles << Text::tr("Nothing is sent. %1").arg(m_session.outputTrouble());
        if (!m_session.inputTrouble().isEmpty())
            troubles << Text::tr("The foot switch is not heard. %1").arg(m_session.inputTrouble());
        const Severity severity = troubles.isEmpty() ? Severity::Warning : Severity::Error;
        if (m_session.outputName().isEmpty())
            troubles << Text::tr(
                "Nothing is sent until you choose an output under \"Ports and foot switch\".");
        else if (m_session.outputTrouble().isEmpty() && m_session.stepper().hasUnsentVoices())
            troubles << Text::tr("Not all of these voices have been sent. \"Send again\" sends them.");
        if (const QString notice = m_session.file().recoveryNotice(); !notice.isEmpty())
            troubles << notice;
        // Its own place is among the commands.
        if (isFullScreen() && m_session.stepper().list().badLines() > 0)
            troubles << m_skipped->text();
        showProblem(m_trouble, severity, troubles.join(' '));
        m_trouble->setHidden(troubles.isEmpty());
    }

    SetListSession& m_session;
    StageView* m_view;
    SetListPane* m_pane;
    QWidget* m_commands = new QWidget;
    QSplitter* m_splitter = new QSplitter;
    QWidget* m_welcome = new QWidget;
    QLabel* m_skipped = plainLabel();
    QLabel* m_trouble = plainLabel();
    QAction* m_text = nullptr;
    QAction* m_fullScreen = nullptr;
    QList<QAction*> m_needFile;
};

} // namespace

QAction* addStage(Workbench& bench, SetListSession& session)
{
    QMainWindow& window = bench.window();
    const auto stage = std::make_shared<QPointer<StageWindow>>();
    QAction* show = bench.addToolWindow(
        {.section = Section::Tools, .text = Text::tr("&Set list"), .icon = "setlist"},
        [&session, stage, &window] { return *stage = new StageWindow(session, &window); });
    bench.handleFiles(fileType(FormatId::SetList), [show, stage](const QString& path) {
        show->trigger();
        (*stage)->open(path);
    });
    bench.addCloseGuard([&session, stage] { return session.file().saveOrDiscard(*stage); });
    if (const auto view = session.takeView()) {
        show->trigger();
        (*stage)->restore(*view);
    }
    return show;
}

} // namespace midihorst::editor
