#include "app/editor/play/play_window.h"

#include "app/editor/keys/keys_bar.h"
#include "app/editor/look/icons.h"
#include "app/editor/mapping/mapping_pane.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/playing/ports_bar.h"
#include "app/editor/sounds/sounds_pane.h"
#include "app/editor/surface/surface.h"
#include "app/editor/widgets/choice_box.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/presentation.h"

#include <QShortcut>
#include <QToolButton>
#include <QWindow>

namespace midihorst::editor {
namespace {

constexpr auto playGeometryKey = "playWindow/geometry";
constexpr auto playSplitKey = "playWindow/split";

} // namespace

PlayWindow::PlayWindow(Workbench& bench, PlaySession& session)
    : QWidget(&bench.window(), Qt::Window), m_bench(bench), m_session(session),
      m_surface(new Surface(session, this)), m_title(plainLabel()), m_devices(new ChoiceBox),
      m_trouble(plainLabel()), m_status(plainLabel()), m_unknown(plainLabel())
{
    setAttribute(Qt::WA_QuitOnClose, false);
    m_splitter->addWidget(m_surface);
    m_splitter->addWidget(m_side);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setChildrenCollapsible(false);
    m_side->setDocumentMode(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(makeHead());
    layout->addWidget(m_splitter, 1);
    layout->addLayout(m_keysPlace);
    layout->addLayout(makeStatusLine());
    addPanes();

    resize(1340, 700);
    const QSettings store = settingsStore();
    restoreGeometry(store.value(playGeometryKey).toByteArray());
    if (!m_splitter->restoreState(store.value(playSplitKey).toByteArray()))
        m_splitter->setSizes({1, 1});
    new QShortcut(QKeySequence::Close, this, this, [this] { close(); });

    connect(m_surface, &Surface::editRequested, this, &PlayWindow::showInEditor);
    connect(&session.document(), &Document::changed, this, &PlayWindow::showDevices);
    for (const auto signal : {&PlaySession::opened, &PlaySession::deviceChanged}) {
        connect(&session, signal, this, [this] {
            showDevices();
            showReading();
            showStatus();
        });
    }
    connect(&session, &PlaySession::closed, this, &QWidget::close);
    connect(&session, &PlaySession::readingChanged, this, &PlayWindow::showReading);
    showDevices();
    showReading();
    showStatus();
    m_surface->setFocus();
}

PlayWindow::~PlayWindow()
{
    // The children end their gestures as they go, and the session would tell us.
    m_session.disconnect(this);
    if (isVisible())
        rememberGeometry();
}

void PlayWindow::addPanes()
{
    m_portsPlace->addWidget(new PortsBar(m_session, this));
    auto* keys = new KeysBar(m_session, this);
    m_keysPlace->addWidget(keys);
    addToggle(keys, "playWindow/keys", iconNamed("keys"), Text::tr("Piano keys"));
    auto* sounds = new SoundsPane(m_session, this);
    m_side->addTab(sounds, Text::tr("Sounds"));
    connect(m_surface, &Surface::menuAboutToShow, sounds, &SoundsPane::extendMenu);
    auto* knobs = new MappingPane(m_session, this);
    m_side->addTab(knobs, Text::tr("Knobs"));
    QToolButton* side = addToggle(m_side, "playWindow/side", iconNamed("side-pane"), Text::tr("Side pane"));
    connect(m_surface, &Surface::menuAboutToShow, knobs, &MappingPane::addEntries);
    const auto reveal = [this, side](QWidget* pane) {
        m_side->setCurrentWidget(pane);
        side->setChecked(true);
    };
    connect(sounds, &SoundsPane::wantsToBeSeen, this, [reveal, sounds] { reveal(sounds); });
    connect(knobs, &MappingPane::wantsToBeSeen, this, [reveal, knobs] { reveal(knobs); });
}

QLayout* PlayWindow::makeHead()
{
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.3);
    large.setBold(true);
    m_title->setFont(large);
    m_title->setWordWrap(false);
    m_devices->setAccessibleName(Text::tr("Device"));
    m_devices->setMaximumWidth(240);
    connect(m_devices, &QComboBox::activated, this, [this] { m_session.open(m_devices->value()); });

    m_read->setText(Text::tr("Read from synth"));
    m_read->setIcon(iconNamed("import"));
    m_read->setShortcut(Qt::CTRL | Qt::Key_R);
    m_read->setFocusPolicy(Qt::TabFocus);
    connect(m_read, &QPushButton::clicked, this, &PlayWindow::readFromSynth);

    m_head->setContentsMargins(12, 6, 8, 6);
    m_head->setSpacing(6);
    m_head->addWidget(m_title);
    m_head->addWidget(m_devices);
    m_head->addSpacing(8);
    m_head->addWidget(m_read);
    m_head->addStretch();
    m_head->addLayout(m_portsPlace);
    m_head->addSpacing(8);
    return m_head;
}

QLayout* PlayWindow::makeStatusLine()
{
    m_progress->setAccessibleName(Text::tr("Read from synth"));
    m_progress->setFormat(Text::tr("Reading %v of %m"));
    m_progress->setFixedSize(180, fontMetrics().height() + 2);
    m_unknown->setWordWrap(false);
    m_unknown->setForegroundRole(QPalette::PlaceholderText);
    m_unknown->setToolTip(plainToolTip(
        Text::tr("A hollow, dotted control shows its start value, because the synth has not told its "
                 "own. Move it, recall a sound, or read from the synth.")));

    constexpr int noticeTime = 12000;
    m_noticeTime.setSingleShot(true);
    m_noticeTime.setInterval(noticeTime);
    connect(&m_noticeTime, &QTimer::timeout, this, [this] {
        m_notices.clear();
        showStatus();
    });
    connect(&m_session, &PlaySession::noticed, this, [this](const QString& line) {
        constexpr int keptNotices = 12;
        m_notices = m_notices.mid(0, keptNotices - 1);
        m_notices.prepend(line);
        m_noticeTime.start();
        showStatus();
    });
    connect(&m_session, &PlaySession::portTroubleChanged, this, &PlayWindow::showStatus);
    m_counting.setSingleShot(true);
    m_counting.setInterval(100);
    connect(&m_counting, &QTimer::timeout, this, &PlayWindow::showStatus);
    connect(&m_session, &PlaySession::valuesChanged, this, [this] {
        if (!m_counting.isActive())
            m_counting.start();
    });

    auto* line = new QHBoxLayout;
    line->setContentsMargins(12, 4, 12, 4);
    line->setSpacing(12);
    line->addStrut(fontMetrics().height() + 2);
    line->addWidget(m_progress);
    line->addWidget(m_trouble, 1);
    line->addWidget(m_status, 1);
    line->addStretch();
    line->addWidget(m_unknown);
    return line;
}

QToolButton* PlayWindow::addToggle(QWidget* pane, const char* key, const QIcon& icon, const QString& text)
{
    auto* button = new QToolButton;
    button->setIcon(icon);
    button->setIconSize({20, 20});
    button->setText(text);
    button->setToolTip(text);
    button->setAutoRaise(true);
    button->setCheckable(true);
    button->setChecked(settingsStore().value(key, true).toBool());
    if (!button->isChecked())
        pane->hide();
    connect(button, &QToolButton::toggled, pane, [pane, key](bool shown) {
        pane->setVisible(shown);
        settingsStore().setValue(key, shown);
    });
    m_head->addWidget(button);
    return button;
}

void PlayWindow::showDevices()
{
    const Document& document = m_session.document();
    Choices choices;
    choices.reserve(static_cast<std::size_t>(document.deviceCount()));
    for (int index = 0; index < document.deviceCount(); ++index)
        choices.push_back({titleOf(document.collection(), Node::at(index)), index});
    m_devices->present(choices, m_session.deviceIndex());
    m_devices->setVisible(choices.size() > 1);
    m_title->setVisible(choices.size() <= 1);
    const QString name = m_devices->currentText();
    m_title->setText(m_title->fontMetrics().elidedText(name, Qt::ElideRight, m_devices->maximumWidth()));
    m_title->setToolTip(plainToolTip(m_session.device().entry.description));
    setWindowTitle(Text::tr("Play %1").arg(QString(name).replace("[*]", "[*][*]")));
}

void PlayWindow::showReading()
{
    const Reading reading = m_session.reading();
    m_progress->setVisible(reading.total > 0);
    m_progress->setRange(0, std::max(reading.total, 1));
    m_progress->setValue(reading.done);
    m_read->setToolTip(m_read->text() + " (" + m_read->shortcut().toString(QKeySequence::NativeText) + ')');
}

void PlayWindow::readFromSynth()
{
    if (!m_session.canReadFromSynth()) {
        m_session.notify(
            Text::tr("This template has no dump request, so it cannot ask the synth for its values. "
                     "The controls still follow what the synth sends."));
    } else if (m_session.reading().total == 0) {
        // What went wrong the last time would pass for this reading's outcome.
        m_notices.clear();
        showStatus();
        m_session.readFromSynth();
    }
}

void PlayWindow::showStatus()
{
    showProblem(m_trouble, Severity::Error, m_session.portTrouble().join(' '));
    m_trouble->setVisible(!m_session.portTrouble().isEmpty());
    m_status->setText(m_notices.value(0));
    m_status->setToolTip(plainToolTip(m_notices.join('\n')));
    m_status->setVisible(!m_notices.isEmpty());

    int unknown = 0;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        const Parameter& parameter = m_session.device().parameter(place);
        const bool isButton = parameter.isSwitch() && controlKindOf(parameter) == ControlKind::Button;
        if (!parameter.isOff() && !parameter.isRelative() && !isButton && !m_session.isKnown(place))
            ++unknown;
    }
    m_unknown->setText(unknown > 0 ? Text::tr("%n dotted values are not known yet", nullptr, unknown)
                                   : QString());
}

