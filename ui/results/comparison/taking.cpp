#include "ui/results/comparison/taking.h"

#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/history_fit/current_fit.h"

namespace pesca {
namespace {

// Unlike an edit in the window, it lets no other value follow: the other scenario has its own.
AnyScenario applied(AnyScenario scenario, const Difference& difference) {
    if (difference.kind == Difference::Kind::Renamed)
        return withFields(scenario, difference.values);
    if (difference.kind == Difference::Kind::Removed)
        return withList(scenario, difference.topKey(), [&](const ListHandle& list) {
            list.erase(difference.key.section('.', 1).toInt() - 1);
        });
    if (const auto entries = difference.entries)
        scenario = withList(scenario, difference.topKey(),
                            [&](const ListHandle& list) { list.resize(*entries); });
    return withValues(scenario, difference.values);
}

// Neither may undo the other, nor count entries that the other has moved.
bool mayGoTogether(const Difference& one, const Difference& other) {
    const bool bothRemove = one.kind == Difference::Kind::Removed && other.kind == one.kind &&
                            one.topKey() == other.topKey();
    return !bothRemove && std::ranges::none_of(one.values, [&](const auto& value) {
        return other.values.contains(value.first);
    });
}

} // namespace

Taken take(const AnyScenario& scenario, const Difference& difference,
           std::span<const Difference> all) {
    const auto usableWith = [&](std::initializer_list<const Difference*> taken) {
        AnyScenario edited = scenario;
        // A removal moves the entries that the paths of any other count.
        for (const bool removes : {false, true}) {
            for (const Difference* one : taken) {
                if (removes == (one->kind == Difference::Kind::Removed))
                    edited = applied(edited, *one);
            }
        }
        return history_fit::withMediansOfTakenFit(scenario, requireUsable(edited));
    };
    try {
        return {usableWith({&difference})};
    } catch (const InputError&) {
        for (const Difference& other : all) {
            try {
                if (mayGoTogether(difference, other))
                    return {usableWith({&difference, &other}), &other};
            } catch (const InputError&) {
                continue;
            }
        }
        throw;
    }
}

} // namespace pesca
