#include "play/sounds/patches.h"

#include "base/text.h"
#include "model/scaling.h"
#include "play/sounds/variations.h"

#include <algorithm>

namespace midihorst {
namespace {

bool beginsForAnyUnit(const BytePattern& pattern, ByteView message)
{
    SynthAddress address;
    for (int index = 0; index < std::min(pattern.size(), countOf(message)); ++index) {
        if (pattern.placeholderAt(index) == Placeholder::Channel)
            address.channel = (message[index] & 0x0F) + 1;
        else if (pattern.placeholderAt(index) == Placeholder::DeviceId)
            address.deviceId = message[index];
    }
    return !pattern.empty() && pattern.begins(message, address);
}

/// F0 and the manufacturer's ID.
bool isFromSameMaker(const Dump& request, ByteView message)
{
    const Bytes& own = (request.match.size() > 1 ? request.match : request.message).fixedBytes();
    const int length = std::min(countOf(own) > 1 && own[1] == 0 ? 4 : 2, countOf(own));
    return countOf(message) >= length && std::equal(own.begin(), own.begin() + length, message.begin());
}

/// Sorts messages into patches. A patch ends when one of its buffers comes again.
class PatchSorter {
public:
    explicit PatchSorter(const SoundMap& map) : m_map(map) {}

    void take(ByteView message)
    {
        if (takeSelection(message))
            return;
        std::vector<std::pair<DumpPlace, SoundBuffer>> fitting;
        bool isMeant = false;
        for (const SoundMap::Buffer& buffer : m_map.buffers()) {
            const auto selection = m_map.sharing().selectionOf(buffer.place.owner);
            const bool asReply = beginsForAnyUnit(buffer.request.match, message);
            const bool asSent = beginsForAnyUnit(buffer.request.sendHeader, message);
            const bool byLength = buffer.request.match.empty() && isFromSameMaker(buffer.request, message);
            if ((!asReply && !asSent && !byLength) || (selection && m_selection && selection != m_selection))
                continue;
            isMeant = isMeant || asReply || asSent;
            const Dump& request = dumpAt(m_map.device(), buffer.place);
            auto read = SoundBuffer::fromReply(request, message);
            if (asSent && !(asReply && read))
                read = SoundBuffer::fromSent(request, message);
            if (read)
                fitting.emplace_back(buffer.place, std::move(*read));
        }
        if (fitting.empty()) {
            ++(isMeant ? damaged : others);
            return;
        }
        auto free = std::ranges::find_if(fitting, [&](const auto& each) {
            return !found.empty() && !found.back().buffers.contains(each.first);
        });
        if (free == fitting.end()) {
            found.emplace_back();
            free = fitting.begin();
        }
        found.back().buffers.insert(std::move(*free));
    }

    std::vector<Snapshot> found;
    int damaged = 0;
    int others = 0;

private:
    bool takeSelection(ByteView message)
    {
        bool selects = false;
        for (const SoundMap::Buffer& buffer : m_map.buffers()) {
            const auto selection = m_map.sharing().selectionOf(buffer.place.owner);
            for (const Dump& dump : m_map.device().entryAt(buffer.place.owner).dumps) {
                if (selection && !dump.isRequest() &&
                    std::ranges::equal(dump.message.fixedBytes(), message)) {
                    // A message that several selections have says nothing.
                    m_selection =
                        std::exchange(selects, true) && m_selection != selection ? std::nullopt : selection;
                }
            }
        }
        return selects;
    }

