#pragma once

#include "core/tradeoff/estimated.h"
#include <span>

namespace pesca::tradeoff {

struct History;
struct Scenario;

/// One joint draw from a fit: its parameters, and its stock after the data.
struct Draw {
    /// Zero for a parameter that has no column.
    ByEstimated<double> parameters{};
    State<double> stock{};
};

/// The draws of a fit to history. A scenario without them has one set of parameters.
struct Uncertainty {
    /// The keys of the drawn parameters and of the stock, in the order of the tables' columns.
    QStringList columns;
    /// By RecruitmentForm.
    std::array<NumberTable, 2> draws;
    /// The share of replicates that take a Ricker draw.
    double rickerWeight = 0.5;
    /// The curve whose medians the scenario's own parameters stand for.
    RecruitmentForm mediansOf = RecruitmentForm::Ricker;
    /// The open season or the one after the data, where simulations start.
    int startYear = 2000;
    int startSeason = 1;
    /// The most adults that the surveys saw.
    double mostSeenAdultsT = 0;
    /// The environment that the fit gave.
    QString environment;
    /// Its CV, autocorrelation and first Q as the fit set them, or zeros for a constant one.
    std::optional<std::array<double, 3>> fittedClimate;
    /// The values of takenAsKnown under which it was fitted.
    std::vector<double> fittedUnder;
    /// It predicts the next survey better than the mean of like seasons does.
    bool beatsSeasonalMean = true;

    /// History::digest of the data that were fitted.
    QString fittedTo;
    /// The median scale of the surveys' error.
    std::optional<double> surveyError;
    /// The 5%, 50% and 95% points of the open season's survey, as the earlier seasons predicted it.
    std::optional<std::array<double, 3>> expectedSurveyT;

    bool exists() const { return draws.front().rows() > 0; }
    bool startsInPresentSeason(const History& history) const;
    std::vector<Draw> drawsOf(RecruitmentForm form) const;
    /// Of each column by itself.
    Draw medians(RecruitmentForm form) const;
    /// Both curves' draws must have the same parameters.
    void setDraws(RecruitmentForm form, std::span<const Draw> given);
    bool operator==(const Uncertainty&) const = default;
};

/// A replicate's own parameters and starting stock.
struct ReplicateDraw {
    Dynamics dynamics;
    State<double> stock{};
};

/// Deals the draws out to replicates. Where the scenario's parameter is some multiple of its fitted
/// median, every draw of both curves is moved by that multiple.
class ReplicateDraws {
public:
    /// Throws InputError if the draws are stale.
    explicit ReplicateDraws(const Scenario& scenario);

    /// The curves take turns, in proportion to their weights.
    RecruitmentForm formOf(int replicate) const;
    /// Fresh replicates take the other half of the draws.
    ReplicateDraw deal(int replicate, bool isFresh) const;

private:
    double rickerWeight_;
    Dynamics own_;
    Draw shownMedians_;
    /// By RecruitmentForm.
    std::array<std::vector<Draw>, 2> draws_;
};

/// Whether there are draws, and the history has changed since they were fitted.
bool drawsAreStale(const Scenario& scenario);

/// M for a rule, which knows no replicate's own: the medians of both curves, by their weights.
double medianMortalityPerYear(const Scenario& scenario);

/// The parameters that a fit does not estimate, though it depends on them, by path.
std::vector<std::pair<QString, double>> takenAsKnown(const Scenario& scenario);

/// The paths of the parameters that were edited away from the fit.
QStringList departuresFromFit(const Scenario& scenario);
/// The scenario's parameters become the medians of this curve, and keep their departures.
void showMediansOf(RecruitmentForm form, Scenario& scenario);

void declare(FieldVisitor& visitor, Uncertainty& uncertainty);
void checkUncertainty(const Scenario& scenario);

} // namespace pesca::tradeoff
