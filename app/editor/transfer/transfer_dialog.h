#pragma once

#include "app/editor/transfer/assignments.h"
#include "app/editor/transfer/slot_picker.h"
#include "app/editor/transfer/target_row.h"
#include "app/editor/transfer/transfer_run.h"
#include "app/editor/workbench/workbench.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace midihorst::editor {

/// Assigns devices to a MIDIbox's slots and starts their transfer. It is not modal, and closing it stops
/// nothing.
class TransferDialog : public QDialog {
    Q_OBJECT

public:
    TransferDialog(Workbench& bench, TransferRun& run);

    /// Turns to the document's current device, and to the slot that holds it.
    void followDocument();
    void done(int result) override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void layOut();
    void connectDocument();
    void connectRun();

    void listDevices();
    [[nodiscard]] std::vector<int> chosenDevices() const;
    void assignTo(Slot slot);
    void suggestSlot();
    [[nodiscard]] std::vector<Delivery> deliveries() const;
    [[nodiscard]] SendScope scope() const;
    /// The first error in a device that is to be sent, or else nothing.
    /// Those with a slot, or else those that are chosen.
    [[nodiscard]] std::vector<int> devicesToSend() const;
    [[nodiscard]] QString firstError() const;
    [[nodiscard]] QString losses() const;

    void readSlots();
    void estimate();
    /// After anything that changes what Send would do.
    void replan();
    /// The same after the user's own change, which outdates the latest results.
    void moveOn();
    void showSlots();
    void showState();
    [[nodiscard]] QString describePlan() const;
    [[nodiscard]] QString describeNextStep() const;
    /// Why the controller cannot be reached, unless the results have just said so.
    [[nodiscard]] QString describeTrouble(const QString& results) const;
    void send();

    Document& m_document;
    TransferRun& m_run;
    Assignments m_assignments;
    SlotSurvey m_survey;
    bool m_oneWay = false;
    /// The blocks to expect; empty while they are being counted.
    std::map<Slot, int> m_blocks;
    int m_leftOver = 0;
    bool m_suggesting = true;
    bool m_reading = false;
    /// Whether the latest transfer's results are still news.
    bool m_showsResults;
    /// The slots are read again when one of its ports comes or goes.
    std::shared_ptr<midi::System> m_observed;
    std::unique_ptr<midi::Subscription> m_subscription;
    /// Enter was pressed before the slots had been read.
    bool m_sendOnceRead = false;
    // Answers from the background count only if they are to the latest question.
    int m_latestRead = 0;
    int m_latestEstimate = 0;

    QComboBox* m_device = new QComboBox;
    TargetRow* m_target;
    SlotPicker* m_picker;
    QCheckBox* m_everything = new QCheckBox;
    QLabel* m_status;
    QLabel* m_trouble;
    QLabel* m_results;
    QLabel* m_losses;
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_clear = nullptr;
    QPushButton* m_send = nullptr;
    QPushButton* m_stopAfter = nullptr;
    QPushButton* m_stopNow = nullptr;
};

} // namespace midihorst::editor
