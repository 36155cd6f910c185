#include "app/editor/surface/surface_look.h"

#include <array>

namespace midihorst::editor {
namespace {

QFont surfaceFont(QFont font, double scale, QFont::Weight weight, bool italic = false)
{
    if (font.pointSizeF() > 0)
        font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    font.setItalic(italic);
    return font;
}

} // namespace

SurfaceLook::SurfaceLook(const QPalette& palette, const QFont& font)
    : isDark(palette.window().color().lightnessF() < 0.5F), ground(isDark ? 0x15171B : 0xDFE2E7),
      card(isDark ? 0x24272D : 0xFCFCFD), edge(isDark ? 0x33373F : 0xCDD1D8),
      well(isDark ? 0x181A1F : 0xEEF0F4), track(isDark ? 0x3D424B : 0xD5D9E0),
      ink(isDark ? 0xF2F4F6 : 0x1A1D22), softInk(isDark ? 0xB6BCC6 : 0x4A515B),
      faintInk(isDark ? 0x8A919C : 0x6E757F), nameFont(surfaceFont(font, 0.88, QFont::Normal)),
      valueFont(surfaceFont(font, 0.88, QFont::DemiBold)),
      unknownFont(surfaceFont(font, 0.88, QFont::Normal, true)), titleFont(surfaceFont(font, 1, QFont::Bold)),
      nameMetrics(nameFont), valueMetrics(valueFont), line(nameMetrics.height()),
      cellWidth(std::max(line * 9 / 2, nameMetrics.horizontalAdvance("Velocity") + line)), knobSize(line * 3),
      titleHeight(line * 2)
{
}

QColor SurfaceLook::accent(int number) const
{
    static constexpr std::array<QRgb, 8> onDark{0xFFB04A, 0x45D0C0, 0xFF8093, 0x6DB6FF,
                                                0xA5D860, 0xC39BFF, 0xFF956B, 0xF28FDA};
    static constexpr std::array<QRgb, 8> onLight{0xB05E00, 0x008074, 0xCF2F50, 0x1A6FD0,
                                                 0x487F0C, 0x7F4AD6, 0xC8460F, 0xB53398};
    return (isDark ? onDark : onLight).at(static_cast<std::size_t>(number) % onDark.size());
}

QColor blended(const QColor& colour, const QColor& ground, float share)
{
    const auto mix = [share](float over, float under) { return over * share + under * (1 - share); };
    return QColor::fromRgbF(mix(colour.redF(), ground.redF()), mix(colour.greenF(), ground.greenF()),
                            mix(colour.blueF(), ground.blueF()));
}

} // namespace midihorst::editor
