#include "app/editor/keys/piano.h"

#include "app/editor/look/hardware.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "midi/describe.h"

#include <QMouseEvent>

#include <cmath>

namespace midihorst::editor {
namespace {

constexpr int pianoNotes = 128;
constexpr int pianoWhiteKeys = 75;

bool isBlackKey(int note)
{
    return "010100101010"[note % 12] == '1';
}

/// For a black key, that of its neighbour on the left.
int whiteKeyNumber(int note)
{
    return note / 12 * 7 + ("001123344556"[note % 12] - '0');
}

} // namespace

Piano::Piano(const PlayedKeys& keys, Gestures gestures) : m_keys(keys), m_gestures(std::move(gestures))
{
    setAccessibleName(Text::tr("Piano keys"));
    const QString help =
        Text::tr("The lower you click a key, the louder it plays. The letters show which keys "
                 "of your computer play, unless you are typing in a field.");
    setToolTip(plainToolTip(help));
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
}

void Piano::setTypedKeys(int firstNote, const QString& letters)
{
    m_firstTyped = firstNote;
    m_letters = letters;
    moveCursor(firstNote);
}

void Piano::moveCursor(int note)
{
    m_cursor = note;
    setAccessibleDescription(
        Text::tr("Space plays %1. The arrow keys choose another note.").arg(midi::noteName(note)));
    update();
}

QSize Piano::sizeHint() const
{
    return QSize(18, 4) * (fontMetrics().height() + 1);
}

int Piano::whiteKeysShown() const
{
    return std::clamp(width() * 3 / (5 * fontMetrics().height()), 11, pianoWhiteKeys);
}

QRectF Piano::areaOf(int note) const
{
    const int shown = whiteKeysShown();
    // Whole octaves below the typed ones, so that it begins with a C.
    const int first =
        std::clamp(whiteKeyNumber(m_firstTyped) - (shown - 4) / 14 * 7, 0, pianoWhiteKeys - shown);
    const double white = (width() - 1.0) / shown;
    const double left = 0.5 + (whiteKeyNumber(note) - first) * white;
    if (!isBlackKey(note))
        return {left, 0.5, white, height() - 1.0};
    // As on a piano, the outer keys of a group lean away from its middle.
    constexpr std::array<double, 12> lean{0, -0.08, 0, 0.08, 0, 0, -0.1, 0, 0, 0, 0.1, 0};
    return {left + white * (0.7 + lean.at(note % 12)), 0.5, white * 0.6, height() * 0.6};
}

std::optional<int> Piano::noteAt(QPointF point) const
{
    std::optional<int> found;
    for (int note = 0; note < pianoNotes; ++note) {
        if ((!found || isBlackKey(note)) && areaOf(note).contains(point))
            found = note;
    }
    return found;
}

int Piano::velocityAt(int note, QPointF point) const
{
    constexpr int softest = 20;
    constexpr int loudest = 127;
    // The last tenth is all full, or nobody would hit 127.
    const double depth = std::clamp(point.y() / (0.9 * areaOf(note).height()), 0.0, 1.0);
    return softest + static_cast<int>(std::lround(depth * (loudest - softest)));
}

void Piano::paintKey(QPainter& painter, int note) const
{
    const QRectF area = areaOf(note);
    const bool black = isBlackKey(note);
    const bool lit = m_keys.sounds(note);
    const bool isDark = palette().color(QPalette::Window).lightness() < 128;
    const QColor ivory = isDark ? QColor(0xD5, 0xD8, 0xDD) : QColor(0xFC, 0xFC, 0xFB);
    const QColor colour = lit ? hardware::ledColour : black ? hardware::caseColour : ivory;
    QLinearGradient shade(area.topLeft(), area.bottomLeft());
    shade.setColorAt(0, colour.darker(black ? 150 : 112));
    shade.setColorAt(0.86, colour);
    shade.setColorAt(1, black ? colour.lighter(150) : colour.darker(105));
    painter.setBrush(shade);
    painter.setPen(black ? hardware::caseColour.darker(200) : ivory.darker(170));
    // The upper corners lie outside, and so stay square.
    painter.drawRoundedRect(area.adjusted(0, -4, 0, 0), 3, 3);

    const QColor ink =
        black && !lit ? hardware::captionColour : hardware::caseColour.lighter(lit ? 100 : 170);
    const bool hasLetter = note >= m_firstTyped && note < m_firstTyped + m_letters.size();
    painter.setPen(ink);
    if (hasLetter || note % 12 == 0) {
        painter.drawText(area.adjusted(-4, 0, 4, black ? -4 : -2), Qt::AlignHCenter | Qt::AlignBottom,
                         hasLetter ? QString(m_letters.at(note - m_firstTyped)) : midi::noteName(note));
    }
    if (hasFocus() && note == m_cursor) {
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(palette().color(QPalette::Highlight), 2));
        painter.drawRoundedRect(area.adjusted(1.5, 1.5, -1.5, -1.5), 2, 2);
    }
}

void Piano::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPixelSize(std::max(fontMetrics().height() * 3 / 4, 8));
    painter.setFont(small);
    for (const bool black : {false, true}) {
        for (int note = 0; note < pianoNotes; ++note) {
            const QRectF area = areaOf(note);
            if (isBlackKey(note) == black && area.left() >= 0 && area.right() <= width())
                paintKey(painter, note);
        }
    }
    painter.fillRect(0, 0, width(), 2, hardware::caseColour);
}

void Piano::mousePressEvent(QMouseEvent* event)
{
    if (const auto note = noteAt(event->position()); note && event->button() == Qt::LeftButton) {
        m_pressed = note;
        m_gestures.press(*note, velocityAt(*note, event->position()));
    }
}

void Piano::mouseMoveEvent(QMouseEvent* event)
{
    if (const auto note = noteAt(event->position()); note && m_pressed && note != m_pressed) {
        m_pressed = note;
        m_gestures.slide(*note, velocityAt(*note, event->position()));
    }
}

void Piano::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        letGo();
}

void Piano::keyPressEvent(QKeyEvent* event)
{
    constexpr int spaceVelocity = 100;
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        const int next = std::clamp(m_cursor + (event->key() == Qt::Key_Left ? -1 : 1), 0, pianoNotes - 1);
        if (QRectF(rect()).contains(areaOf(next)))
            moveCursor(next);
    } else if (event->key() != Qt::Key_Space) {
        event->ignore();
    } else if (!event->isAutoRepeat()) {
        m_pressed = m_cursor;
        m_gestures.press(m_cursor, spaceVelocity);
    }
}

void Piano::keyReleaseEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        letGo();
}

void Piano::focusOutEvent(QFocusEvent* /*event*/)
{
    letGo();
    update();
}

void Piano::hideEvent(QHideEvent* /*event*/)
{
    letGo();
}

void Piano::letGo()
{
    if (std::exchange(m_pressed, std::nullopt))
        m_gestures.release();
}

} // namespace midihorst::editor
