#include "core/tradeoff/uncertainty.h"

#include "core/common/tr.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {
namespace {

Draw drawOf(std::span<const double> row) {
    return {row[0], row[1], row[2], row[3], row[4], {row[5], row[6], row[7]}};
}

Draw parametersOf(const Scenario& scenario) {
    const Recruitment& own = scenario.recruitment;
    return {own.p1PerT, own.p2PerT, own.seasonFactors[0], own.sigma,
            yearlyMortality(scenario.mortality.fraction)};
}

void setParameters(Scenario& scenario, const Draw& draw) {
    Recruitment& own = scenario.recruitment;
    own.p1PerT = draw.p1PerT;
    own.p2PerT = draw.p2PerT;
    own.seasonFactors[0] = draw.seasonFactor;
    own.sigma = draw.sigma;
    scenario.mortality.fraction = seasonalMortality(draw.mortalityPerYear);
}

// Each parameter times own / medians.
Draw moved(Draw draw, const Draw& own, const Draw& medians) {
    for (const auto member :
         {&Draw::p1PerT, &Draw::p2PerT, &Draw::seasonFactor, &Draw::sigma, &Draw::mortalityPerYear})
        draw.*member *= own.*member / medians.*member;
    return draw;
}

Draw shownMedians(const Uncertainty& uncertainty) {
    return Draw::medianOf(uncertainty.of(uncertainty.mediansOf));
}

} // namespace

Draw Draw::inRow(const NumberTable& draws, int row) {
    return drawOf({draws.data() + std::ptrdiff_t(row) * columns, columns});
}

Draw Draw::medianOf(const NumberTable& draws) {
    // The same two tables are asked for again and again, as for each point of a chart.
    thread_local std::array<std::pair<NumberTable, Draw>, 2> known;
    for (const auto& [table, medians] : known) {
        if (table.data() == draws.data())
            return medians;
    }
    std::array<double, columns> medians{};
    std::vector<double> values(draws.rows());
    for (int column = 0; column < columns; ++column) {
        for (int row = 0; row < draws.rows(); ++row)
            values[row] = draws.at(row, column);
        medians[column] = quantile(values, 0.5);
    }
    known = {known[1], {draws, drawOf(medians)}};
    return known[1].second;
}

std::array<double, Draw::columns> Draw::row() const {
    return {p1PerT,           p2PerT,       seasonFactor, sigma,
            mortalityPerYear, stock.number, stock.adults, stock.juveniles};
}

DrawDealer::DrawDealer(const Scenario& scenario)
    : uncertainty_(scenario.uncertainty), medians_(shownMedians(uncertainty_)),
      own_(parametersOf(scenario)) {}

RecruitmentForm DrawDealer::formOf(int replicate) const {
    const double weight = uncertainty_.rickerWeight;
    return int((replicate + 1) * weight) > int(replicate * weight) ? RecruitmentForm::Ricker
                                                                   : RecruitmentForm::BevertonHolt;
}

ReplicateDraw DrawDealer::deal(int replicate, bool isFresh) const {
    const RecruitmentForm form = formOf(replicate);
    const int rickersBefore = int(replicate * uncertainty_.rickerWeight);
    const int turn = form == RecruitmentForm::Ricker ? rickersBefore : replicate - rickersBefore;
    const int half = uncertainty_.of(form).rows() / 2;
    const Draw fitted = Draw::inRow(uncertainty_.of(form), turn % half + (isFresh ? half : 0));
    const Draw draw = moved(fitted, own_, medians_);
    const double productivity = fitted.p1PerT / medians_.p1PerT;
    return {{1 - seasonalMortality(draw.mortalityPerYear), draw.p2PerT,
             double(form == RecruitmentForm::BevertonHolt)},
            {productivity * fitted.seasonFactor / medians_.seasonFactor, productivity},
            draw.sigma,
            draw.stock};
}

