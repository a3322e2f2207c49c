#include "ui/desktop/dialogs/calibration/fit_dialogs.h"

#include "ui/desktop/dialogs/calibration/fit_dialog.h"

#include "core/import/tradeoff/growth_table.h"
#include "core/import/tradeoff/history_table.h"
#include "core/import/tradeoff/price_table.h"
#include "core/import/tradeoff/recruitment_table.h"
#include "core/import/tradeoff/survey_table.h"
#include "ui/results/calibration/history_presentation.h"
#include <QCheckBox>
#include <QComboBox>

namespace pesca::calibration {
namespace {

using tradeoff::Scenario;

Reading<double> addFirstSeasonShare(InputForm& form) {
    const auto share = form.addNumber(
        {.key = "split",
         .label = Tr::tr("Landed in season 1"),
         .unit = units::percent(),
         .range = {0, 1},
         .help = Tr::tr("The model works by season, so yearly landings are split in two.")},
        {}, "50");
    return [share] { return share().value_or(0.5); };
}

FieldSpec climateCvSpec() {
    return {.key = "climateCv",
            .label = Tr::tr("Variability of Q (CV)"),
            .range = {0, 5},
            .help = Tr::tr("How strongly the index moves Q. Warm is high, and bad for the stock.")};
}

Reading<std::optional<VonBertalanffy>> addVonBertalanffy(InputForm& form) {
    const std::vector<Reading<std::optional<double>>> numbers{
        form.addNumber({.key = "lInfinity", .label = "L∞", .unit = {"cm"}, .range = lengthRange}),
        form.addNumber(
            {.key = "k", .label = "K", .unit = {Tr::tr("per year")}, .range = rateRange}),
        form.addNumber({.key = "t0", .label = "t₀", .unit = units::years(), .range = t0Range}),
        form.addNumber({.key = "weightA",
                        .label = Tr::tr("a, in weight = a·L^b (g, cm)"),
                        .range = weightARange}),
        form.addNumber(
            {.key = "weightB", .label = Tr::tr("b, in weight = a·L^b"), .range = weightBRange}),
        form.addNumber({.key = "oldestAge",
                        .label = Tr::tr("Oldest age"),
                        .unit = units::years(),
                        .range = oldestAgeRange},
                       VonBertalanffy().oldestAgeYears)};
    return [numbers]() -> std::optional<VonBertalanffy> {
        Numbers given;
        for (const auto& number : numbers) {
            if (const auto value = number())
                given.push_back(*value);
        }
        if (given.size() < numbers.size())
            return {};
        return VonBertalanffy{given[0], given[1], given[2], given[3], given[4], given[5]};
    };
}

} // namespace

void openRecruitment(Document& document, QWidget* parent) {
    const Scenario scenario = document.scenario().as<Scenario>();
    const int environment = document.environment();
    FitDialog dialog(
        document, parent, "fitRecruitment", Tr::tr("Fit recruitment"),
        Tr::tr("Open or paste a table with the spawning biomass and the recruits of "
               "each year or season. PESCA fits the scenario's curve, and shows what it "
               "would change before you apply it."));
    InputForm& form = dialog.form();
    form.addHeading(Tr::tr("Stock and recruitment"));
    const auto table = form.addTable("data", Tr::tr("Stock and recruitment"), recruitmentColumns());
    const auto years = form.addYears("years");
    const auto lag = form.addWhole(
        {.key = "lag",
         .label = Tr::tr("Lag of the recruits"),
         .range = {0, 20},
         .help = Tr::tr("Years from spawning to the count of recruits, or seasons in a table by "
                        "season. With 0, the values of each row go together.")},
        "0");
    const QCheckBox* bySeason = &form.addSwitch(
        "bySeason", Tr::tr("Fit by season"),
        Tr::tr("Also estimates the spawning success of season 1 against that of season 2."));
    const QCheckBox* withSigma = &form.addSwitch(
        "withSigma", Tr::tr("Apply the noise σ too"),
        Tr::tr("The scenario gets σ, and P1 is raised by exp(σ²/2). Without a climate index, σ "
               "leaves out what the environment in view adds through Q."));
    InputForm* strength = nullptr;
    const auto climate = form.addClimate(
        scenario, [&](bool chosen, std::optional<double>) { strength->setVisible(chosen); });
    strength = &form.addPart();
    const auto cv = strength->addNumber(climateCvSpec(), {}, Tr::tr("estimate"));
    strength->hide();
    form.addHeading(Tr::tr("Scale P1 to what was observed"));
    const auto means = form.addMeans();
    dialog.run([&]() -> FitDialog::Compute {
        if (!table())
            return {};
        const std::optional<ClimateIndex> index = climate();
        const RecruitmentOptions options{.years = years(),
                                         .lag = int(lag().value_or(0)),
                                         .bySeason = bySeason->isChecked(),
                                         .climate = index ? std::optional(ClimateRecord(*index))
                                                          : std::nullopt,
                                         .climateCv = index ? cv() : std::nullopt,
                                         .response = scenario.recruitment.response,
                                         .form = scenario.recruitment.form};
        const RecruitmentUse use{withSigma->isChecked(), means(), environment};
        return [=, data = table()](const Job& job) {
            return withTableWarnings(
                propose(scenario, fitRecruitment(*data, options, job), use, job), {data}, index);
        };
    });
}

void openGrowth(Document& document, QWidget* parent) {
    const Scenario scenario = document.scenario().as<Scenario>();
    FitDialog dialog(document, parent, "fitGrowth", Tr::tr("Fit growth"),
                     Tr::tr("Open or paste a table of ages and weights, or type all the parameters "
                            "of a von Bertalanffy curve and of its length-weight relation. PESCA "
                            "finds Ford's α and ρ for a season, and the weight of a juvenile."));
    InputForm& form = dialog.form();
    const QComboBox* origin =
        &form.addChoice("origin", Tr::tr("Growth from"),
                        {Tr::tr("Weights at age"), Tr::tr("A von Bertalanffy curve")});
    InputForm& sample = form.addPart();
    const auto table = sample.addTable("data", Tr::tr("Weights at age"), growthColumns());
    const auto youngest = sample.addNumber({.key = "ages:first",
                                            .label = Tr::tr("From the age"),
                                            .unit = units::years(),
                                            .range = {0, 200}});
    const auto oldest = sample.addNumber({.key = "ages:last",
                                          .label = Tr::tr("To the age"),
                                          .unit = units::years(),
                                          .range = {0, 200}});
    InputForm& formula = form.addPart();
    const auto curve = addVonBertalanffy(formula);
    formula.hide();
    QObject::connect(origin, &QComboBox::currentIndexChanged, &dialog, [&](int index) {
        sample.setVisible(index == 0);
        formula.setVisible(index == 1);
    });
    dialog.run([&]() -> FitDialog::Compute {
        if (origin->currentIndex() == 1) {
            if (const auto given = curve())
                return [=](const Job& job) { return propose(scenario, fitGrowth(*given, job)); };
        } else if (table()) {
            const Range ages{youngest().value_or(0), oldest().value_or(HUGE_VAL)};
            return [=, data = table()](const Job& job) {
                return withTableWarnings(propose(scenario, fitGrowth(*data, ages, job)), {data});
            };
        }
        return {};
    });
}

void openEconomy(Document& document, QWidget* parent) {
    const Scenario scenario = document.scenario().as<Scenario>();
    FitDialog dialog(document, parent, "fitEconomy", Tr::tr("Fit price and cost"),
                     Tr::tr("Open or paste a table of prices and landings to estimate C1 and C2. "
                            "Give a profit margin, with the mean biomass and catch, to set the "
                            "cost θ. You can do either, or both."));
    InputForm& form = dialog.form();
    form.addHeading(Tr::tr("Prices"));
    const auto prices = form.addTable("data", Tr::tr("Prices"), priceColumns());
    form.addHeading(Tr::tr("Landings, if in another table"));
    const auto landings = form.addTable("landings", Tr::tr("Landings"), catchColumns());
    const auto years = form.addYears("years");
    const auto share = addFirstSeasonShare(form);
    const QCheckBox* perSeason =
        &form.addSwitch("perSeason", Tr::tr("Each row is a season"),
                        Tr::tr("For a table by season that has no column of seasons."));
    form.addHeading(Tr::tr("Cost from a profit margin"));
    const auto margin = form.addNumber({.key = "margin",
                                        .label = Tr::tr("Profit margin"),
                                        .unit = units::percent(),
                                        .range = marginRange,
                                        .help = Tr::tr("Profit over revenue, at the mean catch.")});
    const auto means = form.addMeans();
    dialog.run([&]() -> FitDialog::Compute {
        const std::optional<double> profitShare = margin();
        const std::optional<ObservedMeans> observed = means();
        if (observed && !profitShare)
            throw InputError(Tr::tr("The mean biomass and catch are used only with a profit "
                                    "margin. Give one, or clear them."));
        if (profitShare && !observed)
            throw InputError(Tr::tr("A margin needs the mean biomass and the mean catch."));
        if (!prices() && !profitShare)
            return {};
        const auto cost = observed ? std::optional(Margin{*profitShare, *observed}) : std::nullopt;
        const PriceOptions options{years(), share(), perSeason->isChecked()};
        return [=, priced = prices(), landed = landings()](const Job&) {
            std::optional<PriceFit> fit;
            if (priced)
                fit = fitPrice(*priced, landed ? *landed : *priced, options);
            return withTableWarnings(propose(scenario, fit, cost), {priced, landed});
        };
    });
}

void openHindcast(Document& document, QWidget* parent) {
    const Scenario scenario = document.scenario().as<Scenario>();
    FitDialog dialog(document, parent, "hindcast", Tr::tr("Hindcast"),
                     Tr::tr("Open or paste a table of catches by year or season, with the surveyed "
                            "biomass if you have it. PESCA runs this scenario's stock through that "
                            "history, and draws it over the surveys."));
    dialog.setApplyText(Tr::tr("Start the scenario from the final stock"));
    InputForm& form = dialog.form();
    form.addHeading(Tr::tr("Catches"));
    const auto catches = form.addTable("data", Tr::tr("Catches"), historyColumns());
    form.addHeading(Tr::tr("Surveys, if in another table"));
    const auto surveys = form.addTable("surveys", Tr::tr("Surveys"), surveyColumns());
    const auto years = form.addYears("years");
    const auto share = addFirstSeasonShare(form);
    const auto start = form.addNumber(
        {.key = "startBiomass",
         .label = Tr::tr("Starting biomass"),
         .unit = units::millionTonnes(),
         .range = positiveUpTo(tradeoff::mostTonnes),
         .help = Tr::tr("Adults and juveniles. If not set, the run starts at the first survey, or "
                        "else from the scenario's stock.")},
        {}, Tr::tr("survey"));
    InputForm* strength = nullptr;
    const auto stored = history_fit::climateIndexIn(scenario.history);
    const auto climate = form.addClimate(
        scenario,
        [&](bool chosen, std::optional<double> ownCv) {
            strength->setVisible(chosen);
            strength->setNumber("climateCv", ownCv);
        },
        stored);
    strength = &form.addPart();
    const double usualCv = scenario.fittedClimateCv().value_or(HindcastOptions().climateCv);
    const auto cv = strength->addNumber(climateCvSpec(), {}, formatEditable(usualCv));
    strength->setVisible(stored.has_value());
    const QComboBox* restart = &form.addChoice(
        "restart", Tr::tr("Restart from a survey"),
        {Tr::tr("After a catch that was not reached"), Tr::tr("At every survey"), Tr::tr("Never")});
    dialog.run([&]() -> FitDialog::Compute {
        if (!catches())
            return {};
        const std::optional<ClimateIndex> index = climate();
        const HindcastOptions options{.years = years(),
                                      .firstSeasonShare = share(),
                                      .climate = index ? std::optional(ClimateRecord(*index))
                                                       : std::nullopt,
                                      .climateCv = cv().value_or(usualCv),
                                      .restart = Restart(restart->currentIndex()),
                                      .startBiomassT = start()};
        return [=, landed = catches(), seen = surveys()](const Job& job) {
            const Hindcast run =
                runHindcast(scenario, *landed, seen ? *seen : *landed, options, job);
            return withTableWarnings(propose(scenario, run), {landed, seen}, index);
        };
    });
}

void openHistoryFit(Document& document, QWidget* parent) {
    const Scenario scenario = document.scenario().as<Scenario>();
    FitDialog dialog(
        document, parent, "condition", Tr::tr("Fit to history"),
        Tr::tr("Open or paste a table with the catch of each season, and the surveys of total or "
               "spawning biomass that you have. PESCA fits the model under two recruitment curves, "
               "which takes a few seconds, and shows how far to believe it."));
    InputForm& form = dialog.form();
    form.addHeading(Tr::tr("Catches and surveys"));
    const auto table = form.addTable("data", Tr::tr("Catches and surveys"), historyColumns());
    const auto years = form.addYears("years");
    const auto climate = form.addClimate(
        scenario, [](bool, std::optional<double>) {},
        history_fit::climateIndexIn(scenario.history));
    dialog.run([&]() -> FitDialog::Compute {
        if (!table())
            return {};
        return [=, data = table(), index = climate(), span = years()](const Job& job) {
            const history_fit::ReadHistory read = history_fit::readHistory(*data, index, span);
            Scenario withHistory = scenario;
            withHistory.history = read.history;
            Proposal proposal = propose(scenario, *history_fit::rememberedFit(withHistory, job));
            proposal.presentation.notes << read.notes;
            return proposal;
        };
    });
    if (dialog.result() == QDialog::Accepted)
        showFittedEnvironment(document);
}

void showFittedEnvironment(Document& document) {
    document.setEnvironment(int(document.environmentNames().indexOf(
        document.scenario().as<Scenario>().uncertainty.environment)));
}

} // namespace pesca::calibration
