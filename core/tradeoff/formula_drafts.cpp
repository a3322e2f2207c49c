#include "core/tradeoff/formula_drafts.h"

#include "core/common/number_text.h"
#include "core/tradeoff/formula/sizes.h"
#include "core/tradeoff/plausibility.h"

namespace pesca::tradeoff {
namespace {

// The biomass that sizes the ranges.
double typicalTonnes(const Scenario& scenario) {
    return std::max(
        {unfishedStock(scenario).value_or(startState(scenario.simulatedStock())).total(),
         scenario.referencePoints.targetBiomassT, 1.0});
}

FormulaParameter ranging(const QString& name, double value, double low, double high) {
    return {name, value, std::min(value, roundedTo(low, 2)), std::max(value, roundedTo(high, 2))};
}

FormulaParameter warmThreshold(const QString& name) {
    return {name, 1.3, 1, 2};
}

bool isComparedWithClimate(const formula::Program& program, int slot) {
    return std::ranges::any_of(program.steps, [slot](const formula::Step& step) {
        return (step.operation == formula::Operation::Less ||
                step.operation == formula::Operation::LessOrEqual) &&
               step.reads(slot) && step.reads(formula::Climate);
    });
}

// What each of a formula's parameters starts as, by the size that its place gives it.
std::vector<FormulaParameter> startingParameters(const formula::Program& program,
                                                 const Scenario& scenario) {
    const double sizeT = typicalTonnes(scenario);
    const std::vector<double> sizes = formula::sizesOf(program, sizeT);
    std::vector<FormulaParameter> parameters;
    // Thresholds are usually written from the lowest up.
    double thresholdT = 0;
    for (const formula::Parameter& used : program.parameters) {
        const double size = std::min(sizes[used.slot], Formula::valueRange.max / 10);
        if (isComparedWithClimate(program, used.slot))
            parameters.push_back(warmThreshold(used.name));
        else if (formula::isAbout(size, sizeT))
            parameters.push_back(ranging(
                used.name, thresholdT += scenario.referencePoints.targetBiomassT, 0, 1.5 * sizeT));
        else if (formula::isAbout(size, 1))
            parameters.push_back({used.name, 0.25});
        else
            parameters.push_back(ranging(used.name, roundedTo(size / 4, 1), 0, 5 * size));
    }
    return parameters;
}

// A twin's parameters are in the order of its rule's tunables.
struct TwinMaker {
    double sizeT;
    /// An escapement that all but closes the fishery.
    double peakT;
    using Twin = std::optional<Formula>;

