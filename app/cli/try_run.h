#pragma once

#include "play/sounds/sound_map.h"
#include "targets/midibox/carry.h"

namespace midihorst::cli {

/// A player on made-up time, so that nothing is waited for, accelerated or merged. It prints what is sent.
class TryRun {
public:
    /// `played` is what the target has made of the template `device`. Values are set and shown as the
    /// template counts them.
    TryRun(const Device& device, const Device& played, Front front, midi::Burst replies,
           midibox::ValueOrders orders = {});

    /// Warns if entering these places would make no use of the replies.
    void checkRepliesAreUsed(const std::vector<Place>& places) const;

    /// Enters the device at first, and the parameter's module unless it is there already.
    void goTo(Place place);
    Result<void> set(int shown);
    void turn(int detents);
    void press();
    void release();
    void hear(const midi::Burst& messages);
    void show() const;
    Result<void> save(const QString& path) const;
    Result<void> recall(const QString& path);

private:
    [[nodiscard]] const Parameter& parameter() const { return m_player.device().parameter(m_place); }
    /// The number that the played parameter has for one of the template's values.
    [[nodiscard]] Result<int> playedValue(int shown) const;
    void runEntryMessages();
    bool answer();
    void handOverDumps(const std::vector<const Dump*>& requests);
    void warnOfRefusedDumps();
    /// Lets all that waits go out, and then enough time pass.
    void settle();
    /// Whether there was any.
    bool printOutput();

    /// With its address filled in.
    std::unique_ptr<Device> m_template;
    Player m_player;
    SoundMap m_sounds;
    Front m_front;
    midi::Burst m_replies;
    midibox::ValueOrders m_orders;
    int m_requestCount = 0;
    midi::Message m_lastSent;
    Instant m_now;
    Place m_place;
};

} // namespace midihorst::cli
