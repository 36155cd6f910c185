#include "transfer/syx_file.h"

#include "base/text.h"
#include "midi/syx_content.h"
#include "midify/slot_reader.h"

namespace midihorst {
namespace {

Result<Bytes> replay(ByteView content, const Profile& profile)
{
    const auto messages = midi::messagesOfSyx(content, {});
    if (!messages)
        return fail(messages.error());
    Bytes memory(profile.memorySize, blankByte);
    int blocks = 0;
    for (const midi::Message& message : *messages) {
        if (!looksLikeBlock(message))
            continue;
        const auto block = parseBlock(message, profile);
        ++blocks;
        if (!block || countOf(block->data) > pageSize)
            return fail(Text::tr("Block %1 is cut short or damaged.").arg(blocks));
        if (block->majorVersion != profile.majorVersion ||
            block->address + countOf(block->data) > profile.memorySize)
            return fail(
                Text::tr("Block %1 has another version or address than the profile allows.").arg(blocks));
        std::ranges::copy(block->data, memory.begin() + block->address);
    }
    if (blocks == 0)
        return fail(
            Text::tr("The file holds no transfer to a MIDIbox GLCD. It may be a synth's patch dump."));
    return memory;
}

} // namespace

Result<midi::Burst> fullTransfer(const Device& device, Slot slot, const Profile& profile)
{
    return encode(device, slot, profile).map([&](const Image& image) {
        midi::Burst blocks;
        for (const Page& page : image.pages)
            blocks.push_back(blockMessage(page, profile));
        return blocks;
    });
}

Result<Bytes> toSyx(const Device& device, Slot slot, const Profile& profile)
{
    return fullTransfer(device, slot, profile).map([](const midi::Burst& blocks) {
        Bytes bytes;
        for (const midi::Message& block : blocks)
            append(bytes, block);
        return bytes;
    });
}

Result<std::vector<StoredDevice>> parseSyx(ByteView content, const Profile& profile, const QString& file)
{
    const auto memory = replay(content, profile);
    if (!memory)
        return fail(memory.error().cause, file);
    std::vector<StoredDevice> devices;
    for (Slot slot; slot.index < slotCount; ++slot.index) {
        const SlotReader reader(*memory, slot, profile);
        if (reader.isBlank() && !reader.entry(Place::ofModule(0)))
            continue;
        StoredDevice& stored = devices.emplace_back();
        stored.slot = slot;
        if (const auto read = reader.readInto(stored.device); !read)
            return fail(Text::tr("The transfer to slot %1 is incomplete.").arg(slot.number()) + ' ' +
                            read.error().cause,
                        file);
    }
    if (devices.empty())
        return fail(Text::tr("The transfer is incomplete: it has no device record."), file);
    return devices;
}

} // namespace midihorst
