#include "core/io/matlab/pesca_params.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/io/files.h"
#include "core/statistics/summaries.h"

#include <QFileInfo>

namespace pesca::matlab {
namespace {

using tradeoff::Climate;
using tradeoff::Scenario;

/// A single number of the file, and the field whose range it must meet once divided by `unit`.
struct Parameter {
    QString name;
    QString meaning;
    QString path;
    double unit = 1;
};

std::vector<Parameter> scalarParameters() {
    using tradeoff::tonnesPerGram;
    return {
        {"T", Tr::tr("Number of seasons"), "simulation.seasons"},
        {"season_start", Tr::tr("1 to start in the season that a1 applies to, or else 0"), {}},
        {"Jstart", Tr::tr("Juvenile biomass at the start (t)"), "stock.juvenile_biomass_t"},
        {"Bstart", Tr::tr("Adult biomass at the start (t)"), "stock.adult_biomass_t"},
        {"Nstart", Tr::tr("Number of adults at the start"), "stock.adult_number"},
        {"c3", Tr::tr("Juvenile weight (t)"), "growth.juvenile_weight_g", tonnesPerGram},
        {"alpha_g", Tr::tr("Ford intercept (t)"), "growth.ford_alpha_g", tonnesPerGram},
        {"rho", Tr::tr("Ford slope"), "growth.ford_rho"},
        {"z0", Tr::tr("Natural mortality is z0 − z1·Q"), {}},
        {"z1", Tr::tr("Natural mortality is z0 − z1·Q"), "mortality.sensitivity"},
        {"a0", Tr::tr("Ricker's P1 (recruits per t)"), "recruitment.p1_per_t"},
        {"a1", Tr::tr("Spawning success in season 1"), "recruitment.season_factors"},
        {"a2", Tr::tr("Ricker's P2 (per t)"), "recruitment.p2_per_t"},
        {"c1", Tr::tr("Price with no landings (US$/t)"), "economy.price_intercept_usd_per_t"},
        {"c2", Tr::tr("Fall in price (US$/t per t)"), "economy.price_slope_usd_per_t2"},
        {"theta", Tr::tr("Cost of effort (US$)"), "economy.effort_cost_usd"},
        {"delta", Tr::tr("Discount factor per season"), "economy.discount_factor"},
    };
}

// Drops the last bits that a change of unit disturbs, so that 7.7e-6 t is saved as 7.7 g.
double tidy(double value) {
    return roundedTo(value, 15);
}

class Importer {
public:
    Importer(const Script& script, const Answers& answers, Import& result)
        : script_(script), answers_(answers), result_(result) {}

    void run() {
        readScalars();
        const Climate climate = readClimate();
        std::vector<tradeoff::Policy> policies = readPolicies();
        if (!result_.needed.empty())
            return;
        Scenario scenario = withParameters();
        scenario.environments = {{"PESCA 1.1", climate}};
        scenario.policies = std::move(policies);
        if (const auto* table = std::get_if<tradeoff::TableEnvironment>(&climate))
            scenario.simulation.replicates = table->values.columns();
        if (const double start = numbers_["season_start"]; start != 0 && start != 1)
            throw InputError(Tr::tr("%1: season_start must be 0 or 1. Correct it in the file.")
                                 .arg(result_.fileName));
        result_.scenario = std::move(scenario);
    }

private:
    void ask(const QString& name, const QString& meaning, const QString& reason) {
        const auto variable = script_.variables.find(name);
        const bool onLine = variable != script_.variables.end() && !answers_.values.contains(name);
        result_.needed.push_back(
            {name, meaning,
             onLine ? Tr::tr("Line %1: %2").arg(QString::number(variable->second.line), reason)
                    : reason});
    }

    const Matrix* valueOrAsk(const QString& name, const QString& meaning) {
        const auto variable = script_.variables.find(name);
        if (variable == script_.variables.end()) {
            ask(name, meaning, Tr::tr("The file does not set it."));
            return nullptr;
        }
        if (variable->second.value)
            return &*variable->second.value;
        ask(name, meaning, Tr::tr("It could not be read."));
        return nullptr;
    }

