#include "core/fields/field_edits.h"
#include "core/tradeoff/analyses/across.h"
#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/posterior_outcomes.h"
#include "core/tradeoff/plausibility.h"
#include "tests/support/support.h"

#include <set>

namespace pesca::tradeoff {
namespace {

Scenario fittedExample() {
    return test::example<Scenario>("anchoveta-ajustada.pesca");
}

// With the eight unnamed columns of format 2.
Scenario fittedByRelease210() {
    return loadScenario(test::dataFile("released/2.1.0/anchoveta-ajustada.pesca")).as<Scenario>();
}

Outcome underEffort(const Scenario& scenario, double fraction) {
    return Simulator(scenario, scenario.environments.front(), Sample::Main)
        .evaluate({.rule = ConstantEffort{fraction}}, {});
}

TEST(Model, BevertonHoltAndTheCostOfEffortFollowTheirFormulas) {
    Scenario scenario = test::example<Scenario>("anchoveta.pesca");
    scenario.recruitment.form = RecruitmentForm::BevertonHolt;
    scenario.economy.stockElasticity = 0.3;
    scenario.economy.referenceBiomassT = 5e6;
    scenario.environments = {{"Warm", ConstantEnvironment{1.5}}};
    scenario.simulation = {.seasons = 1, .replicates = 1};
    const double catchT = 0.2 * 10.6e6;
    EXPECT_RELATIVE(underEffort(scenario, 0.2).profitUsd.mean,
                    (420 - 3e-5 * catchT) * catchT - 1.8e9 * 0.2 * std::pow(10.6 / 5, 0.7), 1e-10);
    EXPECT_EQ(underEffort(scenario, 0).profitUsd.mean, 0);
    scenario.simulation.seasons = 2;
    double juvenilesT = 0;
    Simulator(scenario, scenario.environments.front(), Sample::Main)
        .record({.rule = ConstantEffort{0.2}}, Job(1),
                [&](int, const FutureBlock&, const BlockRecord& record) {
                    juvenilesT = record.juvenilesT[1][0];
                });
    EXPECT_RELATIVE(juvenilesT, 7.7e-6 * 0.6 * 111'000 * 8e6 / (1 + 1e-7 * 8e6 * 1.5), 1e-12);
}

TEST(Model, ItsOptionsAreSavedAndReadBack) {
    const AnyScenario plain = test::example<Scenario>("anchoveta.pesca");
    for (const auto& [path, value] :
         std::map<QString, FieldValue>{{"recruitment.form", QString("beverton-holt")},
                                       {"economy.stock_elasticity", 0.5},
                                       {"prior.sigma", 0.3}}) {
        const AnyScenario edited = withField(plain, path, value);
        EXPECT_TRUE(parseScenario(scenarioText(edited), "a.pesca") == edited);
    }
}

TEST(Draws, OfFormat2GiveTheirReferenceTableOfConstantEffort) {
    struct Row {
        RecruitmentForm form;
        double fraction;
        double profitUsd;
        double adultsT;
        double risk;
    };
    using enum RecruitmentForm;
    for (const Row& row : std::vector<Row>{{Ricker, 0, 0, 9.4e6, 0},
                                           {Ricker, 0.2, 342e6, 6.9e6, 0.01},
                                           {Ricker, 0.3, 388e6, 5.7e6, 0.10},
                                           {BevertonHolt, 0, 0, 22.6e6, 0},
                                           {BevertonHolt, 0.2, 460e6, 9.1e6, 0.01},
                                           {BevertonHolt, 0.3, 368e6, 5.6e6, 0.22}}) {
        Scenario scenario = underCurve(fittedByRelease210(), row.form);
        scenario.management = {};
        scenario.environments = {
            {"Fitted", LognormalEnvironment{1, row.form == Ricker ? 0.076 : 0.125, 0.48}}};
        const Outcome outcome = underEffort(scenario, row.fraction);
        EXPECT_RELATIVE(outcome.profitUsd.mean, row.profitUsd, 0.03);
        EXPECT_RELATIVE(outcome.adultsT.mean, row.adultsT, 0.05);
        EXPECT_NEAR(outcome.risk.mean, row.risk, 0.03);
    }
    const std::array<double, 2> rates =
        PosteriorOutcomes(fittedByRelease210(), 0, {}).bestRates({});
    EXPECT_NEAR(rates[0], 0.32, 0.02);
    EXPECT_NEAR(rates[1], 0.18, 0.02);
}

TEST(Draws, AreSharedByWeightAndFreshReplicatesTakeTheOtherHalf) {
    Scenario scenario = fittedExample();
    scenario.uncertainty.rickerWeight = 0.3;
    const ReplicateDraws dealer(scenario);
    int rickers = 0;
    std::array<std::set<std::array<double, 3>>, 2> dealt;
    for (int replicate = 0; replicate < 3000; ++replicate) {
        rickers +=
            int(dealer.deal(replicate, false).dynamics.recruitment.form == RecruitmentForm::Ricker);
        for (const bool isFresh : {false, true}) {
            const ReplicateDraw draw = dealer.deal(replicate, isFresh);
            dealt[int(isFresh)].insert({draw.dynamics.recruitment.p2PerT,
                                        draw.dynamics.recruitment.sigma, draw.stock.adults});
        }
    }
    EXPECT_NEAR(rickers, 900, 1);
    EXPECT_TRUE(
        std::ranges::none_of(dealt[1], [&](const auto& draw) { return dealt[0].contains(draw); }));
}

TEST(Draws, MoveWithAnEditAndNotWithTheCurveThatIsShown) {
    const Scenario scenario = fittedExample();
    const auto edited =
        withField(scenario, "recruitment.p2_per_t", 2 * scenario.recruitment.p2PerT).as<Scenario>();
    const auto switched =
        withField(edited, "recruitment.form", QString("beverton-holt")).as<Scenario>();
    EXPECT_EQ(departuresFromFit(switched), QStringList{"recruitment.p2_per_t"});
    EXPECT_EQ(
        switched.recruitment.sigma,
        scenario.uncertainty.medians(RecruitmentForm::BevertonHolt).parameters[Estimated::Sigma]);
    // Twice the crowding halves the stock.
    EXPECT_RELATIVE(underEffort(edited, 0.1).adultsT.mean,
                    underEffort(scenario, 0.1).adultsT.mean / 2, 0.005);
    EXPECT_RELATIVE(underEffort(switched, 0.1).adultsT.mean, underEffort(edited, 0.1).adultsT.mean,
                    1e-9);
    EXPECT_RELATIVE(switched.model().biology(0).survival, edited.model().biology(0).survival,
                    1e-12);
}

TEST(Draws, StartSimulationsEvenWhereTheDecisionStartsFromTheSurvey) {
    Scenario scenario = fittedExample();
    scenario.decision.start = DecisionStart::Survey;
    scenario.decision.currentQ = 1.447;
    const auto surveyed = withField(scenario, "stock.adult_biomass_t", 9e6).as<Scenario>();
    EXPECT_EQ(underEffort(surveyed, 0.2).profitUsd.mean, underEffort(scenario, 0.2).profitUsd.mean);
    EXPECT_TRUE(decide(scenario, 0, {}).isClosure());
    EXPECT_NEAR(decide(surveyed, 0, {}).advice.quotaT, 0.35 * startState(surveyed.stock).total(),
                1);
}

TEST(Draws, OfOneValueGiveABandOfLittleMoreThanTheirMean) {
    Scenario scenario = underCurve(fittedExample(), RecruitmentForm::Ricker);
    const auto widthOf = [&] {
        const Interval profit = PosteriorOutcomes(scenario, 0, {})
                                    .outcomesOf({.rule = ConstantEffort{0.2}}, {}, {})
                                    .profitUsd;
        return profit.high - profit.low;
    };
    const double withDraws = widthOf();
    const Draw median = scenario.uncertainty.medians(RecruitmentForm::Ricker);
    scenario.uncertainty.setDraws(RecruitmentForm::Ricker, std::array{median, median});
    EXPECT_LT(widthOf(), withDraws / 3) << "the band must not be mostly weather";
}

TEST(Draws, LeaveTheUnfishedStockInDoubt) {
    Scenario scenario = fittedByRelease210();
    scenario.simulation.replicates = 128;
    scenario.policies = {{.name = "a", .rule = ConstantEffort{0.2}}};
    const Frontier frontier = findFrontiers(Fishery(scenario, 0, {}), {}).front();
    const std::vector<DrawOutcomes> band =
        PosteriorOutcomes(scenario, 0, {}).bandOf(scenario.policies[0], frontier, {});
    // By NumPy on the stored draws, with Q = 1.
    EXPECT_RELATIVE(band.back().adultsT.low, 8.2e6, 0.12);
    EXPECT_RELATIVE(band.back().adultsT.high, 28.6e6, 0.12);
}

TEST(Draws, AreDepartedFromByWhatTheFitTookAsKnown) {
    Scenario scenario = fittedExample();
    scenario.growth.fordRho *= 1.01;
    scenario.recruitment.response = Response::Exponential;
    EXPECT_EQ(departuresFromFit(scenario),
              (QStringList{"growth.ford_rho", "recruitment.response"}));
}

TEST(Draws, ASurveyOlderThanTheHistoryIsFlagged) {
    Scenario scenario = fittedExample();
    EXPECT_FALSE(whySurveyIsStale(scenario));
    scenario.history.catchT.back() = 1.5e6;
    EXPECT_CONTAINS(whySurveyIsStale(scenario).value().message,
                    "survey of 2026-II, but the history runs to 2026-II, with 1.5 million t");
    scenario.stock.startYear = 2027;
    EXPECT_FALSE(whySurveyIsStale(scenario));
}

TEST(TwoCurves, TheLeastRegretLiesBetweenTheirOptimaAndNoScanBeatsIt) {
    Scenario scenario = fittedExample();
    scenario.simulation.replicates = 128;
    scenario.objective = {};
    scenario.policies = {{"Light", ConstantEffort{0.02}}, {"Usual", ConstantEffort{0.25}}};
    const AcrossCurves across = compareCurves(scenario, 0, {});
    EXPECT_EQ(across.chances[1][0], 1);
    EXPECT_EQ(across.chances[0][1], 0);
    const auto fractionOf = [](const Policy& policy) {
        return std::get<ConstantEffort>(policy.rule).fraction;
    };
    const PolicyAcross& least = across.robust.front();
    EXPECT_LT(fractionOf(least.policy), fractionOf(across.optima[0][0].policy));
    EXPECT_GT(fractionOf(least.policy), fractionOf(across.optima[1][0].policy));
    for (int percent = 15; percent < 45; ++percent) {
        double regret = 0;
        for (const RecruitmentForm form : fittedForms)
            regret = std::max(
                regret,
                across.optima[int(form)][0].outcome.profitUsd.mean -
                    underEffort(underCurve(scenario, form), percent / 100.0).profitUsd.mean);
        EXPECT_GT(regret, 0.99 * std::ranges::max(least.regretsUsd));
    }
}

} // namespace
} // namespace pesca::tradeoff
