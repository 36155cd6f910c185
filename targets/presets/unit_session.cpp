#include "targets/presets/unit_session.h"

#include "base/files.h"
#include "base/text.h"

#include <QLockFile>

namespace midihorst::presets {
namespace {

using Aim = Mission::Aim;
using Obstacle = Outcome::Obstacle;
using State = SlotFate::State;

bool haveSameBytes(const Preset& left, const Preset& right)
{
    return left.content == right.content && left.script == right.script;
}

class UnitSession : public Session {
public:
    UnitSession(std::shared_ptr<const PresetTarget> target, Mission mission, const SessionContext& context,
                std::unique_ptr<QLockFile> lock)
        : m_target(std::move(target)), m_mission(std::move(mission)), m_timing(context.route.timing),
          m_archive(m_target->model(), m_target->extension(), context.output.stableName),
          m_lock(std::move(lock)), m_protocol(m_target->makeProtocol())
    {
        for (const auto& [slot, preset] : m_mission.presets)
            m_found.fates.push_back({slot, preset, m_archive.sentTo(slot)});
        take(m_protocol->identify());
    }

    std::optional<midi::Message> poll(Instant now) override
    {
        if (m_awaiting && now >= m_deadline) {
            m_awaiting = false;
            m_now = now;
            take(m_protocol->silence());
        }
        if (!m_next || now < m_deadline)
            return std::nullopt;
        Ask ask = std::move(*m_next);
        m_next.reset();
        if (ask.overwrites && m_step == Step::Write)
            fate().state = State::BeingWritten;
        m_awaiting = true;
        m_patience = ask.waits ? m_timing.timeout + ask.patience : Milliseconds(0);
        m_deadline = now + m_patience;
        m_blocksSent += m_step == Step::Write ? 1 : 0;
        return std::move(ask.message);
    }

    void receive(ByteView message, Instant now) override
    {
        m_now = now;
        if (m_awaiting)
            take(m_protocol->hear(message));
    }

    [[nodiscard]] Instant deadline() const override { return m_deadline; }
    [[nodiscard]] bool finished() const override { return m_step == Step::Over; }
    [[nodiscard]] bool timedOut() const override { return m_timedOut; }

    [[nodiscard]] Progress progress() const override
    {
        // A slot is read, written and read again.
        const int count = countOf(m_found.fates);
        const int steps = count * (m_mission.aim == Aim::Write ? 3 : 1);
        double done = m_step < Step::Read ? 0 : m_index;
        if (m_step >= Step::Keep)
            done = count + 2 * m_index + (m_step == Step::Verify ? 1 : 0);
        if (m_step == Step::Read || m_step == Step::Write || m_step == Step::Verify)
            done += m_protocol->share();
        return {finished() ? 100 : std::min(100, static_cast<int>(100 * done / std::max(steps, 1))), 100};
    }

    /// Its steps send nothing, so a slow disk takes no time from the wait for an answer.
    Result<void> persist() override
    {
        if (m_step == Step::Keep)
            return keepBackups().map([&] { writeFrom(0); });
        if (m_step == Step::Announce)
            return announce().map([&] { begin(Step::Write, m_protocol->write(fate().slot, fate().wanted)); });
        if (m_step == Step::Confirm) {
            recordConfirmed();
            writeFrom(m_index + 1);
        }
        return {};
    }

    Outcome end(Result<void> driven) override
    {
        if (m_step == Step::Confirm)
            recordConfirmed();
        QStringList lines;
        Outcome outcome{.warnings = m_warnings, .blocksSent = m_blocksSent, .obstacle = m_obstacle};
        if (!driven || !m_failure.isEmpty()) {
            outcome.status = Outcome::Status::Failed;
            lines << (driven ? m_failure : driven.error().text());
        } else if (!finished()) {
            outcome.status = Outcome::Status::Cancelled;
            lines << Text::tr("Cancelled.");
        } else {
            for (const auto& source : m_mission.sources)
                m_archive.noteRestoring(source.first, {});
        }
        if (m_mission.aim == Aim::Write)
            std::ranges::transform(m_found.fates, std::back_inserter(lines), &SlotFate::statement);
        outcome.message = lines.join('\n');
        if (m_mission.report) {
            m_found.backups = m_archive.backups();
            m_mission.report(std::move(m_found), outcome);
        }
        m_lock.reset();
        return outcome;
    }

private:
    /// Keep, Announce and Confirm are taken by persist().
    enum class Step { Identify, List, Read, Drain, Keep, Announce, Write, Verify, Confirm, Over };

    SlotFate& fate() { return m_found.fates[m_index]; }

    void begin(Step step, Turn&& turn)
    {
        m_step = step;
        take(std::move(turn));
    }