    void readScalars() {
        const FieldGroup fields = describeFields(Scenario());
        for (const Parameter& parameter : scalarParameters()) {
            const Matrix* value = valueOrAsk(parameter.name, parameter.meaning);
            if (value == nullptr)
                continue;
            Field field;
            if (const Field* declared = fields.findField(parameter.path)) {
                field.spec.range = declared->spec.range;
                field.type = declared->type == FieldType::Integer ? declared->type : field.type;
            }
            std::optional<QString> problem = Tr::tr("It must be a single number.");
            if (value->isScalar()) {
                const double written = value->values[0];
                field.value = parameter.unit == 1 ? written : tidy(written / parameter.unit);
                problem = checkValue(field, {{}, 1 / parameter.unit});
            }
            if (problem)
                ask(parameter.name, parameter.meaning, *problem);
            else
                numbers_[parameter.name] = std::get<double>(field.value);
        }
        if (numbers_.contains("z0") && numbers_.contains("z1") &&
            !Range{0, 1}.contains(numbers_["z0"] - numbers_["z1"]))
            ask("z0", Tr::tr("Natural mortality is z0 − z1·Q"),
                Tr::tr("z0 − z1 is a fraction, and must be from 0 to 1."));
    }

    Climate readClimate() {
        if (answers_.randomQ) {
            result_.warnings << Tr::tr("PESCA draws its own lognormal Q, of mean 1 and with high "
                                       "values bad, so results will not match MATLAB's exactly.");
            return *answers_.randomQ;
        }
        const QString meaning = Tr::tr("The environment, by season and replicate; high is good");
        const Matrix* q = valueOrAsk("Q", meaning);
        if (q == nullptr)
            return {};
        const int seasons = numbers_.contains("T") ? int(numbers_["T"]) : 1;
        const int rows = q->isScalar() ? seasons : q->rows;
        if (rows < seasons || q->values.empty()) {
            ask("Q", meaning,
                Tr::tr("It needs a row for each of the %1 seasons, and has %2.")
                    .arg(seasons)
                    .arg(q->rows));
            return {};
        }
        const auto [lowest, highest] = std::ranges::minmax(q->values);
        if (const Range allowed{-98, 102};
            !allowed.contains(lowest) || !allowed.contains(highest)) {
            ask("Q", meaning, Tr::tr("Its values must be %1.").arg(allowed.describe()));
            return {};
        }
        std::vector<double> mirrored;
        for (int row = 0; row < rows; ++row) {
            for (int column = 0; column < q->columns; ++column)
                mirrored.push_back(tidy(2 - q->at(row % q->rows, column)));
        }
        const NumberTable table(q->columns, std::move(mirrored));
        result_.assumptions << Tr::tr(
            "A high Q is good in PESCA 1.1, and bad here. So each value becomes 2 − Q, and the "
            "model reads it the other way round: the results are the same.");
        if (const auto problem = checkValue({.type = FieldType::Table, .value = table}))
            ask("Q", meaning, *problem);
        if (const double centre = mean(q->values); std::abs(centre - 1) > 0.5)
            result_.warnings << Tr::tr("Q averages %1, and the model expects about 1.")
                                    .arg(formatNumber(centre));
        if (const Range fraction{0, 1};
            result_.needed.empty() &&
            !(fraction.contains(numbers_["z0"] - numbers_["z1"] * lowest) &&
              fraction.contains(numbers_["z0"] - numbers_["z1"] * highest)))
            result_.warnings << Tr::tr("For some values of Q, z0 − z1·Q is not from 0 to 1. PESCA "
                                       "keeps it in that range, and MATLAB does not.");
        return tradeoff::TableEnvironment{table};
    }

    // In the order of `model`.
    std::vector<tradeoff::Policy> readPolicies() {
        std::vector<tradeoff::Rule> rules{tradeoff::ConstantEffort(),
                                          tradeoff::ConstantEscapement(), tradeoff::ConstantCatch(),
                                          tradeoff::Adaptive()};
        const bool hasModel = script_.variables.contains("model");
        const bool hasSetting = script_.variables.contains("mgt");
        if (hasModel && hasSetting)
            readSetting(rules);
        else if (hasSetting)
            result_.warnings << Tr::tr("mgt is not used, because the file does not set model.");
        return transformed(rules, [](const tradeoff::Rule& rule) {
            return tradeoff::Policy{ruleLabel(rule), rule};
        });
    }

