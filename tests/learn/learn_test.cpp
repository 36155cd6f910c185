#include "learn/dump.h"
#include "learn/parameter.h"
#include "midi/stream_parser.h"
#include "model/attributes.h"
#include "model/validator.h"

#include <gtest/gtest.h>

namespace midihorst::learn {
namespace {

Bytes typed(std::string_view text)
{
    return parseHex(text).value();
}

void play(ControlListener& listener, std::string_view stream)
{
    for (const midi::Message& message : midi::splitMessages(typed(stream)))
        listener.hear(message);
}

/// The settings that differ from the defaults, or the advice.
std::string outcomeOf(const ControlListener& listener)
{
    const auto parameter = parameterOf(listener);
    if (!parameter)
        return parameter.error().cause.toStdString();
    EXPECT_TRUE(validate(*parameter).empty());
    QStringList words;
    for (const Attribute& attribute : attributesOf(*parameter))
        words << attribute.name + ('=' + attribute.value);
    return words.join(' ').toStdString();
}

using Cases = std::vector<std::pair<const char*, const char*>>;

TEST(Learn, UnderstandsChannelMessages)
{
    const Cases cases{
        {"B0 15 00 15 01 15 33 15 7F", "type=cc number=21"},
        {"B2 16 00 16 02 16 04 16 7E", "type=cc channel=3 number=22 max=63 scale=2"},
        {"B0 1E 00 1E 20 1E 40", "type=cc number=30 max=2 scale=32"},
        {"B0 1E 00 1E 40 1E 7F", "type=cc number=30 max=2 scale=0"},
        {"B0 50 7F 50 00", "type=cc control=switch number=80 action=toggle"},
        {"B0 10 01 10 01 10 02 10 7F 10 7F", "type=cc number=16 mode=rel1"},
        {"B0 10 41 10 41 10 3F 10 3F", "type=cc number=16 mode=rel2"},
        {"B0 10 01 10 01 10 41 10 41", "type=cc number=16 mode=rel3"},
        {"B0 60 10 61 10", "type=cc number=16 mode=incdec"},
        {"B0 01 00 21 00 21 01 01 7F 21 7F", "type=cc number=1 bits=14"},
        {"B0 01 05 21 00 21 01 21 7F", "type=cc number=33"},
        {"B0 63 02 62 2C 06 00 06 01 06 64", "type=nrpn number=300 max=100"},
        {"B0 65 00 64 01 06 00 26 00 06 00 26 01 06 7F 26 7F", "type=rpn number=1 bits=14"},
        {"B0 63 02 62 2C 60 01 61 01", "type=nrpn number=300 mode=incdec"},
        {"B0 00 01 20 02 C0 05", "type=program bank-msb=1 bank-lsb=2"},
        {"90 3C 64 80 3C 00", "type=note number=60 velocity=100"},
        {"D0 10 20", "type=aftertouch number=all"},
        {"E0 00 40 01 40", "type=pitchbend bits=14"},
        {"F8 90 3C 64 B0 07 10 15 00 FE 15 01 F8 07 11 15 33 15 7F 90 3E 64", "type=cc number=21"},
    };
    for (const auto& [stream, expected] : cases) {
        ControlListener listener;
        play(listener, stream);
        EXPECT_EQ(outcomeOf(listener), expected) << stream;
    }
}

TEST(Learn, FindsValueAndChecksumInSysEx)
{
    struct Case {
        QString start;
        QStringList endings;
        const char* expected;
    };
    const std::vector<Case> cases{
        {"F0 10 06 06",
         {"15 00", "15 01", "15 3F", "15 40", "15 7F"},
         "message=F0 10 06 06 15 00 F7 value-at=6"},
        {"F0 10 06 06",
         {"16 20", "15 00", "15 01", "15 3F", "15 40", "15 7F"},
         "message=F0 10 06 06 15 00 F7 value-at=6"},
        {"F0 10 06 06",
         {"15 00", "15 01", "15 3F", "15 40", "15 7E", "15 7F", "16 00", "16 01"},
         "message=F0 10 06 06 15 00 F7 value-at=6"},
        {"F0 10 06 06 16",
         {"41", "7F", "00", "3F"},
         "min=-63 max=63 message=F0 10 06 06 16 00 F7 convert=4 value-at=6"},
        {"F0 43 10 01 06", {"00", "01", "1F"}, "max=31 message=F0 43 10 01 06 00 F7 value-at=6"},
        {"F0 41 10 42 12 40 01 30",
         {"00 0F", "01 0E", "02 0D", "07 08"},
         "max=7 message=F0 41 10 42 12 40 01 30 00 00 F7 value-at=9 checksum=2 checksum-from=6 "
         "checksum-at=10"},
        {"F0 18 04 00 03 22 00",
         {"7D 7F", "7E 7F", "7F 7F", "00 00", "01 00"},
         "min=-3 max=1 message=F0 18 04 00 03 22 00 00 00 F7 convert=5 value-at=8"},
        {"F0 7D 01",
         {"00 7E", "00 7F", "01 00", "01 01"},
         "bits=14 min=126 max=129 message=F0 7D 01 00 00 F7 convert=2 value-at=4"},
        {"F0 7D 21",
         {"0E 00", "0F 00", "00 01", "01 01"},
         "min=14 max=17 message=F0 7D 21 00 00 F7 convert=7 value-at=4"},
    };
    for (const Case& one : cases) {
        ControlListener listener;
        for (const QString& ending : one.endings)
            play(listener, (one.start + ' ' + ending + " F7").toStdString());
        EXPECT_EQ(outcomeOf(listener), std::string("type=sysex ") + one.expected);
    }
}

TEST(Learn, SaysWhatIsMissing)
{
    const Cases cases{
        {"F8 FE", "Move a control"},
        {"B0 15 10 15 11", "Too few values"},
        {"B0 10 01 10 01 10 01", "This may be an endless knob"},
        {"F0 10 06 06 15 00 F7", "One SysEx"},
        {"F0 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E F7", "This SysEx is longer than the 15 bytes"},
    };
    for (const auto& [stream, expected] : cases) {
        ControlListener listener;
        play(listener, stream);
        EXPECT_TRUE(outcomeOf(listener).starts_with(expected)) << outcomeOf(listener);
    }
}

TEST(Learn, KeepsTheSelectionFromAnEarlierCapture)
{
    ControlListener listener;
    play(listener, "B0 63 02 62 2C 06 10");
    listener.restart();
    play(listener, "B0 06 00 06 01 06 7F");
    EXPECT_EQ(outcomeOf(listener), "type=nrpn number=300");
}

Bytes dumpOf(std::string_view header, int length, std::string_view firstData, Byte checksum)
{
    Bytes data = typed(firstData);
    data.resize(length);
    Bytes dump = typed(header);
    append(dump, data);
    append(dump, Bytes{checksum, sysExEnd});
    return dump;
}

TEST(LearnDump, ProposesTheLayoutAndFindsTheChangedValue)
{
    struct Case {
        const char* header;
        int length;
        const char* data;
        Byte sum;
        const char* changed;
        Byte changedSum;
        Codec codec;
        Checksum checksum;
        const char* sendHeader;
    };
    const std::vector<Case> cases{
        {"F0 10 06 01 00", 268, "01 02", 0x21, "01 02 0F 01", 0x40, Codec::Nibbles, Checksum::DecodedSum,
         "F0 10 06 0D 00"},
        {"F0 43 00 00 01 1B", 155, "63", 0x1D, "63 01", 0x1C, Codec::Plain, Checksum::NegatedSum,
         "F0 43 00 00 01 1B"},
        {"F0 18 04 00 01 00 00", 256, "2D 00", 0x2D, "2D 00 7F 7F", 0x2B, Codec::Pairs, Checksum::Sum,
         "F0 18 04 00 01 00 00"},
        {"F0 7D 11 22 33 44", 41, "20 30", 0x30, "20 31", 0x2F, Codec::Plain, Checksum::NegatedSum,
         "F0 7D 11 22 33 44"},
    };
    for (const Case& one : cases) {
        SCOPED_TRACE(one.header);
        const Bytes first = dumpOf(one.header, one.length, one.data, one.sum);
        const Dump dump = proposeDump(first).value().request;
        EXPECT_EQ(dump.replyHeader, countOf(typed(one.header)));
        EXPECT_EQ(dump.length, one.length);
        EXPECT_EQ(dump.codec, one.codec);
        EXPECT_EQ(dump.checksum, one.checksum);
        EXPECT_EQ(dump.sendHeader, typed(one.sendHeader));
        EXPECT_EQ(findBufferAt(dump, first, dumpOf(one.header, one.length, one.changed, one.changedSum)), 2);
        EXPECT_FALSE(findBufferAt(dump, first, first));
        EXPECT_FALSE(findBufferAt(dump, first, dumpOf(one.header, one.length, "05 05 05 05", 0)));
        EXPECT_FALSE(findBufferAt(dump, first, dumpOf(one.header, 20, "05", 0)));
    }
}

TEST(LearnDump, RefusesWhatIsNoSoundDump)
{
    EXPECT_FALSE(proposeDump({}));
    EXPECT_FALSE(proposeDump(typed("F0 10 06 06 15 00 F7")));
    EXPECT_FALSE(proposeDump(dumpOf("F0 10 06 01 00", 268, "01 02", 0x22)));
}

} // namespace
} // namespace midihorst::learn
