#include "core/tradeoff/analyses/decision.h"

#include "core/common/errors.h"
#include "core/common/transformed.h"
#include "core/statistics/root.h"
#include "core/tradeoff/analyses/quota_curves.h"
#include "core/tradeoff/analyses/quota_judge.h"
#include "core/tradeoff/plausibility.h"

namespace pesca::tradeoff {
namespace {

QuotaOutcome moreCautious(QuotaOutcome one, const QuotaOutcome& other) {
    one.profitUsd = std::min(one.profitUsd, other.profitUsd);
    one.meanNextAdultsT = std::min(one.meanNextAdultsT, other.meanNextAdultsT);
    for (const auto part :
         {&Spread::low90, &Spread::low50, &Spread::median, &Spread::high50, &Spread::high90})
        one.nextAdultsT.*part = std::min(one.nextAdultsT.*part, other.nextAdultsT.*part);
    for (const auto season : {&QuotaOutcome::next, &QuotaOutcome::after}) {
        for (const auto risk : {&Risks::belowTarget, &Risks::belowLimit})
            one.*season.*risk = std::max(one.*season.*risk, other.*season.*risk);
    }
    return one;
}

/// Judges a quota by the more cautious of one or two views of the stock.
class Adviser {
public:
    Adviser(const Scenario& scenario, std::span<const QuotaJudge> judges, double surveyedT,
            const Job& job)
        : scenario_(scenario), judges_(judges), surveyedT_(surveyedT),
          uptake_(advisedUptake(scenario)), job_(job) {}

    QuotaOutcome judge(double quotaT, bool withSpread = true) const {
        return judgeAt(quotaT, uptake_, withSpread);
    }

    void advise(Decision& decision) const {
        const double mostT = std::floor(advisedMaxFraction(scenario_) * surveyedT_ + 1e-6);
        const double quotaT = largestQuota(mostT, [&](double tonnes) { return !brokenBy(tonnes); });
        decision.binding = brokenBy(0).value_or(
            quotaT == mostT ? BindingCondition::MaxFraction
                            : brokenBy(quotaT + 1).value_or(BindingCondition::Target));
        decision.advice = judge(quotaT);
    }

    QuotaOutcome withinRisk() const {
        const double uptake = std::max(1.0, uptake_);
        return judgeAt(largestQuota(std::floor(surveyedT_),
                                    [&](double tonnes) {
                                        return shareBelow(scenario_.referencePoints.limitBiomassT,
                                                          uptake * tonnes) <=
                                               scenario_.acceptedRisk();
                                    }),
                       uptake, true);
    }

private:
    QuotaOutcome judgeAt(double quotaT, double uptake, bool withSpread) const {
        QuotaOutcome outcome = judges_.front().judge(uptake * quotaT, withSpread);
        for (const QuotaJudge& other : judges_.subspan(1))
            outcome = moreCautious(outcome, other.judge(uptake * quotaT, withSpread));
        outcome.quotaT = quotaT;
        outcome.fraction = surveyedT_ > 0 ? quotaT / surveyedT_ : 0;
        return outcome;
    }

    double shareBelow(double adultsT, double landedT) const {
        job_.throwIfCancelled();
        return std::ranges::max(transformed(
            judges_, [&](const QuotaJudge& one) { return one.shareBelow(adultsT, landedT); }));
    }

    // Both conditions only get worse as the quota grows.
    std::optional<BindingCondition> brokenBy(double quotaT) const {
        if (shareBelow(scenario_.referencePoints.targetBiomassT, uptake_ * quotaT) >= 0.5)
            return BindingCondition::Target;
        if (const auto most = scenario_.management.maxRisk;
            most && shareBelow(scenario_.referencePoints.limitBiomassT, uptake_ * quotaT) > *most)
            return BindingCondition::Risk;
        return {};
    }

    // In whole tonnes.
    static double largestQuota(double mostT, const std::function<bool(double)>& isAllowed) {
        if (!isAllowed(0) || isAllowed(mostT))
            return isAllowed(0) ? mostT : 0;
        const double quotaT = std::floor(
            lastWhere([&](double tonnes) { return isAllowed(std::floor(tonnes)); }, 0, mostT, 0.5));
        return quotaT + int(isAllowed(quotaT + 1));
    }

