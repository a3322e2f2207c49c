#pragma once

#include "core/common/notes.h"
#include "core/tradeoff/scenario.h"

/// Checks of a valid scenario against the range of its own model.
namespace pesca::tradeoff {

/// A stock more than this many times what the model holds unfished is not believed. Good years
/// reach about twice.
constexpr double mostTimesUnfished = 3;

/// The mean stock that the model settles to without fishing and with Q = 1, whatever it starts
/// from. It is zero if the stock dies out, and empty if nothing limits it.
std::optional<State<double>> unfishedStock(const Scenario& scenario);

/// Why a biomass of adults and juveniles cannot be one of this model's, if it cannot.
std::optional<QString> whyBeyondTheModel(const Scenario& scenario, double totalT);

/// Why a mean catch is too small to be that of a stock, if it is.
std::optional<QString> whyNoRealCatch(double seasonCatchT, double totalT);

/// How many times the starting adults are heavier or lighter than growth can make them.
double meanWeightExcess(const Scenario& scenario);
QString describeMeanWeight(const Stock& stock);

/// Set if the formula gives tonnes where a rate is wanted.
std::optional<QString> whyNoRate(const Formula& rule, const Scenario& scenario);

/// Doubts about the starting stock, the reference points and the model's biology.
Notes checkPlausibility(const Scenario& scenario);

/// Set if the history records catches since the survey that a quota would start from.
std::optional<Problem> whySurveyIsStale(const Scenario& scenario);

} // namespace pesca::tradeoff
