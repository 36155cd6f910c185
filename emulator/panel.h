#pragma once

#include "base/clock.h"
#include "emulator/screen.h"
#include "midify/profile.h"
#include "play/player.h"

namespace midihorst {

inline constexpr int encoderCount = parametersPerModule;

/// Where the controller is: among the devices, among a bank's modules, or in a module.
struct Position {
    /// Empty among the devices.
    std::optional<Slot> slot;
    int bank = 0;
    std::optional<int> module;

    bool operator==(const Position&) const = default;
};

/// The controller's menus and encoders. It plays what it decodes from its memory, does no I/O and reads no
/// clock: what it sends piles up until takeOutput(). Encoders and bank buttons count from 0.
class Panel {
public:
    /// `memory` must outlive the panel.
    Panel(ByteView memory, Profile profile);

    /// Detents that follow each other quickly are accelerated, where the parameter asks for that.
    void turn(int encoder, int detents, Instant now);
    void press(int encoder, Instant now);
    void release(int encoder, Instant now);
    /// Holding the upper two, 0 and 1, together returns to the devices.
    void pressBank(int bank, Instant now);
    void releaseBank(int bank);

    /// Sets the value that the display shows, and sends it even if it was set before.
    Result<void> set(int encoder, int shown, Instant now);
    /// For a knob with end stops: `fraction` runs from 0 to 1 over the parameter's range.
    void moveTo(int encoder, double fraction, Instant now);
    /// Enters whatever lies on the way there and is not entered yet.
    void goTo(const Position& position, Instant now);
    /// Reads the memory again. Values stay where they still fit, and only changed entry messages run again.
    void memoryChanged(Instant now);

    /// A message from the synth.
    void receive(ByteView message, Instant now);
    /// A reply that began in time is not timed out while it arrives.
    void noteArriving(Instant began, Instant now);
    /// Call it at the deadline.
    void poll(Instant now);
    [[nodiscard]] std::optional<Instant> deadline() const;
    std::vector<midi::Burst> takeOutput();
    std::vector<Outgoing> takeOutputWithCauses();
    std::vector<RequestState> takeTimeouts();

    [[nodiscard]] const Position& position() const { return m_position; }
    [[nodiscard]] Screen screen() const;
    /// Off outside a module, and where the record is blank or damaged.
    [[nodiscard]] const Parameter& parameter(int encoder) const;
    [[nodiscard]] bool awaitsReply() const;
    [[nodiscard]] RequestState latestRequest() const;

private:
    /// These need the panel to be within a device.
    Player& player();
    [[nodiscard]] const Player& player() const;
    void readSlot(Instant now);

    [[nodiscard]] Place placeOf(int encoder) const;
    void readDeviceNames();
    int accelerated(int encoder, int detents, Instant now);
    void collectOutput();

    ByteView m_memory;
    Profile m_profile;
    Position m_position;
    std::array<Cell, encoderCount> m_deviceNames;
    /// One for each device that has been entered, so that it keeps its values.
    std::map<Slot, Player> m_players;

    std::array<bool, bankCount> m_bankHeld{};
    std::array<std::optional<Instant>, encoderCount> m_lastTurn;
    /// What a device sent up to being left.
    std::vector<Outgoing> m_output;
};

} // namespace midihorst
