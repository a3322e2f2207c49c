#include "core/surplus/assessment.h"

namespace pesca::surplus {
namespace {

std::optional<double> dynamicMsyOf(const Assessment& result, const Job& job) try {
    const DynamicFit fit =
        fitDynamic(result.history, result.scenario.model, result.scenario.dynamic, job);
    return fit.determinesMsy() ? std::optional(fit.estimate.production.msy()) : std::nullopt;
} catch (const Unfittable&) {
    return {};
}

bool cpueRisesWithEffort(const History& history) try {
    return fitEquilibrium(history, Model::Fox).curve.slope > 0;
} catch (const Unfittable&) {
    return false;
}

void assessEquilibrium(Assessment& result, const Job& job) {
    const Scenario& scenario = result.scenario;
    const EquilibriumFit& fit =
        result.equilibrium.emplace(fitEquilibrium(result.history, scenario.model));
    result.fittedYears = fit.years;
    result.rSquared = fit.rSquared;
    result.hasRuns = autocorrelation(fit.residuals, fit.years) > strongAutocorrelation;
    result.cpueRises = fit.curve.slope > 0;
    std::vector<EquilibriumCurve> curves;
    if (fit.curve.hasMsy()) {
        result.replicates = scenario.bootstrapReplicates;
        curves = bootstrap(fit, result.replicates, scenario.seed, job);
        result.dynamicMsy = dynamicMsyOf(result, job);
    }
    result.withoutMsy = int(std::ranges::count_if(curves, std::not_fn(&EquilibriumCurve::hasMsy)));
    result.estimates = estimatesOf(fit.curve, curves);
}

void assessDynamic(Assessment& result, const Job& job) {
    const Scenario& scenario = result.scenario;
    DynamicFit& fit =
        result.dynamic.emplace(fitDynamic(result.history, scenario.model, scenario.dynamic, job));
    result.fittedYears = fit.years;
    if (fit.converged)
        result.rSquared = fit.rSquared;
    result.hasRuns = autocorrelation(fit.residuals, fit.years) > strongAutocorrelation;
    // A good fit can explain it, as when effort follows a recovering stock.
    result.cpueRises = fit.rSquared < poorRSquared && cpueRisesWithEffort(result.history);
    if (result.cpueRises || !fit.determinesMsy())
        return;

    result.replicates = scenario.bootstrapReplicates;
    result.stocks = bootstrap(fit, result.replicates, scenario.seed, job);
    result.failed = result.replicates - int(result.stocks.size());
    result.withoutMsy = int(std::ranges::count_if(result.stocks, &DynamicEstimate::unbounded));
    fit.converged = !result.stocks.empty();
    if (!fit.converged)
        return;
    result.estimates = estimatesOf(fit.estimate, result.stocks);
    result.estimates[Estimated::Sigma] = {fit.sigma};
    if (fit.design.initialFraction)
        result.estimates[Estimated::Start].interval.reset();
    if (fit.design.shape)
        result.estimates[Estimated::Shape].interval.reset();
}

void assessStateSpace(Assessment& result, const Job& job) {
    result.posterior = cachedPosterior(designOf(result.scenario, result.leftOut), job);
    const Posterior& posterior = *result.posterior;
    const std::vector<FittedIndex>& indices = posterior.design.indices;
    result.fittedYears = posterior.design.indexedYears();
    result.stocks = stocksOf(posterior);
    if (posterior.converged()) {
        result.estimates = estimatesOf(std::nullopt, result.stocks);
        const Spread sigma = posterior.spreadOf(&StockDraw::processError);
        result.estimates[Estimated::Sigma] = {sigma.median, Interval{sigma.low90, sigma.high90}};
    }
    result.estimates[Estimated::Shape] = {posterior.design.shape};
    // Only the catchability of CPUE turns a harvest rate into an effort.
    if (indices.front().entry)
        result.estimates.erase(Estimated::Effort);
    for (std::size_t index = 0; index < posterior.residuals.size(); ++index) {
        const std::vector<int> years = indices[index].years();
        if (years.size() >= enoughYears &&
            autocorrelation(posterior.residuals[index], years) > strongAutocorrelation)
            result.hasRuns = true;
    }
}

void addQuota(Assessment& result) {
    result.estimates[Estimated::Quota] = result.estimates[Estimated::Msy];
    Fitted& quota = result.estimates[Estimated::Quota];
    const double share = 1 - result.scenario.predatorShare;
    quota.value *= share;
    if (quota.interval)
        quota.interval = {quota.interval->low * share, quota.interval->high * share};
    for (const Observation& year : result.history.years) {
        const bool used = result.dynamic ? result.dynamic->covers(year.year)
                                         : result.equilibrium && result.isFitted(year.year);
        result.yearsWithCatch += used ? 1 : 0;
        if (used && year.catchTaken > quota.value)
            result.yearsAboveQuota.push_back(year.year);
    }
}

} // namespace

std::vector<DynamicEstimate> stocksOf(const Posterior& posterior) {
    return transformed(posterior.draws, [](const StockDraw& draw) {
        return DynamicEstimate{draw.production, draw.initialFraction(), draw.catchabilities[0]};
    });
}

double Assessment::highestEffort() const {
    double highest = 0;
    for (const Observation& year : history.years) {
        if (isFitted(year.year))
            highest = std::max(highest, year.effort.value_or(0));
    }
    return highest;
}

double Assessment::sustainableCatch(double effort) const {
    if (equilibrium)
        return effort * std::max(0.0, equilibrium->curve.cpueAt(effort));
    const DynamicEstimate& estimate = dynamic->estimate;
    return estimate.q * effort * estimate.production.equilibriumBiomass(estimate.q * effort);
}

std::optional<double> Assessment::fittedCpue(const Observation& year) const {
    if (equilibrium && year.effort)
        return equilibrium->curve.cpueAt(*year.effort);
    if (dynamic && hasMsy() && dynamic->covers(year.year))
        return dynamic->cpueAt(year.year + year.elapsed);
    return {};
}

Assessment assess(const Scenario& scenario, const Job& job) {
    requireExcludedYearsInData(scenario);
    Assessment result{.scenario = scenario, .history = historyOf(scenario)};
    constexpr std::array byMethod{assessEquilibrium, assessDynamic, assessStateSpace};
    byMethod[int(scenario.method)](result, job);
    if (const auto start = scenario.dynamic.initialBiomassFraction; start && !result.equilibrium)
        result.estimates[Estimated::Start] = {*start};
    if (result.isExact()) {
        for (auto& entry : result.estimates)
            entry.second.interval.reset();
    }
    if (result.hasMsy())
        addQuota(result);
    return result;
}

Assessment assessBiomass(Scenario scenario, const Job& job) {
    if (scenario.method == Method::Equilibrium)
        scenario.method = Method::Dynamic;
    return assess(scenario, job);
}

std::vector<ComparedFit> compareMethods(const Scenario& scenario, const Job& job) {
    std::vector<ComparedFit> fits;
    for (const Method method : {Method::Equilibrium, Method::Dynamic, Method::StateSpace}) {
        fits.insert(fits.end(), {{Model::Schaefer, method}, {Model::Fox, method}});
        if (method == Method::Dynamic || (method == Method::StateSpace && scenario.dynamic.shape))
            fits.push_back({Model::PellaTomlinson, method});
    }
    for (std::size_t index = 0; index < fits.size(); ++index) {
        ComparedFit& fit = fits[index];
        Scenario variant = scenario;
        variant.model = fit.model;
        variant.method = fit.method;
        try {
            fit.assessment = assess(variant, job.step(index, fits.size()));
        } catch (const Unfittable& error) {
            fit.failure = error.reason();
        }
    }
    if (std::ranges::all_of(fits, [](const ComparedFit& fit) { return bool(fit.failure); }))
        throw InputError(std::ranges::find(fits, scenario.method, &ComparedFit::method)->failure());
    return fits;
}

} // namespace pesca::surplus
