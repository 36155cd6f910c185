#include "import/layout/layout.h"
#include "import/readers/ctrlr/panel_file.h"
#include "model/format_version.h"
#include "play/player.h"
#include "tests/import/described.h"
#include "tests/import/played.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;

QString reportOf(const Imported& imported)
{
    QStringList lines;
    for (const Notice& notice : imported.report)
        lines << notice.text();
    return lines.join('\n');
}

Result<Description> panelWith(const QString& midi, const QString& component, const QString& expression = {})
{
    return readCtrlr(QString("<panel panelGlobalVariables='9:-1'><modulator name='other' modulatorValue='2'/>"
                             "<modulator name='x' modulatorValueExpression='%3'><midi %1/><component %2/>"
                             "</modulator></panel>")
                         .arg(midi, component, expression)
                         .toUtf8(),
                     "a.panel");
}

QString formula(const QString& text)
{
    return "midiMessageType='5' midiMessageSysExFormula='" + text + '\'';
}

QString multiList(const QString& text)
{
    return "midiMessageType='6' midiMessageCtrlrNumber='130' midiMessageMultiList='" + text + '\'';
}

QString controller()
{
    return "midiMessageType='0' midiMessageCtrlrNumber='20'";
}

QString slider(int min, int max)
{
    return QString("uiType='uiSlider' uiSliderMin='%1' uiSliderMax='%2'").arg(min).arg(max);
}

Parameter exactControl(const QString& midi, const QString& component, const QString& expression = {})
{
    const Imported imported = layOut(must(panelWith(midi, component, expression)), {});
    EXPECT_EQ(reportOf(imported), "");
    return imported.devices.at(0).parameter({0, 0, 0});
}

/// As zlib writes it, without Qt's length in front.
QByteArray deflated(const QByteArray& content)
{
    return qCompress(content, 1).mid(4);
}

TEST(Ctrlr, ReadsAPanelWithItsGroupsAndTabs)
{
    const Description read = must(readCtrlr(importSample("synth.panel"), "a.panel"));
    EXPECT_EQ(pathsOf(read.synths.at(0)),
              "Filter/Mode, Filter/Amount, Effects/Chorus On, Effects/Delay Mode, Tune");
    const Imported imported = layOut(read, {});
    const Device& device = imported.devices.at(0);
    const Parameter& mode = device.parameter({0, 0, 0});
    EXPECT_THAT(mode.labels, ElementsAre("Low", "Band", "High"));
    EXPECT_EQ(sentAt(mode, mode.start.value_or(0)), "B2 46 2B");
    const Parameter& amount = device.parameter({0, 0, 1});
    EXPECT_EQ(amount.start, -7);
    // In hex, 16 + 4B + 1F is 80.
    EXPECT_EQ(sentAt(amount, 25), "F0 41 02 14 12 00 00 16 4B 1F F7");
    EXPECT_EQ(sentAt(device.parameter({0, 2, 0}), -2), "B2 63 01, B2 62 02, B2 06 7F, B2 26 7E");
    EXPECT_THAT(reportOf(imported), HasText("are left out (2): \"curve\", \"store\""));
    EXPECT_THAT(reportOf(imported), HasText("without the Lua that goes with it (1): \"tune\""));
    EXPECT_EQ(imported.report.size(), 2U);
}

TEST(Ctrlr, ControlsThatShareAByteKeepEachOthersBits)
{
    Player player(layOut(must(readCtrlr(importSample("synth.panel"), "a.panel")), {}).devices.at(0));
    const auto set = [&](int parameter, int shown) {
        must(player.set({0, 1, parameter}, shown, {}));
        return toHex(player.takeOutput().at(0).burst.at(0));
    };
    EXPECT_EQ(set(1, 3), "F0 7D 01 07 F7");
    EXPECT_EQ(set(0, 0), "F0 7D 01 06 F7");
}

TEST(Ctrlr, AllFourFormsGiveTheSame)
{
    const QByteArray text = importSample("synth.panel");
    const QByteArray binary = importSample("synth.bpanel");
    const auto devicesOf = [](const QByteArray& content) {
        return layOut(must(readCtrlr(content, "a")), {}).devices;
    };
    for (const QByteArray& content : {binary, deflated(binary), deflated(text)})
        EXPECT_TRUE(devicesOf(content) == devicesOf(text));
}

