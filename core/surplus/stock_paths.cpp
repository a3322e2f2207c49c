#include "core/surplus/stock_paths.h"

#include "core/common/transformed.h"

namespace pesca::surplus {
namespace {

/// The best fit and its replicates, stepped together so that no replicate's path is stored.
class Ensemble {
public:
    explicit Ensemble(const Assessment& assessment) : year_(assessment.dynamic()->firstYear) {
        const DynamicFit& fit = *assessment.dynamic();
        const auto start = [&](const Production& production) {
            return Member{production, production.biomassAtMsy(),
                          fit.design.initialFraction * production.k};
        };
        best_ = start(fit.estimate.production);
        for (const DynamicEstimate& estimate : assessment.uncertainty.estimates)
            replicates_.push_back(start(estimate.production));
    }

    void advance(double taken, const Job& job) {
        job.throwIfCancelled();
        ++year_;
        best_.biomass = best_.production.next(best_.biomass, taken);
        for (Member& member : replicates_)
            member.biomass = member.production.next(member.biomass, taken);
    }

    StockYear summary() const {
        auto biomass = transformed(replicates_, &Member::biomass);
        auto relative = transformed(replicates_, &Member::relativeBiomass);
        const auto count = double(replicates_.size());
        const auto below = std::ranges::count_if(relative, [](double ratio) { return ratio < 1; });
        return {.year = year_,
                .biomass = best_.biomass,
                .relativeBiomass = best_.relativeBiomass(),
                .biomassSpread = spreadOf(biomass),
                .relativeSpread = spreadOf(relative),
                .riskBelowBmsy = double(below) / count,
                .riskExhausted = double(std::ranges::count(biomass, 0.0)) / count};
    }

    std::vector<KobePoint> kobePoints(double taken) const {
        return transformed(replicates_, [&](const Member& member) {
            return KobePoint{member.relativeBiomass(),
                             taken / member.biomass / member.production.harvestRateAtMsy()};
        });
    }

private:
    struct Member {
        Production production;
        double biomassAtMsy = 0;
        double biomass = 0;

        double relativeBiomass() const { return biomass / biomassAtMsy; }
    };

    int year_;
    Member best_;
    std::vector<Member> replicates_;
};

CatchOutcome outcomeOf(Ensemble ensemble, double yearlyCatch, int years, const Job& job) {
    CatchOutcome outcome{yearlyCatch, {ensemble.summary()}};
    for (int year = 0; year < years; ++year) {
        ensemble.advance(yearlyCatch, job);
        outcome.years.push_back(ensemble.summary());
    }
    return outcome;
}

} // namespace

StockStatus stockStatus(const Assessment& assessment, const Job& job) {
    const DynamicFit& fit = *assessment.dynamic();
    Ensemble ensemble(assessment);
    StockStatus status{.years = {ensemble.summary()}};
    for (int year = fit.firstYear; year <= fit.lastYear(); ++year) {
        if (year == fit.lastYear())
            status.lastYear = ensemble.kobePoints(fit.catchIn(year));
        ensemble.advance(fit.catchIn(year), job);
        status.years.push_back(ensemble.summary());
    }
    const auto above = std::ranges::count_if(
        status.lastYear, [](KobePoint point) { return point.relativeHarvestRate > 1; });
    status.riskAboveFmsy = double(above) / double(status.lastYear.size());
    return status;
}

Projection project(const Assessment& assessment, const Job& job) {
    const DynamicFit& fit = *assessment.dynamic();
    Ensemble ensemble(assessment);
    for (const double taken : fit.design.catches)
        ensemble.advance(taken, job);
    const int years = assessment.scenario.projectedYears;
    const double chosen = assessment.scenario.projectedCatch.value_or(fit.design.catches.back());
    Projection projection{.chosen = outcomeOf(ensemble, chosen, years, job)};
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0, 1.25})
        projection.alternatives.push_back(
            outcomeOf(ensemble, share * fit.estimate.production.msy(), years, job));
    return projection;
}

} // namespace pesca::surplus
