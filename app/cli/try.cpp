#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/common/target_choice.h"
#include "base/files.h"
#include "emulator/memory.h"
#include "emulator/panel.h"
#include "emulator/programming.h"
#include "midi/syx_content.h"
#include "transfer/syx_file.h"
#include "xml/profile_file.h"

namespace midihorst::cli {
namespace {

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
class TryRun {
public:
    TryRun(ByteView memory, const Profile& profile) : m_panel(memory, profile) {}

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

    Result<void> set(int shown)
    {
        const auto done = m_panel.set(m_encoder, shown, later());
        printOutput();
        if (!done)
            return fail(QString("Cannot set %1. %2").arg(shown).arg(done.error().cause));
        return {};
    }

    Result<void> turn(int detents)
    {
        if (const Parameter& parameter = m_panel.parameter(m_encoder);
            !parameter.isOff() && parameter.isSwitch())
            printWarning({"The parameter is a switch, and turning it sends nothing. Use press and release."});
        for (int left = std::abs(detents); left > 0; --left) {
            m_panel.turn(m_encoder, detents < 0 ? -1 : 1, later());
            printOutput();
        }
        return {};
    }

    Result<void> press(int /*amount*/)
    {
        if (m_panel.parameter(m_encoder).turns())
            printWarning(
                {"The parameter is an encoder, and pressing it sends nothing. Use turn=N or set=V."});
        m_panel.press(m_encoder, later());
        printOutput();
        return {};
    }

    Result<void> release(int /*amount*/)
    {
        m_panel.release(m_encoder, later());
        printOutput();
        return {};
    }

private:
    Instant later() { return m_now += std::chrono::minutes(1); }

    bool answer(std::span<const midi::Message> replies)
    {
        for (const midi::Message& reply : replies) {
            m_panel.receive(reply, m_now);
            if (!m_panel.latestRequest().hasFaultyReply())
                return true;
        }
        const QString shown = statusLineOf(m_panel.latestRequest());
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

struct TryAction {
    /// With "=" and a letter if it takes a number.
    const char* form;
    const char* help;
    Result<void> (TryRun::*run)(int amount);
};

constexpr std::array tryActions{
    TryAction{"set=V", "sets the displayed value, and sends it even if it is already set", &TryRun::set},
    TryAction{"turn=N", "turns an encoder by N slow detents, to the left if N is negative", &TryRun::turn},
    TryAction{"press", "presses a switch", &TryRun::press},
    TryAction{"release", "lets go of it", &TryRun::release},
};

struct Move {
    TryAction action;
    int amount = 0;
};

Result<Move> parseMove(const QString& text)
{
    constexpr int mostDetents = 100000;
    const QString word = text.section('=', 0, 0).trimmed().toLower();
    const auto amount = parseInteger(text.section('=', 1));
    QStringList forms;
    for (const TryAction& action : tryActions) {
        const QString form = action.form;
        forms << form;
        if (word != form.section('=', 0, 0) || (form.contains('=') ? !amount : text.contains('=')))
            continue;
        const Move move{action, amount.value_or(0)};
        if (action.run == &TryRun::turn && (move.amount < -mostDetents || move.amount > mostDetents))
            return fail(QString("A turn has at most %1 detents either way.").arg(mostDetents));
        return move;
    }
    const QString last = forms.takeLast();
    return fail(QString("\"%1\" is not an action. Use %2 or %3.").arg(text, forms.join(", "), last));
}

} // namespace

QString tryActionsHelp()
{
    QStringList items;
    for (const TryAction& action : tryActions)
        items << QString("- `%1` %2.").arg(action.form, action.help);
    return items.join('\n');
}

CommandResult tryParameter(const TryOptions& options)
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
        pickValidDevice(*collection, options.device, options.file, *chooseTarget(*profile))
            .and_then([&](const Device* device) { return fullTransfer(*device, Slot{}, *profile); });
    const auto replies = blocks.and_then([&](const midi::Burst&) { return loadReplies(options.reply); });
    if (!replies)
        return fail(replies.error());

    Memory memory(profile->memorySize);
    for (const midi::Message& block : *blocks)
        storeBlock(block, memory.bytes(), *profile);
    TryRun run(memory.bytes(), *profile);
    run.enter(*place, *replies);
    for (const auto& [action, amount] : moves) {
        if (const auto done = std::invoke(action.run, run, amount); !done)
            return fail(done.error());
    }
    return Exit::Done;
}

} // namespace midihorst::cli
