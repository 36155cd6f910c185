// These need the cards of tests/alsa/machine: a serial MIDI interface whose output is wired to its input,
// and a virtual card.

#include "midi/connection.h"
#include "tests/midi/real_ports.h"
#include "tests/support/long_sysex.h"

#include <QFile>
#include <QProcess>

namespace midihorst::test {
namespace {

class AlsaPorts : public RealPorts {
protected:
    void SetUp() override
    {
        if (!inAlsaMachine())
            GTEST_SKIP() << "scripts/test-alsa runs this.";
    }

    static void runInMachine(const QStringList& words) { ASSERT_EQ(QProcess::execute("/machine", words), 0); }

    const QString serialCard = "Serial MIDI";
};

/// Longer than the kernel's buffer and the serial driver's together.
TEST_F(AlsaPorts, AHardwarePortCarriesALongSysExBothWaysAtACablesPace)
{
    const auto input = must(system.connectInput(serialCard, collect()));
    const auto output = must(system.connectOutput(serialCard));
    const midi::Message message = longSysEx(40'000);
    std::size_t mostArriving = 0;
    const Instant start = Clock::now();
    must(output->sendWatched({message}, [&](midi::SendProgress /*progress*/) {
        mostArriving = std::max(mostArriving, input->arriving().value_or(midi::Arrival{}).bytes);
        return midi::SendOrder::Continue;
    }));
    EXPECT_GE(Clock::now() - start, std::chrono::microseconds(320) * countOf(message));
    EXPECT_TRUE(nextFrom(arrived) == message);
    EXPECT_GT(mostArriving, 0U);
}

TEST_F(AlsaPorts, ABankThatComesAllAtOnceArrivesWhole)
{
    const auto input = must(system.connectInput("VirMIDI", collect()));
    const midi::Message message = longSysEx(16'350);
    QFile card("/dev/snd/midiC0D0");
    ASSERT_TRUE(card.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
    ASSERT_EQ(card.write(asChars(message).data(), countOf(message)), countOf(message));
    EXPECT_TRUE(nextFrom(arrived) == message);
}

TEST_F(AlsaPorts, ACardThatReturnsWithAnotherNumberIsConnectedAgain)
{
    const auto ours = std::make_shared<midi::RtMidiSystem>(api);
    const midi::PortInfo before = must(ours->find(midi::Direction::Out, serialCard));
    BlockingQueue<bool> changes;
    const auto subscription = ours->observe([&] { changes.push(true); });
    QString outputTrouble;
    QString inputTrouble;
    midi::Connection output(ours, before.stableName, {}, [&](const QString& text) { outputTrouble = text; });
    midi::Connection input(ours, before.stableName, collect(),
                           [&](const QString& text) { inputTrouble = text; });
    const auto followUntil = [&](bool connected) {
        for (;; nextFrom(changes)) {
            output.refresh();
            input.refresh();
            if (outputTrouble.isEmpty() == connected && inputTrouble.isEmpty() == connected)
                return;
        }
    };
    followUntil(true);
    output.send({hex("C0 01")});
    EXPECT_EQ(nextFrom(arrived), hex("C0 01"));

    runInMachine({"unplug"});
    followUntil(false);
    runInMachine({"plug", "2"});
    followUntil(true);
    EXPECT_NE(must(ours->find(midi::Direction::Out, serialCard)).name, before.name);
    output.send({hex("C0 02")});
    EXPECT_EQ(nextFrom(arrived), hex("C0 02"));
}

} // namespace
} // namespace midihorst::test
