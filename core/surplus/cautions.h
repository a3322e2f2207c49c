#pragma once

#include "core/surplus/assessment.h"

namespace pesca::surplus {

/// Two estimates of MSY disagree if one is more than this many times the other.
constexpr double disagreeingRatio = 1.25;

/// A reason to doubt a result, in the current language.
struct Caution {
    /// A few words, for a table or a key figure.
    QString tag;
    QString text;
};

QStringList dataCautions(const Assessment& assessment);
/// None if there is an MSY.
std::optional<Caution> whyNoMsy(const Assessment& assessment);
/// Why its MSY is uncertain. Each text is a clause.
std::vector<Caution> doubtsAboutMsy(const Assessment& assessment);
/// All of those, and what concerns the method. The doubts make one sentence, which comes first.
QStringList cautionsOf(const Assessment& assessment);

QString exactFitCaution();
QString equilibriumCaution();

} // namespace pesca::surplus
