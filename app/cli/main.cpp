// The commands, their options and their help. scripts/update-reference turns the help into the man page and
// docs/command-line.md.

#include "app/cli/command.h"
#include "app/common/file_formats.h"
#include "translations/english.h"

#include <QCoreApplication>

#include <iostream>
#include <sstream>

namespace midihorst::cli {
namespace {

using Chosen = std::function<CommandResult()>;

std::string helpList(FileContent content)
{
    return extensionList(extensionsHolding(content)).toStdString();
}

std::string helpList(FormatId format)
{
    return extensionList({defaultExtension(format)}).toStdString();
}

CLI::Option* asList(CLI::Option* option)
{
    return option->delimiter(',')->allow_extra_args(false);
}

void addCheck(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "check", "List the errors and warnings of files, with their place",
                    check);
    command
        .texts("FILE", &CheckOptions::files, "",
               "Set lists (" + helpList(FormatId::SetList) +
                   "), MIDI files, and any files that convert reads")
        ->required();
    command.target("`midibox`");
    command.profile();
    command.details(R"(
Each finding comes with its place and remedy, on standard output. A file without errors gets `OK`,
and any error gives status 1. A MIDI file is checked as something to `play`.

The `screen` plays all that a template can say. What a controller leaves out is a warning.

    midihorst-cli check synths.mhp)");
}

void addConvert(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "convert", "Convert between file types, by extension", convert);
    command
        .text("IN", &ConvertOptions::input, "",
              "A template (" + helpList(FileContent::Templates) + "), a recorded transfer (" +
                  helpList(FileContent::Transfer) + "), or a synth description (" +
                  helpList(FileContent::Description) + ")")
        ->required();
    command
        .text("-o,--output", &ConvertOptions::output, "OUT",
              "A template (" + helpList(FileContent::Templates) + "), or a controller's file (" +
                  extensionList(targetExtensions()).toStdString() + ")")
        ->required();
    command.target("by the extension of OUT");
    command.number("--device", &ConvertOptions::device, 1, maxDevices, "Take only this device of the file");
    command.slot(&ConvertOptions::slot,
                 "The slot that a transfer goes to (default: 1), or the only one to read from a transfer");
    command.number("--channel", &ConvertOptions::channel, 1, channelCount,
                   "The channel for a description (default: its own, or 1)");
    command.flag("--prefer-nrpn", &ConvertOptions::preferNrpn,
                 "Take the NRPN where a description also gives a CC");
    command.flag("--nrpn-low-byte", &ConvertOptions::nrpnLowByte,
                 "Send a description's 7-bit NRPN values in CC 38, not in CC 6");
    command.newChannel();
    command.profile();
    command.details(R"(
An existing OUT is replaced. A description of a synth is laid out in modules first, with short
names; `--for screen` adds the whole ones, and marks envelopes. A template is written whole: there
`--for` only lists what that target would say of it.

A controller's file holds one device, and what it leaves out is listed first. `.epr` is a preset for
the Electra One; a large device continues in `NAME-2.epr` and so on. `.bcl` and `.bcr` are text for
the BCR2000, and `.bcf` for the BCF2000, stored from `--slot` on. With `--for`, they also go into `.syx`.

Otherwise `.syx` and `.mid` hold a transfer to the MIDIbox. Any SysEx tool can send a
`.syx` file if it waits 50 ms after each message. A `.mid` file is paced for a sequencer that
passes SysEx, at up to 200 beats a minute. Midihorst does not learn of such a transfer, so the
next `send` to that slot needs `--full`.

    midihorst-cli convert synths.mhp -o slot3.syx --device 2 --slot 3
    midihorst-cli convert dx7.mhp -o dx7.bcl --slot 5)");
}

void addPorts(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "ports", "List the MIDI ports, or give them your own names", ports);
    auto* name =
        command.text("--name", &PortsOptions::name, "NAME", "Set a name that every port option takes");
    command.text("--out", &PortsOptions::output, "PORT", "The output that the name stands for")->needs(name);
    command.text("--in", &PortsOptions::input, "PORT", "The input that the name stands for")->needs(name);
    command.text("--forget", &PortsOptions::forget, "NAME", "Remove a name")->excludes(name);
    command.api();
    command.details(R"(
Without options, it lists the outputs and inputs by the names that `--out` and `--in` take.

    midihorst-cli ports --name MIDIbox --out UM-ONE --in UM-ONE)");
}

