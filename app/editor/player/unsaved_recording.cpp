#include "app/editor/player/unsaved_recording.h"

#include "app/common/file_formats.h"
#include "app/editor/player/wording.h"
#include "app/editor/widgets/plain.h"
#include "base/files.h"
#include "perform/midi_file.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace midihorst::editor {

void UnsavedRecording::attachTo(Workbench& bench)
{
    bench.addCloseGuard([this, &bench] { return saveOrDiscard(&bench.window()); });
    connect(this, &UnsavedRecording::reported, &bench, &Workbench::report);
}

UnsavedRecording::UnsavedRecording(QObject* parent) : QObject(parent)
{
    constexpr Milliseconds mostAtRisk(500);
    m_copyDue.setSingleShot(true);
    m_copyDue.setInterval(mostAtRisk);
    m_copyDue.callOnTimeout(this, &UnsavedRecording::writeSpareCopy);
    connect(qApp, &QCoreApplication::aboutToQuit, this, &UnsavedRecording::stop);
    recover();
}

void UnsavedRecording::recover()
{
    const auto copy = m_recovery.claimAbandoned();
    if (!copy)
        return;
    const auto file = parseMidiFile(asBytes(*copy), {});
    if (!file) {
        // Let go, so that the next take does not overwrite it.
        m_recovery = RecoveryCopy(defaultExtension(FormatId::MidiFile));
        return;
    }
    const Phrase phrase = phraseOf(*file);
    const Instant start;
    m_recorder.emplace(start);
    for (const TimedBurst& event : phrase.events)
        m_recorder->add(event.burst, start + event.at);
    m_recorder->stop(start + phrase.length);
    // Later, so that it is the last word of the start.
    QTimer::singleShot(0, this, [this] {
        Q_EMIT reported(Text::tr("An unsaved recording has been recovered. Save it in the virtual MIDIbox."));
    });
}

void UnsavedRecording::start()
{
    if (!m_recorder)
        m_recorder.emplace(Clock::now());
    Q_EMIT changed();
}

void UnsavedRecording::add(const midi::Burst& burst, Instant at)
{
    if (!m_recorder)
        return;
    const int before = m_recorder->messageCount();
    m_recorder->add(burst, at);
    // Never restarted: a knob that keeps turning would put the copy off for ever.
    if (m_recorder->messageCount() > before && !m_copyDue.isActive())
        m_copyDue.start();
}

void UnsavedRecording::writeSpareCopy()
{
    m_copyDue.stop();
    if (!m_recorder)
        return;
    const auto written = m_recovery.write(asChars(toMidiFile(m_recorder->phrase(), {})));
    const bool failedBefore = std::exchange(m_copyFailed, !written);
    if (!written && !failedBefore)
        Q_EMIT reported(Text::tr("Unsaved work would not survive a crash. %1").arg(written.error().text()));
}

void UnsavedRecording::stop()
{
    if (!isRecording())
        return;
    if (m_recorder->messageCount() == 0)
        return discard();
    m_recorder->stop(Clock::now());
    writeSpareCopy();
    Q_EMIT changed();
}

bool UnsavedRecording::save(QWidget* parent)
{
    const QString title = Text::tr("Save the recording");
    const QString path = askSavePathOfType(parent, title, "automation", {fileType(FormatId::MidiFile)});
    if (path.isEmpty() || !m_recorder)
        return false;
    const Bytes file = toMidiFile(m_recorder->phrase(), QFileInfo(path).completeBaseName());
    if (const auto written = writeFile(path, asChars(file)); !written) {
        showError(parent, title, written.error());
        return false;
    }
    discard();
    Q_EMIT reported(Text::tr("Saved %1").arg(path));
    return true;
}

void UnsavedRecording::discard()
{
    m_recorder.reset();
    m_copyFailed = false;
    m_recovery.remove();
    Q_EMIT changed();
}

bool UnsavedRecording::saveOrDiscard(QWidget* parent)
{
    stop();
    if (!m_recorder)
        return true;
    const Unsaved answer = askAboutUnsaved(parent, Text::tr("Knob recording"));
    if (answer == Unsaved::Discard)
        discard();
    return answer == Unsaved::Discard || (answer == Unsaved::Save && save(parent));
}

} // namespace midihorst::editor
