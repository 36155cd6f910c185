#pragma once

#include "app/editor/transfer/transfer_actions.h"
#include "app/editor/transfer/transfer_run.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace midihorst::editor {

class PresetGrid;
class UnitFinder;

/// Transfer for a unit that can be read: it sends a device, restores a backup, and imports a slot. It is not
/// modal, and closing it stops no transfer.
class UnitDialog : public QDialog {
public:
    UnitDialog(Workbench& bench, TransferRun& run, TargetId target, Importer importer);
    ~UnitDialog() override;

    /// Turns to the document's current device, and asks the unit that was found before.
    void followDocument();

private:
    void layOut();
    void listDevices();
    void suggestSlot();
    /// After the user's own change, which outdates the latest results.
    void moveOn();

    [[nodiscard]] bool isBusy() const { return m_run.isRunning() || m_fetch; }
    /// -1 if the document has none.
    [[nodiscard]] int device() const { return m_device->currentIndex(); }
    [[nodiscard]] int slotsTaken() const;
    /// What undoes the latest transfer to the chosen slot.
    [[nodiscard]] std::vector<Backup> latestBackups() const;
    [[nodiscard]] QString describeObstacle() const;
    [[nodiscard]] QString describeNextStep() const;
    void showState();
    void showRestore(bool ready);

    void send();
    void restore(const std::vector<Backup>& backups);
    void offerBackups(QMenu& menu);
    void start(const Delivery& delivery);
    void askToGoOn();
    void importSlot();

    Workbench& m_bench;
    Document& m_document;
    TransferRun& m_run;
    TargetId m_targetId;
    std::shared_ptr<const Target> m_target;
    Importer m_importer;
    /// The device's first.
    std::optional<Slot> m_slot;
    bool m_suggesting = true;
    bool m_showsResults;
    /// Where this dialog's latest transfer went, for a second try.
    std::optional<Destination> m_sentTo;
    std::optional<JobQueue::Ticket> m_fetch;
    QString m_fetchTrouble;

    QComboBox* m_device = new QComboBox;
    UnitFinder* m_finder = nullptr;
    PresetGrid* m_grid = nullptr;
    QLabel* m_results;
    QLabel* m_status;
    QLabel* m_losses;
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_import = nullptr;
    QPushButton* m_restore = nullptr;
    QPushButton* m_backups = nullptr;
    QPushButton* m_send = nullptr;
    QPushButton* m_stop = nullptr;
};

} // namespace midihorst::editor