void addSend(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "send", "Transfer a device into a slot of the controller", send);
    command.text("FILE", &SendOptions::file, "", "The template")->required();
    command.target("`midibox`");
    asList(command.slot(&SendOptions::slots, "The slot; for several devices as 3,4,5"))->required();
    asList(command.number("--device", &SendOptions::devices, 1, maxDevices,
                          "The file's device for each slot (default: from the first)"));
    command.unitPorts();
    command.flag("--one-way", &SendOptions::oneWay,
                 "MIDIbox: expect no replies, and wait after each block; needs no `--in`");
    command.timeout("How long to wait for a reply (500), or one-way after a block (50)");
    command
        .number("--pause", &SendOptions::pause, 0, longestWait,
                "A further wait between blocks, for slow interfaces")
        ->type_name("MS");
    command.flag("--full", &SendOptions::full, "Send everything, also what the controller should have");
    command.withoutBackup();
    command.newChannel();
    command.api();
    command.profile();
    command.details(R"(
An error in a chosen device stops the command before anything is sent, and what the controller leaves
out is listed first. Only what the controller lacks is sent. Ctrl+C cancels.

An Electra One has 72 slots, counted through its banks, the Mini 40, and a BCR2000 or BCF2000 32. A large
device takes the following slots too. `--for electra` also serves a Mini that answers. Each slot is
kept on disk before it is overwritten, and read back afterwards. However the command ends, it says
what each slot holds and where its backup is: see `restore`.

A MIDIbox has 16 slots, and after a failure the next `send` resumes. The built-in memory map is an
assumption that has not been checked on a real unit. A wrong one could overwrite other slots, and
the MIDIbox cannot be read back.

    midihorst-cli send synths.mhp --slot 3 --virtual
    midihorst-cli send synths.mhp --device 2 --slot 3 --out UM-ONE --in UM-ONE
    midihorst-cli send dx7.mhp --for bcr2000 --slot 5 --out BCR --in BCR)");
}

void addSlots(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "slots", "List what a controller's slots hold, or their backups",
                    listSlots);
    command.target();
    command.unitPorts();
    command.flag("--backups", &SlotsOptions::backups,
                 "List the backups made through this port, the latest first");
    command.timeout();
    command.api();
    command.details(R"(
The first line is the unit's model and firmware. Only the ports that you name are asked.

    midihorst-cli slots --for electra --out CTRL --in CTRL)");
}

void addFetch(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "fetch", "Import presets straight from a controller", fetch);
    command.target();
    asList(command.slot(&FetchOptions::slots, "The slot; several as 3,4,5"))->required();
    command
        .text("-o,--output", &FetchOptions::file, "OUT",
              "A template (" + helpList(FileContent::Templates) + "), or the unit's own file (.epr, .bcl)")
        ->required();
    command.unitPorts();
    command.timeout();
    command.api();
    command.details(R"(
An existing OUT is replaced. In a template each preset becomes a device. Of the unit's own files, the
second is `NAME-2` and so on, and a Lua script goes beside its preset as `NAME.lua`.

    midihorst-cli fetch --for bcr2000 --slot 5 -o mine.mhp --out BCR --in BCR)");
}

void addRestore(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "restore", "Put a backup into a slot of a controller", restore);
    command.text("FILE", &RestoreOptions::file, "",
                 "A backup, or any .epr or .bcl with one preset (default: the slot's latest backup)");
    command.target();
    asList(command.slot(&RestoreOptions::slots, "The slot; without FILE, several as 3,4,5"))->required();
    command.unitPorts();
    command.timeout();
    command.withoutBackup();
    command.api();
    command.details(R"(
It works like `send`, and so keeps what it replaces: a second `restore` undoes the first.
But after one that broke off, the same command finishes it.
`slots --backups` lists the older ones. A `.lua` file beside an `.epr` is sent with it.

    midihorst-cli restore --for bcr2000 --slot 5,6,7 --out BCR --in BCR)");
}

