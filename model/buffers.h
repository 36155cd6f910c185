#pragma once

#include "model/device.h"

namespace midihorst {

/// One of the entry messages of a device, or of the module at `owner`.
struct DumpPlace {
    Place owner;
    int index = 0;

    auto operator<=>(const DumpPlace&) const = default;
};

inline const Dump& dumpAt(const Device& device, DumpPlace place)
{
    return device.entryAt(place.owner).dumps.at(place.index);
}

/// The request for the buffer that a parameter of this module names: the module's last of that name, or
/// else the device's. Without a name, a request that has one serves if there is no other.
std::optional<DumpPlace> requestFor(const Device& device, Place module, const QString& name = {});

/// How many bits one of a buffer's values has.
int valueBitsOf(Codec codec);

/// Where a parameter's value stands in a buffer, and in which form. For a parameter that is free of errors.
class BufferStorage {
public:
    BufferStorage(const Parameter& parameter, Codec codec);

    /// How many of the buffer's values it takes, from buffer-at on.
    [[nodiscard]] int span() const;
    /// The width of the word that those values make.
    [[nodiscard]] int wordBits() const { return m_wordBits; }
    [[nodiscard]] bool holdsWholeRange() const { return m_holdsWholeRange; }

    [[nodiscard]] int midiValueIn(int word) const;
    [[nodiscard]] int withMidiValue(int word, int midiValue) const;

private:
    Convert m_convert;
    int m_wordBits;
    BitField m_field;
    /// What is taken off a MIDI value before it is stored.
    int m_bias = 0;
    bool m_signed = false;
    /// The width of a two's complement value that is sent wider than it is stored.
    std::optional<int> m_sentBits;
    bool m_holdsWholeRange = false;
};

} // namespace midihorst
