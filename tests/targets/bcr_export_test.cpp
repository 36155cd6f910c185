#include "import/layout/layout.h"
#include "import/readers/readers.h"
#include "targets/bcr/bcr.h"
#include "targets/bcr/layout.h"
#include "targets/bcr/preset_text.h"
#include "targets/bcr/simulated/unit.h"
#include "targets/presets/preset_target.h"
#include "tests/support/fixtures.h"
#include "xml/mhp.h"

namespace midihorst::bcr {
namespace {

using test::HasText;
using test::must;
using testing::Contains;

Device synthOf(const QString& inner)
{
    const QString file = R"(<midihorst type="export" version="2"><device name1="Synth" device-id="16">)" +
                         inner + "</device></midihorst>";
    return must(parseMhp(file.toUtf8(), "test.mhp")).collection.devices.at(0);
}

Device synthWith(const QString& parameters)
{
    return synthOf("<bank><modul name1=\"Filter\">" + parameters + "</modul></bank>");
}

QString exportOf(const Device& device, const Hardware& hardware = bcr2000, Slot slot = {})
{
    const Bytes content = must(makeTarget(hardware)->files(device, slot, "x.bcl")).at(0).content;
    return QString::fromLatin1(asChars(content));
}

TEST(BcrExport, WritesTheStatementsOfEachKindAndSaysWhatDiffers)
{
    using enum LossKind;
    struct Row {
        const char* attributes;
        /// Each on a line of its own.
        const char* statements;
        std::vector<LossKind> losses;
    };
    const std::vector<Row> rows{
        {R"(type="cc" number="74" start="9")",
         "$encoder 1 ; P|.easypar CC 1 74 0 127 absolute|.mode bar|.default 9",
         {}},
        {R"(type="nrpn" channel="2" number="300" bits="14" max="1000")",
         ".easypar NRPN 2 300 0 1000 absolute/14|.resolution 96 192 384 768",
         {}},
        {R"(type="cc" number="10" min="-64" max="63")",
         ".easypar CC 1 10 0 127 absolute|.mode pan|.default 64",
         {RawNumbers}},
        {R"(type="cc" number="9" max="15" scale="8")",
         ".easypar CC 1 9 0 120 absolute",
         {ValuesBetween, RawNumbers}},
        {R"(type="cc" number="9" max="1" scale="64")", "$button 33 ; P|.easypar CC 1 9 64 0 toggleon", {}},
        {R"(type="cc" number="64" control="switch")", ".easypar CC 1 64 127 0 toggleoff", {}},
        {R"(type="note" control="switch" number="60" velocity="90")",
         ".easypar NOTE 1 60 90 toggleoff",
         {NoteOff}},
        {R"(type="program")", ".easypar PC 1 off off", {}},
        {R"(type="cc" number="7" mode="rel2")", ".easypar CC 1 7 0 127 relative-2|.mode off", {}},
        {R"(type="cc" number="7" mode="incdec")",
         ".tx ifp ntimes $B0 $60 $07|.tx ifn ntimes $B0 $61 $07",
         {Unconfirmed}},
        {R"(type="rpn" number="1" bits="14" max="16383")",
         ".tx $B0 $65 $00 $B0 $64 $01 $B0 $06 val7.13 $B0 $26 val|.resolution 96 192 768 2304",
         {Unconfirmed}},
        {R"(type="sysex" message="F0 41 dd 16 12 04 00 25 vv cs F7" max="100")",
         ".tx $F0 $41 $10 $16 $12 $04 $00 $25 val cks-1 5 $F7|.minmax 0 100|.resolution 96 96 96 96",
         {}},
        {R"(type="sysex" message="F0 10 06 06 01 vv F7" convert="4" min="-63" max="63")",
         ".minmax 65 191|.default 128",
         {RawNumbers}},
        {R"(type="nrpn" number="1" bits="14" min="-100" max="100" sign="twos")",
         ".easypar NRPN 1 1 0 100 absolute/14",
         {PartOfRange}},
        {R"(type="sysex" message="F0 7D vv F7" field="3-4" max="3")",
         ".mode incval 8|.minmax 0 24",
         {Stepped, RawNumbers}},
        {R"(type="sysex" message="F0 42 30 28 41 5D 00 vv 00 F7" convert="9" max="99")", "", {DecimalText}},
        {R"(type="sysex" message="F0 40 01 vv 00 F7" checksum="5" checksum-from="3" checksum-at="5")",
         "",
         {UnknownChecksum}},
    };
    for (const Row& row : rows) {
        SCOPED_TRACE(row.attributes);
        const Device device = synthWith(QString("<parameter name=\"P\" %1/>").arg(row.attributes));
        const QString text = exportOf(device);
        for (const QString& statement : QString(row.statements).split('|', Qt::SkipEmptyParts))
            EXPECT_THAT(text, HasText(statement + '\n'));
        std::vector<LossKind> losses;
        std::ranges::transform(layOut(device, bcr2000).losses, std::back_inserter(losses), &Loss::kind);
        EXPECT_EQ(losses, row.losses);
        EXPECT_EQ(makeTarget(bcr2000)->assess(device).losses.size(), losses.size());
    }
}

TEST(BcrExport, SendsAFieldWithTheOthersAtTheirStart)
{
    const Device device =
        synthWith(R"(<parameter type="sysex" message="F0 41 32 0n 11 vv F7" field="3-4" max="3" start="2"/>
                     <parameter type="sysex" message="F0 41 32 0n 11 vv F7" field="0" max="1"/>)");
    simulated::Unit unit(bcr2000);
    for (const QString& line : exportOf(device).split('\n'))
        unit.run(line);
    EXPECT_EQ(unit.control({SeatKind::Button, 34}).press(), midi::Burst{test::hex("F0 41 32 00 11 11 F7")});
    EXPECT_EQ(unit.control({SeatKind::Button, 33}).press(), midi::Burst{test::hex("F0 41 32 00 11 18 F7")});
    EXPECT_EQ(std::ranges::count(layOut(device, bcr2000).losses, LossKind::SharedWord, &Loss::kind), 2);
}

TEST(BcrExport, KeepsNamesAsText)
{
    Device device = synthWith(R"(<parameter type="cc" number="1"/>)");
    device.entry.name1 = "Bob's\n$global ; and a very long name";
    device.module({0, 0}).entry.name1 = "A\r$store 9";
    device.parameter({0, 0, 0}).name = QString::fromUtf8("Höhe\n$store 7\x01") + QString(600, 'x');
    const QString text = exportOf(device, bcr2000, Slot::numbered(5));
    EXPECT_THAT(text, HasText(".name 'Bobs $global ; and a ver'\n"));
    EXPECT_THAT(text, HasText("\n; Module: A $store 9\n$encoder 1 ; Hohe $store 7?xx"));
    simulated::Unit unit(bcr2000);
    for (const QString& line : text.split('\n')) {
        EXPECT_LT(line.size(), 500);
        EXPECT_EQ(unit.run(line), simulated::Error::None);
    }
    for (Slot slot; slot.index < presetCount; ++slot.index)
        EXPECT_EQ(unit.stored(slot).has_value(), slot.number() == 5);
}

TEST(BcrExport, SendsOnSelectingOnlyWhatSelectsAPart)
{
    Device device = synthWith(R"(<parameter type="cc" number="1"/>)");
    const auto plain = [](Byte id) {
        return Dump{.kind = DumpKind::Message, .message = {0xF0, 0x7D, id, 0xF7}};
    };
    device.entry.dumps = {plain(0)};
    for (const int part : {1, 2}) {
        device.module({0, part}) = device.module({0, 0});
        device.entryAt({0, part}).dumps = {plain(static_cast<Byte>(part))};
    }
    const auto loaded = [&] {
        simulated::Unit unit(bcr2000);
        for (const QString& line : exportOf(device).split('\n'))
            unit.run(line);
        return unit;
    };
    EXPECT_EQ(loaded().select(Slot{0}), midi::Burst{test::hex("F0 7D 01 F7")});
    EXPECT_EQ(loaded().select(Slot{1}), midi::Burst{test::hex("F0 7D 02 F7")});
    EXPECT_EQ(layOut(device, bcr2000).losses.at(0).kind, LossKind::NoRoomForEntry);

    device.module({0, 1}) = device.module({0, 2}) = {};
    simulated::Unit unit = loaded();
    EXPECT_TRUE(unit.select(Slot{0}).empty());
    EXPECT_EQ(unit.request(), midi::Burst{test::hex("F0 7D 00 F7")});
    EXPECT_EQ(layOut(device, bcr2000).losses.at(0).kind, LossKind::SentByHand);
}

TEST(BcrExport, FitsAFullDeviceAndListsWhatDoesNot)
{
    Device device = test::fullDevice();
    const auto leftOut = [&](const Hardware& hardware) {
        return std::ranges::count_if(layOut(device, hardware).losses, &Loss::leavesParameterOut);
    };
    EXPECT_EQ(leftOut(bcr2000), 0);
    EXPECT_EQ(leftOut(bcf2000), 0);
    EXPECT_THAT(exportOf(device, bcf2000), HasText("$fader 8"));
    EXPECT_FALSE(makeTarget(bcr2000)->files(device, Slot::numbered(20), "x.bcl"));

    for (int index = 0; index < parametersPerDevice; ++index)
        device.parameter(Place::ofParameter(index)) = {.message = ControlChange{1},
                                                       .control = Control::Switch};
    EXPECT_EQ(leftOut(bcr2000), 0);

    // Each module selects a part of its own, and so needs a preset of its own.
    for (int index = 0; index < modulesPerDevice; ++index)
        device.entryAt(Place::ofModule(index)).dumps = {
            {.kind = DumpKind::Message, .message = {0xF0, 0x7D, low7(index), 0xF7}}};
    EXPECT_EQ(leftOut(bcr2000), parametersPerDevice / 2);
    EXPECT_EQ(makeTarget(bcr2000)->assess(device).usage.used, modulesPerDevice);
}

TEST(BcrExport, DrawsEachParameterOnceAtTheUnitsPitch)
{
    const Device device =
        must(loadMhp(test::sourcePath("templates/yamaha-dx7.mhp"))).collection.devices.at(0);
    for (const Hardware& hardware : {bcr2000, bcf2000}) {
        int drawn = 0;
        for (const Face& face : makeTarget(hardware)->faces(device)) {
            EXPECT_NEAR(face.controls[1].bounds.x() - face.controls[0].bounds.x(), 28.57, 0.01);
            for (const FaceControl& control : face.controls) {
                drawn += control.place.parameter >= 0 ? 1 : 0;
                EXPECT_LE(control.caption.bottom(), face.size.height());
                for (const FaceControl& other : face.controls)
                    EXPECT_FALSE(control.caption.intersects(other.bounds));
            }
        }
        EXPECT_EQ(drawn, activeParameters(device));
    }
}

TEST(BcrExport, GivesNamesAndModulesBackOnImport)
{
    const auto namesIn = [](const Device& device) {
        QStringList names;
        for (int index = 0; index < parametersPerDevice; ++index) {
            const Place place = Place::ofParameter(index);
            if (!device.parameter(place).isOff())
                names << device.module(place).entry.name() + " > " + fullName(device.parameter(place));
        }
        return names;
    };
    const Device device =
        must(loadMhp(test::sourcePath("templates/korg-dw-8000.mhp"))).collection.devices.at(0);
    for (const char* path : {"x.bcl", "x.syx"}) {
        const Bytes file = must(makeTarget(bcf2000)->files(device, {}, path)).at(0).content;
        const Imported imported =
            midihorst::layOut(must(readBcl(asChars(file).toByteArray(), path)), {.forScreen = true});
        EXPECT_THAT(namesIn(imported.devices.at(0)), testing::UnorderedElementsAreArray(namesIn(device)));
    }
}

TEST(BcrExport, WritesTheSameLinesAsSysEx)
{
    const Device device = synthWith(R"(<parameter type="cc" number="1"/>)");
    const Bytes syx = must(makeTarget(bcf2000)->files(device, {}, "x.syx")).at(0).content;
    EXPECT_THAT(toHex(syx),
                HasText("F0 00 20 32 7F 14 20 00 00 24 72 65 76 20 46 31 F7 F0 00 20 32 7F 14 20 00 01"));
    EXPECT_THAT(exportOf(device, bcf2000).split('\n'), Contains("$store 1"));
}

} // namespace
} // namespace midihorst::bcr
