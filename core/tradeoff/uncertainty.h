#pragma once

#include "core/tradeoff/model.h"

namespace pesca::tradeoff {

struct Scenario;

/// One joint draw from a fit: its parameters, and its stock after the data.
struct Draw {
    static constexpr int columns = 8;

    double p1PerT = 0;
    double p2PerT = 0;
    double seasonFactor = 0;
    double sigma = 0;
    double mortalityPerYear = 0;
    State<double> stock{};

    static Draw inRow(const NumberTable& draws, int row);
    /// Of each column by itself.
    static Draw medianOf(const NumberTable& draws);
    std::array<double, columns> row() const;
};

/// The draws of a fit to history. A scenario without them has one set of parameters.
struct Uncertainty {
    /// By RecruitmentForm.
    std::array<NumberTable, 2> draws;
    /// The share of replicates that take a Ricker draw.
    double rickerWeight = 0.5;
    /// The curve whose medians the scenario's own parameters stand for.
    RecruitmentForm mediansOf = RecruitmentForm::Ricker;
    /// The season after the data, where simulations start.
    int startYear = 2000;
    int startSeason = 1;
    /// The most adults that the surveys saw.
    double mostSeenAdultsT = 0;
    /// The environment that the fit gave.
    QString environment;
    /// The values of takenAsKnown under which it was fitted.
    std::vector<double> fittedUnder;
    /// It predicts the next survey better than the mean of like seasons does.
    bool beatsSeasonalMean = true;

    bool exists() const { return draws.front().rows() > 0; }
    const NumberTable& of(RecruitmentForm form) const { return draws[int(form)]; }
    bool operator==(const Uncertainty&) const = default;
};

/// A replicate's own parameters.
struct ReplicateDraw {
    Biology<double> biology{};
    /// Its w·s·P1 in each half of the year, over that of the scenario's model.
    std::array<double, 2> recruitmentFactors{};
    double sigma = 0;
    State<double> stock{};
};

/// Deals the draws out to replicates. Where the scenario's parameter is some multiple of its fitted
/// median, every draw of both curves is moved by that multiple.
class DrawDealer {
public:
    explicit DrawDealer(const Scenario& scenario);

    /// The curves take turns, in proportion to their weights.
    RecruitmentForm formOf(int replicate) const;
    /// Fresh replicates take the other half of the draws.
    ReplicateDraw deal(int replicate, bool isFresh) const;
    /// M for a rule, which knows no replicate's own: the medians of both curves, by their weights.
    double medianMortalityPerYear() const;

private:
    Uncertainty uncertainty_;
    Draw medians_;
    Draw own_;
};

/// The parameters that a fit does not estimate, though it depends on them, by path.
std::vector<std::pair<QString, double>> takenAsKnown(const Scenario& scenario);

/// The paths of the parameters that were edited away from the fit.
QStringList departuresFromFit(const Scenario& scenario);
/// The scenario's parameters become the medians of this curve, and keep their departures.
void showMediansOf(RecruitmentForm form, Scenario& scenario);
/// They become those of the curve that is shown, with no departure.
void takeMedians(Scenario& scenario);

void declare(FieldVisitor& visitor, Uncertainty& uncertainty);
std::optional<Problem> uncertaintyProblem(const Scenario& scenario);

} // namespace pesca::tradeoff
