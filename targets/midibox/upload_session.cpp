#include "targets/midibox/upload_session.h"

#include "base/text.h"
#include "transfer/ledger.h"

namespace midihorst::midibox {
namespace {

using Status = Outcome::Status;

Result<void> waitForLedger(Ledger& ledger, const SessionContext& context)
{
    constexpr Milliseconds eachWait(100);
    constexpr auto longestWait = std::chrono::seconds(60);
    for (Milliseconds waited{}; !ledger.tryOpen(eachWait); waited += eachWait) {
        if (context.isCancelled() || waited >= longestWait)
            return fail(
                Text::tr("Another Midihorst is sending to this controller. Try again when it has finished."));
    }
    return {};
}

PreviousTransfer previousTransferTo(const Unit& unit, const KnownContents& contents)
{
    // The built-in controller answers at once, and so leaves nothing over.
    return contents.brokenOff && !unit.memory ? PreviousTransfer::BrokenOff : PreviousTransfer::Finished;
}

/// An exchange of blocks, and the ledger that remembers it.
class UploadSession : public Session {
public:
    UploadSession(const Unit& unit, const Upload& upload, const Timing& timing, TransferPlan plan,
                  std::unique_ptr<Ledger> ledger)
        : m_profile(unit.profile), m_slot(upload.slot), m_oneWay(timing.oneWay), m_planned(plan.blocks()),
          m_ledger(std::move(ledger)), m_exchange(std::move(plan.image.pages), plan.held, unit.profile,
                                                  timing, previousTransferTo(unit, m_ledger->contents()))
    {
        const bool stands = isUnchanged() && record().confirmed;
        record() = {upload.device->entry.name(), stands ? record().since : QDateTime::currentDateTime(),
                    isUnchanged(), std::move(plan.image.dynamic)};
    }

    std::optional<midi::Message> poll(Instant now) override { return m_exchange.poll(now); }
    void receive(ByteView message, Instant now) override { m_exchange.receive(message, now); }
    [[nodiscard]] Instant deadline() const override { return m_exchange.deadline(); }
    [[nodiscard]] bool finished() const override { return isUnchanged() || m_exchange.finished(); }
    [[nodiscard]] bool timedOut() const override { return m_exchange.fault() == Fault::NoReply; }
    [[nodiscard]] Progress progress() const override
    {
        return {std::max(0, m_planned - m_exchange.pagesLeft()), m_planned};
    }

    Result<void> persist() override
    {
        if (std::exchange(m_begun, true))
            return m_ledger->record(m_exchange.takeChanges());
        // From here on the slot is the new device's, whole or not.
        for (const PageChange& doubt : m_exchange.takeChanges())
            m_ledger->contents().forget(doubt.address, m_profile);
        m_ledger->contents().brokenOff = true;
        return m_ledger->save();
    }

    Outcome end(Result<void> driven) override
    {
        if (isUnchanged())
            return endUnchanged();
        if (driven)
            driven = saveResult(m_exchange.finished() && !m_exchange.fault() && !m_oneWay);
        else if (m_exchange.blocksSent() > 0)
            std::ignore = saveResult(false); // The first failure is the one to report.
        Outcome outcome = driven ? describeExchange() : Outcome{Status::Failed, driven.error().text()};
        outcome.blocksSent = m_exchange.blocksSent();
        outcome.repeats = std::max(0, outcome.blocksSent - m_planned);
        outcome.warnings = warnings(outcome.status);
        return outcome;
    }

private:
    [[nodiscard]] bool isUnchanged() const { return m_planned == 0; }
    SlotRecord& record() { return m_ledger->contents().slots[m_slot]; }

    Outcome endUnchanged()
    {
        if (const auto saved = m_ledger->save(); !saved)
            return {Status::Failed, saved.error().text()};
        return {Status::Done, Text::tr("Slot %1 already holds \"%2\": 0 blocks sent.")
                                  .arg(QString::number(m_slot.number()), record().name)};
    }

    Result<void> saveResult(bool confirmed)
    {
        // A doubt can arrive with the very message after which the exchange was broken off.
        const auto recorded = m_ledger->record(m_exchange.takeChanges());
        record().confirmed = confirmed;
        m_ledger->contents().brokenOff = !confirmed;
        return recorded.and_then([&] { return m_ledger->save(); });
    }

    Outcome describeExchange()
    {
        if (!m_exchange.finished())
            return {Status::Cancelled, Text::tr("Cancelled. Slot %1 is incomplete: it is half written, so "
                                                "send it again before you play it.")
                                           .arg(m_slot.number())};
        if (const auto fault = m_exchange.fault())
            return {Status::Failed, explain(*fault)};
        const QString pattern = m_oneWay
                                    ? Text::tr("Sent \"%1\" to slot %2: %3, one-way and so unconfirmed.")
                                    : Text::tr("Sent \"%1\" to slot %2: %3, acknowledged by the controller.");
        const int sent = m_exchange.blocksSent();
        return {Status::Done, pattern.arg(record().name, QString::number(m_slot.number()),
                                          Text::tr("%n blocks", nullptr, sent))};
    }

    [[nodiscard]] QStringList warnings(Status status) const
    {
        QStringList lines;
        // Even with no reply at all, blocks may have arrived: only the return cable need be missing.
        if (status == Status::Failed && m_exchange.blocksSent() > 0) {
            const QString pattern =
                m_exchange.pagesLeft() < m_planned && !m_oneWay
                    ? Text::tr("Slot %1 is half written. Send it again before you play it.")
                    : Text::tr("Slot %1 may be half written. Send it again before you play it.");
            lines << pattern.arg(m_slot.number());
        }
        for (const Slot slot : m_ledger->slotsInDoubt()) {
            if (slot != m_slot)
                lines << Text::tr(
                             "A damaged block may have landed in slot %1. If that is in use, send it again.")
                             .arg(slot.number());
        }
        if (const auto& failure = m_ledger->failure())
            lines << Text::tr(
                         "What was sent cannot be remembered, so the next transfer will send everything. %1")
                         .arg(failure->text());
        return lines;
    }

    Profile m_profile;
    Slot m_slot;
    bool m_oneWay;
    int m_planned;
    std::unique_ptr<Ledger> m_ledger;
    Exchange m_exchange;
    bool m_begun = false;
};

} // namespace

Result<std::unique_ptr<Session>> openUploadSession(const Unit& unit, const Upload& upload,
                                                   const SessionContext& context)
{
    auto ledger = std::make_unique<Ledger>(unit.ledgerName(context.output), unit.profile);
    if (const auto opened = waitForLedger(*ledger, context); !opened)
        return fail(opened.error());
    if (mayHaveTwin(*context.route.system, context.output))
        ledger->discard({Text::tr("Two MIDI ports are called \"%1\".").arg(context.output.stableName)});
    unit.checkAgainstMemory(ledger->contents());

    const Timing& timing = context.route.timing;
    auto plan = planUpload({upload.device, upload.slot, timing.oneWay ? SendScope::Everything : upload.scope},
                           unit.profile, ledger->contents());
    if (!plan)
        return fail(plan.error());
    return std::make_unique<UploadSession>(unit, upload, timing, std::move(*plan), std::move(ledger));
}

} // namespace midihorst::midibox
