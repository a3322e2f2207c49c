#include "core/tradeoff/analyses/frontier_picture.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"

namespace pesca::tradeoff {
namespace {

// The scenario on its first replicates alone, if that is much quicker than on all.
std::optional<Scenario> sketchOf(Scenario scenario, int environment) {
    const std::size_t size = scenario.simulation.seasons * scenario.policies.size();
    const int replicates = size > 1200 ? 16 : size > 800 ? 32 : 48;
    if (replicatesOf(scenario, scenario.environments[environment]) <= replicates)
        return {};
    scenario.simulation.replicates = replicates;
    if (auto* table = std::get_if<TableEnvironment>(&scenario.environments[environment].climate))
        table->keepColumns(0, std::min(replicates, table->values.columns()));
    return scenario;
}

// Empty unless both curves have replicates.
std::vector<CurveMeans> meansByCurve(const Scenario& scenario, const ReplicateResults& results) {
    if (curvesOf(scenario).size() < 2)
        return {};
    const ReplicateDraws draws(scenario);
    std::vector<CurveMeans> means;
    for (const RecruitmentForm form : fittedForms) {
        CurveMeans sums;
        double count = 0;
        double living = 0;
        for (int replicate = 0; replicate < int(results.replicateProfitsUsd.size()); ++replicate) {
            if (draws.formOf(replicate) != form)
                continue;
            ++count;
            living += double(results.replicateShares[replicate] > 0);
            sums.profitUsd += results.replicateProfitsUsd[replicate];
            sums.adultsT += results.replicateAdultsT[replicate];
            sums.unfishedShare += results.replicateShares[replicate];
        }
        if (count == 0)
            return {};
        means.push_back({sums.profitUsd / count, sums.adultsT / count,
                         sums.unfishedShare / std::max(1.0, living)});
    }
    return means;
}

// A task for each point, which shares the cores better than one for each block.
std::vector<IndicatorValues> measureEach(const FrontierSet& set, std::size_t policy,
                                         std::span<const Indicator> wanted,
                                         const Simulator& simulator, const Job& job) {
    const std::vector<FrontierPoint>& points = set.frontiers[policy].points;
    std::vector<IndicatorValues> values(points.size());
    parallelFor(job, points.size(), [&](std::size_t point) {
        values[point] = indicatorsAt(simulator, set.settingAt(policy, point), points[point].outcome,
                                     wanted, job.quiet().onOneThread());
    });
    return values;
}

// Ten points of a share, about a tenth of the unfished stock, or half of what is bad.
double nextStep(const Indicator& axis, double from, const Outcome& unfished) {
    if (axis.column.better == Better::Lower)
        return from / 2;
    return from + (axis.isOfUnfished ? 0.1 : roundedTo(0.1 * unfished.adultsT.mean, 1));
}

// At the most profitable setting of the rule that goes so far.
PriceOfStep priceOf(const FrontierPicture& picture, const Indicator& axis, const Fishery& fishery,
                    const Job& job) {
    PriceOfStep price{.from = picture.own.indicators.at(axis.id()).value_or(0)};
    price.to = nextStep(axis, price.from, picture.unfished);
    const std::vector<double>& values = picture.axisValues[picture.policy];
    const auto reached = std::ranges::find_if(values, [&](double value) {
        return axis.column.better == Better::Lower ? value <= price.to : value >= price.to;
    });
    if (reached == values.end() || price.to == price.from)
        return price;
    const auto point = std::size_t(reached - values.begin());
    const auto simulateAt = [&](std::size_t index) {
        return fishery.simulator().byReplicate(picture.settingAt(picture.policy, index), {}, job);
    };
    ReplicateResults there = simulateAt(point);
    // Neighbours may be unlike settings, so their profits are interpolated, and not their
    // parameters.
    if (point > 0) {
        const ReplicateResults richer = simulateAt(point - 1);
        const double share = (price.to - values[point - 1]) / (values[point] - values[point - 1]);
        for (std::size_t index = 0; index < richer.replicateProfitsUsd.size(); ++index)
            there.replicateProfitsUsd[index] = std::lerp(richer.replicateProfitsUsd[index],
                                                         there.replicateProfitsUsd[index], share);
    }
    price.costUsd = picture.own.outcome.profitUsd.mean - mean(there.replicateProfitsUsd);
    const std::vector<CurveMeans> before = meansByCurve(picture.scenario, picture.own);
    const std::vector<CurveMeans> after = meansByCurve(picture.scenario, there);
    for (std::size_t curve = 0; curve < before.size(); ++curve)
        price.costsByCurveUsd.push_back(before[curve].profitUsd - after[curve].profitUsd);
    return price;
}

} // namespace

/// What does not change with the rules.
struct FrontierExplorer::Basis {
    explicit Basis(Fishery given) : fishery(std::move(given)) {}

    std::vector<double> valuesAlong(const FrontierSet& set, std::size_t policy,
                                    const Indicator& axis, const Simulator& simulator,
                                    const Job& job) {
        const auto settings = set.frontiers[policy].settingsOf(set.scenario.policies[policy]);
        return lastValues.get({axis.id(), settings}, [&] {
            return transformed(
                measureEach(set, policy, {&axis, 1}, simulator, job),
                [&](const IndicatorValues& values) { return values.at(axis.id()).value_or(NAN); });
        });
    }

    Fishery fishery;
    Holdout holdout = Holdout::Skipped;
    std::shared_ptr<const PosteriorOutcomes> posterior;

