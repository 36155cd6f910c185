#include "app/editor/transfer/transfer_run.h"

#include "app/editor/widgets/background.h"
#include "base/text.h"
#include "targets/presets/preset_target.h"

namespace midihorst::editor {

TransferRun::TransferRun(Environment& environment, QObject& window)
    : QObject(&window), m_environment(environment)
{
}

TransferRun::~TransferRun()
{
    if (m_ticket)
        m_ticket->cancel();
}

void TransferRun::start(std::vector<Delivery> deliveries, Destination destination, SendScope scope,
                        BackupNeed backup)
{
    if (isRunning() || deliveries.empty())
        return;
    m_deliveries = std::move(deliveries);
    m_destination = std::move(destination);
    m_scope = scope;
    m_backup = backup;
    m_current = 0;
    m_stopping = false;
    sendCurrent();
}

void TransferRun::stop(JobQueue::Stop when)
{
    m_stopping = true;
    if (m_ticket && when == JobQueue::Stop::Now)
        m_ticket->cancel();
    Q_EMIT changed();
}

void TransferRun::forget()
{
    if (!isRunning())
        m_deliveries.clear();
}

bool TransferRun::hasMoreToCome() const
{
    return isRunning() && !m_stopping && m_current + 1 < countOf(m_deliveries);
}

bool TransferRun::hasFailed() const
{
    return std::ranges::any_of(m_deliveries, [](const Delivery& delivery) {
        return delivery.outcome && delivery.outcome->status == Outcome::Status::Failed;
    });
}

bool TransferRun::hasSucceeded() const
{
    return !m_deliveries.empty() && std::ranges::all_of(m_deliveries, [](const Delivery& delivery) {
        return delivery.outcome && delivery.outcome->status == Outcome::Status::Done;
    });
}

void TransferRun::sendCurrent()
{
    const Delivery& delivery = m_deliveries[m_current];
    std::map<Slot, QString> paths;
    for (const Backup& backup : delivery.backups)
        paths[backup.slot] = backup.path;
    Job job = delivery.device
                  ? uploadJob(m_destination, {delivery.device, delivery.slot, m_scope, {m_backup}})
                  : m_destination.target->readable()->restoreJob(m_destination.route, paths, {m_backup});
    job.onProgress = onGuiThread(this, [this](Progress progress) { noteProgress(progress); });
    job.onEnd = onGuiThread(this, [this](const Outcome& outcome) { noteOutcome(outcome); });
    m_ticket = m_environment.transfer(std::move(job));
    noteProgress({});
    Q_EMIT changed();
}

void TransferRun::noteProgress(Progress progress)
{
    double done = 0;
    double total = 0;
    for (int index = 0; index < countOf(m_deliveries); ++index) {
        const double weight = std::max(m_deliveries[index].blocks, 1);
        total += weight;
        if (index < m_current)
            done += weight;
        else if (index == m_current)
            done += weight * progress.share();
    }
    m_progress = static_cast<int>(progressSteps * done / total);
    Q_EMIT progressed(m_progress);
}

void TransferRun::noteOutcome(const Outcome& outcome)
{
    m_deliveries[m_current].outcome = outcome;
    Q_EMIT delivered(m_deliveries[m_current]);
    if (outcome.status == Outcome::Status::Done && hasMoreToCome()) {
        ++m_current;
        return sendCurrent();
    }
    m_ticket.reset();
    m_destination = {};
    Q_EMIT changed();
    Q_EMIT ended();
}

QString TransferRun::summary() const
{
    if (m_deliveries.empty())
        return {};
    const Delivery& latest = m_deliveries[m_current];
    const int count = countOf(m_deliveries);
    if (isRunning() && !latest.device)
        return Text::tr("Restoring…");
    if (isRunning() || !latest.outcome) {
        const QString sending =
            Text::tr("Sending \"%1\" to slot %2…").arg(latest.name(), QString::number(latest.slot.number()));
        return count == 1 ? sending
                          : Text::tr("Device %1 of %2:").arg(m_current + 1).arg(count) + ' ' + sending;
    }
    if (count == 1)
        return latest.outcome->message;
    const bool done = latest.outcome->status == Outcome::Status::Done;
    const QString tally = Text::tr("%1 of %2 devices sent.").arg(m_current + (done ? 1 : 0)).arg(count);
    return done ? tally : tally + ' ' + latest.outcome->message;
}

QStringList TransferRun::results() const
{
    QStringList lines;
    for (const Delivery& delivery : m_deliveries) {
        const auto about = [&](const QString& text) {
            if (!delivery.device)
                return text;
            return Text::tr("\"%1\", slot %2: %3")
                .arg(delivery.name(), QString::number(delivery.slot.number()), text);
        };
        const auto& outcome = delivery.outcome;
        if (!outcome) {
            if (!isRunning())
                lines << about(Text::tr("Not sent."));
        } else if (outcome->status != Outcome::Status::Done) {
            lines = QStringList(about(outcome->message)) + outcome->warnings + lines;
        } else {
            lines << outcome->message;
            if (outcome->repeats > 0)
                lines.back() +=
                    ' ' + Text::tr("Repeated to be sure of the replies: %1.").arg(outcome->repeats);
            lines << outcome->warnings;
        }
    }
    return lines;
}

} // namespace midihorst::editor