    void take(Turn&& turn)
    {
        if (std::holds_alternative<Ignore>(turn) && m_awaiting)
            return;
        m_awaiting = std::holds_alternative<Listen>(turn);
        m_deadline = m_now + (m_awaiting ? m_patience : m_timing.pause);
        if (auto* ask = std::get_if<Ask>(&turn))
            m_next = std::move(*ask);
        else if (const auto* identity = std::get_if<Identity>(&turn))
            identified(*identity);
        else if (const auto* names = std::get_if<SlotNames>(&turn))
            listed(*names);
        else if (const auto* preset = std::get_if<Preset>(&turn))
            m_step == Step::Read ? haveRead(*preset) : compare(*preset);
        else if (std::holds_alternative<Written>(turn))
            readBack(State::Acknowledged);
        else if (!m_awaiting)
            wentWrong(std::get_if<Refused>(&turn));
    }

    void stop(const QString& why, Obstacle obstacle = Obstacle::None)
    {
        m_step = Step::Over;
        if (m_failure.isEmpty())
            m_failure = why;
        m_obstacle = obstacle;
    }

    void wentWrong(const Refused* refusal)
    {
        const QString model = modelName(m_target->model());
        QString why = refusal ? refusal->why : Text::tr("The %1 did not answer in time.").arg(model);
        if (!refusal && m_step == Step::Identify)
            why = Text::tr("No %1 answers on these ports. Check its power, both cables and the ports.")
                      .arg(model);

        if (m_mission.aim == Aim::Write && (m_step == Step::List || m_step == Step::Read)) {
            why =
                (m_step == Step::List
                     ? Text::tr("The slots cannot be listed, so there is no backup.")
                     : Text::tr("Slot %1 cannot be read, so there is no backup.").arg(fate().slot.number())) +
                ' ' + why;
            if (m_mission.safeguards.backup == BackupNeed::None) {
                m_cautions << why;
                m_index = m_step == Step::List ? countOf(m_found.fates) : m_index + 1;
                // A unit answers in order, so after this no late answer can pass for the next slot's.
                return begin(Step::Drain, m_protocol->identify());
            }
            stop(why, Obstacle::NoBackup);
        } else if (refusal && m_step == Step::Write && fate().state == State::BeingWritten) {
            m_failure = why;
            return readBack(State::BeingWritten);
        } else {
            stop(why);
        }
        m_timedOut = refusal == nullptr;
    }

    void identified(const Identity& identity)
    {
        m_found.identity = identity;
        if (m_mission.aim == Aim::Identify)
            m_step = Step::Over;
        else if (identity.model != m_target->model())
            stop(
                Text::tr("The unit on these ports is the %1, not the %2. Choose that target, or other ports.")
                    .arg(modelName(identity.model), modelName(m_target->model())));
        else if (m_step == Step::Drain)
            readFrom(m_index);
        else
            begin(Step::List, m_protocol->list());
    }

    void listed(const SlotNames& names)
    {
        m_found.names = names;
        for (SlotFate& each : m_found.fates) {
            each.wasEmpty = !names.contains(each.slot);
            if (each.wasEmpty && m_mission.aim == Aim::Read)
                return stop(Text::tr("Slot %1 is empty.").arg(each.slot.number()));
        }
        if (m_mission.aim == Aim::List)
            m_step = Step::Over;
        else
            readFrom(0);
    }

    void readFrom(int index)
    {
        for (m_index = index; m_index < countOf(m_found.fates); ++m_index) {
            if (!fate().wasEmpty)
                return begin(Step::Read, m_protocol->read(fate().slot));
        }
        m_index = 0;
        m_step = m_mission.aim == Aim::Write ? Step::Keep : Step::Over;
    }

    void haveRead(const Preset& read)
    {
        SlotFate& current = fate();
        std::vector<Preset>& ours = current.sent.presets;
        std::erase_if(ours, [&](const Preset& sent) { return !m_target->readsBackAs(sent, read); });
        current.read = read;
        current.held = ours.empty() ? read : ours.back();
        if (ours.empty())
            current.doubt = m_target->doubtAbout(read);
        else if (ours.size() > 1)
            current.doubt =
                Text::tr("A transfer broke off, and reading cannot tell the old preset from the new.");
        // What the unit has refused may read back well.
        const bool settled = ours.empty() || current.sent.confirmed.isValid();
        if (m_mission.scope == SendScope::Changes && settled && m_mission.aim == Aim::Write &&
            haveSameBytes(*current.held, current.wanted))
            current.state = State::Unchanged;
        readFrom(m_index + 1);
    }

