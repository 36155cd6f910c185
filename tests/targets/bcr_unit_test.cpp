#include "targets/bcr/preset_text.h"
#include "targets/bcr/protocol.h"
#include "targets/bcr/simulated/unit.h"
#include "tests/support/fixtures.h"

namespace midihorst::bcr {
namespace {

using presets::Turn;

/// A protocol that has found a unit.
struct Cable {
    simulated::Unit unit{bcr2000};
    std::unique_ptr<presets::Protocol> protocol = makeProtocol();
    int overwriting = 0;
    /// Of a dump's lines, counted from 0.
    int lostReply = -1;

    Cable() { EXPECT_EQ(std::get<presets::Identity>(finish(protocol->identify())).firmware, "1.10"); }

    Turn finish(Turn turn)
    {
        while (const auto* ask = std::get_if<presets::Ask>(&turn)) {
            overwriting += ask->overwrites ? 1 : 0;
            // A loop's echo is no answer.
            EXPECT_TRUE(std::holds_alternative<presets::Ignore>(protocol->hear(ask->message)));
            midi::Burst replies = unit.receive(ask->message, presets::Mishap::None);
            if (lostReply >= 0)
                replies.erase(replies.begin() + lostReply);
            turn = presets::Listen{};
            for (const midi::Message& reply : replies) {
                if (std::holds_alternative<presets::Listen>(turn))
                    turn = protocol->hear(reply);
            }
        }
        return turn;
    }

