#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/common/interrupts.h"
#include "app/common/settings.h"
#include "base/blocking_queue.h"
#include "emulator/live_controller.h"
#include "emulator/programming.h"
#include "emulator/virtual_ports.h"
#include "midify/slot_reader.h"
#include "xml/profile_file.h"

#include <algorithm>
#include <atomic>

namespace midihorst::cli {
namespace {

/// Longer than the gap between two blocks of a transfer.
constexpr Milliseconds transferPause{300};

std::optional<Position> startPositionOf(const EmulateOptions& options)
{
    if (!options.slot)
        return Position{};
    const Slot slot = Slot::numbered(*options.slot);
    if (options.module.isEmpty())
        return Position{slot};
    const auto place = parsePlace(options.module);
    if (!place || place->parameter >= 0)
        return std::nullopt;
    return Position{slot, place->bank, place->module};
}

KnobMap knobMapOf(const EmulateOptions& options, Mode mode)
{
    if (!options.firstKnob)
        return KnobMap::fromLines(loadSettings().knobMap);
    KnobMap map;
    for (int encoder = 0; encoder < encoderCount; ++encoder) {
        map.assign({PanelControl::Kind::Turn, encoder}, {KnobSource::Kind::Controller, KnobSource::anyChannel,
                                                         *options.firstKnob + encoder, mode});
    }
    return map;
}

QString whereabouts(const Screen& screen, const Position& position)
{
    const auto named = [](const Cell& head) {
        const QString name = (head.top + ' ' + head.bottom).simplified();
        return name.isEmpty() ? name : " (" + name + ')';
    };
    if (!position.slot)
        return "Devices";
    QString line = QString("Slot %1%2 > Bank %3")
                       .arg(QString::number(position.slot->number()), named(screen.headers[0]),
                            QString::number(position.bank + 1));
    if (position.module)
        line += " > Module " + QString::number(*position.module + 1) + named(screen.headers[1]);
    return line;
}

LiveController::Listeners printingListeners()
{
    LiveController::Listeners listeners;
    listeners.onView = [shown = Position{}](const Screen& screen, const Position& position) mutable {
        if (std::exchange(shown, position) != position)
            print(whereabouts(screen, position));
    };
    listeners.onTimeout = [](const RequestState& request) {
        printWarning({"The edit buffer request timed out. The display reads: " + statusLineOf(request)});
    };
    listeners.onPortErrors = [shown = QStringList()](const QStringList& errors) mutable {
        for (const QString& cause : errors) {
            if (!shown.contains(cause))
                printWarning({cause});
        }
        if (!std::exchange(shown, errors).isEmpty() && errors.isEmpty())
            printNote("All MIDI ports are connected.");
    };
    return listeners;
}

/// Nobody could reach the emulator any more if its own ports were gone.
Result<void> checkOwnPorts(midi::System& system)
{
    const auto ports = system.list(midi::Direction::Out);
    if (!ports)
        return fail("The MIDI system has gone away. " + ports.error().cause);
    if (std::ranges::none_of(*ports,
                             [](const midi::PortInfo& port) { return port.name.contains(emulatorInput); }))
        return fail("The MIDI system has gone away and come back. Start the virtual controller again.");
    return {};
}

} // namespace

CommandResult emulate(const EmulateOptions& options)
{
    const auto start = startPositionOf(options);
    if (!start)
        return badUsage("--module: " + options.module + " is not a bank and a module, from 1.1 to 4.16");
    const qsizetype knobMode = knobModeNames.indexOf(options.knobMode.toLower());
    if (knobMode < 0)
        return badUsage("--knob-mode: " + options.knobMode + " is none of " + knobModeNames.join(", "));
    const auto profile = loadProfile(options.profile);
    if (!profile)
        return fail(profile.error());
    // Transfers and the panel each have their own view of the one file.
    const QString memoryPath = options.memory.isEmpty() ? Memory::defaultPath() : options.memory;
    auto memory = Memory::open(memoryPath, profile->memorySize);
    auto panelMemory = Memory::open(memoryPath, profile->memorySize);
    if (!memory || !panelMemory)
        return fail(memory ? panelMemory.error() : memory.error());

    catchInterrupts();
    const auto hardware = hardwareSystem(options.api);
    const auto system = std::make_shared<midi::NamedPorts>(hardware, loadSettings().portNames);
    BlockingQueue<midi::Message> incoming;
    const auto output = hardware->createOutput(emulatorOutput);
    if (!output)
        return fail(output.error());
    const auto input =
        hardware->createInput(emulatorInput, [&](const midi::Message& message) { incoming.push(message); });
    if (!input)
        return fail(input.error());

    const PlayPorts ports{options.synthOutput, options.synthInput, options.keyboard, options.knobs};
    std::atomic<bool> portsChanged = true;
    const auto subscription = system->observe([&] { portsChanged = true; });
    const KnobMap knobMap = knobMapOf(options, static_cast<Mode>(knobMode));
    if (!ports.knobs.isEmpty() && knobMap == KnobMap{})
        printWarning({"No knobs are learned. Learn them in the editor, or give --knob-cc."});
    if (start->slot && SlotReader(memory->bytes(), *start->slot, *profile).isBlank())
        printWarning({QString("Slot %1 is empty. Send a device to it.").arg(start->slot->number())});

    LiveController controller(std::move(*panelMemory), *profile, printingListeners());
    controller.setKnobMap(knobMap);
    controller.connect(system, ports);
    controller.act([position = *start](Panel& panel, Instant now) {
        print("The virtual controller is ready: send with --out emulator --in emulator. Ctrl+C ends it.");
        panel.goTo(position, now);
    });

    std::optional<Instant> rereadAt;
    while (!interrupted()) {
        const auto message = incoming.pop(Clock::now() + interruptPoll);
        if (const auto reply = message ? storeBlock(*message, memory->bytes(), *profile) : std::nullopt) {
            if (const auto sent = (*output)->send({*reply}); !sent)
                return fail(sent.error());
            rereadAt = Clock::now() + transferPause;
        } else if (rereadAt && Clock::now() >= *rereadAt) {
            rereadAt.reset();
            controller.act([](Panel& panel, Instant now) {
                panel.memoryChanged(now);
                print("Read the memory again after a transfer.");
            });
        } else if (portsChanged.exchange(false)) {
            if (const auto present = checkOwnPorts(*system); !present)
                return fail(present.error());
        }
    }
    return Exit::Done;
}

} // namespace midihorst::cli
