#include "model/rules.h"
#include "model/validator.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {
namespace {

const Firmware everyFunction{{allConverts.begin(), allConverts.end()},
                             {allCodecs.begin(), allCodecs.end()},
                             {allChecksums.begin(), allChecksums.end()}};
const Firmware firmwareOf2006{
    {Convert::None, Convert::OneByte, Convert::TwoBytesHighFirst, Convert::TwoBytesLowFirst},
    {Codec::Nibbles, Codec::Pairs},
    {Checksum::None}};

struct Rule {
    QString attributes;
    Field field;
    const char* says;
    Severity severity = Severity::Error;
};

const QString tenValues = "<dump message='F0 01 F7' reply-header='2' length='20' send-header='F0 02'/>";
const QString fourData = "type='sysex' message='F0 01 02 03 04 F7' ";
const QString asked = "message='F0 01 F7' ";
const QString request = asked + "reply-header='2' length='4' ";

Device withCutoff(const QString& attributes, const QString& dumps = tenValues, const QString& labels = {})
{
    return deviceFrom(dumps + "<bank/><bank><modul name1='Filter'><parameter/><parameter name='Cutoff' " +
                      attributes + '>' + labels + "</parameter></modul></bank>");
}

void expectOnly(const Device& device, const Rule& rule, const QString& place = "Bank 2 > Filter > Cutoff",
                const Firmware& firmware = everyFunction)
{
    SCOPED_TRACE(rule.attributes.toStdString());
    const Problems problems = validate(device, firmware);
    ASSERT_EQ(problems.size(), 1U);
    EXPECT_EQ(problems[0].severity, rule.severity);
    EXPECT_EQ(problems[0].field, rule.field);
    EXPECT_THAT(problems[0].text, HasText(rule.says));
    EXPECT_EQ(placeOf(device, problems[0]), place);
}

void expectEach(std::initializer_list<Rule> rules)
{
    for (const Rule& rule : rules)
        expectOnly(withCutoff(rule.attributes), rule);
}

} // namespace

TEST(Validator, WarnsOfAReplyThatOutlastsItsTimeout)
{
    const auto waiting = [](const QString& seconds) {
        return deviceFrom("<dump message='F0 7D 01 F7' codec='3' reply-header='3' length='4000' timeout='" +
                          seconds + "'/>");
    };
    expectOnly(waiting("1"),
               {"", Field::Timeout, "1283 ms on a MIDI cable, but the timeout is 1 s. Raise it to 2 s",
                Severity::Warning},
               "Entry message 1");
    EXPECT_TRUE(validate(waiting("2"), everyFunction).empty());
}

TEST(Validator, AcceptsTheLimits)
{
    for (const QString& attributes : QStringList{
             "type='cc' channel='16' number='127'", "type='cc' bits='14' number='31'",
             "type='cc' min='-64' max='63'", "type='cc' max='1' scale='64'",
             "type='cc' min='-1' max='126' scale='0'",
             "type='nrpn' number='16383' bits='14' min='-8192' max='8191'",
             "type='cc' control='switch' min='127' max='0'", "type='cc' mode='rel1' scale='32'",
             "type='cc' mode='incdec' scale='64'", "type='cc' control='switch' mode='rel3' max='63'",
             "type='program' bank-msb='127' bank-lsb='0'", "type='pitchbend' bits='14'",
             "type='editbuffer' buffer-at='10' bits='14' min='-128' max='127'", "channel='99'",
             "type='sysex' convert='0' message='F0 01 F7'", fourData + "convert='8' value-at='2' bits='14'",
             fourData + "convert='4' value-at='2' bits='14' min='-64' max='63'",
             "type='sysex' value-at='14' message='F0 01 02 03 04 05 06 07 08 09 0A 0B 0C 00 F7'"}) {
        EXPECT_THAT(validate(withCutoff(attributes), everyFunction), testing::IsEmpty())
            << attributes.toStdString();
    }
    for (const Device& device : reportExamples().devices)
        EXPECT_THAT(validate(device, everyFunction), testing::IsEmpty());
}

TEST(Validator, KnowsWhatEachTypeAllows)
{
    expectEach({
        {"type='program' control='switch'", Field::Control, "Choose \"Encoder\""},
        {"type='pitchbend' control='switch'", Field::Control, "Choose \"Encoder\""},
        {"type='note' control='encoder'", Field::Control, "Choose \"Switch\""},
        {"type='program' bits='14'", Field::Bits, "Choose \"7 bits\""},
        {"type='aftertouch' bits='14'", Field::Bits, "Choose \"7 bits\""},
        {"type='cc' bits='8'", Field::Bits, "\"8 bits\""},
        {"type='aftertouch' mode='rel1'", Field::Mode, "Choose \"Absolute\""},
        {"type='cc' control='switch' action='up'", Field::Action, "Choose \"Momentary\""},
        {"type='cc' control='switch' mode='incdec' action='toggle'", Field::Action, "Choose \"Step up\""},
        {"type='note' max='5'", Field::Type, "ignores min and max", Severity::Warning},
    });
}

