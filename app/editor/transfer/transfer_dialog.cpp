#include "app/editor/transfer/transfer_dialog.h"

#include "app/editor/transfer/transfer_words.h"
#include "app/editor/widgets/background.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QKeyEvent>

namespace midihorst::editor {
namespace {

/// The entries of the device box that follow the devices.
enum class DeviceGroup { All, Selected };

} // namespace

TransferDialog::TransferDialog(Workbench& bench, TransferRun& run)
    : m_document(bench.document()), m_run(run), m_showsResults(!run.hasSucceeded()),
      m_target(new TargetRow(bench.environment())), m_picker(new SlotPicker(slotCount)),
      m_status(plainLabel()), m_trouble(plainLabel()), m_results(plainLabel()), m_losses(plainLabel())
{
    setWindowTitle(Text::tr("Transfer"));
    layOut();
    connect(m_send, &QPushButton::clicked, this, &TransferDialog::send);
    connect(m_clear, &QPushButton::clicked, this, [this] {
        m_assignments.clear();
        m_suggesting = false;
        moveOn();
    });
    connect(m_picker, &SlotPicker::picked, this, &TransferDialog::assignTo);
    connect(m_everything, &QCheckBox::toggled, this, &TransferDialog::replan);
    connect(m_everything, &QCheckBox::clicked, this, &TransferDialog::moveOn);
    connect(m_device, &QComboBox::currentIndexChanged, this, [this] {
        m_suggesting = true;
        moveOn();
    });
    connect(m_target, &TargetRow::portsChecked, this, &TransferDialog::showState);
    connect(m_target, &TargetRow::changed, this, [this] {
        m_survey = {};
        m_sendOnceRead = false;
        m_showsResults = m_run.isRunning();
        readSlots();
    });
    connect(&bench.environment(), &Environment::transferEnded, this, &TransferDialog::readSlots);
    connectDocument();
    connectRun();
}

void TransferDialog::connectDocument()
{
    connect(&m_document, &Document::inserted, this,
            [this](int first, int last) { m_assignments.followInsertion(first, last); });
    connect(&m_document, &Document::removed, this,
            [this](int first, int last) { m_assignments.followRemoval(first, last); });
    connect(&m_document, &Document::wasReset, this, [this] { m_assignments.clear(); });
    connect(&m_document, &Document::changed, this, [this] {
        listDevices();
        moveOn();
    });
}

void TransferDialog::connectRun()
{
    connect(m_stopAfter, &QPushButton::clicked, this,
            [this] { m_run.stop(JobQueue::Stop::AfterCurrentJob); });
    connect(m_stopNow, &QPushButton::clicked, this, [this] { m_run.stop(JobQueue::Stop::Now); });
    connect(&m_run, &TransferRun::progressed, m_progress, &QProgressBar::setValue);
    connect(&m_run, &TransferRun::ended, this, [this] {
        const auto& last = m_run.deliveries().back().outcome;
        if (last && last->status == Outcome::Status::Done)
            m_everything->setChecked(false);
    });
    connect(&m_run, &TransferRun::changed, this, [this] {
        // What went wrong behind a closed dialog is still news when it opens.
        m_showsResults = isVisible() || !m_run.hasSucceeded();
        // The survey is from before the transfer, and would count blocks that have been sent since.
        if (!m_run.isRunning())
            m_survey.countBlocks = nullptr;
        replan();
    });
    connect(&m_run, &TransferRun::delivered, this, [this](const Delivery& delivery) {
        if (delivery.outcome && delivery.outcome->status == Outcome::Status::Done)
            m_assignments.remove(delivery.slot);
    });
}

void TransferDialog::followDocument()
{
    listDevices();
    {
        const QSignalBlocker quiet(m_device);
        m_device->setCurrentIndex(std::max(m_document.current().device, 0));
    }
    m_suggesting = true;
    m_target->lookForPorts();
    readSlots();
}

void TransferDialog::done(int result)
{
    m_assignments.clear();
    m_sendOnceRead = false;
    m_showsResults = m_run.isRunning();
    QDialog::done(result);
}

void TransferDialog::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && m_reading && !m_run.isRunning())
        m_sendOnceRead = true;
    else
        QDialog::keyPressEvent(event);
}

void TransferDialog::changeEvent(QEvent* event)
{
    // Another program may have sent something while the user was away.
    if (event->type() == QEvent::ActivationChange && isActiveWindow() && !m_reading && !m_run.isRunning())
        readSlots();
    QDialog::changeEvent(event);
}

void TransferDialog::listDevices()
{
    const QSignalBlocker quiet(m_device);
    const int current = std::max(m_device->currentIndex(), 0);
    const QVariant group = m_device->currentData();
    m_device->clear();
    for (int device = 0; device < m_document.deviceCount(); ++device)
        m_device->addItem(titleOf(m_document.collection(), Node::at(device)));
    if (m_document.deviceCount() > 1) {
        m_device->addItem(Text::tr("All devices"), static_cast<int>(DeviceGroup::All));
        m_device->addItem(Text::tr("The devices selected in the tree"),
                          static_cast<int>(DeviceGroup::Selected));
    }
    m_device->setCurrentIndex(group.isValid() ? std::max(m_device->findData(group), 0)
                                              : std::min(current, m_document.deviceCount() - 1));
}

