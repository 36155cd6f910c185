#pragma once

#include "midify/profile.h"

namespace midihorst {

/// What erased EEPROM reads. No transfer can write it, since every stored byte is 7-bit.
inline constexpr Byte blankByte = 0xFF;

/// Decodes one slot of the controller's memory, which may be blank or damaged anywhere. What it returns
/// is well-formed, but may still break the validator's rules.
class SlotReader {
public:
    /// Keeps references to `memory` and `profile`.
    SlotReader(ByteView memory, Slot slot, const Profile& profile)
        : m_memory(memory), m_slot(slot), m_profile(profile)
    {
    }

    /// Whether the device record was never written.
    [[nodiscard]] bool isBlank() const;

    /// A module's entry, or for an empty place the device's.
    [[nodiscard]] Result<MenuEntry> entry(Place place = {}) const;
    [[nodiscard]] Result<Parameter> parameter(Place place) const;
    [[nodiscard]] Result<Device> device() const;
    /// The same without a Device on the stack, which a small thread has no room for.
    [[nodiscard]] Result<void> readInto(Device& device) const;

private:
    [[nodiscard]] Result<ByteView> stored(int address, int size) const;
    [[nodiscard]] Result<ByteView> dynamic(int offset, int size) const;
    [[nodiscard]] int pairAt(ByteView record, int at) const;
    [[nodiscard]] Result<std::vector<Dump>> dumps(int offset) const;
    [[nodiscard]] Result<ParameterMessage> sysEx(int offset) const;
    [[nodiscard]] Result<ParameterMessage> message(ByteView record) const;
    [[nodiscard]] Result<QStringList> labels(int offset, int count) const;

    ByteView m_memory;
    Slot m_slot;
    const Profile& m_profile;
};

} // namespace midihorst
