#include "tests/core/surplus/noisy_stock.h"
#include "tests/support/support.h"

namespace pesca::test {
namespace {

class StateSpaceCommand : public testing::Test {
protected:
    QString table(const QString& name, bool hasCatch, bool hasSurveys) const {
        QString text = QString("Año") + (hasCatch ? ";Captura (t)" : "") +
                       (hasSurveys ? ";CPUE norte;CPUE sur;CV sur" : "");
        for (std::size_t row = 0; row < stock.data.year.size(); ++row) {
            const double year = stock.data.year[row];
            text += QString("\n%1").arg(year) +
                    (hasCatch ? QString(";%1").arg(*stock.data.catches[row]) : "");
            for (const surplus::AbundanceIndex& index :
                 hasSurveys ? stock.indices : std::vector<surplus::AbundanceIndex>()) {
                const auto at = std::ranges::find(index.year, year);
                text += at == index.year.end()
                            ? ";"
                            : QString(";%1").arg(*index.value[at - index.year.begin()]);
            }
            text += hasSurveys ? ";0.2" : "";
        }
        return scratch.write(name, text.replace('.', ',').toUtf8());
    }

    static CliRun run(const QString& file, const QStringList& options) {
        return runCli(QStringList{"surplus", file, "--method", "state-space", "--json", "--set",
                                  "retrospective.years=1"} +
                      options);
    }

