#include "app/editor/transfer/unit_dialog.h"

#include "app/common/target_choice.h"
#include "app/editor/transfer/notes.h"
#include "app/editor/transfer/preset_grid.h"
#include "app/editor/transfer/transfer_words.h"
#include "app/editor/transfer/unit_finder.h"
#include "app/editor/widgets/background.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "targets/presets/archive.h"
#include "targets/presets/preset_target.h"

#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLocale>
#include <QUrl>

namespace midihorst::editor {
namespace {

/// What the job's thread makes of a slot.
struct SlotImport {
    Result<ParsedFile> file;
    QString title;
    std::vector<Notice> warnings;
};

SlotImport parseSlot(const presets::Fetched& fetched, const QString& extension)
{
    const presets::Preset& preset = fetched.preset;
    const QString slot = Text::tr("Slot %1").arg(fetched.slot.number());
    const QString path = slot + '.' + extension;
    SlotImport parsed{formatOf(path)->read(QByteArray(preset.content), path), slot};
    if (!fetched.doubt.isEmpty())
        parsed.warnings.push_back({fetched.doubt, slot});
    if (!preset.script.isEmpty())
        parsed.warnings.push_back({Text::tr("The preset's Lua script is not imported."), slot});
    return parsed;
}

} // namespace

UnitDialog::UnitDialog(Workbench& bench, TransferRun& run, TargetId target, Importer importer)
    : m_bench(bench), m_document(bench.document()), m_run(run), m_targetId(target),
      m_target(chooseTarget(m_document.profile(), target)), m_importer(importer),
      m_showsResults(!run.hasSucceeded()), m_results(plainLabel()), m_status(plainLabel()),
      m_losses(plainLabel())
{
    setWindowTitle(Text::tr("Transfer") + " – " + modelName(target));
    layOut();
    connect(m_device, &QComboBox::activated, this, [this] {
        m_suggesting = true;
        suggestSlot();
        moveOn();
    });
    connect(m_finder, &UnitFinder::redirected, this, [this] {
        m_slot.reset();
        m_suggesting = true;
        moveOn();
    });
    connect(m_finder, &UnitFinder::changed, this, [this] {
        suggestSlot();
        showState();
    });
    connect(&m_document, &Document::changed, this, [this] {
        listDevices();
        moveOn();
    });
    connect(&bench.environment(), &Environment::transferEnded, this, [this] {
        if (isVisible() && !isBusy())
            m_finder->ask();
    });
    connect(&run, &TransferRun::progressed, m_progress, &QProgressBar::setValue);
    connect(&run, &TransferRun::changed, this, [this] {
        // What went wrong behind a closed dialog is still news when it opens.
        m_showsResults = isVisible() || !m_run.hasSucceeded();
        showState();
    });
    connect(&run, &TransferRun::ended, this, &UnitDialog::askToGoOn, Qt::QueuedConnection);
    connect(this, &QDialog::finished, this, [this] {
        m_showsResults = m_run.isRunning();
        if (m_fetch)
            m_fetch->cancel();
    });
}

UnitDialog::~UnitDialog()
{
    if (m_fetch)
        m_fetch->cancel();
}

void UnitDialog::layOut()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto add = [&](const QString& text, QDialogButtonBox::ButtonRole role, const auto& act) {
        QPushButton* button = buttons->addButton(text, role);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        return button;
    };
    m_import = add(Text::tr("Import this slot…"), QDialogButtonBox::ResetRole, [this] { importSlot(); });
    m_restore = add(Text::tr("Restore"), QDialogButtonBox::ResetRole, [this] { restore(latestBackups()); });
    m_backups = add(Text::tr("Backups"), QDialogButtonBox::ResetRole, [] {});
    m_stop = add(Text::tr("Stop now"), QDialogButtonBox::ActionRole, [this] {
        if (m_fetch)
            m_fetch->cancel();
        else
            m_run.stop(JobQueue::Stop::Now);
    });
    // After Stop, or the second half of a double click would hit that.
    m_send = add(Text::tr("Send"), QDialogButtonBox::ActionRole, [this] { send(); });
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    m_send->setDefault(true);
    auto* menu = new QMenu(m_backups);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { offerBackups(*menu); });
    m_backups->setMenu(menu);
    m_progress->setRange(0, TransferRun::progressSteps);
    m_progress->setAccessibleName(Text::tr("Transfer"));
    // So that the slots stay where they are.
    QSizePolicy keepsRoom = m_progress->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    m_progress->setSizePolicy(keepsRoom);

    auto* column = new QVBoxLayout(this);
    auto* form = new QFormLayout;
    column->addLayout(form);
    form->addRow(Text::tr("Device"), m_device);
    m_finder = new UnitFinder(m_bench.environment(), m_targetId, *form);
    m_grid = new PresetGrid(*m_target, [this](Slot slot) {
        m_slot = slot;
        m_suggesting = false;
        moveOn();
    });
    column->addWidget(m_grid, 1);
    column->addWidget(makeNotes({m_results, m_status, m_losses}, 9));
    column->addWidget(m_progress);
    column->addWidget(buttons);
    // By itself Qt would stop at two thirds of the screen, and cut the names.
    resize(sizeHint());
}