std::vector<int> TransferDialog::chosenDevices() const
{
    std::set<int> selected;
    for (const Node& node : m_document.selection())
        selected.insert(node.device);
    const QVariant group = m_device->currentData();
    std::vector<int> devices;
    for (int device = 0; device < m_document.deviceCount(); ++device) {
        if (group.isValid() ? group == static_cast<int>(DeviceGroup::All) || selected.contains(device)
                            : device == m_device->currentIndex())
            devices.push_back(device);
    }
    return devices;
}

void TransferDialog::assignTo(Slot slot)
{
    m_suggesting = false;
    m_leftOver = m_assignments.toggle(chosenDevices(), slot, slotCount);
    moveOn();
}

void TransferDialog::suggestSlot()
{
    const auto devices = chosenDevices();
    if (devices.size() == 1)
        m_assignments.suggest(devices[0], m_survey.slotHolding(m_document.device(devices[0]).entry.name()));
    else
        m_assignments.suggest(0, std::nullopt);
}

std::vector<Delivery> TransferDialog::deliveries() const
{
    std::vector<Delivery> all;
    for (const auto& [slot, device] : m_assignments.all()) {
        const auto blocks = m_blocks.find(slot);
        all.push_back({std::make_shared<Device>(m_document.device(device)), slot,
                       blocks == m_blocks.end() ? 1 : blocks->second});
    }
    return all;
}

SendScope TransferDialog::scope() const
{
    return m_everything->isChecked() || m_oneWay ? SendScope::Everything : SendScope::Changes;
}

std::vector<int> TransferDialog::devicesToSend() const
{
    std::vector<int> devices;
    for (const auto& [slot, device] : m_assignments.all())
        devices.push_back(device);
    return devices.empty() ? chosenDevices() : devices;
}

QString TransferDialog::losses() const
{
    QStringList lines;
    for (const int index : devicesToSend())
        lines << describeLosses(m_document, index, TargetId::MidiBox);
    lines.removeDuplicates();
    return lines.join('\n');
}

QString TransferDialog::firstError() const
{
    for (const int index : devicesToSend()) {
        if (QString error = describeFirstError(m_document, index, TargetId::MidiBox); !error.isEmpty())
            return error;
    }
    return {};
}

void TransferDialog::readSlots()
{
    if (!isVisible())
        return;
    const auto destination = m_target->destination();
    const int question = ++m_latestRead;
    m_reading = destination.has_value();
    if (destination) {
        m_oneWay = destination->route.timing.oneWay;
        if (std::exchange(m_observed, destination->route.system) != destination->route.system)
            m_subscription = m_observed->observe(onGuiThread(this, [this] { readSlots(); }));
        inBackground(
            this, [unit = *destination] { return unit.target->survey(unit.route); },
            [this, question](const SlotSurvey& survey) {
                if (question != m_latestRead)
                    return;
                m_survey = survey;
                m_reading = false;
                replan();
                if (std::exchange(m_sendOnceRead, false))
                    m_send->click();
            });
    } else {
        m_survey = {.failure = destination.error().text()};
    }
    replan();
}

void TransferDialog::estimate()
{
    const int question = ++m_latestEstimate;
    m_blocks.clear();
    if (!m_survey.countBlocks || m_assignments.all().empty() || m_run.isRunning())
        return;
    inBackground(
        this,
        [all = deliveries(), countBlocks = m_survey.countBlocks, how = scope()] {
            std::map<Slot, int> blocks;
            for (const Delivery& delivery : all) {
                if (const auto count = countBlocks({delivery.device, delivery.slot, how}))
                    blocks[delivery.slot] = *count;
            }
            return blocks;
        },
        [this, question](const std::map<Slot, int>& blocks) {
            if (question != m_latestEstimate)
                return;
            m_blocks = blocks;
            showState();
        });
}

void TransferDialog::replan()
{
    if (!isVisible())
        return;
    if (m_suggesting && !m_run.isRunning())
        suggestSlot();
    estimate();
    showSlots();
    showState();
}

void TransferDialog::moveOn()
{
    m_showsResults = m_run.isRunning();
    replan();
}

void TransferDialog::send()
{
    // Taken first: the questions below change the settings, and with them what is known of the slots.
    m_assignments.adopt();
    auto all = deliveries();
    if (!m_target->clearToSend())
        return;
    auto destination = m_target->destination();
    if (!destination) {
        m_survey = {.failure = destination.error().text()};
        return moveOn();
    }
    m_leftOver = 0;
    m_suggesting = true;
    m_run.start(std::move(all), std::move(*destination), scope());
}

} // namespace midihorst::editor