    const SoundMap& m_map;
    std::optional<Place> m_selection;
};

QString whatElseItIs(const SoundMap& map, const std::vector<midi::Message>& messages)
{
    int patchSize = 0;
    for (const SoundMap::Buffer& buffer : map.buffers())
        patchSize += buffer.request.replyLength();
    qint64 makersBytes = 0;
    for (const midi::Message& message : messages) {
        if (isFromSameMaker(map.buffers().front().request, message))
            makersBytes += countOf(message);
    }
    if (makersBytes > qint64{4} * patchSize) {
        return Text::tr(
            "This seems to be a bank, and only single patches can be opened. Send the bank to the "
            "synth, choose a patch there, and read it from the synth.");
    }
    if (makersBytes > 0)
        return Text::tr(
            "This is from the same maker, but it is not a single patch as this template knows it.");
    return std::ranges::none_of(messages, midi::isSysEx)
               ? Text::tr("The file holds no SysEx message.")
               : Text::tr("This file is for another maker's synth.");
}

} // namespace

Result<Patches> patchesIn(const SoundMap& map, const std::vector<midi::Message>& messages)
{
    if (map.buffers().empty())
        return fail(Text::tr("The template does not describe the synth's dumps, so it cannot open patches."));
    constexpr int mostPatches = 1024;
    PatchSorter sorter(map);
    for (const midi::Message& message : messages) {
        sorter.take(message);
        if (countOf(sorter.found) > mostPatches)
            return fail(Text::tr("The file has more than %1 patches. Split it.").arg(mostPatches));
    }
    Patches result;
    if (sorter.damaged > 0)
        result.remarks << Text::tr("Dumps left out for a wrong length or checksum: %1.").arg(sorter.damaged);
    if (sorter.found.empty())
        return fail(sorter.damaged > 0 ? result.remarks.front() : whatElseItIs(map, messages));
    if (sorter.others > 0)
        result.remarks << Text::tr("Messages left out as no part of a single patch: %1.").arg(sorter.others);
    for (Snapshot& snapshot : sorter.found) {
        for (const auto& [at, buffer] : snapshot.buffers) {
            for (const Place place : map.sharing().membersOf(at)) {
                if (const Parameter& parameter = map.device().parameter(place); buffer.holds(parameter))
                    snapshot.positions[place] = Scaling(parameter).positionOfMidi(buffer.read(parameter));
            }
        }
        result.patches.push_back({patchNameIn(map.device(), snapshot.positions), map.soundOf(snapshot)});
    }
    return result;
}

Result<Bytes> syxOf(const SoundMap& map, const Snapshot& snapshot)
{
    if (snapshot.buffers.empty())
        return fail(
            Text::tr("Only a patch that was read from the synth or from a .syx file can be saved as .syx."));
    Bytes bytes;
    for (auto [at, buffer] : snapshot.buffers) {
        for (const Place place : map.sharing().membersOf(at)) {
            const Parameter& parameter = map.device().parameter(place);
            const Scaling scaling(parameter);
            if (const auto own = snapshot.positions.find(place);
                own != snapshot.positions.end() && buffer.holds(parameter) &&
                scaling.positionOfMidi(buffer.read(parameter)) != own->second)
                buffer.write(parameter, scaling.midiAt(own->second));
        }
        const midi::Message sentBack = buffer.message();
        if (sentBack.empty() && buffer.hasUnknownChecksum())
            return fail(Text::tr(
                "The dump ends in a checksum that the template does not describe. Set it in the request."));
        for (const Dump& dump : map.device().entryAt(at.owner).dumps) {
            if (at.owner.module >= 0 && !dump.isRequest())
                append(bytes, dump.message.fixedBytes());
        }
        append(bytes, sentBack.empty() ? buffer.reply() : sentBack);
    }
    return bytes;
}

QString patchNameIn(const Device& device, const PlacePositions& positions)
{
    QString name;
    for (const auto& [place, position] : positions) {
        const Parameter& parameter = device.parameter(place);
        if (isLetter(parameter)) {
            const QString label =
                parameter.labels.value(Scaling(parameter).shownAt(position) - rangeOf(parameter).min);
            name += label.size() == 1 ? label : " ";
        } else if (!name.isEmpty()) {
            break;
        }
    }
    return name.simplified();
}

} // namespace midihorst
