#include "core/surplus/stock_paths.h"

#include "core/common/random.h"

namespace pesca::surplus {
namespace {

/// A best fit and its replicates, or the draws of a posterior, stepped together so that no path is
/// stored.
class Ensemble {
public:
    /// In the first year of the data.
    explicit Ensemble(const Assessment& assessment)
        : posterior_(assessment.posterior),
          catches_(posterior_ ? posterior_->design.catches : assessment.dynamic->design.catches),
          firstYear_(posterior_ ? posterior_->design.firstYear : assessment.dynamic->firstYear) {
        const auto start = [](const DynamicEstimate& estimate) {
            const Production& production = estimate.production;
            return Member{production, production.biomassAtMsy(),
                          estimate.initialFraction * production.k};
        };
        members_ = transformed(assessment.stocks, start);
        if (assessment.dynamic)
            best_ = start(assessment.dynamic->estimate);
    }

    const std::vector<double>& catches() const { return catches_; }

    /// Through one year of the data.
    void follow(const Job& job) {
        if (!posterior_)
            return advance(catches_[step_], job);
        job.throwIfCancelled();
        ++step_;
        for (std::size_t index = 0; index < members_.size(); ++index)
            members_[index].biomass = posterior_->draws[index].biomass[step_];
    }

    void advance(double taken, const Job& job) {
        job.throwIfCancelled();
        ++step_;
        if (best_)
            best_->biomass = best_->production.next(best_->biomass, taken);
        std::vector<double> normals(members_.size());
        if (posterior_)
            RandomStream(posterior_->design.seed, RandomPurpose::ProcessError, 1)
                .fillNormals(firstYear_ + step_, normals);
        for (std::size_t index = 0; index < members_.size(); ++index) {
            Member& member = members_[index];
            const double before = member.biomass;
            member.biomass = member.production.next(before, taken);
            if (!posterior_)
                continue;
            // A stock that overshoots K falls to the model's floor. Only a catch exhausts it.
            if (before > 0 && member.production.next(before, 0) == 0)
                member.biomass = leastShare * member.production.k;
            member.biomass *= std::exp(posterior_->draws[index].processError * normals[index]);
        }
    }

    StockYear summary() const {
        auto biomass = transformed(members_, &Member::biomass);
        auto relative = transformed(members_, &Member::relativeBiomass);
        const auto count = double(members_.size());
        const auto below = std::ranges::count_if(relative, [](double ratio) { return ratio < 1; });
        StockYear year{.year = firstYear_ + step_,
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

        double relativeBiomass() const { return biomass / biomassAtMsy; }
    };

    PosteriorPointer posterior_;
    std::vector<double> catches_;
    int firstYear_;
    int step_ = 0;
    std::optional<Member> best_;
    std::vector<Member> members_;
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

StockTrajectory medianTrajectory(int firstYear, const std::vector<double>& catches,
                                 const std::vector<StockDraw>& draws) {
    const auto median = [&](auto quantity) { return medianOf(transformed(draws, quantity)); };
    StockTrajectory trajectory{.firstYear = firstYear,
                               .msy =
                                   median([](const auto& draw) { return draw.production.msy(); }),
                               .r = median([](const auto& draw) { return draw.production.r; }),
                               .k = median([](const auto& draw) { return draw.production.k; })};
    for (std::size_t step = 0; step <= catches.size(); ++step) {
        trajectory.biomass.push_back(median([&](const auto& draw) { return draw.biomass[step]; }));
        trajectory.relativeBiomass.push_back(median(
            [&](const auto& draw) { return draw.biomass[step] / draw.production.biomassAtMsy(); }));
        if (step < catches.size())
            trajectory.relativeHarvestRate.push_back(median([&](const auto& draw) {
                return catches[step] / draw.biomass[step] / draw.production.harvestRateAtMsy();
            }));
    }
    return trajectory;
}

} // namespace

StockTrajectory trajectoryOf(const DynamicFit& fit) {
    const StockDraw best{.production = fit.estimate.production, .biomass = fit.biomass};
    return medianTrajectory(fit.firstYear, fit.design.catches, {best});
}

StockTrajectory trajectoryOf(const Posterior& posterior) {
    return medianTrajectory(posterior.design.firstYear, posterior.design.catches, posterior.draws);
}

StockTrajectory trajectoryOf(const Assessment& assessment) {
    return assessment.posterior ? trajectoryOf(*assessment.posterior)
                                : trajectoryOf(*assessment.dynamic);
}

StockStatus stockStatus(const Assessment& assessment, const Job& job) {
    Ensemble ensemble(assessment);
    StockStatus status{trajectoryOf(assessment), {ensemble.summary()}};
    for (const double taken : ensemble.catches()) {
        if (status.years.size() == ensemble.catches().size())
            status.lastYear = ensemble.kobePoints(taken);
        ensemble.follow(job);
        status.years.push_back(ensemble.summary());
    }
    placeInQuadrants(status);
    return status;
}

Projection project(const Assessment& assessment, const Job& job) {
    const Scenario& scenario = assessment.scenario;
    Ensemble start(assessment);
    for (std::size_t step = 0; step < start.catches().size(); ++step)
        start.follow(job);
    const auto outcomeOf = [&](double yearlyCatch) {
        Ensemble ensemble = start;
        CatchOutcome outcome{yearlyCatch, {ensemble.summary()}};
        for (int year = 0; year < scenario.projectedYears; ++year) {
            ensemble.advance(yearlyCatch, job);
            outcome.years.push_back(ensemble.summary());
        }
        return outcome;
    };
    Projection projection{trajectoryOf(assessment),
                          outcomeOf(scenario.projectedCatch.value_or(start.catches().back()))};
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0, 1.25})
        projection.alternatives.push_back(outcomeOf(share * assessment[Estimated::Msy]));
    return projection;
}

} // namespace pesca::surplus
