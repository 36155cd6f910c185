#include "learn/dump.h"

#include "base/text.h"
#include "midi/message.h"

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
    } else if (reply[1] == 0x43 && reply[2] < 0x10 && reply[4] * 128 + reply[5] == size - 8) {
        // A Yamaha bulk dump, which states its length.
        dump = dumpLayout(reply, 6, Codec::Plain, Checksum::NegatedSum);
        dump->message = {0xF0, 0x43, static_cast<Byte>(0x20 | reply[2]), reply[3], 0xF7};
    } else if (size == 265 && startsWith({0xF0, 0x18, 0x04}) && reply[4] == 0x01) {
        // E-mu Proteus.
        dump = dumpLayout(reply, 7, Codec::Pairs, Checksum::Sum);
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

} // namespace

Result<DumpProposal> proposeDump(ByteView reply)
{
    if (!midi::isWholeSysEx(reply) || !allSevenBit(reply.subspan(1, reply.size() - 2)))
        return fail(Text::tr("The dump is incomplete. Send it again."));
    constexpr int longestDump = 16383;
    if (countOf(reply) <= midiBoxSysExLength || countOf(reply) > longestDump) {
        return fail(
            Text::tr("A SysEx of %1 bytes is no edit buffer. Send a single sound.").arg(reply.size()));
    }
    const auto documented = documentedLayout(reply);
    if (!documented)
        return DumpProposal{guessedLayout(reply), false};
    if (!checksumHolds(*documented, reply))
        return fail(Text::tr("The dump's checksum is wrong. Check the cable and send it again."));
    return DumpProposal{*documented, true};
}

void adoptDump(MenuEntry& entry, Dump proposal)
{
    const auto last = std::find_if(entry.dumps.rbegin(), entry.dumps.rend(),
                                   [](const Dump& dump) { return dump.isRequest(); });
    if (last == entry.dumps.rend()) {
        entry.dumps.push_back(std::move(proposal));
        return;
    }
    if (last->message.size() > 2)
        proposal.message = last->message;
    proposal.timeout = last->timeout;
    proposal.preserved = last->preserved;
    *last = std::move(proposal);
}

Result<int> findBufferAt(const Dump& request, ByteView before, ByteView after)
{
    if (before.size() != after.size())
        return fail(Text::tr("The two dumps differ in length. Send the same kind of dump twice."));
    if (request.replyHeader < 0 || request.length < 0 ||
        qint64{request.replyHeader} + request.length + trailerOf(request.checksum) != countOf(after))
        return fail(
            Text::tr("The dumps do not have the length that the request expects. Apply the proposal first."));

    const int width = request.codec == Codec::Plain ? 1 : 2;
    std::vector<int> places;
    for (int index = 0; index < request.valueCount(); ++index) {
        const int at = request.replyHeader + index * width;
        if (!std::ranges::equal(before.subspan(at, width), after.subspan(at, width)))
            places.push_back(index + 1);
    }
    if (places.empty())
        return fail(Text::tr("No value has changed. Change one on the synth, then send the dump again."));
    if (places.size() > 1) {
        return fail(Text::tr("%1 values have changed. Change only one, then send the dump again.")
                        .arg(places.size()));
    }
    if (places.front() > maxBufferAt) {
        return fail(Text::tr("Value %1 has changed, but only the first %2 can be used. Send a single sound.")
                        .arg(places.front())
                        .arg(maxBufferAt));
    }
    return places.front();
}

} // namespace midihorst::learn
