#include "tests/transfer/simulation.h"

#include "emulator/programming.h"

namespace midihorst::test {

using namespace std::chrono_literals;

Simulation::Simulation(Profile profile, unsigned seed)
    : m_profile(std::move(profile)), m_rng(seed), m_memory(m_profile.memorySize, 0xFF)
{
}

void Simulation::preload(const Page& page)
{
    std::ranges::copy(page.data, m_memory.begin() + page.address);
    m_claims[page.address] = page.data;
}

bool Simulation::transfer(const std::vector<Page>& pages, std::optional<int> breakOffAfter)
{
    std::set<int> held;
    for (const Page& page : pages) {
        if (const auto claim = m_claims.find(page.address);
            claim != m_claims.end() && claim->second == page.data)
            held.insert(page.address);
    }
    Exchange exchange(pages, held, m_profile, m_timing, m_past);
    m_firstBlock = m_blocks + 1;
    m_answers = 0;
    m_awaited.clear();
    while (!exchange.finished() && exchange.blocksSent() != breakOffAfter) {
        if (exchange.blocksSent() > 50 * countOf(pages))
            throw std::runtime_error("The exchange does not end.");
        const auto block = exchange.poll(m_now);
        learn(exchange);
        if (block)
            send(*block);
        if (exchange.finished() || exchange.blocksSent() == breakOffAfter)
            break;
        const auto next = [](const Cable& cable) {
            return cable.empty() ? Instant::max() : cable.front().arrival;
        };
        m_now = std::max(m_now, std::min({next(m_out), next(m_back), exchange.deadline()}));
        if (next(m_out) <= m_now)
            reachController();
        else if (next(m_back) <= m_now)
            reachEditor(exchange);
    }
    const bool done = exchange.finished() && !exchange.fault();
    if (done) {
        while (!m_out.empty())
            reachController();
        for (const Page& page : pages)
            check(page.address, page.data, "Done, but wrong: page ");
    }
    if (done && exchange.blocksSent() > 0)
        m_past = PreviousTransfer::Finished;
    else if (!done)
        m_past = PreviousTransfer::BrokenOff;
    return done;
}

void Simulation::send(const midi::Message& block)
{
    const Block parsed = parseBlock(block, m_profile).value_or(Block{});
    if (m_claims.contains(parsed.address))
        throw std::runtime_error("A page is sent while it is still claimed.");
    m_awaited.push_back(replyChecksumOf(parsed.address, parsed.data, m_profile));
    m_sent.push_back(block);
    ++m_blocks;
    put(m_out, {block, m_blocks, m_now}, blockSchedule, m_blocks);
}

void Simulation::put(Cable& cable, Packet packet, const Schedule& schedule, int number)
{
    const Mishap mishap = schedule(number);
    const auto lay = [&](Packet copy, Mishap fate) {
        const Bytes whole = copy.bytes;
        damage(copy.bytes, fate);
        copy.damaged = copy.damaged || copy.bytes != whole;
        copy.refused = fate == Mishap::Refused;
        addTraffic(copy.bytes);
        // Nothing overtakes on a MIDI cable.
        const Duration onCable = 320us * countOf(whole);
        copy.arrival = std::max(m_now, cable.empty() ? m_now : cable.back().arrival) + onCable;
        if (fate == Mishap::Late)
            copy.arrival += lateness.value_or(Milliseconds(300 + below(1500)));
        cable.push_back(std::move(copy));
    };
    if (mishap != Mishap::Doubled) {
        lay(std::move(packet), mishap);
        return;
    }
    // Either copy may be damaged too, but the second follows at once.
    const auto fate = [&] { return below(3) == 0 ? static_cast<Mishap>(2 + below(5)) : Mishap::None; };
    lay(packet, fate());
    packet.second = true;
    lay(packet, fate());
}

void Simulation::damage(Bytes& bytes, Mishap mishap)
{
    const bool isBlock = looksLikeBlock(bytes);
    const auto flip = [&](int first, int count) {
        Byte& byte = bytes[first + below(count)];
        byte = low7(byte ^ (below(2) == 0 ? 1 << below(7) : 1 + below(127)));
    };
    if (mishap == Mishap::Lost)
        bytes.clear();
    else if (mishap == Mishap::Data)
        flip(isBlock ? 11 : 3, isBlock ? pageSize : 1);
    else if (mishap == Mishap::Address)
        flip(isBlock ? 8 : 2, isBlock ? 3 : 1);
    else if (mishap == Mishap::Header)
        flip(1, isBlock ? 7 : 1);
    else if (mishap == Mishap::CutShort)
        bytes.resize(1 + below(bytes.size() - 1));
    else if (mishap == Mishap::ByteDropped)
        bytes.erase(bytes.begin() + below(bytes.size()));
}

void Simulation::addTraffic(Bytes& bytes)
{
    const std::array<Bytes, 3> others{
        Bytes{0x90, 60, 100, 62, 0}, {0xF0, 0x43, 0x10, 1, 6, 3, 0xF7}, {0xF0, 0x54, 0, 1, 2, 3, 4, 5, 0xF7}};
    if (below(3) == 0)
        bytes.insert(bytes.begin() + below(bytes.size() + 1), 0xF8);
    if (below(4) == 0)
        append(bytes, others.at(below(others.size())));
}

void Simulation::reachController()
{
    const Packet packet = std::move(m_out.front());
    m_out.pop_front();
    for (const midi::Message& message : m_controllerParser.feed(packet.bytes)) {
        const auto block = parseBlock(message, m_profile);
        const auto reply =
            packet.refused && block
                ? replyMessage({ReplyCode::BadData, replyChecksumOf(block->address, block->data, m_profile)})
                : storeBlock(message, m_memory, m_profile);
        if (!reply)
            continue;
        Packet answer{*reply, packet.block, packet.sent, {}, false, packet.second};
        if (block && reply->at(2) == 0) {
            const midi::Message& meant = m_sent[packet.block - 1];
            const bool stray = block->address != parseBlock(meant, m_profile).value_or(Block{}).address;
            if (message == meant) {
                m_unreported.erase(block->address);
            } else if (stray || packet.second) {
                m_unreported[block->address] = packet.block;
                answer.spoilt = block->address;
            }
            checkClaim(block->address);
        }
        const std::size_t before = m_back.size();
        put(m_back, answer, replySchedule, ++m_replies);
        for (std::size_t index = before; index < m_back.size(); ++index) {
            Packet& laid = m_back[index];
            if (laid.damaged)
                laid.spoilt.reset();
            laid.damaged = laid.damaged || packet.damaged;
        }
    }
}

void Simulation::reachEditor(Exchange& exchange)
{
    const Packet packet = std::move(m_back.front());
    m_back.pop_front();
    for (const midi::Message& message : m_editorParser.feed(packet.bytes)) {
        if (const auto reply = parseReply(message);
            reply && reply->code == ReplyCode::Ok && !exchange.finished())
            judgeReply(packet, reply->checksum);
        exchange.receive(message, m_now);
    }
    learn(exchange);
    if (packet.spoilt)
        checkClaim(*packet.spoilt);
}

void Simulation::judgeReply(const Packet& packet, Byte checksum)
{
    if (m_awaited.empty())
        return;
    if (!hasChecksums()) {
        const bool overdue = m_now - packet.sent >= (packet.block < m_firstBlock ? 1 : 2) * m_timing.timeout;
        m_forged = m_forged || packet.damaged || (packet.block != m_blocks && (packet.second || overdue));
        return;
    }
    const bool plausible = std::ranges::count(m_awaited, checksum) > 0;
    if (packet.spoilt && !plausible && packet.block >= m_firstBlock) {
        if (const auto page = m_unreported.find(*packet.spoilt);
            page != m_unreported.end() && page->second == packet.block)
            m_unreported.erase(page);
    }
    if (checksum == m_awaited.back()) {
        m_forged = m_forged || packet.damaged;
        if (++m_answers > 3 || m_past == PreviousTransfer::Finished)
            m_awaited = {checksum};
    }
}

void Simulation::learn(Exchange& exchange)
{
    const std::vector<PageChange> changes = exchange.takeChanges();
    for (const auto& [address, content] : changes) {
        if (content)
            m_claims[address] = *content;
        else
            m_claims.erase(address);
    }
    for (const PageChange& change : changes)
        checkClaim(change.address);
}

void Simulation::checkClaim(int address) const
{
    if (const auto claim = m_claims.find(address); claim != m_claims.end())
        check(address, claim->second, "A false claim: page ");
}

void Simulation::check(int address, const PageData& content, const char* what) const
{
    if (!m_forged && !m_unreported.contains(address) &&
        !std::equal(content.begin(), content.end(), m_memory.begin() + address))
        throw std::runtime_error(what + std::to_string(address) + " after block " + std::to_string(m_blocks));
}

} // namespace midihorst::test
