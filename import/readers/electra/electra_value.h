#pragma once

#include "import/readers/description_builder.h"

#include <QJsonObject>

namespace midihorst {

/// What the rest of the file says about a value.
struct ElectraContext {
    /// Midihorst wrote it, so its ranges and lists mean just what they say.
    bool isOwnPreset = false;
    /// See electraSysEx().
    bool othersSendTemplate = false;
};

/// Adds one value of an Electra control, or remarks why not. `parameter` brings its name, place and choices.
/// Remarks call it `title`, which tells it from its namesakes.
void addElectraValue(const QJsonObject& control, const QJsonObject& value, DescribedParameter parameter,
                     const QString& title, ElectraContext context, DescriptionBuilder& builder);

} // namespace midihorst
