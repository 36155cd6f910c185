#include "app/editor/stage/stage_view.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpressionValidator>
#include <QToolTip>

namespace midihorst::editor {
namespace {

/// One line that is shortened to fit, and never widens the window.
class StageLine : public QLabel {
public:
    explicit StageLine(Qt::Alignment alignment)
    {
        setTextFormat(Qt::PlainText);
        setAlignment(alignment | Qt::AlignVCenter);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter(this).drawText(rect(), static_cast<int>(alignment()),
                                fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

QString placeCaption(const Stepper& stepper)
{
    const auto step = stepper.current();
    if (step)
        return Text::tr("%1 of %2").arg(*step + 1).arg(stepper.count());
    return stepper.count() > 0 ? Text::tr("Not started") : Text::tr("No steps");
}

QString upcomingCaption(const Stepper& stepper)
{
    const auto index = stepper.upcoming();
    if (!index)
        return stepper.count() > 0 ? Text::tr("This is the last step.")
                                   : Text::tr("Write a step in the text.");
    const Step& step = stepper.list().steps.at(*index);
    QStringList voices;
    for (const auto& [channel, voice] : step.changes)
        voices << voiceCaption(voice);
    const QString what = (step.bookmark.isEmpty() ? QString() : step.bookmark + " – ") + voices.join(", ");
    if (stepper.current())
        return Text::tr("Next: %1").arg(what);
    return Text::tr("Next sends step 1 of %1: %2").arg(stepper.count()).arg(what);
}

} // namespace

StageView::StageView(SetListSession& session)
    : m_session(session), m_title(new StageLine(Qt::AlignLeft)), m_place(plainLabel()),
      m_bookmark(new StageLine(Qt::AlignRight)), m_upcoming(new StageLine(Qt::AlignLeft))
{
    m_place->setWordWrap(false);
    auto* heading = new QHBoxLayout;
    heading->setSpacing(16);
    heading->addWidget(m_title, 3);
    heading->addWidget(m_bookmark, 2);
    heading->addWidget(m_place);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(heading);
    layout->addWidget(m_board, 1);
    layout->addWidget(m_upcoming);
    layout->addLayout(makeControls());
    // Or else the fonts of a large window would keep it from shrinking.
    setMinimumSize(460, 260);
    setFocusProxy(m_board);
    connect(&session, &SetListSession::changed, this, &StageView::refresh);
}

QLayout* StageView::makeControls()
{
    const auto makeButton = [this](const QString& text, void (SetListSession::*move)()) {
        auto* button = new QPushButton(text);
        // A click leaves the keys with the board, so that Space never repeats Previous.
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::pressed, this, [this, button] {
            if (!button->hasFocus())
                setFocus();
        });
        if (move)
            connect(button, &QPushButton::clicked, &m_session, move);
        return button;
    };
    m_previous = makeButton(Text::tr("Previous"), &SetListSession::previous);
    m_next = makeButton(Text::tr("Next"), &SetListSession::next);
    m_again = makeButton(Text::tr("Send again"), &SetListSession::resend);
    m_again->setToolTip(Text::tr("Sends every channel's voice once more (R)"));
    m_bookmarks = makeButton(Text::tr("Bookmarks"), nullptr);
    m_bookmarks->setMenu(m_bookmarkMenu);
    m_bookmarkMenu->setStyleSheet("QMenu { menu-scrollable: 1; }");
    connect(m_bookmarkMenu, &QMenu::aboutToShow, this, &StageView::listBookmarks);
    m_number->setAccessibleName(Text::tr("Go to step"));
    m_number->setPlaceholderText(Text::tr("Go to step"));
    m_number->setToolTip(Text::tr("Type a step's number and press Enter"));
    m_number->setAlignment(Qt::AlignCenter);
    m_number->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,6}"), this));
    m_number->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(m_number, &QLineEdit::returnPressed, this, &StageView::jumpToTyped);

