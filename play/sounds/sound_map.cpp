#include "play/sounds/sound_map.h"

#include "base/text.h"
#include "model/addressing.h"
#include "model/scaling.h"
#include "model/sysex_bytes.h"
#include "model/validator.h"

#include <algorithm>

// The texts that are made here stand in users' files, and so must stay as they are.

namespace midihorst {
namespace {

/// The entry messages that are played, with their placeholders.
std::vector<Dump> soundDumpsAt(const Device& device, Place owner)
{
    std::vector<Dump> dumps = device.entryAt(owner).dumps;
    std::erase_if(dumps, [](const Dump& dump) { return hasErrors(validate(dump)); });
    return dumps;
}

QString selectionText(const Device& device, Place place)
{
    QStringList messages;
    for (const Dump& dump : place.module < 0 ? std::vector<Dump>() : soundDumpsAt(device, place)) {
        if (!dump.isRequest())
            messages << toText(typedPatternOf(dump.message));
    }
    return messages.isEmpty() ? QString() : " after " + messages.join(' ');
}

/// For all but an edit buffer parameter.
QString ownMessageText(const Parameter& parameter)
{
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message))
        return toText(typedPatternOf(*sysEx));
    const Type type = parameter.type();
    QString text = type == Type::ControlChange ? "cc"
                   : type == Type::Nrpn        ? "nrpn"
                   : type == Type::Rpn         ? "rpn"
                   : type == Type::Aftertouch  ? "aftertouch"
                                               : "pitchbend";
    if (const auto number = numberOf(parameter))
        text += ' ' + QString::number(*number);
    return parameter.bits == Bits::Fourteen ? text + " wide" : text;
}

QString bitsText(std::optional<BitField> field)
{
    return field ? QString(" bits %1-%2").arg(field->low).arg(field->high) : QString();
}

/// The position that sends the same, if there is one.
std::optional<int> positionSending(const Parameter& parameter, const SoundValue& value)
{
    const Scaling scaling(parameter);
    for (const int position : {scaling.positionOf(value.shown), scaling.positionOfMidi(value.sent)}) {
        if (scaling.midiAt(position) == value.sent)
            return position;
    }
    return std::nullopt;
}

} // namespace

SoundMap::SoundMap(const Device& device) : m_player(device)
{
    std::map<DumpPlace, QString> bufferTexts;
    for (const DumpPlace place : sharing().buffers()) {
        Dump request = soundDumpsAt(device, place.owner).at(place.index);
        const QString text = toText(request.match.empty() ? typedPatternOf(request.message) : request.match) +
                             selectionText(device, place.owner);
        bufferTexts[place] = text;
        m_buffers.push_back({place, std::move(request), text});
    }
    std::ranges::sort(m_buffers, {}, &Buffer::place);
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        if (!isPartOfSound(this->device().parameter(place)))
            continue;
        const Parameter& parameter = device.parameter(place);
        const auto buffer = sharing().bufferOf(place);
        const QString message =
            parameter.type() == Type::EditBuffer
                ? QString("value %1%2 of %3")
                      .arg(parameter.bufferAt)
                      .arg(bitsText(parameter.storedField()), buffer ? bufferTexts.at(*buffer) : "none")
                : ownMessageText(parameter) + bitsText(parameter.field) + selectionText(device, place);
        m_parameters[place] = {device.entryAt(place).name(), parameter.name.trimmed(), message,
                               usesChannel(parameter) ? parameter.channel : noChannel};
    }
}

Sound SoundMap::soundOf(const Snapshot& snapshot) const
{
    Sound sound{.device = device().entry.name()};
    for (const auto& [place, position] : snapshot.positions) {
        if (const auto found = m_parameters.find(place); found != m_parameters.end()) {
            const Scaling scaling(device().parameter(place));
            SoundValue& value = sound.values.emplace_back(found->second);
            value.shown = scaling.shownAt(position);
            value.sent = scaling.midiAt(position);
        }
    }
    for (const Buffer& buffer : m_buffers) {
        if (const auto found = snapshot.buffers.find(buffer.place); found != snapshot.buffers.end())
            sound.dumps.push_back({buffer.request.name, buffer.message, found->second.reply()});
    }
    return sound;
}

