#pragma once

#include "app/common/file_formats.h"
#include "app/editor/files/recovery_copy.h"
#include "app/editor/workbench/workbench.h"
#include "perform/recorder.h"

#include <QTimer>

namespace midihorst::editor {

/// A main window's recording, until it is saved or discarded. It outlasts the Workbench, and
/// through a spare copy also the program.
class UnsavedRecording : public QObject {
    Q_OBJECT

public:
    explicit UnsavedRecording(QObject* parent);

    /// Reports there, and has the window ask before it closes on an unsaved take.
    void attachTo(Workbench& bench);

    /// Empty if nothing is being recorded or waits to be saved.
    [[nodiscard]] const std::optional<Recorder>& recorder() const { return m_recorder; }
    [[nodiscard]] bool isRecording() const { return m_recorder && m_recorder->isRunning(); }

    void start();
    void add(const midi::Burst& burst, Instant at);
    /// An empty take is dropped.
    void stop();
    /// Asks where. If the user cancels or writing fails, the take stays.
    bool save(QWidget* parent);
    void discard();

Q_SIGNALS:
    void changed();
    void reported(const QString& line);

private:
    void recover();
    void writeSpareCopy();
    bool saveOrDiscard(QWidget* parent);

    std::optional<Recorder> m_recorder;
    RecoveryCopy m_recovery{defaultExtension(FormatId::MidiFile)};
    /// Runs while there are moves that the spare copy lacks.
    QTimer m_copyDue;
    bool m_copyFailed = false;
};

} // namespace midihorst::editor
