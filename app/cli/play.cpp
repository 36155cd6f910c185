#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/common/interrupts.h"
#include "perform/midi_file.h"
#include "perform/sequencer_thread.h"

namespace midihorst::cli {
namespace {

Result<Phrase> chosenPhrase(const MidiFile& file, const PlayOptions& options)
{
    if (!options.track)
        return phraseOf(file);
    const int wanted = *options.track - 1;
    if (wanted < countOf(file.tracks) && file.tracks[wanted].hasMessages())
        return phraseOf(file, wanted);
    QStringList playable;
    for (int track = 0; track < countOf(file.tracks); ++track) {
        const QString& name = file.tracks[track].name;
        if (file.tracks[track].hasMessages())
            playable << QString::number(track + 1) + (name.isEmpty() ? name : " (" + name + ')');
    }
    return fail(QString("There is nothing to play in track %1. Choose from: %2.")
                    .arg(*options.track)
                    .arg(playable.join(", ")),
                options.file);
}

int wholeSeconds(Duration time)
{
    return static_cast<int>(std::chrono::ceil<std::chrono::seconds>(time).count());
}

} // namespace

CommandResult play(const PlayOptions& options)
{
    const auto phrase = loadMidiFile(options.file).and_then([&](const MidiFile& file) {
        for (const QString& flaw : flawsOf(file))
            printWarning({flaw, options.file});
        return chosenPhrase(file, options);
    });
    if (!phrase)
        return fail(phrase.error());
    catchInterrupts();
    const auto system = midiSystem(options.api);
    const auto output = system->connectOutput(options.output);
    if (!output)
        return fail(output.error());

    BlockingQueue<Result<SequencerThread::Status>> news;
    BlockingQueue<midi::SendProgress> sending;
    const auto send = [&, broken = false](const midi::Burst& burst) mutable {
        // Each further try could wait for seconds.
        if (broken)
            return;
        // Ctrl+C breaks off a long SysEx, but never the messages that end the notes.
        const bool mayCancel = std::ranges::any_of(burst, midi::isSysEx);
        const auto sent = (*output)->sendWatched(burst, [&](midi::SendProgress progress) {
            sending.push(progress);
            return mayCancel && interrupted() ? midi::SendOrder::Cancel : midi::SendOrder::Continue;
        });
        if (!sent) {
            broken = true;
            news.push(fail(sent.error()));
        }
    };
    SequencerThread player(Sequencer::Port::Own, send,
                           [&](const SequencerThread::Status& status) { news.push(status); });
    print(QString("Playing %1. Ctrl+C ends it.").arg(options.file));
    player.act([&](Sequencer& sequencer, Instant) {
        sequencer.load(*phrase);
        const Instant now = Clock::now();
        sequencer.setLoop(options.loop);
        sequencer.setChannel(options.channel, now);
        sequencer.setTempo(options.tempo / 100.0, now);
        sequencer.play(now);
    });

    ProgressBar bar;
    while (!interrupted()) {
        const auto status = news.pop(Clock::now() + interruptPoll);
        if (const auto connected = (*output)->checkConnected(); !connected)
            return fail("The port has gone away. " + connected.error().cause);
        while (const auto progress = sending.pop(Instant{}))
            bar.show("SysEx bytes", static_cast<int>(progress->sent), static_cast<int>(progress->total));
        if (status) {
            if (!*status)
                return fail(status->error());
            if ((*status)->state == Sequencer::State::Stopped)
                break;
            bar.show("Seconds", wholeSeconds((*status)->position), wholeSeconds((*status)->length));
        }
    }
    return Exit::Done;
}

} // namespace midihorst::cli