TEST(Ctrlr, FormulasPlaceTheValue)
{
    // 300 is 12C, or 2 * 128 + 2C.
    const std::vector<std::tuple<const char*, int, const char*>> cases{
        {"f0 43 1y 0 xx f7", 99, "F0 43 10 00 63 F7"},
        {"F0 7D MS LS F7", 300, "F0 7D 02 2C F7"},
        {"F0 7D LS MS F7", 300, "F0 7D 2C 02 F7"},
        {"F0 7D ms ls F7", 200, "F0 7D 0C 08 F7"},
        {"F0 7D ls ms F7", 200, "F0 7D 08 0C F7"},
        {"F0 7D r1 r2 r3 r4 z4 F7", 300, "F0 7D 00 01 02 0C 71 F7"},
        {"F0 7D 00 r2 r3 r4 F7", 300, "F0 7D 00 01 02 0C F7"},
        {"F0 7D MS 55 LS F7", 99, "F0 7D 00 55 63 F7"},
        {"F0 3E 01 xx w2 F7 ", 99, "F0 3E 01 63 64 F7"},
    };
    for (const auto& [text, value, sent] : cases)
        EXPECT_EQ(sentAt(exactControl(formula(text), slider(0, value)), value), sent) << text;
}

TEST(Ctrlr, ListsOfMessagesBecomeOneParameter)
{
    const QString select = "CC,ByteValue,MSB7bitValue,99,-2:CC,ByteValue,LSB7bitValue,98,-2:";
    const std::vector<std::pair<QString, const char*>> cases{
        {select + "CC,ByteValue,LSB7bitValue,6,-1", "B0 63 01, B0 62 02, B0 06 05"},
        {"CC,Direct,Direct,101,0:CC,Direct,Direct,100,2:CC,Direct,Direct,6,-1:CC,Direct,Direct,38,0",
         "B0 65 00, B0 64 02, B0 06 05, B0 26 00"},
        {"CC,Direct,MSB7bitValue,7,-1:CC,Direct,LSB7bitValue,39,-1", "B0 07 00, B0 27 05"},
        {"CC,Direct,Direct,0,3:ProgramChange,Direct,Direct,-1,-1", "B0 00 03, C0 05"},
        {"SysEx,Direct,Direct,-1,-1,F0 7D xx F7", "F0 7D 05 F7"},
    };
    for (const auto& [list, sent] : cases) {
        const Parameter parameter = exactControl(multiList(list), slider(0, 99));
        EXPECT_EQ(sentAt(parameter, 5), sent);
    }
}

TEST(Ctrlr, ExpressionsBecomeSettings)
{
    const std::vector<std::tuple<const char*, const char*, FormatVersion>> cases{
        {"modulatorValue+64", "B0 14 3D", FormatVersion::One},
        {"64 + 2*modulatorValue", "B0 14 3A", FormatVersion::One},
        {"modulatorValue - modulatorMin", "B0 14 02", FormatVersion::Two},
        {"64-(modulatorValue*12)", "B0 14 64", FormatVersion::Two},
        {"lt(modulatorValue,0,128+modulatorValue,modulatorValue)", "B0 14 7D", FormatVersion::Two},
        {"mod(modulatorValue+32, 32)", "B0 14 1D", FormatVersion::Two},
        {"gte(modulatorValue,0,modulatorValue,64+abs(modulatorValue))", "B0 14 43", FormatVersion::Two},
    };
    for (const auto& [expression, sent, version] : cases) {
        const Parameter parameter = exactControl(controller(), slider(-5, 5), expression);
        EXPECT_EQ(sentAt(parameter, -3), sent) << expression;
        EXPECT_EQ(std::tuple(rangeOf(parameter), versionOf(parameter)), std::tuple(Range{-5, 5}, version));
    }
    const Parameter signedByte = exactControl(formula("F0 7D LS F7"), slider(-63, 63));
    EXPECT_EQ(sentAt(signedByte, -1), "F0 7D 7F F7");
    EXPECT_EQ(versionOf(signedByte), FormatVersion::One);

    EXPECT_EQ(sentAt(exactControl(formula("F0 7D xx F7"), slider(0, 9), "modulatorValue+256"), 1),
              "F0 7D 01 F7");

    const Parameter curve = exactControl(controller(), slider(1, 4), "pow(modulatorValue, 2) / 2");
    EXPECT_THAT(curve.choices, ElementsAre(0, 2, 4, 8));
    EXPECT_THAT(curve.labels, ElementsAre("1", "2", "3", "4"));
}

TEST(Ctrlr, AnExpressionSeesThePlaceInAListAndNotItsValue)
{
    const QString list = "uiType='uiCombo' uiComboContent='A=10&#10;__SEPARATOR&#10;B&#10;C=50'";
    EXPECT_THAT(exactControl(controller(), list, "modulatorValue").choices, ElementsAre(10, 2, 50));
    EXPECT_THAT(exactControl(controller(), list, "modulatorMappedValue+1").choices, ElementsAre(11, 3, 51));
    EXPECT_EQ(Scaling(exactControl(controller(), list, "modulatorValue+1")).midiRange(), (Range{1, 3}));
}

