#pragma once

#include <QStringList>

namespace midihorst {

// A column's meaning is one of spreadsheetColumns(), or one that only other people's sheets have: cc,
// cc-lsb, nrpn, nrpn-msb, nrpn-lsb, rpn, rpn-msb, rpn-lsb, note and values.

/// The meaning of a column that is understood and of no use, such as start values.
inline constexpr QLatin1String uselessColumn("useless");

/// By its words. Empty if they tell nothing. A bare half is "msb" or "lsb".
QString meaningOfTitle(const QString& title);
bool titleSaysHex(const QString& title);
bool titleSaysDecimal(const QString& title);
/// "NRPN LSB/MSB"
bool titleSaysLowHalfFirst(const QString& title);
/// "Channel (0-15)"
bool titleCountsChannelsFromZero(const QString& title);

/// Whether midi.guide's reader would take every column, or the header is unmistakably midi.guide's.
bool suitsMidiGuide(const QStringList& header);

/// The meanings to offer, the usual ones first.
QStringList columnMeanings();
/// In the user's language.
QString nameOfMeaning(const QString& meaning);

} // namespace midihorst
