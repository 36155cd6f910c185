#include "app/editor/transfer/transfer_actions.h"

#include "app/editor/preferences/target_box.h"
#include "app/editor/transfer/transfer_dialog.h"
#include "app/editor/transfer/unit_dialog.h"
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
        if (run.hasSucceeded() && statusBar->currentMessage() == run.summary().simplified())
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
        statusBar->showMessage(line.join(' ').simplified());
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
    QMessageBox box(
        QMessageBox::Question, Text::tr("Transfer"),
        Text::tr("A transfer is running. If you stop it now, its slot may be incomplete until it is "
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

/// Each kind of controller has a dialog of its own, and one of them at most is open.
class TransferDialogs : public QObject {
public:
    TransferDialogs(Workbench& bench, TransferRun& run, Importer importer)
        : QObject(&bench), m_bench(bench), m_run(run), m_importer(importer)
    {
        // Later, because a button in the open dialog may have changed the target.
        connect(&bench.document(), &Document::targetChanged, this, &TransferDialogs::followTarget,
                Qt::QueuedConnection);
    }

    void open()
    {
        // A running transfer keeps its dialog.
        const TargetId target = m_shown && m_run.isRunning() ? *m_shown : m_bench.document().targetId();
        if (target == TargetId::Screen)
            return;
        if (m_shown && m_shown != target) {
            m_dialogs.at(*m_shown)->close();
            m_run.forget();
        }
        m_shown = target;
        QDialog*& dialog = m_dialogs[target];
        if (!dialog) {
            if (target == TargetId::MidiBox)
                dialog = new TransferDialog(m_bench, m_run);
            else
                dialog = new UnitDialog(m_bench, m_run, target, m_importer);
            m_bench.own(dialog)->setParent(&m_bench.window(), Qt::Dialog);
        }
        dialog->show();
        dialog->raise();
        dialog->activateWindow();
        if (target == TargetId::MidiBox)
            static_cast<TransferDialog*>(dialog)->followDocument();
        else
            static_cast<UnitDialog*>(dialog)->followDocument();
    }

private:
    void followTarget()
    {
        if (!m_shown || m_run.isRunning() || m_shown == m_bench.document().targetId())
            return;
        if (QDialog* dialog = m_dialogs.at(*m_shown); dialog->isVisible() && dialog->close())
            open();
    }

    Workbench& m_bench;
    TransferRun& m_run;
    Importer m_importer;
    std::map<TargetId, QDialog*> m_dialogs;
    std::optional<TargetId> m_shown;
};

} // namespace

void addTransfer(Workbench& bench, TransferRun& run, Importer importer)
{
    auto* dialogs = new TransferDialogs(bench, run, importer);
    const Document& document = bench.document();
    bench.addAction({.section = Section::Transfer,
                     .text = Text::tr("&Transfer…"),
                     .icon = "transfer",
                     .shortcut = Qt::CTRL | Qt::Key_T,
                     .onToolBar = true,
                     .inContextMenu = true,
                     .enabled =
                         [&document, &run] {
                             return document.deviceCount() > 0 || run.isRunning() ||
                                    document.target().readable() != nullptr;
                         }},
                    [&bench, &run, dialogs] {
                        if (run.isRunning() || bench.document().target().slotCount() > 0 ||
                            askForController(bench.environment(), &bench.window(), ControllerKind::Any))
                            dialogs->open();
                    });
    bench.addAction({.section = Section::ImportExport, .text = Text::tr("Import fro&m the controller…")},
                    [&bench, dialogs] {
                        if (bench.document().target().readable() ||
                            askForController(bench.environment(), &bench.window(), ControllerKind::Readable))
                            dialogs->open();
                    });
    showRunInStatusBar(bench, run);
    bench.addCloseGuard([&window = bench.window(), &run] { return settleRun(window, run); });
}

} // namespace midihorst::editor
