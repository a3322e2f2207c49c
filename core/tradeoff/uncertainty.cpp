#include "core/tradeoff/uncertainty.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {
namespace {

const QStringList& stockColumns() {
    static const QStringList keys{"adult_number", "adult_biomass_t", "juvenile_biomass_t"};
    return keys;
}

// The place in a draw of the column of that name. Null for an unknown one.
double* entryOf(Draw& draw, const QString& column) {
    for (int index = 0; index < estimatedCount; ++index) {
        if (const EstimatedParameter& one = estimatedParameters()[index];
            one.drawn && column == QLatin1String(one.key))
            return &draw.parameters[index];
    }
    const qsizetype ofStock = stockColumns().indexOf(column);
    return ofStock < 0
               ? nullptr
               : std::array{&draw.stock.number, &draw.stock.adults, &draw.stock.juveniles}[ofStock];
}

std::vector<double*> entriesOf(Draw& draw, const QStringList& columns) {
    return transformed(columns, [&](const QString& column) { return entryOf(draw, column); });
}

// Each parameter is the draw's, times the scenario's over the medians that are shown. A key stays
// as it is where the draws lack it, or it turns them off.
Dynamics movedBy(const Draw& draw, Dynamics own, const Draw& shownMedians) {
    for (int index = 0; index < estimatedCount; ++index) {
        const auto& key = estimatedParameters()[index].drawn;
        if (key && draw.parameters[index] > 0 && key->read(own) != key->neutral)
            key->write(own,
                       draw.parameters[index] * (key->read(own) / shownMedians.parameters[index]));
    }
    return own;
}

Draw shownMedians(const Uncertainty& uncertainty) {
    return uncertainty.medians(uncertainty.mediansOf);
}

} // namespace

bool Uncertainty::startsInPresentSeason(const History& history) const {
    return startYear + (startSeason - 1) / 2.0 == history.timeOf(history.presentSeason());
}

std::vector<Draw> Uncertainty::drawsOf(RecruitmentForm form) const {
    const NumberTable& table = draws[int(form)];
    Draw draw;
    const std::vector<double*> entries = entriesOf(draw, columns);
    std::vector<Draw> all;
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column)
            *entries[column] = table.at(row, column);
        all.push_back(draw);
    }
    return all;
}

Draw Uncertainty::medians(RecruitmentForm form) const {
    // The same two tables are asked for again and again, as for each point of a chart.
    thread_local std::array<std::pair<NumberTable, std::vector<double>>, 2> known;
    const NumberTable& table = draws[int(form)];
    auto& [knownTable, byColumn] = known[int(form)];
    if (knownTable.data() != table.data()) {
        knownTable = table;
        byColumn.clear();
        std::vector<double> values(table.rows());
        for (int column = 0; column < table.columns(); ++column) {
            for (int row = 0; row < table.rows(); ++row)
                values[row] = table.at(row, column);
            byColumn.push_back(quantile(values, 0.5));
        }
    }
    Draw draw;
    for (int column = 0; column < table.columns(); ++column)
        *entryOf(draw, columns[column]) = byColumn[column];
    return draw;
}

void Uncertainty::setDraws(RecruitmentForm form, std::span<const Draw> given) {
    columns.clear();
    for (int index = 0; index < estimatedCount; ++index) {
        if (estimatedParameters()[index].drawn && given.front().parameters[index] > 0)
            columns << estimatedParameters()[index].key;
    }
    columns << stockColumns();
    Draw draw;
    const std::vector<double*> entries = entriesOf(draw, columns);
    std::vector<double> values;
    for (const Draw& one : given) {
        draw = one;
        // A file's draws are above zero.
        for (const double* entry : entries)
            values.push_back(std::max(*entry, 1e-30));
    }
    draws[int(form)] = {int(columns.size()), std::move(values)};
}

ReplicateDraws::ReplicateDraws(const Scenario& scenario)
    : rickerWeight_(scenario.uncertainty.rickerWeight), own_(scenario.dynamics()),
      shownMedians_(shownMedians(scenario.uncertainty)) {
    if (drawsAreStale(scenario))
        throw InputError(
            Tr::tr("The data have changed since the fit. Fit the model to its history again."),
            {.option = "pesca-cli condition FILE --output OUT.pesca"});
    for (const RecruitmentForm form : fittedForms)
        draws_[int(form)] = scenario.uncertainty.drawsOf(form);
}

