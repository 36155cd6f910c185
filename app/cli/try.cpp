#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/try_run.h"
#include "app/cli/unit_access.h"
#include "app/common/file_formats.h"
#include "app/common/target_choice.h"
#include "base/files.h"
#include "emulator/memory.h"
#include "emulator/programming.h"
#include "midi/stream_parser.h"
#include "midi/syx_content.h"
#include "midify/slot_reader.h"
#include "model/format_version.h"
#include "transfer/syx_file.h"
#include "xml/mhs.h"
#include "xml/profile_file.h"

#include <QFileInfo>

namespace midihorst::cli {
namespace {

enum class Verb { Set, Turn, Press, Release, Show, Hear, Param, Save, Recall };

struct TryAction {
    Verb verb;
    /// With "=" if it takes a value.
    const char* form;
    const char* help;
};

constexpr std::array tryActions{
    TryAction{Verb::Set, "set=V", "sets the displayed value, and sends it even if it is already set"},
    TryAction{Verb::Turn, "turn=N", "turns an encoder by N slow detents, to the left if N is negative"},
    TryAction{Verb::Press, "press", "presses a switch"},
    TryAction{Verb::Release, "release", "lets go of it"},
    TryAction{Verb::Show, "show", "prints `= VALUE`, and the value's label if it has one"},
    TryAction{Verb::Hear, "hear=HEX", "lets these bytes, or those of a `.syx` file, arrive from the synth"},
    TryAction{Verb::Param, "param=B.M.P", "goes on with another parameter, and enters its module"},
    TryAction{Verb::Save, "save=FILE.mhs",
              "keeps the sound: every value that was set or heard, and the buffers"},
    TryAction{Verb::Recall, "recall=FILE.mhs",
              "sends what differs from that sound, and whatever is not known to be the same"},
};

struct Move {
    Verb verb = Verb::Show;
    int amount = 0;
    Place place;
    midi::Burst heard;
    /// The sound's, or where `heard` is yet to be read from.
    QString file;
};

Result<Place> parseParameterPlace(const QString& text, const QString& asTyped)
{
    const auto place = parsePlace(text);
    if (!place || place->parameter < 0)
        return fail(QString("%1 is not BANK.MODULE.PARAMETER, from 1.1.1 to 4.16.16.").arg(asTyped));
    return *place;
}

Result<Move> parseHearing(const QString& value)
{
    const auto bytes = parseHex(QStringView(value));
    if (!bytes && (hasFormat(value, FormatId::SysEx) || QFileInfo::exists(value)))
        return Move{.verb = Verb::Hear, .file = value};
    midi::Burst messages = midi::splitMessages(bytes.value_or(Bytes()));
    if (messages.empty())
        return fail(QString("\"%1\" is neither a whole MIDI message in hex nor a .syx file.").arg(value));
    return Move{.verb = Verb::Hear, .heard = std::move(messages)};
}

Result<Move> parseMove(const QString& text)
{
    constexpr int mostDetents = 100000;
    const QString word = text.section('=', 0, 0).trimmed().toLower();
    const QString value = text.section('=', 1);
    const auto amount = parseInteger(value);
    QStringList forms;
    for (const TryAction& action : tryActions) {
        const QString form = action.form;
        forms << form;
        if (word != form.section('=', 0, 0) || form.contains('=') != text.contains('='))
            continue;
        if (action.verb == Verb::Hear)
            return parseHearing(value);
        if (action.verb == Verb::Save || action.verb == Verb::Recall) {
            // The extension keeps a slip from overwriting the template.
            if (extensionOf(value) != soundExtension)
                return fail(QString("\"%1\" does not name an .mhs file.").arg(text));
            return Move{.verb = action.verb, .file = value};
        }
        if (action.verb == Verb::Param) {
            return parseParameterPlace(value, text).map([](Place place) {
                return Move{.verb = Verb::Param, .place = place};
            });
        }
        if (form.contains('=') && !amount)
            continue;
        Move move{action.verb, amount.value_or(0)};
        if (move.verb == Verb::Turn && (move.amount < -mostDetents || move.amount > mostDetents))
            return fail(QString("A turn has at most %1 detents either way.").arg(mostDetents));
        return move;
    }
    const QString last = forms.takeLast();
    return fail(QString("\"%1\" is not an action. Use %2 or %3.").arg(text, forms.join(", "), last));
}

/// The first goes to the parameter of --param.
Result<std::vector<Move>> parseMoves(const TryOptions& options)
{
    const auto place = parseParameterPlace(options.parameter, "--param " + options.parameter);
    if (!place)
        return fail(place.error());
    std::vector<Move> moves{{.verb = Verb::Param, .place = *place}};
    for (const QString& action : options.actions) {
        auto move = parseMove(action);
        if (!move)
            return fail(move.error());
        moves.push_back(std::move(*move));
    }
    return moves;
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

Result<void> loadWhatIsHeard(std::vector<Move>& moves)
{
    for (Move& move : moves) {
        if (move.verb != Verb::Hear || move.file.isEmpty())
            continue;
        auto messages = midi::loadSyxMessages(move.file);
        if (!messages)
            return fail(messages.error());
        move.heard = std::move(*messages);
    }
    return {};
}

/// What a MIDIbox reads from its memory after a transfer.
Result<Device> afterTransfer(const Device& device, const Profile& profile)
{
    return fullTransfer(device, Slot{}, profile).and_then([&](const midi::Burst& blocks) {
        Memory memory(profile.memorySize);
        for (const midi::Message& block : blocks)
            storeBlock(block, memory.bytes(), profile);
        return SlotReader(memory.bytes(), Slot{}, profile).device();
    });
}

Result<void> perform(TryRun& run, const Move& move)
{
    switch (move.verb) {
    case Verb::Set:
        return run.set(move.amount);
    case Verb::Turn:
        run.turn(move.amount);
        break;
    case Verb::Press:
        run.press();
        break;
    case Verb::Release:
        run.release();
        break;
    case Verb::Show:
        run.show();
        break;
    case Verb::Hear:
        run.hear(move.heard);
        break;
    case Verb::Param:
        run.goTo(move.place);
        break;
    case Verb::Save:
        return run.save(move.file);
    case Verb::Recall:
        return run.recall(move.file);
    }
    return {};
}

CommandResult performAll(TryRun& run, const std::vector<Move>& moves)
{
    std::vector<Place> places;
    for (const Move& move : moves) {
        if (move.verb == Verb::Param)
            places.push_back(move.place);
    }
    run.checkRepliesAreUsed(places);
    for (const Move& move : moves) {
        if (const auto done = perform(run, move); !done)
            return fail(done.error());
    }
    return Exit::Done;
}

bool usesSound(const Move& move)
{
    return move.verb == Verb::Save || move.verb == Verb::Recall;
}

bool followsSynth(const Move& move)
{
    return usesSound(move) || move.verb == Verb::Show || move.verb == Verb::Hear || move.verb == Verb::Param;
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
    auto moves = parseMoves(options);
    if (!moves)
        return badUsage(moves.error().cause);
    if (options.target && isReadable(*options.target))
        return badUsage(
            "try plays the screen and the MIDIbox. check --for lists where other targets differ.");
    if (options.target.value_or(TargetId::Screen) != TargetId::Screen &&
        std::ranges::any_of(*moves, usesSound))
        return badUsage("Only the screen keeps sounds. Use save= and recall= without --for.");
    const auto profile = loadProfile(options.profile);
    auto collection =
        profile.and_then([&](const Profile& loaded) { return loadAndWarn(options.file, loaded); });
    if (!collection)
        return fail(collection.error());
    setChannel(*collection, {options.device}, options.newChannel, options.file);

    // Scripts rely on what `try` has always said of a version 1 file: the MIDIbox's verdict and, for the
    // actions that the MIDIbox has, its way of playing.
    const bool asReleased = !options.target && versionOf(*collection) == FormatVersion::One;
    const TargetId target = options.target.value_or(asReleased ? TargetId::MidiBox : TargetId::Screen);
    const bool onScreen = target == TargetId::Screen ||
                          (asReleased && std::any_of(moves->begin() + 1, moves->end(), followsSynth));
    const auto device =
        pickValidDevice(*collection, options.device, options.file, *chooseTarget(*profile, target));
    const auto replies =
        device.and_then([&](const Device*) { return loadWhatIsHeard(*moves); }).and_then([&] {
            return loadReplies(options.reply);
        });
    if (!replies)
        return fail(replies.error());

    if (options.target != TargetId::MidiBox) {
        TryRun run(**device, **device, onScreen ? Front::Screen : Front::MidiBox, *replies);
        return performAll(run, *moves);
    }
    const midibox::Carried carried = midibox::carry(**device, *profile);
    return afterTransfer(*carried.device, *profile).and_then([&](const Device& stored) {
        TryRun run(**device, stored, Front::MidiBox, *replies, carried.orders);
        return performAll(run, *moves);
    });
}

} // namespace midihorst::cli
