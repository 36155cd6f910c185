#include "midify/dynamic_memory.h"
#include "midify/records.h"
#include "targets/midibox/fitting.h"

#include <tuple>

namespace midihorst::midibox {
namespace {

/// A dynamic record, which is freed only if all its users give it up.
struct SharedRecord {
    int size = 0;
    std::vector<Place> users;
};

/// The one whose first user comes last is first.
std::vector<SharedRecord> sharedRecords(const Device& device, Bytes (*recordOf)(const Parameter&))
{
    std::map<Bytes, std::vector<Place>> usersOf;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        if (Bytes record = recordOf(device.parameter(place)); !record.empty())
            usersOf[std::move(record)].push_back(place);
    }
    std::vector<SharedRecord> records;
    records.reserve(usersOf.size());
    for (auto& [record, users] : usersOf)
        records.push_back({countOf(record), std::move(users)});
    std::ranges::sort(records, std::greater(),
                      [](const SharedRecord& record) { return record.users.front(); });
    return records;
}

class MemoryFitter {
public:
    MemoryFitter(Carried& carried, int capacity)
        : m_carried(carried), m_device(*carried.device), m_capacity(capacity)
    {
    }

    [[nodiscard]] qint64 excess() const { return DynamicRecords(m_device).size() - m_capacity; }

    void dropLabels(const Device& source)
    {
        std::vector<SharedRecord> tables = sharedRecords(m_device, labelRecord);
        // Words say more than numbers do. Of either, the table that costs most for each user goes first.
        std::ranges::stable_sort(tables, {}, [&](const SharedRecord& table) {
            const bool holdsWords = !source.parameter(table.users.front()).labels.isEmpty();
            return std::tuple(holdsWords, -table.size / countOf(table.users));
        });
        giveUp(tables, [&](Place place) {
            m_device.parameter(place).labels.clear();
            m_carried.losses.push_back({LossKind::NoLabels, place});
        });
    }

    void dropSysEx()
    {
        giveUp(sharedRecords(m_device, sysExRecord), [&](Place place) { leaveOut(place); });
    }

    /// Without their entry messages, parameters could edit something else, so they go too.
    void dropEntryMessages()
    {
        for (int module = modulesPerDevice - 1; module >= -1; --module) {
            const Place owner = module < 0 ? Place{} : Place::ofModule(module);
            if (m_device.entryAt(owner).dumps.empty())
                continue;
            if (excess() <= 0)
                return;
            m_device.entryAt(owner).dumps.clear();
            m_carried.losses.push_back({LossKind::NoRoomForEntry, owner});
            for (int index = 0; index < parametersPerDevice; ++index) {
                const Place place = Place::ofParameter(index);
                if ((module < 0 || place.with(-1) == owner) && !m_device.parameter(place).isOff())
                    leaveOut(place);
            }
        }
    }

private:
    template <typename Drop>
    void giveUp(const std::vector<SharedRecord>& records, Drop drop)
    {
        qint64 left = excess();
        for (auto record = records.begin(); left > 0 && record != records.end(); ++record) {
            std::ranges::for_each(record->users, drop);
            left -= record->size;
        }
    }

    void leaveOut(Place place)
    {
        Parameter& parameter = m_device.parameter(place);
        parameter = {.name = parameter.name};
        std::erase_if(m_carried.losses, [place](const Loss& loss) { return loss.place == place; });
        m_carried.orders.erase(place);
        m_carried.losses.push_back({LossKind::NoRoom, place});
    }

    Carried& m_carried;
    Device& m_device;
    int m_capacity;
};

} // namespace

void fitMemory(Carried& carried, const Device& source, int capacity)
{
    MemoryFitter fitter(carried, capacity);
    if (fitter.excess() <= 0)
        return;
    fitter.dropLabels(source);
    fitter.dropSysEx();
    fitter.dropEntryMessages();
}

} // namespace midihorst::midibox
