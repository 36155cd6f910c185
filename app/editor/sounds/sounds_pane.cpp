#include "app/editor/sounds/sounds_pane.h"

#include "app/editor/look/icons.h"
#include "app/editor/sounds/sound_keeper.h"
#include "app/editor/sounds/sound_list.h"
#include "app/editor/widgets/number_box.h"
#include "app/editor/widgets/plain.h"
#include "base/files.h"
#include "base/text.h"
#include "xml/mhs.h"

#include <QDesktopServices>
#include <QDir>
#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>
#include <QSlider>

namespace midihorst::editor {
namespace {

constexpr auto randomAmountKey = "playWindow/randomAmount";

QStringList soundFilesIn(const QMimeData& data)
{
    QStringList files;
    for (const QUrl& url : data.urls()) {
        if (const QString type = extensionOf(url.toLocalFile()); type == soundExtension || type == "syx")
            files << url.toLocalFile();
    }
    return files;
}

} // namespace

SoundsPane::SoundsPane(PlaySession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_keeper(SoundKeeper::of(session)), m_list(new SoundList(m_keeper))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(6);
    layout->addLayout(makeTools());
    layout->addWidget(m_list, 1);
    layout->addLayout(makeMorph());
    layout->addLayout(makeRandomise());
    window()->setAcceptDrops(true);
    window()->installEventFilter(this);
    Q_EMIT m_keeper.stateChanged();
}

QToolButton* SoundsPane::makeButton(const QString& text, const char* icon, const QList<QKeySequence>& keys,
                                    const std::function<void()>& act)
{
    auto* action = new QAction(iconNamed(icon), text, this);
    action->setShortcuts(keys);
    action->setToolTip(action->iconText() + " (" + action->shortcut().toString(QKeySequence::NativeText) +
                       ')');
    connect(action, &QAction::triggered, this, act);
    window()->addAction(action);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize({20, 20});
    return button;
}

QLayout* SoundsPane::makeTools()
{
    QList<QKeySequence> redoKeys = QKeySequence::keyBindings(QKeySequence::Redo);
    if (const QKeySequence usual(Qt::CTRL | Qt::SHIFT | Qt::Key_Z); !redoKeys.contains(usual))
        redoKeys << usual;
    QToolButton* save = makeButton(Text::tr("Save"), "save", {QKeySequence::Save}, [this] {
        Q_EMIT wantsToBeSeen();
        m_list->saveNew();
    });
    QToolButton* open = makeButton(Text::tr("Open sounds"), "open", {QKeySequence::Open}, [this] {
        Q_EMIT wantsToBeSeen();
        m_list->askAndOpen();
    });
    QToolButton* undo =
        makeButton(Text::tr("Undo"), "undo", {QKeySequence::Undo}, [this] { m_keeper.undo(); });
    QToolButton* redo = makeButton(Text::tr("Redo"), "redo", redoKeys, [this] { m_keeper.redo(); });
    save->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    // The keys stay on, since a knob's step may not have ended yet.
    connect(&m_keeper, &SoundKeeper::stateChanged, this, [=, this] {
        undo->setEnabled(m_keeper.state().canUndo);
        redo->setEnabled(m_keeper.state().canRedo);
    });

    auto* more = new QToolButton;
    more->setText(Text::tr("More"));
    more->setToolTip(more->text());
    more->setIcon(iconNamed("more"));
    more->setIconSize({20, 20});
    more->setAutoRaise(true);
    connect(more, &QToolButton::clicked, this,
            [this, more] { makeMoreMenu()->popup(more->mapToGlobal(more->rect().bottomLeft())); });

    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    row->addWidget(save);
    row->addWidget(open);
    row->addStretch();
    for (QToolButton* button : {undo, redo, more})
        row->addWidget(button);
    return row;
}

QMenu* SoundsPane::makeMoreMenu()
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(Text::tr("Set everything to its start value"), &m_keeper, &SoundKeeper::resetToStart);
    menu->addAction(Text::tr("Send the whole sound again"), &m_keeper, &SoundKeeper::sendAgain);
    const std::set<Place> locked = m_session.lockedPlaces();
    if (!locked.empty()) {
        menu->addAction(Text::tr("Unlock %n controls", nullptr, countOf(locked)), this, [this, locked] {
            for (const Place place : locked)
                m_session.setLocked(place, false);
        });
    }
    menu->addSeparator();
    menu->addAction(Text::tr("Save the current sound as file…"), m_list, &SoundList::exportCurrent);
    m_list->fillBringBack(*menu->addMenu(Text::tr("Bring back")));
    menu->addAction(Text::tr("Show the folder"), this, [folder = m_keeper.shelf().folder()] {
        QDir().mkpath(folder);
        QDesktopServices::openUrl(QUrl::fromLocalFile(folder));
    });
    return menu;
}

