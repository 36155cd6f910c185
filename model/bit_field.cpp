#include "model/bit_field.h"

#include <QRegularExpression>

#include <algorithm>

namespace midihorst {

QString toText(BitField field)
{
    const QString low = QString::number(field.low);
    return field.low == field.high ? low : low + '-' + QString::number(field.high);
}

std::optional<BitField> parseBitField(const QString& text)
{
    static const QRegularExpression bits(R"(^\s*(\d{1,4})\s*(?:(?:\p{Pd}|\.\.)\s*(\d{1,4})\s*)?$)");
    const QRegularExpressionMatch match = bits.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const auto [low, high] =
        std::minmax({match.captured(1).toInt(), match.captured(match.lastCapturedIndex()).toInt()});
    return BitField{low, high};
}

} // namespace midihorst
