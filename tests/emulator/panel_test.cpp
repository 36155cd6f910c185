#include "emulator/memory.h"
#include "emulator/panel.h"
#include "midify/image.h"
#include "tests/support/fixtures.h"
#include "xml/profile_file.h"

#include <random>

namespace midihorst {
namespace {

using namespace std::chrono_literals;
using test::hex;
using Lines = QStringList;

class Playing : public testing::Test {
protected:
    void store(const Device& device, Slot slot = {})
    {
        for (const Page& page : test::must(encode(device, slot, defaultProfile())).pages)
            std::ranges::copy(page.data, memory.bytes().begin() + page.address);
        panel.memoryChanged(now);
    }

    /// Stores one module and enters it.
    void play(const QString& parameters, const QString& deviceDumps = {})
    {
        store(test::deviceFrom(deviceDumps + "<bank><modul>" + parameters + "</modul></bank>"));
        panel.goTo({Slot{}, 0, 0}, now);
    }

    Instant later(Duration by = 1s) { return now += by; }

    Lines sent()
    {
        Lines lines;
        for (const midi::Burst& burst : panel.takeOutput())
            std::ranges::transform(burst, std::back_inserter(lines), toHex);
        return lines;
    }

    QString shown(int encoder) { return panel.screen().cells[encoder].bottom; }
    QString foot() { return panel.screen().footers[0].top + ' ' + panel.screen().footers[0].bottom; }

    /// A Matrix-1000 patch whose values are 0, but for the 27th and the 28th.
    static Bytes matrixPatch(const char* header, const char* nibbles, const char* checksum)
    {
        return hex(header + std::string(26 * 4, '0') + nibbles + std::string(106 * 4, '0') + checksum + "F7");
    }

