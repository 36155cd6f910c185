#include "base/files.h"
#include "import/readers/electra/electra_frame.h"
#include "import/readers/readers.h"
#include "targets/electra/electra.h"
#include "targets/electra/layout.h"
#include "targets/electra/loaded_preset.h"
#include "targets/electra/protocol.h"
#include "targets/electra/unit.h"
#include "tests/support/fixtures.h"
#include "xml/mhp.h"

#include <QJsonDocument>

namespace midihorst::test {
namespace {

using electra::LoadedPreset;
using testing::ElementsAre;
using testing::IsEmpty;

QString asElectraLine(const midi::Burst& burst)
{
    QStringList messages;
    for (const midi::Message& message : burst)
        messages << toHex(message);
    return messages.join(' ');
}

Device electraDevice(const QString& parameters, const QString& dumps = {})
{
    const QString file = R"(<midihorst type="export" version="2"><device name1="Synth">)" + dumps +
                         R"(<bank name="Voice"><modul name1="Osc">)" + parameters +
                         "</modul></bank></device></midihorst>";
    return must(parseMhp(file.toUtf8(), "a.mhp")).collection.devices.at(0);
}

QByteArray electraFile(const Device& device)
{
    return must(electra::makeTarget(TargetId::Electra)->presetsOf(device)).at(0).content;
}

std::vector<electra::LossKind> electraLosses(const Device& device)
{
    std::vector<electra::LossKind> kinds;
    const electra::Carried carried = electra::carry(device);
    std::ranges::transform(carried.losses, std::back_inserter(kinds), &electra::Loss::kind);
    return kinds;
}

QByteArray witnessPreset()
{
    return must(readFile(sourcePath("tests/data/electra/witness.epr")));
}

TEST(ElectraUnit, SendsWhatTheMakersFirmwareSent)
{
    LoadedPreset unit = LoadedPreset::load(witnessPreset()).value();
    int checked = 0;
    for (const QString& line :
         QString(must(readFile(sourcePath("tests/data/electra/witness.txt")))).split('\n')) {
        if (line.isEmpty() || line.startsWith('#'))
            continue;
        const QString action = line.section(':', 0, 0);
        EXPECT_EQ(asElectraLine(unit.move(action.section('=', 0, 0).toInt(), action.section('=', 1).toInt())),
                  line.section(": ", 1))
            << action.toStdString();
        ++checked;
    }
    EXPECT_EQ(checked, 24);
}

TEST(ElectraUnit, HasTheFirmwaresTraps)
{
    LoadedPreset unit = LoadedPreset::load(witnessPreset()).value();
    EXPECT_EQ(asElectraLine(unit.move(20, 3)), "F0 10 06 06 01 03 F7") << "the first with its number sends";
    EXPECT_THAT(unit.move(20, 3), IsEmpty()) << "an unchanged value";
    EXPECT_THAT(unit.move(22, 3), IsEmpty()) << "SysEx in capitals";
    EXPECT_LT(
        LoadedPreset::load(witnessPreset().replace(R"("name":"T")", R"("name":"controls")"))->controlCount(),
        2);
    EXPECT_FALSE(LoadedPreset::load(witnessPreset().replace(R"("version":2)", R"("version":1)")));
    const QByteArray items = R"("items":[{"value":5,"label":"X"},{"value":9,"label":"Y"}])";
    EXPECT_THAT(
        LoadedPreset::load(witnessPreset().replace("\"id\":2," + items, items + ",\"id\":2"))->move(15, 1),
        IsEmpty());
}

TEST(ElectraExport, SendsTheBytesOfTheManualsOrNamesTheDifference)
{
    using enum electra::LossKind;
    struct Case {
        const char* settings;
        int value;
        const char* bytes;
        std::vector<electra::LossKind> losses;
    };
    const std::vector<Case> cases{
        {R"(type="sysex" channel="3" message="F0 43 1n 01 06 vv F7" min="1" max="32" zero="-1")", 32,
         "F0 43 12 01 06 1F F7"},
        {R"(type="sysex" message="F0 41 10 42 12 40 01 30 vv cs F7" max="7")", 4,
         "F0 41 10 42 12 40 01 30 04 0B F7"},
        {R"(type="sysex" message="F0 3E 13 dd 20 00 00 01 vv F7" min="-4" max="4" zero="64" step="12")", -1,
         "F0 3E 13 00 20 00 00 01 34 F7"},
        {R"(type="sysex" message="F0 7D 70 00 00 F7" value-at="4" checksum="1" checksum-from="3" checksum-at="5")",
         32, "F0 7D 70 20 10 F7"},
        {R"(type="sysex" message="F0 7D 01 00 00 F7" value-at="4" checksum="4" checksum-from="2" checksum-at="5")",
         2, "F0 7D 01 02 7E F7"},
        {R"(type="sysex" message="F0 7D vv F7" convert="9" min="-9" max="9")", 2, "F0 7D 2D 37 F7"},
        {R"(type="nrpn" number="1" bits="14" min="-100" max="100" sign="twos")", -1,
         "B0 63 00 B0 62 01 B0 06 7F B0 26 7F"},
        {R"(type="cc" number="9" max="9" zero="100" step="-3")", 2, "B0 09 5E"},
        {R"(type="cc" number="9" mode="rel3" step="-1")", 1, "B0 09 41"},
        {R"(type="cc" number="9" mode="rel1" scale="4")", -1, "B0 09 7F", {SingleSteps}},
        {R"(type="nrpn" number="301")", 5, "B0 63 02 B0 62 2D B0 26 00 B0 06 05", {NrpnLowByte}},
        {R"(type="rpn" number="0" max="24")",
         12,
         "B0 65 00 B0 64 00 B0 06 0C B0 26 00 B0 65 7F B0 64 7F",
         {RpnLowByteAndNull}},
        {R"(type="program" bank-msb="1")", 9, "C0 09", {NoBank}},
        {R"(type="note" control="switch" number="60" velocity="100")", 1, "90 3C 7F", {FixedVelocity}},
        {R"(type="cc" number="1" bits="14" max="2000" zero="2000" step="-1")",
         -5,
         "B0 01 0F B0 21 4B",
         {Reversed, OtherNumbers}},
        {R"(type="cc" number="1" bits="14" min="-1000" max="1000" sign="twos" step="2")",
         -2,
         "B0 01 7F B0 21 7E",
         {ValuesBetween, OtherNumbers}},
        {R"(type="cc" number="9" mode="incdec")", 1, "", {UnknownSteps}},
        {R"(type="sysex" message="F0 7D vv F7" convert="9" max="99")", 1, "", {DecimalText}},
    };
    for (const auto& [settings, value, bytes, losses] : cases) {
        SCOPED_TRACE(settings);
        const Device device = electraDevice(QString("<parameter name=\"X\" %1/>").arg(settings));
        EXPECT_EQ(asElectraLine(LoadedPreset::load(electraFile(device))->move(1, value)), bytes);
        EXPECT_EQ(electraLosses(device), losses);
    }
}

TEST(ElectraExport, PutsFieldsIntoOneByteAndReadsThemFromADump)
{
    const Device device = electraDevice(
        R"(<parameter name="A" type="sysex" message="F0 41 32 0n 11 vv F7" field="3-4" max="3" start="2" buffer-at="2"/>
           <parameter name="B" type="sysex" message="F0 41 32 0n 11 vv F7" field="0" max="1" buffer-at="2"/>)",
        R"(<dump message="F0 41 20 F7" codec="3" length="2" match="F0 41 30 0n ??"/>)");
    LoadedPreset unit = LoadedPreset::load(electraFile(device)).value();
    EXPECT_EQ(asElectraLine(unit.move(2, 1)), "F0 41 32 00 11 11 F7");
    EXPECT_EQ(asElectraLine(unit.patchRequests()), "F0 41 20 F7");
    unit.hear(hex("F0 41 30 00 55 7F 18 F7"));
    EXPECT_EQ(unit.value(1), 3);
    EXPECT_EQ(unit.text(2), "0");
}

TEST(ElectraExport, KeepsTextFromBeingReadAsKeys)
{
    Device device = electraDevice(
        R"(<parameter name="values" type="cc" number="1"/>
           <parameter name="12&quot;\ Größe" type="cc" number="2"><label send="3">x"groups</label><label send="9">controls</label></parameter>)");
    device.entry.name1 = "a\"controls";
    const QByteArray file = electraFile(device);
    EXPECT_TRUE(allSevenBit(asBytes(file)));
    EXPECT_EQ(LoadedPreset::listedName(file), "a'controls");
    EXPECT_THAT(QJsonDocument::fromJson(file)["controls"][1]["name"].toString(), HasText("12\"\\ Gr"));
    LoadedPreset unit = LoadedPreset::load(file).value();
    EXPECT_EQ(asElectraLine(unit.move(1, 1)), "B0 01 01");
    EXPECT_EQ(asElectraLine(unit.move(2, 1)), "B0 02 09");
    EXPECT_EQ(unit.text(2), "Controls");
}

TEST(ElectraExport, KeepsItsProjectIdThroughEdits)
{
    const auto idOf = [](const Device& device) {
        return QJsonDocument::fromJson(electraFile(device))["projectId"].toString();
    };
    Device device = electraDevice(R"(<parameter name="A" type="cc" number="1"/>)");
    const QString first = idOf(device);
    EXPECT_EQ(first.size(), 20);
    EXPECT_EQ(idOf(electraDevice(R"(<parameter name="B" type="cc" number="2"/>)")), first);
    device.entry.name1 = "Other";
    EXPECT_NE(idOf(device), first);
}

TEST(ElectraExport, LaysModulesOutUnderTheirHeadings)
{
    Device device =
        electraDevice(R"(<parameter name="Oscillator frequency coarse" type="cc" number="1" min="-7" max="7"/>
        <parameter name="Oscillator frequency fine" type="cc" number="2"/>)");
    const auto fill = [&](int module, int count) {
        for (int index = 0; index < count; ++index)
            device.parameter(Place::ofModule(module).with(index)) = {.name = "X",
                                                                     .message = ControlChange{10 + index}};
    };
    fill(1, 4);
    fill(2, 12);
    fill(modulesPerBank, 16);
    const std::vector<Face> faces = electra::makeTarget(TargetId::Electra)->faces(device);
    ASSERT_EQ(faces.size(), 2U);
    EXPECT_EQ(faces[0].title, "Voice");
    std::vector<QRectF> headings;
    std::ranges::transform(faces[0].headings, std::back_inserter(headings), &FaceHeading::bounds);
    EXPECT_THAT(headings,
                ElementsAre(QRectF(14, 6, 325, 16), QRectF(348, 6, 659, 16), QRectF(14, 186, 993, 16)));
    const auto& controls = faces[0].controls;
    EXPECT_EQ(controls[0].bounds, QRectF(20, 28, 146, 56));
    EXPECT_EQ(controls[0].kind, FaceControl::Kind::CentredKnob);
    EXPECT_LE(std::max(controls[0].name.size(), controls[1].name.size()), 14);
    EXPECT_NE(controls[0].name, controls[1].name);
    EXPECT_NE(controls[0].colour, controls[2].colour);
    EXPECT_EQ(electra::makeTarget(TargetId::ElectraMini)->faces(device).size(), 5U);
}

TEST(ElectraExport, ContinuesInMoreFilesAndDeviceEntries)
{
    Device device = electraDevice({});
    for (int index = 0; index < 400; ++index) {
        device.parameter(Place::ofParameter(index)) = {
            .name = "X",
            .message = SysEx{{0xF0, 0x7D, high7(index), low7(index), 0, 0xF7}, Convert::OneByte, 5}};
    }
    const auto target = electra::makeTarget(TargetId::Electra);
    const Assessment assessment = target->assess(device);
    EXPECT_EQ(assessment.slotsTaken, 2);
    const auto saysSo = [](const Problem& problem) { return problem.text.contains("2 slots"); };
    EXPECT_EQ(std::ranges::count_if(assessment.problems, saysSo), 1);
    EXPECT_EQ(std::ranges::count_if(assessment.losses, saysSo), 0);
    const auto files = must(target->files(device, {}, "a.b/X.epr"));
    ASSERT_EQ(files.size(), 2U);
    EXPECT_EQ(files[1].path, "a.b/X-2.epr");
    LoadedPreset unit = LoadedPreset::load(asChars(files[0].content).toByteArray()).value();
    EXPECT_EQ(unit.controlCount(), 384);
    EXPECT_EQ(asElectraLine(unit.move(1, 9)), "F0 7D 00 00 09 F7");
    EXPECT_EQ(asElectraLine(unit.move(8 * 36 + 1, 9)), "F0 7D 02 00 09 F7");
}

TEST(ElectraExport, IsReadFromASysExFileToo)
{
    const QByteArray file = electraFile(electraDevice(R"(<parameter name="A" type="cc" number="1"/>)"));
    const QByteArray sysEx = QByteArray::fromHex("F000214509080000F7F00021450101") + file + '\xF7';
    EXPECT_EQ(must(readElectra(sysEx, "a.syx")).synths.at(0).parameters.at(0).section, "Osc");
    const auto target = electra::makeTarget(TargetId::Electra);
    EXPECT_EQ(must(target->presetIn(sysEx)), (presets::Preset{"Synth", file}));
    EXPECT_FALSE(target->presetIn(file.left(file.size() - 2)));
}

/// A protocol and a unit on a cable that takes no time.
struct ElectraLink {
    explicit ElectraLink(electra::UnitKind kind) : unit(electra::makeUnit(kind)) {}

