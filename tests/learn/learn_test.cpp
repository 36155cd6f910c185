#include "learn/buffer_place.h"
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
std::string outcomeOf(const ControlListener& listener, WordUse use = WordUse::Guess)
{
    const auto parameter = parameterOf(listener, use);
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
    };
    for (const auto& [stream, expected] : cases) {
        ControlListener listener;
        play(listener, stream);
        EXPECT_TRUE(outcomeOf(listener).starts_with(expected)) << outcomeOf(listener);
    }
}

ControlListener listenerOf(const QString& start, const QStringList& endings)
{
    ControlListener listener;
    for (const QString& ending : endings)
        play(listener, (start + ' ' + ending + " F7").toStdString());
    return listener;
}

TEST(Learn, FindsOffsetsAndSignsInChannelMessages)
{
    const Cases cases{
        {"B0 15 28 15 29 15 40 15 58", "type=cc number=21 min=-24 max=24"},
        {"B0 15 00 15 0A 15 14 15 1E", "type=cc number=21 max=3 step=10"},
        {"B0 15 6C 15 76 15 7F 15 00 15 01 15 14", "type=cc number=21 min=-20 max=20 sign=twos"},
        {"B0 15 54 15 42 15 41 15 00 15 01 15 14", "type=cc number=21 min=-20 max=20 sign=magnitude"},
        {"B0 63 00 62 01 06 7F 26 1C 06 7F 26 7F 06 00 26 00 06 00 26 64",
         "type=nrpn number=1 bits=14 min=-100 max=100 sign=twos"},
        // A button that steps round four choices, and a knob turned there and back.
        {"B0 15 02 15 03 15 00 15 01", "type=cc number=21 max=3"},
        {"B0 15 00 15 01 15 50 15 7F 15 30 15 00", "type=cc number=21"},
    };
    for (const auto& [stream, expected] : cases) {
        ControlListener listener;
        play(listener, stream);
        EXPECT_EQ(outcomeOf(listener), expected) << stream;
    }
}

TEST(Learn, FindsOffsetsSignsAndFieldsInSysEx)
{
    // The Blofeld's octave, the SY77's and the TG33's signs, and the Juno-106's high-pass.
    EXPECT_EQ(outcomeOf(listenerOf("F0 3E 13 00 20 00 00 01",
                                   {"10", "1C", "28", "34", "40", "4C", "58", "64", "70"})),
              "type=sysex min=-4 max=4 message=F0 3E 13 00 20 00 00 01 00 F7 value-at=9 zero=64 step=12");
    EXPECT_EQ(outcomeOf(listenerOf("F0 43 10 34 03 00 00 02 00", {"0F", "0B", "0A", "09", "00", "01", "07"})),
              "type=sysex min=-7 max=7 message=F0 43 10 34 03 00 00 02 00 00 F7 value-at=10 sign=magnitude "
              "width=4");
    EXPECT_EQ(outcomeOf(listenerOf("F0 43 10 26 02 7F",
                                   {"01 74", "01 7A", "01 7E", "01 7F", "00 00", "00 01", "00 0C"})),
              "type=sysex min=-12 max=12 message=F0 43 10 26 02 7F 00 00 F7 convert=2 value-at=7 sign=twos "
              "width=8");
    const ControlListener highPass = listenerOf("F0 41 32 00 11", {"01", "09", "11", "19"});
    EXPECT_EQ(outcomeOf(highPass), "type=sysex max=3 message=F0 41 32 00 11 00 F7 value-at=6 field=3-4");
    EXPECT_EQ(outcomeOf(highPass, WordUse::Whole),
              "type=sysex max=3 message=F0 41 32 00 11 00 F7 value-at=6 zero=1 step=8");
}

TEST(Learn, AFieldInTheDeviceShowsThatAByteIsShared)
{
    const ControlListener listener = listenerOf("F0 41 32 00 11", {"00", "08", "10", "18"});
    Device device;
    EXPECT_EQ(wordUseIn(device, *listener.mostMoved()), WordUse::Guess);
    device.parameter({1, 2, 3}) = {
        .message = SysEx{*parsePattern(std::string_view("F0 41 32 0n 11 00 F7")), Convert::OneByte, 6},
        .max = 1,
        .field = BitField{0, 0}};
    EXPECT_EQ(wordUseIn(device, *listener.mostMoved()), WordUse::Shared);
    EXPECT_EQ(outcomeOf(listener, WordUse::Shared),
              "type=sysex max=3 message=F0 41 32 00 11 00 F7 value-at=6 field=3-4");
}

TEST(Learn, TakesMessagesOfUpTo64Bytes)
{
    const auto withFiller = [](int count) {
        return listenerOf("F0 7D" + QString(" 55").repeated(count), {"00", "01", "7F"});
    };
    EXPECT_EQ(std::get<SysEx>(parameterOf(withFiller(60)).value().message).valueAt, 63);
    EXPECT_TRUE(outcomeOf(withFiller(61)).starts_with("This SysEx is longer than the 64 bytes"));
}