    Twin operator()(const ConstantEffort& rule) const {
        return Formula("tasa", {{"tasa", rule.fraction}});
    }
    Twin operator()(const ConstantCatch& rule) const {
        return Formula("cuota / X", {ranging("cuota", rule.catchT, 0, sizeT / 2)});
    }
    Twin operator()(const ConstantEscapement& rule) const {
        return Formula("1 - escape / X", {ranging("escape", rule.escapementT, 0, peakT)});
    }
    Twin operator()(const Adaptive& rule) const {
        return Formula("base + pendiente * J + termino / X",
                       {ranging("base", rule.intercept, -1, 2),
                        ranging("pendiente", rule.juvenileSlopePerT, -5 / sizeT, 5 / sizeT),
                        ranging("termino", rule.inverseBiomassT, -2 * sizeT, sizeT / 2)});
    }
    Twin operator()(const HockeyStick& rule) const {
        return Formula("tope * clamp((B - cierre) / max(umbral - cierre, 1e-9), 0, 1)",
                       {{"tope", rule.maxFraction},
                        ranging("cierre", rule.limitT, 0, 1.5 * sizeT),
                        ranging("umbral", rule.triggerT, 0, 3 * sizeT)});
    }
    Twin operator()(const Imarpe& rule) const {
        return Formula(
            "min(tope, 1 - desove / G)",
            {{"tope", rule.maxFraction}, ranging("desove", rule.spawningTargetT, 0, 1.5 * sizeT)});
    }
    Twin operator()(const ClimateAdaptive& rule) const {
        if (usesForecasts(rule))
            return {};
        const Formula base = *(*this)(rule.base);
        std::vector<FormulaParameter> parameters = base.parameters();
        parameters.push_back(ranging("clima", rule.slopes[0], -2, 2));
        return Formula(base.expression.text() + " + clima * (Q - 1)", parameters);
    }
    Twin operator()(const Formula& rule) const { return rule; }
};

} // namespace

std::optional<Policy> asFormula(const Policy& policy, const Scenario& scenario) {
    // Some draws of a fit hold a stock many times that of its medians.
    const double sizeT = typicalTonnes(scenario);
    const TwinMaker maker{sizeT, (scenario.uncertainty.exists() ? 30 : 4) * sizeT};
    const std::optional<Formula> twin = std::visit(maker, policy.rule);
    if (!twin)
        return {};
    Policy result{policy.name, *twin, {}, policy.maxJuvenileShare};
    const std::vector<Field> own = ruleParameters(policy.rule);
    for (int index = 0; index < twin->names.size(); ++index) {
        if (policy.locked.contains(own[index].path))
            result.locked << twin->names[index];
    }
    return result;
}

std::vector<FormulaTemplate> formulaTemplates() {
    const FormulaParameter cap{"tope", 0.35, 0, 0.6};
    return {{Tr::tr("A brake on juveniles"),
             {"if(J / X > freno, 0.5, 1) * min(tope, 1 - target / G)",
              {{"freno", 0.4, 0.2, 0.8}, cap}}},
            {Tr::tr("A brake in warm seasons"),
             {"if(Q > calor, freno, 1) * min(tope, 1 - target / G)",
              {warmThreshold("calor"), {"freno", 0.5}, cap}}},
            {Tr::tr("A different rate in each season"),
             {"min(if(season == 1, primera, segunda), 1 - target / G)",
              {{"primera", 0.35, 0, 0.6}, {"segunda", 0.25, 0, 0.6}}}}};
}

Policy withFormulaText(const Policy& policy, const QString& text, const Scenario& scenario) {
    const auto& before = std::get<Formula>(policy.rule);
    const formula::Program& old = before.program();
    const formula::Program program = formula::compile(text);
    // The same steps on the same slots differ only in their names.
    const bool isRenaming = old.values == program.values && old.steps == program.steps &&
                            old.fixedSteps == program.fixedSteps &&
                            old.parameters.size() == program.parameters.size();
    const std::vector<FormulaParameter> untouched = startingParameters(old, scenario);
    std::vector<FormulaParameter> parameters = startingParameters(program, scenario);
    Policy result = policy;
    result.locked.clear();
    for (std::size_t index = 0; index < parameters.size(); ++index) {
        const QString name = parameters[index].name;
        const QString former =
            isRenaming && !before.names.contains(name) ? old.parameters[index].name : name;
        if (!before.names.contains(former))
            continue;
        const FormulaParameter kept = before.parameters()[before.names.indexOf(former)];
        const bool isLocked = policy.locked.contains(former);
        const bool isSameSize = formula::isAbout(kept.high, parameters[index].high) &&
                                parameters[index].low <= kept.low;
        // One that was never set follows its place in the formula to another size.
        if (isLocked || isSameSize || std::ranges::count(untouched, kept) == 0)
            parameters[index] = {name, kept.value, kept.low, kept.high};
        if (isLocked)
            result.locked << name;
    }
    // Equal thresholds would make a step of a ramp.
    for (FormulaParameter& added : parameters) {
        const bool isNewThreshold = !isRenaming && !before.names.contains(added.name) &&
                                    added.value >= scenario.referencePoints.targetBiomassT;
        if (isNewThreshold &&
            std::ranges::count(parameters, added.value, &FormulaParameter::value) > 1)
            added.value /= 2;
    }
    result.rule = Formula(text, parameters);
    return result;
}

} // namespace pesca::tradeoff
