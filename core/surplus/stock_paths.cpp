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

    double lastCatch() const { return catches_.back(); }

    /// To the start of the year after the last catch.
    StockStatus followData(const Job& job) {
        StockStatus status;
        for (const double taken : catches_) {
            const auto place = [&](const Member& member) {
                return KobePoint{member.relativeBiomass(),
                                 taken / member.biomass / member.production.harvestRateAtMsy()};
            };
            status.lastYear = transformed(members_, place);
            status.rateSpread = spreadOver(status.lastYear, &KobePoint::relativeHarvestRate);
            status.years.emplace_back(summary()).relativeHarvestRate =
                best_ ? place(*best_).relativeHarvestRate : status.rateSpread.median;
            follow(taken, job);
        }
        status.years.push_back(summary());
        return status;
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

private:
    struct Member {
        Production production;
        double biomassAtMsy = 0;
        double biomass = 0;

        double relativeBiomass() const { return biomass / biomassAtMsy; }
    };

    // Through one year of the data, for which a posterior has drawn its own biomasses.
    void follow(double taken, const Job& job) {
        if (!posterior_)
            return advance(taken, job);
        job.throwIfCancelled();
        ++step_;
        for (std::size_t index = 0; index < members_.size(); ++index)
            members_[index].biomass = posterior_->draws[index].biomass[step_];
    }

    PosteriorPointer posterior_;
    std::vector<double> catches_;
    int firstYear_;
    int step_ = 0;
    std::optional<Member> best_;
    std::vector<Member> members_;
};

} // namespace

StockStatus stockStatus(const Assessment& assessment, const Job& job) {
    StockStatus status = Ensemble(assessment).followData(job);
    std::array<int, QuadrantCount> counts{};
    for (const KobePoint& point : status.lastYear)
        ++counts[(point.relativeBiomass < 1 ? Overfished : Healthy) +
                 int(point.relativeHarvestRate > 1)];
    const auto shareOf = [&](int count) { return count / double(status.lastYear.size()); };
    std::ranges::transform(counts, status.chances.begin(), shareOf);
    status.riskAboveFmsy = shareOf(counts[Overfishing] + counts[OverfishedWithOverfishing]);
    return status;
}

Projection project(const Assessment& assessment, const Job& job) {
    const Scenario& scenario = assessment.scenario;
    Ensemble start(assessment);
    Projection projection{start.followData(job).years};
    const auto outcomeOf = [&](double yearlyCatch) {
        Ensemble ensemble = start;
        CatchOutcome outcome{yearlyCatch, {ensemble.summary()}};
        for (int year = 0; year < scenario.projectedYears; ++year) {
            ensemble.advance(yearlyCatch, job);
            outcome.years.push_back(ensemble.summary());
        }
        return outcome;
    };
    projection.chosen = outcomeOf(scenario.projectedCatch.value_or(start.lastCatch()));
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0, 1.25})
        projection.alternatives.push_back(outcomeOf(share * assessment[Estimated::Msy]));
    return projection;
}

} // namespace pesca::surplus
