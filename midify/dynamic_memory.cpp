#include "midify/dynamic_memory.h"

#include "midify/records.h"

#include <QHash>

#include <algorithm>
#include <numeric>

namespace midihorst {
namespace {

constexpr int firstOffset = 1;

class Placer {
public:
    Placer(int capacity, const DynamicMemory& previous) : m_capacity(capacity), m_previous(previous)
    {
        m_memory.content = previous.content;
    }

    bool keep(const Bytes& record)
    {
        const auto before = m_previous.offsets.find(record);
        return before != m_previous.offsets.end() && putAt(before->second, record);
    }

    /// An edited record goes where its older self was, because most of its bytes are there already.
    bool replaceMostSimilar(const Bytes& record)
    {
        std::optional<int> best;
        int bestScore = -1;
        for (const auto& [old, offset] : m_previous.offsets) {
            if (old.size() != record.size() || !isFree(offset, countOf(record)))
                continue;
            const int score =
                std::inner_product(old.begin(), old.end(), record.begin(), 0, std::plus(), std::equal_to());
            if (score > std::exchange(bestScore, std::max(score, bestScore)))
                best = offset;
        }
        return best && putAt(*best, record);
    }

    bool putInFirstGap(const Bytes& record)
    {
        int gap = firstOffset;
        for (const auto& [from, to] : m_taken) {
            if (from - gap >= countOf(record))
                break;
            gap = to;
        }
        return putAt(gap, record);
    }

    DynamicMemory finish()
    {
        // Whole pages of the old content stay, or cutting its tail would change the last page.
        const int end = m_taken.empty() ? 0 : m_taken.rbegin()->second;
        const int kept = std::min({pageStart(end + pageSize - 1), countOf(m_memory.content), m_capacity});
        m_memory.content.resize(kept);
        return std::move(m_memory);
    }

private:
    [[nodiscard]] bool isFree(int offset, int size) const
    {
        const auto above = m_taken.lower_bound(offset + size);
        return offset >= firstOffset && offset + size <= m_capacity &&
               (above == m_taken.begin() || std::prev(above)->second <= offset);
    }

    bool putAt(int offset, const Bytes& record)
    {
        if (!isFree(offset, countOf(record)))
            return false;
        const int end = offset + countOf(record);
        m_memory.content.resize(std::max(end, countOf(m_memory.content)));
        std::ranges::copy(record, m_memory.content.begin() + offset);
        m_memory.offsets.emplace(record, offset);
        m_taken.emplace(offset, end);
        return true;
    }

    int m_capacity;
    const DynamicMemory& m_previous;
    DynamicMemory m_memory;
    /// From start to end.
    std::map<int, int> m_taken;
};

std::optional<DynamicMemory> placeAround(const DynamicRecords& records, int capacity,
                                         const DynamicMemory& previous)
{
    Placer placer(capacity, previous);
    std::vector<const Bytes*> left;
    for (const auto& record : records.all())
        left.push_back(&record.bytes);
    for (const auto attempt : {&Placer::keep, &Placer::replaceMostSimilar, &Placer::putInFirstGap})
        std::erase_if(left, [&](const Bytes* record) { return (placer.*attempt)(*record); });
    return left.empty() ? std::optional(placer.finish()) : std::nullopt;
}

} // namespace

DynamicRecords::DynamicRecords(const Device& device)
{
    add(dumpChainRecord(device.entry), {});
    for (int index = 0; index < modulesPerDevice; ++index) {
        const Place module = Place::ofModule(index);
        add(dumpChainRecord(device.module(module).entry), module);
        for (int number = 0; number < parametersPerModule; ++number) {
            const Place user = module.with(number);
            add(sysExRecord(device.parameter(user)), user);
            add(labelRecord(device.parameter(user)), user);
        }
    }
}

void DynamicRecords::add(Bytes bytes, Place user)
{
    if (bytes.empty())
        return;
    const std::size_t hash = qHashBits(bytes.data(), bytes.size());
    const auto [from, to] = m_byHash.equal_range(hash);
    if (std::any_of(from, to, [&](const auto& known) { return m_records[known.second].bytes == bytes; }))
        return;
    m_size = std::max<qint64>(m_size, firstOffset) + countOf(bytes);
    m_byHash.emplace(hash, countOf(m_records));
    m_records.push_back({std::move(bytes), user});
}

DynamicMemory placeRecords(const DynamicRecords& records, int capacity, const DynamicMemory& previous)
{
    if (auto memory = placeAround(records, capacity, previous))
        return std::move(*memory);
    return placeAround(records, capacity, {}).value();
}

} // namespace midihorst
