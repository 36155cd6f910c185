#pragma once

#include "import/readers/description_builder.h"

#include <QJsonObject>

namespace midihorst {

/// Adds one value of an Electra control, or remarks why not. `parameter` brings its name, place and choices.
/// Remarks call it `title`, which tells it from its namesakes.
void addElectraValue(const QJsonObject& control, const QJsonObject& value, DescribedParameter parameter,
                     const QString& title, DescriptionBuilder& builder);

} // namespace midihorst
