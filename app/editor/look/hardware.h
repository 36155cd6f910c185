#pragma once

#include <QPainter>

/// How the controller looks wherever the editor draws it. It is the same on the light and the dark palette.
namespace midihorst::editor::hardware {

inline constexpr QColor caseColour(0x2B, 0x2F, 0x36);
inline constexpr QColor captionColour(0xE4, 0xE7, 0xEB);
inline constexpr QColor displayBackground(0xB9, 0xD0, 0x7A);
inline constexpr QColor displayText(0x1B, 0x28, 0x12);
inline constexpr QColor ledColour(0xFF, 0xA7, 0x26);

inline void drawCase(QPainter& painter, const QRectF& area)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(caseColour);
    painter.drawRoundedRect(area, 8, 8);
}

inline void drawKnob(QPainter& painter, const QRectF& area, bool lit)
{
    painter.setPen(QPen(lit ? ledColour : caseColour.lighter(230), 1.5));
    painter.setBrush(caseColour.darker(170));
    painter.drawEllipse(area);
}

} // namespace midihorst::editor::hardware
