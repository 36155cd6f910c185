#pragma once

#include "midify/profile.h"

#include <map>

namespace midihorst {

/// The distinct dynamic records of a device: SysEx messages, label tables and dump chains.
class DynamicRecords {
public:
    explicit DynamicRecords(const Device& device);

    struct Record {
        Bytes bytes;
        /// The first node that points to it.
        Place user;
    };

    [[nodiscard]] const std::vector<Record>& all() const { return m_records; }
    /// The bytes needed when packed tight. Offset 0 means "none", so it counts as used.
    [[nodiscard]] qint64 size() const { return m_size; }

private:
    void add(Bytes bytes, Place user);

    std::vector<Record> m_records;
    std::multimap<std::size_t, int> m_byHash;
    qint64 m_size = 0;
};

/// A slot's dynamic memory, as far as it is in use.
struct DynamicMemory {
    Bytes content;
    /// Each record and its offset.
    std::map<Bytes, int> offsets;

    [[nodiscard]] int pointerTo(const Bytes& record) const { return record.empty() ? 0 : offsets.at(record); }
    bool operator==(const DynamicMemory&) const = default;
};

/// Places records that fit into `capacity`. Those that `previous` holds keep their places and its gaps
/// keep their bytes, so few pages change; only when the gaps are too small is everything packed anew.
DynamicMemory placeRecords(const DynamicRecords& records, int capacity, const DynamicMemory& previous = {});

} // namespace midihorst