TEST(Validator, ChecksNumbers)
{
    expectEach({
        {"type='cc' channel='0'", Field::Channel, "from 1 to 16"},
        {"type='cc' channel='17'", Field::Channel, "channel is 17"},
        {"type='cc' number='128'", Field::Number, "from 0 to 127"},
        {"type='cc' number='32' bits='14'", Field::Number, "0 to 31"},
        {"type='rpn' number='16384'", Field::Number, "from 0 to 16383"},
        {"type='note' number='-1'", Field::Number, "from 0 to 127"},
        {"type='note' velocity='128'", Field::Velocity, "from 0 to 127"},
        {"type='program' bank-msb='128'", Field::BankMsb, "from 0 to 127"},
        {"type='program' bank-lsb='-1'", Field::BankLsb, "from 0 to 127"},
        {"type='pitchbend' range='0'", Field::BendRange, "from 1 to 127"},
        {"type='cc' buffer-at='4096'", Field::BufferAt, "from 0 to 4095"},
    });
}

TEST(Validator, ChecksRangeAndScale)
{
    expectEach({
        {"type='cc' min='-65' max='0'", Field::Min, "from -64 to 127"},
        {"type='cc' max='128'", Field::Max, "from 0 to 127"},
        {"type='cc' bits='14' max='2147483647' scale='64'", Field::Max, "from 0 to 16383"},
        {"type='cc' min='5' max='4'", Field::Min, "Swap them"},
        {"type='cc' min='-1' scale='0'", Field::Max, "129 values"},
        {"type='cc' max='64' scale='2'", Field::Max, "0 to 128"},
        {"type='cc' min='-1' max='64'", Field::Max, "63 to 128"},
        {"type='cc' min='-33' max='0' scale='2'", Field::Max, "-2 to 64"},
        {"type='pitchbend' scale='2'", Field::BendRange, "-64 to 190"},
        {"type='cc' scale='3'", Field::Scale, "The scale is 3"},
        {"type='cc' control='switch' scale='2'", Field::Scale, "Set the scale to 1"},
        {"type='cc' mode='rel2' scale='64'", Field::Scale, "63 or less"},
        {"type='cc' control='switch' mode='rel1' min='64' max='0'", Field::Max, "A step of 64"},
        {"type='cc' control='switch' max='0'", Field::Max, "the same value", Severity::Warning},
    });
}

TEST(Validator, ChecksSysEx)
{
    const QString summed = fourData + "value-at='4' checksum='2' ";
    expectEach({
        {"type='sysex'", Field::Message, "from F0 to F7"},
        {"type='sysex' message='F0 01 02'", Field::Message, "from F0 to F7"},
        {"type='sysex' message='F0 80 F7'", Field::Message, "above 7F"},
        {"type='sysex' message='F0" + QString(28, '0') + "F7'", Field::Message, "16 bytes"},
        {"type='sysex' message='F0 00 F7' convert='2' value-at='2'", Field::Message, "no room"},
        {fourData + "value-at='1'", Field::ValueAt, "from 2 to 5"},
        {fourData + "value-at='5' convert='3'", Field::ValueAt, "from 2 to 4"},
        {fourData + "convert='9'", Field::Convert, "from 0 to 8"},
        {fourData + "value-at='2' bits='14' max='128'", Field::Convert, "cannot hold"},
        {fourData + "value-at='2' convert='6' bits='14' max='256'", Field::Convert, "cannot hold"},
        {fourData + "value-at='2' convert='4' bits='14' min='-65' max='0'", Field::Convert, "cannot hold"},
        {fourData + "value-at='2' checksum='5' checksum-from='2' checksum-at='5'", Field::Checksum,
         "from 0 to 4"},
        {fourData + "value-at='2' checksum='3' checksum-from='2' checksum-at='5'", Field::Checksum,
         "edit buffers only"},
        {summed + "checksum-from='2' checksum-at='6'", Field::ChecksumAt, "from 3 to 5"},
        {summed + "checksum-from='5' checksum-at='5'", Field::ChecksumFrom, "from 1 to 4"},
        {summed + "checksum-from='2' checksum-at='4'", Field::ChecksumAt, "overwrite the value"},
    });
}

