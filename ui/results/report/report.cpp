#include "ui/results/report/report.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/common/version.h"
#include "core/fields/field_tree.h"
#include "ui/results/analyses.h"
#include "ui/results/comparison/differences.h"
#include "ui/results/comparison/overlay.h"
#include "ui/results/presentation/parameter_tables.h"

#include <QDate>
#include <QDir>
#include <QRegularExpression>

namespace pesca {
namespace {

void runUnlessKnown(const Study& study, const StudyRequest& request, StudyResultPointer& result,
                    std::exception_ptr& failure) {
    try {
        if (!result)
            result = study.run(request);
    } catch (const Failure&) {
        failure = std::current_exception();
    }
    request.job.report(1);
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
    if (order.baseline)
        facts.push_back({Tr::tr("Compared with"), order.baseline->label()});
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
    return credited(std::move(presentation), order.scenario.about());
}

} // namespace

void computeMissingResults(ReportOrder& order, const Job& job) {
    const std::size_t runsEach = order.baseline ? 2 : 1;
    std::size_t step = 0;
    const auto nextJob = [&] { return job.step(step++, runsEach * order.studies.size()); };
    for (ReportedStudy& reported : order.studies) {
        job.throwIfCancelled();
        runUnlessKnown(reported.study, {order.scenario, nextJob(), order.environment},
                       reported.result, reported.failure);
        if (const auto& baseline = order.baseline)
            runUnlessKnown(reported.study,
                           {baseline->scenario, nextJob(),
                            baseline->environmentBeside(order.scenario, order.environment)},
                           reported.baselineResult, reported.baselineFailure);
    }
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
        const ResultTable differences =
            differencesTable(order.scenario, order.environment, *order.baseline);
        report.sections.insert(report.sections.begin(),
                               {"comparison", Tr::tr("Comparison"), {.tables = {differences}}});
    }

    report.caution = credited({}, about).provenance.statement;
    return report;
}

} // namespace pesca