    void readSetting(std::vector<tradeoff::Rule>& rules) {
        const QString modelMeaning = Tr::tr("1 effort, 2 escapement, 3 catch or 4 adaptive");
        const QString meaning = Tr::tr("The policy's setting; for model 4, three numbers in [ ]");
        const Matrix* model = valueOrAsk("model", modelMeaning);
        const Matrix* setting = valueOrAsk("mgt", meaning);
        if (model == nullptr || setting == nullptr)
            return;
        const double kind = model->isScalar() ? model->values[0] : 0;
        if (kind != 1 && kind != 2 && kind != 3 && kind != 4)
            return ask("model", modelMeaning, Tr::tr("It must be 1, 2, 3 or 4."));
        if (setting->size() != (kind == 4 ? 3 : 1))
            return ask("mgt", meaning,
                       Tr::tr("Model 4 takes three numbers, and the others take one."));
        const std::vector<double>& mgt = setting->values;
        tradeoff::Rule& rule = rules[int(kind) - 1];
        if (kind == 1)
            rule = tradeoff::ConstantEffort{std::clamp(mgt[0], 0.0, 1.0)};
        else if (kind == 2)
            rule = tradeoff::ConstantEscapement{tidy(mgt[0] * 1e6)};
        else if (kind == 3)
            rule = tradeoff::ConstantCatch{tidy(mgt[0] * 1e6)};
        else
            rule = tradeoff::Adaptive{mgt[0], tidy(mgt[1] / 1e6), tidy(mgt[2] * 1e6)};
        for (const Field& field : ruleFields(rule)) {
            if (const auto problem = checkValue(field, field.spec.unit))
                return ask("mgt", meaning, *problem);
        }
    }

    Scenario withParameters() const {
        const auto of = [this](const char* name) { return numbers_.at(name); };
        return {
            .stock = {of("Bstart"), of("Nstart"), of("Jstart"), of("season_start") == 1 ? 1 : 2},
            .growth = {of("c3"), of("alpha_g"), of("rho"), 0, 0},
            .mortality = {tidy(of("z0") - of("z1")), of("z1")},
            .recruitment = {of("a0"), of("a2"), {of("a1"), 1}, tradeoff::Response::Exponential},
            .economy = {of("c1"), of("c2"), of("theta"), of("delta")},
            .simulation = {.seasons = int(of("T")), .burnIn = 0}};
    }

    const Script& script_;
    const Answers& answers_;
    Import& result_;
    std::map<QString, double> numbers_;
};

About aboutImport(const QString& path, const Script& script, const Answers& answers) {
    const QFileInfo file(path);
    About about{.title = file.completeBaseName(), .notes = script.heading.join('\n').trimmed()};
    about.sources.push_back(
        {"stock, growth, mortality, recruitment, economy, environment",
         Tr::tr("Imported from %1, a parameter file of PESCA 1.1. It has no reference points, so "
                "those are PESCA's defaults.")
             .arg(file.fileName())});
    QStringList given = textsOf(answers.values, &GivenValues::value_type::first);
    if (answers.randomQ)
        given << "Q";
    if (!given.isEmpty())
        about.sources.push_back(
            {given.join(", "), Tr::tr("Given during the import, and not read from that file.")});
    return about;
}

} // namespace

QStringList parameterNames() {
    return textsOf(scalarParameters(), &Parameter::name) + QStringList{"Q", "model", "mgt"};
}

Matrix toMatrix(const NumberTable& table) {
    const double* values = table.data();
    return Calculator().transposed(
        {table.columns(), table.rows(), {values, values + table.rows() * table.columns()}});
}

Import importParams(const QString& text, const QString& path, const Answers& answers,
                    const Job& job) {
    Import result{.fileName = displayPath(path)};
    const Script script = readScript(text, result.fileName, answers.values, job);
    if (std::ranges::none_of(parameterNames(),
                             [&](const QString& name) { return script.variables.contains(name); }))
        throw InputError(Tr::tr("%1 sets none of the parameters of PESCA 1.1, such as T, Bstart "
                                "and Q. Choose the file PESCA_params.m.")
                             .arg(result.fileName));
    result.unread = script.unread;
    Importer(script, answers, result).run();
    if (result.scenario) {
        result.assumptions << Tr::tr("PESCA 1.1 has no reference points, so a limit of %1 and a "
                                     "target of %2 are assumed. Check them.")
                                  .arg(formatTonnes(result.scenario->referencePoints.limitBiomassT),
                                       formatTonnes(
                                           result.scenario->referencePoints.targetBiomassT));
        result.scenario->about = aboutImport(path, script, answers);
        requireUsable(*result.scenario, result.fileName);
    }
    return result;
}

} // namespace pesca::matlab
