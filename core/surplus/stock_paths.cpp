#include "core/surplus/stock_paths.h"

#include "core/common/transformed.h"
#include "core/surplus/state_space_model.h"

namespace pesca::surplus {
namespace {

/// A best fit and its replicates, or the draws of a posterior, stepped together so that no path is
/// stored.
class Ensemble {
public:
    explicit Ensemble(const Assessment& assessment) : year_(assessment.dynamic()->firstYear) {
        const auto start = [](const DynamicEstimate& estimate) {
            const Production& production = estimate.production;
            return Member{production, production.biomassAtMsy(),
                          estimate.initialFraction * production.k};
        };
        best_ = start(assessment.dynamic()->estimate);
        members_ = transformed(assessment.uncertainty.estimates, start);
    }

    Ensemble(const Posterior& posterior, int year)
        : year_(year),
          noise_(std::in_place, posterior.design.seed, RandomPurpose::ProcessError, 1) {
        for (const StockDraw& draw : posterior.draws)
            members_.push_back({draw.production, draw.production.biomassAtMsy(),
                                draw.biomass[year - posterior.design.firstYear],
                                draw.processError});
    }

    void advance(double taken, const Job& job) {
        job.throwIfCancelled();
        ++year_;
        if (best_)
            best_->biomass = best_->production.next(best_->biomass, taken);
        std::vector<double> normals(members_.size());
        if (noise_)
            noise_->fillNormals(year_, normals);
        for (std::size_t index = 0; index < members_.size(); ++index) {
            Member& member = members_[index];
            const double before = member.biomass;
            member.biomass = member.production.next(before, taken);
            // A stock that overshoots K falls to the model's floor. Only a catch exhausts it.
            if (noise_ && before > 0 && member.production.next(before, 0) == 0)
                member.biomass = leastShare * member.production.k;
            member.biomass *= std::exp(member.processError * normals[index]);
        }
    }

    StockYear summary() const {
        auto biomass = transformed(members_, &Member::biomass);
        auto relative = transformed(members_, &Member::relativeBiomass);
        const auto count = double(members_.size());
        const auto below = std::ranges::count_if(relative, [](double ratio) { return ratio < 1; });
        StockYear year{.year = year_,
                       .biomassSpread = spreadOf(biomass),
                       .relativeSpread = spreadOf(relative),
                       .riskBelowBmsy = double(below) / count,
                       .riskExhausted = double(std::ranges::count(biomass, 0.0)) / count};
        year.biomass = best_ ? best_->biomass : year.biomassSpread.median;
        year.relativeBiomass = best_ ? best_->relativeBiomass() : year.relativeSpread.median;
        return year;
    }

    std::vector<KobePoint> kobePoints(double taken) const {
        return transformed(members_, [&](const Member& member) {
            return KobePoint{member.relativeBiomass(),
                             taken / member.biomass / member.production.harvestRateAtMsy()};
        });
    }

private:
    struct Member {
        Production production;
        double biomassAtMsy = 0;
        double biomass = 0;
        double processError = 0;

        double relativeBiomass() const { return biomass / biomassAtMsy; }
    };

    int year_;
    std::optional<Member> best_;
    std::vector<Member> members_;
    std::optional<RandomStream> noise_;
};

void placeInQuadrants(StockStatus& status) {
    std::array<int, QuadrantCount> counts{};
    for (const KobePoint& point : status.lastYear)
        ++counts[(point.relativeBiomass < 1 ? Overfished : Healthy) +
                 int(point.relativeHarvestRate > 1)];
    const auto shareOf = [&](int count) { return count / double(status.lastYear.size()); };
    std::ranges::transform(counts, status.chances.begin(), shareOf);
    status.riskAboveFmsy = shareOf(counts[Overfishing] + counts[OverfishedWithOverfishing]);
}

Projection projectionOf(const Ensemble& start, const Scenario& scenario, double lastCatch,
                        double msy, const Job& job) {
    const auto outcomeOf = [&](double yearlyCatch) {
        Ensemble ensemble = start;
        CatchOutcome outcome{yearlyCatch, {ensemble.summary()}};
        for (int year = 0; year < scenario.projectedYears; ++year) {
            ensemble.advance(yearlyCatch, job);
            outcome.years.push_back(ensemble.summary());
        }
        return outcome;
    };
    Projection projection{.chosen = outcomeOf(scenario.projectedCatch.value_or(lastCatch))};
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0, 1.25})
        projection.alternatives.push_back(outcomeOf(share * msy));
    return projection;
}

} // namespace

StockTrajectory trajectoryOf(const DynamicFit& fit) {
    const Production& best = fit.estimate.production;
    StockTrajectory trajectory{fit.firstYear, fit.biomass, {},     {},
                               best.msy(),    best.r,      best.k, best.biomassAtMsy()};
    for (int year = fit.firstYear; year <= fit.lastYear() + 1; ++year) {
        trajectory.relativeBiomass.push_back(fit.relativeBiomass(year));
        if (fit.covers(year))
            trajectory.relativeHarvestRate.push_back(fit.relativeHarvestRate(year));
    }
    return trajectory;
}

StockTrajectory trajectoryOf(const Posterior& posterior) {
    const StateSpaceDesign& design = posterior.design;
    const auto medianOf = [](std::vector<double> values) { return quantile(values, 0.5); };
    const auto productions = transformed(posterior.draws, &StockDraw::production);
    StockTrajectory trajectory{.firstYear = design.firstYear,
                               .msy = posterior.msy().median,
                               .r = medianOf(transformed(productions, &Production::r)),
                               .k = medianOf(transformed(productions, &Production::k)),
                               .biomassAtMsy =
                                   medianOf(transformed(productions, &Production::biomassAtMsy))};
    for (std::size_t step = 0; step <= design.catches.size(); ++step) {
        const Ensemble ensemble(posterior, design.firstYear + int(step));
        const StockYear year = ensemble.summary();
        trajectory.biomass.push_back(year.biomass);
        trajectory.relativeBiomass.push_back(year.relativeBiomass);
        if (step < design.catches.size())
            trajectory.relativeHarvestRate.push_back(medianOf(transformed(
                ensemble.kobePoints(design.catches[step]), &KobePoint::relativeHarvestRate)));
    }
    return trajectory;
}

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
    placeInQuadrants(status);
    return status;
}

StockStatus stockStatus(const StateSpaceFit& fit, const Job& job) {
    const StateSpaceDesign& design = fit.posterior->design;
    StockStatus status{
        .lastYear = Ensemble(*fit.posterior, design.lastYear()).kobePoints(design.catches.back())};
    for (int year = design.firstYear; year <= design.lastYear() + 1; ++year) {
        job.throwIfCancelled();
        status.years.push_back(Ensemble(*fit.posterior, year).summary());
    }
    placeInQuadrants(status);
    return status;
}

Projection project(const Assessment& assessment, const Job& job) {
    const DynamicFit& fit = *assessment.dynamic();
    Ensemble ensemble(assessment);
    for (const double taken : fit.design.catches)
        ensemble.advance(taken, job);
    return projectionOf(ensemble, assessment.scenario, fit.design.catches.back(),
                        fit.estimate.production.msy(), job);
}

Projection project(const StateSpaceFit& fit, const Job& job) {
    const StateSpaceDesign& design = fit.posterior->design;
    return projectionOf({*fit.posterior, design.lastYear() + 1}, fit.scenario,
                        design.catches.back(), fit.posterior->msy().median, job);
}

} // namespace pesca::surplus
