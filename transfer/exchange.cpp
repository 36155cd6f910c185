#include "transfer/exchange.h"

#include <algorithm>

namespace midihorst {
namespace {

/// A controller that has never answered is given up sooner than one behind a bad cable.
constexpr int maxFailuresAtStart = 4;
constexpr int maxFailures = 8;
/// A transfer can leave replies with three checksums on their way: of its latest page, a try and a fence.
constexpr int maxLeftovers = 3;

} // namespace

Exchange::Exchange(std::vector<Page> pages, const std::set<int>& held, Profile profile, Timing timing,
                   PreviousTransfer previous)
    : m_pages(std::move(pages)), m_profile(std::move(profile)), m_timing(timing), m_failures(m_pages.size()),
      m_leftovers(previous == PreviousTransfer::BrokenOff && !timing.oneWay ? maxLeftovers : 0)
{
    for (int index = 0; index < countOf(m_pages); ++index) {
        const Page& page = m_pages[index];
        m_checksums.push_back(replyChecksumOf(page.address, page.data, m_profile));
        if (!held.contains(page.address)) {
            m_pending.insert(index);
            m_changes.push_back({page.address});
        }
    }
}

std::optional<midi::Message> Exchange::poll(Instant now)
{
    if (m_try && now >= m_try->deadline) {
        if (m_timing.oneWay)
            m_pending.erase(std::exchange(m_try, {})->page);
        else
            failTry(Fault::NoReply, now);
    }
    if (finished() || m_try || now < m_quietUntil)
        return std::nullopt;
    if (m_pending.empty()) {
        confirmLatest();
        m_done = true;
        return std::nullopt;
    }

    const bool settled = m_owed.empty() && m_leftovers == 0;
    if (const auto page = settled ? chooseNext() : std::nullopt)
        return start(*page, true, now);
    // While all goes well, only a double can follow the latest reply, and that is not worth a block.
    if (!settled || m_failedTries > 0) {
        const bool firstTry = !m_fence;
        if (firstTry)
            m_fence = chooseFence();
        if (m_fence)
            return start(*m_fence, firstTry && !m_replyMissing && m_leftovers == 0, now);
    }
    return startAfterSilence(now);
}

/// No checksum would tell the next reply from an old one, so only silence can.
std::optional<midi::Message> Exchange::startAfterSilence(Instant now)
{
    if (!m_silenceBegun) {
        m_silenceBegun = true;
        m_quietUntil = now + m_timing.timeout;
        if (m_lastSent && !m_owed.empty())
            m_quietUntil = std::max(m_quietUntil, *m_lastSent + 2 * m_timing.timeout);
        return std::nullopt;
    }
    m_owed.clear();
    m_leftovers = 0;
    confirmLatest();
    return start(*m_pending.begin(), true, now);
}

bool Exchange::isOwed(Byte checksum) const
{
    const auto carries = [&](int page) { return m_checksums[page] == checksum; };
    return std::ranges::any_of(m_owed, carries) || (m_latest && carries(*m_latest));
}

std::optional<int> Exchange::chooseFence() const
{
    if (!hasChecksums())
        return std::nullopt;
    const auto serves = [&](int page) {
        return m_pages[page].stage != SendStage::DeviceRecord && !isOwed(m_checksums[page]);
    };
    if (const auto pending = std::ranges::find_if(m_pending, serves); pending != m_pending.end())
        return *pending;
    for (int page = countOf(m_pages) - 1; page >= 0; --page) {
        if (serves(page))
            return page;
    }
    return std::nullopt;
}

std::optional<int> Exchange::chooseNext() const
{
    const SendStage stage = m_pages[*m_pending.begin()].stage;
    for (const int page : m_pending) {
        if (m_pages[page].stage != stage)
            break;
        if (!hasChecksums() || !isOwed(m_checksums[page]))
            return page;
    }
    return std::nullopt;
}

midi::Message Exchange::start(int page, bool proves, Instant now)
{
    if (!m_pending.contains(page))
        distrust(m_pages[page].address);
    const Duration wait = m_timing.oneWay ? m_timing.oneWayWait + m_timing.pause : m_timing.timeout;
    m_try = Try{page, proves, now, now + wait};
    m_lastSent = now;
    m_passedOver.clear();
    m_silenceBegun = false;
    ++m_blocksSent;
    return blockMessage(m_pages[page], m_profile);
}

void Exchange::receive(ByteView message, Instant now)
{
    m_loopedBack = m_loopedBack || looksLikeBlock(message);
    if (finished() || m_timing.oneWay || m_blocksSent == 0 || !looksLikeReply(message))
        return;

    const auto reply = parseReply(message);
    if (!reply || reply->code != ReplyCode::Ok) {
        if (m_try)
            failTry(reply ? faultOf(reply->code) : Fault::DamagedReplies, now);
    } else if (m_try && (!hasChecksums() || reply->checksum == m_checksums[m_try->page])) {
        succeed(now);
    } else if (!hasChecksums() || isOwed(reply->checksum)) {
        m_lateReplies += m_replyMissing ? 1 : 0;
        m_passedOver.push_back(reply->checksum);
    } else {
        noteWrongChecksum(reply->checksum);
        if (m_try)
            failTry(Fault::DamagedReplies, now);
        else if (m_wrongChecksums > maxFailures * countOf(m_pages))
            m_fault = Fault::DamagedReplies;
    }
}

void Exchange::succeed(Instant now)
{
    const Try answered = *std::exchange(m_try, {});
    confirmLatest();
    if (answered.proves)
        m_pending.erase(answered.page);
    m_latest = answered.page;
    if (m_leftovers > 0) {
        --m_leftovers;
        m_owed.push_back(answered.page);
    } else {
        m_owed.clear();
    }
    m_fence.reset();
    m_replyMissing = false;
    m_failuresInARow = 0;
    ++m_goodReplies;

    m_quietUntil = now + m_timing.pause;
    // A damaged double of the last block would be answered only now.
    if (m_pending.empty())
        m_quietUntil = now + (m_failedTries > 0 ? Duration(m_timing.timeout) : 2 * (now - answered.sent));
}

void Exchange::failTry(Fault why, Instant now)
{
    const int page = std::exchange(m_try, {})->page;
    if (why == Fault::NoReply) {
        m_replyMissing = true;
        // What we took for a double may have been this block's own reply, showing damage.
        for (const Byte checksum : m_passedOver)
            suspectNeighbours(page, checksum);
    }
    m_owed.push_back(page);
    m_quietUntil = now + m_timing.pause;
    ++m_failedTries;

    const int failures = std::max(++m_failures[page], ++m_failuresInARow);
    // Trying again cannot mend these, unless a damaged header caused them after all went well.
    const bool lasting = why == Fault::OutOfRange || why == Fault::MinorVersion || why == Fault::MajorVersion;
    const bool refusedAgain = lasting && !m_lastingRefusals.emplace(page, why).second;
    if (refusedAgain ||
        (m_goodReplies == 0 ? lasting || failures >= maxFailuresAtStart : failures >= maxFailures))
        m_fault = diagnose(why);
}

void Exchange::noteWrongChecksum(Byte checksum)
{
    ++m_wrongChecksums;
    if (m_try)
        suspectNeighbours(m_try->page, checksum);
    for (const int page : m_owed)
        suspectNeighbours(page, checksum);
    if (m_latest) {
        suspectNeighbours(*m_latest, checksum);
        distrust(m_pages[*m_latest].address);
    }
}

/// If the damage hit the address, the block went to another page. The checksum tells which it could be.
void Exchange::suspectNeighbours(int page, Byte checksum)
{
    const int difference = checksum - m_checksums[page];
    const int damage = m_profile.replyChecksum == ReplyChecksum::NegatedSum ? -difference : difference;
    for (std::size_t digit = 0; digit < AddressBytes().size() && hasChecksums(); ++digit) {
        AddressBytes bytes = addressBytesOf(m_pages[page].address, m_profile);
        bytes[digit] = low7(bytes[digit] + damage);
        const int address = addressOf(bytes, m_profile);
        if (address == pageStart(address) && address < m_profile.memorySize)
            distrust(address);
    }
}

void Exchange::distrust(int address)
{
    m_changes.push_back({address});
    const auto page = std::ranges::find(m_pages, address, &Page::address);
    if (page == m_pages.end())
        return;
    m_pending.insert(static_cast<int>(page - m_pages.begin()));
    // The next reply says nothing of a page that a stray block may have hit after it was sent.
    if (m_try && m_pages[m_try->page].address == address)
        m_try->proves = false;
}

void Exchange::confirmLatest()
{
    if (const auto page = std::exchange(m_latest, {}); page && !m_pending.contains(*page))
        m_changes.push_back({m_pages[*page].address, m_pages[*page].data});
}

Fault Exchange::diagnose(Fault last) const
{
    if (last == Fault::NoReply && m_lateReplies > 0 && m_lateReplies * 4 >= m_goodReplies)
        return Fault::LateReplies;
    if (last == Fault::NoReply && m_loopedBack && m_goodReplies == 0)
        return Fault::LoopedBack;
    // Two rules agree on a block now and then, and a wrong checksum can pass for a late reply.
    const bool answersWrongly = last == Fault::DamagedReplies || last == Fault::NoReply;
    return answersWrongly && m_wrongChecksums >= std::max(maxFailuresAtStart - 1, 2 * m_goodReplies) &&
                   m_goodReplies < maxFailuresAtStart
               ? Fault::WrongChecksumRule
               : last;
}

} // namespace midihorst
