#include "core/tradeoff/sensitivity/sensitivity.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/variable_parameters.h"

namespace pesca::tradeoff {
namespace {

// The nearest allowed value. An end that is excluded is approached halfway from `inside`.
double keptInRange(double value, double inside, const Range& range) {
    const double end = std::clamp(value, range.min, range.max);
    return range.contains(end) ? end : (end + inside) / 2;
}

VariableParameter withEach(VariableParameter parameter,
                           const std::function<double(double)>& change) {
    if (auto* pair = std::get_if<Series>(&parameter.field.value)) {
        for (std::optional<double>& entry : *pair)
            entry = change(entry.value_or(0));
    } else {
        parameter.field.value = change(parameter.value());
    }
    return parameter;
}

Scenario withOnlyChosenPolicy(Scenario scenario) {
    const QString name = scenario.sensitivity.policy;
    if (!name.isEmpty())
        std::erase_if(scenario.policies, [&](const Policy& policy) { return policy.name != name; });
    if (scenario.policies.empty())
        throw InputError("sensitivity.policy: " +
                         Tr::tr("The scenario has no policy “%1”. Choose one of its policies.")
                             .arg(excerpt(name)));
    scenario.policies.resize(1);
    scenario.presentPolicy.clear();
    return scenario;
}

VariableParameter sweptParameter(const Scenario& scenario) {
    QStringList paths;
    for (const VariableParameter& parameter : variableParameters(scenario)) {
        if (parameter.field.path == scenario.sensitivity.parameter)
            return parameter;
        paths << parameter.field.path;
    }
    throw InputError("sensitivity.parameter: " +
                     Tr::tr("“%1” cannot be swept. Choose another parameter; the nearest is %2.")
                         .arg(excerpt(scenario.sensitivity.parameter),
                              nearestWord(scenario.sensitivity.parameter, paths)));
}

std::vector<double> sweepValues(const VariableParameter& parameter,
                                const SensitivitySettings& settings) {
    const FieldSpec& spec = parameter.field.spec;
    const double value = parameter.value();
    // Zero has no half, so its sweep runs to the end of its slider.
    const double usualEnd = value != 0 ? 1.5 * value : spec.slider.value_or(Range{0, 0.5}).max;
    const double from = settings.from.value_or(keptInRange(value / 2, value, spec.range));
    const double to = settings.to.value_or(keptInRange(usualEnd, value, spec.range));
    for (const double end : {from, to}) {
        if (const auto problem =
                checkValue({.spec = {.range = spec.range}, .value = end}, spec.unit))
            throw InputError(Tr::tr("Sweep of “%1”: %2").arg(parameter.name, *problem));
    }
    if (from == to)
        throw InputError(
            Tr::tr("The sweep starts and ends at the same value. Change one of them."));
    return evenlySpaced(std::min(from, to), std::max(from, to), settings.steps);
}

Optimum optimumOf(const Scenario& scenario, int environment, const Job& job) {
    return optimizePolicies(Fishery(scenario, environment, job.quiet()), job).front();
}

} // namespace

double Swing::span(Estimate Outcome::*figure, const Outcome& base) const {
    const auto at = [&](const Optimum& best) {
        return ((best.found() ? best.outcome : base).*figure).mean;
    };
    const auto [least, most] = std::minmax({(base.*figure).mean, at(low.best), at(high.best)});
    return most - least;
}

Sensitivity analyseSensitivity(const Scenario& scenario, int environment, const Job& job) {
    const Scenario single = withOnlyChosenPolicy(scenario);
    const VariableParameter swept = sweptParameter(single);
    const std::vector<double> values = sweepValues(swept, single.sensitivity);
    Sensitivity result{.environment = environment,
                       .sweepEnvironment = swept.environment.value_or(environment)};
    std::vector<VariableParameter> varied;
    for (const VariableParameter& parameter : variableParameters(single)) {
        if (!parameter.uncertain || parameter.environment.value_or(environment) != environment)
            continue;
        if (parameter.value() == 0)
            result.zeroPaths << parameter.field.path;
        else
            varied.push_back(parameter);
    }

    // One run at a time, each on every thread, so that memory stays that of a single run.
    std::size_t run = 0;
    const auto nextJob = [&] { return job.step(run++, 1 + 2 * varied.size() + values.size()); };
    Optimum& base = result.base = optimumOf(single, environment, nextJob());
    if (!base.found())
        throw Failure(explainMissing(base));
    base.outcome = Simulator(single, single.environments[environment], Sample::Main)
                       .evaluateInDetail(base.policy, job.quiet());
    const auto tryValue = [&](const VariableParameter& changed, int where) {
        const AnyScenario edited = withField(single, changed.field.path, changed.field.value);
        return Variant{changed.value(), optimumOf(edited.as<Scenario>(), where, nextJob())};
    };

    for (const VariableParameter& parameter : varied) {
        const auto shifted = [&](double share) {
            return withEach(parameter, [&](double value) {
                return keptInRange(value + share * std::abs(value), value,
                                   parameter.field.spec.range);
            });
        };
        const double change = single.sensitivity.change;
        result.swings.push_back({parameter.field.path, tryValue(shifted(-change), environment),
                                 tryValue(shifted(change), environment)});
    }
    std::ranges::stable_sort(result.swings, std::greater(), [&](const Swing& swing) {
        return swing.span(&Outcome::profitUsd, base.outcome);
    });
    for (const double value : values)
        result.sweep.push_back(
            tryValue(withEach(swept, [&](double) { return value; }), result.sweepEnvironment));
    return result;
}

} // namespace pesca::tradeoff
