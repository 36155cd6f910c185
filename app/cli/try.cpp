#include "app/cli/console.h"
#include "app/cli/input.h"
#include "base/files.h"
#include "emulator/memory.h"
#include "emulator/panel.h"
#include "emulator/programming.h"
#include "midi/syx_content.h"
#include "transfer/syx_file.h"
#include "xml/profile_file.h"

namespace midihorst::cli {
namespace {

struct Move {
    enum class Kind { Set, Turn, Press, Release };

    Kind kind;
    int amount = 0;
};

Result<Move> parseMove(const QString& text)
{
    constexpr int mostDetents = 100000;
    const QString word = text.section('=', 0, 0).trimmed().toLower();
    const auto amount = parseInteger(text.section('=', 1));
    if (!text.contains('=') && (word == "press" || word == "release"))
        return Move{word == "press" ? Move::Kind::Press : Move::Kind::Release};
    if (amount && word == "set")
        return Move{Move::Kind::Set, *amount};
    if (!amount || word != "turn")
        return fail(QString("\"%1\" is not an action. Use set=V, turn=N, press or release.").arg(text));
    if (*amount < -mostDetents || *amount > mostDetents)
        return fail(QString("A turn has at most %1 detents either way.").arg(mostDetents));
    return Move{Move::Kind::Turn, *amount};
}

Result<midi::Burst> loadReplies(const QString& path)
{
    if (path.isEmpty())
        return {};
    return midi::loadSyxMessages(path).and_then([&](midi::Burst replies) -> Result<midi::Burst> {
        std::erase_if(replies, [](const midi::Message& message) { return !midi::isSysEx(message); });
        if (replies.empty())
            return fail("The file holds no SysEx message.", path);
        return replies;
    });
}

/// A panel on made-up time, so that nothing is waited for, accelerated or coalesced.
class Rehearsal {
public:
    Rehearsal(ByteView memory, const Profile& profile) : m_panel(memory, profile) {}

    /// The nth request is answered from the nth reply on; the last reply serves all further ones.
    void enter(Place place, const midi::Burst& replies)
    {
        m_encoder = place.parameter;
        m_panel.goTo({Slot{}, place.bank, place.module}, m_now);
        int request = 0;
        while (m_panel.deadline()) {
            if (m_panel.awaitsReply() && answer(std::span(replies).subspan(
                                             std::clamp(request++, 0, std::max(countOf(replies) - 1, 0)))))
                continue;
            m_now = *m_panel.deadline();
            m_panel.poll(m_now);
        }
        printOutput();
        if (request == 0 && !replies.empty())
            printWarning(
                {"--reply has no effect: neither the device nor the module waits for an edit buffer."});
        if (m_panel.parameter(m_encoder).isOff())
            printWarning({"The parameter is off, and sends nothing."});
    }

    Result<void> make(Move move)
    {
        warnIfFutile(move.kind);
        Result<void> made;
        for (int left = move.kind == Move::Kind::Turn ? std::abs(move.amount) : 1; left > 0; --left) {
            m_now += std::chrono::minutes(1);
            switch (move.kind) {
            case Move::Kind::Set:
                made = m_panel.set(m_encoder, move.amount, m_now);
                break;
            case Move::Kind::Turn:
                m_panel.turn(m_encoder, move.amount < 0 ? -1 : 1, m_now);
                break;
            case Move::Kind::Press:
                m_panel.press(m_encoder, m_now);
                break;
            case Move::Kind::Release:
                m_panel.release(m_encoder, m_now);
                break;
            }
            printOutput();
        }
        return made;
    }

private:
    void warnIfFutile(Move::Kind kind) const
    {
        const Parameter& parameter = m_panel.parameter(m_encoder);
        if (parameter.isOff())
            return;
        if (kind == Move::Kind::Turn && parameter.isSwitch())
            printWarning({"The parameter is a switch, and turning it sends nothing. Use press and release."});
        if (kind == Move::Kind::Press && !parameter.isSwitch())
            printWarning(
                {"The parameter is an encoder, and pressing it sends nothing. Use turn=N or set=V."});
    }

    bool answer(std::span<const midi::Message> replies)
    {
        for (const midi::Message& reply : replies) {
            m_panel.receive(reply, m_now);
            if (!m_panel.latestRequest().hasFaultyReply())
                return true;
        }
        const QString shown = readOut(m_panel.latestRequest());
        printWarning({replies.empty()
                          ? "The edit buffer request timed out. Give the synth's answer with --reply."
                          : "The reply was not taken. The display reads: " + shown});
        return false;
    }

    void printOutput()
    {
        for (const midi::Burst& burst : m_panel.takeOutput()) {
            for (const midi::Message& message : burst)
                print(toHex(message));
        }
    }

    Panel m_panel;
    Instant m_now;
    int m_encoder = 0;
};

} // namespace

Ending tryParameter(const TryOptions& options)
{
    const auto place = parsePlace(options.parameter);
    if (!place || place->parameter < 0)
        return badUsage(QString("--param %1 is not BANK.MODULE.PARAMETER, from 1.1.1 to 4.16.16.")
                            .arg(options.parameter));
    std::vector<Move> moves;
    for (const QString& action : options.actions) {
        const auto move = parseMove(action);
        if (!move)
            return badUsage(move.error().cause);
        moves.push_back(*move);
    }
    const auto profile = loadProfile(options.profile);
    const auto collection =
        profile.and_then([&](const Profile& loaded) { return loadAndWarn(options.file, loaded); });
    if (!collection)
        return fail(collection.error());
    const auto blocks =
        pickSoundDevice(*collection, options.device, options.file, *profile)
            .and_then([&](const Device* device) { return fullTransfer(*device, Slot{}, *profile); });
    const auto replies = blocks.and_then([&](const midi::Burst&) { return loadReplies(options.reply); });
    if (!replies)
        return fail(replies.error());

    Memory memory(profile->memorySize);
    for (const midi::Message& block : *blocks)
        takeBlock(block, memory.bytes(), *profile);
    Rehearsal rehearsal(memory.bytes(), *profile);
    rehearsal.enter(*place, *replies);
    for (const Move move : moves) {
        if (const auto made = rehearsal.make(move); !made)
            return fail(QString("Cannot set %1. %2").arg(move.amount).arg(made.error().cause));
    }
    return Exit::Done;
}

} // namespace midihorst::cli
