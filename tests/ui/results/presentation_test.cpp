#include "tests/support/support.h"

#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "ui/results/analyses.h"
#include "ui/results/examples.h"
#include <QRegularExpression>

namespace pesca::test {
namespace {

// The example, with few replicates.
AnyScenario brief(const QString& fileName) {
    AnyScenario scenario = loadScenario(examplePath(fileName));
    if (describeFields(scenario).findField("simulation.replicates") != nullptr)
        scenario = withField(scenario, "simulation.replicates",
                             scenario.kind() == "tradeoff" ? 16.0 : 2.0);
    return scenario;
}

TEST(Presentation, EveryStudyAnswersWithTwoToFourFigures) {
    for (const char* example :
         {"anchoveta.pesca", "anchoveta-ajustada.pesca", "stock-simulado.pesca",
          "anchoveta-merluza.pesca", "caballa-historia.pesca"}) {
        const AnyScenario scenario = brief(example);
        for (const Study& study : analysisOf(scenario).studies) {
            if (QString(example) == "anchoveta.pesca" &&
                (study.id == "condition" || study.id == "curves"))
                continue; // they need a history
            SCOPED_TRACE((example + (' ' + study.id)).toStdString());
            const Presentation shown = study.run({scenario})->present();
            ASSERT_EQ(shown.answers.size(), 1);
            if (study.id == "choice") // it answers with a sentence and a table
                EXPECT_FALSE(shown.answers[0].subject.isEmpty() || shown.tables.empty());
            else
                EXPECT_TRUE(Range({2, 4}).contains(double(shown.answers[0].figures.size())));
            const auto checksOfThePaper = shown.findings.filter(QRegularExpression("[✓✗]")).size();
            EXPECT_LE(shown.findings.size() - checksOfThePaper, 2);
            EXPECT_FALSE(
                shown.lines().join(' ').contains(QRegularExpression("\\b(nan|inf)\\b|: —|%\\d")));
        }
    }
}

TEST(Presentation, AFigureStatesItsUnitIntervalAndVerdict) {
    KeyFigure figure{
        "MSY", 10.8e6, units::millionTonnes(), {"exceeded"}, FigureInterval{9.9e6, 13.4e6, 0.9}};
    EXPECT_EQ(figure.line(), "MSY: 10.8 million t (90% interval: 9.9 to 13.4; exceeded)");
    figure.interval = FigureInterval{9.9e6};
    EXPECT_EQ(figure.intervalText(), "range: 9.9 or more");
    EXPECT_EQ((KeyFigure{"Risk", 1e-5, units::percent()}.line()), "Risk: under 0.1%");
    EXPECT_EQ(percentText(0.997), "99.7%");
}

TEST(Presentation, NoExampleNeedsMoreThanTwoNotes) {
    for (const Analysis& analysis : allAnalyses()) {
        for (const Example& shipped : analysis.examples) {
            const AnyScenario scenario = loadExample(shipped.fileName);
            for (const Study& study : analysisOf(scenario).studies) {
                // Only one example has the data for that.
                const bool lacksData =
                    study.id == "history" && !shipped.fileName.contains("historia");
                if (study.onRequest || lacksData)
                    continue;
                const QStringList notes = study.run({scenario})->present().notes.texts();
                EXPECT_LE(notes.size(), 2)
                    << shipped.fileName.toStdString() << ", " << study.id.toStdString() << ": "
                    << notes.join('\n').toStdString();
            }
        }
    }
}

TEST(Presentation, ANoteNamesItsFieldByLabelInTheWindowAndByKeyInTheTerminal) {
    const AnyScenario scenario = brief("anchoveta.pesca");
    const Presentation shown{.notes = Notes() << Note{Grade::TakeCare, "Odd.", "policy.2.catch_t"}};
    EXPECT_EQ(shown.notes.sentences(), QStringList{"Odd. See policy.2.catch_t."});
    EXPECT_CONTAINS(withFieldLabels(shown, scenario).notes.sentences()[0],
                    "Cuota constante › Catch");
    const QJsonValue note = runCli({"decision", examplePath("anchoveta.pesca"), "--set",
                                    "management.max_quota_change=0.2", "--json"})
                                .json()
                                .value("notes")[0];
    EXPECT_EQ(note["grade"], "take-care");
    EXPECT_EQ(note["field"], "management.max_quota_change");
}

TEST(Presentation, ProvenanceIsStatedOnceAndInformationIsNoWarning) {
    const CliRun run =
        runCli({"simulate", examplePath("anchoveta.pesca"), "--set", "simulation.replicates=16"});
    EXPECT_EQ(run.out.count("llustrative"), 1);
    EXPECT_EQ(run.err, "");
    const CliRun fitted = runCli(
        {"simulate", examplePath("anchoveta-ajustada.pesca"), "--set", "simulation.replicates=16"});
    EXPECT_CONTAINS(fitted.out.simplified(), "approximation from public descriptions");
    EXPECT_FALSE(fitted.err.contains("approximation"));
}

TEST(Presentation, ACellIsJudgedAgainstItsColumnsStandardAndNotItsNeighbours) {
    ResultTable table{.columns = {{"Risk", units::percent(), 0, {}, Better::Lower, 0.05}},
                      .rows = {{0.05}}};
    EXPECT_EQ(displayText(table.columns[0], 0.05), "5");
    EXPECT_EQ(table.noteWithKey(), "");
    table.rows = {{0.15}, {0.8}};
    EXPECT_EQ(displayText(table.columns[0], 0.15), "▲\u00A0"
                                                   "15");
    EXPECT_EQ(table.noteWithKey(), "▲ Risk: above 5%.");
}

} // namespace
} // namespace pesca::test
