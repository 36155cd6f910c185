#include "targets/electra/patch.h"

#include "model/word_bytes.h"
#include "targets/electra/encoding.h"

namespace midihorst::electra {
namespace {

constexpr int longestHeader = 48;

struct KnownStart {
    /// With F0.
    Bytes bytes;
    /// The template demands no more of a reply.
    bool isAll = false;
};

KnownStart startOfReply(const Dump& dump)
{
    KnownStart start;
    const Bytes& request = dump.message.fixedBytes();
    if (dump.match.empty() && request.size() > 2) {
        // A reply has the maker of its request, and what that has in common with the way back.
        const Bytes& back = dump.sendHeader.fixedBytes();
        const int maker = std::min(request[1] == 0 ? 4 : 2, countOf(request) - 1);
        const auto common = std::ranges::mismatch(request, back).in1;
        start.bytes.assign(request.begin(), std::max(common, request.begin() + maker));
    }
    int needed = 0;
    for (int index = 0; index < dump.match.size(); ++index) {
        if (dump.match.placeholderAt(index) == Placeholder::Any)
            continue;
        needed = index + 1;
        if (countOf(start.bytes) == index)
            start.bytes.push_back(dump.match.fixedBytes()[index]);
    }
    start.bytes.resize(std::min({countOf(start.bytes), dump.headerLength(), longestHeader}));
    start.isAll = needed > 0 && countOf(start.bytes) == needed;
    return start;
}

bool beginsWith(const Bytes& message, const Bytes& start)
{
    return std::ranges::mismatch(start, message).in1 == start.end();
}

/// A synth may send such edits itself, and each would be read as a dump.
bool beginsAnEdit(const Device& device, const Bytes& start)
{
    for (int index = 0; index < parametersPerDevice; ++index) {
        const auto* sysEx = std::get_if<SysEx>(&device.parameter(Place::ofParameter(index)).message);
        if (sysEx && beginsWith(sysEx->bytes.fixedBytes(), start))
            return true;
    }
    return false;
}

/// The byte of the reply's data, and the bit in it, that hold this bit of one of the buffer's values.
std::pair<int, int> placeOfBit(Codec codec, int value, int bit)
{
    switch (codec) {
    case Codec::Nibbles:
        return {2 * value + bit / 4, bit % 4};
    case Codec::NibblesHighFirst:
        return {2 * value + 1 - bit / 4, bit % 4};
    case Codec::Pairs:
        return {2 * value + bit / 7, bit % 7};
    case Codec::SevenInEight:
        return bit == 7 ? std::pair(value / 7 * 8, value % 7) : std::pair(value / 7 * 8 + 1 + value % 7, bit);
    case Codec::Plain:
        break;
    }
    return {value, bit};
}

void addBit(std::vector<PatchRule>& rules, int byte, int byteBit, int valueBit)
{
    for (PatchRule& rule : rules) {
        BitRule& bits = rule.bits;
        if (rule.byte == byte && bits.byteBit + bits.width == byteBit &&
            bits.valueBit + bits.width == valueBit) {
            ++bits.width;
            return;
        }
    }
    rules.push_back({byte, {valueBit, byteBit, 1}});
}

} // namespace

Patches patchesOf(const Device& device, const Sharing& sharing, std::vector<Loss>& losses)
{
    std::map<DumpPlace, KnownStart> starts;
    for (const DumpPlace place : sharing.buffers())
        starts[place] = startOfReply(dumpAt(device, place));
    Patches patches;
    for (const auto& known : starts) {
        const DumpPlace place = known.first;
        const KnownStart& start = known.second;
        const Dump& dump = dumpAt(device, place);
        const auto lose = [&](LossKind kind) { losses.push_back({kind, place.owner, place.index}); };
        const auto alike = std::ranges::count_if(
            starts, [&](const auto& other) { return beginsWith(other.second.bytes, start.bytes); });
        if (start.bytes.size() < 2 || alike > 1 || sharing.selectionOf(place.owner) ||
            dump.message.size() > longestFixedMessage ||
            (!start.isAll && beginsAnEdit(device, start.bytes))) {
            lose(LossKind::UnknownReply);
            continue;
        }
        Patch& patch = patches[place];
        patch.header.assign(start.bytes.begin() + 1, start.bytes.end());
        if (const Bytes& request = dump.message.fixedBytes(); !request.empty()) {
            patch.request.assign(request.begin() + 1, request.end() - 1);
            lose(LossKind::RequestOnButton);
        }
        if (!start.isAll)
            lose(LossKind::LooseHeader);
        if (dump.checksum != Checksum::None)
            lose(LossKind::UncheckedReply);
    }
    return patches;
}

std::vector<PatchRule> patchRulesFor(const Parameter& parameter, const Dump& dump, const Patch& patch)
{
    const auto field = parameter.storedField();
    if (field && !field->liesWithin(maxWordBits))
        return {};
    const BufferStorage storage(parameter, dump.codec);
    if (!storage.holdsWholeRange() || parameter.bufferAt + storage.span() - 1 > dump.valueCount())
        return {};

    // The bits of the control's value that each bit of the stored word sets.
    const ValueMap valueOf(parameter);
    std::vector<int> sets(storage.wordBits());
    for (int bit = 0; bit < countOf(sets); ++bit)
        sets[bit] = valueOf(storage.midiValueIn(1 << bit)) & highestValue;
    const Scaling scaling(parameter);
    for (const int position : positionsToCheck(scaling)) {
        const int midiValue = scaling.midiAt(position);
        const int word = storage.withMidiValue(0, midiValue);
        int read = 0;
        for (int bit = 0; bit < countOf(sets); ++bit)
            read |= (word >> bit & 1) * sets[bit];
        if (read != valueOf(midiValue))
            return {};
    }
    if (valueOf(storage.midiValueIn(0)) != 0)
        return {};

    std::vector<BitField> parts = bytesOfWord(parameter.bufferConvert);
    if (parts.empty())
        parts = {{0, storage.wordBits() - 1}};
    const int skipped = dump.headerLength() - 1 - countOf(patch.header);
    std::vector<PatchRule> rules;
    for (int part = 0; part < countOf(parts); ++part) {
        for (int bit = parts[part].low; bit <= parts[part].high; ++bit) {
            const auto [byte, byteBit] =
                placeOfBit(dump.codec, parameter.bufferAt - 1 + part, bit - parts[part].low);
            for (int valueBit = 0; sets[bit] >> valueBit != 0; ++valueBit) {
                if ((sets[bit] >> valueBit & 1) != 0)
                    addBit(rules, skipped + byte, byteBit, valueBit);
            }
        }
    }
    return rules;
}

} // namespace midihorst::electra