double DrawDealer::medianMortalityPerYear() const {
    const auto of = [&](RecruitmentForm form) {
        return Draw::medianOf(uncertainty_.of(form)).mortalityPerYear;
    };
    return own_.mortalityPerYear / medians_.mortalityPerYear *
           std::lerp(of(RecruitmentForm::BevertonHolt), of(RecruitmentForm::Ricker),
                     uncertainty_.rickerWeight);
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
    const Draw own = parametersOf(scenario);
    const Draw medians = shownMedians(scenario.uncertainty);
    QStringList paths;
    for (const auto& [member, path] : {std::pair(&Draw::p1PerT, "recruitment.p1_per_t"),
                                       std::pair(&Draw::p2PerT, "recruitment.p2_per_t"),
                                       std::pair(&Draw::seasonFactor, "recruitment.season_factors"),
                                       std::pair(&Draw::sigma, "recruitment.sigma"),
                                       std::pair(&Draw::mortalityPerYear, "mortality.fraction")}) {
        // The editors show six digits, and a value that is typed back must count as the fit's.
        if (std::abs(own.*member / medians.*member - 1) > 1e-5 ||
            (member == &Draw::seasonFactor && scenario.recruitment.seasonFactors[1] != 1))
            paths << path;
    }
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
    setParameters(scenario, moved(Draw::medianOf(uncertainty.of(form)), parametersOf(scenario),
                                  shownMedians(uncertainty)));
    scenario.recruitment.form = uncertainty.mediansOf = form;
}

void takeMedians(Scenario& scenario) {
    setParameters(scenario, shownMedians(scenario.uncertainty));
    scenario.recruitment.seasonFactors[1] = 1;
    scenario.recruitment.form = scenario.uncertainty.mediansOf;
}

void declare(FieldVisitor& visitor, Uncertainty& uncertainty) {
    // Without draws there is nothing for the window or a report to show.
    visitor.group(
        {.key = "uncertainty",
         .label = Tr::tr("Uncertainty of the fit"),
         .isRecord = !uncertainty.exists()},
        [&] {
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
                                    Tr::tr("The share of replicates that take a Ricker draw. The "
                                           "others take a Beverton-Holt one."),
                                    {0, 1});
            weight.scope = Scope::Everywhere;
            weight.slider = weight.range;
            visitor.number(uncertainty.rickerWeight, weight);
            visitor.choice(uncertainty.mediansOf, formOptions(),
                           spec("medians_of", Tr::tr("Curve whose medians are shown"),
                                Tr::tr("It must be the scenario's recruitment curve.")));
            const QString ofStart =
                Tr::tr("Of the season after the data, where simulations start.");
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
            visitor.numbers(uncertainty.fittedUnder,
                            spec("fitted_under", Tr::tr("Values taken as known"),
                                 Tr::tr("At the time of the fit: w, α, ρ, the sensitivities of α, "
                                        "ρ and mortality, and 1 for an exponential response.")));
            visitor.flag(uncertainty.beatsSeasonalMean,
                         spec("beats_seasonal_mean",
                              Tr::tr("Predicts better than the seasonal mean"),
                              Tr::tr("If it does not, results say so.")));
            for (const RecruitmentForm form : recruitmentForms)
                visitor.table(
                    uncertainty.draws[int(form)],
                    spec(form == RecruitmentForm::Ricker ? "ricker" : "beverton_holt",
                         Tr::tr("Draws under %1").arg(formOptions()[int(form)].label),
                         Tr::tr(
                             "A row per draw: P1, P2, s, σ, M per year, and the final N, B and J."),
                         positiveUpTo(1e21)));
        });
}

std::optional<Problem> uncertaintyProblem(const Scenario& scenario) {
    const Uncertainty& uncertainty = scenario.uncertainty;
    const auto isWhole = [](const NumberTable& draws) {
        return draws.rows() > 1 && draws.columns() == Draw::columns;
    };
    if (uncertainty.draws == Uncertainty().draws)
        return {};
    if (!std::ranges::all_of(uncertainty.draws, isWhole))
        return Problem{"uncertainty", Tr::tr("Both curves need at least two draws, of eight values "
                                             "each. Fit the model to its history again.")};
    if (scenario.recruitment.form != uncertainty.mediansOf)
        return Problem{"recruitment.form",
                       Tr::tr("Under a fit, both curves are simulated. To simulate one alone, set "
                              "the weight of the Ricker curve to 1 or 0.")};
    return {};
}

} // namespace pesca::tradeoff
