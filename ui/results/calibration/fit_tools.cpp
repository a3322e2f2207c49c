#include "ui/results/calibration/fit_tools.h"

#include "core/import/tradeoff/growth_table.h"
#include "core/import/tradeoff/history_table.h"
#include "core/import/tradeoff/price_table.h"
#include "core/import/tradeoff/recruitment_table.h"
#include "core/tradeoff/history_fit/history_fit.h"

#include <QScopeGuard>

namespace pesca::calibration {
namespace {

FieldSpec splitSpec() {
    return {.key = "split",
            .label = Tr::tr("Landed in season 1"),
            .symbol = "SHARE",
            .unit = units::percent(),
            .range = {0, 1},
            .optional = true,
            .help = Tr::tr("The model works by season, so yearly landings are split in two.")};
}

FieldSpec climateCvSpec() {
    return {.key = "climate-cv",
            .label = Tr::tr("Variability of Q (CV)"),
            .symbol = "CV",
            .range = {0, 5},
            .optional = true,
            .help = Tr::tr("How strongly the index moves Q. Warm is high, and bad for the stock."),
            .whenEmpty = Tr::tr("estimate")};
}

std::optional<ObservedMeans> declareMeans(ToolVisitor& visitor) {
    const SharedTable table =
        visitor.data({.key = "means",
                      .label = Tr::tr("Biomass and catch"),
                      .help = Tr::tr("Their observed means scale P1, or go with a profit margin.")},
                     biomassAndCatchColumns());
    std::optional<YearSpan> years;
    visitor.when(table != nullptr, "means", [&] {
        years = visitor.years({.key = "means-years", .help = Tr::tr("The years of --means.")});
    });
    std::optional<double> biomassT;
    std::optional<double> catchT;
    visitor.when(table == nullptr, "means", [&] {
        visitor.number(biomassT, {.key = "mean-biomass",
                                  .label = Tr::tr("Mean biomass"),
                                  .symbol = "T",
                                  .unit = units::millionTonnes(),
                                  .range = positiveUpTo(tradeoff::mostTonnes),
                                  .help = Tr::tr("Adults and juveniles together.")});
        visitor.number(catchT, {.key = "mean-catch",
                                .label = Tr::tr("Mean catch"),
                                .symbol = "T",
                                .unit = units::millionTonnesPerSeason(),
                                .range = {0, tradeoff::mostTonnes},
                                .help = Tr::tr("Half of the mean yearly catch.")});
    });
    if (table)
        return observedMeans(*table, years);
    if (biomassT.has_value() != catchT.has_value())
        throw InputError(Tr::tr("Give both the mean biomass and the mean catch."),
                         {.option = biomassT ? "--mean-catch" : "--mean-biomass"});
    return biomassT && catchT ? std::optional(ObservedMeans{*biomassT, *catchT}) : std::nullopt;
}

void declareCurve(ToolVisitor& visitor, VonBertalanffy& curve) {
    const auto declare = [&](double& member, FieldSpec spec) {
        spec.help = Tr::tr("Of a von Bertalanffy curve.");
        visitor.number(member, spec);
    };
    declare(curve.lInfinityCm, {"l-infinity", "L∞", "CM", {"cm"}, positiveUpTo(1000)});
    declare(curve.kPerYear, {"k", "K", "K", {Tr::tr("per year")}, positiveUpTo(20)});
    declare(curve.t0Years,
            {"t0", "t₀", "YEARS", units::years(), {-20, juvenileAgeYears, false, true}});
    declare(curve.weightA,
            {"weight-a", Tr::tr("a, in weight = a·L^b (g, cm)"), "A", {}, positiveUpTo(100)});
    declare(curve.weightB, {"weight-b", Tr::tr("b, in weight = a·L^b"), "B", {}, {1, 5}});
    declare(curve.oldestAgeYears, {.key = "oldest-age",
                                   .label = Tr::tr("Oldest age"),
                                   .symbol = "YEARS",
                                   .unit = units::years(),
                                   .range = {1.75, 100},
                                   .optional = true});
}

std::optional<Margin> declareMargin(ToolVisitor& visitor) {
    const std::optional<ObservedMeans> means = declareMeans(visitor);
    std::optional<double> share;
    visitor.number(share, {.key = "margin",
                           .label = Tr::tr("Profit margin"),
                           .symbol = "SHARE",
                           .unit = units::percent(),
                           .range = {-1, 1},
                           .help = Tr::tr("Profit over revenue, at the mean catch. It sets θ.")});
    if (means && !share)
        throw InputError(Tr::tr("The mean biomass and catch are used only with a profit margin. "
                                "Give one, or clear them."),
                         {.option = "--margin"});
    if (share && !means)
        throw InputError(Tr::tr("A margin needs the mean biomass and the mean catch."),
                         {.option = "--mean-biomass T --mean-catch T | --means DATA"});
    return share && means ? std::optional(Margin{*share, *means}) : std::nullopt;
}

// The window needs only a tool's proposal, with the warnings of its tables.
template <class Tool, class... Arguments>
auto proposalOf(Tool tool, Arguments... arguments) {
    return [=](ToolVisitor& visitor) -> FitTool::Compute {
        const auto work = tool(visitor, arguments...);
        if (!work)
            return {};
        return [work, warnings = visitor.warnings](const Job& job) {
            Proposal proposal = work(job).second;
            proposal.presentation.notes << warnings;
            return proposal;
        };
    };
}

tradeoff::History withinYears(const tradeoff::History& history, const YearSpan& years) {
    const auto startOf = [&](int year) {
        return std::clamp(2 * (year - history.firstYear) - history.halfOf(0), 0, history.seasons());
    };
    if (startOf(years.first) == startOf(years.last + 1))
        throw InputError(Tr::tr("%1 has no catches in those years.").arg(history.source),
                         {.option = "--years"});
    return history.part(startOf(years.first), startOf(years.last + 1));
}

history_fit::ReadHistory ownHistory(const tradeoff::History& stored,
                                    const std::optional<ClimateIndex>& climate,
                                    const std::optional<YearSpan>& years) {
    const tradeoff::History kept = years ? withinYears(stored, *years) : stored;
    return climate ? history_fit::withClimate(kept, *climate) : history_fit::ReadHistory{kept};
}

} // namespace

std::optional<YearSpan> ToolVisitor::yearsToUse() {
    return years(
        {.key = "years", .label = Tr::tr("Years to use"), .help = Tr::tr("Use only these years.")});
}

void ToolVisitor::when(bool applies, const QString& key, const std::function<void()>& declare) {
    const std::optional<QString> outer = ruledOutBy_;
    if (!applies && !outer)
        ruledOutBy_ = key;
    const auto restore = qScopeGuard([&] { ruledOutBy_ = outer; });
    declare();
}

Work<RecruitmentFit, RecruitmentProposal> recruitmentTool(ToolVisitor& visitor) {
    const OptionalScenario scenario = visitor.scenario;
    const SharedTable table =
        visitor.data({"data", Tr::tr("Stock and recruitment")}, recruitmentColumns());
    RecruitmentOptions options{.years = visitor.yearsToUse()};
    visitor.integer(
        options.lag,
        {.key = "lag",
         .label = Tr::tr("Lag of the recruits"),
         .symbol = "N",
         .range = {0, 20},
         .optional = true,
         .help = Tr::tr("Years from spawning to the count of recruits, or seasons in a table by "
                        "season. With 0, the values of each row go together.")});
    visitor.flag(
        options.bySeason,
        {.key = "by-season",
         .label = Tr::tr("Fit by season"),
         .help =
             Tr::tr("Also estimates the spawning success of season 1 against that of season 2.")});
    options.climate = visitor.climate({"climate", Tr::tr("Climate index")}, {}).index;
    visitor.when(options.climate.has_value(), "climate",
                 [&] { visitor.number(options.climateCv, climateCvSpec()); });
    RecruitmentUse use;
    visitor.when(scenario.has_value(), "scenario", [&] {
        visitor.flag(
            use.withSigma,
            {.key = "with-sigma",
             .label = Tr::tr("Apply the noise σ too"),
             .help = Tr::tr(
                 "The scenario gets σ, and P1 is raised by exp(σ²/2). Without a climate index, σ "
                 "leaves out what the environment in view adds through Q.")});
        use.means = declareMeans(visitor);
    });
    if (!table)
        return {};
    if (scenario) {
        options.response = scenario->recruitment.response;
        options.form = scenario->recruitment.form;
    }
    if (use.means || (use.withSigma && !options.climate))
        use.environment = visitor.environment();
    return [=](const Job& job) {
        const RecruitmentFit fit = fitRecruitment(*table, options, job);
        return std::pair(fit, propose(scenario, fit, use, job));
    };
}

Work<GrowthFit> growthTool(ToolVisitor& visitor, bool fromCurve) {
    visitor.choice(
        fromCurve,
        {{"table", Tr::tr("Weights at age")}, {"curve", Tr::tr("A von Bertalanffy curve")}},
        {.key = "origin", .label = Tr::tr("Growth from"), .scope = Scope::WindowOnly});
    SharedTable table;
    Range ages;
    visitor.when(!fromCurve, {}, [&] {
        table = visitor.data({"data", Tr::tr("Weights at age")}, growthColumns());
        ages = visitor.ages("ages");
    });
    VonBertalanffy curve;
    visitor.when(fromCurve, {}, [&] { declareCurve(visitor, curve); });
    if (fromCurve ? !visitor.missing.isEmpty() : !table)
        return {};
    return [=, scenario = visitor.scenario](const Job& job) {
        const GrowthFit fit = table ? fitGrowth(*table, ages, job) : fitGrowth(curve, job);
        return std::pair(fit, propose(scenario, fit));
    };
}

Work<std::optional<PriceFit>, EconomyProposal> economyTool(ToolVisitor& visitor, bool withPrices) {
    SharedTable prices;
    SharedTable landings;
    PriceOptions options;
    if (withPrices) {
        prices = visitor.data({"data", Tr::tr("Prices")}, priceColumns());
        landings =
            visitor.data({"landings", Tr::tr("Landings, if in another table")}, catchColumns());
        options.years = visitor.yearsToUse();
        visitor.number(options.firstSeasonShare, splitSpec());
        visitor.flag(options.rowsAreSeasons,
                     {.key = "per-season",
                      .label = Tr::tr("Each row is a season"),
                      .help = Tr::tr("For a table by season that has no column of seasons.")});
    }
    const std::optional<Margin> margin = declareMargin(visitor);
    if (!prices && !margin) {
        visitor.missing << "margin";
        return {};
    }
    return [=, scenario = visitor.scenario](const Job&) {
        std::optional<PriceFit> fit;
        if (prices)
            fit = fitPrice(*prices, landings ? *landings : *prices, options);
        return std::pair(fit, propose(scenario, fit, margin));
    };
}

Work<Hindcast> hindcastTool(ToolVisitor& visitor) {
    const tradeoff::Scenario scenario = visitor.scenario.value_or(tradeoff::Scenario());
    const SharedTable catches = visitor.data({"data", Tr::tr("Catches")}, historyColumns());
    const SharedTable surveys =
        visitor.data({"surveys", Tr::tr("Surveys, if in another table")}, surveyColumns());
    HindcastOptions options{.years = visitor.yearsToUse()};
    visitor.number(options.firstSeasonShare, splitSpec());
    visitor.number(
        options.startBiomassT,
        {.key = "start-biomass",
         .label = Tr::tr("Starting biomass"),
         .symbol = "T",
         .unit = units::millionTonnes(),
         .range = positiveUpTo(tradeoff::mostTonnes),
         .help = Tr::tr("Adults and juveniles. If not set, the run starts at the first survey, or "
                        "else from the scenario's stock."),
         .whenEmpty = Tr::tr("survey")});
    const std::optional<ClimateIndex> stored = history_fit::climateIndexIn(scenario.history);
    const ClimateChoice climate = visitor.climate(
        {.key = "climate",
         .label = Tr::tr("Climate index"),
         .help = Tr::tr("By default, the one that the scenario's history holds, if any. That one, "
                        "or an environment's, brings its own CV.")},
        stored);
    if (stored && climate.index && climate.index->name == stored->name)
        options.climateCv = scenario.fittedClimateCv().value_or(options.climateCv);
    options.climateCv = climate.cv.value_or(options.climateCv);
    visitor.when(climate.index.has_value(), "climate",
                 [&] { visitor.number(options.climateCv, climateCvSpec()); });
    visitor.choice(options.restart,
                   {{"after-shortfall", Tr::tr("After a catch that was not reached")},
                    {"every-survey", Tr::tr("At every survey")},
                    {"never", Tr::tr("Never")}},
                   {"restart", Tr::tr("Restart from a survey"), "WHEN"});
    if (!catches)
        return {};
    options.climate = climate.index;
    return [=](const Job& job) {
        const Hindcast run =
            runHindcast(scenario, *catches, surveys ? *surveys : *catches, options, job);
        return std::pair(run, propose(scenario, run));
    };
}

Work<history_fit::HistoryFit> historyTool(ToolVisitor& visitor, bool isInWindow) {
    const tradeoff::Scenario scenario = visitor.scenario.value_or(tradeoff::Scenario());
    const SharedTable table =
        visitor.data({"data", Tr::tr("Catches and surveys")}, historyColumns());
    const bool fitsOwn = !table && !isInWindow && scenario.history.seasons() > 0;
    const std::optional<YearSpan> years = visitor.yearsToUse();
    bool withSkill = isInWindow;
    visitor.flag(withSkill,
                 {.key = "rolling",
                  .help = Tr::tr(
                      "Also predict each later survey from a fit to the seasons before it alone."),
                  .scope = Scope::FileOnly});
    const ClimateChoice climate = visitor.climate(
        {.key = "climate",
         .label = Tr::tr("Climate index"),
         .help = Tr::tr("By default, the one that the scenario's history holds, if any.")},
        fitsOwn ? std::nullopt : history_fit::climateIndexIn(scenario.history));
    visitor.warnings.clear(); // the history's notes have those that hold for this fit
    if (!table && !fitsOwn)
        return {};
    return [=](const Job& job) {
        const history_fit::ReadHistory read =
            table ? history_fit::readHistory(*table, climate.index, years)
                  : ownHistory(scenario.history, climate.index, years);
        tradeoff::Scenario withHistory = scenario;
        withHistory.history = read.history;
        withHistory.history.heldOutSeasons = scenario.history.heldOutSeasons;
        const history_fit::HistoryFit fit =
            withSkill ? *history_fit::rememberedFitWithSkill(withHistory, job)
                      : history_fit::fitHistory(withHistory, job);
        Proposal proposal = propose(scenario, fit);
        proposal.presentation.notes << read.notes;
        return std::pair(fit, proposal);
    };
}

FitTool historyFitTool() {
    return {
        "condition", Tr::tr("Fit to history"),
        Tr::tr("Open or paste a table with the catch of each season, and the surveys of total or "
               "spawning biomass that you have. PESCA fits the model under two recruitment curves, "
               "which takes a few seconds, and shows how far to believe it."),
        historyColumns(), proposalOf(historyTool, true)};
}

std::vector<FitTool> fitTools() {
    return {historyFitTool(),
            {"fitRecruitment", Tr::tr("Fit recruitment"),
             Tr::tr("Open or paste a table with the spawning biomass and the recruits of "
                    "each year or season. PESCA fits the scenario's curve, and shows what it "
                    "would change before you apply it."),
             recruitmentColumns(), proposalOf(recruitmentTool)},
            {"fitGrowth", Tr::tr("Fit growth"),
             Tr::tr("Open or paste a table of ages and weights, or type all the parameters "
                    "of a von Bertalanffy curve and of its length-weight relation. PESCA "
                    "finds Ford's α and ρ for a season, and the weight of a juvenile."),
             growthColumns(), proposalOf(growthTool, false)},
            {"fitEconomy", Tr::tr("Fit price and cost"),
             Tr::tr("Open or paste a table of prices and landings to estimate C1 and C2. "
                    "Give a profit margin, with the mean biomass and catch, to set the "
                    "cost θ. You can do either, or both."),
             priceColumns(), proposalOf(economyTool, true)},
            {"hindcast", Tr::tr("Hindcast"),
             Tr::tr("Open or paste a table of catches by year or season, with the surveyed "
                    "biomass if you have it. PESCA runs this scenario's stock through that "
                    "history, and draws it over the surveys."),
             historyColumns(), proposalOf(hindcastTool),
             Tr::tr("Start the scenario from the final stock")}};
}

} // namespace pesca::calibration
