#pragma once

#include "midi/stream_parser.h"
#include "transfer/exchange.h"

#include <deque>
#include <random>

namespace midihorst::test {

enum class Mishap { None, Lost, Data, Address, Header, CutShort, ByteDropped, Refused, Late, Doubled };
inline constexpr int mishapCount = 9;

/// What befalls the block or reply with this number, counted from 1 over all transfers.
using Schedule = std::function<Mishap(int number)>;

/// A controller behind two bad cables, in made-up time. It throws as soon as an Exchange claims what is
/// false.
///
/// It excuses only what docs/protocol.md lists as undetectable.
class Simulation {
public:
    Simulation(Profile profile, unsigned seed);

    /// Stores the page, and knows that it has.
    void preload(const Page& page);
    /// Sends what is not known to be held. Whatever is on the cables at the end stays there for the next
    /// call. True if it ends as done.
    bool transfer(const std::vector<Page>& pages, std::optional<int> breakOffAfter = {});

    [[nodiscard]] int blocksSent() const { return m_blocks; }
    /// Whether an undetectable fault has voided the checks, for a page or altogether.
    [[nodiscard]] bool excused() const { return m_forged || !m_unreported.empty(); }

    Schedule blockSchedule = [](int) { return Mishap::None; };
    Schedule replySchedule = blockSchedule;
    /// By default, each late message draws its own.
    std::optional<Milliseconds> lateness;

private:
    struct Packet {
        Bytes bytes;
        /// The number of the block that it is or answers, and when that left.
        int block = 0;
        Instant sent;
        Instant arrival;
        bool damaged = false;
        bool second = false;
        bool refused = false;
        /// The page that it spoilt, where nothing but this reply can tell.
        std::optional<int> spoilt;
    };
    using Cable = std::deque<Packet>;

    int below(std::size_t limit) { return static_cast<int>(m_rng() % limit); }
    [[nodiscard]] bool hasChecksums() const { return m_profile.replyChecksum != ReplyChecksum::Ignored; }
    void put(Cable& cable, Packet packet, const Schedule& schedule, int number);
    void damage(Bytes& bytes, Mishap mishap);
    void addTraffic(Bytes& bytes);
    void send(const midi::Message& block);
    void reachController();
    void reachEditor(Exchange& exchange);
    void judgeReply(const Packet& packet, Byte checksum);
    void learn(Exchange& exchange);
    void check(int address, const PageData& content, const char* what) const;
    void checkClaim(int address) const;

    Profile m_profile;
    Timing m_timing;
    std::mt19937 m_rng;
    Instant m_now;
    Bytes m_memory;
    Cable m_out;
    Cable m_back;
    midi::StreamParser m_controllerParser;
    midi::StreamParser m_editorParser;
    std::map<int, PageData> m_claims;
    PreviousTransfer m_past = PreviousTransfer::Finished;
    int m_blocks = 0;
    int m_replies = 0;
    int m_firstBlock = 0;
    int m_answers = 0;
    std::vector<midi::Message> m_sent;
    /// The checksums that a sound reply could carry now; the last is the latest block's.
    Bytes m_awaited;
    /// Spoilt pages whose telltale reply has not come through, with the block that spoilt them.
    std::map<int, int> m_unreported;
    bool m_forged = false;
};

} // namespace midihorst::test