    auto* middle = new QGridLayout;
    middle->addWidget(m_number, 0, 0, 1, 2);
    middle->addWidget(m_bookmarks, 1, 0);
    middle->addWidget(m_again, 1, 1);
    auto* row = new QHBoxLayout;
    row->addWidget(m_previous, 4);
    row->addStretch(1);
    row->addLayout(middle);
    row->addStretch(1);
    row->addWidget(m_next, 4);
    for (QPushButton* button : {m_previous, m_next})
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return row;
}

void StageView::refresh()
{
    const Stepper& stepper = m_session.stepper();
    const SetList& list = stepper.list();
    m_title->setText(list.title.trimmed().isEmpty() ? m_session.file().name() : list.title);
    m_title->setToolTip(plainToolTip(QStringList{list.title, list.author, list.date}.join('\n').trimmed()));
    m_place->setText(placeCaption(stepper));
    m_bookmark->setText(stepper.bookmark());
    m_bookmark->setHidden(stepper.bookmark().isEmpty());
    m_upcoming->setText(upcomingCaption(stepper));
    m_board->present(stepper);

    const auto enable = [this](QWidget* control, bool enabled) {
        // Qt would pass the focus on to another button, which the next Space would press.
        if (!enabled && control->hasFocus())
            setFocus();
        control->setEnabled(enabled);
    };
    enable(m_previous, stepper.current() > 0);
    enable(m_next, stepper.upcoming().has_value());
    enable(m_again, stepper.current().has_value());
    enable(m_number, stepper.count() > 0);
    enable(m_bookmarks,
           std::ranges::any_of(list.steps, [](const Step& step) { return !step.bookmark.isEmpty(); }));
}

void StageView::listBookmarks()
{
    m_bookmarkMenu->clear();
    m_bookmarkMenu->setFont(m_upcoming->font());
    const std::vector<Step>& steps = m_session.stepper().list().steps;
    for (int index = 0; index < std::ssize(steps); ++index) {
        if (const QString name = steps.at(index).bookmark.simplified(); !name.isEmpty()) {
            const QString shown = m_upcoming->fontMetrics().elidedText(name, Qt::ElideRight, width() / 2);
            m_bookmarkMenu->addAction(withoutMnemonics(shown) + '\t' + QString::number(index + 1), this,
                                      [this, index] {
                                          setFocus();
                                          m_session.jumpTo(index);
                                      });
        }
    }
}

void StageView::jumpToTyped()
{
    const QString typed = m_number->text();
    const int count = m_session.stepper().count();
    if (!typed.isEmpty() && (typed.toInt() < 1 || typed.toInt() > count)) {
        QToolTip::showText(m_number->mapToGlobal(QPoint()), Text::tr("The steps are 1 to %1.").arg(count),
                           m_number);
    }
    m_number->clear();
    setFocus();
    m_session.jumpTo(typed.toInt() - 1);
}

void StageView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Escape && !m_board->hasFocus()) {
        m_number->clear();
        return setFocus();
    }
    // A key that is held down is one press.
    if (event->isAutoRepeat() ||
        event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier))
        return event->ignore();
    if (key >= Qt::Key_0 && key <= Qt::Key_9 && m_number->isEnabled() && !m_number->hasFocus()) {
        m_number->setFocus();
        return m_number->setText(QString::number(key - Qt::Key_0));
    }
    switch (key) {
    case Qt::Key_Space:
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_PageDown:
        return m_session.next();
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_PageUp:
        return m_session.previous();
    case Qt::Key_Home:
        return m_session.jumpTo(0);
    case Qt::Key_R:
        return m_session.resend();
    default:
        event->ignore();
    }
}

void StageView::resizeEvent(QResizeEvent* /*event*/)
{
    const double unit = std::min(height() / 340.0, width() / 640.0);
    const auto scale = [&](QWidget* widget, double pixels, bool bold) {
        QFont scaled = font();
        scaled.setPixelSize(std::max(12, qRound(pixels * unit)));
        scaled.setBold(bold);
        widget->setFont(scaled);
    };
    scale(m_title, 16, false);
    scale(m_bookmark, 16, true);
    scale(m_place, 28, true);
    scale(m_upcoming, 16, false);
    for (QWidget* button : {m_previous, m_next})
        scale(button, 24, true);
    for (QWidget* control : std::initializer_list<QWidget*>{m_number, m_bookmarks, m_again})
        scale(control, 10, false);
    // The style's padding does not grow with the font.
    for (QPushButton* button : {m_bookmarks, m_again})
        button->setMinimumWidth(button->sizeHint().width() + qRound(10 * unit));
}

} // namespace midihorst::editor
