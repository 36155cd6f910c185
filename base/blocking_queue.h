#pragma once

#include "base/clock.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>

namespace midihorst {

/// A queue between threads, on which the reader blocks.
template <typename T>
class BlockingQueue {
public:
    void push(T item)
    {
        // Notifying under the lock lets the reader destroy the queue as soon as it has the item.
        const std::scoped_lock lock(m_mutex);
        if (!m_closed)
            m_items.push_back(std::move(item));
        m_changed.notify_one();
    }

    /// Takes nothing more; what is queued can still be read.
    void close()
    {
        const std::scoped_lock lock(m_mutex);
        m_closed = true;
        m_changed.notify_all();
    }

    [[nodiscard]] bool isClosed() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_closed;
    }

    /// Empty once the deadline has passed, or the queue is closed and drained.
    std::optional<T> pop(std::optional<Instant> deadline = {})
    {
        std::unique_lock lock(m_mutex);
        const auto ready = [this] { return m_closed || !m_items.empty(); };
        if (deadline)
            m_changed.wait_until(lock, *deadline, ready);
        else
            m_changed.wait(lock, ready);
        if (m_items.empty())
            return std::nullopt;
        std::optional<T> item(std::move(m_items.front()));
        m_items.pop_front();
        return item;
    }

private:
    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<T> m_items;
    bool m_closed = false;
};

} // namespace midihorst
