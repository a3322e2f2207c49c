#include "tests/app/commands/answers.h"

#include "core/common/random.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/scenario.h"

namespace pesca::test {
namespace {

QString caseFile(const QString& name) {
    return dataFile("cases/" + name);
}

TEST(Fits, ASeasonWithoutASurveyKeepsItsCatch) {
    // θ = 0.7·(420 − 3e-5·2.5e6)·1e7, for a mean catch of 2.5 million t.
    EXPECT_RELATIVE(jsonOf({"fit", "cost", ":/examples/anchoveta.pesca", "--means",
                            caseFile("one-survey-a-year.csv"), "--margin", "0.3"})
                        .value("effort_cost_usd")
                        .toDouble(),
                    2.415e9, 1e-12);
}

TEST(Fits, RowsAreSeasonsInTwoFilesToo) {
    EXPECT_RELATIVE(jsonOf({"fit", "price", caseFile("prices.csv"), "--landings",
                            caseFile("landings.csv"), "--per-season"})
                        .value("price_slope_usd_per_t2")
                        .toDouble(),
                    3e-5, 1e-4);
}

TEST(Fits, OneMarketGivesOneFitByYearOrSeasonInOneFileOrTwo) {
    for (std::uint32_t market = 0; market < 5; ++market) {
        const RandomStream random(market, RandomPurpose::StartingPoints);
        QString byYear = "year,landings_t,price\n";
        QString bySeason = "year,season,landings_t,price\n";
        QString inThousands = "year,landings_kt,price\n";
        for (int year = 2001; year <= 2012; ++year) {
            const double tonnes = std::round(1000 + 3000 * random.uniform(year, 4)) * 1000;
            const double price = 420 - 3e-5 * tonnes + 10 * random.normal(year, 1);
            byYear += QString("%1,%2,%3\n").arg(year).arg(2 * tonnes, 0, 'f', 0).arg(price);
            inThousands += QString("%1,%2,%3\n").arg(year).arg(tonnes / 500).arg(price);
            for (const int season : {1, 2})
                bySeason += QString("%1,%2,%3,%4\n")
                                .arg(year)
                                .arg(season)
                                .arg(tonnes, 0, 'f', 0)
                                .arg(price);
        }
        const Scratch scratch;
        const QStringList files{scratch.write("y.csv", byYear.toUtf8()),
                                scratch.write("s.csv", bySeason.toUtf8()),
                                scratch.write("k.csv", inThousands.toUtf8())};
        const auto slopeOf = [](const QStringList& data) {
            return jsonOf(QStringList{"fit", "price", "--decimal", "point"} + data)
                .value("price_slope_usd_per_t2")
                .toDouble();
        };
        const double expected = slopeOf({files[0]});
        for (const QString& prices : files) {
            EXPECT_RELATIVE(slopeOf({prices}), expected, 1e-9);
            for (const QString& landings : files)
                EXPECT_RELATIVE(slopeOf({prices, "--landings", landings}), expected, 1e-9);
        }
    }
}

TEST(Fits, YearsWithCatchAloneDoNotHideARetrospectivePattern) {
    const auto rhoOf = [](const QString& name) {
        return jsonOf({"surplus", caseFile(name), "--set", "dynamic.initial_biomass_fraction=1"})
            .value("retrospective")["rho_biomass"]
            .toDouble();
    };
    EXPECT_NEAR(rhoOf("retro-full.csv"), 0.30, 0.005);
    EXPECT_NEAR(rhoOf("retro-index-ends-early.csv"), rhoOf("retro-full.csv"), 1e-3);
}

TEST(Fits, NoisyWeightsGiveAnUnbiasedSlopeAndAnHonestInterval) {
    const Scratch scratch;
    const RandomStream noise(1, RandomPurpose::Growth);
    constexpr int samples = 200;
    std::vector<double> slopes;
    int covered = 0;
    for (int sample = 0; sample < samples; ++sample) {
        QString csv = "age,weight\n";
        double weight = 7.7;
        for (int step = 0; step < 12; ++step, weight = 11.7 + 0.817 * weight)
            csv += QString("%1,%2\n")
                       .arg(0.75 + step / 2.0)
                       .arg(weight * std::exp(0.1 * noise.normal(sample, step)));
        const QJsonObject fit = jsonOf({"fit", "growth", scratch.write("w.csv", csv.toUtf8())});
        slopes.push_back(fit["ford_rho"].toDouble());
        const QJsonValue interval = fit["intervals"]["ford_rho"];
        covered += interval[0].toDouble() < 0.817 && 0.817 < interval[1].toDouble() ? 1 : 0;
    }
    EXPECT_NEAR(mean(slopes), 0.817, 0.01);
    EXPECT_NEAR(double(covered) / samples, 0.95, 0.04);
}

// The example's own recruitment in Típico, with a σ of 0.3 beside the effect of Q.
TEST(Fits, TheClimatesEffectOnRecruitmentIsCountedOnce) {
    const RandomStream random(1, RandomPurpose::Recruitment);
    const double deviation = std::sqrt(std::log(1.09));
    QString csv = "year,ssb_t,recruits\n";
    for (int year = 1001; year <= 2500; ++year) {
        const double adults = 4e6 + 12e6 * random.uniform(year, 4);
        const double q = std::exp(deviation * random.normal(year, 1) - deviation * deviation / 2);
        csv += QString("%1,%2,%3\n")
                   .arg(year)
                   .arg(adults, 0, 'f', 0)
                   .arg(111'000 * adults *
                            std::exp(-1e-7 * adults * q + 0.3 * random.normal(year, 2) - 0.045),
                        0, 'f', 0);
    }
    const Scratch scratch;
    const QJsonObject fit =
        jsonOf({"fit", "recruitment", scratch.write("r.csv", csv.toUtf8()), "--with-sigma",
                "--scenario", ":/examples/anchoveta.pesca", "--output", scratch.path("a.pesca")});
    EXPECT_NEAR(fit["sigma"].toDouble(), 0.44, 0.03);
    const auto applied = loadScenario(scratch.path("a.pesca")).as<tradeoff::Scenario>().recruitment;
    EXPECT_NEAR(applied.sigma, 0.3, 0.04);
    EXPECT_RELATIVE((0.6 + 1) * applied.p1PerT, 111'000, 0.07);
}

} // namespace
} // namespace pesca::test
