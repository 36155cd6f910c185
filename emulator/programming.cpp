#include "emulator/programming.h"

#include <algorithm>

namespace midihorst {
namespace {

ReplyCode judge(const Block& block, int memorySize, const Profile& profile)
{
    if (block.majorVersion != profile.majorVersion)
        return ReplyCode::MajorVersion;
    if (block.minorVersion != profile.minorVersion)
        return ReplyCode::MinorVersion;
    if (block.address >= memorySize)
        return ReplyCode::OutOfRange;
    // The EEPROM is written in whole aligned pages.
    if (block.function != profile.function || block.address != pageStart(block.address) ||
        countOf(block.data) != pageSize)
        return ReplyCode::BadData;
    return ReplyCode::Ok;
}

} // namespace

std::optional<midi::Message> storeBlock(ByteView message, std::span<Byte> memory, const Profile& profile)
{
    if (!looksLikeBlock(message) || isForAnotherReceiver(message, profile))
        return std::nullopt;
    const auto block = parseBlock(message, profile);
    if (!block)
        return replyMessage({ReplyCode::BadData});
    const ReplyCode code = judge(*block, countOf(memory), profile);
    if (code == ReplyCode::Ok)
        std::ranges::copy(block->data, memory.begin() + block->address);
    return replyMessage({code, replyChecksumOf(block->address, block->data, profile)});
}

} // namespace midihorst
