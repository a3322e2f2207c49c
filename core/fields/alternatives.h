#pragma once

#include "core/fields/field_visitor.h"

namespace pesca {

/// Declares which alternative of a variant is held, and then that one's own fields. An alternative
/// has `key`, `label()` and `declare(FieldVisitor&)`; a newly chosen one starts at its defaults.
template <class... Alternatives>
bool declareAlternatives(FieldVisitor& visitor, std::variant<Alternatives...>& held,
                         FieldSpec spec) {
    std::size_t index = held.index();
    visitor.choice(index, {Option{Alternatives::key, Alternatives::label()}...}, std::move(spec));
    const bool changed = index != held.index();
    if (changed)
        held = std::array{std::variant<Alternatives...>(Alternatives())...}[index];
    std::visit([&](auto& alternative) { alternative.declare(visitor); }, held);
    return changed;
}

} // namespace pesca