    const QString matrixRequest =
        "<dump message='F0 10 06 04 04 00 F7' timeout='2' reply-header='5' length='268' "
        "send-header='F0 10 06 0D 00' checksum='3'/>";
    Memory memory{defaultProfile().memorySize};
    Panel panel{memory.bytes(), defaultProfile()};
    Instant now;
};

TEST_F(Playing, NavigatesThreeLevels)
{
    store(test::reportExamples().devices[0], Slot{9});
    EXPECT_EQ(panel.screen().cells[9], (Cell{"SEQUENTIAL", "SIX-TRAK"}));
    panel.press(3, later());
    EXPECT_FALSE(panel.position().slot) << "A blank slot cannot be entered";
    panel.press(9, later());
    EXPECT_EQ(panel.screen().cells[0].top, "Filter");
    panel.press(0, later());
    panel.turn(2, 1, later());
    EXPECT_EQ(shown(2), "half");
    EXPECT_EQ(sent(), Lines{"B0 1E 20"});
    panel.pressBank(1, later());
    EXPECT_EQ(panel.position(), (Position{Slot{9}, 1}));
    panel.pressBank(0, later());
    EXPECT_EQ(panel.position(), Position{});
}

TEST_F(Playing, AnAbsoluteEncoderStopsAndARelativeOneDoesNot)
{
    play("<parameter type='cc' number='22' min='2' max='3' scale='2'/><parameter type='cc' mode='rel1' "
         "max='0' scale='4'/>"
         "<parameter type='cc' number='9' max='3' scale='0'/>");
    for (const int detent : {-1, 1, 1})
        panel.turn(0, detent, later());
    panel.turn(1, -1, later());
    EXPECT_EQ(sent(), (Lines{"B0 16 06", "B0 00 7C"}));
    panel.turn(2, 31, later());
    EXPECT_EQ(shown(2), "0");
    panel.turn(2, 1, later());
    EXPECT_EQ(shown(2), "1");
    EXPECT_EQ(sent(), (Lines{"B0 09 1F", "B0 09 20"}));
}

TEST_F(Playing, OnlyFastTurnsAreAccelerated)
{
    play("<parameter type='cc' accelerate='true'/><parameter type='cc'/>");
    for (const int encoder : {0, 1}) {
        for (const Duration gap : {1000ms, 200ms, 10ms})
            panel.turn(encoder, 1, later(gap));
    }
    EXPECT_EQ(shown(0), "6");
    EXPECT_EQ(shown(1), "3");
}

TEST_F(Playing, SwitchActions)
{
    play("<parameter type='note' number='60'/><parameter type='cc' control='switch' action='toggle' min='10' "
         "max='5'/>"
         "<parameter type='cc' control='switch' mode='rel2' max='5' action='down'/>");
    panel.release(0, later());
    for (const int encoder : {0, 1, 1, 2}) {
        panel.press(encoder, later());
        panel.release(encoder, later());
    }
    EXPECT_EQ(sent(), (Lines{"90 3C 7F", "80 3C 00", "B0 00 05", "B0 00 0A", "B0 00 3B"}));
}

TEST_F(Playing, AHeldNoteEndsOnLeavingAndOnAnEdit)
{
    play("<parameter type='note' number='60'/>");
    panel.press(0, later());
    play("<parameter type='note' number='61'/>");
    panel.press(0, later());
    panel.pressBank(2, later());
    EXPECT_EQ(sent(), (Lines{"90 3C 7F", "80 3C 00", "90 3D 7F", "80 3D 00"}));
}

TEST_F(Playing, ChainsWaitInTurn)
{
    play("<dump kind='message' message='F0 02 F7' timeout='0'/>",
         "<dump kind='message' message='F0 01 F7' timeout='3'/>" + matrixRequest);
    panel.poll(later(2999ms));
    EXPECT_EQ(sent(), Lines{"F0 01 F7"});
    panel.poll(later(1ms));
    EXPECT_EQ(sent(), Lines{"F0 10 06 04 04 00 F7"});
    panel.poll(later(2001ms));
    EXPECT_EQ(sent(), Lines{"F0 02 F7"});
    EXPECT_EQ(foot(), "Timeout: no reply");
    EXPECT_FALSE(panel.deadline());
}

TEST_F(Playing, TheMatrixBufferIsShownChangedAndSentBack)
{
    play("<parameter type='editbuffer' buffer-at='27'/><parameter type='cc' min='-63' max='63' "
         "buffer-at='28'/>",
         matrixRequest);
    panel.turn(0, 1, later(1ms));
    EXPECT_EQ(sent(), Lines{"F0 10 06 04 04 00 F7"});

    // 100 and -2 (FE) sum to 162 hex.
    panel.receive(matrixPatch("F010060100", "04060E0F00", "62"), later(1ms));
    EXPECT_EQ(foot(), "Wrong length");
    panel.receive(matrixPatch("F010060100", "04060E0F", "63"), later(1ms));
    EXPECT_EQ(foot(), "Wrong checksum");
    EXPECT_EQ(shown(0), "---");
    panel.receive(matrixPatch("F010060100", "04060E0F", "62"), later(1ms));
    EXPECT_EQ(shown(0) + ' ' + shown(1), "100 -2");

    panel.turn(1, 1, later());
    panel.turn(0, 1, later());
    EXPECT_EQ(sent(), (Lines{"B0 00 3F", toHex(matrixPatch("F010060D00", "05060F0F", "64"))}));
}

TEST_F(Playing, FastTurnsAreCoalescedAndTheLastGoesOut)
{
    play("<parameter type='editbuffer' buffer-at='27'/>", matrixRequest);
    panel.receive(matrixPatch("F010060100", "00000000", "00"), later());
    sent();
    // 275 bytes take 88 ms, so turns over 100 ms make three messages.
    for (int detent = 0; detent < 100; ++detent)
        panel.turn(0, 1, later(1ms));
    panel.poll(now = *panel.deadline());
    const Lines lines = sent();
    ASSERT_EQ(lines.size(), 3);
    EXPECT_EQ(lines.back(), toHex(matrixPatch("F010060D00", "04060000", "64")));

    panel.turn(0, 1, later(1ms));
    panel.pressBank(0, later(1ms));
    EXPECT_EQ(sent(), Lines{toHex(matrixPatch("F010060D00", "05060000", "65"))});
}

TEST_F(Playing, AModulesBufferReplacesItsDevices)
{
    play(
        "<dump message='F0 18 F7' codec='2' reply-header='2' length='4' send-header='F0 18 01' checksum='1'/>"
        "<parameter type='editbuffer' bits='14' min='-128' max='127' buffer-at='2'/>",
        "<dump message='F0 43 F7' codec='3' reply-header='2' length='2' send-header='F0 43' checksum='2'/>");
    panel.receive(hex("F0 43 01 02 7D F7"), later(1ms));
    EXPECT_EQ(shown(0), "---");
    panel.receive(hex("F0 18 05 00 7F 7F 03 F7"), later(1ms));
    EXPECT_EQ(shown(0), "-1");
    panel.turn(0, -1, later());
    EXPECT_EQ(sent(), (Lines{"F0 43 F7", "F0 18 F7", "F0 18 01 05 00 7E 7F 02 F7"}));
}

TEST_F(Playing, PlainBuffersKeepTheZeroOffset)
{
    play("<parameter type='editbuffer' min='-7' max='7' buffer-at='2'/>",
         "<dump message='F0 43 F7' codec='3' reply-header='3' length='2' send-header='F0 43 09' checksum='2' "
         "checksum-from='3'/>");
    panel.receive(hex("F0 43 00 01 41 3E F7"), later(1ms));
    EXPECT_EQ(shown(0), "1");
    test::must(panel.set(0, -7, later()));
    EXPECT_EQ(sent().back(), "F0 43 09 01 39 3D F7");
}

TEST_F(Playing, DamagedMemorySendsOnlyWellFormedMessages)
{
    std::mt19937 random(4);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    int messages = 0;
    for (int round = 0; round < 300; ++round) {
        if (round % 20 == 0)
            store(test::reportExamples().devices[1 + round / 20 % 2]);
        for (const int region : {0, 0x40, 0x600, 0x640, 0x690, 0x8000})
            memory.bytes()[region + below(0x40)] = static_cast<Byte>(below(140));
        panel.goTo({}, later());
        panel.goTo({Slot{round % 50 == 49 ? 5 : 0}, 0, 0}, later());
        panel.receive(matrixPatch("F010060100", "00000000", "00"), later(1ms));
        for (int encoder = 0; encoder < 8; ++encoder) {
            panel.turn(encoder, below(9) - 4, later());
            panel.press(encoder, later());
        }
        EXPECT_LE(panel.screen().cells[0].top.size(), nameLength);
        for (const QString& line : sent()) {
            const Bytes message = hex(line.toStdString());
            ++messages;
            ASSERT_TRUE(midi::isWholeSysEx(message) || countOf(message) == 1 + midi::dataLengthOf(message[0]))
                << line.toStdString();
            ASSERT_TRUE(
                allSevenBit(ByteView(message).subspan(1, message.size() - (midi::isSysEx(message) ? 2 : 1))));
        }
    }
    EXPECT_GT(messages, 100);
}

} // namespace
} // namespace midihorst
