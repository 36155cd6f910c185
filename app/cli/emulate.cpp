#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/unit_access.h"
#include "app/common/interrupts.h"
#include "app/common/settings.h"
#include "base/blocking_queue.h"
#include "emulator/live_controller.h"
#include "emulator/programming.h"
#include "emulator/transfer_ports.h"
#include "midify/slot_reader.h"
#include "targets/presets/faulty_unit.h"
#include "xml/profile_file.h"

#include <utility>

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

/// Null, after a warning, where ports can be neither made nor borrowed: it can still play.
Result<std::unique_ptr<TransferPorts>> transferPortsOf(const EmulateOptions& options,
                                                       const std::shared_ptr<midi::RtMidiSystem>& hardware,
                                                       const std::shared_ptr<midi::System>& named,
                                                       const midi::Receiver& receiver)
{
    if (!options.input.isEmpty()) {
        return borrowTransferPorts(named, {options.input, options.output}, receiver,
                                   [](const QString& trouble) {
                                       if (trouble.isEmpty())
                                           printNote("A port for transfers is connected again.");
                                       else
                                           printWarning({trouble});
                                   });
    }
    if (hardware->api() != midi::Api::WinMm)
        return createTransferPorts(hardware, receiver);
    printWarning(
        {"No transfer can reach the virtual controller, as Windows lets no program make MIDI ports. "
         "Install a loopback driver such as loopMIDI, make two ports with it, and give them as --in and "
         "--out. Or use send --virtual before you start it."});
    return nullptr;
}

QString readyLine(const EmulateOptions& options, const TransferPorts* ports)
{
    const QString way =
        options.input.isEmpty()
            ? QString(": send with --out emulator --in emulator")
            : QString(": it listens on \"%1\" and answers on \"%2\"").arg(options.input, options.output);
    return "The virtual controller is ready" + (ports ? way : QString()) + ". Ctrl+C ends it.";
}

std::optional<presets::UnitFault> parseUnitFault(const QString& text)
{
    const qsizetype kind = presets::unitFaultNames.indexOf(text.section('@', 0, 0).toLower());
    const int at = text.contains('@') ? parseInteger(text.section('@', 1)).value_or(0) : 1;
    if (kind < 0 || at < 1)
        return std::nullopt;
    return presets::UnitFault{static_cast<presets::UnitFault::Kind>(kind), at};
}

/// A unit that holds presets. It has no panel to play.
CommandResult emulatePresets(const EmulateOptions& options, const presets::PresetTarget& target)
{
    if (options.slot ||
        !(options.synthOutput + options.synthInput + options.keyboard + options.knobs).isEmpty())
        return badUsage("Only the virtual MIDIbox plays. Leave out the slot, and the ports for playing.");
    std::vector<presets::UnitFault> faults;
    for (const QString& text : options.faults) {
        const auto fault = parseUnitFault(text);
        if (!fault)
            return badUsage(QString("--fault: %1 is none of %2, with or without @ and a message's number")
                                .arg(text, presets::unitFaultNames.join(", ")));
        faults.push_back(*fault);
    }
    presets::FaultyUnit unit(target, faults);
    if (const auto loaded = unit.keepIn(options.memory); !loaded)
        return fail(loaded.error());

    catchInterrupts();
    const auto hardware = hardwareSystem(options.api);
    BlockingQueue<midi::Message> incoming;
    const auto ports = transferPortsOf(options, hardware,
                                       std::make_shared<midi::NamedPorts>(hardware, loadSettings().portNames),
                                       [&](const midi::Message& message) { incoming.push(message); });
    if (!ports || !*ports)
        return ports ? CommandResult(Exit::Failed) : fail(ports.error());
    print(readyLine(options, ports->get()));
    while (!interrupted()) {
        const auto message = incoming.pop(Clock::now() + interruptPoll);
        const auto replies =
            message ? unit.receive(*message) : (*ports)->maintain().map([] { return midi::Burst(); });
        if (!replies)
            return fail(replies.error());
        for (const midi::Message& reply : *replies) {
            if (const auto sent = (*ports)->reply(reply); !sent)
                return fail(sent.error());
        }
    }
    return Exit::Done;
}

} // namespace

CommandResult emulate(const EmulateOptions& options)
{
    if (const auto target = chooseTarget({}, options.target.value_or(TargetId::MidiBox)); target->readable())
        return emulatePresets(options, *target->readable());
    if (options.target == TargetId::Screen)
        return badUsage("The screen is no controller to emulate. It is the editor's Play window.");
    if (!options.faults.isEmpty())
        return badUsage("--fault is not for the MIDIbox. Name another controller with --for.");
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
    const auto opened = transferPortsOf(options, hardware, system,
                                        [&](const midi::Message& message) { incoming.push(message); });
    if (!opened)
        return fail(opened.error());
    TransferPorts* const transferPorts = opened->get();

    const PlayPorts ports{options.synthOutput, options.synthInput, options.keyboard, options.knobs};
    const KnobMap knobMap = knobMapOf(options, static_cast<Mode>(knobMode));
    if (!ports.knobs.isEmpty() && knobMap == KnobMap{})
        printWarning({"No knobs are learned. Learn them in the editor, or give --knob-cc."});
    if (start->slot && SlotReader(memory->bytes(), *start->slot, *profile).isBlank())
        printWarning({QString("Slot %1 is empty. Send a device to it.").arg(start->slot->number())});

    LiveController controller(std::move(*panelMemory), *profile, printingListeners());
    controller.setKnobMap(knobMap);
    controller.connect(system, ports);
    controller.act([position = *start, ready = readyLine(options, transferPorts)](Panel& panel, Instant now) {
        print(ready);
        panel.goTo(position, now);
    });

    std::optional<Instant> rereadAt;
    while (!interrupted()) {
        const auto message = incoming.pop(Clock::now() + interruptPoll);
        if (const auto reply = message ? storeBlock(*message, memory->bytes(), *profile) : std::nullopt) {
            if (const auto sent = transferPorts->reply(*reply); !sent)
                return fail(sent.error());
            rereadAt = Clock::now() + transferPause;
        } else if (rereadAt && Clock::now() >= *rereadAt) {
            rereadAt.reset();
            controller.act([](Panel& panel, Instant now) {
                panel.memoryChanged(now);
                print("Read the memory again after a transfer.");
            });
        } else if (transferPorts) {
            if (const auto present = transferPorts->maintain(); !present)
                return fail(present.error());
        }
    }
    return Exit::Done;
}

} // namespace midihorst::cli
