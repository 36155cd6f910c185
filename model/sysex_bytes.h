#pragma once

#include "model/parameter.h"

namespace midihorst {

enum class ByteRole { Fixed, Value, Checksum };

/// Positions count from 1.
ByteRole roleOf(const SysEx& sysEx, int position);

/// Each byte in hex, with vv for the value and cs for the checksum.
QStringList markedBytesOf(const SysEx& sysEx);

/// The two bytes before the value, which as a rule tell one parameter's message from another's: "… 06 15".
QString addressOf(const SysEx& sysEx);

/// From F0 to F7, with something between.
bool isWholeMessage(const Bytes& bytes);

/// A value that has no place yet takes the byte before F7.
void setTypedBytes(SysEx& sysEx, const BytePattern& bytes);

/// A checksum that has no place yet takes the byte before F7, and a value there makes way. Where the sum
/// begins differs between makers, and is not guessed.
void setChecksum(SysEx& sysEx, Checksum checksum);

} // namespace midihorst