    presets::Turn run(presets::Turn turn, presets::Mishap mishap = presets::Mishap::None)
    {
        while (const auto* ask = std::get_if<presets::Ask>(&turn)) {
            sent << toHex(
                ByteView(ask->message).first(std::min<std::size_t>(ask->message.size() - 1, 8)).subspan(4));
            const bool isLost = sent.size() >= firstLost && sent.size() <= lastLost;
            const midi::Burst replies = isLost ? midi::Burst() : unit->receive(ask->message, mishap);
            // A log line, which may come at any time.
            turn = protocol->hear(hex("F0 00 21 45 7F 00 41 F7"));
            const auto waits = [&] {
                return std::holds_alternative<presets::Ignore>(turn) ||
                       std::holds_alternative<presets::Listen>(turn);
            };
            late.insert(late.end(), replies.begin(), replies.end());
            // Where it does not wait, the answer comes after the next question.
            const bool isAnswerLate = isSlow && sent.back() == "02 0C";
            for (const midi::Message& reply : isAnswerLate ? midi::Burst() : std::exchange(late, {})) {
                if (waits())
                    turn = protocol->hear(reply);
            }
            if (waits())
                turn = protocol->silence();
        }
        return turn;
    }

    std::unique_ptr<presets::UnitModel> unit;
    std::unique_ptr<presets::Protocol> protocol = electra::makeProtocol();
    QStringList sent;
    midi::Burst late;
    bool isSlow = false;
    int firstLost = 0;
    int lastLost = 0;
};

TEST(ElectraProtocol, WritesAndReadsAPresetWithItsScript)
{
    using enum electra::UnitKind;
    const presets::Preset preset{"T", witnessPreset(), "print(1)"};
    for (const auto& [kind, model, frames] :
         {std::tuple(Firmware3, TargetId::Electra,
                     "09 08 01 01, 01 01 7B 22, 01 0C 70 72, 14 08 01 01, 02 01, 02 0C, 02 7F"),
          {Firmware4, TargetId::Electra, "09 08 01 01, 01 01 7B 22, 01 0C 70 72, 02 01 01 01, 02 0C 01 01"},
          {Mini, TargetId::ElectraMini, "09 08 01 05, 01 01 7B 22, 01 0C 70 72, 02 01 01 05, 02 0C 01 05"}}) {
        ElectraLink link(kind);
        link.isSlow = true;
        link.unit->store({2}, {"12\" {mix", "{}"});
        EXPECT_EQ(std::get<presets::Identity>(link.run(link.protocol->identify())).model, model);
        EXPECT_EQ(std::get<presets::SlotNames>(link.run(link.protocol->list())),
                  (presets::SlotNames{{{2}, "12\" {mix"}}));
        link.sent.clear();
        EXPECT_TRUE(std::holds_alternative<presets::Written>(link.run(link.protocol->write({13}, preset))));
        EXPECT_EQ(std::get<presets::Preset>(link.run(link.protocol->read({13}))), preset);
        EXPECT_EQ(link.sent.join(", "), frames);
        EXPECT_EQ(link.unit->stored({13}), preset);
        EXPECT_EQ(std::get<presets::Preset>(link.run(link.protocol->read({2}))).script, "");
        EXPECT_TRUE(std::holds_alternative<presets::Refused>(link.run(link.protocol->read({3}))));
    }
}

TEST(ElectraProtocol, TakesSilenceForNoScriptOnlyFromAUnitThatAnswers)
{
    const presets::Preset preset{"T", witnessPreset(), "print(1)"};
    ElectraLink link(electra::UnitKind::Firmware3);
    link.unit->store({0}, preset);
    link.firstLost = link.lastLost = 3;
    EXPECT_EQ(std::get<presets::Preset>(link.run(link.protocol->read({0}))), preset);
    link.sent.clear();
    link.lastLost = 99;
    EXPECT_TRUE(std::holds_alternative<presets::Unanswered>(link.run(link.protocol->read({0}))));
}

TEST(ElectraProtocol, ARefusedUploadHasCostTheOldPresetAndItsScript)
{
    ElectraLink link(electra::UnitKind::Firmware3);
    link.unit->store({0}, {"Old", "{}", "print(1)"});
    EXPECT_TRUE(std::holds_alternative<presets::Refused>(
        link.run(link.protocol->write({0}, {"T", witnessPreset()}), presets::Mishap::Refuse)));
    EXPECT_NE(link.unit->stored({0})->content, "{}");
    EXPECT_EQ(link.unit->stored({0})->script, "");
}

} // namespace
} // namespace midihorst::test
