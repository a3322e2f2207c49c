#include "app/commands/calibration/tool_flags.h"

#include "core/common/spelling.h"

namespace pesca::cli {
namespace {

using namespace calibration;

// The value under its key, and its interval under the same key in "intervals".
void putFitted(QJsonObject& json, const QString& key, const Fitted& fitted, bool isKnown = true) {
    json[key] = onlyIf(isKnown, fitted.value);
    QJsonObject intervals = json["intervals"].toObject();
    intervals[key] = isKnown && fitted.interval
                         ? QJsonArray{fitted.interval->low, fitted.interval->high}
                         : QJsonValue();
    json["intervals"] = intervals;
}

void putRegression(QJsonObject& json, const Regression& regression, std::size_t observations) {
    json["observations"] = int(observations);
    json["r_squared"] = regression.rSquared;
    json["residuals"] = toJsonArray(regression.residuals);
}

QJsonObject estimatesJson(const RecruitmentFit& fit, const RecruitmentProposal& proposal) {
    QJsonObject json{{"form", tradeoff::formOptions()[int(fit.options.form)].key},
                     {"sigma", fit.sigma()},
                     {"mean_p1_per_t", onlyIf(fit.isDetermined, fit.meanP1PerT())},
                     {"cause", fit.isDetermined ? QJsonValue() : fit.obstacle},
                     {"unfished_adult_biomass_t", toJson(proposal.unfishedAdultsT)}};
    putFitted(json, "p1_per_t", fit.p1PerT, fit.isDetermined);
    putFitted(json, "p2_per_t", fit.p2PerT, fit.isDetermined);
    putRegression(json, fit.regression, fit.observations.size());
    if (fit.firstSeasonFactor) {
        putFitted(json, "first_season_factor", *fit.firstSeasonFactor);
        json["season_factors"] = QJsonArray{fit.firstSeasonFactor->value, 1};
    }
    if (fit.options.climate)
        putFitted(json, "climate_cv", fit.climateCv.value_or(Fitted()), fit.climateCv.has_value());
    if (proposal.scaling) {
        json["scaled_p1_per_t"] = proposal.scaling->p1PerT;
        json["unscaled_mean_biomass_t"] = proposal.scaling->unscaledBiomassT;
    }
    return json;
}

QJsonObject estimatesJson(const GrowthFit& fit, const Proposal& /*proposal*/) {
    QJsonObject json{{"juvenile_weight_g", toJson(fit.juvenileWeightG)},
                     {"cause", fit.isDetermined ? QJsonValue() : fit.obstacle}};
    putFitted(json, "ford_alpha_g", fit.alphaG, fit.isDetermined);
    putFitted(json, "ford_rho", fit.rho, fit.isDetermined);
    putRegression(json, fit.regression, fit.weights.size());
    return json;
}

QJsonObject estimatesJson(const std::optional<PriceFit>& fit, const EconomyProposal& proposal) {
    QJsonObject json;
    if (fit) {
        putFitted(json, "price_intercept_usd_per_t", fit->interceptUsdPerT);
        putFitted(json, "price_slope_usd_per_t2", fit->slopeUsdPerT2);
        putRegression(json, fit->regression, fit->sales.size());
    }
    if (proposal.cost)
        putFitted(json, "effort_cost_usd", proposal.cost->effortCostUsd);
    return json;
}

const QStringList& fitKinds() {
    static const QStringList kinds{"recruitment", "growth", "price", "cost"};
    return kinds;
}

// Declares the inputs of a kind of fit, and hands its work to `use`.
template <class Use>
auto withTool(const QString& kind, ToolFlags& flags, Use use) {
    if (kind != "cost")
        flags.options.push_back(
            {"scenario", "FILE", Tr::tr("The scenario to which the fit would be applied.")});
    if (kind == "recruitment")
        return use(recruitmentTool(flags));
    if (kind == "growth")
        return use(growthTool(flags, flags.dataPath == "von-bertalanffy"));
    return use(economyTool(flags, kind == "price"));
}

// Each one's help starts with the kinds that take it.
std::vector<OptionSpec> optionsOfKinds() {
    std::vector<OptionSpec> options;
    std::map<QString, QStringList> kindsOf;
    for (const QString& kind : fitKinds()) {
        ToolFlags flags;
        withTool(kind, flags, [](const auto& /*work*/) {});
        for (const OptionSpec& option : flags.options) {
            if ((kindsOf[option.name] << kind).size() == 1)
                options.push_back(option);
        }
    }
    for (OptionSpec& option : options) {
        if (!option.readsTable)
            option.help.prepend(kindsOf[option.name].join(", ") + ": ");
    }
    return options;
}

Output runFit(const Invocation& call) {
    const QString kind = call.operands.front();
    if (!fitKinds().contains(kind))
        throw InputError(Tr::tr("“%1” cannot be fitted. Use recruitment, growth, price or cost.")
                             .arg(excerpt(kind)));
    ToolFlags flags(call);
    flags.dataPath = call.file();
    if (kind == "cost" || call.has("scenario"))
        flags.scenario = call.onFile(kind == "cost" ? call.file() : call.text("scenario"))
                             .scenario<tradeoff::Scenario>();
    else
        call.requireWith({"output", "set", "environment"}, "scenario");
    Output output = withTool(kind, flags, [&](const auto& work) {
        for (const OptionSpec& option : optionsOfKinds()) {
            if (call.has(option.name) &&
                std::ranges::count(flags.options, option.name, &OptionSpec::name) == 0)
                ToolFlags::refuse(option.name);
        }
        if (!work)
            throw InputError(Tr::tr("%1 needs --%2.").arg("fit " + kind, flags.missing.value(0)));
        const auto [fit, proposal] = work(call.job);
        return finishProposal(call, proposal, estimatesJson(fit, proposal), flags.warnings);
    });
    if (flags.scenario && !call.has("output"))
        output.idlePaths =
            pathsNotAffecting(kind == "cost" || kind == "price" ? tradeoff::result::economyFit
                                                                : tradeoff::result::biologyFit,
                              *flags.scenario);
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
