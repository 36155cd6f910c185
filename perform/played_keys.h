#pragma once

#include "midi/message.h"

#include <map>
#include <set>

namespace midihorst {

/// The notes that fingers hold on a keyboard without keys of its own. A finger is any number that the caller
/// keeps apart: the mouse, or a key of the computer. Each call returns what to send.
class PlayedKeys {
public:
    struct Key {
        /// 1-16
        int channel = 1;
        int note = 0;

        auto operator<=>(const Key&) const = default;
    };

    /// While notes are held, it ends one that sounds and that no finger is on.
    midi::Burst press(int finger, Key key, int velocity);
    /// The new note begins before the old one ends, which is legato. The old one ends even if notes are held.
    midi::Burst slide(int finger, Key key, int velocity);
    midi::Burst release(int finger);
    midi::Burst releaseFingers();
    /// Held notes go on after their release, until they are pressed again or holding ends.
    midi::Burst hold(bool holding);
    /// Also the held ones.
    midi::Burst endAll();

    [[nodiscard]] bool isDown(int finger) const { return m_fingers.contains(finger); }
    /// On any channel.
    [[nodiscard]] bool sounds(int note) const;

private:
    [[nodiscard]] bool isUnderFinger(Key key) const;
    void begin(Key key, int velocity, midi::Burst& burst);
    void endUnlessUnderFinger(Key key, midi::Burst& burst);
    midi::Burst endLoose();

    std::map<int, Key> m_fingers;
    std::set<Key> m_sounding;
    bool m_holding = false;
};

} // namespace midihorst