    Scratch scratch;
    surplus::Scenario stock =
        surplus::NoisyStock{.taus = {0.1, 0.2}, .years = 24}.simulated(1).scenario;
};

TEST_F(StateSpaceCommand, TakesIndicesFromOneTableOrASecondFile) {
    const CliRun one =
        run(table("todo.csv", true, true), {"--index", "CPUE norte", "--index", "cpue sur"});
    ASSERT_EQ(one.status, 0) << one.err.toStdString();
    const QJsonObject json = one.json();
    EXPECT_TRUE(json["converged"].toBool());
    EXPECT_LT(json["msy_interval"][0].toDouble(), 75);
    EXPECT_GT(json["msy_interval"][1].toDouble(), 75);
    EXPECT_RELATIVE(json["r"].toDouble() * json["k"].toDouble() / 4, json["msy"].toDouble(), 0.1);
    EXPECT_EQ(json["indices"][1]["name"], "CPUE sur");
    EXPECT_EQ(json["indices"][1]["years"].toArray().size(), stock.indices[1].year.size());
    const QString catches = table("capturas.csv", true, false);
    const QString surveys = table("cruceros.csv", false, true);
    EXPECT_CONTAINS(run(catches, {"--index-file", surveys}).err,
                    "may be indices: “CPUE norte”, “CPUE sur”. Name");
    EXPECT_CONTAINS(
        run(catches,
            {"--index-file",
             scratch.write(
                 "c.csv",
                 "Año,Crucero,Crucero de verano,Captura por lance,Lím. inf.\n1961,1,9,3,7\n")})
            .err,
        "indices: “Crucero de verano”, “Captura por lance”. Name");
    const QJsonObject two =
        run(catches, {"--index-file", surveys, "--index", "CPUE norte", "--index", "CPUE sur"})
            .json();
    EXPECT_EQ(two["indices"], json["indices"]);
    EXPECT_EQ(two["status"], json["status"]);
}

TEST_F(StateSpaceCommand, NamesTheOptionThatMendsItsInput) {
    const QString catches = table("capturas.csv", true, false);
    EXPECT_CONTAINS(run(catches, {}).err, "--index");
    EXPECT_CONTAINS(run(table("todo.csv", true, true), {"--index", "biomasa"}).err,
                    "does not name one column");
    const QStringList cruises{
        "--index-file",
        scratch.write("c.csv", "year,kt\n1961,9\n1961,7\n1965,7\n1970,4\n1975,3\n1980,5\n")};
    const CliRun refused = run(catches, cruises);
    EXPECT_EQ(refused.status, 2);
    EXPECT_CONTAINS(refused.err, "--index-file-combine add|average");
    EXPECT_CONTAINS(run(catches, cruises + QStringList{"--index-file-combine", "average"}).err,
                    "only 5 years");
}

TEST_F(StateSpaceCommand, SaysWhenAResultIsMostlyItsPrior) {
    const QString file = table("todo.csv", true, true);
    EXPECT_FALSE(run(file, {"--index", "CPUE norte"}).err.contains("MSY is mostly its prior"));
    EXPECT_CONTAINS(run(file, {"--index", "CPUE norte", "--set", "prior.tau=3", "--set",
                               "prior.tau_log_sd=0.01"})
                        .err,
                    "MSY is mostly its prior");
}

TEST_F(StateSpaceCommand, AnotherModelKeepsAScenariosMethod) {
    const CliRun other = runCli({"surplus", scratch.write("s.pesca", scenarioText(stock).toUtf8()),
                                 "--model", "pella-tomlinson", "--set", "dynamic.shape=2", "--set",
                                 "retrospective.years=1", "--json"});
    EXPECT_EQ(other.json().value("method"), "state-space");
}

TEST_F(StateSpaceCommand, AnIndexIsFittedAtItsTime) {
    const QString catches = dataFile("cases/catch-and-effort.csv");
    const QJsonObject json =
        run(catches, {"--index-file", dataFile("cases/index-decimal-time.csv")}).json();
    EXPECT_EQ(json["indices"][1]["years"][0]["time"], 2012.75);
    const auto biomassIn = [&](int step) {
        return json["status"]["years"][step]["biomass"].toDouble();
    };
    EXPECT_NEAR(json["indices"][1]["years"][3]["residual"].toDouble(),
                std::log(695 / json["indices"][1]["q"].toDouble()) - 0.25 * std::log(biomassIn(3)) -
                    0.75 * std::log(biomassIn(4)),
                0.02);

    const auto timesIn = [&](const QByteArray& table) {
        const QJsonObject fit =
            run(catches, {"--index-file", scratch.write("i.csv", table)}).json();
        std::vector<double> times;
        for (const QJsonValue year : fit["indices"][1]["years"].toArray())
            times.push_back(year["time"].toDouble());
        return times;
    };
    EXPECT_EQ(timesIn("Fecha;Índice\n15/03/2013;830\n20/11/2013;800\n"),
              (std::vector{2013.21, 2013.88}));
    EXPECT_EQ(timesIn("Temporada;Índice\n2013-I;830\n2015-II;700\n"),
              (std::vector{2013.0, 2015.5}));
    EXPECT_EQ(timesIn("Año;Índice\n2013;830\n2015,75;700\n"), (std::vector{2013.0, 2015.75}));
}

TEST_F(StateSpaceCommand, AStockAlreadyDepletedDoesNotStartAtK) {
    const QJsonObject json = run(dataFile("cases/stock-already-depleted.csv"), {}).json();
    EXPECT_NEAR(json["initial_biomass_fraction"].toDouble(), 0.30, 0.015);
    EXPECT_RELATIVE(json["msy"].toDouble(), 101'900, 0.015);
    EXPECT_RELATIVE(json["msy_interval"][0].toDouble(), 93'000, 0.025);
    EXPECT_RELATIVE(json["msy_interval"][1].toDouble(), 113'000, 0.025);
    EXPECT_NEAR(json["status"]["years"][19]["relative_biomass"].toDouble(), 0.86, 0.03);
}

TEST_F(StateSpaceCommand, ABiomassInAUnitOfMassIsTheStock) {
    const QString file = dataFile("cases/survey-in-tonnes.csv");
    const QJsonObject json = run(file, {"--index", "biomass (t)"}).json();
    // By importance sampling from the priors, in NumPy.
    EXPECT_RELATIVE(json["status"]["years"][24]["biomass"].toDouble(), 7.8e6, 0.03);
    EXPECT_RELATIVE(json["msy"].toDouble(), 2.03e6, 0.03);
    const QJsonObject fromK =
        run(file, {"--index", "biomass (t)", "--set", "dynamic.initial_biomass_fraction=1"}).json();
    EXPECT_RELATIVE(fromK["status"]["years"][24]["biomass"].toDouble(), 8.5e6, 0.03);
    EXPECT_RELATIVE(fromK["msy"].toDouble(), 2.1e6, 0.03);
    EXPECT_LT(
        run(file, {"--index", "biomass (t)", "--set", "index.1.q="}).json().value("q").toDouble(),
        0.5);
}

TEST_F(StateSpaceCommand, RefusesAnIndexThatItCannotFit) {
    const QString catches = dataFile("cases/catch-and-effort.csv");
    EXPECT_EQ(runCli({"surplus", catches, "--method", "dynamic", "--index-file",
                      dataFile("cases/index-decimal-time.csv")})
                  .status,
              2);
    const CliRun early =
        run(catches, {"--index-file", scratch.write("i.csv", "year,index\n1990,5\n1991,6\n")});
    EXPECT_EQ(early.status, 2);
    EXPECT_CONTAINS(early.err, "in the years of the catches");
}

TEST_F(StateSpaceCommand, JoinsTheComparison) {
    const QJsonObject json =
        run(table("todo.csv", true, true), {"--index", "CPUE norte", "--compare"}).json();
    EXPECT_EQ(json["comparison"][5]["method"], "state-space");
    EXPECT_EQ(json["comparison"][5]["msy"], json["msy"]);
    EXPECT_EQ(json["comparison"][6]["model"], "fox");
}

// From JAGS, in one chain of 200,000 iterations.
TEST_F(StateSpaceCommand, TheAnchovetasSurveyConvergesWithAKnownCatchability) {
    const QString path = sharedDataFile("anchoveta-biomass-catch.csv");
    if (path.isEmpty())
        GTEST_SKIP();
    const CliRun fitted =
        run(path, {"--index", "biomass_t", "--set", "dynamic.initial_biomass_fraction=1"});
    EXPECT_RELATIVE(fitted.json()["msy"].toDouble(), 5.46e6, 0.04);
}

// An r of 8 makes the stock chaotic.
TEST_F(StateSpaceCommand, DrawsThatDidNotConvergeAreNoResult) {
    stock = surplus::NoisyStock{.taus = {0.1, 0.2}, .years = 6}.simulated(1).scenario;
    const CliRun failed =
        run(table("todo.csv", true, true),
            {"--index", "CPUE norte", "--set", "prior.r=8", "--set", "prior.r_log_sd=0.01", "--set",
             "prior.sigma=0.001", "--set", "prior.sigma_log_sd=0.01", "--compare"});
    EXPECT_EQ(failed.json()["converged"], false);
    for (const char* key : {"r", "k", "msy", "status", "projection"})
        EXPECT_TRUE(failed.json()[key].isNull()) << key;
    EXPECT_CONTAINS(failed.err, "did not converge");
}

} // namespace
} // namespace pesca::test