    Result<void> keepBackups()
    {
        const BackupNeed need = m_mission.safeguards.backup;
        const QDateTime time = QDateTime::currentDateTime();
        QStringList doubts;
        for (SlotFate& each : m_found.fates) {
            if (!each.held || each.state == State::Unchanged)
                continue;
            const QString number = QString::number(each.slot.number());
            const auto path = m_archive.keep(each.slot, *each.held, time);
            each.backupPath = path.value_or(QString());
            if (!path) {
                m_cautions
                    << Text::tr("The backup of slot %1 cannot be saved. %2").arg(number, path.error().text());
                if (need != BackupNeed::None)
                    return refuseFor(Obstacle::NoBackup, m_cautions.back());
            } else if (!each.doubt.isEmpty()) {
                doubts << Text::tr("The backup of \"%1\" in slot %2 may be incomplete. %3")
                              .arg(each.held->name, number, each.doubt);
            }
        }
        if (!doubts.isEmpty() && need == BackupNeed::Whole)
            return refuseFor(Obstacle::DoubtfulBackup, doubts.join('\n'));
        for (const SlotFate& each : m_found.fates)
            m_archive.noteRestoring(each.slot, m_mission.sources[each.slot]);
        m_cautions << doubts;
        if (m_mission.safeguards.warn)
            std::ranges::for_each(m_cautions, m_mission.safeguards.warn);
        else
            m_warnings << m_cautions;
        return {};
    }

    Failure refuseFor(Obstacle obstacle, const QString& why)
    {
        m_obstacle = obstacle;
        return fail(why);
    }

    void writeFrom(int index)
    {
        m_index = index;
        while (m_index < countOf(m_found.fates) && fate().state == State::Unchanged)
            ++m_index;
        m_step = m_index < countOf(m_found.fates) ? Step::Announce : Step::Over;
    }

    /// From here on the slot may hold the new preset, also if the program is killed.
    Result<void> announce()
    {
        SlotFate& current = fate();
        std::vector<Preset> candidates = current.wasEmpty ? std::vector<Preset>() : current.sent.presets;
        std::erase_if(candidates, [&](const Preset& sent) { return haveSameBytes(sent, current.wanted); });
        candidates.push_back(current.wanted);
        auto recorded = m_archive.record(current.slot, {candidates});
        // A stale record could pass the new preset off as the old one.
        if (recorded || m_archive.forget(current.slot) || m_mission.safeguards.backup == BackupNeed::None)
            return {};
        return recorded;
    }

    void readBack(State state)
    {
        fate().state = state;
        begin(Step::Verify, m_protocol->read(fate().slot));
    }

    void compare(const Preset& read)
    {
        SlotFate& current = fate();
        const bool matches = m_target->readsBackAs(current.wanted, read);
        if (matches && m_failure.isEmpty()) {
            current.state = State::Confirmed;
            m_step = Step::Confirm;
            return;
        }
        if (matches)
            current.state = State::HoldsRefused;
        else
            current.state =
                current.read && haveSameBytes(*current.read, read) ? State::StillOld : State::HoldsOther;
        stop(Text::tr("What was read back differs from what was sent."));
    }

    void recordConfirmed()
    {
        const auto recorded = m_archive.record(fate().slot, {{fate().wanted}, QDateTime::currentDateTime()});
        if (!recorded)
            m_warnings << Text::tr("What was sent to slot %1 cannot be remembered. %2")
                              .arg(QString::number(fate().slot.number()), recorded.error().text());
    }

    std::shared_ptr<const PresetTarget> m_target;
    Mission m_mission;
    Timing m_timing;
    Archive m_archive;
    std::unique_ptr<QLockFile> m_lock;
    std::unique_ptr<Protocol> m_protocol;

    Findings m_found;
    Step m_step = Step::Identify;
    int m_index = 0;
    QString m_failure;
    Obstacle m_obstacle = Obstacle::None;
    bool m_timedOut = false;
    /// To be said before the first slot is written.
    QStringList m_cautions;
    QStringList m_warnings;
    int m_blocksSent = 0;

    std::optional<Ask> m_next;
    bool m_awaiting = false;
    Milliseconds m_patience{};
    Instant m_now;
    Instant m_deadline;
};

} // namespace

Result<std::unique_ptr<Session>> openUnitSession(const std::shared_ptr<const PresetTarget>& target,
                                                 const Mission& mission, const SessionContext& context)
{
    if (context.route.timing.oneWay)
        return fail(Text::tr("One-way mode is only for the MIDIbox. The %1 must answer, so that its presets "
                             "can be kept and compared.")
                        .arg(modelName(target->model())));
    for (const auto& [slot, preset] : mission.presets) {
        if (slot.index < 0 || slot.index >= target->slotCount())
            return fail(Text::tr("There is no slot %1: the %2 has %3.")
                            .arg(QString::number(slot.number()), modelName(target->model()),
                                 QString::number(target->slotCount())));
    }
    auto lock = std::make_unique<QLockFile>(dataPath(plainFileName(context.output.stableName) + ".lock"));
    lock->setStaleLockTime(0);
    constexpr int eachWait = 100;
    constexpr int longestWait = 60'000;
    // Where no lock can be made, there can be none of anyone else's.
    for (int waited = 0; !lock->tryLock(eachWait) && lock->error() == QLockFile::LockFailedError;
         waited += eachWait) {
        if ((context.isCancelled && context.isCancelled()) || waited >= longestWait)
            return fail(
                Text::tr("Another Midihorst is sending to this controller. Try again when it has finished."));
    }
    return std::make_unique<UnitSession>(target, mission, context, std::move(lock));
}

} // namespace midihorst::presets
