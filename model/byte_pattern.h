#pragma once

#include "base/bytes.h"

namespace midihorst {

/// What a manual prints in place of a byte.
enum class Placeholder : Byte {
    None,
    /// `0n` to `7n`: the low nibble is the channel, counted from 0.
    Channel,
    /// `dd`
    DeviceId,
    /// `??`
    Any,
    /// `vv` and `cs` stay in a message only until placeValueAndChecksum() can turn them into positions.
    Value,
    Checksum,
};

/// Which synth on a cable is meant.
struct SynthAddress {
    /// 1-16
    int channel = 1;
    int deviceId = 0;
};

/// A message as a manual prints it: F0 43 1n, F0 41 dd.
class BytePattern {
public:
    BytePattern() = default;
    BytePattern(Bytes bytes) : m_bytes(std::move(bytes)) {}
    BytePattern(std::initializer_list<Byte> bytes) : m_bytes(bytes) {}

    [[nodiscard]] int size() const { return countOf(m_bytes); }
    [[nodiscard]] bool empty() const { return m_bytes.empty(); }
    [[nodiscard]] bool hasPlaceholders() const { return !m_placeholders.empty(); }
    [[nodiscard]] bool has(Placeholder placeholder) const;
    [[nodiscard]] Placeholder placeholderAt(int index) const;
    /// With 0 for what a placeholder stands for. To send it, use filledIn().
    [[nodiscard]] const Bytes& fixedBytes() const { return m_bytes; }
    [[nodiscard]] Bytes filledIn(SynthAddress address) const;
    /// The same, but the other placeholders stay.
    [[nodiscard]] BytePattern addressedTo(SynthAddress address) const;
    /// Whether the message begins like this.
    [[nodiscard]] bool begins(ByteView message, SynthAddress address = {}) const;

    /// Of `byte`, a channel placeholder keeps the high nibble and the others nothing.
    void set(int index, Byte byte, Placeholder placeholder = Placeholder::None);
    void append(Byte byte, Placeholder placeholder = Placeholder::None);

    bool operator==(const BytePattern&) const = default;

private:
    [[nodiscard]] Byte byteFor(int index, SynthAddress address) const;

    Bytes m_bytes;
    /// One for each byte, or empty if all are None.
    std::vector<Placeholder> m_placeholders;
};

/// "F0 43 1n 01"
QString toText(const BytePattern& pattern);

/// Reads hex as parseHex() does, and the placeholders among it.
std::optional<BytePattern> parsePattern(std::string_view text);
std::optional<BytePattern> parsePattern(QStringView text);

} // namespace midihorst
