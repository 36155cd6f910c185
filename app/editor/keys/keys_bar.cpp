#include "app/editor/keys/keys_bar.h"

#include "app/editor/keys/phrase_button.h"
#include "app/editor/keys/piano.h"
#include "app/editor/keys/typed_keys.h"
#include "app/editor/playing/play_session.h"
#include "base/text.h"
#include "midi/describe.h"
#include "model/rules.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace midihorst::editor {
namespace {

/// The computer's keys are the fingers from 0 up.
constexpr int pianoFinger = -1;
constexpr int highestFirstTyped = 108;

bool takesTyping(const QWidget& widget)
{
    const auto* box = qobject_cast<const QComboBox*>(&widget);
    return qobject_cast<const QLineEdit*>(&widget) || qobject_cast<const QAbstractSpinBox*>(&widget) ||
           widget.inherits("QPlainTextEdit") || widget.inherits("QTextEdit") || (box && box->isEditable());
}

} // namespace

KeysBar::KeysBar(PlaySession& session, QWidget* parent)
    : QWidget(parent), m_session(session),
      m_piano(new Piano(m_keys, {.press =
                                     [this](int note, int velocity) {
                                         send(m_keys.press(pianoFinger, {channel(), note}, velocity));
                                     },
                                 .slide =
                                     [this](int note, int velocity) {
                                         send(m_keys.slide(pianoFinger, {channel(), note}, velocity));
                                     },
                                 .release = [this] { send(m_keys.release(pianoFinger)); }})),
      m_phrase(new PhraseButton(session, [this] { return channel(); })), m_octave(new QLabel)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 6, 12, 0);
    row->setSpacing(10);
    row->addLayout(makeButtons());
    row->addWidget(m_piano, 1);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    shiftOctave(0);
    connect(&session, &PlaySession::aboutToClose, this, [this] { send(m_keys.endAll()); });
    connect(&session.environment(), &Environment::settingsChanged, this, [this](const Settings& before) {
        if (before.play.synthOutput != m_session.environment().settings().play.synthOutput)
            send(m_keys.endAll());
    });
    m_releaseDelay.setSingleShot(true);
    m_releaseDelay.setInterval(Milliseconds(20));
    m_releaseDelay.callOnTimeout(this, &KeysBar::finishRelease);
    qApp->installEventFilter(this);
}

KeysBar::~KeysBar()
{
    qApp->removeEventFilter(this);
    send(m_keys.endAll());
    // Before the keys that it shows and releases.
    delete std::exchange(m_piano, nullptr);
}

QLayout* KeysBar::makeButtons()
{
    const auto prepare = [](QToolButton* button, const QString& text, const QString& tip) {
        button->setText(text);
        button->setToolTip(tip);
        return button;
    };
    const QString letters = typedKeyLetters();
    const auto prepareOctave = [&](QToolButton* button, int by, const QString& name, int key) {
        prepare(button, by < 0 ? "−" : "+", name + " (" + letters.at(key) + ')')->setAccessibleName(name);
        connect(button, &QToolButton::clicked, this, [this, by] { shiftOctave(by); });
    };
    prepareOctave(m_down, -1, Text::tr("Octave down"), octaveDownKey);
    prepareOctave(m_up, 1, Text::tr("Octave up"), octaveUpKey);
    m_octave->setAlignment(Qt::AlignCenter);
    m_octave->setMinimumWidth(fontMetrics().horizontalAdvance("C-10"));

    QToolButton* hold =
        prepare(new QToolButton, Text::tr("Hold notes"),
                Text::tr("Notes go on until you play them again. Add one to another for a chord."));
    hold->setCheckable(true);
    connect(hold, &QToolButton::toggled, this, [this](bool holding) { send(m_keys.hold(holding)); });
    QToolButton* allOff = prepare(new QToolButton, Text::tr("All notes off"),
                                  Text::tr("Stops the phrase, and ends the notes on every channel"));
    connect(allOff, &QToolButton::clicked, this, &KeysBar::silence);

    for (QToolButton* button : std::initializer_list<QToolButton*>{m_down, m_up, hold, m_phrase, allOff}) {
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        button->setMinimumWidth(fontMetrics().height() * 3 / 2);
    }
    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    grid->addWidget(m_down, 0, 0);
    grid->addWidget(m_octave, 0, 1);
    grid->addWidget(m_up, 0, 2);
    grid->addWidget(m_phrase, 0, 3);
    grid->addWidget(hold, 1, 0, 1, 3);
    grid->addWidget(allOff, 1, 3);
    return grid;
}

int KeysBar::channel() const
{
    const Place focus = m_session.focus();
    for (int index = 0; focus.module >= 0 && index < parametersPerModule; ++index) {
        const Parameter& parameter = m_session.device().parameter(focus.with(index));
        if ((focus.parameter < 0 || focus.parameter == index) && rulesFor(parameter.type()).channel)
            return std::clamp(parameter.channel, 1, channelCount);
    }
    return m_session.channel();
}

bool KeysBar::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::KeyRelease)
        return takeKey(watched, *static_cast<QKeyEvent*>(event));
    // The releases will go to another window.
    if (event->type() == QEvent::WindowDeactivate && watched == window())
        send(m_keys.releaseFingers());
    return false;
}

bool KeysBar::takeKey(const QObject* watched, const QKeyEvent& event)
{
    constexpr int typedVelocity = 100;
    const auto* widget = qobject_cast<const QWidget*>(watched);
    // macOS tells of no release while Command is down, which Qt calls Control.
    if (event.key() == Qt::Key_Control && QGuiApplication::platformName() == "cocoa")
        send(m_keys.releaseFingers());
    const auto key = typedKeyOf(event);
    if (!widget || !key || !window()->isVisible())
        return false;
    const bool isPress = event.type() == QEvent::KeyPress;
    const bool repeats =
        event.isAutoRepeat() || (isPress && m_release && m_release->key == *key && event.timestamp() != 0 &&
                                 event.timestamp() <= m_release->timestamp + 1);
    if (repeats && m_release && m_release->key == *key)
        m_release.reset();
    finishRelease();
    // Wherever the focus has gone since it was pressed.
    if (!isPress && !repeats) {
        m_release = Release{*key, event.timestamp()};
        m_releaseDelay.start();
    }
    if (m_keys.isDown(*key))
        return true;
    const QWidget* focused = window()->focusWidget();
    if (widget->window() != window() || (focused && takesTyping(*focused)) ||
        event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier))
        return false;
    if (!isPress || repeats)
        return true;
    if (*key < typedNoteCount)
        send(m_keys.press(*key, {channel(), m_firstTyped + *key}, typedVelocity));
    else
        shiftOctave(*key == octaveDownKey ? -1 : 1);
    return true;
}

void KeysBar::finishRelease()
{
    if (const auto release = std::exchange(m_release, std::nullopt))
        send(m_keys.release(release->key));
}

void KeysBar::shiftOctave(int by)
{
    m_firstTyped = std::clamp(m_firstTyped + 12 * by, 0, highestFirstTyped);
    m_down->setEnabled(m_firstTyped > 0);
    m_up->setEnabled(m_firstTyped < highestFirstTyped);
    m_octave->setText(midi::noteName(m_firstTyped));
    m_piano->setTypedKeys(m_firstTyped, typedKeyLetters().left(typedNoteCount));
}

void KeysBar::send(const midi::Burst& burst)
{
    if (burst.empty())
        return;
    m_session.sendNotes(burst);
    m_piano->update();
}

void KeysBar::silence()
{
    m_phrase->stop();
    send(m_keys.endAll());
    m_session.allNotesOff();
}

} // namespace midihorst::editor
