#include "learn/dump.h"

#include "base/text.h"
#include "midi/message.h"
#include "model/addressing.h"

#include <algorithm>

namespace midihorst::learn {
namespace {

/// In the order of their likelihood, which decides where zeros let several fit.
constexpr std::array likelyHeaders{5, 6, 7, 8, 4, 9, 10, 11, 12, 3};

int trailerOf(Checksum checksum)
{
    return checksum == Checksum::None ? 1 : 2;
}

Dump dumpLayout(ByteView reply, int header, Codec codec, Checksum checksum)
{
    Dump dump;
    dump.codec = codec;
    dump.checksum = checksum;
    dump.replyHeader = header;
    dump.length = countOf(reply) - header - trailerOf(checksum);
    dump.sendHeader = Bytes(reply.begin(), reply.begin() + header);
    dump.match = dump.sendHeader;
    return dump;
}

/// Makes the low nibble of this byte the channel, in the request and in both headers.
void markChannel(Dump& dump, int index)
{
    dump.channel = (dump.match.fixedBytes()[index] & 0x0F) + 1;
    for (BytePattern* pattern : {&dump.message, &dump.sendHeader, &dump.match}) {
        if (index < pattern->size())
            pattern->set(index, pattern->fixedBytes()[index], Placeholder::Channel);
    }
}

/// For the bytes that differ from sound to sound, such as its number.
void matchAnyFrom(Dump& dump, int index)
{
    for (; index < dump.match.size(); ++index)
        dump.match.set(index, 0, Placeholder::Any);
}

Dump yamahaLayout(ByteView reply)
{
    // Some formats begin with ten letters that say what they hold, and are asked for by those.
    constexpr int plainHeader = 6;
    constexpr int letters = 10;
    const bool isNamed = (reply[3] == 0x7A || reply[3] == 0x7E) && reply[6] == 'L' && reply[7] == 'M' &&
                         countOf(reply) > plainHeader + letters + 2;
    Dump dump = dumpLayout(reply, plainHeader + (isNamed ? letters : 0), Codec::Plain, Checksum::NegatedSum);
    Bytes request{sysExStart, 0x43, 0x20, reply[3]};
    if (isNamed) {
        dump.checksumFrom = plainHeader + 1;
        append(request, reply.subspan(plainHeader, letters));
    }
    request.push_back(sysExEnd);
    dump.message = request;
    markChannel(dump, 2);
    return dump;
}

ByteView dataOf(const Dump& dump, ByteView reply)
{
    return reply.subspan(dump.replyHeader, dump.length);
}

bool checksumHolds(const Dump& dump, ByteView reply)
{
    const int from = dump.checksumFrom > 0 ? dump.checksumFrom - 1 : dump.replyHeader;
    ByteView covered = reply.first(reply.size() - 2).subspan(from);
    Bytes decoded;
    if (dump.checksum == Checksum::DecodedSum) {
        for (std::size_t index = 0; index + 1 < covered.size(); index += 2)
            decoded.push_back(static_cast<Byte>(covered[index] | covered[index + 1] << 4));
        covered = decoded;
    }
    return checksumOf(dump.checksum, covered) == reply[reply.size() - 2];
}

std::optional<Dump> documentedLayout(ByteView reply)
{
    const auto startsWith = [&](const Bytes& start) {
        return std::ranges::equal(reply.first(start.size()), start);
    };
    const int size = countOf(reply);
    std::optional<Dump> dump;
    if (size == 275 && (startsWith({0xF0, 0x10, 0x06, 0x01}) || startsWith({0xF0, 0x10, 0x06, 0x0D}))) {
        // Oberheim Matrix-1000. Under the reply's own header, the sound would overwrite a stored patch.
        dump = dumpLayout(reply, 5, Codec::Nibbles, Checksum::DecodedSum);
        dump->sendHeader = {0xF0, 0x10, 0x06, 0x0D, 0x00};
        dump->message = {0xF0, 0x10, 0x06, 0x04, 0x04, 0x00, 0xF7};
        dump->match = {0xF0, 0x10, 0x06, 0x01, 0x00};
        matchAnyFrom(*dump, 4);
    } else if (reply[1] == 0x43 && reply[2] < 0x10 && reply[4] * 128 + reply[5] == size - 8) {
        // A Yamaha bulk dump, which states its length.
        dump = yamahaLayout(reply);
    } else if (size == 265 && startsWith({0xF0, 0x18, 0x04}) && reply[4] == 0x01) {
        // E-mu Proteus.
        dump = dumpLayout(reply, 7, Codec::Pairs, Checksum::Sum);
        matchAnyFrom(*dump, 5);
    } else if (reply[1] == 0x42 && reply[2] >> 4 == 3 && reply[4] == 0x40) {
        // A Korg's current sound. Only the DW-8000 and its like send it unpacked.
        constexpr int longestPlain = 64;
        dump = dumpLayout(reply, 5, size > longestPlain ? Codec::SevenInEight : Codec::Plain, Checksum::None);
        dump->message = {sysExStart, 0x42, 0x30, reply[3], 0x10, sysExEnd};
        markChannel(*dump, 2);
    } else if (startsWith({0xF0, 0x41, 0x35}) && reply[3] < channelCount) {
        // Roland before addresses: the JX-8P, the MKS-80, the Alpha Juno. None has a request.
        dump = dumpLayout(reply, 7, Codec::Plain, Checksum::None);
        markChannel(*dump, 3);
    } else if (size == 24 && reply[1] == 0x41 && reply[2] >> 1 == 0x18 && reply[3] < channelCount) {
        // Roland Juno-106, with the patch's number.
        dump = dumpLayout(reply, 5, Codec::Plain, Checksum::None);
        markChannel(*dump, 3);
        matchAnyFrom(*dump, 4);
    } else if (reply[1] == 0x41 && reply[4] == 0x12) {
        // A Roland data set, whose checksum takes in the address.
        dump = dumpLayout(reply, 8, Codec::Plain, Checksum::NegatedSum);
        dump->checksumFrom = 6;
    }
    return dump;
}

Codec codecOf(ByteView data)
{
    if (data.size() % 2 != 0)
        return Codec::Plain;
    if (std::ranges::max(data) < 16)
        return Codec::Nibbles;
    // The high bytes of small 14-bit values are all zeros or all ones.
    std::array<int, 2> blanks{};
    for (std::size_t index = 0; index < data.size(); ++index)
        blanks.at(index % 2) += data[index] == 0 || data[index] == 0x7F ? 1 : 0;
    const int pairs = countOf(data) / 2;
    return blanks[1] * 10 >= pairs * 9 && blanks[0] * 10 < pairs * 8 ? Codec::Pairs : Codec::Plain;
}

Dump guessedLayout(ByteView reply)
{
    // Evidence of a codec outranks a checksum, which fits by chance once in 128 tries.
    for (const Codec codec : {Codec::Nibbles, Codec::Pairs, Codec::Plain}) {
        for (const Checksum checksum :
             {Checksum::DecodedSum, Checksum::NegatedSum, Checksum::Sum, Checksum::Xor, Checksum::None}) {
            if (checksum == Checksum::DecodedSum && codec != Codec::Nibbles)
                continue;
            for (const int header : likelyHeaders) {
                Dump dump = dumpLayout(reply, header, codec, checksum);
                if (dump.length * 2 > countOf(reply) && codecOf(dataOf(dump, reply)) == codec &&
                    (checksum == Checksum::None || checksumHolds(dump, reply)))
                    return dump;
            }
        }
    }
    return dumpLayout(reply, likelyHeaders.front(), Codec::Plain, Checksum::None);
}

/// The maker, the model and the command stand at the front. Further on may come the sound's number.
void guessMatch(Dump& dump, ByteView reply, ByteView earlier)
{
    constexpr int certain = 4;
    constexpr int likely = 5;
    const bool isSameKind =
        earlier.size() == reply.size() && std::ranges::equal(earlier.first(certain), reply.first(certain));
    matchAnyFrom(dump, isSameKind && earlier[certain] != reply[certain] ? certain : likely);
}

bool isRequestFor(const Dump& dump, ByteView reply, int deviceId)
{
    return dump.isRequest() && !dump.match.empty() && dump.match.begins(reply, {dump.channel, deviceId});
}

void keepTypedSettings(Dump& proposal, const Dump& old)
{
    if (!usesChannel(proposal))
        proposal.channel = old.channel;
    if (old.message.size() > 2)
        proposal.message = old.message;
    if (!old.match.empty())
        proposal.match = old.match;
    if (old.sendHeader.hasPlaceholders())
        proposal.sendHeader = old.sendHeader;
    proposal.name = old.name;
    proposal.timeout = old.timeout;
    proposal.preserved = old.preserved;
}

} // namespace

Result<DumpProposal> proposeDump(ByteView reply, ByteView earlier)
{
    if (!midi::isWholeSysEx(reply) || !allSevenBit(reply.subspan(1, reply.size() - 2)))
        return fail(Text::tr("The dump is incomplete. Send it again."));
    constexpr int longestDump = 16383;
    if (countOf(reply) <= midiBoxSysExLength || countOf(reply) > longestDump) {
        return fail(
            Text::tr("A SysEx of %1 bytes is no edit buffer. Send a single sound.").arg(reply.size()));
    }
    const auto documented = documentedLayout(reply);
    if (!documented) {
        Dump guess = guessedLayout(reply);
        guessMatch(guess, reply, earlier);
        return DumpProposal{guess, false};
    }
    if (documented->checksum != Checksum::None && !checksumHolds(*documented, reply))
        return fail(Text::tr("The dump's checksum is wrong. Check the cable and send it again."));
    return DumpProposal{*documented, true};
}

std::optional<DumpPlace> requestMatching(const Device& device, Place place, ByteView reply)
{
    for (const Place owner : {place.module < 0 ? Place{} : place.with(-1), Place{}}) {
        const std::vector<Dump>& dumps = device.entryAt(owner).dumps;
        for (int index = countOf(dumps) - 1; index >= 0; --index) {
            if (isRequestFor(dumps[index], reply, device.deviceId))
                return DumpPlace{owner, index};
        }
    }
    return std::nullopt;
}

void adoptDump(Device& device, Place owner, Dump proposal, ByteView reply)
{
    MenuEntry& entry = device.entryAt(owner);
    const auto lastWhere = [&](auto suits) {
        return std::find_if(entry.dumps.rbegin(), entry.dumps.rend(), suits);
    };
    auto old = lastWhere([&](const Dump& dump) { return isRequestFor(dump, reply, device.deviceId); });
    if (old == entry.dumps.rend())
        old = lastWhere([](const Dump& dump) { return dump.isRequest() && dump.match.empty(); });
    if (old != entry.dumps.rend()) {
        keepTypedSettings(proposal, *old);
        *old = std::move(proposal);
        return;
    }
    const auto isTaken = [&](const Dump& dump) { return dump.isRequest() && dump.name == proposal.name; };
    for (int number = 2; entry.lastRequest() && (number == 2 || std::ranges::any_of(entry.dumps, isTaken));
         ++number)
        proposal.name = QString("Dump %1").arg(number);
    entry.dumps.push_back(std::move(proposal));
}

} // namespace midihorst::learn