TEST(Learn, KeepsWhatListeningCannotTell)
{
    const Parameter old{.message = ControlChange{1},
                        .bufferAt = 4,
                        .labels = {"Saw", "Square"},
                        .start = 1,
                        .choices = {0, 64},
                        .buffer = "Tone",
                        .bufferField = BitField{1, 7},
                        .envelope = EnvelopePart::Decay};
    Parameter expected = old;
    expected.message = ControlChange{70};
    EXPECT_TRUE(withUserText(old, {.message = ControlChange{70}, .step = 1}) == expected);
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

Result<int> findBufferAt(const Dump& request, ByteView before, ByteView after)
{
    return placedInBuffer({}, request, before, after).map([](const Parameter& placed) {
        return placed.bufferAt;
    });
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
        EXPECT_TRUE(validate(dump).empty());
        EXPECT_EQ(dump.sendHeader.filledIn({dump.channel}), typed(one.sendHeader));
        EXPECT_EQ(findBufferAt(dump, first, dumpOf(one.header, one.length, one.changed, one.changedSum)), 2);
        EXPECT_FALSE(findBufferAt(dump, first, first));
        EXPECT_FALSE(findBufferAt(dump, first, dumpOf(one.header, one.length, "05 05 05 05", 0)));
        EXPECT_FALSE(findBufferAt(dump, first, dumpOf(one.header, 20, "05", 0)));
    }
}

TEST(LearnDump, ProposesAMatchWithTheChannelAndWithoutTheSoundsNumber)
{
    const auto matchOf = [](const Bytes& dump, const Bytes& earlier = {}) {
        return toText(proposeDump(dump, earlier).value().request.match).toStdString();
    };
    EXPECT_EQ(matchOf(dumpOf("F0 10 06 01 2A", 268, "01 02", 0x21)), "F0 10 06 01 ??");
    EXPECT_EQ(matchOf(dumpOf("F0 41 35 02 21 20 01", 58, "20", 0)), "F0 41 35 0n 21 20 01");
    EXPECT_EQ(matchOf(dumpOf("F0 41 30 00 17", 17, "20", 0)), "F0 41 30 0n ??");
    EXPECT_EQ(matchOf(dumpOf("F0 7D 11 22 33 44", 41, "20 30", 0x30)), "F0 7D 11 22 33 ??");
    EXPECT_EQ(matchOf(dumpOf("F0 7D 11 22 33 44", 41, "20 30", 0x30),
                      dumpOf("F0 7D 11 22 34 44", 41, "20 30", 0x30)),
              "F0 7D 11 22 ?? ??");

    const Dump dx7 = proposeDump(dumpOf("F0 43 04 00 01 1B", 155, "63", 0x1D)).value().request;
    EXPECT_EQ(toText(dx7.match).toStdString(), "F0 43 0n 00 01 1B");
    EXPECT_EQ(dx7.message.filledIn({dx7.channel}), typed("F0 43 24 00 F7"));
    EXPECT_EQ(proposeDump(dumpOf("F0 42 30 19 40", 163, "20", 0)).value().request.codec, Codec::SevenInEight);
}

TEST(LearnDump, ASecondKindOfDumpGetsARequestOfItsOwn)
{
    const Bytes upper = dumpOf("F0 41 35 00 24 20 01", 58, "20", 0);
    const Bytes lower = dumpOf("F0 41 35 00 24 20 02", 58, "20", 0);
    Device device;
    for (const Bytes& reply : {upper, lower, upper, lower})
        adoptDump(device, {}, proposeDump(reply).value().request, reply);
    ASSERT_EQ(device.entry.dumps.size(), 2U);
    EXPECT_EQ(device.entry.dumps[1].name.toStdString(), "Dump 2");
    EXPECT_EQ(requestMatching(device, {0, 0, 0}, upper), (DumpPlace{{}, 0}));
}

TEST(LearnDump, FindsAFieldAndAValueOfSeveralBytes)
{
    const auto dump = [](std::string_view data) { return dumpOf("F0 41 35 00 21 20 01", 58, data, 0); };
    const Dump request = proposeDump(dump("00")).value().request;
    const Parameter fourWay{.message = ControlChange{}, .max = 3};
    const Parameter shared = placedInBuffer(fourWay, request, dump("00 05"), dump("00 1D")).value();
    EXPECT_EQ(shared.bufferAt, 2);
    EXPECT_EQ(shared.bufferField, (BitField{3, 4}));
    EXPECT_FALSE(placedInBuffer(fourWay, request, dump("00 02"), dump("00 03")).value().bufferField);

    const Parameter wave{.message = SysEx{typed("F0 7D 00 00 F7"), Convert::TwoNibblesHighFirst, 3},
                         .max = 254};
    for (const char* changed : {"00 00 03 0F", "00 00 04 00"}) {
        const Parameter wide = placedInBuffer(wave, request, dump("00 00 03 0E"), dump(changed)).value();
        EXPECT_EQ(wide.bufferAt, 3);
        EXPECT_EQ(wide.bufferConvert, Convert::TwoNibblesHighFirst);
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
