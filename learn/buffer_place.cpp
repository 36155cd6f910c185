#include "learn/buffer_place.h"

#include "base/text.h"
#include "learn/values.h"
#include "model/buffers.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "model/validator.h"
#include "play/messages.h"
#include "play/sound_buffer.h"

#include <algorithm>
#include <bit>

namespace midihorst::learn {
namespace {

Result<SoundBuffer> bufferIn(Dump request, ByteView reply)
{
    // How it is asked for makes no difference to a reply that is here.
    request.message = {sysExStart, 0, sysExEnd};
    if (hasErrors(validate(request)))
        return fail(Text::tr("The request has errors. Mend them, or apply the proposal."));
    return SoundBuffer::fromReply(request, reply).map_error([](ReplyFault fault) {
        return Notice{fault == ReplyFault::WrongLength
                          ? Text::tr("The dumps do not have the length that the request expects. Apply the "
                                     "proposal first.")
                          : Text::tr("The dump's checksum is wrong. Check the cable and send it again.")};
    });
}

/// From 1.
std::vector<int> changedPlaces(const SoundBuffer& before, const SoundBuffer& after, int count)
{
    std::vector<int> places;
    for (Parameter probe{.bufferAt = 1}; probe.bufferAt <= count; ++probe.bufferAt) {
        if (before.word(probe) != after.word(probe))
            places.push_back(probe.bufferAt);
    }
    return places;
}

/// A buffer of plain bytes holds a value of several bytes as its message does.
Convert spanningConvertOf(const Parameter& parameter, Codec codec)
{
    if (parameter.bufferConvert != Convert::None || codec != Codec::Plain)
        return parameter.bufferConvert;
    const Convert own = convertOf(parameter);
    const bool spans =
        std::ranges::count(allBufferConverts, own) > 0 && !BufferStorage(parameter, codec).holdsWholeRange();
    return spans ? own : Convert::None;
}

std::optional<BitField> storedBitsFor(const Parameter& parameter, Codec codec, const std::vector<int>& words)
{
    const Scaling scaling(parameter);
    const BufferStorage storage(parameter, codec);
    const auto changed = changingBits(words);
    const int ownMask = parameter.field.value_or(BitField{0, storage.wordBits() - 1}).mask();
    const auto isOwn = [&](int word) { return scaling.covers(storage.midiValueIn(word)); };
    if (!changed || ((changed->mask() & ~ownMask) == 0 && std::ranges::all_of(words, isOwn)))
        return std::nullopt;
    const int count = parameter.field
                          ? parameter.field->count()
                          : static_cast<int>(std::bit_width(static_cast<unsigned>(scaling.midiRange().max)));
    const BitField field{changed->low, changed->low + count - 1};
    const bool fits = field.liesWithin(storage.wordBits()) && changed->high <= field.high;
    return fits && count < storage.wordBits() ? std::optional(field) : std::nullopt;
}

} // namespace

Result<Parameter> placedInBuffer(Parameter parameter, const Dump& request, ByteView before, ByteView after)
{
    if (before.size() != after.size())
        return fail(Text::tr("The two dumps differ in length. Send the same kind of dump twice."));
    const auto first = bufferIn(request, before);
    const auto second = bufferIn(request, after);
    if (!first || !second)
        return fail((first ? second : first).error());
    const std::vector<int> places = changedPlaces(*first, *second, request.valueCount());
    if (places.empty())
        return fail(Text::tr("No value has changed. Change one on the synth, then send the dump again."));

    const bool isNew = parameter.isOff();
    if (isNew)
        parameter.message = EditBuffer{};
    parameter.buffer = request.name;
    parameter.bufferAt = 1;
    const auto chosenBits = std::exchange(parameter.bufferField, std::nullopt);
    const bool isKnown = !isNew && !hasErrors(validate(parameter));
    if (isKnown)
        parameter.bufferConvert = spanningConvertOf(parameter, request.codec);
    const int span = std::max(widthOf(parameter.bufferConvert), 1);
    if (places.back() - places.front() >= span) {
        return fail(Text::tr("%1 values have changed. Change only one, then send the dump again.")
                        .arg(places.size()));
    }
    // The lowest part of a value changes with every step.
    const bool lowestFirst = span == 1 || converted(parameter.bufferConvert, 1).front() == 1;
    parameter.bufferAt = std::max(lowestFirst ? places.front() : places.back() - span + 1, 1);
    if (parameter.bufferAt > maxBufferAt) {
        return fail(Text::tr("Value %1 has changed, but only the first %2 can be used. Send a single sound.")
                        .arg(parameter.bufferAt)
                        .arg(maxBufferAt));
    }
    if (isKnown && parameter.bufferAt + span - 1 <= request.valueCount())
        parameter.bufferField =
            storedBitsFor(parameter, request.codec, {first->word(parameter), second->word(parameter)});
    if (!parameter.bufferField)
        parameter.bufferField = chosenBits;
    return parameter;
}

} // namespace midihorst::learn
