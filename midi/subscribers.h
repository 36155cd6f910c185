#pragma once

#include "midi/ports.h"

#include <mutex>

namespace midihorst::midi {

/// Callbacks that come and go while other threads call them.
template <typename... Arguments>
class Subscribers {
public:
    using Callback = std::function<void(const Arguments&...)>;

    /// The subscription may outlive this list.
    [[nodiscard]] std::unique_ptr<Subscription> add(Callback callback)
    {
        auto entry = std::make_shared<Entry>();
        entry->callback = std::move(callback);
        const std::scoped_lock lock(m_list->mutex);
        m_list->entries.push_back(entry);
        return std::make_unique<Membership>(m_list, std::move(entry));
    }

    void tell(const Arguments&... arguments) const
    {
        for (const auto& entry : entries()) {
            const std::scoped_lock lock(entry->mutex);
            if (entry->active)
                entry->callback(arguments...);
        }
    }

    [[nodiscard]] bool isEmpty() const { return entries().empty(); }

private:
    struct Entry {
        Callback callback;
        /// Held during the call. Recursive, as a callback may cause the next event, or leave.
        std::recursive_mutex mutex;
        bool active = true;
    };

    struct List {
        std::mutex mutex;
        std::vector<std::shared_ptr<Entry>> entries;
    };

    class Membership : public Subscription {
    public:
        Membership(std::shared_ptr<List> list, std::shared_ptr<Entry> entry)
            : m_list(std::move(list)), m_entry(std::move(entry))
        {
        }

        ~Membership() override
        {
            {
                const std::scoped_lock lock(m_list->mutex);
                std::erase(m_list->entries, m_entry);
            }
            const std::scoped_lock lock(m_entry->mutex);
            m_entry->active = false;
        }

    private:
        std::shared_ptr<List> m_list;
        std::shared_ptr<Entry> m_entry;
    };

    [[nodiscard]] std::vector<std::shared_ptr<Entry>> entries() const
    {
        const std::scoped_lock lock(m_list->mutex);
        return m_list->entries;
    }

    std::shared_ptr<List> m_list = std::make_shared<List>();
};

} // namespace midihorst::midi
