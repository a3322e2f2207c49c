#include "tests/app/commands/answers.h"

#include "core/common/number_text.h"
#include "core/fields/field_tree.h"

namespace pesca::test {
namespace {

TEST(Options, OneWithoutEffectGetsAWarning) {
    const Scratch scratch;
    const QString index =
        scratch.write("i.csv", "year,index\n2001,0.5\n2002,-1\n2003,0.2\n2004,1.4\n2005,0\n");
    const QStringList surplus = onExample("surplus", "anchoveta-1960-1971");
    const std::vector<std::pair<QStringList, QString>> cases{
        {surplus + QStringList{"--set", "projection.catch=5"}, "--set projection.catch"},
        {surplus + QStringList{"--environment", "zz"}, "--environment"},
        {{"climate", index, "--set", "zz=1"}, "--set"},
        {{"climate", index, "--use", "replay", "--block-seasons", "4"}, "--block-seasons"},
        {onAnchoveta("decision") << "--dpi"
                                 << "100",
         "--dpi"},
        {onAnchoveta("decision", {"objective.biomass_weight=0.5"}),
         "--set objective.biomass_weight"},
        {onAnchoveta("simulate", {"environment.2.cv=0.1"}), "--set environment.2.cv"}};
    for (const auto& [arguments, option] : cases)
        EXPECT_CONTAINS(wordsOf(arguments), option + " has no effect here.");
}

// Otherwise a warning that a key has no effect would itself mislead.
TEST(Options, AKeyThatIsCalledUnusedChangesNoFigure) {
    const QStringList brief{"simulation.replicates=8", "simulation.seasons=24",
                            "simulation.burn_in=4"};
    const QStringList few{"simulation.years=8", "simulation.mean_from_year=1",
                          "simulation.mean_to_year=8"};
    for (const QStringList& command :
         {onAnchoveta("simulate", brief), onAnchoveta("optimize", brief),
          onAnchoveta("frontier", brief), onAnchoveta("decision", brief),
          onAnchoveta("forecast", brief), onAnchoveta("environments", brief),
          onExample("surplus", "anchoveta-1960-1971"),
          onExample("harvest", "caballa-atlantico", few),
          onExample("harvest", "caballa-atlantico", few) + QStringList{"--constant", "0.2"},
          onExample("harvest", "caballa-atlantico", few) + QStringList{"--study", "combinations"},
          onExample("viability", "anchoveta-merluza")}) {
        const auto figuresOf = [](const CliRun& run) {
            QJsonObject json = run.json();
            json.remove("warnings");
            json.remove("notes");
            return json;
        };
        const QJsonObject base = figuresOf(runCli(command + QStringList{"--json"}));
        int unused = 0;
        for (const Field& field : describeFields(loadScenario(command[1])).allFields()) {
            const auto* number = std::get_if<double>(&field.value);
            if (number == nullptr || field.spec.scope == Scope::WindowOnly)
                continue;
            const QString changed =
                field.path + '=' +
                formatExact(field.type == FieldType::Integer ? *number + 1 : *number * 0.9);
            const CliRun run = runCli(command + QStringList{"--json", "--set", changed});
            if (!run.err.contains("--set " + field.path + " has no effect"))
                continue;
            ++unused;
            EXPECT_TRUE(figuresOf(run) == base) << (command[0] + ' ' + changed).toStdString();
        }
        EXPECT_GT(unused, 0);
    }
}

TEST(Options, TheCapInForceIsShown) {
    EXPECT_EQ(jsonOf(onAnchoveta("decision")).value("max_fraction"), 0.35);
    EXPECT_CONTAINS(wordsOf(onAnchoveta("decision")), "at most 0.35, the usual cap");
    for (const AnyScenario& scenario : defaultScenarios()) {
        for (const Field& field : describeFields(scenario).allFields()) {
            if (field.path == "management.max_fraction") {
                EXPECT_EQ(describeEmpty(field.spec), "0.35 in the advice");
            }
        }
    }
}

} // namespace
} // namespace pesca::test
