#pragma once

#include "transfer/fault.h"
#include "transfer/timing.h"

#include <set>

namespace midihorst {

/// A change in what is known of one page of the controller's memory.
struct PageChange {
    int address = 0;
    /// Empty if the page is no longer known.
    std::optional<PageData> content;
};

/// How the last transfer to the controller ended. A broken-off one may still be answered.
enum class PreviousTransfer { Finished, BrokenOff };

/// The editor's side of the protocol for one image. It does no I/O and reads no clock.
///
/// A reply names no page, only a checksum, so the reply to a retry looks like a late one to the first try.
/// After a failed try we therefore send a page with another checksum: the fence. MIDI keeps its order,
/// so once the fence is answered no older reply can follow, and the failed page is sent afresh.
class Exchange {
public:
    /// `held` lists the addresses of the pages that the controller already has.
    Exchange(std::vector<Page> pages, const std::set<int>& held, Profile profile, Timing timing,
             PreviousTransfer previous = PreviousTransfer::Finished);

    /// The block to send now, if any. Call it after every message and at the deadline.
    std::optional<midi::Message> poll(Instant now);
    void receive(ByteView message, Instant now);
    [[nodiscard]] Instant deadline() const { return m_try ? m_try->deadline : m_quietUntil; }

    [[nodiscard]] bool finished() const { return m_done || m_fault.has_value(); }
    [[nodiscard]] std::optional<Fault> fault() const { return m_fault; }
    [[nodiscard]] int pagesLeft() const { return countOf(m_pending); }
    [[nodiscard]] int blocksSent() const { return m_blocksSent; }

    /// What has changed since the last call. Record it before sending the block that poll() returned.
    std::vector<PageChange> takeChanges() { return std::exchange(m_changes, {}); }

private:
    struct Try {
        int page = 0;
        /// False if the reply that ends it might belong to another.
        bool proves = true;
        Instant sent;
        Instant deadline;
    };

    [[nodiscard]] bool hasChecksums() const { return m_profile.replyChecksum != ReplyChecksum::Ignored; }
    [[nodiscard]] bool isOwed(Byte checksum) const;
    [[nodiscard]] std::optional<int> chooseFence() const;
    [[nodiscard]] std::optional<int> chooseNext() const;
    std::optional<midi::Message> startAfterSilence(Instant now);
    midi::Message start(int page, bool proves, Instant now);
    void succeed(Instant now);
    void failTry(Fault why, Instant now);
    void noteWrongChecksum(Byte checksum);
    void suspectNeighbours(int page, Byte checksum);
    void distrust(int address);
    void confirmLatest();
    [[nodiscard]] Fault diagnose(Fault last) const;

    std::vector<Page> m_pages;
    Profile m_profile;
    Timing m_timing;
    std::vector<Byte> m_checksums;
    std::vector<int> m_failures;
    /// Indices into m_pages, and so in sending order.
    std::set<int> m_pending;

    std::optional<Try> m_try;
    /// Pages whose failed tries may still be answered.
    std::vector<int> m_owed;
    std::optional<int> m_fence;
    /// How many more answers might be left over from a broken-off transfer.
    int m_leftovers = 0;
    /// Whether a try has timed out since the last good reply.
    bool m_replyMissing = false;
    /// The page answered last: a doubled reply or block may still bring another.
    std::optional<int> m_latest;
    /// Checksums that this try took for doubled or late replies.
    std::vector<Byte> m_passedOver;
    Instant m_quietUntil;
    std::optional<Instant> m_lastSent;
    bool m_silenceBegun = false;
    std::set<std::pair<int, Fault>> m_lastingRefusals;

    std::vector<PageChange> m_changes;
    int m_blocksSent = 0;
    int m_goodReplies = 0;
    int m_lateReplies = 0;
    int m_wrongChecksums = 0;
    int m_failedTries = 0;
    int m_failuresInARow = 0;
    bool m_loopedBack = false;
    bool m_done = false;
    std::optional<Fault> m_fault;
};

} // namespace midihorst
