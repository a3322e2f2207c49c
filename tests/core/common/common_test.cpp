#include "tests/support/support.h"

#include "core/common/number_text.h"
#include "core/common/optimizer.h"
#include "core/common/random.h"
#include "core/statistics/summaries.h"

#include <rapidcheck.h>

#include <atomic>
#include <set>

namespace pesca::test {
namespace {

TEST(NumberText, ReadsEitherMarkAndGroupedThousands) {
    for (const auto& [text, value] : std::map<QString, double>{{"0,5", 0.5},
                                                               {"0.004", 0.004},
                                                               {"0,004", 0.004},
                                                               {"1e-7", 1e-7},
                                                               {" 2,5E3 ", 2500},
                                                               {"1.500", 1.5},
                                                               {"1,200,000", 1.2e6},
                                                               {"1.234,5", 1234.5},
                                                               {"1 500", 1500},
                                                               {"−3", -3},
                                                               {",5", 0.5}}) {
        EXPECT_EQ(parseTypedNumber(text).value, value) << text.toStdString();
        EXPECT_FALSE(parseTypedNumber(text).asThousands) << text.toStdString();
    }
    for (const char* text : {"", "abc", "nan", "inf", "1e999", "1,2,3", "1 5", "5%"})
        EXPECT_FALSE(parseTypedNumber(text).value) << text;
}

TEST(NumberText, TheOtherMarkBeforeThreeDigitsIsAmbiguous) {
    EXPECT_EQ(parseTypedNumber("1,500").asThousands, 1500);
    setDecimalMark(DecimalMark::Comma);
    EXPECT_FALSE(parseTypedNumber("1,500").asThousands);
    EXPECT_EQ(parseTypedNumber("1.500").asThousands, 1500);
}

TEST(NumberText, FormatsForPeople) {
    EXPECT_EQ(formatNumber(10.6449), "10.6");
    EXPECT_EQ(formatNumber(2650000), "2\u00A0650\u00A0000");
    EXPECT_EQ(formatFixed(-0.001, 1), "0.0");
    setDecimalMark(DecimalMark::Comma);
    EXPECT_EQ(formatNumber(0.25), "0,25");
    EXPECT_EQ(formatExact(0.1), "0.1");
}

TEST(NumberText, ExactTextReadsBack) {
    EXPECT_TRUE(rc::check([](double value) { RC_ASSERT(formatExact(value).toDouble() == value); }));
}

TEST(Statistics, QuantilesInterpolateAsExcelDoes) {
    std::vector<double> values{9, 1, 7, 3, 5};
    const Spread spread = spreadOf(values);
    EXPECT_DOUBLE_EQ(spread.low90, 1.4);
    EXPECT_EQ(spread.low50, 3);
    EXPECT_EQ(spread.median, 5);
    EXPECT_DOUBLE_EQ(spread.high90, 8.6);
    EXPECT_DOUBLE_EQ(estimateMean(values).standardError, std::sqrt(2.0));
}

TEST(Random, NormalsAreAddressedAndStandard) {
    const RandomStream stream(7, RandomPurpose::Environment);
    std::vector<double> values(40'001);
    stream.fillNormals(3, values);
    EXPECT_EQ(values[40'000], stream.normal(3, 40'000));
    EXPECT_NEAR(mean(values), 0, 0.02);
    EXPECT_NEAR(standardDeviation(values), 1, 0.02);
    EXPECT_NEAR(quantile(values, 0.975), 1.96, 0.05);
}

TEST(Random, SeedsPurposesAndVariantsShareNoReplicate) {
    std::set<double> firsts;
    for (const std::uint64_t seed : {1ULL, 2ULL, 1ULL + (1ULL << 32)}) {
        for (std::uint32_t replicate = 0; replicate < 500; ++replicate) {
            firsts.insert(RandomStream(seed, RandomPurpose::Environment).normal(replicate, 0));
            firsts.insert(RandomStream(seed, RandomPurpose::Environment, 1).normal(replicate, 0));
            firsts.insert(RandomStream(seed, RandomPurpose::Survey).normal(replicate, 0));
        }
    }
    EXPECT_EQ(firsts.size(), 4500);
}

TEST(ParallelFor, VisitsEachIndexOnceEvenWhenNested) {
    std::vector<std::atomic<int>> visits(100);
    const Job job(4);
    parallelFor(job, 10, [&](std::size_t outer) {
        parallelFor(job, 10, [&](std::size_t inner) { ++visits[10 * outer + inner]; });
    });
    EXPECT_EQ(std::count(visits.begin(), visits.end(), 1), 100);
}

TEST(ParallelFor, StopsOnCancelAndRethrows) {
    std::stop_source stop;
    std::atomic<int> done = 0;
    EXPECT_THROW(parallelFor(Job(2, stop.get_token()), 1000,
                             [&](std::size_t) {
                                 ++done;
                                 stop.request_stop();
                             }),
                 Cancelled);
    EXPECT_LE(done, 2);
    EXPECT_EQ(
        inputErrorOf([] { parallelFor(Job(2), 9, [](std::size_t) { throw InputError("año"); }); }),
        "año");
}

TEST(Optimizer, TellsConvergenceFromRunningOut) {
    Minimization bowl{.objective = [](std::span<const double> x,
                                      std::span<double>) { return std::hypot(x[0] - 1, x[1] + 2); },
                      .start = {0, 0}};
    const Minimum found = minimize(bowl);
    EXPECT_TRUE(found.converged);
    EXPECT_NEAR(found.x[1], -2, 1e-6);
    bowl.maxEvaluations = 5;
    EXPECT_FALSE(minimize(bowl).converged);
    bowl.objective = [](std::span<const double>, std::span<double>) -> double {
        throw InputError("kept");
    };
    EXPECT_EQ(inputErrorOf([&] { minimize(bowl); }), "kept");
}

} // namespace
} // namespace pesca::test