std::vector<std::optional<Place>> SoundMap::pair(const Sound& sound) const
{
    enum Clue { Message = 1, Channel = 2, InModule = 4, Name = 8, Fits = 16 };
    std::vector<std::optional<Place>> places(sound.values.size());
    std::set<Place> taken;
    // Where the sound's channels have gone.
    std::map<int, int> channels;

    const auto pairBy = [&](int clues) {
        const auto keyOf = [clues](const SoundValue& value, int channel) {
            return std::tuple(clues & Message ? value.message.toLower() : QString(),
                              clues & Channel ? channel : 0, clues & InModule ? value.module : QString(),
                              clues & Name ? value.name : QString());
        };
        std::multimap<std::tuple<QString, int, QString, QString>, Place> free;
        for (const auto& [place, parameter] : m_parameters) {
            if (!taken.contains(place) && ((clues & Message) || !parameter.name.isEmpty()))
                free.emplace(keyOf(parameter, parameter.channel), place);
        }
        for (std::size_t index = 0; index < places.size(); ++index) {
            const SoundValue& value = sound.values[index];
            if (places[index])
                continue;
            const auto moved = channels.find(value.channel);
            const auto [first, end] =
                free.equal_range(keyOf(value, moved == channels.end() ? value.channel : moved->second));
            const auto found = std::find_if(first, end, [&](const auto& entry) {
                return !(clues & Fits) || positionSending(device().parameter(entry.second), value);
            });
            if (found != end) {
                places[index] = found->second;
                taken.insert(found->second);
                free.erase(found);
            }
        }
    };

    pairBy(Message | Channel | InModule | Name);
    pairBy(Message | InModule | Name);
    std::set<int> before;
    for (std::size_t index = 0; index < places.size(); ++index) {
        const int channel = sound.values[index].channel;
        before.insert(channel);
        if (const auto place = places[index])
            channels.try_emplace(channel, m_parameters.at(*place).channel);
    }
    std::set<int> after;
    for (const auto& [place, parameter] : m_parameters)
        after.insert(parameter.channel);
    before.erase(noChannel);
    after.erase(noChannel);
    if (before.size() == 1 && after.size() == 1)
        channels.try_emplace(*before.begin(), *after.begin());

    // What is sent outranks a name. The names only tell those apart that send the same.
    for (const int clues : {Name | Fits, InModule | Fits, +Fits, 0})
        pairBy(Message | Channel | clues);
    pairBy(InModule | Name);
    return places;
}

SoundMap::Match SoundMap::match(const Sound& sound) const
{
    Match match;
    QStringList gone;
    QStringList readdressed;
    QStringList unfit;
    const std::vector<std::optional<Place>> places = pair(sound);
    // A second control for the same value is no loss.
    std::set<std::tuple<QString, int, int>> served;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (const SoundValue& value = sound.values[index]; places[index])
            served.emplace(value.message, value.channel, value.sent);
    }
    for (std::size_t index = 0; index < places.size(); ++index) {
        const SoundValue& value = sound.values[index];
        const QString name = nameWithin(value.module, value.name.isEmpty() ? value.message : value.name);
        const auto place = places[index];
        if (!place) {
            if (!served.contains({value.message, value.channel, value.sent}))
                gone << name;
            continue;
        }
        const Parameter& parameter = device().parameter(*place);
        const Scaling scaling(parameter);
        auto position = positionSending(parameter, value);
        if (m_parameters.at(*place).message.compare(value.message, Qt::CaseInsensitive) != 0) {
            readdressed << name;
            if (!position || scaling.shownAt(*position) != value.shown)
                position = scaling.positionOf(value.shown);
        } else if (!position) {
            unfit << name;
        }
        match.snapshot.positions[*place] = position.value_or(scaling.positionOfMidi(value.sent));
    }
    if (!gone.isEmpty())
        match.remarks
            << Text::tr("Left out, because the template no longer has them: %1.").arg(listOfNames(gone));
    if (!readdressed.isEmpty())
        match.remarks << Text::tr("Found by name, but they now send another message: %1.")
                             .arg(listOfNames(readdressed));
    if (!unfit.isEmpty())
        match.remarks << Text::tr("Set to the nearest value, because theirs no longer fits: %1.")
                             .arg(listOfNames(unfit));
    matchDumps(sound, match);
    if (!match.remarks.isEmpty() && !sound.device.isEmpty() && sound.device != device().entry.name())
        match.remarks.prepend(Text::tr("The sound was saved for \"%1\".").arg(sound.device));
    return match;
}

void SoundMap::matchDumps(const Sound& sound, Match& match) const
{
    std::vector<const SoundDump*> left;
    left.reserve(sound.dumps.size());
    for (const SoundDump& dump : sound.dumps)
        left.push_back(&dump);
    const auto pairBy = [&](bool sameMessage, bool sameName) {
        std::erase_if(left, [&](const SoundDump* dump) {
            return std::ranges::any_of(m_buffers, [&](const Buffer& buffer) {
                if ((sameMessage && buffer.message.compare(dump->message, Qt::CaseInsensitive) != 0) ||
                    (sameName && buffer.request.name != dump->name))
                    return false;
                auto taken = SoundBuffer::fromReply(dumpAt(device(), buffer.place), dump->bytes);
                return taken && match.snapshot.buffers.try_emplace(buffer.place, std::move(*taken)).second;
            });
        });
    };
    pairBy(true, true);
    pairBy(true, false);
    // A template without placeholders has its channel and device ID in its bytes.
    if (sound.device == device().entry.name())
        pairBy(false, true);

    QStringList names;
    for (const SoundDump* dump : left)
        names << (dump->name.isEmpty() ? dump->message : dump->name);
    if (!names.isEmpty()) {
        match.remarks
            << Text::tr("A saved buffer is damaged or no longer fits the template, so only single values "
                        "were taken: %1.")
                   .arg(listOfNames(names));
    }
}

} // namespace midihorst
