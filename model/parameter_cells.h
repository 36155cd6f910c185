#pragma once

#include "base/result.h"
#include "model/editing.h"
#include "model/problem.h"

#include <QStringList>

#include <optional>

namespace midihorst {

// A parameter as a row of text, for typing and for pasting.

enum class Column { Name, Number, Type, Channel, Min, Max, Scale, Control, Description };
inline constexpr int tableColumnCount = static_cast<int>(Column::Description) + 1;

QString headingOf(Column column);
std::optional<Column> columnShowing(Field field);

/// Whether the parameter's type has a use for the column.
bool hasCell(const Parameter& parameter, Column column);
QString cellText(const Parameter& parameter, Column column);
/// Empty for a column that takes free text.
QStringList cellChoices(const Parameter& parameter, Column column);
/// The settings that depend on the cell follow. A refused text changes nothing.
Result<void> setCell(Device& device, Place place, Column column, const QString& text,
                     SetAside* setAside = nullptr);

} // namespace midihorst
