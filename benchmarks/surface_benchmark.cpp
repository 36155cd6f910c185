// The Play window with 1,024 parameters, on a simulated port. Each time ends when the drawing is done.

#include "app/editor/look/appearance.h"
#include "app/editor/play/play_window.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/surface/control_view.h"
#include "app/editor/surface/surface.h"
#include "app/editor/window/main_window.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"

#include <QApplication>
#include <QFile>
#include <QKeyEvent>
#include <QWindow>

#include <benchmark/benchmark.h>

#include <atomic>
#include <thread>

namespace midihorst::editor {
namespace {

const Bytes dumpHeader{0xF0, 0x7D, 0x01};

/// Every value is in one dump, and every fourth module has an envelope.
Device dumpedDevice()
{
    Device device = test::fullDevice();
    device.entry.dumps.push_back(
        {.codec = Codec::Plain, .length = parametersPerDevice, .match = {0xF0, 0x7D, 0x01}});
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        Parameter& parameter = device.parameter(place);
        parameter = {.name = parameter.name,
                     .message =
                         SysEx{.bytes = {0xF0, 0x7D, 0x02, high7(index), low7(index), 0, 0xF7}, .valueAt = 6},
                     .max = parameter.labels.isEmpty() ? 127 : 2,
                     .bufferAt = index + 1,
                     .labels = parameter.labels};
        using enum EnvelopePart;
        if (place.module % 4 == 0 && place.parameter / 4 == 1)
            parameter.envelope = std::array{Attack, Decay, Sustain, Release}.at(place.parameter % 4);
    }
    return device;
}

/// 0 where the system has no /proc.
double residentMebibytes()
{
    QFile status("/proc/self/status");
    if (!status.open(QIODevice::ReadOnly))
        return 0;
    return QString(status.readAll()).section("VmRSS:", 1).section("kB", 0, 0).toDouble() / 1024;
}

void drawAll()
{
    // The first round lays out, the second paints.
    QApplication::processEvents();
    QApplication::processEvents();
}

void waitUntil(const std::function<bool()>& condition)
{
    while (!condition())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    drawAll();
}

void idle(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Leaves `pause` ms between the steps, which is not counted.
void timeDrawing(benchmark::State& state, int pause, const std::function<void(int)>& step)
{
    std::vector<double> seconds;
    for ([[maybe_unused]] const auto round : state) {
        idle(pause);
        const Instant start = Clock::now();
        step(countOf(seconds));
        drawAll();
        seconds.push_back(std::chrono::duration<double>(Clock::now() - start).count());
        state.SetIterationTime(seconds.back());
    }
    std::ranges::sort(seconds);
    state.counters["p99_ms"] = 1000 * seconds.at((seconds.size() - 1) * 99 / 100);
}

int runBenchmarks(int argc, char** argv)
{
    benchmark::Initialize(&argc, argv);
    const test::PrivateHome home;
    const QApplication application(argc, argv);
    const auto ports = std::make_shared<test::FakePorts>(std::initializer_list<QString>{"Synth"});
    Environment environment([ports](const Settings&) { return std::shared_ptr<midi::System>(ports); });
    Settings settings = environment.settings();
    settings.play = {.synthOutput = "Synth", .synthInput = "Synth"};
    environment.setSettings(settings);
    const Appearance appearance(environment);
    MainWindow editor(environment);
    editor.document().reset({.devices = {dumpedDevice()}});
    editor.document().setCurrent(Node::at(0));
    editor.show();
    idle(300);

    PlayWindow* play = nullptr;
    const auto add = [](const char* name, int rounds, const std::function<void(benchmark::State&)>& run) {
        benchmark::RegisterBenchmark(name, run)->Iterations(rounds)->UseManualTime()->Unit(
            benchmark::kMillisecond);
    };
    const auto addSteps = [&add](const char* name, int rounds, const std::function<void(int)>& step) {
        add(name, rounds, [step](benchmark::State& state) { timeDrawing(state, 20, step); });
    };
    addSteps("window up", 1, [&](int) {
        for (QAction* action : editor.workbench().findChildren<QAction*>()) {
            if (action->shortcut() == QKeySequence(Qt::Key_F5))
                action->trigger();
        }
        for (QWidget* window : QApplication::topLevelWidgets())
            play = play ? play : dynamic_cast<PlayWindow*>(window);
        waitUntil([&] { return play->windowHandle()->isExposed(); });
    });
    addSteps("first look at a bank", bankCount - 1, [&](int step) { play->surface().reveal({step + 1}); });
    const auto turn = [&](int step) {
        QKeyEvent key(QEvent::KeyPress, step % 2 == 0 ? Qt::Key_Up : Qt::Key_Down, {});
        QApplication::sendEvent(play->surface().controlAt({bankCount - 1, 0, 4}), &key);
    };
    addSteps("a step", 300, turn);
    addSteps("a dump that changes every value", 300, [&](int step) {
        midi::Message dump = dumpHeader;
        const int value = step % 2 == 0 ? 120 : 1;
        dump.resize(dump.size() + parametersPerDevice, static_cast<Byte>(value));
        dump.push_back(0xF7);
        ports->inject("Synth", dump);
        waitUntil([&] { return play->session().position({0, 0, 0}) == value; });
    });
    add("a step among 3,000 messages a second", 1000, [&](benchmark::State& state) {
        std::atomic<bool> flooding = true;
        std::thread synth([&] {
            const Instant start = Clock::now();
            for (int count = 0; flooding; ++count) {
                std::this_thread::sleep_until(start + std::chrono::microseconds(count * 1000LL / 3));
                const int index = count * 7 % parametersPerDevice;
                ports->inject("Synth", {0xF0, 0x7D, 0x02, high7(index), low7(index), low7(count / 5), 0xF7});
            }
        });
        idle(3000);
        const double before = residentMebibytes();
        timeDrawing(state, 20, turn);
        state.counters["growth_MiB"] = residentMebibytes() - before;
        flooding = false;
        synth.join();
    });
    benchmark::RunSpecifiedBenchmarks("all");
    return 0;
}

} // namespace
} // namespace midihorst::editor

int main(int argc, char** argv)
{
    return midihorst::editor::runBenchmarks(argc, argv);
}
