#include "midi/held_port.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"

#include <QThreadPool>

namespace midihorst::test {
namespace {

/// The port is stuck in its first message while `queue` runs. Returns what follows, up to a last note.
midi::Burst sentAfterAJam(const std::function<void(midi::HeldPort&)>& queue)
{
    const auto ports = std::make_shared<FakePorts>(FakePorts{"Synth"});
    BlockingQueue<bool> jammed;
    BlockingQueue<bool> cleared;
    ports->onSend("Synth", [&](const midi::Message& message) {
        if (message == hex("FA")) {
            jammed.push(true);
            nextFrom(cleared);
        }
    });
    {
        midi::HeldPort port(ports, "Synth", [](const QString& /*trouble*/) {});
        port.send({hex("FA")});
        nextFrom(jammed);
        queue(port);
        port.send({hex("80 3C 00")});
        cleared.push(true);
    }
    QThreadPool::globalInstance()->waitForDone();
    midi::Burst sent = ports->sent("Synth");
    sent.erase(sent.begin());
    return sent;
}

midi::Message bankOf(Byte filling)
{
    midi::Message message(1000, filling);
    message.front() = sysExStart;
    message.back() = sysExEnd;
    return message;
}

TEST(HeldPort, ALoopDoesNotPileUpItsLongSysEx)
{
    const midi::Burst sent = sentAfterAJam([](midi::HeldPort& port) {
        for (int pass = 0; pass < 3; ++pass) {
            port.send({bankOf(1)});
            port.send({bankOf(2)});
        }
    });
    EXPECT_EQ(sent, (midi::Burst{bankOf(1), bankOf(2), hex("80 3C 00")}));
}

TEST(HeldPort, CancellingDropsOnlyTheLongSysExQueuedBefore)
{
    const midi::Burst sent = sentAfterAJam([](midi::HeldPort& port) {
        port.send({bankOf(1)});
        port.send({hex("F0 7D 01 F7")});
        port.send({bankOf(2)});
        port.cancelLongSysEx();
        port.send({bankOf(2)});
    });
    EXPECT_EQ(sent, (midi::Burst{hex("F0 7D 01 F7"), bankOf(2), hex("80 3C 00")}));
}

} // namespace
} // namespace midihorst::test