void UnitDialog::followDocument()
{
    listDevices();
    if (!isBusy()) {
        m_device->setCurrentIndex(std::max(m_document.current().device, 0));
        m_slot.reset();
        m_suggesting = true;
        m_finder->ask();
    }
    showState();
}

void UnitDialog::listDevices()
{
    const int current = std::max(device(), 0);
    m_device->clear();
    for (int index = 0; index < m_document.deviceCount(); ++index)
        m_device->addItem(titleOf(m_document.collection(), Node::at(index)));
    m_device->setCurrentIndex(std::min(current, m_document.deviceCount() - 1));
}

void UnitDialog::suggestSlot()
{
    if (!m_suggesting || !m_finder->unit() || device() < 0)
        return;
    // The unit knows the device by its first preset's name.
    inBackground(
        this,
        [target = m_target, copy = std::make_shared<Device>(m_document.device(device()))] {
            const auto made = target->readable()->presetsOf(*copy);
            return made && !made->empty() ? made->front().name : QString();
        },
        [this, asked = device()](const QString& name) {
            if (!m_suggesting || asked != device() || isBusy())
                return;
            m_slot = m_finder->survey().slotHolding(name);
            showState();
        });
}

void UnitDialog::moveOn()
{
    m_showsResults = m_run.isRunning();
    m_fetchTrouble.clear();
    showState();
}

int UnitDialog::slotsTaken() const
{
    return device() < 0 ? 1 : std::max(m_document.assessment(device(), m_targetId).slotsTaken, 1);
}

std::vector<Backup> UnitDialog::latestBackups() const
{
    return m_slot ? presets::undoingTransferTo(*m_slot, m_finder->survey().backups) : std::vector<Backup>();
}

QString UnitDialog::describeObstacle() const
{
    if (device() < 0)
        return {};
    if (QString error = describeFirstError(m_document, device(), m_targetId); !error.isEmpty())
        return error;
    const int last = m_target->slotCount() - slotsTaken() + 1;
    if (m_slot && m_slot->number() > last)
        return Text::tr("The device takes %1 slots. Choose slot %2 or an earlier one.")
            .arg(slotsTaken())
            .arg(last);
    return {};
}

