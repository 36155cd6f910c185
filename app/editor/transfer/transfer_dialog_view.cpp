// What the transfer dialog looks like and says.

#include "app/editor/transfer/notes.h"
#include "app/editor/transfer/transfer_dialog.h"
#include "app/editor/transfer/transfer_words.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QDialogButtonBox>
#include <QFormLayout>

namespace midihorst::editor {

void TransferDialog::layOut()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_clear = buttons->addButton(Text::tr("Clear assignments"), QDialogButtonBox::ResetRole);
    m_send = buttons->addButton(Text::tr("Send"), QDialogButtonBox::ActionRole);
    m_stopAfter = buttons->addButton(Text::tr("Stop after this device"), QDialogButtonBox::ActionRole);
    m_stopNow = buttons->addButton(Text::tr("Stop now"), QDialogButtonBox::ActionRole);
    for (QPushButton* button :
         {buttons->button(QDialogButtonBox::Close), m_clear, m_send, m_stopAfter, m_stopNow})
        button->setAutoDefault(false);
    m_send->setDefault(true);
    m_everything->setText(Text::tr("Send everything"));
    m_everything->setToolTip(
        Text::tr("Not only the changes: for a controller that was written from elsewhere"));
    m_progress->setRange(0, TransferRun::progressSteps);
    m_progress->setAccessibleName(Text::tr("Transfer"));

    QWidget* scroll = makeNotes({m_status, m_trouble, m_results, m_losses}, 7);
    auto* deviceRow = new QHBoxLayout;
    m_device->setAccessibleName(Text::tr("Device"));
    deviceRow->addWidget(m_device, 1);
    deviceRow->addWidget(m_everything);
    auto* form = new QFormLayout(this);
    form->addRow(Text::tr("Device"), deviceRow);
    form->addRow(new QLabel(Text::tr("To")), m_target);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_picker, scroll, m_progress, buttons})
        form->addRow(widget);
}

void TransferDialog::showSlots()
{
    std::map<Slot, QString> coming;
    if (m_run.isRunning()) {
        for (const Delivery& delivery : m_run.deliveries()) {
            if (!delivery.outcome)
                coming[delivery.slot] = delivery.name();
        }
    } else {
        for (const auto& [slot, device] : m_assignments.all())
            coming[slot] = m_document.device(device).entry.name();
    }
    for (Slot slot; slot.index < slotCount; ++slot.index) {
        const SlotState state = m_survey.stateOf(slot);
        const QString detail = m_survey.countBlocks ? state.detail() : QString();
        if (const auto next = coming.find(slot); next == coming.end())
            m_picker->setContent(slot, state.name, detail, false);
        else
            m_picker->setContent(slot, "→ " + next->second,
                                 state.name.isEmpty() || state.name == next->second
                                     ? detail
                                     : Text::tr("replaces %1").arg(state.name),
                                 true);
    }
}

QString TransferDialog::describePlan() const
{
    const auto& assigned = m_assignments.all();
    if (assigned.empty())
        return m_device->currentData().isValid()
                   ? Text::tr("Click the first slot. The devices fill the slots from there on.")
                   : Text::tr(
                         "Click a slot. To send several devices, choose the next one and click its slot.");
    std::vector<Slot> targets;
    targets.reserve(assigned.size());
    for (const auto& [slot, device] : assigned)
        targets.push_back(slot);
    int total = 0;
    for (const auto& [slot, blocks] : m_blocks)
        total += blocks;
    const bool counted = m_blocks.size() == assigned.size();
    QStringList parts;
    // The results tell what has become of a slot whose transfer was broken off.
    const bool resuming =
        m_showsResults && std::ranges::any_of(m_run.deliveries(), [](const Delivery& delivery) {
            return delivery.outcome && delivery.outcome->status != Outcome::Status::Done;
        });
    if (resuming)
        parts << Text::tr("Click Send to try again.");
    else if (!counted || total > 0)
        parts << describeReplacement(targets, m_survey);
    if (counted)
        parts << describeEffort(total, m_survey.timePerBlock);
    if (m_leftOver > 0)
        parts << Text::tr("%n devices are left without a slot.", nullptr, m_leftOver);
    return parts.join(' ');
}

QString TransferDialog::describeNextStep() const
{
    if (m_run.isRunning())
        return m_run.summary();
    if (!m_showsResults || !m_run.hasSucceeded())
        return describePlan();
    if (m_target->isVirtual())
        return Text::tr("Done. To play it, open the virtual MIDIbox and press the encoder beside its name.");
    return m_oneWay ? Text::tr("Sent, but not confirmed. Look for its name on the controller's display.")
                    : Text::tr("Done. To play it, press the encoder beside its name on the controller.");
}

QString TransferDialog::describeTrouble(const QString& results) const
{
    // Beside a success, the lack of ports would read like its failure.
    const bool succeeded = m_showsResults && !m_run.isRunning() && m_run.hasSucceeded();
    const QString trouble =
        m_survey.failure.isEmpty() && !succeeded ? m_target->missingPorts() : m_survey.failure;
    const bool told =
        results.contains(trouble) || (m_showsResults && m_run.hasFailed() && !m_target->isVirtual());
    return told ? QString() : trouble;
}

void TransferDialog::showState()
{
    const bool running = m_run.isRunning();
    const QString error = running ? QString() : firstError();
    if (error.isEmpty())
        showNote(m_status, describeNextStep());
    else
        showNote(m_status, error, Severity::Error);
    const QString results = m_showsResults ? m_run.results().join('\n') : QString();
    showNote(m_trouble, describeTrouble(results), Severity::Warning);
    showNote(m_results, results, m_run.hasFailed() ? std::optional(Severity::Error) : std::nullopt);
    showNote(m_losses, running || !error.isEmpty() ? QString() : losses(), Severity::Warning);

    for (QWidget* widget : std::initializer_list<QWidget*>{m_device, m_target, m_picker, m_everything})
        widget->setEnabled(!running);
    m_send->setEnabled(!running && error.isEmpty() && !m_assignments.all().empty());
    m_clear->setEnabled(!m_assignments.all().empty());
    m_clear->setVisible(!running);
    m_stopAfter->setVisible(running && m_run.deliveries().size() > 1);
    m_stopAfter->setEnabled(m_run.hasMoreToCome());
    m_stopNow->setVisible(running);
    m_progress->setVisible(running);
    m_progress->setValue(m_run.progress());
}

} // namespace midihorst::editor
