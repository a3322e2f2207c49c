#pragma once

#include "core/common/errors.h"
#include "core/common/result_table.h"
#include "core/fields/any_scenario.h"
#include "ui/results/presentation/chart.h"
#include "ui/results/presentation/key_figure.h"

namespace pesca {

/// Where a result's parameters come from.
struct Provenance {
    QString title;
    /// Empty unless the reader must be told, as of illustrative parameters.
    QString statement;
};

/// A result in the current language, for the window, the terminal or a report.
struct Presentation {
    /// What the figures do not say, in a sentence or two. Explanations go in the notes.
    QStringList findings;
    Notes notes;
    std::vector<Chart> charts;
    std::vector<ResultTable> tables;
    /// One, unless several environments or studies are shown together.
    std::vector<Answer> answers;
    Provenance provenance;
    /// In the window, so many of the tables go above the charts.
    std::size_t leadingTables = 0;
    /// In the window, the first chart takes a whole row, and a tall one.
    bool largeFirstChart = false;

    /// The figures, the findings and the notes for information, as plain text.
    QStringList lines() const;
};

/// Keeps the first finding beside the figures, and folds the rest away as notes for information.
Presentation withOneSentence(Presentation shown);
/// Adds the provenance and the warnings of the sources, and marks each chart and table for export.
Presentation credited(Presentation presentation, const About& about);
/// Names the fields of the notes as the window does.
Presentation withFieldLabels(Presentation presentation, const AnyScenario& scenario);
/// Why a study failed, with the field to mend named in the same way.
QString describe(const Failure& failure, const AnyScenario& scenario);

} // namespace pesca
