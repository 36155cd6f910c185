#pragma once

#include "app/editor/environment/environment.h"
#include "targets/target.h"

namespace midihorst::editor {

/// A device as it was when the user asked, and where it goes.
struct Delivery {
    std::shared_ptr<const Device> device;
    Slot slot;
    /// As expected beforehand. It weighs the delivery in the overall progress.
    int blocks = 1;
    /// Empty until it has ended, and for ever if its turn never came.
    std::optional<Outcome> outcome;
    /// What is restored, in place of a device. By slot, and the first is for `slot`.
    std::vector<Backup> backups;

    [[nodiscard]] QString name() const { return device ? device->entry.name() : QString(); }
};

/// A window's transfer of one or more devices. It outlasts the dialog and a change of language.
/// A failure ends it: the next device would meet the same fault, and be left incomplete too.
class TransferRun : public QObject {
    Q_OBJECT

public:
    static constexpr int progressSteps = 1000;

    TransferRun(Environment& environment, QObject& window);
    ~TransferRun() override;

    void start(std::vector<Delivery> deliveries, Destination destination, SendScope scope,
               BackupNeed backup = BackupNeed::Any);
    void stop(JobQueue::Stop when);
    /// Drops the results of one that has ended.
    void forget();

    [[nodiscard]] bool isRunning() const { return m_ticket.has_value(); }
    /// Whether another device will follow the one being sent.
    [[nodiscard]] bool hasMoreToCome() const;
    [[nodiscard]] bool hasFailed() const;
    /// Whether the latest transfer has delivered every device.
    [[nodiscard]] bool hasSucceeded() const;
    /// Of the running or the latest transfer.
    [[nodiscard]] const std::vector<Delivery>& deliveries() const { return m_deliveries; }
    [[nodiscard]] int progress() const { return m_progress; }
    /// One line: what is being sent, or how it ended.
    [[nodiscard]] QString summary() const;
    /// The result of each device so far. One that went wrong comes first, where a long list does not hide it.
    [[nodiscard]] QStringList results() const;

Q_SIGNALS:
    void progressed(int progress);
    /// It has started, gone on to the next device, been told to stop, or ended.
    void changed();
    void delivered(const midihorst::editor::Delivery& delivery);
    void ended();

private:
    void sendCurrent();
    void noteProgress(Progress progress);
    void noteOutcome(const Outcome& outcome);

    Environment& m_environment;
    std::vector<Delivery> m_deliveries;
    Destination m_destination;
    SendScope m_scope = SendScope::Changes;
    BackupNeed m_backup = BackupNeed::Any;
    int m_current = 0;
    int m_progress = 0;
    bool m_stopping = false;
    std::optional<JobQueue::Ticket> m_ticket;
};

} // namespace midihorst::editor
