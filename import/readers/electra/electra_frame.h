#pragma once

#include "base/bytes.h"

#include <QByteArray>

namespace midihorst::electra {

/// How the projectId of a preset from Midihorst begins.
inline constexpr const char* ownProjectPrefix = "Midihorst";

/// The two bytes after the maker's ID.
enum class Command {
    Preset = 0x0101,
    SlotList = 0x0104,
    Script = 0x010C,
    Info = 0x017F,
    GetPreset = 0x0201,
    GetSlotList = 0x0204,
    GetScript = 0x020C,
    GetInfo = 0x027F,
    RemovePreset = 0x0501,
    SwitchSlot = 0x0908,
    AimAtSlot = 0x1408,
    Nack = 0x7E00,
    Ack = 0x7E01,
    SlotSwitched = 0x7E02,
    ListChanged = 0x7E05,
};

/// A SysEx message to or from an Electra One.
struct Frame {
    Command command = Command::GetInfo;
    QByteArray payload;
    /// False if it was cut short.
    bool isWhole = true;
};

/// Empty for any other message.
std::optional<Frame> frameOf(ByteView message);
Bytes toBytes(const Frame& frame);

/// The first preset among the messages of a .syx file.
std::optional<Frame> presetFrameIn(const QByteArray& file);

} // namespace midihorst::electra
