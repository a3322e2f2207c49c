#pragma once

#include <algorithm>
#include <list>
#include <mutex>
#include <optional>

namespace pesca {

/// Remembers the values last used, each by all that it depends on. Threads may share it.
template <class Key, class Value, std::size_t Capacity = 1>
class Memo {
public:
    std::optional<Value> find(const Key& key) {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(newestFirst_, key, &Entry::first);
        if (found == newestFirst_.end())
            return {};
        newestFirst_.splice(newestFirst_.begin(), newestFirst_, found);
        return found->second;
    }

    Value keep(const Key& key, Value value) {
        const std::scoped_lock lock(mutex_);
        newestFirst_.emplace_front(key, value);
        if (newestFirst_.size() > Capacity)
            newestFirst_.pop_back();
        return value;
    }

    /// `compute` runs unless the value is known, and holds up no other thread.
    template <class Compute>
    Value get(const Key& key, Compute compute) {
        std::optional<Value> known = find(key);
        return known ? std::move(*known) : keep(key, compute());
    }

private:
    using Entry = std::pair<Key, Value>;

    std::mutex mutex_;
    std::list<Entry> newestFirst_;
};

} // namespace pesca
