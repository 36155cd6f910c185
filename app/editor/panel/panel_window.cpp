#include "app/editor/panel/panel_window.h"

#include "app/editor/panel/document_feed.h"
#include "app/editor/panel/front_panel.h"
#include "app/editor/panel/knob_learner.h"
#include "app/editor/preferences/preferences_dialog.h"
#include "app/editor/widgets/background.h"
#include "app/editor/widgets/choice_box.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QFontDatabase>
#include <QKeyEvent>

namespace midihorst::editor {

PanelWindow::PanelWindow(Workbench& bench)
    : QWidget(&bench.window(), Qt::Window), m_bench(bench), m_environment(bench.environment()),
      m_front(new FrontPanel), m_learner(new KnobLearner(m_environment)), m_source(new ChoiceBox),
      m_status(plainLabel()), m_warnings(plainLabel())
{
    setWindowTitle(Text::tr("Virtual MIDIbox"));
    auto* columns = new QHBoxLayout;
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addLayout(m_buttons);
    columns->addWidget(m_front, 5);
    columns->addLayout(makeSide(), 3);
    makeBottomRow();
    connectFront();
    resize(1000, 630);
    connect(&m_environment, &Environment::settingsChanged, this, &PanelWindow::followSettings);
    connect(&m_environment, &Environment::transferEnded, this, &PanelWindow::rereadStoredSlots);
    connect(&m_environment, &Environment::keyboardMoved, this, [this](const QObject* player) {
        if (player == this)
            connectPorts();
    });
}

PanelWindow::~PanelWindow()
{
    m_front->disconnect(this);
    m_learner->disconnect(this);
    stop();
}

QLayout* PanelWindow::makeSide()
{
    m_source->present({{Text::tr("This document"), static_cast<int>(Source::Document)},
                       {Text::tr("Stored slots"), static_cast<int>(Source::StoredSlots)}},
                      static_cast<int>(Source::Document));
    connect(m_source, &QComboBox::currentIndexChanged, this, [this] {
        stop();
        start();
    });
    auto* form = new QFormLayout;
    form->addRow(Text::tr("Plays"), m_source);
    m_pages->addWidget(makeSentPage());
    m_pages->addWidget(m_learner);

    auto* side = new QVBoxLayout;
    side->addLayout(form);
    side->addWidget(m_status);
    side->addWidget(m_warnings);
    side->addWidget(m_pages, 1);
    return side;
}

QWidget* PanelWindow::makeSentPage()
{
    constexpr int keptMessages = 100;
    m_sent->setReadOnly(true);
    m_sent->setMaximumBlockCount(keptMessages);
    m_sent->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_sent->setAccessibleName(Text::tr("Last sent"));
    m_sent->setPlaceholderText(
        Text::tr("Click an encoder to enter what stands beside it. To turn it, drag it, "
                 "or use the wheel or the arrow keys."));
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(plainLabel(Text::tr("Last sent")));
    layout->addWidget(m_sent);
    return page;
}

void PanelWindow::makeBottomRow()
{
    auto* ports = makeSynthPortsButton(m_environment);
    m_learn->setText(Text::tr("Learn a knob box"));
    m_learn->setCheckable(true);
    connect(m_learn, &QPushButton::toggled, this, [this](bool learning) {
        m_learn->setText(learning ? Text::tr("Finish learning") : Text::tr("Learn a knob box"));
        m_pages->setCurrentIndex(int{learning});
        m_learner->pick({});
        showStatus();
    });
    connect(m_learner, &KnobLearner::currentChanged, this, &PanelWindow::followLearning);
    auto* close = new QPushButton(Text::tr("Close"));
    connect(close, &QPushButton::clicked, this, &QWidget::close);
    m_buttons->addStretch();
    for (QPushButton* button : {ports, m_learn, close})
        m_buttons->addWidget(button);
}

void PanelWindow::addButton(QWidget* button)
{
    constexpr int ownItems = 4;
    m_buttons->insertWidget(m_buttons->count() - ownItems, button);
}

void PanelWindow::connectFront()
{
    using Kind = PanelControl::Kind;
    connect(m_front, &FrontPanel::turned, this, [this](int encoder, int detents) {
        if (!isLearning())
            act([=](Panel& panel, Instant now) { panel.turn(encoder, detents, now); });
    });
    connect(m_front, &FrontPanel::pressed, this, [this](PanelControl control) {
        const PanelControl turn{Kind::Turn, control.index};
        if (isLearning())
            m_learner->pick(control.kind == Kind::Push && m_learner->current() != turn ? turn : control);
        else if (control.kind == Kind::Bank)
            act([=](Panel& panel, Instant now) { panel.pressBank(control.index, now); });
        else
            act([=](Panel& panel, Instant now) { panel.press(control.index, now); });
    });
    connect(m_front, &FrontPanel::released, this, [this](PanelControl control) {
        if (control.kind == Kind::Bank)
            act([=](Panel& panel, Instant) { panel.releaseBank(control.index); });
        else
            act([=](Panel& panel, Instant now) { panel.release(control.index, now); });
    });
    connect(m_front, &FrontPanel::devicesWanted, this,
            [this] { act([](Panel& panel, Instant now) { panel.goTo({}, now); }); });
}

void PanelWindow::act(std::function<void(Panel&, Instant)> action)
{
    if (m_controller)
        m_controller->act(std::move(action));
}

PanelWindow::Source PanelWindow::source() const
{
    return static_cast<Source>(m_source->value());
}

void PanelWindow::start()
{
    if (m_controller || m_closing || !isVisible())
        return;
    m_profile = m_environment.profile();
    m_trouble.clear();
    Result<Memory> memory = source() == Source::Document
                                ? Memory(m_profile.memorySize)
                                : Memory::open(Memory::defaultPath(), m_profile.memorySize);
    if (memory) {
        m_controller = std::make_unique<LiveController>(std::move(*memory), m_profile, makeListeners());
        m_environment.addPlayer(this);
        connectPorts();
        followLearning();
        if (source() == Source::Document)
            feedFromDocument();
    } else {
        m_trouble << memory.error().text();
        m_front->present({}, {});
    }
    showStatus();
}

void PanelWindow::connectPorts()
{
    m_controller->connect(m_environment.midi(), m_environment.portsFor(this));
}

void PanelWindow::stop()
{
    if (!m_controller)
        return;
    m_feed.reset();
    m_listening.reset();
    m_environment.removePlayer(this);
    m_closing = true;
    // Closing a port can block, and some systems open a port only once.
    inBackground(
        this,
        [ending = std::make_shared<std::unique_ptr<LiveController>>(std::move(m_controller))] {
            ending->reset();
            return true;
        },
        [this](bool) {
            m_closing = false;
            start();
        });
}

LiveController::Listeners PanelWindow::makeListeners()
{
    m_listening = std::make_unique<QObject>();
    QObject* context = m_listening.get();
    const auto announce =
        onGuiThread(this, [this](const midi::Burst& burst, Instant at) { Q_EMIT knobMoved(burst, at); });
    return {.onView =
                onGuiThread(context, [this](const Screen& view,
                                            const Position& position) { m_front->present(view, position); }),
            .onSent = onGuiThread(this, [this](const midi::Burst& burst) { showSent(burst); }),
            .onControlSent = [announce](const midi::Burst& burst) { announce(burst, Clock::now()); },
            .onKnobMessage = onGuiThread(context,
                                         [this](const midi::Message& message) {
                                             if (isLearning())
                                                 m_learner->hear(message);
                                         }),
            .onPortErrors = onGuiThread(context, [this](const QStringList& trouble) {
                m_trouble = trouble;
                showStatus();
            })};
}

void PanelWindow::feedFromDocument()
{
    m_feed = std::make_unique<DocumentFeed>(m_bench.document(), m_profile);
    connect(m_feed.get(), &DocumentFeed::pagesChanged, this, [this](const std::vector<Page>& pages) {
        m_controller->write(pages);
        showStatus();
    });
    // Staying would send the entry messages of a device that nobody entered.
    connect(m_feed.get(), &DocumentFeed::slotsReassigned, this, [this](Slot first) {
        act([first](Panel& panel, Instant now) {
            if (panel.position().slot >= first)
                panel.goTo({}, now);
        });
    });
    m_feed->flush();
    goToTried();
}

void PanelWindow::showAndRaise()
{
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
}

void PanelWindow::tryNode(Node node)
{
    m_learn->setChecked(false);
    m_source->setCurrentIndex(m_source->findData(static_cast<int>(Source::Document)));
    m_tried = node;
    showAndRaise();
    m_front->focusEncoder(std::max(node.place.parameter, 0));
    goToTried();
}

void PanelWindow::goToTried()
{
    if (!m_feed || !m_tried)
        return;
    const Node node = *m_tried;
    m_tried.reset();
    Position position{m_feed->admit(node.device), std::max(node.place.bank, 0)};
    if (node.place.module >= 0)
        position.module = node.place.module;
    act([position](Panel& panel, Instant now) { panel.goTo(position, now); });
}

void PanelWindow::followSettings(const Settings& before)
{
    const Settings& settings = m_environment.settings();
    if (m_profile != m_environment.profile()) {
        stop();
        start();
    } else if (m_controller && (settings.play != before.play || settings.api != before.api ||
                                settings.portNames != before.portNames)) {
        connectPorts();
    }
    followLearning();
    showStatus();
}

void PanelWindow::rereadStoredSlots()
{
    if (source() == Source::StoredSlots)
        act([](Panel& panel, Instant now) { panel.memoryChanged(now); });
}

void PanelWindow::followLearning()
{
    m_front->mark(isLearning() ? m_learner->current() : std::nullopt);
    if (m_controller)
        m_controller->setKnobMap(isLearning() ? KnobMap()
                                              : KnobMap::fromLines(m_environment.settings().knobMap));
}

void PanelWindow::showSent(const midi::Burst& burst)
{
    for (const midi::Message& message : burst)
        m_sent->appendPlainText(toHex(message));
}

void PanelWindow::showStatus()
{
    const PlayPorts& ports = m_environment.settings().play;
    m_status->setText(
        ports.synthOutput.isEmpty()
            ? Text::tr("No port to the synth is chosen, so nothing is heard. Click Ports to choose one.")
            : Text::tr("Sends to \"%1\".").arg(ports.synthOutput));
    QStringList warnings = m_trouble;
    if (isLearning() && ports.knobs.isEmpty())
        warnings << Text::tr("No knob box port is chosen. Click Ports to choose one.");
    const Omissions omitted = m_feed ? m_feed->omissions() : Omissions{};
    if (omitted.parameters > 0)
        warnings << Text::tr("%n parameters are switched off by errors.", nullptr, omitted.parameters);
    if (omitted.beyondReach > 0)
        warnings
            << Text::tr("Parameters that a MIDIbox cannot send are left out (%1).").arg(omitted.beyondReach);
    if (omitted.entryMessages > 0)
        warnings << Text::tr("%n entry messages are switched off by errors.", nullptr, omitted.entryMessages);
    if (omitted.labelLists > 0)
        warnings << Text::tr("%n parameters have no labels, for lack of memory.", nullptr,
                             omitted.labelLists);
    showProblem(m_warnings, m_trouble.isEmpty() ? Severity::Warning : Severity::Error, warnings.join('\n'));
    m_warnings->setVisible(!warnings.isEmpty());
}

void PanelWindow::showEvent(QShowEvent* /*event*/)
{
    start();
}

void PanelWindow::hideEvent(QHideEvent* event)
{
    // Minimised, it still plays from the knob box.
    if (event->spontaneous())
        return;
    m_learn->setChecked(false);
    m_tried.reset();
    stop();
}

void PanelWindow::changeEvent(QEvent* event)
{
    // The command line may have sent to the stored slots meanwhile.
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        rereadStoredSlots();
    QWidget::changeEvent(event);
}

void PanelWindow::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Close))
        close();
    else if (event->key() != Qt::Key_Escape)
        QWidget::keyPressEvent(event);
    else if (isLearning())
        m_learn->setChecked(false);
    else
        Q_EMIT m_front->devicesWanted();
}

} // namespace midihorst::editor