    Memo<std::pair<QString, std::vector<Policy>>, std::vector<double>, limits::listEntries>
        lastValues;
};

int FrontierQuery::policyIn(const Scenario& scenario) const {
    const auto index = int(scenario.policyNames().indexOf(policy));
    return index >= 0 ? index : scenario.presentRule();
}

std::vector<Indicator> frontierAxes(const Scenario& scenario, bool hasShares) {
    std::vector<Indicator> axes = forPredators(indicators(), scenario.predators);
    std::erase_if(axes, [&](const Indicator& one) {
        const bool isOfSea = one.group == IndicatorGroup::Sea ||
                             one.group == IndicatorGroup::Predators ||
                             one.inOutcome == &Outcome::adultsT;
        return !isOfSea || (one.isOfUnfished && !hasShares);
    });
    if (hasShares && scenario.objective.biomassMeasure == BiomassMeasure::Share)
        std::swap(axes[0], axes[1]);
    return axes;
}

std::vector<Indicator> pointIndicators(const Scenario& scenario) {
    std::vector<Indicator> wanted = forPredators(indicators(), scenario.predators);
    std::erase_if(wanted, [](const Indicator& one) {
        return one.group != IndicatorGroup::Sea && one.group != IndicatorGroup::Predators &&
               one.inOutcome != &Outcome::earlyRisk;
    });
    return wanted;
}

FrontierPicture FrontierExplorer::pictureOf(const Fishery& fishery, Basis& basis,
                                            const FrontierQuery& query, FrontierCache* cache,
                                            const Job& job) {
    constexpr int firstSeasons = 40;
    const Scenario& scenario = fishery.scenario();
    const Job quiet = job.quiet();
    FrontierPicture picture(fishery, job.part(0, 0.7), cache);
    picture.isSketch = fishery.depth() == SearchDepth::Quick;
    picture.policy = query.policyIn(scenario);
    const Policy& policy = scenario.policies[picture.policy];
    const Frontier& frontier = picture.frontiers[picture.policy];

    const std::vector<Indicator> axes =
        frontierAxes(scenario, picture.unfished.unfishedShare.count > 0);
    const auto asked = std::ranges::find(axes, query.axis, &Indicator::id);
    const Indicator& axis = asked != axes.end() ? *asked : axes.front();
    picture.axis = axis.id();
    const std::size_t policies = scenario.policies.size();
    for (std::size_t index = 0; index < policies; ++index)
        picture.axisValues.push_back(basis.valuesAlong(picture, index, axis, fishery.simulator(),
                                                       job.part(0.7, 0.9).step(index, policies)));

    std::vector<Indicator> wanted = forPredators(indicators(), scenario.predators);
    std::erase_if(wanted, [&](const Indicator& one) {
        return one.id() != axis.id() && one.inOutcome != &Outcome::earlyRisk &&
               one.key != leanSeasonsKey;
    });
    picture.own = measurePolicy(fishery.simulator(), policy, wanted, quiet, {}, true);
    picture.own.indicators.merge(bindingShares(fishery.simulator(), policy, quiet));
    picture.price = priceOf(picture, axis, fishery, quiet);
    if (query.withTrajectories)
        picture.trajectories =
            summarizeTrajectories(fishery.simulator(), policy, quiet,
                                  query.withAllSeasons ? limits::timeSteps : firstSeasons);
    if (basis.posterior)
        picture.ownByDraw = basis.posterior->outcomesOf(policy, {}, quiet);
    if (basis.posterior && query.withBand)
        picture.band = basis.posterior->bandOf(policy, frontier, job.part(0.9, 1));
    for (std::size_t point = 0; query.withCurves && point < frontier.points.size(); ++point)
        picture.byCurve.push_back(meansByCurve(
            scenario,
            fishery.simulator().byReplicate(picture.settingAt(picture.policy, point), {}, quiet)));
    for (std::size_t index = 0; query.withDetails && index < policies; ++index)
        picture.pointValues.push_back(
            measureEach(picture, index, pointIndicators(scenario), fishery.simulator(), quiet));
    if (basis.posterior && query.withDetails)
        picture.leader = LeaderByDraw(picture, *basis.posterior, quiet);
    return picture;
}

FrontierPicture FrontierExplorer::explore(const Scenario& scenario, int environment,
                                          const FrontierQuery& query, const Job& job,
                                          const Publish& publish) {
    const Holdout holdout = query.withFresh || !publish ? Holdout::Checked : Holdout::Skipped;
    std::shared_ptr<Basis> basis;
    std::optional<Fishery> fishery;
    if (const std::scoped_lock lock(mutex_); basis_) {
        if (basis_->fishery.environmentIndex() == environment &&
            (holdout == Holdout::Skipped || basis_->holdout == holdout))
            fishery = basis_->fishery.withRulesOf(scenario);
        // Its futures are large.
        if (!fishery && publish)
            basis_.reset();
        basis = basis_;
    }
    const auto isKnown = [&](const Policy& policy) {
        return cache.find(frontierInputs(scenario, scenario.environments[environment], policy))
            .has_value();
    };
    if (publish && !std::ranges::all_of(scenario.policies, isKnown)) {
        if (const auto sketch = sketchOf(scenario, environment)) {
            Basis few({*sketch, environment, job.quiet(), SearchDepth::Quick, ForecastForm::Level,
                       Holdout::Skipped});
            publish(pictureOf(few.fishery, few, query, nullptr, job.quiet()));
        }
    }
    if (!fishery) {
        basis =
            std::make_shared<Basis>(Fishery(scenario, environment, job.part(0, 0.1),
                                            SearchDepth::Thorough, ForecastForm::Level, holdout));
        basis->holdout = holdout;
        basis->posterior = PosteriorOutcomes::of(scenario, environment, job.quiet());
        if (const std::scoped_lock lock(mutex_); publish)
            basis_ = basis;
    }
    return pictureOf(fishery ? *fishery : basis->fishery, *basis, query, &cache, job.part(0.1, 1));
}

} // namespace pesca::tradeoff
