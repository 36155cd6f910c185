#include "app/cli/try_run.h"

#include "app/cli/console.h"
#include "emulator/screen.h"
#include "model/addressing.h"
#include "model/presentation.h"
#include "model/scaling.h"
#include "xml/mhs.h"

#include <algorithm>

namespace midihorst::cli {
namespace {

std::vector<const Dump*> requestsWithMatch(const Device& device)
{
    std::vector<const Dump*> requests;
    for (int module = -1; module < modulesPerDevice; ++module) {
        for (const Dump& dump : device.entryAt(module < 0 ? Place{} : Place::ofModule(module)).dumps) {
            if (dump.isRequest() && !dump.match.empty())
                requests.push_back(&dump);
        }
    }
    return requests;
}

midi::Burst matching(midi::Burst replies, const std::vector<const Dump*>& requests)
{
    std::erase_if(replies, [&](const midi::Message& reply) {
        return std::ranges::none_of(requests,
                                    [&](const Dump* request) { return request->match.begins(reply); });
    });
    return replies;
}

} // namespace

TryRun::TryRun(const Device& device, const Device& played, Front front, midi::Burst replies,
               midibox::ValueOrders orders)
    : m_template(std::make_unique<Device>(device)), m_player(played, front), m_sounds(device), m_front(front),
      m_replies(std::move(replies)), m_orders(std::move(orders))
{
    fillInAddress(*m_template);
}

void TryRun::checkRepliesAreUsed(const std::vector<Place>& places) const
{
    const Device& device = m_player.device();
    const auto waits = [&](Place owner) {
        return std::ranges::any_of(device.entryAt(owner).dumps, [](const Dump& dump) {
            return dump.isRequest() && !dump.message.empty();
        });
    };
    if (!m_replies.empty() && !waits({}) && std::ranges::none_of(places, waits) &&
        matching(m_replies, requestsWithMatch(device)).empty())
        printWarning({"--reply has no effect: neither the device nor the module waits for an edit buffer."});
}

void TryRun::goTo(Place place)
{
    const Place left = std::exchange(m_place, place).with(-1);
    const bool isFirst = left == Place{};
    if (left != place.with(-1)) {
        if (isFirst)
            m_player.enter({}, m_now);
        else
            m_player.leave(left, m_now);
        m_player.enter(place.with(-1), m_now);
        runEntryMessages();
    }
    const Device& device = m_player.device();
    if (isFirst) {
        handOverDumps(requestsWithMatch(device));
    } else if (const auto request = requestFor(device, place, parameter().buffer);
               request && !m_player.hasBuffer(place) && parameter().bufferAt > 0 &&
               !dumpAt(device, *request).match.empty()) {
        // The buffer of a module that selects a part of the synth is taken only while that part is selected.
        handOverDumps({&dumpAt(device, *request)});
    }
    settle();
    if (parameter().isOff())
        printWarning({"The parameter is off, and sends nothing."});
    else if (m_front == Front::Screen && parameter().type() == Type::EditBuffer && !m_player.hasBuffer(place))
        printWarning({"The parameter sends nothing until its edit buffer arrives, by --reply or hear=."});
}

void TryRun::runEntryMessages()
{
    for (printOutput(); const auto deadline = m_player.deadline(); printOutput()) {
        if (m_player.chain().awaitsReply() && answer())
            continue;
        m_now = std::max(m_now, *deadline);
        m_player.poll(m_now);
    }
}

bool TryRun::answer()
{
    std::vector<const Dump*> asked = requestsWithMatch(*m_template);
    std::erase_if(asked, [&](const Dump* request) { return request->message.fixedBytes() != m_lastSent; });
    // Without a match, the nth request is answered from the nth reply on, and the last reply serves all
    // further ones.
    const int first = std::clamp(m_requestCount++, 0, std::max(countOf(m_replies) - 1, 0));
    const midi::Burst replies =
        asked.empty() ? midi::Burst(m_replies.begin() + first, m_replies.end()) : matching(m_replies, asked);
    for (const midi::Message& reply : replies) {
        m_player.receive(reply, m_now);
        if (printOutput() || !m_player.chain().awaitsReply())
            return true;
    }
    const RequestState& request = m_player.chain().latest();
    if (m_replies.empty())
        printWarning({"The edit buffer request timed out. Give the synth's answer with --reply."});
    else if (request.hasFaultyReply())
        printWarning({"The reply was not taken. The display reads: " + statusLineOf(request)});
    else
        printWarning({"The --reply file has no answer to " + toHex(m_lastSent) + '.'});
    return false;
}

void TryRun::handOverDumps(const std::vector<const Dump*>& requests)
{
    for (const midi::Message& reply : matching(m_replies, requests))
        m_player.receive(reply, m_now);
    warnOfRefusedDumps();
}

void TryRun::warnOfRefusedDumps()
{
    for (const RequestState& refused : m_player.takeRefusedDumps())
        printWarning({"A dump was not taken: " + statusLineOf(refused)});
}

Result<int> TryRun::playedValue(int shown) const
{
    const Parameter& described = m_template->parameter(m_place);
    const bool countsAlike = described.control == parameter().control &&
                             rangeOf(described) == rangeOf(parameter()) && !m_orders.contains(m_place);
    if (countsAlike || parameter().isOff() || parameter().isRelative())
        return shown;
    // The template says which values there are.
    return Player(*m_template).set(m_place, shown, m_now).map([&] {
        return Scaling(parameter())
            .shownAt(midibox::storedPosition(m_orders, m_place, Scaling(described).positionOf(shown)));
    });
}

Result<void> TryRun::set(int shown)
{
    const auto done =
        playedValue(shown).and_then([&](int value) { return m_player.set(m_place, value, m_now); });
    settle();
    if (!done)
        return fail(QString("Cannot set %1. %2").arg(shown).arg(done.error().cause));
    return {};
}

void TryRun::turn(int detents)
{
    if (!parameter().isOff() && parameter().isSwitch())
        printWarning({"The parameter is a switch, and turning it sends nothing. Use press and release."});
    for (int left = std::abs(detents); left > 0; --left) {
        m_player.turn(m_place, detents < 0 ? -1 : 1, m_now);
        settle();
    }
}

void TryRun::press()
{
    if (parameter().turns())
        printWarning({"The parameter is an encoder, and pressing it sends nothing. Use turn=N or set=V."});
    m_player.press(m_place, m_now);
    settle();
}

void TryRun::release()
{
    m_player.release(m_place, m_now);
    settle();
}

void TryRun::hear(const midi::Burst& messages)
{
    bool taken = false;
    for (const midi::Message& message : messages)
        taken = m_player.receive(message, m_now) || taken;
    warnOfRefusedDumps();
    if (!taken) {
        printWarning({m_front == Front::MidiBox
                          ? "The MIDIbox hears only the replies that it waits for. Give them with --reply."
                          : "What was heard fits no parameter and no dump."});
    }
    settle();
}

void TryRun::show() const
{
    if (parameter().isOff())
        return;
    const Parameter& described = m_template->parameter(m_place);
    const int position = midibox::templatePosition(m_orders, m_place, m_player.position(m_place));
    const int shown = Scaling(described).shownAt(position);
    const QString label = labelAt(described, position);
    print("= " + QString::number(shown) + (label.isEmpty() ? label : ' ' + label));
}

Result<void> TryRun::save(const QString& path) const
{
    const Sound sound = m_sounds.soundOf(m_player.snapshot());
    if (sound.isEmpty())
        printWarning({"The sound is empty, because no value was set or heard before it was saved.", path});
    return saveMhs(sound, path);
}

Result<void> TryRun::recall(const QString& path)
{
    return loadMhs(path).map([&](const MhsFile& file) {
        for (const Notice& warning : file.warnings)
            printWarning(warning);
        const SoundMap::Match match = m_sounds.match(file.sound);
        for (const QString& remark : match.remarks + m_player.recall(match.snapshot, m_now))
            printWarning({remark, path});
        settle();
    });
}

void TryRun::settle()
{
    runEntryMessages();
    m_now += std::chrono::minutes(1);
}

bool TryRun::printOutput()
{
    const std::vector<Outgoing> output = m_player.takeOutput();
    for (const Outgoing& outgoing : output) {
        for (const midi::Message& message : outgoing.burst)
            print(toHex(message));
        m_lastSent = outgoing.burst.back();
    }
    return !output.empty();
}

} // namespace midihorst::cli