TEST(Ctrlr, ButtonsAreSwitchesAndStepsAreKept)
{
    const Parameter toggle = exactControl(controller(), "uiType='uiToggleButton' uiButtonTrueValue='127'");
    EXPECT_EQ(std::tuple(toggle.isSwitch(), rangeOf(toggle)), std::tuple(true, Range{0, 127}));
    const Parameter command =
        exactControl(formula("F0 7D 01 F7"), "uiType='uiButton' uiButtonContent='Off&#10;On'");
    EXPECT_TRUE(command.isSwitch());
    EXPECT_EQ(sentAt(command, 0), "F0 7D 01 F7");
    const Parameter even = exactControl(controller(), slider(2, 8) + " uiSliderInterval='2'");
    EXPECT_THAT(even.labels, ElementsAre("2", "4", "6", "8"));
    EXPECT_EQ(sentAt(even, even.min + 1), "B0 14 04");
    const Parameter bend = exactControl("midiMessageType='8'", slider(0, 100), "8192+modulatorValue");
    EXPECT_EQ(sentAt(bend, 1), "E0 01 40");
}

TEST(Ctrlr, WhatIsNotExactIsSaid)
{
    struct Case {
        QString midi;
        QString component;
        QString expression;
        const char* remark;
        const char* sentAtOne;
    };
    const std::vector<Case> cases{
        {formula("F0 7D xx F7"), slider(-300, 999), {}, "range was cut", "F0 7D 01 F7"},
        {controller(), slider(0, 255), {}, "range was cut", "B0 14 01"},
        {formula("F0 7D k0 xx F7"), slider(0, 9), {}, "k0 is sent as 09", "F0 7D 09 01 F7"},
        {formula("F0 7D k1 xx F7"), slider(0, 9), {}, "k1 is sent as 01", "F0 7D 01 01 F7"},
        {formula("F0 7D xx"), slider(0, 9), {}, "lacks the F7", "F0 7D 01 F7"},
        {controller(), slider(0, 7), "modulatorValue+8*panel.other", "as they were saved", "B0 14 11"},
        {controller(), slider(0, 7), "modulatorValue+(", "faulty", "B0 14 01"},
        {formula("F0 7D 2x xx F7"),
         slider(0, 9),
         {},
         "\"2x\" in its message is sent as 02",
         "F0 7D 02 01 F7"},
    };
    for (const auto& [midi, component, expression, remark, sent] : cases) {
        const Imported imported = layOut(must(panelWith(midi, component, expression)), {});
        EXPECT_THAT(reportOf(imported), HasText(remark));
        EXPECT_EQ(sentAt(imported.devices.at(0).parameter({0, 0, 0}), 1), sent);
    }
}

TEST(Ctrlr, SaysWhyAControlIsLeftOut)
{
    const std::vector<std::tuple<QString, QString, const char*>> cases{
        {formula("F0 7D u0 F7"), {}, "depend on Lua"},
        {formula(""), {}, "send no message"},
        {formula("7D xx F7"), {}, "no SysEx message"},
        {formula("F0 7D xx 55 xx F7"), {}, "packs the value"},
        {formula("F0 xx z9 F7"), {}, "checksum"},
        {formula("F0 " + QString("01 ").repeated(62) + "xx F7"), {}, "65 bytes"},
        {multiList("CC,Direct,Direct,1,-1:CC,Direct,Direct,2,-1"), {}, "several messages"},
        {controller(), "sin(modulatorValue)", "\"sin()\""},
        {controller(), QString("(").repeated(100'000), "not known"},
        {formula("F0 7D xx F7"), "modulatorValue/0", "None of its values"},
    };
    for (const auto& [midi, expression, cause] : cases)
        EXPECT_THAT(refusalOf(panelWith(midi, slider(0, 9), expression)), HasText(cause));
}

TEST(Ctrlr, RefusesWhatIsNoPanel)
{
    const QByteArray binary = importSample("synth.bpanel");
    for (qsizetype size = 0; size < binary.size(); size += 7)
        EXPECT_FALSE(readCtrlr(binary.left(size), "a.bpanel")) << size;
    QByteArray damaged = deflated(binary);
    damaged.back() = static_cast<char>(~damaged.back());
    const std::vector<std::pair<QByteArray, const char*>> cases{
        {"<html/>", "not a Ctrlr panel"},
        {"<panel>\n<modulator</panel>", "a:2"},
        {damaged, "damaged"},
        {QByteArray("panel\0\0\1\1", 9).repeated(100), "32"},
        {deflated(QByteArray(maxUnpackedPanelSize + 1, 0)), "more than 128 MiB"},
    };
    for (const auto& [content, cause] : cases)
        EXPECT_THAT(refusalOf(readCtrlr(content, "a")), HasText(cause));
}

} // namespace
} // namespace midihorst::test