void addEmulate(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "emulate", "Run the virtual controller: it plays, and takes transfers",
                    emulate);
    command.target("`midibox`");
    command.text("--synth-out", &EmulateOptions::synthOutput, "PORT", "The port to the synth");
    command.text("--synth-in", &EmulateOptions::synthInput, "PORT",
                 "The port from the synth, for edit buffers");
    command.text("--keyboard", &EmulateOptions::keyboard, "PORT", "An input to merge into the synth's");
    auto* knobs =
        command.text("--knobs", &EmulateOptions::knobs, "PORT", "The knob box that plays the panel");
    auto* slot = command.number("--slot", &EmulateOptions::slot, 1, slotCount, "Start in this slot's device");
    command.text("--module", &EmulateOptions::module, "B.M", "Start in this bank and module")->needs(slot);
    auto* firstKnob =
        command.number("--knob-cc", &EmulateOptions::firstKnob, 0, 128 - parametersPerModule,
                       "The first of 16 consecutive controllers (default: the knobs learned in the editor)");
    firstKnob->type_name("FIRST")->needs(knobs);
    command
        .text("--knob-mode", &EmulateOptions::knobMode, "MODE",
              "What they send: `absolute` (default), `rel1`, `rel2` or `rel3`")
        ->needs(firstKnob);
    auto* input = command.text("--in", &EmulateOptions::input, "PORT",
                               "Take transfers on this port, and make no ports of its own");
    input->needs(
        command.text("--out", &EmulateOptions::output, "PORT", "Answer them on this port")->needs(input));
    command.text("--memory", &EmulateOptions::memory, "FILE",
                 "Where its memory is kept (default: that of `send --virtual`)");
    asList(command.texts("--fault", &EmulateOptions::faults, "KIND[@N]",
                         "Go wrong at the Nth message (default: 1); not for the MIDIbox"));
    command.api();
    command.profile();
    command.details(R"(
It runs until Ctrl+C. Other programs transfer to it on the ports `Midihorst emulator in` and
`Midihorst emulator out`, as to a real unit. A knob box takes the place of its front panel.
For one step down and up, a knob sends 127 and 1 in `rel1`, 63 and 65 in `rel2`, and 65 and 1
in `rel3`.

Windows lets no program make ports. There, install a loopback driver such as loopMIDI and make two
ports with it, A and B. Run `emulate --in A --out B`, and send with `--out A --in B`.

One port can be both `--keyboard` and `--knobs`, or both `--keyboard` and `--synth-in`. Its knobs
or its SysEx are then not merged. A missing port gives a warning, and is opened once it is
plugged in. If the MIDI system goes away, the command ends with status 1.

With `--for` and another controller, it only takes transfers and answers questions. `--fault` takes
these, and several as `lose@5,refuse@9`:

- `lose` drops that message, `mute` its replies, and `gap` one of its replies.
- `refuse` answers uploads with an error from then on.
- `misstore` acknowledges them from then on, and does not store what was sent.
- `unplug` answers nothing from then on.

For example:

    midihorst-cli emulate --slot 3 --module 1.1 --synth-out UM-ONE --knobs BCR --knob-cc 16
    midihorst-cli emulate --for bcr2000 --fault unplug@40)");
}

void addPlay(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "play", "Play a MIDI file", play);
    command.text("FILE", &PlayOptions::file, "", "A Standard MIDI File")->required();
    command.text("--out", &PlayOptions::output, "PORT", "The port to the synth")->required();
    command.flag("--loop", &PlayOptions::loop, "Repeat it until Ctrl+C");
    command.number("--track", &PlayOptions::track, 1, 0xFFFF, "Play only this track");
    command.number("--channel", &PlayOptions::channel, 1, channelCount, "Send everything on this channel");
    command.number("--tempo", &PlayOptions::tempo, 10, 1000, "The speed, 10-1000 (default: 100)")
        ->type_name("PERCENT");
    command.api();
    command.details(R"(
Ctrl+C ends it with status 0, and leaves no note hanging. A file with small flaws plays with a
warning, and one that is cut short is refused. If the port goes away, the status is 1.

    midihorst-cli play phrase.mid --out UM-ONE --loop --channel 3)");
}

void addTry(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "try", "Play a template's parameters, and print what they send",
                    tryParameter);
    command.text("FILE", &TryOptions::file, "", "The template")->required();
    command.texts("ACTION", &TryOptions::actions, "", "What to do to the parameter");
    command.text("--param", &TryOptions::parameter, "B.M.P", "Bank, module and parameter")->required();
    command.number("--device", &TryOptions::device, 1, maxDevices, "The file's device (default: 1)");
    command.text("--reply", &TryOptions::reply, "FILE.syx", "The synth's answer to an edit buffer request");
    command.target("`screen`");
    command.newChannel();
    command.profile();
    command.details(QString(R"(
It enters the device and the module, takes each action, and prints one message a line, entry
messages too. No stored slot is touched. The actions are:

%1

The synth's gap passes after every action and detent, so nothing is merged. A dump with a `match`
takes its message wherever that stands in the `--reply` file. For other requests the file holds an
answer each, in order.

`--for midibox` plays the memory image that a transfer would leave. `set` and `show` still count as
the template does. Without `--for`, a version 1 file is checked for the MIDIbox. Other controllers
cannot be played here; `check --for` lists where they differ from the screen.

    midihorst-cli try synths.mhp --param 1.1.2 set=40 turn=-2)")
                        .arg(tryActionsHelp()));
}

