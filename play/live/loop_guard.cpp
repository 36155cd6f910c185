#include "play/live/loop_guard.h"

#include "base/text.h"

#include <QHashFunctions>

#include <algorithm>

namespace midihorst {
namespace {

constexpr Milliseconds slowestEcho{500};

std::size_t hashOfMessage(const midi::Message& message)
{
    return qHashBits(message.data(), message.size());
}

QString loopNotice(Peer from)
{
    switch (from) {
    case Peer::Synth:
        return Text::tr(
            "Feedback loop: our own messages come back on the port from the synth, and are ignored. "
            "Switch off the synth's MIDI thru.");
    case Peer::Keyboard:
        return Text::tr("Feedback loop: our own messages come back on the keyboard's port, and are ignored. "
                        "Switch off MIDI thru, or choose another port.");
    case Peer::KnobBox:
        return Text::tr(
            "Feedback loop: our own messages come back from the knob box, and are ignored. Switch "
            "off its MIDI thru.");
    case Peer::Daw:
        break;
    }
    return Text::tr("Feedback loop: our own messages come back from the DAW, and are ignored. Switch off the "
                    "track's monitoring.");
}

} // namespace

void LoopGuard::watch(const PlayPorts& ports)
{
    m_routes.clear();
    const auto listen = [&](Peer from, bool isOpen) {
        for (const Peer to : {Peer::Synth, Peer::KnobBox, Peer::Daw}) {
            // On a port that is both, the knobs hear each key just after it was merged.
            const bool hearsKeys =
                from == Peer::KnobBox && to == Peer::Synth && ports.knobs == ports.keyboard;
            if (isOpen && !hearsKeys)
                m_routes.push_back({to, from});
        }
    };
    listen(Peer::Synth, !ports.synthInput.isEmpty());
    listen(Peer::Keyboard, !ports.keyboard.isEmpty());
    listen(Peer::KnobBox, !ports.knobs.isEmpty());
    listen(Peer::Daw, ports.daw);
}

void LoopGuard::noteSent(Peer to, const midi::Message& message, Author author, Instant now)
{
    constexpr std::size_t mostUnderWay = 1024;
    for (Route& route : m_routes) {
        if (route.to != to || (route.from == to && author == Author::Another))
            continue;
        route.expire(now);
        if (route.underWay.size() == mostUnderWay)
            route.underWay.pop_front();
        route.underWay.push_back({hashOfMessage(message), now, midi::isRealTime(message)});
    }
}

void LoopGuard::forget(Peer to)
{
    for (Route& route : m_routes) {
        if (route.to == to && route.from == to)
            route.underWay.clear();
    }
}

LoopGuard::Verdict LoopGuard::judge(Peer from, const midi::Message& message, Instant now)
{
    // An NRPN is four messages, and a synth may well send one that it was just told.
    constexpr int runBack = 6;
    // What we pass on is the same as what came in, so a drum roll or an endless knob looks like a short loop.
    constexpr int runAcross = 100;
    Verdict verdict = Verdict::Fresh;
    for (Route& route : m_routes) {
        if (route.from != from)
            continue;
        if (!route.brings(message, now)) {
            if (!midi::isRealTime(message))
                route.run = 0;
            continue;
        }
        const bool isBack = route.to == from;
        route.isLoop = route.isLoop || ++route.run >= (isBack ? runBack : runAcross);
        if (route.isLoop && !std::exchange(route.told, true))
            m_notices << loopNotice(from);
        verdict = std::max(verdict, route.isLoop ? Verdict::Echo
                                    : isBack     ? Verdict::Suspect
                                                 : Verdict::Fresh);
    }
    return verdict;
}

void LoopGuard::Route::expire(Instant now)
{
    for (; !underWay.empty() && now - underWay.front().at > slowestEcho; underWay.pop_front()) {
        // Many a thru leaves out the clock.
        if (!underWay.front().isRealTime) {
            isLoop = false;
            run = 0;
        }
    }
}

bool LoopGuard::Route::brings(const midi::Message& message, Instant now)
{
    // Shorter than the time between two notes that a hand repeats, or between two clocks at 400 bpm.
    const Milliseconds quick(midi::isRealTime(message) ? 5 : 50);
    expire(now);
    const Duration window = isLoop || to == from ? slowestEcho : quick;
    const std::size_t hash = hashOfMessage(message);
    const auto same = std::ranges::find_if(
        underWay, [&](const Sent& sent) { return sent.hash == hash && now - sent.at <= window; });
    if (same == underWay.end()) {
        if (midi::isRealTime(message) && !underWay.empty() && underWay.back().isRealTime)
            run = 0;
        return false;
    }
    // A cable keeps the order, so what was sent before it will not come any more. But a clock may overtake.
    underWay.erase(same->isRealTime ? same : underWay.begin(), same + 1);
    return true;
}

} // namespace midihorst