QLayout* SoundsPane::makeMorph()
{
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setRange(0, fullAmount);
    slider->setAccessibleName(Text::tr("Morph"));
    slider->setToolTip(Text::tr("Morph between A and B"));
    connect(slider, &QSlider::valueChanged, &m_keeper, &SoundKeeper::morphTo);
    connect(slider, &QSlider::sliderPressed, this, [this] { m_keeper.holdStep(true); });
    connect(slider, &QSlider::sliderReleased, this, [this] { m_keeper.holdStep(false); });
    connect(&m_keeper, &SoundKeeper::stateChanged, this, [this, slider] {
        const QSignalBlocker quiet(slider);
        if (!slider->isSliderDown())
            slider->setValue(m_keeper.state().mix);
    });

    const auto makeEnd = [this](const QString& letter, int mix) {
        auto* button = new QToolButton;
        button->setText(letter);
        button->setCheckable(true);
        button->setMinimumSize(32, 26);
        button->setToolTip(
            plainToolTip(Text::tr("A and B each hold a sound, to compare them or to morph between them. "
                                  "What you change or recall goes into the one that is chosen.")));
        connect(button, &QToolButton::clicked, this, [this, mix] { m_keeper.switchTo(mix); });
        connect(&m_keeper, &SoundKeeper::stateChanged, button, [this, button, mix] {
            const bool chosen = m_keeper.state().mix == mix;
            QFont letters = font();
            letters.setBold(chosen);
            button->setFont(letters);
            button->setChecked(chosen);
        });
        return button;
    };
    auto* row = new QHBoxLayout;
    row->addWidget(makeEnd("A", 0));
    row->addWidget(slider, 1);
    row->addWidget(makeEnd("B", fullAmount));
    return row;
}

QLayout* SoundsPane::makeRandomise()
{
    constexpr int gentle = 20;
    auto* amount = new NumberBox;
    amount->setRange(1, fullAmount);
    amount->setSingleStep(5);
    amount->setSuffix(" %");
    amount->setValue(settingsStore().value(randomAmountKey, gentle).toInt());
    amount->setAccessibleName(Text::tr("How far to randomise"));
    amount->setToolTip(amount->accessibleName());
    auto* button = new QPushButton(iconNamed("dice"), Text::tr("Randomise"));
    button->setToolTip(
        plainToolTip(Text::tr("To keep a control or a group as it is, right-click it and lock it.")));
    connect(button, &QPushButton::clicked, this, [this, amount] {
        amount->interpretText();
        settingsStore().setValue(randomAmountKey, amount->value());
        m_keeper.randomise(amount->value());
    });
    auto* row = new QHBoxLayout;
    row->addWidget(button, 1);
    row->addWidget(amount);
    return row;
}

void SoundsPane::extendMenu(QMenu& menu, Place place)
{
    bool hasValues = false;
    bool allLocked = true;
    for (int index = 0; index < parametersPerModule; ++index) {
        const Parameter& parameter = m_session.device().parameter(place.with(index));
        if ((place.parameter < 0 || place.parameter == index) && !parameter.isOff() &&
            !isTrigger(parameter)) {
            hasValues = true;
            allLocked = allLocked && m_session.isLocked(place.with(index));
        }
    }
    if (!hasValues)
        return;
    QAction* lock = menu.addAction(Text::tr("Lock against randomising"), this,
                                   [this, place, allLocked] { m_session.setLocked(place, !allLocked); });
    lock->setCheckable(true);
    lock->setChecked(allLocked);
}

bool SoundsPane::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    const QStringList files = soundFilesIn(*drop->mimeData());
    if (files.isEmpty())
        return false;
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (event->type() == QEvent::Drop) {
        Q_EMIT wantsToBeSeen();
        m_list->open(files);
    }
    return true;
}

} // namespace midihorst::editor
