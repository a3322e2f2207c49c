#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace pesca {

/// What a function, or a pointer to a member, gives for each item, in order.
template <class Items, class Function>
auto transformed(const Items& items, Function function) {
    std::vector<std::decay_t<decltype(std::invoke(function, *items.begin()))>> results;
    results.reserve(items.size());
    for (const auto& item : items)
        results.push_back(std::invoke(function, item));
    return results;
}

template <class Items, class Function>
QStringList textsOf(const Items& items, Function function) {
    const auto texts = transformed(items, function);
    return QStringList(texts.begin(), texts.end());
}

} // namespace pesca
