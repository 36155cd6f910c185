#include "model/scaling.h"
#include "play/messages.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

Parameter wired(const QString& attributes)
{
    return test::deviceFrom("<bank><modul><parameter " + attributes + "/></modul></bank>")
        .parameter({0, 0, 0});
}

QString onTheWire(const midi::Burst& burst)
{
    QStringList messages;
    std::ranges::transform(burst, std::back_inserter(messages), toHex);
    return messages.join(", ");
}

struct WireCase {
    const char* attributes;
    int value;
    const char* bytes;
};

TEST(Messages, AbsoluteValues)
{
    const std::vector<WireCase> cases{
        {"type='cc' number='22' max='63' scale='2'", 63, "B0 16 7E"},
        {"type='cc' number='10' min='-64' max='63' channel='16'", -1, "BF 0A 3F"},
        {"type='cc' number='1' bits='14'", 300, "B0 01 02, B0 21 2C"},
        {"type='nrpn' number='300'", 5, "B0 63 02, B0 62 2C, B0 06 05"},
        {"type='rpn' number='1' bits='14' min='-8192' max='8191'", 0,
         "B0 65 00, B0 64 01, B0 06 40, B0 26 00"},
        {"type='program' channel='2' bank-msb='3' bank-lsb='5'", 9, "B1 00 03, B1 20 05, C1 09"},
        {"type='program' bank-lsb='0'", 9, "B0 20 00, C0 09"},
        {"type='aftertouch' number='60'", 9, "A0 3C 09"},
        {"type='aftertouch' number='all'", 9, "D0 09"},
        {"type='pitchbend' range='24'", -12, "E0 00 34"},
        {"type='pitchbend' bits='14'", 1, "E0 01 40"},
        {"type='sysex' message='F0 10 06 06 07 00 F7' value-at='6' convert='4' min='-63' max='63'", -1,
         "F0 10 06 06 07 7F F7"},
        {"type='sysex' message='F0 41 10 42 12 40 01 30 00 00 F7' value-at='9' checksum='2' "
         "checksum-from='6' checksum-at='10'",
         2, "F0 41 10 42 12 40 01 30 02 0D F7"},
        {"type='sysex' message='F0 18 04 00 03 01 00 00 00 F7' value-at='8' convert='5' bits='14' min='-128' "
         "max='127'",
         -2, "F0 18 04 00 03 01 00 7E 7F F7"},
        {"type='sysex' message='F0 01 00 00 F7' value-at='3' convert='2' bits='14'", 300, "F0 01 02 2C F7"},
        {"type='sysex' message='F0 01 00 00 F7' value-at='3' convert='3' bits='14'", 300, "F0 01 2C 02 F7"},
        {"type='sysex' message='F0 01 00 00 F7' value-at='3' convert='6'", 0x5A, "F0 01 05 0A F7"},
        {"type='sysex' message='F0 01 00 00 F7' value-at='3' convert='7'", 0x5A, "F0 01 0A 05 F7"},
        {"type='sysex' message='F0 00 00 00 00 F7' value-at='2' convert='8' bits='14'", 0x1234,
         "F0 01 02 03 04 F7"},
        {"type='sysex' message='F0 03 05 00 F7' convert='0' checksum='4' checksum-from='2' checksum-at='4'",
         9, "F0 03 05 06 F7"}};
    for (const auto& [attributes, value, bytes] : cases) {
        const Parameter parameter = wired(attributes);
        EXPECT_EQ(onTheWire(valueMessages(parameter, Scaling(parameter).toMidi(value))), bytes) << attributes;
    }
}

TEST(Messages, RelativeSteps)
{
    const std::vector<WireCase> cases{
        {"type='cc' mode='rel1'", -1, "B0 00 7F"},
        {"type='cc' mode='rel2'", -1, "B0 00 3F"},
        {"type='cc' mode='rel2'", 1, "B0 00 41"},
        {"type='cc' mode='rel3'", -1, "B0 00 41"},
        {"type='cc' mode='rel3'", 64, "B0 00 3F, B0 00 01"},
        {"type='cc' mode='rel1' bits='14'", -1, "B0 00 7F, B0 20 7F"},
        {"type='cc' mode='rel2' bits='14'", -1, "B0 00 3F, B0 20 7F"},
        {"type='cc' mode='rel3' bits='14'", -1, "B0 00 40, B0 20 01"},
        {"type='cc' mode='incdec' number='7'", -1, "B0 61 07"},
        {"type='nrpn' mode='incdec' number='7'", 2, "B0 63 00, B0 62 07, B0 60 01, B0 60 01"}};
    for (const auto& [attributes, step, bytes] : cases)
        EXPECT_EQ(onTheWire(stepMessages(wired(attributes), step)), bytes) << attributes;
}

TEST(Messages, Switches)
{
    const Parameter note = wired("type='note' channel='10' number='36' velocity='100'");
    EXPECT_EQ(onTheWire(switchMessages(note, true)), "99 24 64");
    EXPECT_EQ(onTheWire(switchMessages(note, false)), "89 24 00");
    EXPECT_EQ(onTheWire(switchMessages(wired("type='cc' control='switch' min='127' max='0'"), true)),
              "B0 00 00");
}

} // namespace
} // namespace midihorst