TEST(Validator, ChecksTheUseOfTheEditBuffer)
{
    expectEach({
        {"type='editbuffer'", Field::BufferAt, "set buffer-at"},
        {"type='cc' buffer-at='11'", Field::BufferAt, "has 10 values"},
        {"type='nrpn' buffer-at='1' bits='14' max='256'", Field::BufferAt, "cannot hold"},
    });
    const QString first = "type='editbuffer' buffer-at='1'";
    expectOnly(withCutoff(first, ""), {"", Field::BufferAt, "No edit buffer", Severity::Warning});
    expectOnly(withCutoff(first, "<dump " + request + "/>"), {"", Field::BufferAt, "send header"});
}

TEST(Validator, AModulesBufferReplacesItsDevices)
{
    Device device = withCutoff("type='cc' buffer-at='10'");
    device.module({1, 0}).entry.dumps = deviceFrom("<dump " + request + "/>").entry.dumps;
    expectOnly(device, {"", Field::BufferAt, "has 2 values"});
}

TEST(Validator, ChecksEntryMessages)
{
    for (const Rule& rule : std::initializer_list<Rule>{
             {"kind='message'", Field::Message, "from F0 to F7"},
             {"kind='message' message='F0" + QString(256, '0') + "F7'", Field::Message, "130 bytes"},
             {request + "timeout='16'", Field::Timeout, "from 0 to 15"},
             {request + "codec='0'", Field::Codec, "from 1 to 3"},
             {request + "checksum='5'", Field::Checksum, "from 0 to 4"},
             {asked + "length='4'", Field::ReplyHeader, "from 1 to 127"},
             {asked + "reply-header='2' length='16384'", Field::Length, "from 1 to 16383"},
             {asked + "reply-header='2' length='3'", Field::Length, "even"},
             {request + "send-header='10 06'", Field::SendHeader, "Type F0"},
             {request + "send-header='F0 06 F7'", Field::SendHeader, "no F7"},
             {request + "checksum='1' checksum-from='7'", Field::ChecksumFrom, "from 0 to 6"},
         }) {
        const QString dumps = tenValues + "<dump " + rule.attributes + "/>";
        expectOnly(deviceFrom(dumps), rule, "Entry message 2");
        expectOnly(deviceFrom("<bank><modul name1='LFO'>" + dumps + "</modul></bank>"), rule,
                   "Bank 1 > LFO > Entry message 2");
    }
}

TEST(Validator, ShowsWhatTheDisplayWillRead)
{
    Device device;
    device.entry.name2 = "Synthesizer";
    expectOnly(device, {"", Field::Name2, "\"Synthesize\"", Severity::Warning}, "");
    expectOnly(deviceFrom("<bank><modul><parameter name='Höhe %2'/></modul></bank>"),
               {"", Field::Name, "\"Hohe %2\" for \"Höhe %2\"", Severity::Warning},
               "Bank 1 > Module 1 > Höhe %2");
    expectOnly(withCutoff("type='cc'", "", "<label>Triangle</label>"),
               {"", Field::Labels, "\"Triang\"", Severity::Warning});
    expectOnly(withCutoff("type='cc' max='1'", "", "<label/><label/><label/>"),
               {"", Field::Labels, "3 labels for 2 values", Severity::Warning});
}

TEST(Validator, WarnsOfFunctionsThatTheFirmwareLacks)
{
    const auto expectLacking = [](const Device& device, Field field, const QString& place) {
        expectOnly(device, {"", field, "firmware lacks", Severity::Warning}, place, firmwareOf2006);
    };
    const QString cutoff = "Bank 2 > Filter > Cutoff";
    expectLacking(withCutoff(fourData + "value-at='2' convert='4'"), Field::Convert, cutoff);
    expectLacking(withCutoff(fourData + "value-at='2' checksum='1' checksum-from='2' checksum-at='5'"),
                  Field::Checksum, cutoff);
    expectLacking(deviceFrom("<dump " + request + "codec='3'/>"), Field::Codec, "Entry message 1");
    expectLacking(deviceFrom("<dump " + request + "checksum='3'/>"), Field::Checksum, "Entry message 1");
}

TEST(Validator, ChecksAParameterOrDumpOnItsOwn)
{
    EXPECT_TRUE(hasErrors(validate(Parameter{.message = ControlChange{128}})));
    EXPECT_FALSE(hasErrors(validate(Parameter{.name = "Only a warning", .message = ControlChange{1}})));
    EXPECT_TRUE(hasErrors(validate(Dump{})));
    EXPECT_FALSE(hasErrors(validate(Dump{.kind = DumpKind::Message, .message = hex("F0 01 F7")})));
}

} // namespace midihorst::test
