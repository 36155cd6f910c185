#pragma once

#include "targets/target_id.h"

#include <QByteArray>

namespace midihorst::presets {

/// What one slot of a unit holds.
struct Preset {
    QString name;
    /// A whole file of the unit's own format that names no slot: an Electra One's JSON, or BCL text from
    /// $rev to $end without $store.
    QByteArray content;
    /// An Electra One's Lua script. Empty if there is none.
    QByteArray script;

    bool operator==(const Preset&) const = default;
};

/// What a unit says that it is.
struct Identity {
    TargetId model = TargetId::Electra;
    /// Such as "1.10".
    QString firmware;

    /// "BCR2000, firmware 1.10"
    [[nodiscard]] QString text() const;
};

} // namespace midihorst::presets
