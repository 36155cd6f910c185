#include "perform/played_keys.h"

#include <algorithm>
#include <utility>

namespace midihorst {

midi::Burst PlayedKeys::press(int finger, Key key, int velocity)
{
    midi::Burst burst = release(finger);
    if (m_sounding.contains(key) && !isUnderFinger(key)) {
        endUnlessUnderFinger(key, burst);
    } else {
        m_fingers[finger] = key;
        begin(key, velocity, burst);
    }
    return burst;
}

midi::Burst PlayedKeys::slide(int finger, Key key, int velocity)
{
    midi::Burst burst;
    if (const auto found = m_fingers.find(finger); found != m_fingers.end()) {
        begin(key, velocity, burst);
        endUnlessUnderFinger(std::exchange(found->second, key), burst);
    }
    return burst;
}

midi::Burst PlayedKeys::release(int finger)
{
    m_fingers.erase(finger);
    return endLoose();
}

midi::Burst PlayedKeys::releaseFingers()
{
    m_fingers.clear();
    return endLoose();
}

midi::Burst PlayedKeys::hold(bool holding)
{
    m_holding = holding;
    return endLoose();
}

midi::Burst PlayedKeys::endAll()
{
    const bool holding = std::exchange(m_holding, false);
    midi::Burst burst = releaseFingers();
    m_holding = holding;
    return burst;
}

bool PlayedKeys::sounds(int note) const
{
    return std::ranges::find(m_sounding, note, &Key::note) != m_sounding.end();
}

bool PlayedKeys::isUnderFinger(Key key) const
{
    return std::ranges::any_of(m_fingers, [key](const auto& finger) { return finger.second == key; });
}

void PlayedKeys::begin(Key key, int velocity, midi::Burst& burst)
{
    if (m_sounding.insert(key).second)
        burst.push_back(midi::channelMessage(midi::Status::NoteOn, key.channel, {key.note, velocity}));
}

void PlayedKeys::endUnlessUnderFinger(Key key, midi::Burst& burst)
{
    constexpr int usualReleaseVelocity = 64;
    if (!isUnderFinger(key) && m_sounding.erase(key) > 0) {
        burst.push_back(
            midi::channelMessage(midi::Status::NoteOff, key.channel, {key.note, usualReleaseVelocity}));
    }
}

midi::Burst PlayedKeys::endLoose()
{
    midi::Burst burst;
    for (const Key key : m_holding ? std::set<Key>() : m_sounding)
        endUnlessUnderFinger(key, burst);
    return burst;
}

} // namespace midihorst
