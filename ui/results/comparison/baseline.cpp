#include "ui/results/comparison/baseline.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/io/files.h"
#include "core/tradeoff/history_fit/current_fit.h"
#include "ui/results/analyses.h"

namespace pesca {
namespace {

// Where no file names its present rule, a new order would set one rule against another.
void keepPresentRule(Baseline& baseline, const AnyScenario& own) {
    const QString path = analysisOf(own).presentRuleField;
    const auto namesOne = [&](const AnyScenario& scenario) {
        return describeFields(scenario).findField(path)->value != FieldValue(QString());
    };
    const QString first = entryNames(own, "policy").value(0);
    const QStringList rules = entryNames(baseline.scenario, "policy");
    if (rules.indexOf(first) <= 0 || namesOne(own) || namesOne(baseline.scenario))
        return;
    baseline.note = Tr::tr("Neither file names its present rule, so “%1” is compared in both. By "
                           "itself, %2 takes its first rule, “%3”.")
                        .arg(excerpt(first), baseline.fileName, excerpt(rules.front()));
    baseline.scenario = withValues(baseline.scenario, {{path, first}});
}

} // namespace

QString Baseline::label() const {
    return fileName.isEmpty() ? Tr::tr("pinned result") : fileName;
}

int Baseline::environmentBeside(const AnyScenario& other, int environment) const {
    if (fileName.isEmpty())
        return pinnedEnvironment;
    const QString name = environmentNames(other).value(environment);
    return std::max(0, int(environmentNames(scenario).indexOf(name)));
}

StudyResultPointer Baseline::run(const Study& study, int environment, const Job& job) const {
    return study.run({history_fit::withCurrentFit(scenario, job), job, environment});
}

Baseline loadBaseline(const QString& path, const AnyScenario& other,
                      const std::vector<Override>& overrides) {
    const AnyScenario scenario = loadScenario(path, overrides);
    if (scenario.kind() != other.kind())
        throw InputError(
            Tr::tr("%1 is a scenario of “%2”, and cannot be compared with one of “%3”. Choose a "
                   "file of the same analysis.")
                .arg(displayPath(path), analysisOf(scenario).name, analysisOf(other).name));
    Baseline baseline{scenario, withoutFolders(path)};
    keepPresentRule(baseline, other);
    return baseline;
}

} // namespace pesca
