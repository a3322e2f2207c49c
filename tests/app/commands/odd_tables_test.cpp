#include "tests/app/commands/answers.h"

namespace pesca::test {
namespace {

using Figures = std::vector<std::optional<double>>;

QString oddFile(const QString& name) {
    return dataFile("cases/" + name);
}

QStringList surplusOf(const QString& name, const QStringList& more = {}) {
    return QStringList{"surplus", oddFile(name), "--method", "equilibrium"} + more;
}

QStringList hindcastOn(const QString& path, const QStringList& more = {}) {
    return onExample("hindcast", "anchoveta") << "--catches" << path << "--start-biomass"
                                              << "9e6" << more;
}

QString causeOfRefusal(const QStringList& arguments) {
    const CliRun run = runCli(arguments);
    EXPECT_EQ(run.status, 2) << run.out.toStdString();
    return run.err.simplified();
}

Figures bySeason(const QStringList& arguments, const QString& key) {
    Figures figures;
    for (const auto& season : jsonOf(arguments)["seasons"].toArray()) {
        const QJsonValue value = season.toObject()[key];
        figures.push_back(value.isDouble() ? std::optional(value.toDouble()) : std::nullopt);
    }
    return figures;
}

TEST(OddTables, GiveTheMsyOfTheirWholeYears) {
    for (const char* name : {"r-row-names.txt", "tabs-and-spaces.txt", "header-above-comments.csv",
                             "header-under-codes.csv"})
        EXPECT_NEAR(jsonOf(surplusOf(name))["msy"].toDouble(), 99'899, 0.5) << name;
    const QStringList monthly = surplusOf("last-year-incomplete.csv", {"--combine", "add"});
    EXPECT_NEAR(jsonOf(monthly)["msy"].toDouble(), 99'802, 0.5);
    EXPECT_CONTAINS(wordsOf(monthly), "2023 is left out");
}

TEST(OddTables, AreRefusedWithTheirCause) {
    for (const auto& [name, cause] :
         {std::pair{"side-by-side.csv", "two tables side by side"},
          {"table-twice.csv", "lines 14–25 repeat lines 2–13"},
          {"catch-mistyped.csv", "Line 8: “27OO”"},
          {"ports-one-not-reported.csv", "the total of 2010 is unknown"},
          {"history-two-legs-a-cruise.csv", "Several surveys share a period"},
          {"allowed-catch-header.csv", "--column catch="}})
        EXPECT_CONTAINS(causeOfRefusal(hindcastOn(oddFile(name))), cause);
    EXPECT_CONTAINS(causeOfRefusal(surplusOf("table-twice.csv", {"--combine", "add"})),
                    "repeat lines 2–13");
    EXPECT_CONTAINS(causeOfRefusal(surplusOf("r-row-names.txt", {"--sheet", "2"})),
                    "has no sheets");
}

TEST(OddTables, OfSurveysGetTheReasonsOfTheMethodAsked) {
    const QStringList surplus{"surplus", oddFile("survey-in-tonnes.csv"), "--method", "dynamic"};
    EXPECT_CONTAINS(causeOfRefusal(surplus + QStringList{"--index", "biomass (t)"}),
                    "--method state-space");
    EXPECT_CONTAINS(wordsOf(surplus + QStringList{"--column", "cpue=biomass (t)"}),
                    "the dynamic fit gives no MSY");
}

TEST(OddTables, SideBySideAreReadOneAtATime) {
    const QString path = oddFile("side-by-side.csv");
    EXPECT_EQ(bySeason(hindcastOn(path, {"--column", "biomass=none", "--surveys", path,
                                         "--surveys-column", "year=4"}),
                       "survey_t"),
              (Figures{{}, {}, {}, {}, 7e6, {}, 9.5e6, {}, 8.2e6, {}}));
    const Scratch scratch;
    const QString alike =
        scratch.write("a.csv", "Año,Captura,Año,Biomasa\n2015,3,2016,7\n2016,2,2017,9\n");
    const QString longer =
        scratch.write("b.csv", "Año;Captura;;Año;Biomasa\n2020;4;;2019;7\n;;;2020;9\n");
    EXPECT_EQ(bySeason(hindcastOn(longer, {"--column", "year=1", "--column", "biomass=none"}),
                       "recorded_catch_t"),
              (Figures{2, 2}));
    for (const char* year : {"year=1", "year=3"})
        EXPECT_CONTAINS(causeOfRefusal(hindcastOn(alike, {"--column", year})), "side by side");
}

TEST(OddTables, ColumnsAddOnlyWhenAsked) {
    const QStringList fleets{"--column", "catch=north_fleet", "--column", "catch=south_fleet"};
    const QString path = oddFile("fleets-as-columns.csv");
    EXPECT_CONTAINS(causeOfRefusal(hindcastOn(path, fleets)), "“catch” is given twice");
    const QStringList added = fleets + QStringList{"--combine", "add"};
    EXPECT_EQ(bySeason(hindcastOn(path, added), "recorded_catch_t"),
              (Figures{2e5, 2e5, 2.5e5, 2.5e5, 3e5, 3e5}));
    const Scratch scratch;
    EXPECT_CONTAINS(causeOfRefusal(hindcastOn(
                        scratch.write("a.csv", "year,north_fleet,south_fleet\n2019,3,\n"), added)),
                    "Line 2: column “south_fleet” has no value");
}

TEST(OddTables, TakeTheYearOfTheirTitle) {
    EXPECT_EQ(bySeason(hindcastOn(oddFile("year-in-title.csv"), {"--column", "catch=Anchoveta"}),
                       "recorded_catch_t"),
              (Figures{3e5, 2e5}));
    const Scratch scratch;
    const QString path =
        scratch.write("a.csv", "Desembarques de 2021 y 2022\nMes;Captura\nAbril;5\nNoviembre;7\n");
    EXPECT_CONTAINS(causeOfRefusal(hindcastOn(path)), "“Year (2021)”, “Year (2022)”");
    EXPECT_EQ(bySeason(hindcastOn(path, {"--column", "year=Year (2022)"}), "year"),
              (Figures{2022, 2022}));
}

TEST(OddTables, PlaceEachCruiseInItsSeason) {
    const auto surveysOfCase = [](const QString& name) {
        return bySeason(hindcastOn(oddFile("catches-only.csv"), {"--surveys", oddFile(name)}),
                        "survey_t");
    };
    for (const char* name : {"surveys-summer-and-spring.csv", "surveys-two-cruises-a-year.csv"})
        EXPECT_EQ(surveysOfCase(name),
                  (Figures{10e6, 6e6, 10.4e6, 6.4e6, 9.8e6, 5.8e6, 10.2e6, 6.2e6}));
    EXPECT_EQ(surveysOfCase("surveys-before-and-after-fishing.csv"),
              (Figures{10e6, {}, 10.4e6, {}, 9.8e6, {}, 10.2e6, {}}));
    EXPECT_EQ(bySeason(hindcastOn(oddFile("history-two-legs-a-cruise.csv"), {"--combine", "add"}),
                       "survey_t")
                  .at(0),
              12'136e3);
    const Scratch scratch;
    EXPECT_EQ(bySeason(hindcastOn(scratch.write(
                           "a.csv", "Año,Crucero,Captura,Biomasa\n2020,Primavera,4e6,7e6\n")),
                       "recorded_catch_t"),
              (Figures{2e6, 2e6}));
}

TEST(OddTables, OfClimateReadTheirDatesAndCodes) {
    const Figures weekly =
        bySeason({"climate", oddFile("date-02SEP1981.txt"), "--combine", "average"}, "index");
    EXPECT_TRUE(
        std::ranges::equal(weekly, std::array{-0.111, 1.184, 1.039, -0.629, -1.367},
                           [](auto read, double right) { return std::abs(*read - right) < 6e-4; }));
    EXPECT_EQ(bySeason({"climate", oddFile("climate-date-serials.csv")}, "year").at(0), 2010);
    const QString coded = oddFile("index-missing-as-minus-nine.csv");
    EXPECT_EQ(bySeason({"climate", coded}, "index").size(), 59U);
    const Scratch scratch;
    const QString slip = scratch.write("a.csv", readFile(coded).replace(",0.43", ",43"));
    EXPECT_CONTAINS(causeOfRefusal({"climate", slip}), "too far from the rest");
}

TEST(OddTables, HaveTheirHeadersFromR) {
    EXPECT_NEAR(
        jsonOf({"fit", "recruitment", oddFile("dotted-headers.csv")})["p1_per_t"].toDouble(),
        152'346, 0.5);
    const QJsonObject table = jsonOf({"table", oddFile("dotted-unit.csv")});
    EXPECT_EQ(table["columns"][1]["values"][0].toDouble(), 3.4e6);
}

TEST(OddTables, ConvertPricesAtEachRowsRate) {
    const QJsonObject fit = jsonOf({"fit", "price", oddFile("price-in-soles-with-rates.csv")});
    EXPECT_NEAR(fit["price_intercept_usd_per_t"].toDouble(), 399, 0.5);
    EXPECT_NEAR(fit["price_slope_usd_per_t2"].toDouble(), 2.96e-5, 5e-8);
}

TEST(OddTables, ThatPescaWroteAreReadBack) {
    const Scratch scratch;
    const QString history =
        scratch.write("a.csv", "Temporada\tCaptura (millones de t)\tCrucero (millones de "
                               "t)\tCrucero de desovantes (millones de t)\t"
                               "Índice estandarizado\tBiomasa ajustada, Ricker (millones de t)\n"
                               "2020-I\t2.4\t10.5\t6.1\t0.2\t9.1\n2020-II\t1.8\t\t\t-0.4\t8.2\n");
    for (const char* language : {"es", "en"}) {
        const QString written = scratch.path(QString(language) + ".xlsx");
        wordsOf(hindcastOn(history, {"--table", written, "--lang", language}));
        for (const QString& path : {history, written}) {
            EXPECT_EQ(bySeason(hindcastOn(path), "survey_t"), (Figures{10.5e6, {}}));
            EXPECT_EQ(bySeason(hindcastOn(path), "recorded_catch_t"), (Figures{2.4e6, 1.8e6}));
        }
    }
}

} // namespace
} // namespace pesca::test
