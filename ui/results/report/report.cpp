#include "ui/results/report/report.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/common/version.h"
#include "core/fields/field_tree.h"
#include "ui/results/analyses.h"
#include "ui/results/comparison/comparison_tables.h"
#include "ui/results/comparison/overlay.h"
#include "ui/results/presentation/chart_figure.h"
#include "ui/results/presentation/parameter_tables.h"

#include <QDate>

namespace pesca {
namespace {

void runUnlessKnown(const std::function<StudyResultPointer()>& run, StudyResultPointer& result,
                    std::exception_ptr& failure) {
    try {
        if (!result)
            result = run();
    } catch (const Failure&) {
        failure = std::current_exception();
    }
}

QString reasonOf(const std::exception_ptr& failure) {
    try {
        if (failure)
            std::rethrow_exception(failure);
    } catch (const Failure& error) {
        return error.message();
    }
    return {};
}

std::vector<ReportFact> factsOf(const ReportOrder& order) {
    std::vector<ReportFact> facts{{Tr::tr("Analysis"), analysisOf(order.scenario).name}};
    if (!order.fileName.isEmpty())
        facts.push_back({Tr::tr("Scenario file"), order.fileName});
    if (const QStringList names = environmentNames(order.scenario); !names.isEmpty())
        facts.push_back({Tr::tr("Environment in view"), names.value(order.environment)});
    if (const auto& baseline = order.baseline) {
        const QString beside =
            environmentNames(baseline->scenario)
                .value(baseline->environmentBeside(order.scenario, order.environment));
        facts.push_back(
            {Tr::tr("Compared with"), baseline->label() + (beside.isEmpty() ? "" : ", " + beside)});
    }
    facts.push_back({Tr::tr("Date"), QDate::currentDate().toString(Qt::ISODate)});
    facts.push_back({Tr::tr("Program"), "PESCA " + programVersion()});
    for (const PlacedField& placed : placedFields(order.scenario)) {
        if (placed.field.spec.key == "seed")
            facts.push_back({placed.field.spec.label, fieldValueText(placed.field)});
    }
    return facts;
}

ResultTable inputsOf(const AnyScenario& scenario, const Study& study) {
    const Analysis& analysis = analysisOf(scenario);
    const QStringList idle = pathsNotAffecting(analysis.mainResult, scenario);
    QStringList paths = analysis.keyFields;
    paths.removeIf([&](const QString& path) { return idle.contains(path); });
    paths = study.otherFields + paths;
    if (!study.fieldGroup.isEmpty())
        paths << textsOf(describeFields(scenario).findGroup(study.fieldGroup)->fields,
                         &Field::path);
    paths.removeDuplicates();
    return inputsTable(scenario, paths);
}

Presentation presentationOf(const ReportedStudy& reported, const ReportOrder& order) {
    if (!reported.result)
        return {.notes = QStringList{
                    Tr::tr("This section has no result. %1").arg(reasonOf(reported.failure))}};
    const auto chosenParts = [&](const StudyResult& result) {
        Presentation presentation = result.present();
        std::erase_if(presentation.charts, [&](const Chart& chart) {
            return reported.omittedCharts.contains(chart.id);
        });
        std::erase_if(presentation.tables, [&](const ResultTable& table) {
            return reported.omittedTables.contains(table.id);
        });
        return presentation;
    };
    Presentation presentation = chosenParts(*reported.result);
    if (order.baseline && reported.baselineResult)
        overlayBaseline(presentation, chosenParts(*reported.baselineResult), *order.baseline);
    else if (order.baseline)
        presentation.notes << missingBaselineWarning(*order.baseline,
                                                     reasonOf(reported.baselineFailure));
    presentation = credited(std::move(presentation), order.scenario.about());
    presentation.notes << textsOf(presentation.charts, hiddenDataWarning);
    return presentation;
}

} // namespace

void computeMissingResults(ReportOrder& order, const Job& job) {
    const auto& baseline = order.baseline;
    const std::size_t steps = baseline ? 2 * order.studies.size() + 1 : order.studies.size();
    std::size_t step = 0;
    for (ReportedStudy& reported : order.studies) {
        job.throwIfCancelled();
        const Job own = job.step(step++, steps);
        runUnlessKnown(
            [&] {
                return reported.study.run({order.scenario, own, order.environment});
            },
            reported.result, reported.failure);
        if (!baseline)
            continue;
        const Job other = job.step(step++, steps);
        const int environment = baseline->environmentBeside(order.scenario, order.environment);
        runUnlessKnown([&] { return baseline->run(reported.study, environment, other); },
                       reported.baselineResult, reported.baselineFailure);
    }
    if (baseline)
        order.comparison = weighDifferences(listDifferences(order.scenario, *baseline),
                                            {order.scenario, order.environment, order.rule},
                                            *baseline, job.step(step, steps));
}

Report composeReport(const ReportOrder& order) {
    const About& about = order.scenario.about();
    Report report{
        .scenario = order.scenario, .title = about.title.simplified(), .facts = factsOf(order)};
    if (report.title.isEmpty())
        report.title = analysisOf(order.scenario).name;
    for (const ReportedStudy& reported : order.studies)
        report.sections.push_back(
            {reported.study.id, reported.study.title, presentationOf(reported, order)});
    if (!order.studies.empty())
        report.sections.front().inputs = inputsOf(order.scenario, order.studies.front().study);
    if (order.baseline) {
        const ResultTable differences = differencesTable(order.comparison, *order.baseline);
        report.sections.insert(report.sections.begin(),
                               {"comparison", Tr::tr("Comparison"), {.tables = {differences}}});
    }

    report.caution = credited({}, about).provenance.statement;
    return report;
}

} // namespace pesca