RecruitmentForm ReplicateDraws::formOf(int replicate) const {
    return int((replicate + 1) * rickerWeight_) > int(replicate * rickerWeight_)
               ? RecruitmentForm::Ricker
               : RecruitmentForm::BevertonHolt;
}

ReplicateDraw ReplicateDraws::deal(int replicate, bool isFresh) const {
    const RecruitmentForm form = formOf(replicate);
    const int rickersBefore = int(replicate * rickerWeight_);
    const int turn = form == RecruitmentForm::Ricker ? rickersBefore : replicate - rickersBefore;
    const int half = int(draws_[int(form)].size()) / 2;
    const Draw& draw = draws_[int(form)][turn % half + (isFresh ? half : 0)];
    ReplicateDraw dealt{movedBy(draw, own_, shownMedians_), draw.stock};
    dealt.dynamics.recruitment.form = form;
    return dealt;
}

bool drawsAreStale(const Scenario& scenario) {
    const Uncertainty& fit = scenario.uncertainty;
    const History& history = scenario.history;
    return fit.exists() && history.seasons() > 0 &&
           (!fit.startsInPresentSeason(history) ||
            (!fit.fittedTo.isEmpty() && fit.fittedTo != history.digest()));
}

double medianMortalityPerYear(const Scenario& scenario) {
    const Uncertainty& uncertainty = scenario.uncertainty;
    const auto of = [&](RecruitmentForm form) {
        return yearlyMortality(
            movedBy(uncertainty.medians(form), scenario.dynamics(), shownMedians(uncertainty))
                .mortality.fraction);
    };
    const double ricker = of(RecruitmentForm::Ricker);
    return std::isfinite(ricker)
               ? std::lerp(of(RecruitmentForm::BevertonHolt), ricker, uncertainty.rickerWeight)
               : ricker;
}

std::vector<std::pair<QString, double>> takenAsKnown(const Scenario& scenario) {
    const Growth& growth = scenario.growth;
    return {{"growth.juvenile_weight_g", growth.juvenileWeightG},
            {"growth.ford_alpha_g", growth.fordAlphaG},
            {"growth.ford_rho", growth.fordRho},
            {"growth.alpha_sensitivity", growth.alphaSensitivity},
            {"growth.rho_sensitivity", growth.rhoSensitivity},
            {"mortality.sensitivity", scenario.mortality.sensitivity},
            {"recruitment.response", double(scenario.recruitment.response)}};
}

QStringList departuresFromFit(const Scenario& scenario) {
    if (!scenario.uncertainty.exists())
        return {};
    const Draw medians = shownMedians(scenario.uncertainty);
    QStringList paths;
    for (int index = 0; index < estimatedCount; ++index) {
        const auto& key = estimatedParameters()[index].drawn;
        const double median = medians.parameters[index];
        // The editors show six digits, and a value that is typed back must count as the fit's.
        if (key && median > 0 && std::abs(key->read(scenario.dynamics()) / median - 1) > 1e-5)
            paths << key->path;
    }
    if (scenario.recruitment.seasonFactors[1] != 1 && !paths.contains("recruitment.season_factors"))
        paths << "recruitment.season_factors";
    const std::vector<double>& then = scenario.uncertainty.fittedUnder;
    const auto now = takenAsKnown(scenario);
    for (std::size_t index = 0; index < std::min(then.size(), now.size()); ++index) {
        if (std::abs(now[index].second - then[index]) > 1e-5 * std::abs(then[index]))
            paths << now[index].first;
    }
    return paths;
}

void showMediansOf(RecruitmentForm form, Scenario& scenario) {
    Uncertainty& uncertainty = scenario.uncertainty;
    scenario.setDynamics(
        movedBy(uncertainty.medians(form), scenario.dynamics(), shownMedians(uncertainty)));
    scenario.recruitment.form = uncertainty.mediansOf = form;
}

