#include "core/common/transformed.h"
#include "core/import/surplus/data_import.h"
#include "core/surplus/retrospective.h"
#include "core/surplus/state_space_model.h"
#include "tests/core/surplus/noisy_stock.h"
#include "tests/support/support.h"

namespace pesca::surplus {
namespace {

Scenario twoSurveys(int years = 20) {
    return NoisyStock{.taus = {0.1, 0.2}, .years = years}.simulated(1).scenario;
}

Scenario exampleFromK() {
    auto scenario = test::example<Scenario>("stock-con-cruceros.pesca");
    scenario.dynamic.initialBiomassFraction = 1;
    return scenario;
}

StateSpaceDesign designFor(const Scenario& scenario) {
    std::vector<LeftOutValues> leftOut;
    return designOf(scenario, leftOut);
}

// The tolerances are three standard errors of each quantile, for 1,000 effective draws on each
// side.
void expectQuantiles(const Spread& spread, double low, double median, double high) {
    const double deviation = std::log(high / low) / 3.29;
    EXPECT_RELATIVE(spread.low90, low, 0.28 * deviation);
    EXPECT_RELATIVE(spread.median, median, 0.17 * deviation);
    EXPECT_RELATIVE(spread.high90, high, 0.28 * deviation);
}

TEST(StateSpace, AlbacoreMatchesTheReference) {
    const QString path = test::sharedDataFile("albacore-catch-cpue.csv");
    if (path.isEmpty())
        GTEST_SKIP();
    Scenario scenario = withImportedData({}, readTable(openTable(path), wantedDataColumns()));
    scenario.method = Method::StateSpace;
    const Assessment unset = assess(scenario);
    EXPECT_RELATIVE(unset[Estimated::GrowthRate], 0.246, 0.06);
    EXPECT_RELATIVE(unset[Estimated::Capacity], 311, 0.05);
    EXPECT_RELATIVE(unset[Estimated::Msy], 19.4, 0.03);
    scenario.dynamic.initialBiomassFraction = 1;
    const Assessment fit = assess(scenario);
    const Posterior& posterior = *fit.posterior;
    ASSERT_GE(posterior.convergence.effectiveDraws, 1000);
    expectQuantiles(posterior.spreadOf([](const StockDraw& draw) { return draw.production.r; }),
                    0.144, 0.271, 0.436);
    expectQuantiles(posterior.spreadOf([](const StockDraw& draw) { return draw.production.k; }),
                    197, 286, 451);
    expectQuantiles(posterior.msy(), 14.7, 19.4, 23.6);
    expectQuantiles(stockStatus(fit).years[22].relativeSpread, 0.535, 0.660, 0.826);
    expectQuantiles(posterior.spreadOf(&StockDraw::processError), 0.025, 0.052, 0.102);
}

// From 400,000 iterations of JAGS 4.3, on the model in state_space_benchmark.cpp.
TEST(StateSpace, TwoSurveysMatchAnIndependentSampler) {
    const Assessment fit = assess(exampleFromK());
    const Posterior& posterior = *fit.posterior;
    expectQuantiles(posterior.spreadOf([](const StockDraw& draw) { return draw.production.r; }),
                    0.220, 0.370, 0.541);
    expectQuantiles(posterior.spreadOf([](const StockDraw& draw) { return draw.production.k; }),
                    7454, 10'448, 17'634);
    expectQuantiles(posterior.msy(), 802, 970, 1207);
    expectQuantiles(stockStatus(fit).years[39].relativeSpread, 1.019, 1.288, 1.667);
    expectQuantiles(posterior.spreadOf(&StockDraw::processError), 0.0508, 0.1042, 0.1676);
}

// An index of huge error says nothing, so every move of the sampler must keep the priors.
TEST(StateSpace, WithoutInformationThePosteriorIsThePrior) {
    Scenario scenario = twoSurveys(8);
    scenario.stateSpace.indexError = {3, 0.01};
    scenario.stateSpace.capacity = {1e5, 0.5};
    const PosteriorPointer posterior = assess(scenario).posterior;
    const auto expectPrior = [&](const Posterior::Quantity& quantity, double median) {
        expectQuantiles(posterior->spreadOf(quantity), median * std::exp(-0.8224), median,
                        median * std::exp(0.8224));
    };
    expectPrior([](const StockDraw& draw) { return draw.production.r; }, 0.3);
    expectPrior([](const StockDraw& draw) { return draw.production.k; }, 1e5);
    expectPrior(&StockDraw::processError, 0.07);
}

TEST(StateSpace, AnEmptySeaYieldsNoCatch) {
    Scenario scenario = NoisyStock{.years = 40}.simulated(1).scenario;
    scenario.indices = {
        {"Late and level", {1988, 1990, 1992, 1994, 1996}, {100, 112, 93, 104, 97}}};
    const Assessment fit = assess(scenario);
    ASSERT_TRUE(fit.posterior->converged());
    for (const StockDraw& draw : fit.posterior->draws) {
        for (int step = 0; step < 40; ++step)
            ASSERT_GT(draw.production.next(draw.biomass[step], *scenario.data.catches[step]), 0);
    }
}

// From JAGS too, with level[1] ~ dnorm(log(K), 100).
TEST(StateSpace, AKnownCatchabilityGivesTheSizeOfTheStock) {
    auto scenario = exampleFromK();
    scenario.indices.front().catchability = {1, 0.1};
    const PosteriorPointer posterior = assess(scenario).posterior;
    expectQuantiles(posterior->spreadOf([](const StockDraw& draw) { return draw.production.k; }),
                    6867, 8261, 10'130);
    expectQuantiles(posterior->msy(), 852, 975, 1109);
    expectQuantiles(
        posterior->spreadOf([](const StockDraw& draw) { return draw.catchabilities[0]; }), 0.816,
        0.944, 1.094);
}

// The quantiles are from 200,000 iterations of JAGS.
TEST(StateSpace, AJaggedIndexIsProcessErrorAndNotChaos) {
    Scenario scenario =
        NoisyStock{.r = 0.5, .sigma = 0.35, .taus = {0.2}, .years = 55}.simulated(1).scenario;
    scenario.indices.front().catchability = {0.01, 0.2};
    const StateSpaceDesign design = designFor(scenario);
    const StateSpaceModel model(design);
    const TargetDensity target = model.target();
    EXPECT_GT(model.drawAt(target.start(std::vector<double>(target.dimensions)), 0).processError,
              0.15);
    const PosteriorPointer posterior = samplePosterior(design);
    ASSERT_TRUE(posterior->converged());
    expectQuantiles(posterior->spreadOf(&StockDraw::processError), 0.139, 0.243, 0.364);
    expectQuantiles(posterior->spreadOf([](const StockDraw& draw) { return draw.production.r; }),
                    0.180, 0.323, 0.502);
}

TEST(StateSpace, OneSurveyOfKnownCatchabilityGivesTheSizeOfItsYear) {
    Scenario scenario = twoSurveys();
    AbundanceIndex& once = scenario.indices.emplace_back(AbundanceIndex{"Once", {1970}, {800}});
    once.catchability = {1, 0.006};
    once.error = {0.008, 0.01};
    const Spread biomass = assess(scenario).posterior->spreadOf(
        [](const StockDraw& draw) { return draw.biomass[10]; });
    expectQuantiles(biomass, 800 * std::exp(-1.645 * 0.01), 800, 800 * std::exp(1.645 * 0.01));
}

TEST(StateSpace, ASurveyTellsTheBiomassAtItsTimeOfYear) {
    Scenario scenario = twoSurveys();
    AbundanceIndex& once = scenario.indices.emplace_back(AbundanceIndex{"Once", {1979.75}, {500}});
    once.catchability = {1, 0.006};
    once.error = {0.008, 0.01};
    const Spread biomass = assess(scenario).posterior->spreadOf([](const StockDraw& draw) {
        return std::pow(draw.biomass[19], 0.25) * std::pow(draw.biomass[20], 0.75);
    });
    expectQuantiles(biomass, 500 * std::exp(-1.645 * 0.01), 500, 500 * std::exp(1.645 * 0.01));
}

TEST(StateSpace, RepeatedYearsStayWithTheIndexThatSaysMore) {
    Scenario scenario = twoSurveys();
    AbundanceIndex extract = scenario.indices.front();
    extract.name = "Extract";
    extract.year.resize(5);
    extract.value.resize(5);
    scenario.indices = {extract, scenario.indices.front()};
    const auto lengths = [&] {
        return transformed(designFor(scenario).indices,
                           [](const FittedIndex& index) { return int(index.times.size()); });
    };
    EXPECT_EQ(lengths(), std::vector{20});
    scenario.indices.front().catchability.median = 0.01;
    EXPECT_EQ(lengths(), (std::vector{5, 15}));
    scenario.indices.push_back(scenario.indices.back());
    scenario.indices.back().name = "Copy";
    for (const int index : {1, 2}) {
        scenario.indices[index].year.resize(8);
        scenario.indices[index].value.resize(8);
    }
    EXPECT_EQ(lengths(), (std::vector{5, 3}));
}

// With process error to explain every swing, the indices say nothing of so small a τ.
TEST(StateSpace, APreciseIndexKeepsThePriorOfItsError) {
    Scenario scenario = NoisyStock{.sigma = 0.15, .taus = {0.002}}.simulated(1).scenario;
    scenario.stateSpace.indexError.median = 0.002;
    const PosteriorPointer posterior = assess(scenario).posterior;
    ASSERT_TRUE(posterior->converged());
    expectQuantiles(posterior->spreadOf([](const StockDraw& draw) { return draw.indexErrors[0]; }),
                    0.002 * std::exp(-0.8224), 0.002, 0.002 * std::exp(0.8224));
}

TEST(StateSpace, ThreeHundredYearsConvergeOnTheTruth) {
    const NoisyStock stock = NoisyStock{.r = 0.6, .years = 300}.simulated(1);
    const PosteriorPointer posterior = assess(stock.scenario).posterior;
    ASSERT_TRUE(posterior->converged());
    EXPECT_RELATIVE(posterior->msy().median, stock.r * stock.k / 4, 0.05);
}

TEST(StateSpace, IntervalsHoldTheTruthOfSimulatedStocks) {
    int held = 0;
    constexpr int stocks = 15;
    for (int replicate = 0; replicate < stocks; ++replicate) {
        const NoisyStock stock = NoisyStock{.taus = {0.1, 0.2}, .years = 24}.simulated(replicate);
        const Assessment fit = assess(stock.scenario);
        ASSERT_TRUE(fit.posterior->converged());
        for (const auto& [spread, truth] :
             {std::pair(fit.posterior->msy(), stock.r * stock.k / 4),
              std::pair(stockStatus(fit).years[23].relativeSpread, stock.lastRelativeBiomass)}) {
            held += int(spread.low90 < truth && truth < spread.high90);
            EXPECT_LT(spread.high90 / spread.low90, 4);
        }
    }
    EXPECT_GE(held, 23); // of 30; a sound 90% interval falls below this once in a hundred
}

TEST(StateSpace, NeitherThreadsNorUnitsChangeTheAnswer) {
    Scenario scenario = twoSurveys();
    const Spread msy = samplePosterior(designFor(scenario), Job(1))->msy();
    EXPECT_EQ(samplePosterior(designFor(scenario), Job(3))->msy().median, msy.median);
    for (std::optional<double>& taken : scenario.data.catches)
        *taken *= 1e6;
    for (std::optional<double>& value : scenario.indices.front().value)
        *value *= 1e-5;
    expectQuantiles(assess(scenario).posterior->msy(), 1e6 * msy.low90, 1e6 * msy.median,
                    1e6 * msy.high90);
}

TEST(StateSpace, TheStudiesOfOneScenarioShareItsPosterior) {
    Scenario scenario = twoSurveys(8);
    const PosteriorPointer first = assess(scenario).posterior;
    scenario.projectedYears = 3;
    EXPECT_EQ(assess(scenario).posterior, first);
    scenario.stateSpace.growthRate.median = 0.4;
    EXPECT_NE(assess(scenario).posterior->msy().median, first->msy().median);
}

TEST(StateSpace, TooLittleDataIsRefusedWithItsCause) {
    const auto refusal = [](const Scenario& scenario) {
        return test::inputErrorOf([&] { assess(scenario); });
    };
    EXPECT_CONTAINS(refusal({.method = Method::StateSpace}), "no catches");
    EXPECT_CONTAINS(refusal(twoSurveys(4)), "at least 5 with a catch and an index, and has 4");
    Scenario scenario = twoSurveys();
    scenario.model = Model::PellaTomlinson;
    EXPECT_CONTAINS(refusal(scenario), "shape");
    scenario.dynamic.shape = 2;
    scenario.indices.clear();
    EXPECT_CONTAINS(refusal(scenario), "Add an index");
    scenario.data.catches[3].reset();
    EXPECT_CONTAINS(refusal(scenario), "none for 1963");
}

TEST(StateSpace, EveryValueLeftOutHasItsReason) {
    Scenario scenario = twoSurveys();
    scenario.excludedYears = {1961};
    scenario.indices.resize(1);
    scenario.indices.push_back({"Copy", scenario.indices[0].year, scenario.indices[0].value});
    scenario.indices.push_back({"Odd", {1950, 1965, 1970, 1980, 1981}, {1, 0, 2, 3, 4}});
    scenario.indices.push_back({"Lone", {1970}, {1}});
    std::vector<LeftOutValues> leftOut;
    const StateSpaceDesign design = designOf(scenario, leftOut);
    ASSERT_EQ(design.indices.size(), 2);
    // A survey may open the year after the last catch.
    EXPECT_EQ(design.indices[1].years(), (std::vector{1970, 1980}));
    using Reason = LeftOutValues::Reason;
    for (const LeftOutValues& expected :
         std::vector<LeftOutValues>{{"Copy", Reason::Repeats},
                                    {"Odd", Reason::Zero, {1965}, {0}},
                                    {"Odd", Reason::OutsideCatches, {1950, 1981}, {1, 4}},
                                    {"Lone", Reason::TooFew}})
        EXPECT_EQ(std::ranges::count(leftOut, expected), 1) << expected.index.toStdString();
    EXPECT_EQ(std::ranges::count(design.indices[0].years(), 1961), 0);
    EXPECT_EQ(design.upTo(1975).indices.size(), 1);
    EXPECT_EQ(design.upTo(1975).lastYear(), 1975);
}

TEST(StateSpace, AProjectionHasProcessError) {
    Scenario scenario = twoSurveys();
    scenario.stateSpace.processError = {0.1, 0.01};
    scenario.stateSpace.growthRate = {0.5, 0.01};
    scenario.projectedCatch = 0;
    scenario.projectedYears = 40;
    const Assessment fit = assess(scenario);
    const Projection projection = project(fit);
    // Near K, ln P is an AR(1) series with a coefficient of 1 − r.
    const Spread end = projection.chosen.years.back().relativeSpread;
    EXPECT_RELATIVE(std::log(end.high90 / end.low90) / 3.29, 0.1 / std::sqrt(1 - 0.25), 0.06);
    EXPECT_RELATIVE(end.median, 2, 0.02);
    EXPECT_EQ(projection.chosen.years.back().riskExhausted, 0);
    EXPECT_GT(projection.alternatives.back().years.back().riskExhausted, 0.9);
    const StockStatus status = stockStatus(fit);
    EXPECT_EQ(projection.chosen.years.front().biomass, status.years.back().biomass);
    EXPECT_NEAR(status.chances[Overfished] + status.chances[OverfishedWithOverfishing],
                status.years[19].riskBelowBmsy, 1e-12);
    EXPECT_NEAR(status.chances[Healthy] + status.chances[Overfishing],
                1 - status.years[19].riskBelowBmsy, 1e-12);
}

TEST(StateSpace, APeelIsTheFitOfTheShorterSeries) {
    Scenario scenario = twoSurveys();
    scenario.stateSpace.capacity.median = 1000;
    scenario.retrospectiveYears = 1;
    const Assessment fit = assess(scenario);
    const Retrospective result = retrospective(fit);
    scenario.data.catches.back().reset();
    for (AbundanceIndex& index : scenario.indices)
        index.value.back().reset();
    const auto shorter = transformed(stockStatus(assess(scenario)).years, &StockYear::biomass);
    EXPECT_EQ(transformed(result.fits.at(1).years, &StockYear::biomass), shorter);
    EXPECT_DOUBLE_EQ(result.rho(&StockYear::biomass).value(),
                     shorter[18] / stockStatus(fit).years[18].biomass - 1);
}

TEST(StateSpace, ItsKeysSurviveSaving) {
    Scenario scenario = twoSurveys();
    scenario.indices.front().error = {0.2, 0.1};
    scenario.stateSpace = {.usesCpue = false, .capacity = {900}};
    EXPECT_EQ(parseScenario(scenarioText(scenario), "f.pesca"), AnyScenario(scenario));
}

} // namespace
} // namespace pesca::surplus
