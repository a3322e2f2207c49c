#include "tests/support/support.h"

#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/scenario.h"

#include <QDir>
#include <QDirIterator>
#include <rapidcheck.h>

#include <QRegularExpression>
#include <set>

namespace pesca::test {
namespace {

QString smallText() {
    return readTextFile(dataFile("tradeoff/small.pesca"));
}

QString errorAfterReplacing(const QString& old, const QString& replacement) {
    QString text = smallText();
    EXPECT_CONTAINS(text, old);
    return inputErrorOf([&] {
        parseScenario(text.replace(text.indexOf(old), old.size(), replacement), "caso.pesca");
    });
}

TEST(ScenarioFile, NamesTheFileLineKeyAndRemedy) {
    EXPECT_EQ(
        errorAfterReplacing("fraction = 0.34", "fraction = 1.5"),
        "caso.pesca, line 20: mortality.fraction: 1.5 is not allowed. Use a number from 0 to 1.");
    EXPECT_CONTAINS(errorAfterReplacing("fraction = 0.34", "fraction = nan"),
                    "line 20: mortality.fraction: nan is not allowed");
    EXPECT_CONTAINS(errorAfterReplacing("fraction = 0.34", "fraction = \"alta\""),
                    "must be a number from 0 to 1");
    EXPECT_CONTAINS(
        errorAfterReplacing("fraction = 0.34", "fracton = 0.34"),
        "line 20: mortality.fracton: This key is unknown. The nearest known one is fraction.");
    EXPECT_CONTAINS(errorAfterReplacing("fraction = 0.34", ""),
                    "line 19: mortality.fraction: This key is missing");
    EXPECT_CONTAINS(errorAfterReplacing("[mortality]", "[mortalidad]"),
                    "nearest known one is mortality");
    EXPECT_CONTAINS(errorAfterReplacing("fraction = 0.34", "fraction = 0,34"), "decimal point");
    EXPECT_CONTAINS(errorAfterReplacing("\"linear\"", "“linear”"), "curly quotes");
    EXPECT_CONTAINS(errorAfterReplacing("\"adaptive\"", "\"adaptativa\""),
                    "one of: constant-effort, constant-catch");
    EXPECT_CONTAINS(errorAfterReplacing("[0.6, 1.0]", "[0.6]"), "a list of 2 numbers");
    EXPECT_CONTAINS(errorAfterReplacing("seasons = 12", "seasons = 12.5"), "a whole number");
}

TEST(ScenarioFile, ChecksRulesAcrossFields) {
    EXPECT_CONTAINS(errorAfterReplacing("burn_in = 2", "burn_in = 12"), "simulation.burn_in");
    EXPECT_CONTAINS(errorAfterReplacing("seasons = 12", "seasons = 13"), "has 12 rows");
    EXPECT_CONTAINS(errorAfterReplacing("0.88, 0.65", "0.88, -0.65"), "row 2, column 2");
    EXPECT_CONTAINS(errorAfterReplacing("0.88, 0.65,", "0.88,"), "rows of equal length");
    EXPECT_CONTAINS(errorAfterReplacing("\"Adaptativa\"", "\"Cuota constante\""), "used twice");
    EXPECT_CONTAINS(
        errorAfterReplacing("\"constant-effort\"\nfraction = 0.25",
                            "\"hockey-stick\"\nmax_fraction = 0.3\nlimit_t = 5\ntrigger_t = 5"),
        "policy.1.trigger_t");
}

TEST(ScenarioFile, RefusesNewerFormatsAndInputPastTheLimits) {
    EXPECT_CONTAINS(errorAfterReplacing("format = 1", "format = 4\nnew_key = 1"), "newer PESCA");
    EXPECT_CONTAINS(errorAfterReplacing("replicates = 3", "replicates = 1_000_001"),
                    "1\u00A0000\u00A0000");
    EXPECT_CONTAINS(
        errorAfterReplacing("[stock]", QString("a.").repeated(100'000) + "a = 1\n[stock]"),
        "limit of 32");
    EXPECT_CONTAINS(errorAfterReplacing("[[policy]]", QString("[[policy]]\n").repeated(101)),
                    "at most 100");
}

TEST(ScenarioFile, ReadsATableBesideItAndEmbedsIt) {
    const Scratch scratch;
    QString text = smallText();
    const qsizetype start = text.indexOf("values = [");
    text.replace(start, text.indexOf("[[policy]]") - start, "file = \"niño.csv\"\n");
    const QString path = scratch.write("a.pesca", text.toUtf8());
    EXPECT_CONTAINS(inputErrorOf([&] { loadScenario(path); }), "niño.csv: the file does not exist");
    scratch.write("niño.csv", QByteArray("1.0,0.5\n").repeated(12));
    EXPECT_CONTAINS(scenarioText(loadScenario(path)), "values = [\n  [1, 0.5],");
}

TEST(ScenarioFile, AFactorMultipliesTheValueThatIsSetBesideIt) {
    const auto scenario =
        parseScenario(smallText(), "a", {{"policy.2.catch_t", "3e5"}, {"policy.2.catch_t*", "2"}})
            .as<tradeoff::Scenario>();
    EXPECT_EQ(std::get<tradeoff::ConstantCatch>(scenario.policies[1].rule).catchT, 6e5);
}

TEST(ScenarioFile, OverridesAnyKey) {
    const auto scenario = parseScenario(smallText(), "a",
                                        {{"policy.2.catch_t", "1e6"},
                                         {"title", "2027"},
                                         {"recruitment.season_factors.1", ".7"},
                                         {"management.max_risk", "0.1"},
                                         {"objective.biomass_value_usd_per_t", ""}})
                              .as<tradeoff::Scenario>();
    EXPECT_EQ(std::get<tradeoff::ConstantCatch>(scenario.policies[1].rule).catchT, 1e6);
    EXPECT_EQ(scenario.about.title, "2027");
    EXPECT_EQ(scenario.recruitment.seasonFactors[0], 0.7);
    EXPECT_EQ(scenario.management.maxRisk, 0.1);
    EXPECT_FALSE(scenario.objective.biomassValueUsdPerT);
    EXPECT_CONTAINS(inputErrorOf([] {
                        parseScenario(smallText(), "a", {{"policy.9.catch_t", "1"}});
                    }),
                    "--set policy.9.catch_t");
}

TEST(ScenarioFile, AnyTextAndNumberSurviveSaving) {
    const auto base = parseScenario(smallText(), "a").as<tradeoff::Scenario>();
    EXPECT_TRUE(rc::check([&](const std::string& bytes, double number) {
        tradeoff::Scenario scenario = base;
        scenario.about.notes =
            QString::fromLatin1(bytes.data(), qsizetype(bytes.size())) + "\"\\ ñ %1 #";
        scenario.economy.effortCostUsd = std::fmod(std::abs(number), 1e15);
        RC_ASSERT(parseScenario(scenarioText(scenario), "a").as<tradeoff::Scenario>() == scenario);
    }));
}

TEST(ScenarioFile, AFailedSaveLeavesTheOldFile) {
    const Scratch scratch;
    const QString path = scratch.write("a.pesca", "old");
    {
        FileWriter interrupted(path);
        interrupted.write("half");
    }
    EXPECT_THROW(saveScenario(parseScenario(smallText(), "a"), path + "/b.pesca"), Failure);
    EXPECT_EQ(readFile(path), "old");
    EXPECT_EQ(QDir(scratch.path(".")).entryList(QDir::Files), QStringList{"a.pesca"});
}

// The promise that a saved scenario opens whole in every later release.
TEST(ScenarioFile, SavedFilesOfEveryKindOpenWhole) {
    std::set<QString> kinds;
    for (QDirIterator files(dataFile("saved"), {"*.pesca"}, QDir::Files,
                            QDirIterator::Subdirectories);
         files.hasNext();) {
        const QString path = files.next();
        const AnyScenario scenario = loadScenario(path);
        const QStringList savedAgain = scenarioText(scenario).split('\n');
        auto next = savedAgain.begin();
        // The marks of an example's values become a line after the notes.
        QString text = readTextFile(path);
        if (const QRegularExpression marks(R"(\[\[example_value\]\]\nkey = .*\nvalue = .*\n\n)");
            text.contains(marks)) {
            const QRegularExpression notes(R"re(notes = "(.*)"\n)re");
            EXPECT_TRUE(scenario.about().notes.startsWith(notes.match(text).captured(1)));
            text.remove(marks).remove(notes);
        }
        for (const QString& line : text.split('\n')) {
            // What is empty, or was written without being chosen, is no longer written.
            if (line.startsWith("format = ") || line.endsWith(" = \"\"") ||
                line.endsWith(" = []") || line == "survey_cv = [0, 0]" || line == "[dynamic]" ||
                line == "initial_biomass_fraction = 1")
                continue;
            // The Q of a season that is over goes, once the decision starts from the fit.
            if (line.startsWith("current_q") && path.endsWith("format-2/tradeoff-fitted.pesca"))
                continue;
            next = std::find(next, savedAgain.end(), line);
            ASSERT_NE(next, savedAgain.end())
                << path.toStdString() << " loses " << line.toStdString();
        }
        kinds.insert(scenario.kind());
    }
    EXPECT_EQ(kinds.size(), defaultScenarios().size());
}

TEST(ScenarioFile, MarksOfAnExamplesValuesBecomeOneLineOfTheNotes) {
    const QString example = readTextFile(":/examples/anchoveta.pesca");
    const AnyScenario opened = parseScenario(example + R"(
[[example_value]]
key = "mortality.fraction"
value = 0.34
[[example_value]]
key = "growth.ford_rho"
value = 0.5
[[example_value]]
key = "recruitment.season_factors"
value = 1.6
[[example_value]]
key = "stock.adult_weight_g"
value = 26.666666666666668
[[example_value]]
key = "policy.catch_t"
value = 1200000
)",
                                             "a.pesca");
    const AnyScenario unmarked = parseScenario(example, "a.pesca");
    About about = unmarked.about();
    // The Ford slope had been changed since it was marked.
    about.notes += "\nThese values came from an example of another stock: mortality.fraction, "
                   "recruitment.season_factors, stock.adult_weight_g, policy.catch_t.";
    EXPECT_EQ(opened.about().notes, about.notes);
    EXPECT_TRUE(opened == unmarked.withAbout(about));
    EXPECT_TRUE(parseScenario(scenarioText(opened), "b.pesca") == opened);
}

TEST(ScenarioFile, EveryExampleSavesAndReopensUnchanged) {
    for (const QString& folder : {QString(":/examples"), sourceFile("../shared/examples")}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.pesca"})) {
            const QString text = readTextFile(file.filePath());
            if (!folder.startsWith(':') &&
                std::ranges::none_of(defaultScenarios(), [&](const AnyScenario& known) {
                    return text.contains("kind = \"" + known.kind() + '"');
                }))
                continue;
            const AnyScenario scenario = loadScenario(file.filePath());
            EXPECT_TRUE(parseScenario(scenarioText(scenario), "a") == scenario)
                << file.fileName().toStdString();
        }
    }
}

TEST(ScenarioFile, SavesNoUnsetKeyAndReadsEveryKeyUnderAnyFormat) {
    auto scenario = example<tradeoff::Scenario>("anchoveta.pesca");
    scenario.about.sources = {{"growth.ford_rho", "Un ajuste"}};
    EXPECT_TRUE(scenarioText(scenario).startsWith("format = 3\n"));
    EXPECT_FALSE(scenarioText(scenario).contains("warning"));
    EXPECT_FALSE(scenarioText(scenario).contains("survey_cv"));
    scenario.about.sources[0].warning = "No es creíble";
    EXPECT_TRUE(parseScenario(scenarioText(scenario).replace("format = 3", "format = 1"), "a") ==
                AnyScenario(scenario));
}

TEST(FieldEdits, TheNumberOfAdultsFollowsBiomassAndWeight) {
    const AnyScenario scenario = parseScenario(smallText(), "a");
    EXPECT_DOUBLE_EQ(withField(scenario, "stock.adult_biomass_t", 4e6)
                         .as<tradeoff::Scenario>()
                         .stock.adultNumber,
                     1.5e11);
    EXPECT_DOUBLE_EQ(withField(scenario, "stock.adult_weight_g", 20.0)
                         .as<tradeoff::Scenario>()
                         .stock.adultNumber,
                     4e11);
}

TEST(FieldEdits, EveryTypeOfEnvironmentAndPolicyStartsUsable) {
    const AnyScenario scenario = example<tradeoff::Scenario>("anchoveta.pesca");
    const FieldGroup tree = describeFields(scenario);
    for (const char* path : {"environment.1.type", "policy.4.type"}) {
        for (const Option& type : tree.findField(path)->options) {
            const AnyScenario changed = withField(scenario, path, type.key);
            EXPECT_TRUE(parseScenario(scenarioText(changed), "a") == changed)
                << type.key.toStdString();
        }
    }
}

TEST(FieldEdits, ListsKeepNamesApartAndNeverEmpty) {
    const AnyScenario scenario = parseScenario(smallText(), "a");
    EXPECT_EQ(withListEdit(scenario, "policy", ListEdit::Duplicate, 1)
                  .as<tradeoff::Scenario>()
                  .policies[2]
                  .name,
              "Cuota constante 2");
    EXPECT_CONTAINS(inputErrorOf([&] { withListEdit(scenario, "environment", ListEdit::Remove); }),
                    "cannot be removed");
}

} // namespace
} // namespace pesca::test
