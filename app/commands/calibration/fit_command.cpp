#include "app/commands/calibration/shared_options.h"

#include "core/common/spelling.h"
#include "core/import/tradeoff/growth_table.h"
#include "core/import/tradeoff/price_table.h"
#include "core/import/tradeoff/recruitment_table.h"
#include "core/import/tradeoff/survey_table.h"

namespace pesca::cli {
namespace {

using namespace calibration;

constexpr auto curveOperand = "von-bertalanffy";

// The value under its key, and its interval under the same key in "intervals".
void putFitted(QJsonObject& json, const QString& key, const std::optional<Fitted>& fitted) {
    json[key] = fitted ? QJsonValue(fitted->value) : QJsonValue();
    QJsonObject intervals = json["intervals"].toObject();
    intervals[key] = fitted && fitted->interval
                         ? QJsonArray{fitted->interval->low, fitted->interval->high}
                         : QJsonValue();
    json["intervals"] = intervals;
}

void putRegression(QJsonObject& json, const Regression& regression, std::size_t observations) {
    json["observations"] = int(observations);
    json["r_squared"] = regression.rSquared;
    json["residuals"] = toJsonArray(regression.residuals);
}

void requireWith(const Invocation& call, const QStringList& options, const QString& needed) {
    for (const QString& option : options) {
        if (call.has(option) && !call.has(needed))
            throw InputError(Tr::tr("--%1 needs --%2.").arg(option, needed));
    }
}

OptionalScenario scenarioOption(const Invocation& call) {
    requireWith(call, {"output", "set", "environment"}, "scenario");
    if (!call.has("scenario"))
        return {};
    return call.onFile(call.text("scenario")).scenario<tradeoff::Scenario>();
}

std::optional<ObservedMeans> meansOption(const Invocation& call, QStringList& warnings) {
    requireWith(call, {"means-years"}, "means");
    requireWith(call, {"mean-catch"}, "mean-biomass");
    requireWith(call, {"mean-biomass"}, "mean-catch");
    const auto biomass = call.number("mean-biomass", positiveUpTo(tradeoff::mostTonnes));
    const auto landed = call.number("mean-catch", {0, tradeoff::mostTonnes});
    const auto table = readSecondTable(call, "means", biomassAndCatchColumns());
    if (table && biomass)
        throw InputError(Tr::tr("Use --%1 or --%2, and not both.").arg("means", "mean-biomass"));
    if (table) {
        warnings << table->warnings();
        return observedMeans(*table, yearsOption(call, "means-years"));
    }
    return biomass && landed ? std::optional(ObservedMeans{*biomass, *landed}) : std::nullopt;
}

Output runRecruitmentFit(const Invocation& call) {
    requireWith(call, {"mean-biomass", "means", "with-sigma"}, "scenario");
    requireWith(call, {"climate-cv"}, "climate");
    const OptionalScenario scenario = scenarioOption(call);
    const DataTable table = readTable(call, recruitmentColumns());
    QStringList warnings = table.warnings();
    RecruitmentOptions options{.years = yearsOption(call),
                               .lag = call.integer("lag", {0, 20}).value_or(0),
                               .bySeason = call.has("by-season"),
                               .climateCv = call.number("climate-cv", {0, 5})};
    if (const auto climate = climateOption(call)) {
        options.climate = ClimateRecord(*climate);
        warnings << climate->warnings;
    }
    RecruitmentUse use{call.has("with-sigma"), meansOption(call, warnings)};
    if (scenario) {
        options.response = scenario->recruitment.response;
        options.form = scenario->recruitment.form;
        if (use.means || (use.withSigma && !options.climate))
            use.environment = call.environment(scenario->environmentNames()).value_or(0);
    }
    const RecruitmentFit fit = fitRecruitment(table, options, call.job);
    const RecruitmentProposal proposal = propose(scenario, fit, use, call.job);
    QJsonObject json{{"form", tradeoff::formOptions()[int(options.form)].key},
                     {"sigma", fit.sigma()},
                     {"mean_p1_per_t", onlyIf(fit.isDetermined, fit.meanP1PerT())}};
    putFitted(json, "p1_per_t", fit.isDetermined ? std::optional(fit.p1PerT) : std::nullopt);
    putFitted(json, "p2_per_t", fit.isDetermined ? std::optional(fit.p2PerT) : std::nullopt);
    putRegression(json, fit.regression, fit.observations.size());
    if (fit.firstSeasonFactor) {
        putFitted(json, "first_season_factor", *fit.firstSeasonFactor);
        json["season_factors"] = QJsonArray{fit.firstSeasonFactor->value, 1};
    }
    if (options.climate)
        putFitted(json, "climate_cv", fit.climateCv);
    json["unfished_adult_biomass_t"] = toJson(proposal.unfishedAdultsT);
    if (proposal.scaling) {
        json["scaled_p1_per_t"] = proposal.scaling->p1PerT;
        json["unscaled_mean_biomass_t"] = proposal.scaling->unscaledBiomassT;
    }
    return finishProposal(call, proposal, json, warnings);
}

VonBertalanffy curveOption(const Invocation& call) {
    const auto required = [&](const QString& option, const Range& range) {
        if (const auto value = call.number(option, range))
            return *value;
        throw InputError(Tr::tr("%1 needs --%2.").arg(curveOperand, option));
    };
    VonBertalanffy curve{required("l-infinity", lengthRange), required("k", rateRange),
                         required("t0", t0Range), required("weight-a", weightARange),
                         required("weight-b", weightBRange)};
    curve.oldestAgeYears = call.number("oldest-age", oldestAgeRange).value_or(curve.oldestAgeYears);
    return curve;
}

Range agesOption(const Invocation& call) {
    if (!call.has("ages"))
        return {};
    const QString text = call.text("ages");
    const auto first = parseTypedNumber(text.section('-', 0, 0)).value;
    const auto last = parseTypedNumber(text.section('-', 1)).value;
    if (!first || !last || *first > *last)
        throw InputError(Tr::tr("--%1 %2: write the first and the last, as in %3.")
                             .arg("ages", excerpt(text), "0.75-3.75"));
    return Range{*first, *last};
}

Output runGrowthFit(const Invocation& call) {
    const OptionalScenario scenario = scenarioOption(call);
    std::optional<DataTable> table;
    if (call.file() != curveOperand)
        table = readTable(call, growthColumns());
    const GrowthFit fit = table ? fitGrowth(*table, agesOption(call), call.job)
                                : fitGrowth(curveOption(call), call.job);
    QJsonObject json{{"juvenile_weight_g", toJson(fit.juvenileWeightG)}};
    putFitted(json, "ford_alpha_g", fit.alphaG);
    putFitted(json, "ford_rho", fit.rho);
    putRegression(json, fit.regression, fit.weights.size());
    return finishProposal(call, propose(scenario, fit), json,
                          table ? table->warnings() : QStringList());
}

Output runEconomy(const Invocation& call, const OptionalScenario& scenario,
                  const std::optional<PriceFit>& fit, QStringList warnings) {
    requireWith(call, {"mean-biomass", "means"}, "margin");
    const auto share = call.number("margin", marginRange);
    const auto means = meansOption(call, warnings);
    if (share && !means)
        throw InputError(Tr::tr("--margin needs --mean-biomass and --mean-catch, or --means."));
    const EconomyProposal proposal = propose(
        scenario, fit, share && means ? std::optional(Margin{*share, *means}) : std::nullopt);
    QJsonObject json;
    if (fit) {
        putFitted(json, "price_intercept_usd_per_t", fit->interceptUsdPerT);
        putFitted(json, "price_slope_usd_per_t2", fit->slopeUsdPerT2);
        putRegression(json, fit->regression, fit->sales.size());
    }
    if (proposal.cost)
        putFitted(json, "effort_cost_usd", proposal.cost->effortCostUsd);
    return finishProposal(call, proposal, json, warnings);
}

Output runPriceFit(const Invocation& call) {
    const OptionalScenario scenario = scenarioOption(call);
    const DataTable prices = readTable(call, priceColumns());
    const auto landings = readSecondTable(call, "landings", catchColumns());
    const PriceOptions options{yearsOption(call), call.number("split", {0, 1}).value_or(0.5),
                               call.has("per-season")};
    return runEconomy(call, scenario, fitPrice(prices, landings ? *landings : prices, options),
                      prices.warnings() + (landings ? landings->warnings() : QStringList()));
}

Output runCostFit(const Invocation& call) {
    if (!call.has("margin"))
        throw InputError(Tr::tr("%1 needs --%2.").arg("fit cost", "margin"));
    return runEconomy(call, call.scenario<tradeoff::Scenario>(), {}, {});
}

struct FitKind {
    QString name;
    std::function<Output(const Invocation&)> run;
    /// Those that other kinds may not take. Each stands for its family: means for --means-years
    /// too.
    QStringList options;
};

std::vector<FitKind> fitKinds(const Invocation& call) {
    const QStringList curve{"l-infinity", "k", "t0", "weight", "oldest"};
    return {{"recruitment",
             runRecruitmentFit,
             {"scenario", "years", "lag", "by-season", "climate", "with-sigma", "mean", "means"}},
            {"growth", runGrowthFit,
             QStringList{"scenario"} + (call.file() == curveOperand ? curve : QStringList{"ages"})},
            {"price",
             runPriceFit,
             {"scenario", "years", "landings", "split", "per-season", "margin", "mean", "means"}},
            {"cost", runCostFit, {"margin", "mean", "means"}}};
}

std::vector<OptionSpec> optionsOfKinds() {
    std::vector<OptionSpec> options{
        {"scenario", "FILE", Tr::tr("The scenario to which the fit would be applied.")},
        {"years", "A-B", Tr::tr("Use only these years.")},
        {"lag", "N",
         Tr::tr("recruitment: years, or seasons, from spawning to the count of recruits.")},
        {"by-season", {}, Tr::tr("recruitment: also estimate the spawning success of season 1.")},
        {"with-sigma", {}, Tr::tr("recruitment: also apply σ, and raise P1 by exp(σ²/2).")},
        {"climate-cv", "CV", Tr::tr("recruitment: the CV of Q; estimated by default.")},
        {"mean-biomass", "T",
         Tr::tr("The observed mean biomass in t, to scale P1 or for --margin.")},
        {"mean-catch", "T", Tr::tr("The observed mean catch, in t per season.")},
        {"means-years", "A-B", Tr::tr("The years of --means.")},
        {"ages", "A-B", Tr::tr("growth: use only these ages, in years.")},
        {"l-infinity", "CM", Tr::tr("growth von-bertalanffy: the asymptotic length.")},
        {"k", "K", Tr::tr("growth von-bertalanffy: the growth rate, per year.")},
        {"t0", "YEARS", Tr::tr("growth von-bertalanffy: the age at length zero.")},
        {"weight-a", "A", Tr::tr("growth von-bertalanffy: a, in weight = a·L^b (g, cm).")},
        {"weight-b", "B", Tr::tr("growth von-bertalanffy: b, in weight = a·L^b.")},
        {"oldest-age", "YEARS",
         Tr::tr("growth von-bertalanffy: the last age used; 3.75 by default.")},
        {"split", "SHARE", Tr::tr("The share of a year's landings in season 1; 0.5 by default.")},
        {"per-season", {}, Tr::tr("price: each row is a season, though no column says so.")},
        {"margin", "SHARE", Tr::tr("price, cost: set θ from this share of profit in revenue.")}};
    addSecondTable(options, "climate", Tr::tr("recruitment: a climate index, for Csirke's form."));
    addSecondTable(options, "landings", Tr::tr("price: the landings, if in another table."));
    addSecondTable(options, "means",
                   Tr::tr("A table from which to take the mean biomass and catch."));
    return options;
}

Output runFit(const Invocation& call) {
    const std::vector<FitKind> kinds = fitKinds(call);
    const auto kind = std::ranges::find(kinds, call.operands.front(), &FitKind::name);
    if (kind == kinds.end())
        throw InputError(Tr::tr("“%1” cannot be fitted. Use recruitment, growth, price or cost.")
                             .arg(excerpt(call.operands.front())));
    for (const OptionSpec& option : optionsOfKinds()) {
        if (call.has(option.name) && !kind->options.contains(option.name) &&
            !kind->options.contains(option.name.section('-', 0, 0)))
            throw InputError(Tr::tr("--%1 does not apply to this fit; --help tells where it does.")
                                 .arg(option.name));
    }
    Output output = kind->run(call);
    if (!call.has("output") && (call.has("scenario") || kind->name == "cost")) {
        const bool isEconomic = kind->name == "cost" || kind->name == "price";
        const Invocation own = kind->name == "cost" ? call : call.onFile(call.text("scenario"));
        output.idlePaths = pathsNotAffecting(isEconomic ? tradeoff::result::economyFit
                                                        : tradeoff::result::biologyFit,
                                             own.anyScenario());
    }
    return output;
}

} // namespace

Command fitCommand() {
    std::vector<OptionSpec> options = optionsOfKinds();
    options.insert(options.begin() + 1,
                   {{"output", "OUT.pesca", Tr::tr("Save that scenario with the fit applied.")}});
    return {"fit",
            {"WHAT", "DATA"},
            Tr::tr("Fit recruitment, growth or price to a table. Also: fit growth von-bertalanffy, "
                   "and fit cost SCENARIO."),
            withTableOptions(options),
            runFit};
}

} // namespace pesca::cli
