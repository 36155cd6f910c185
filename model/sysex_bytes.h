#pragma once

#include "model/parameter.h"

namespace midihorst {

enum class ByteRole { Fixed, Value, Checksum };

/// Positions count from 1.
ByteRole roleOf(const SysEx& sysEx, int position);

/// The message as a manual prints it, with vv for the value and cs for the checksum.
BytePattern typedPatternOf(const SysEx& sysEx);
/// The same for an entry message, where a Roland checksum is cs.
BytePattern typedPatternOf(const BytePattern& message);
/// Each byte of typedPatternOf() as text.
QStringList markedBytesOf(const SysEx& sysEx);

/// The two bytes before the value, which as a rule tell one parameter's message from another's: "… 06 15".
QString addressOf(const SysEx& sysEx);

/// From F0 to F7, with something between.
bool isWholeMessage(const Bytes& bytes);

/// The value's place and format and the checksum follow the vv and cs. Without a vv, the value takes the
/// last free bytes. What does not follow keeps its placeholder, until setConvert() or setChecksum() tells.
void setTypedBytes(SysEx& sysEx, const BytePattern& bytes);

/// The formats that suit the vv bytes that still wait for one; otherwise all.
std::vector<Convert> convertsFor(const SysEx& sysEx);
void setConvert(SysEx& sysEx, Convert convert);

/// A checksum that has no place yet takes the byte before F7, and a value there makes way. Where the sum
/// begins is known for Roland and Yamaha, and is not guessed for others.
void setChecksum(SysEx& sysEx, Checksum checksum);

} // namespace midihorst
