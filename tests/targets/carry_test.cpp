#include "midify/image.h"
#include "model/format_version.h"
#include "model/scaling.h"
#include "play/messages.h"
#include "targets/midibox/carry.h"
#include "targets/midibox/midibox.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_device.h"
#include "transfer/syx_file.h"
#include "xml/mhp.h"
#include "xml/profile_file.h"

namespace midihorst::test {
namespace {

using midibox::Carried;
using midibox::LossKind;
using testing::ElementsAre;
using testing::IsEmpty;

Device versionTwoDevice(const QString& modules, const QString& dumps = {})
{
    const QString xml = "<midihorst version='2'><device device-id='16'>" + dumps + "<bank><modul name1='M'>" +
                        modules + "</modul></bank></device></midihorst>";
    Device device = must(parseMhp(xml.toUtf8(), {})).collection.devices.at(0);
    for (const Problem& problem : validate(device))
        EXPECT_FALSE(problem.isError()) << problem.text.toStdString();
    return device;
}

Carried carriedOf(const QString& modules, const QString& dumps = {})
{
    return midibox::carry(versionTwoDevice(modules, dumps), defaultProfile());
}

const Parameter& firstOf(const Carried& carried)
{
    return carried.device->parameter({0, 0, 0});
}

std::vector<LossKind> kindsOf(const Carried& carried)
{
    std::vector<LossKind> kinds;
    std::ranges::transform(carried.losses, std::back_inserter(kinds), &midibox::Loss::kind);
    return kinds;
}

QStringList findingsOf(const Device& device)
{
    QStringList texts;
    for (const Problem& problem : midibox::makeTarget(defaultProfile())->assess(device).problems)
        texts << (problem.isError() ? "error: " : "") + problem.text;
    return texts;
}

TEST(Carry, SaysInItsRecordsWhatTheyCanSay)
{
    struct Example {
        const char* parameter;
        /// At the right end of the knob.
        const char* bytes;
        const char* label;
    };
    for (const auto& [xml, bytes, label] : std::initializer_list<Example>{
             {"type='sysex' channel='3' message='F0 43 1n 01 06 vv F7' min='1' max='32' zero='-1'>",
              "F0 43 12 01 06 1F F7", "32"},
             {"type='sysex' message='F0 41 dd 16 12 04 00 25 vv cs F7' max='80'>",
              "F0 41 10 16 12 04 00 25 50 07 F7", ""},
             {"type='cc' number='9'><label send='32'>A</label><label send='64'>B</label><label "
              "send='96'>C</label>",
              "B0 09 60", "C"},
             {"type='cc' number='9' min='-3' max='3' zero='64' step='16'>", "B0 09 70", ""},
             {"type='sysex' message='F0 7D vv F7' min='-63' max='-1' start='-63' sign='twos'>", "F0 7D 7F F7",
              "-1"},
             {"type='sysex' message='F0 7D vv F7' min='-64' max='63' sign='twos'>", "F0 7D 3F F7", ""},
             {"type='sysex' message='F0 7D vv F7' field='4-5' max='3'>", "F0 7D 30 F7", ""},
             {"type='sysex' message='F0 7D vv vv F7' convert='2' max='5' zero='3' step='128'>",
              "F0 7D 05 03 F7", ""},
             {"type='sysex' message='F0 7D vv 00 F7' convert='9' max='7'>", "F0 7D 2B 37 00 F7", "7"},
             // A5 + 01 + 09 is AF, and so is 25 + 01 + 09 in seven bits.
             {"type='sysex' message='F0 25 01 vv cs F7' checksum='5' checksum-from='3' max='9'>",
              "F0 25 01 09 2F F7", ""},
         }) {
        SCOPED_TRACE(xml);
        const Carried carried = carriedOf(QString("<parameter %1</parameter>").arg(xml));
        const Parameter& parameter = firstOf(carried);
        const Scaling scaling(parameter);
        EXPECT_EQ(versionOf(*carried.device), FormatVersion::One);
        EXPECT_THAT(valueMessages(parameter, scaling.midiAt(scaling.lastPosition())),
                    ElementsAre(hex(bytes)));
        EXPECT_EQ(parameter.labels.value(scaling.lastPosition()), label);
        EXPECT_THAT(kindsOf(carried), IsEmpty());
    }
}

TEST(Carry, LeavesOutWhatWouldSendOtherBytes)
{
    for (const auto& [xml, kind] : std::initializer_list<std::pair<const char*, LossKind>>{
             {"type='cc' min='-4' max='4' zero='64' step='12'>", LossKind::UnevenValues},
             {"type='cc'><label send='0'/><label send='43'/><label send='85'/>", LossKind::UnevenValues},
             {"type='cc'><label send='0'/><label send='1'/><label send='4'/>", LossKind::UnevenValues},
             {"type='nrpn' bits='14' min='-100' max='100' sign='twos'>", LossKind::UnevenValues},
             {"type='cc' mode='rel1' step='-1'>", LossKind::UnevenStep},
             {"type='sysex' message='F0 7D 00 00 00 00 00 00 00 00 00 00 00 00 vv F7'>",
              LossKind::LongMessage},
             {"type='sysex' message='F0 7D vv F7' convert='9' max='99'>", LossKind::DecimalText},
             {"type='sysex' message='F0 40 vv cs F7' checksum='5' checksum-from='3'>",
              LossKind::UnknownChecksum},
             {"type='cc' field='0' max='1'/><parameter type='cc'>", LossKind::SharedWord},
         }) {
        SCOPED_TRACE(xml);
        const Carried carried = carriedOf(QString("<parameter name='Name' %1</parameter>").arg(xml));
        EXPECT_TRUE(firstOf(carried) == Parameter{.name = "Name"});
        EXPECT_THAT(kindsOf(carried), ElementsAre(kind));
    }
}

TEST(Carry, NamesWhatItApproximates)
{
    const Carried falling = carriedOf("<parameter type='cc' max='2' zero='2' step='-1' start='2'/>");
    EXPECT_THAT(kindsOf(falling), ElementsAre(LossKind::OtherOrder));
    EXPECT_EQ(firstOf(falling).labels.join(' '), "2 1 0");

    const Carried pair = carriedOf(
        "<parameter type='cc'><label send='0'>Poly</label><label send='127'>Mono</label></parameter>");
    EXPECT_THAT(kindsOf(pair), ElementsAre(LossKind::BecomesSwitch));
    EXPECT_EQ(firstOf(pair).action, Action::Toggle);
    EXPECT_THAT(kindsOf(carriedOf("<parameter type='cc' start='64'/>")), ElementsAre(LossKind::OtherStart));
}

TEST(Carry, KeepsABufferWhereItsMeaningSurvives)
{
    const auto placeIn = [](const QString& dump, const QString& parameter) {
        return firstOf(carriedOf("<parameter type='cc' " + parameter + "/>",
                                 "<dump message='F0 7D dd F7' match='F0 7D 01' length='32' " + dump + "/>"))
            .bufferAt;
    };
    EXPECT_EQ(placeIn("codec='3'", "buffer-at='5' min='-50' max='50' zero='50'"), 5);
    // Behind two bytes of top bits.
    EXPECT_EQ(placeIn("codec='4'", "buffer-at='8'"), 10);
    EXPECT_EQ(placeIn("codec='4'", "buffer-at='8' min='-64' max='63'"), 0);
    EXPECT_EQ(placeIn("codec='5'", "buffer-at='3' max='15'"), 6);
    EXPECT_EQ(placeIn("codec='5'", "buffer-at='3' max='16'"), 0);
    EXPECT_EQ(placeIn("codec='3'", "buffer-at='3' buffer-convert='2'"), 4);
    EXPECT_EQ(placeIn("codec='3'", "buffer-at='3' buffer-field='0-1' max='3'"), 0);
}

TEST(Carry, AsksForASecondBufferInTheModuleThatNeedsIt)
{
    const Carried carried =
        carriedOf("<parameter type='cc' buffer='a' buffer-at='1'/></modul><modul name1='N'>"
                  "<parameter type='cc' number='1' buffer='b' buffer-at='1'/><parameter type='cc' number='2' "
                  "buffer='b' buffer-at='2'/>"
                  "<parameter type='cc' number='3' buffer='a' buffer-at='2'/>",
                  "<dump name='a' message='F0 7D 01 F7' match='F0 7D 11' length='4'/>"
                  "<dump name='b' message='F0 7D 02 F7' match='F0 7D 12' length='4'/>");
    EXPECT_THAT(kindsOf(carried), ElementsAre(LossKind::RequestMoved, LossKind::NotRead));
    const Dump asked{.message = hex("F0 7D 01 F7"), .replyHeader = 3, .length = 4};
    EXPECT_TRUE(carried.device->module({0, 0}).entry.dumps == std::vector{asked});
    ASSERT_EQ(carried.device->entry.dumps.size(), 1U);
    EXPECT_EQ(toText(carried.device->entry.dumps[0].message), "F0 7D 02 F7");
}

TEST(Carry, ShortensNamesAndSaysSoOnce)
{
    const Device device = versionTwoDevice("<parameter name='Envelope Amount' type='cc'><label>Sawtooth "
                                           "up</label><label/><label>Sawtooth down</label></parameter>"
                                           "<parameter name='KEY follow' type='cc' number='1'/><parameter "
                                           "name='Envelope Velocity' type='cc' number='2'/>");
    EXPECT_THAT(findingsOf(device), ElementsAre(HasText("are shortened")));
    const Carried carried = midibox::carry(device, defaultProfile());
    EXPECT_THAT(assess(*carried.device, defaultProfile()).problems, IsEmpty());
    EXPECT_EQ(carried.device->parameter({0, 0, 1}).name, "KEY follow");
    EXPECT_NE(firstOf(carried).name, carried.device->parameter({0, 0, 2}).name);
    EXPECT_EQ(firstOf(carried).labels.at(1), "");
    EXPECT_NE(firstOf(carried).labels.at(0), firstOf(carried).labels.at(2));
}

TEST(Carry, SaysOnceWhatHoldsForTheWholeDevice)
{
    const auto device = std::make_unique<Device>(versionTwoDevice(""));
    for (int index = 0; index < 40; ++index) {
        const Place place = Place::ofParameter(index);
        device->module(place).entry.name1 = "M";
        device->parameter(place) = {
            .name = QString("P%1").arg(index), .message = ControlChange{index}, .max = 9, .start = 1};
    }
    EXPECT_THAT(findingsOf(*device),
                ElementsAre(testing::AllOf(HasText("start values"), HasText("every parameter"))));
    for (int index = 1; index <= 17; ++index)
        device->parameter(Place::ofParameter(index)).step = 3;
    EXPECT_THAT(findingsOf(*device), ElementsAre(HasText("P0, P18, P19, P20, P21, P22, P23, P24 and 15 more"),
                                                 HasText("P14, P15."), HasText("concerns: P16, P17.")));
}

TEST(Carry, AFullMemoryIsAnErrorOnlyInVersionOne)
{
    const auto device = std::make_unique<Device>();
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        Bytes message = hex("F0 7D 00 00 00 00 00 00 00 00 00 00 00 00 F7");
        message[2] = high7(index);
        message[3] = low7(index);
        device->module(place).entry.name1 = "M";
        device->parameter(place) = {
            .message = SysEx{.bytes = message, .valueAt = 14}, .max = 1, .labels = {"off", "on"}};
    }
    EXPECT_THAT(findingsOf(*device), ElementsAre(HasText("error: Labels and messages need")));
    device->deviceId = 1;
    EXPECT_THAT(findingsOf(*device), testing::Each(testing::Not(HasText("error: "))));
    // A message takes 19 bytes, and the first of the 16,384 is never used.
    EXPECT_EQ(activeParameters(*midibox::carry(*device, defaultProfile()).device), 16383 / 19);
    EXPECT_TRUE(midibox::makeTarget(defaultProfile())->files(*device, Slot{}, "full.syx"));
}

TEST(Carry, AnErrorStillStopsTheTransfer)
{
    Device device = versionTwoDevice("<parameter type='cc'/>");
    device.parameter({0, 0, 0}).start = 200;
    EXPECT_THAT(findingsOf(device), ElementsAre(HasText("error: start is 200")));
    EXPECT_FALSE(midibox::makeTarget(defaultProfile())->files(device, Slot{}, "faulty.syx"));
}

TEST(Carry, ADeviceOfVersionOneKeepsItsVerdictAndItsImage)
{
    const auto target = midibox::makeTarget(defaultProfile());
    forRandomSeeds(5, [&](std::mt19937& rng) {
        Device device = randomDevice(rng);
        device.entry.name1 = "A name that is cut off";
        EXPECT_TRUE(target->assess(device).problems == assess(device, defaultProfile()).problems);
        EXPECT_EQ(must(target->files(device, Slot{}, "one.syx")).at(0).content,
                  must(toSyx(device, Slot{}, defaultProfile())));
    });
}

} // namespace
} // namespace midihorst::test
