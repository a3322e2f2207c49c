#include "core/tradeoff/policies/policy.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/fields/named_choice.h"
#include "core/tradeoff/state/results.h"

namespace pesca::tradeoff {

void declare(FieldVisitor& visitor, Policy& policy) {
    visitor.text(policy.name, entryNameSpec(~result::frontier));
    // A search chooses the numbers that are not locked. A list's length is still the user's.
    const auto ofParameter = [&](const Field& field) {
        const bool isChosen =
            field.spec.key == "value"
                ? policy.locked.isEmpty()
                : field.type == FieldType::Number && !policy.locked.contains(field.spec.key);
        return isChosen ? ~(result::frontier | result::optimum | result::sensitivity) : everyResult;
    };
    visitor.affecting(ofParameter, [&] {
        if (declareAlternatives(visitor, policy.rule,
                                {.key = "type",
                                 .label = Tr::tr("Type"),
                                 .help = Tr::tr("How the quota follows the state of the stock.")}))
            policy.locked.clear();
    });
    visitor.number(policy.maxJuvenileShare,
                   {.key = "max_juvenile_share",
                    .label = Tr::tr("Close above this share of juveniles"),
                    .unit = units::percent(),
                    .range = {0, 1},
                    .help = Tr::tr("The season is closed while juveniles are more than this share "
                                   "of the total biomass."),
                    .whenEmpty = Tr::tr("no limit")});
    std::vector<Option> parameters;
    for (const Field& field : ruleParameters(policy.rule))
        parameters.push_back({field.spec.key, field.spec.label});
    visitor.choices(
        policy.locked, parameters,
        {.key = "locked",
         .label = Tr::tr("Locked against optimisation"),
         .optional = true,
         .help = Tr::tr("The frontier and the optimum keep these parameters as you set them."),
         .affects = ~result::indicators});
    visitor.text(policy.tunedFrom,
                 {.key = "tuned_from",
                  .label = Tr::tr("Tuned from"),
                  .optional = true,
                  .help = Tr::tr("The name of the rule whose tuned setting was adopted as this "
                                 "one. The brief compares the two."),
                  .scope = Scope::FileOnly,
                  .isUnused = policy.tunedFrom.isEmpty(),
                  .affects = result::choice});
}

QString ruleKey(const Rule& rule) {
    return std::visit([](const auto& held) { return QString(held.key); }, rule);
}

QString ruleLabel(const Rule& rule) {
    return std::visit([](const auto& held) { return held.label(); }, rule);
}

std::vector<Field> ruleFields(Rule rule) {
    return describeFields([&](FieldVisitor& visitor) {
               std::visit([&](auto& held) { held.declare(visitor); }, rule);
           })
        .fields;
}

std::vector<Field> ruleParameters(const Rule& rule) {
    const auto* own = std::get_if<Formula>(&rule);
    if (own == nullptr)
        return ruleFields(rule);
    return transformed(own->parameters(), [](const FormulaParameter& parameter) {
        return Field{.path = parameter.name,
                     .spec = {.key = parameter.name, .label = parameter.name},
                     .value = parameter.value};
    });
}

std::vector<Tunable> tunablesOf(Rule& rule, const StockScale& scale) {
    return std::visit([&](auto& held) { return held.tunables(scale); }, rule);
}

std::optional<Problem> ruleProblem(const Rule& rule) {
    return std::visit(
        [](const auto& held) -> std::optional<Problem> {
            if constexpr (requires { held.problem(); })
                return held.problem();
            return {};
        },
        rule);
}

Rule scaledRule(Rule rule, double factor) {
    FunctionVisitor scaler([&](Field& field) {
        if (field.type != FieldType::Number ||
            field.spec.unit.scale != units::millionTonnes().scale)
            return false;
        field.value = roundedTo(std::get<double>(field.value) * (factor > 0 ? factor : 1), 3);
        return true;
    });
    std::visit([&](auto& held) { held.declare(scaler); }, rule);
    return rule;
}

bool usesForecasts(const Rule& rule) {
    const auto* climate = std::get_if<ClimateAdaptive>(&rule);
    return climate != nullptr && climate->slopeCount > 1;
}

bool reads(const Rule& rule, formula::Variable variable) {
    const auto* own = std::get_if<Formula>(&rule);
    return own != nullptr && own->program().reads[variable];
}

Rule roundedRule(const Policy& policy) {
    Rule rule = policy.rule;
    for (const Tunable& tunable : tunablesOf(rule, {})) {
        const double rounded = roundedTo(*tunable.value, 3);
        const bool leavesRange = (rounded > tunable.max) != (*tunable.value > tunable.max) ||
                                 (rounded < tunable.min) != (*tunable.value < tunable.min);
        if (!leavesRange && !policy.locked.contains(tunable.key.toString()))
            *tunable.value = rounded;
    }
    return ruleProblem(rule) ? policy.rule : rule;
}

} // namespace pesca::tradeoff