QString UnitDialog::describeNextStep() const
{
    if (m_fetch)
        return Text::tr("Reading the slot…");
    if (m_run.isRunning())
        return m_run.summary();
    const bool isBcr = m_targetId == TargetId::Bcr2000 || m_targetId == TargetId::Bcf2000;
    QStringList lines;
    // The results say what the slots hold now.
    if (m_showsResults && !m_run.deliveries().empty()) {
        const auto& outcome = m_run.deliveries().front().outcome;
        return isBcr && !m_run.hasSucceeded() && outcome && outcome->blocksSent > 0
                   ? Text::tr("The unit may be playing half a preset. Select one on it.")
                   : QString();
    }
    if (device() >= 0 && slotsTaken() > 1)
        lines << Text::tr("The device is too large for one slot, and takes %1 in a row.").arg(slotsTaken());
    if (m_finder->unit() && device() < 0)
        lines << Text::tr("Click a slot to import it, or to restore its backup.");
    else if (m_finder->unit())
        lines << (m_slot ? describePresets(*m_slot, slotsTaken(), m_finder->survey())
                         : Text::tr("Click a slot."));
    if (m_finder->unit() && m_slot && isBcr)
        lines << Text::tr("Edits that you have not stored on the unit are lost, so store them first.");
    return lines.join(' ');
}

void UnitDialog::showState()
{
    if (!isVisible())
        return;
    const bool ready = !isBusy() && m_finder->unit() && m_slot;
    const QString obstacle = isBusy() ? QString() : describeObstacle();
    if (!m_fetchTrouble.isEmpty())
        showNote(m_results, m_fetchTrouble, Severity::Error);
    else
        showNote(m_results, m_showsResults ? m_run.results().join('\n') : QString(),
                 m_run.hasFailed() ? std::optional(Severity::Error) : std::nullopt);
    if (obstacle.isEmpty())
        showNote(m_status, describeNextStep());
    else
        showNote(m_status, obstacle, Severity::Error);
    const bool showsLosses = device() >= 0 && !isBusy() && obstacle.isEmpty();
    showNote(m_losses, showsLosses ? describeLosses(m_document, device(), m_targetId).join('\n') : QString(),
             Severity::Warning);

    int marked = m_fetch ? 1 : slotsTaken();
    if (m_slot && (m_run.isRunning() || m_showsResults) && !m_run.deliveries().empty()) {
        if (const auto& restored = m_run.deliveries().front().backups; !restored.empty())
            marked = restored.back().slot.index - m_slot->index + 1;
    }
    m_grid->present(m_finder->survey(), m_slot, marked);
    m_grid->setEnabled(!isBusy());
    m_device->setEnabled(!isBusy());
    m_finder->setEnabled(!isBusy());
    m_send->setEnabled(ready && device() >= 0 && obstacle.isEmpty());
    m_import->setEnabled(ready &&
                         m_finder->survey().stateOf(*m_slot).certainty != SlotState::Certainty::Empty);
    showRestore(ready);
    m_backups->setEnabled(!isBusy() && m_finder->unit() && !m_finder->survey().backups.empty());
    m_stop->setVisible(isBusy());
    m_progress->setVisible(isBusy());
    if (m_run.isRunning())
        m_progress->setValue(m_run.progress());
}

void UnitDialog::showRestore(bool ready)
{
    const std::vector<Backup> kept = latestBackups();
    m_restore->setEnabled(ready && !kept.empty());
    if (kept.size() > 1)
        m_restore->setText(Text::tr("Restore slots %1").arg(slotsOf(kept)));
    else if (kept.empty() || kept.front().name.isEmpty())
        m_restore->setText(Text::tr("Restore"));
    else
        m_restore->setText(withoutMnemonics(Text::tr("Restore \"%1\"").arg(kept.front().name)));
    QStringList tip;
    std::ranges::transform(kept, std::back_inserter(tip), describeBackup);
    m_restore->setToolTip(kept.empty() ? Text::tr("A slot is backed up before it is overwritten.")
                                       : plainToolTip(tip.join('\n')));
}

