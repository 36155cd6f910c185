#include "app/editor/transfer/transfer_actions.h"

#include "app/editor/transfer/transfer_dialog.h"
#include "base/text.h"

#include <QMessageBox>
#include <QProgressDialog>
#include <QStatusBar>

namespace midihorst::editor {
namespace {

void showRunInStatusBar(Workbench& bench, TransferRun& run)
{
    auto* bar = bench.own(new QProgressBar);
    bar->setAccessibleName(Text::tr("Transfer"));
    bar->setFormat(Text::tr("Transfer") + " %p%");
    bar->setRange(0, TransferRun::progressSteps);
    bar->setValue(run.progress());
    bar->setMaximumWidth(bar->fontMetrics().averageCharWidth() * 28);
    QStatusBar* statusBar = bench.window().statusBar();
    statusBar->addPermanentWidget(bar);
    bar->setVisible(run.isRunning());
    QObject::connect(&run, &TransferRun::progressed, bar, &QProgressBar::setValue);
    QObject::connect(&run, &TransferRun::changed, bar, [bar, &run, statusBar] {
        bar->setVisible(run.isRunning());
        if (run.isRunning())
            statusBar->showMessage(run.summary());
    });
    // After an edit the controller no longer holds what the window shows. A failure stays true.
    QObject::connect(&bench.document(), &Document::changed, bar, [&run, statusBar] {
        if (run.hasSucceeded() && statusBar->currentMessage() == run.summary())
            statusBar->clearMessage();
    });
    QObject::connect(&run, &TransferRun::ended, bar, [&bench, &run, statusBar] {
        QStringList line(run.summary());
        for (const Delivery& delivery : run.deliveries()) {
            if (delivery.outcome)
                line << delivery.outcome->warnings;
        }
        for (const QString& result : run.results())
            bench.environment().log(result);
        // With no time limit: the user may have walked away from a long transfer.
        statusBar->showMessage(line.join(' '));
    });
}

/// False if the user gave up waiting, or if there is a failure that they should see.
bool waitForRun(QWidget& window, TransferRun& run)
{
    QProgressDialog wait(Text::tr("The window closes when the transfer has finished."),
                         Text::tr("Keep it open"), 0, TransferRun::progressSteps, &window);
    wait.setWindowTitle(Text::tr("Transfer"));
    wait.setAutoReset(false);
    // Its own setValue() would run the event loop from within.
    auto* bar = new QProgressBar;
    wait.setBar(bar);
    bar->setRange(0, TransferRun::progressSteps);
    bar->setValue(run.progress());
    QObject::connect(&run, &TransferRun::progressed, bar, &QProgressBar::setValue);
    QObject::connect(&run, &TransferRun::ended, &wait, &QDialog::accept);
    if (run.isRunning())
        wait.exec();
    return !run.isRunning() && !run.hasFailed();
}

bool settleRun(QWidget& window, TransferRun& run)
{
    if (!run.isRunning())
        return true;
    QMessageBox box(QMessageBox::Question, Text::tr("Transfer"),
                    Text::tr("A transfer is running. If you stop it now, its slot is incomplete until it is "
                             "sent again."),
                    QMessageBox::Cancel, &window);
    QPushButton* finish = box.addButton(Text::tr("Finish first"), QMessageBox::AcceptRole);
    const QPushButton* stop = box.addButton(Text::tr("Stop now"), QMessageBox::DestructiveRole);
    box.setDefaultButton(finish);
    box.exec();
    if (box.clickedButton() == finish)
        return waitForRun(window, run);
    if (box.clickedButton() == stop)
        run.stop(JobQueue::Stop::Now);
    return box.clickedButton() == stop;
}

} // namespace

void addTransfer(Workbench& bench, TransferRun& run)
{
    const auto dialog = std::make_shared<QPointer<TransferDialog>>();
    QAction* action = bench.addToolWindow(
        {.section = Section::Transfer,
         .text = Text::tr("&Transfer…"),
         .icon = "transfer",
         .shortcut = Qt::CTRL | Qt::Key_T,
         .onToolBar = true,
         .inContextMenu = true,
         .enabled = [&bench, &run] { return bench.document().deviceCount() > 0 || run.isRunning(); }},
        [&bench, &run, dialog] { return *dialog = new TransferDialog(bench, run); });
    QObject::connect(action, &QAction::triggered, &bench, [dialog] { (*dialog)->followDocument(); });
    showRunInStatusBar(bench, run);
    bench.addCloseGuard([&window = bench.window(), &run] { return settleRun(window, run); });
}

} // namespace midihorst::editor
