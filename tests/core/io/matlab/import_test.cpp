#include "core/io/matlab/pesca_params.h"
#include "tests/support/support.h"

namespace pesca::matlab {
namespace {

using namespace test;

QString referenceText() {
    return readTextFile(dataFile("matlab/PESCA_params.m"));
}

Import importWith(const QString& moreLines, const Answers& answers = {}) {
    return importParams(referenceText() + moreLines, "p.m", answers);
}

QString neededOf(const Import& import) {
    QStringList needed;
    for (const NeededValue& value : import.needed)
        needed << value.name + ": " + value.reason;
    return needed.join('\n');
}

using Record = std::map<QString, QString>;

std::vector<Record> recordsOf(const QString& path) {
    const QStringList lines = readTextFile(path).split('\n', Qt::SkipEmptyParts);
    const QStringList headers = lines.front().split(',');
    std::vector<Record> records;
    for (const QString& line : lines.mid(1)) {
        Record& record = records.emplace_back();
        for (qsizetype index = 0; index < headers.size(); ++index)
            record[headers[index]] = line.section(',', index, index);
    }
    return records;
}

TEST(MatlabImport, GivesTheMatlabProgramsOutputForAllFourPolicies) {
    const Scratch scratch;
    const std::vector<Record> expected = recordsOf(dataFile("matlab/pesca-1.1-expected.csv"));
    ASSERT_EQ(expected.size(), 4U * 36);
    for (int model = 1; model <= 4; ++model) {
        const auto ofModel = std::span(expected).subspan((model - 1) * 36, 36);
        const QString setting =
            QString("model = %1; mgt = [%2];").arg(model).arg(ofModel[0].at("mgt"));
        const QString file = scratch.write("PESCA_params.m", (referenceText() + setting).toUtf8());
        const CliRun import =
            runCli({"import", file, "--output", scratch.path("a.pesca"), "--json"});
        ASSERT_EQ(import.status, 0) << import.err.toStdString();
        EXPECT_EQ(import.json()["kind"].toString(), "tradeoff");
        ASSERT_EQ(
            runCli({"simulate", scratch.path("a.pesca"), "--trajectories", scratch.path("a.csv")})
                .status,
            0);
        const std::vector<Record> simulated = recordsOf(scratch.path("a.csv"));
        ASSERT_EQ(simulated.size(), expected.size());
        for (int row = 0; row < 36; ++row) {
            for (const char* key : {"replicate", "season", "adult_number", "adult_biomass_t",
                                    "juvenile_biomass_t", "fraction", "profit_usd"})
                EXPECT_RELATIVE(simulated[(model - 1) * 36 + row].at(key).toDouble(),
                                ofModel[row].at(key).toDouble(), 1e-9)
                    << "model " << model << ", row " << row << ", " << key;
        }
    }
}

TEST(MatlabImport, MapsTheFileOntoAScenario) {
    const Import import = importWith("season_start = 0;");
    EXPECT_TRUE(import.unread.empty());
    EXPECT_TRUE(import.warnings.isEmpty());
    const tradeoff::Scenario scenario = import.scenario.value();
    EXPECT_EQ(scenario.growth, (tradeoff::Growth{7.7, 11.7, 0.817, 0, 0}));
    EXPECT_EQ(scenario.mortality, (tradeoff::Mortality{0.34, 0.11}));
    EXPECT_EQ(scenario.stock.firstSeason, 2);
    EXPECT_EQ(
        std::get<tradeoff::TableEnvironment>(scenario.environments[0].climate).values.at(0, 1),
        0.79);
    ASSERT_EQ(scenario.policies.size(), 4U);
    EXPECT_TRUE(scenario.policies[3].rule == tradeoff::Rule(tradeoff::Adaptive()));
    EXPECT_CONTAINS(scenario.about.notes, "valores ilustrativos");
    EXPECT_CONTAINS(scenario.about.sources.at(0).description, "p.m");
}

TEST(MatlabImport, AsksForWhatIsMissingOrNotAllowed) {
    EXPECT_EQ(neededOf(importWith("clear theta")), "theta: The file does not set it.");
    EXPECT_CONTAINS(neededOf(importWith("c3 = 7.7;")), "c3: Line 27: 7.7 is not allowed");
    EXPECT_CONTAINS(neededOf(importWith("T = 12.5;")), "whole number");
    EXPECT_CONTAINS(neededOf(importWith("T = 2001;")), "2000");
    EXPECT_CONTAINS(neededOf(importWith("T = 13;")), "each of the 13 seasons, and has 12");
    EXPECT_CONTAINS(neededOf(importWith("Q = ones(2001, 2);")), "the limit is 2000");
    EXPECT_CONTAINS(neededOf(importWith("rho = [1 2];")), "single number");
    EXPECT_CONTAINS(neededOf(importWith("z0 = 0.05;")), "z0 − z1");
    EXPECT_CONTAINS(neededOf(importWith("model = 5; mgt = 1;")), "1, 2, 3 or 4");
    EXPECT_CONTAINS(neededOf(importWith("model = 4; mgt = 1;")), "three numbers");
    EXPECT_CONTAINS(neededOf(importWith("model = 3; mgt = -1;")), "mgt");
    EXPECT_FALSE(importWith("clear theta").scenario);
    EXPECT_CONTAINS(inputErrorOf([] { importParams("x = 1", "p.m"); }), "none of the parameters");
}

TEST(MatlabImport, OneAnswerSettlesTheLinesThatUseIt) {
    const QString lines = "Bstart = survey(2010);\nNstart = Bstart/20e-6;";
    EXPECT_EQ(importWith(lines).needed.size(), 2U);
    const Import answered = importWith(lines, {{{"Bstart", Matrix::scalar(5e6)}}});
    EXPECT_DOUBLE_EQ(answered.scenario.value().stock.adultNumber, 2.5e11);
    EXPECT_EQ(answered.scenario.value().about.sources.back().parameters, "Bstart");
}

TEST(MatlabImport, WarnsWhereMatlabWouldDiffer) {
    EXPECT_CONTAINS(inputErrorOf([] { importWith("season_start = 2;"); }), "must be 0 or 1");
    EXPECT_CONTAINS(importWith("Q(1) = 5;").warnings.join(' '), "MATLAB does not");
    EXPECT_TRUE(importWith("Q(1) = 5;").scenario); // 2 − Q is then below zero
    EXPECT_CONTAINS(importWith("Q = Q - 1;").warnings.join(' '), "expects about 1");
    EXPECT_CONTAINS(importWith("mgt = 0.3;").warnings.join(' '), "does not set model");
}

TEST(MatlabImport, TheCommandAsksForARandomQ) {
    const Scratch scratch;
    const QString file =
        scratch.write("p.m", (referenceText() + "Q = 1 + 0.3*randn(T, 100);").toUtf8());
    const QString output = scratch.path("p.pesca");
    const CliRun refused = runCli({"import", file, "--output", output});
    EXPECT_EQ(refused.status, 2);
    EXPECT_CONTAINS(refused.err, "line 27");
    EXPECT_CONTAINS(refused.err, "--q-cv");
    EXPECT_FALSE(QFile::exists(output));

    const auto imported = [&](const QStringList& options) {
        EXPECT_EQ(runCli(QStringList{"import", file, "--output", output} + options).status, 0);
        return loadScenario(output).as<tradeoff::Scenario>();
    };
    const auto random =
        imported({"--q-cv", "0.25", "--value", "z1=0.1", "--set", "simulation.replicates=100"});
    EXPECT_EQ(std::get<tradeoff::LognormalEnvironment>(random.environments[0].climate).cv, 0.25);
    EXPECT_EQ(random.mortality.fraction, 0.35);
    EXPECT_EQ(random.simulation.replicates, 100);
    const auto table =
        imported({"--q-table", scratch.write("q.csv", QByteArray("1.2,0.7\n").repeated(12))});
    EXPECT_EQ(std::get<tradeoff::TableEnvironment>(table.environments[0].climate).values.at(11, 1),
              1.3);
    EXPECT_EQ(runCli({"import", file, "--q-cv", "0.3", "--output", file}).status, 2);
}

} // namespace
} // namespace pesca::matlab