    Turn write(const QByteArray& text) { return finish(protocol->write(Slot{2}, {{}, text})); }
    QByteArray read() { return std::get<presets::Preset>(finish(protocol->read(Slot{2}))).content; }
};

const QByteArray ownersPreset = R"($rev R1
$preset
  .name 'Mine; all'
  .init
$encoder 33 ; Cutoff
  .resolution 64
  .minmax 0 100
  .tx $F0 $41 $10 $16 $12 $04 $00 $25 val0.6 cks-1 5 $F7
$encoder 34
  .showvalue on
$button 1
  .easypar CC 1 9 3 0 toggleon
  .tx $F0 $7D val $F7
$button 2
  .mode incval 2
  .minmax 0 4
  .tx $B0 1 val
$end
)";

TEST(BcrUnit, AnswersEachFaultWithItsNumber)
{
    const std::vector<std::pair<QString, int>> rows{{"$preset", 6},
                                                    {"$rev F1", 4},
                                                    {"$rev R0", 5},
                                                    {"$rev R1", 0},
                                                    {".lock on", 8},
                                                    {"$knob 1", 1},
                                                    {"cutoff", 2},
                                                    {"$preset ; text", 0},
                                                    {".name '" + QString(25, 'x') + "'", 12},
                                                    {".egroups 9", 11},
                                                    {".default 1", 13},
                                                    {".tx val", 10},
                                                    {"$encoder 57", 9},
                                                    {"$fader 2", 9},
                                                    {"$encoder 56", 0},
                                                    {".easypar CC 17 1 0 127 absolute", 11},
                                                    {".easypar CC 1 1", 14},
                                                    {".easypar NOTE 1 1 1 toggleon", 12},
                                                    {".resolution 0 0 0 0", 11},
                                                    {".tx $F0 reloffs", 3},
                                                    {".tx" + QString(" 0").repeated(126), 15},
                                                    {".tx" + QString(" 0").repeated(125), 0},
                                                    {"$store 0", 11}};
    simulated::Unit unit(bcr2000);
    for (const auto& [line, error] : rows)
        EXPECT_EQ(static_cast<int>(unit.run(line)), error) << line.toStdString();
    EXPECT_EQ(unit.receive(bcl::toBytes({0x7F, 0x15, 130, "$end"}), {}),
              midi::Burst{test::hex("F0 00 20 32 00 15 21 01 02 16 F7")});
    EXPECT_TRUE(unit.receive(test::hex("F0 00 20 32 7F 14 01 F7"), {}).empty());
}

TEST(BcrUnit, ReadsBackWithTheKnownLosses)
{
    Cable cable;
    EXPECT_TRUE(std::holds_alternative<presets::Written>(cable.write(ownersPreset)));
    EXPECT_EQ(cable.overwriting, 1);
    EXPECT_EQ(std::get<presets::SlotNames>(cable.finish(cable.protocol->list())).at(Slot{2}), "Mine; all");
    EXPECT_EQ(cable.unit.control({SeatKind::Encoder, 33}).turn(80),
              midi::Burst{test::hex("F0 41 10 16 12 04 00 25 50 07 F7")});

    const QByteArray dump = cable.read();
    EXPECT_TRUE(dump.contains("$25 val 5 $F7\n") && dump.contains(".resolution 0 0 0 0\n"));
    EXPECT_FALSE(dump.contains("incval") || dump.contains("$7D") || dump.contains("Cutoff"));
    EXPECT_THAT(doubtAboutDump(dump), test::HasText("checksums"));
    EXPECT_TRUE(dumpsAs(ownersPreset, dump));
    for (const auto& [from, to] :
         std::vector<std::pair<const char*, const char*>>{{"$25", "$26"},
                                                          {"val 5", "val 6"},
                                                          {"0 100", "0 99"},
                                                          {"Mine", "Hers"},
                                                          {"CC 1 9", "CC 2 9"},
                                                          {"$button 2", "$button 3"},
                                                          {"$end", "$button 9\n.tx $F8\n$end"},
                                                          {"64 64", "64 96"}})
        EXPECT_FALSE(dumpsAs(ownersPreset, QByteArray(dump).replace(from, to))) << to;

    // The dump itself is refused, but not the backup that is made of it.
    EXPECT_TRUE(std::holds_alternative<presets::Refused>(cable.write(dump)));
    const QByteArray backup = test::must(sendablePreset(dump, bcr2000)).content;
    EXPECT_TRUE(std::holds_alternative<presets::Written>(cable.write(backup)));
    EXPECT_TRUE(dumpsAs(backup, cable.read()));
}

TEST(BcrUnit, StopsAtTheFirstErrorAndAtAGap)
{
    Cable cable;
    const Turn turn = cable.write(QByteArray(ownersPreset).replace("$encoder 34", "\n$encoder 99"));
    EXPECT_THAT(std::get<presets::Refused>(turn).why,
                test::HasText("line 10, \"$encoder 99\", with error 9: it has no such element"));
    EXPECT_EQ(cable.overwriting, 0);
    EXPECT_FALSE(cable.unit.stored(Slot{2}));
    EXPECT_EQ(std::get<presets::SlotNames>(cable.finish(cable.protocol->list())).at(Slot{2}), "(no name)");

    cable.lostReply = 3;
    EXPECT_THAT(std::get<presets::Refused>(cable.finish(cable.protocol->read({}))).why,
                test::HasText("Line 4"));
}

TEST(BcrUnit, AcknowledgesAnOversizedPresetAndStoresNothing)
{
    // 36 elements may cost 4,308 bytes, with 2 for each line.
    for (const int last : {106, 107}) {
        QByteArray text = "$rev R1\n$preset\n.init\n";
        for (int button = 1; button <= 36; ++button)
            text += "$button " + QByteArray::number(button) + "\n.tx" +
                    QByteArray(" 0").repeated(button < 36 ? 118 : last) + '\n';
        Cable cable;
        EXPECT_TRUE(std::holds_alternative<presets::Written>(cable.write(text)));
        EXPECT_EQ(dumpsAs(text, cable.read()), last == 106);
    }
}

TEST(BcrUnit, TakesOnlyOnePresetFromAFile)
{
    const auto sendable = [](const QByteArray& file) { return sendablePreset(file, bcr2000); };
    EXPECT_EQ(
        test::must(sendable("$rev R\r\n$global\r\n.midimode S-1\r\n$preset\r\n.name 'Al's'\r\n$store 4\r\n"))
            .content,
        "$rev R1\n$preset\n  .init\n  .name 'Al s'\n$end\n");
    EXPECT_EQ(sendable("$rev R1\n$preset\n$store 1\n$preset\n").error().line, 4);
    EXPECT_THAT(sendable("$rev F1\n$preset\n").error().cause, test::HasText("not for a BCR2000"));
    EXPECT_FALSE(sendable("{}"));
    EXPECT_FALSE(sendable(""));
}

} // namespace
} // namespace midihorst::bcr
