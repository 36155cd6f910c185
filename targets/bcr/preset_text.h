#pragma once

// Presets as BCL text, whoever wrote them.

#include "base/result.h"
#include "model/slot.h"
#include "targets/bcr/hardware.h"
#include "targets/presets/preset.h"

#include <QStringList>

namespace midihorst::bcr {

QStringList linesOf(const QByteArray& text);

/// One block that stores the presets from that slot on.
QStringList linesStoring(std::span<const presets::Preset> stored, Slot first);

/// Without its indent and comment.
QString bareLine(const QString& line);

/// Without its padding. A unit's unused presets have none, and get "(no name)".
QString shownName(const QString& name);
QString presetNameIn(const QByteArray& text);

/// The one preset in a file or a dump, without $store and $global, and without what the unit writes but
/// refuses to take.
Result<presets::Preset> sendablePreset(const QByteArray& file, const Hardware& hardware);

/// Whether a unit that was sent the one gives the other. It allows for what the unit is known to drop or
/// respell, and for the settings that it adds.
bool dumpsAs(const QByteArray& sent, const QByteArray& dump);

/// Why a dump may be less than its preset. Empty if nothing points to that.
QString doubtAboutDump(const QByteArray& dump);

} // namespace midihorst::bcr