void UnitDialog::offerBackups(QMenu& menu)
{
    constexpr int mostOffered = 20;
    menu.clear();
    const std::vector<Backup>& all = m_finder->survey().backups;
    for (const Backup& backup : all) {
        if (menu.actions().size() >= mostOffered || backup.slot != m_slot.value_or(backup.slot))
            continue;
        const std::vector<Backup> together = presets::madeAlongWith(backup, all);
        if (together.size() > 1 && (m_slot || backup.slot == together.back().slot)) {
            menu.addAction(Text::tr("Slots %1: %2")
                               .arg(slotsOf(together), QLocale().toString(backup.made, QLocale::ShortFormat)),
                           this, [this, together] { restore(together); });
        }
        menu.addAction(withoutMnemonics(describeBackup(backup)), this, [this, backup] { restore({backup}); });
    }
    menu.addSeparator();
    if (!all.empty()) {
        menu.addAction(Text::tr("Open their folder"), this, [folder = QFileInfo(all.front().path).path()] {
            QDesktopServices::openUrl(QUrl::fromLocalFile(folder));
        });
    }
}

void UnitDialog::send()
{
    if (m_slot)
        start({std::make_shared<Device>(m_document.device(device())), *m_slot});
}

void UnitDialog::restore(const std::vector<Backup>& backups)
{
    if (!backups.empty())
        start({.slot = backups.front().slot, .backups = backups});
}

void UnitDialog::start(const Delivery& delivery)
{
    m_sentTo = m_finder->unit();
    if (!m_sentTo)
        return;
    m_slot = delivery.slot;
    m_suggesting = false;
    m_fetchTrouble.clear();
    m_run.start({delivery}, *m_sentTo, SendScope::Changes, BackupNeed::Whole);
}

void UnitDialog::askToGoOn()
{
    const auto unit = std::exchange(m_sentTo, std::nullopt);
    if (!unit || isBusy() || m_run.deliveries().empty())
        return;
    Delivery again = m_run.deliveries().front();
    const Outcome outcome = std::exchange(again.outcome, std::nullopt).value_or(Outcome{});
    if (outcome.obstacle == Outcome::Obstacle::None)
        return;
    const bool none = outcome.obstacle == Outcome::Obstacle::NoBackup;
    const QString risk =
        none ? Text::tr("If you go on, what the slot holds now may be lost for good.")
             : Text::tr("If you go on, a restore may not bring back all that the slot holds.");
    if (!confirm(isVisible() ? static_cast<QWidget*>(this) : &m_bench.window(), Text::tr("Transfer"),
                 outcome.message + "\n\n" + risk,
                 none ? Text::tr("Go on without a backup") : Text::tr("Overwrite")))
        return;
    m_sentTo = unit;
    m_run.start({again}, *unit, SendScope::Changes, none ? BackupNeed::None : BackupNeed::Any);
}

void UnitDialog::importSlot()
{
    const auto& unit = m_finder->unit();
    if (!unit || !m_slot)
        return;
    const presets::PresetTarget& target = *unit->target->readable();
    const auto parsed = std::make_shared<SlotImport>();
    Job job =
        target.fetchJob(unit->route, {*m_slot},
                        [parsed, extension = target.extension()](const std::vector<presets::Fetched>& read) {
                            *parsed = parseSlot(read.front(), extension);
                        });
    job.onProgress = onGuiThread(this, [this](const Progress& progress) {
        m_progress->setValue(static_cast<int>(progress.share() * TransferRun::progressSteps));
    });
    job.onEnd = onGuiThread(this, [this, parsed](const Outcome& outcome) {
        m_fetch.reset();
        if (outcome.status == Outcome::Status::Failed)
            m_fetchTrouble = outcome.message;
        else if (outcome.status == Outcome::Status::Done && !parsed->file)
            m_fetchTrouble = parsed->file.error().text();
        showState();
        if (outcome.status != Outcome::Status::Done || !parsed->file || !isVisible())
            return;
        if (m_importer(m_bench, std::move(*parsed->file), parsed->title, parsed->warnings))
            accept();
    });
    m_progress->reset();
    m_fetch = m_bench.environment().jobs().enqueue(std::move(job));
    moveOn();
}

} // namespace midihorst::editor