void addSetList(CLI::App& program, Chosen& chosen)
{
    Command command(program, chosen, "setlist", "Send or print what a jump to a step of a set list sends",
                    setList);
    command.text("FILE", &SetListOptions::file, "", "The set list (" + helpList(FormatId::SetList) + ")")
        ->required();
    auto* step = command.number("--step", &SetListOptions::step, 1, std::numeric_limits<int>::max(),
                                "The step, from 1");
    command.text("--bookmark", &SetListOptions::bookmark, "NAME", "The step with this bookmark")
        ->excludes(step);
    command.text("--out", &SetListOptions::output, "PORT",
                 "The port to the synths (default: print the messages)");
    command.api();
    command.details(R"(
Give `--step` or `--bookmark`. A jump sends bank select and program change for every channel used
so far. Bad lines are skipped and counted; `check` names them.

    midihorst-cli setlist gig.shogun --step 12 --out UM-ONE)");
}

constexpr auto programDetails =
    R"(Slots, devices, banks, modules, parameters and steps count from 1. A PORT is a name that `ports`
lists, or a part that fits only one. Results go to standard output, and diagnostics to standard
error. In a checkout, `scripts/run` takes the same arguments.

## Exit status

- `0` done, perhaps with warnings
- `1` bad input, a transfer that failed or was cancelled, or output that could not be written
- `2` bad usage, which includes an empty value

## Settings

The command line shares these settings with the editor:

- The MIDI system, unless `--api` names one. With neither, it takes the first that works.
- Your own port names, which `ports` also sets.
- The learned knobs and buttons, for `emulate`.
- The profile, for `send` over ports and for transfer files, unless `--profile` names one.

Everything else uses the built-in profile, unless `--profile` names one.

## Files

- `~/.config/midihorst/midihorst.ini` holds the settings.
- `~/.local/share/midihorst/virtual-controller.bin` is the virtual controller's memory.
- `~/.local/share/midihorst/*.ledger` record what each MIDIbox holds.
- `~/.local/share/midihorst/backups` keeps the presets that were overwritten. Midihorst never deletes one.
- `~/.local/share/midihorst/virtual-*.json` are the memories of the other built-in controllers.

These are the places on Linux, where file names must be valid UTF-8. Other systems use their
standard folders. On all, `XDG_CONFIG_HOME` and `XDG_DATA_HOME` move them.)";

Exit runProgram(const QStringList& arguments)
{
    CLI::App program("Check, convert, transfer and play templates without a display", "midihorst-cli");
    program.set_help_flag("-h,--help", "Describe the program, or the command before it");
    program.set_version_flag("--version", "midihorst-cli " MIDIHORST_VERSION, "Print the version");
    program.footer(programDetails);
    std::string referenceFormat;
    program.add_option("--reference", referenceFormat)->check(CLI::IsMember({"markdown", "man"}))->group("");
    program.require_subcommand(0, 1);
    // On Windows, CLI11 would take a path that begins with a slash for an option.
    program.allow_windows_style_options(false);
    Chosen chosen;
    for (const auto add : {addCheck, addConvert, addPorts, addSend, addSlots, addFetch, addRestore, addTry,
                           addEmulate, addSetList, addPlay})
        add(program, chosen);

    // CLI11 takes them last first. Qt has decoded them, which matters on Windows.
    std::vector<std::string> reversed;
    std::transform(arguments.rbegin(), arguments.rend(), std::back_inserter(reversed),
                   std::mem_fn(&QString::toStdString));
    try {
        program.parse(reversed);
    } catch (const CLI::Success& request) {
        std::ostringstream help;
        program.exit(request, help);
        std::cout << toPlainText(fromUtf8(help.str())).trimmed().toStdString() << '\n';
        return Exit::Done;
    } catch (const CLI::ParseError& error) {
        return badUsage(error.what());
    }
    if (!referenceFormat.empty()) {
        const Reference reference = referenceOf(program);
        const QString page = referenceFormat == "man" ? toManPage(reference) : toMarkdown(reference);
        std::cout << page.toStdString() << '\n';
        return Exit::Done;
    }
    if (!chosen) {
        std::cerr << toPlainText(fromUtf8(program.help())).toStdString();
        return Exit::BadUsage;
    }
    const CommandResult result = chosen();
    if (!result)
        printError(result.error());
    return result.value_or(Exit::Failed);
}

} // namespace
} // namespace midihorst::cli

int main(int argc, char** argv)
{
#ifdef Q_OS_UNIX
    // Under a plain C locale, as in cron, Qt would warn on every run.
    if (qEnvironmentVariableIsEmpty("LANG") && qEnvironmentVariableIsEmpty("LC_CTYPE"))
        qputenv("LC_CTYPE", "C.UTF-8");
#endif
    const QCoreApplication application(argc, argv);
    midihorst::installEnglishPlurals();
    using namespace midihorst::cli;
    return static_cast<int>(finishOutput(runProgram(QCoreApplication::arguments().mid(1))));
}
