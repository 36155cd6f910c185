#include "targets/midibox/requests.h"

#include "model/rules.h"
#include "model/scaling.h"
#include "play/messages.h"

namespace midihorst::midibox {
namespace {

/// A codec that the MIDIbox lacks is read as plain bytes, which hold the low bits of each value.
Codec storedCodec(Codec codec)
{
    return std::ranges::find(midiBoxCodecs, codec) == midiBoxCodecs.end() ? Codec::Plain : codec;
}

bool losesChecksum(const Dump& dump)
{
    return dump.isRequest() &&
           (dump.checksum == Checksum::SumFromA5 ||
            (dump.checksum == Checksum::DecodedSum && storedCodec(dump.codec) != dump.codec));
}

Dump storedDump(const Dump& dump)
{
    Dump stored{.kind = dump.kind, .message = dump.message, .timeout = dump.timeout};
    if (!dump.isRequest())
        return stored;
    stored.codec = storedCodec(dump.codec);
    stored.replyHeader = dump.headerLength();
    stored.length = dump.length;
    if (!losesChecksum(dump)) {
        stored.sendHeader = dump.sendHeader;
        stored.checksum = dump.checksum;
        stored.checksumFrom = dump.checksumFrom;
    }
    return stored;
}

/// How many parameters stand in each buffer.
using BufferUse = std::map<DumpPlace, int>;

class RequestChooser {
public:
    RequestChooser(const Device& source, const std::set<DumpPlace>& faulty)
        : m_source(source), m_faulty(faulty)
    {
    }

    [[nodiscard]] bool canAsk(DumpPlace place) const
    {
        const Dump& dump = dumpAt(m_source, place);
        return dump.isRequest() && !dump.message.empty() && !m_faulty.contains(place);
    }

    void countUse(BufferUse& use, Place module) const
    {
        for (const Parameter& parameter : m_source.module(module).parameters) {
            if (const auto request = parameter.isOff() || parameter.bufferAt == 0
                                         ? std::nullopt
                                         : requestFor(m_source, module, parameter.buffer))
                ++use[*request];
        }
    }

    /// The owner's request that is used most, and of those the last. `best` must be beaten.
    [[nodiscard]] std::optional<DumpPlace> mostUsed(Place owner, BufferUse& use,
                                                    std::optional<DumpPlace> best = {}) const
    {
        for (int index = countOf(m_source.entryAt(owner).dumps) - 1; index >= 0; --index) {
            const DumpPlace place{owner, index};
            if (canAsk(place) && (!best || use[place] > use[*best]))
                best = place;
        }
        return best;
    }

    [[nodiscard]] std::optional<DumpPlace> heldIn(Place module, std::optional<DumpPlace> ofDevice) const
    {
        BufferUse use;
        countUse(use, module);
        const auto own = mostUsed(module, use);
        const auto held = !own || (ofDevice && use[*ofDevice] > use[*own]) ? ofDevice : own;
        // Behind a module's own messages, a request of the device could bring something else.
        return m_source.entryAt(module).dumps.empty() ? mostUsed({}, use, held) : held;
    }

private:
    const Device& m_source;
    const std::set<DumpPlace>& m_faulty;
};

/// Requests that nothing tells apart replace each other's reply in the template too.
bool shareOneBuffer(const Dump& one, const Dump& other)
{
    return one.name.isEmpty() && one.match.empty() && other.name.isEmpty() && other.match.empty();
}

/// The lowest bits of a value, as far as they are one value to the MIDIbox.
struct LowBits {
    /// From 0.
    int index = 0;
    int count = 0;
};

LowBits lowBitsOf(const Parameter& parameter, Codec codec)
{
    LowBits low{parameter.bufferAt - 1, valueBitsOf(codec)};
    if (const Convert convert = parameter.bufferConvert; convert != Convert::None) {
        const Bytes one = converted(convert, 1);
        low.index += static_cast<int>(std::ranges::find(one, 1) - one.begin());
        low.count = bitsOf(convert) / widthOf(convert);
    }
    if (codec == Codec::SevenInEight)
        return {low.index / 7 * 8 + 1 + low.index % 7, std::min(low.count, 7)};
    if (codec == Codec::NibblesHighFirst)
        return {2 * low.index + 1, 4};
    return low;
}

} // namespace

HeldBuffers carryEntryMessages(const Device& source, const std::set<DumpPlace>& faulty, Carried& carried)
{
    const RequestChooser chooser(source, faulty);
    BufferUse use;
    for (int index = 0; index < modulesPerDevice; ++index)
        chooser.countUse(use, Place::ofModule(index));
    const auto ofDevice = chooser.mostUsed({}, use);
    HeldBuffers held;
    for (int index = 0; index < modulesPerDevice; ++index)
        held.at(index) = chooser.heldIn(Place::ofModule(index), ofDevice);

    for (int module = -1; module < modulesPerDevice; ++module) {
        const Place owner = module < 0 ? Place{} : Place::ofModule(module);
        const auto chosen = module < 0 ? ofDevice : held.at(module);
        std::vector<Dump>& stored = carried.device->entryAt(owner).dumps;
        stored.clear();
        for (int index = 0; index < countOf(source.entryAt(owner).dumps); ++index) {
            const DumpPlace place{owner, index};
            const Dump& dump = dumpAt(source, place);
            if (faulty.contains(place))
                continue;
            const auto lose = [&](LossKind kind) { carried.losses.push_back({kind, owner, index}); };
            const bool stays = !dump.isRequest() || place == chosen ||
                               (chosen && chosen->owner == owner && index < chosen->index &&
                                shareOneBuffer(dump, dumpAt(source, *chosen)));
            const bool moves = !stays && std::ranges::find(held, std::optional(place)) != held.end();
            if (stays)
                stored.push_back(storedDump(dump));
            else
                lose(moves                  ? LossKind::RequestMoved
                     : dump.message.empty() ? LossKind::NotRequested
                                            : LossKind::SecondBuffer);
            if ((stays || moves) && losesChecksum(dump))
                lose(LossKind::UncheckedReply);
        }
        if (chosen && chosen->owner != owner && chosen != ofDevice)
            stored.push_back(storedDump(dumpAt(source, *chosen)));
    }
    return held;
}

std::optional<int> placeInBuffer(const StandIn& standIn, const Parameter& wanted, const Dump& request)
{
    if (wanted.type() == Type::EditBuffer && losesChecksum(request))
        return std::nullopt;
    const Codec codec = storedCodec(request.codec);
    const auto field = wanted.storedField();
    if (standIn.isPlainCopy && codec == request.codec && !field && wanted.bufferConvert == Convert::None)
        return wanted.bufferAt;

    const LowBits low = lowBitsOf(wanted, request.codec);
    const BufferStorage own(standIn.parameter, codec);
    const BufferStorage theirs(wanted, request.codec);
    const Scaling ownScaling(standIn.parameter);
    const Scaling theirScaling(wanted);
    if (low.index >= maxBufferAt || (field && *field != BitField{0, low.count - 1}) ||
        !own.holdsWholeRange() || ownScaling.lastPosition() != theirScaling.lastPosition())
        return std::nullopt;
    for (int position = 0; position <= ownScaling.lastPosition(); ++position) {
        const int word = theirs.withMidiValue(0, theirScaling.midiAt(standIn.templatePosition(position)));
        if (word >= 1 << low.count || word != own.withMidiValue(0, ownScaling.midiAt(position)))
            return std::nullopt;
    }
    return low.index + 1;
}

} // namespace midihorst::midibox
