#pragma once

#include "ui/results/comparison/effects.h"
#include "ui/results/presentation/study.h"

#include <exception>
#include <set>

namespace pesca {

/// A study to report, with whatever is already known of it.
struct ReportedStudy {
    Study study;
    StudyResultPointer result;
    StudyResultPointer baselineResult;
    /// Why there is no result.
    std::exception_ptr failure;
    std::exception_ptr baselineFailure;
    /// The ids of charts and tables to leave out.
    std::set<QString> omittedCharts;
    std::set<QString> omittedTables;
};

/// What a report is asked to hold.
struct ReportOrder {
    AnyScenario scenario;
    /// Empty for a scenario that has no file, or differs from its file.
    QString fileName;
    int environment = 0;
    std::vector<ReportedStudy> studies;
    std::optional<Baseline> baseline;
    /// The rule on whose figures the differences from the baseline are weighed.
    QString rule;
    Comparison comparison;
};

/// Runs the studies that have no result yet. One that fails is noted, and the others go on.
void computeMissingResults(ReportOrder& order, const Job& job);

struct ReportSection {
    QString id;
    QString title;
    Presentation presentation;
    /// What it rests on. Only the first study, which leads the report, has them.
    ResultTable inputs;
};

struct ReportFact {
    QString name;
    QString value;
};

/// A report in the current language, for any format.
struct Report {
    AnyScenario scenario;
    QString title;
    /// The analysis, the date, and the version and seed that reproduce it.
    std::vector<ReportFact> facts;
    /// The mark of illustrative parameters, and the sections that must not be used.
    QString caution;

    std::vector<ReportSection> sections;
    /// Two pages to sign: the first section fills the first, and the others the second.
    bool isBrief = false;
};

Report composeReport(const ReportOrder& order);

} // namespace pesca