    const Scenario& scenario_;
    std::span<const QuotaJudge> judges_;
    double surveyedT_;
    double uptake_;
    const Job& job_;
};

Stock decidedStock(const Scenario& scenario) {
    return startsFromFit(scenario) ? scenario.simulatedStock() : scenario.stock;
}

// The start that counts, and then the other one where it is of the same season. Each is a survey,
// or empty for the fit.
std::vector<std::optional<Stock>> startsOf(const Scenario& scenario, const PresentStock& present) {
    const Stock fitted = scenario.simulatedStock();
    const bool hasBoth = scenario.uncertainty.exists() &&
                         fitted.startYear == scenario.stock.startYear &&
                         fitted.firstSeason == scenario.stock.firstSeason;
    if (startsFromFit(scenario) && present.isSurveyed) {
        const auto [number, adultsT, juvenilesT] = present.surveyed;
        return {std::nullopt, Stock{adultsT, number, juvenilesT, fitted.firstSeason}};
    }
    std::vector<std::optional<Stock>> starts{scenario.stock, std::nullopt};
    if (startsFromFit(scenario))
        std::ranges::reverse(starts);
    starts.resize(hasBoth ? 2 : 1);
    return starts;
}

} // namespace

double advisedMaxFraction(const Scenario& scenario) {
    return scenario.management.maxFraction.value_or(usualMaxFraction);
}

double advisedSurveyCv(const Scenario& scenario) {
    return scenario.management.advisedSurveyCv(halfOfYear(decidedStock(scenario), 0));
}

double advisedUptake(const Scenario& scenario) {
    return scenario.decision.quotaUptake.value_or(
        scenario.management.quotaUptake[halfOfYear(decidedStock(scenario), 0)]);
}

Decision decide(const Scenario& scenario, int environment, const Job& job) {
    if (const auto stale = whySurveyIsStale(scenario); stale && !startsFromFit(scenario))
        throw InputError(stale->message, {stale->path});
    const Stock stock = decidedStock(scenario);
    Decision decision{startsFromFit(scenario) ? presentStockOfFit(scenario)
                                              : PresentStock{startState(stock)},
                      scenario.environments.at(environment).name};
    decision.year = stock.startYear;
    decision.season = stock.firstSeason;
    std::vector<QuotaJudge> judges;
    for (const std::optional<Stock>& survey : startsOf(scenario, decision))
        judges.emplace_back(scenario, scenario.environments[environment], survey,
                            job.part(0, 0.4).step(judges.size(), 2));
    const QuotaJudge& first = judges.front();
    const double surveyedT = decision.surveyed.total();
    const Adviser adviser(scenario, std::span(judges).first(decision.isAlarming ? 2 : 1), surveyedT,
                          job);
    decision.startT = first.startT();
    std::tie(decision.nextIsRandom, decision.afterIsRandom) = first.isRandom();

    constexpr std::size_t steps = 51;
    constexpr std::size_t stepsPerRow = 5;
    decision.curve.resize(steps);
    decision.rules.resize(scenario.policies.size());
    const auto judgeStep = [&](std::size_t step) {
        decision.curve[step] =
            adviser.judge(double(step) * surveyedT / 100, step % stepsPerRow == 0);
        decision.curve[step].fraction = double(step) / 100;
    };
    const auto judgeRule = [&](std::size_t rule) {
        decision.rules[rule] =
            adviser.judge(quotaFor(scenario, scenario.policies[rule], decision.surveyed,
                                   decision.season - 1, {.q = first.medianQ()}));
    };
    parallelFor(job.part(0.4, 1), 2 + steps + decision.rules.size(), [&](std::size_t task) {
        if (task == 0)
            adviser.advise(decision);
        else if (task == 1)
            decision.withinRisk = adviser.withinRisk();
        else if (task < 2 + steps)
            judgeStep(task - 2);
        else
            judgeRule(task - 2 - steps);
    });
    for (std::size_t step = 0; step < steps; step += stepsPerRow)
        decision.table.push_back(decision.curve[step]);
    if (const auto ownT = scenario.decision.ownQuotaT)
        decision.own = adviser.judge(*ownT);
    if (const auto lengthT = scenario.decision.lengthQuotaT)
        decision.ofLengths = adviser.judge(*lengthT);
    if (judges.size() > 1 && !decision.isAlarming)
        decision.otherStartRisk = judges.back().shareBelow(
            scenario.referencePoints.limitBiomassT,
            advisedUptake(scenario) * decision.rules[scenario.presentRule()].quotaT);
    return decision;
}

} // namespace pesca::tradeoff
