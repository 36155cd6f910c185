#pragma once

#include "model/device.h"

namespace midihorst {

// What is kept for a template, such as its knobs, is filed under a key. A template has no ID of its own, so
// an index file remembers each key's latest name and messages.

/// The key of the template with this name and these messages, or else this name, or else these messages, or
/// else a new one. It is fit for a file's name.
QString templateKeyOf(const Device& device, const QString& indexPath);

/// Ties the key to what the template has become.
void rememberTemplate(const QString& key, const Device& device, const QString& indexPath);

/// What a parameter changes in the synth, whatever its channel, as "cc 74" or "sysex F0 43 ...". Empty for
/// one that is off.
QString addressOf(const Parameter& parameter);

} // namespace midihorst