void declare(FieldVisitor& visitor, Uncertainty& uncertainty) {
    // Without draws there is nothing for the window or a report to show.
    visitor.group({.key = "uncertainty",
                   .label = Tr::tr("Uncertainty of the fit"),
                   .isRecord = !uncertainty.exists()});
    const auto spec = [&](const char* key, const QString& label, const QString& help,
                          Range range = {}) {
        return FieldSpec{.key = key,
                         .label = label,
                         .range = range,
                         .optional = true,
                         .help = help,
                         .scope = Scope::FileOnly,
                         .isUnused = !uncertainty.exists()};
    };
    FieldSpec weight = spec("ricker_weight", Tr::tr("Weight of the Ricker curve"),
                            Tr::tr("The share of replicates that take a Ricker draw. The others "
                                   "take a Beverton-Holt one."),
                            {0, 1});
    weight.scope = Scope::Everywhere;
    weight.slider = weight.range;
    visitor.number(uncertainty.rickerWeight, weight);
    visitor.choice(uncertainty.mediansOf, fittedFormOptions(),
                   spec("medians_of", Tr::tr("Curve whose medians are shown"),
                        Tr::tr("It must be the scenario's recruitment curve.")));
    const QString ofStart =
        Tr::tr("Of the open season or the one after the data, where simulations start.");
    visitor.integer(uncertainty.startYear,
                    spec("start_year", Tr::tr("Start year"), ofStart, {1, 20'000}));
    visitor.integer(uncertainty.startSeason,
                    spec("start_season", Tr::tr("First season"), ofStart, {1, 2}));
    FieldSpec seen = spec("most_seen_adults_t", Tr::tr("Most adults seen"),
                          Tr::tr("The frontier is shaded beyond it."), {0, mostTonnes});
    seen.unit = units::millionTonnes();
    visitor.number(uncertainty.mostSeenAdultsT, seen);
    visitor.text(uncertainty.environment,
                 spec("environment", Tr::tr("Environment"),
                      Tr::tr("The one that the fit gave, and that another fit replaces.")));
    visitor.numbers(uncertainty.fittedClimate,
                    spec("fitted_climate", Tr::tr("Climate of the fit"),
                         Tr::tr("The CV, autocorrelation and first Q that it gave to that "
                                "environment. Another fit keeps what differs from them.")));
    visitor.numbers(uncertainty.fittedUnder,
                    spec("fitted_under", Tr::tr("Values taken as known"),
                         Tr::tr("At the time of the fit: w, α, ρ, the sensitivities of α, ρ and "
                                "mortality, and 1 for an exponential response.")));
    visitor.flag(uncertainty.beatsSeasonalMean,
                 spec("beats_seasonal_mean", Tr::tr("Predicts better than the seasonal mean"),
                      Tr::tr("If it does not, results say so.")));
    visitor.text(uncertainty.fittedTo,
                 spec("fitted_to", Tr::tr("Digest of the fitted data"),
                      Tr::tr("Draws that no longer match their history are not used.")));
    visitor.number(uncertainty.surveyError,
                   spec("survey_error", Tr::tr("Fitted error of the surveys"),
                        Tr::tr("It gives the range in which the next survey is expected."),
                        positiveUpTo(10)));
    visitor.numbers(uncertainty.expectedSurveyT,
                    spec("expected_survey_t", Tr::tr("Expected survey"),
                         Tr::tr("The 5%, 50% and 95% points of the open season's survey, as the "
                                "earlier seasons predicted it."),
                         {0, 1e21}));
    visitor.texts(uncertainty.columns,
                  spec("columns", Tr::tr("Columns of the draws"),
                       Tr::tr("Keys of the priors, and of the stock after the data. A parameter "
                              "without a column keeps its own key's value.")));
    for (const RecruitmentForm form : fittedForms)
        visitor.table(uncertainty.draws[int(form)],
                      spec(form == RecruitmentForm::Ricker ? "ricker" : "beverton_holt",
                           Tr::tr("Draws under %1").arg(curveName(form)), Tr::tr("A row per draw."),
                           positiveUpTo(1e21)));
}

void checkUncertainty(const Scenario& scenario) {
    const Uncertainty& uncertainty = scenario.uncertainty;
    if (uncertainty.draws == Uncertainty().draws)
        return;
    Draw draw;
    const QStringList& columns = uncertainty.columns;
    for (const QString& column : columns + stockColumns()) {
        if (columns.count(column) != 1 || entryOf(draw, column) == nullptr)
            reject("uncertainty.columns",
                   Tr::tr("The column “%1” of the draws is missing, repeated or unknown. "
                          "Fit the model to its history again.")
                       .arg(excerpt(column)));
    }
    for (const NumberTable& draws : uncertainty.draws) {
        if (draws.rows() < 2 || draws.columns() != columns.size())
            reject("uncertainty",
                   Tr::tr("Both curves need at least two draws, with a value in each "
                          "column. Fit the model to its history again."));
    }
    if (scenario.recruitment.form != uncertainty.mediansOf)
        reject("recruitment.form",
               Tr::tr("Under a fit, both curves are simulated. To simulate one alone, set "
                      "the weight of the Ricker curve to 1 or 0."));
}

} // namespace pesca::tradeoff