void PlayWindow::showInEditor(Place place)
{
    m_session.document().setCurrent(Node::at(m_session.deviceIndex(), place));
    QMainWindow& editor = m_bench.window();
    editor.setWindowState(editor.windowState() & ~Qt::WindowMinimized);
    editor.show();
    editor.raise();
    editor.activateWindow();
}

void PlayWindow::showAndRaise()
{
    // As the editor's dependant it would always cover the editor on some systems.
    winId();
    windowHandle()->setTransientParent(nullptr);
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
}

void PlayWindow::rememberGeometry() const
{
    QSettings store = settingsStore();
    store.setValue(playGeometryKey, saveGeometry());
    if (!m_side->isHidden())
        store.setValue(playSplitKey, m_splitter->saveState());
}

void PlayWindow::closeEvent(QCloseEvent* /*event*/)
{
    rememberGeometry();
    m_session.close();
}

void addPlayWindow(Workbench& bench, PlaySession& session)
{
    const auto show = [&bench, &session, made = std::make_shared<QPointer<PlayWindow>>()] {
        if (!*made)
            *made = bench.own(new PlayWindow(bench, session));
        (*made)->showAndRaise();
        return made->data();
    };
    QObject::connect(&session, &PlaySession::opened, &bench, show);
    // After a change of language or theme. Later, so that it opens in front of the main window.
    QMetaObject::invokeMethod(
        &bench,
        [&session, show] {
            if (session.isOpen())
                show();
        },
        Qt::QueuedConnection);

    Document& document = bench.document();
    bench.addAction({.section = Section::Play,
                     .text = Text::tr("&Play"),
                     .icon = "try",
                     .shortcut = Qt::Key_F5,
                     .onToolBar = true,
                     .inContextMenu = true,
                     .enabled = [&document] { return document.current().isValid(); }},
                    [&document, &session, show] {
                        const Node node = document.selectedOrCurrent();
                        session.open(node.device);
                        show()->surface().reveal(node.level == Level::Display ? node.place.with(-1)
                                                                              : node.place);
                    });
}

} // namespace midihorst::editor
