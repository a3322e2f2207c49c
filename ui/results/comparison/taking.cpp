#include "ui/results/comparison/taking.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/history_fit/current_fit.h"

namespace pesca {
namespace {

// Unlike an edit in the window, it lets no other value follow: the other scenario has its own.
class DifferenceTaker : public FieldVisitor {
public:
    explicit DifferenceTaker(const Difference& difference) : difference_(difference) {}

private:
    bool visit(Field& field) override {
        const auto given = difference_.values.find(field.path);
        if (given == difference_.values.end() || given->second == field.value)
            return false;
        field.value = given->second;
        if (const auto message = checkValue(field, field.spec.unit))
            throw InputError(field.spec.label + ": " + *message);
        return true;
    }

    void adjustList(const ListHandle& list, const GroupSpec& spec) override {
        if (path() != difference_.key.section('.', 0, 0))
            return;
        if (difference_.entries > limits::listEntries)
            throw InputError(Tr::tr("A list holds at most %1 entries.").arg(limits::listEntries));
        if (difference_.entries)
            list.resize(*difference_.entries);
        if (difference_.kind != Difference::Kind::Removed)
            return;
        if (list.size() <= spec.minEntries)
            throw InputError(Tr::tr("The last entry cannot be removed."));
        list.erase(difference_.key.section('.', 1).toInt() - 1);
    }

    const Difference& difference_;
};

AnyScenario applied(const AnyScenario& scenario, const Difference& difference) {
    if (difference.kind == Difference::Kind::Renamed)
        return withFields(scenario, difference.values);
    DifferenceTaker taker(difference);
    return scenario.visited(taker);
}

// Neither may undo the other, nor count entries that the other has moved.
bool mayGoTogether(const Difference& one, const Difference& other) {
    const bool bothRemove = one.kind == Difference::Kind::Removed && other.kind == one.kind &&
                            one.key.section('.', 0, 0) == other.key.section('.', 0, 0);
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
        if (const auto problem = firstProblem(edited))
            throw InputError(problem->message);
        return history_fit::withMediansOfTakenFit(scenario, edited);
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
