#include "ui/results/calibration/history_presentation.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/import/tradeoff/history_table.h"
#include "core/tradeoff/history_fit/skill.h"

namespace pesca::history_fit {
namespace {

using tradeoff::History;

ResultTable posteriorTable(const HistoryFit& fit) {
    ResultTable table{
        "posterior",
        Tr::tr("Priors and posteriors"),
        {{Tr::tr("Parameter")}, {Tr::tr("Prior median")}, {Tr::tr("S.d. of its log")}}};
    for (const CurveFit& curve : fit.curves)
        table.columns.insert(table.columns.end(),
                             {{Tr::tr("%1, median").arg(curveName(curve.form))},
                              {Tr::tr("90% interval, from")},
                              {Tr::tr("90% interval, to")}});
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        if (!fit.estimates(Estimated(index)))
            continue;
        // The draws do not settle a fourth digit.
        const auto cell = [&](double value) {
            return Cell(roundedTo(value / specOf(index).unit.scale, 3));
        };
        auto& row = table.rows.emplace_back(std::vector<Cell>{
            specOf(index).unit.heading(specOf(index).label), cell(fit.space.priors[index].median),
            fit.space.priors[index].logDeviation});
        for (const CurveFit& curve : fit.curves) {
            const Spread spread = curve.spreadOf(Estimated(index));
            row.insert(row.end(), {cell(spread.median), cell(spread.low90), cell(spread.high90)});
        }
    }
    return table;
}

ResultTable checksTable(const HistoryFit& fit) {
    ResultTable table{
        .id = "checks",
        .title = Tr::tr("Convergence and skill"),
        .columns = {{Tr::tr("Model")},
                    {Tr::tr("Largest R-hat"),
                     {},
                     3,
                     Tr::tr("It is near 1 where the chains agree."),
                     Better::Lower,
                     Convergence::largestRHat},
                    {Tr::tr("Fewest effective draws"),
                     {},
                     0,
                     {},
                     Better::Higher,
                     Convergence::leastEffectiveDraws}},
        .note = Tr::tr("An error is the root mean square of ln(survey / prediction). The error in "
                       "sample uses the data that were fitted, so it flatters every row.")};
    for (const CurveFit& curve : fit.curves) {
        const Convergence& reached = curve.convergence;
        table.rows.push_back({curveName(curve.form),
                              std::isfinite(reached.rHat) ? Cell(reached.rHat) : Cell(),
                              reached.effectiveDraws});
    }
    table.rows.push_back({Tr::tr("Mean of like seasons"), Cell(), Cell()});
    if (fit.rolling)
        table.rows.push_back({Tr::tr("The same season a year before"), Cell(), Cell()});
    const auto addErrors = [&](const QString& label, const Series& errors) {
        table.addColumn({label, {}, 2, {}, Better::Lower}, errors);
    };
    addErrors(Tr::tr("Error in sample"),
              {fit.curves[0].rmsLogError, fit.curves[1].rmsLogError, fit.seasonalMeanError});
    if (const auto& rolling = fit.rolling) {
        addErrors(Tr::tr("Rolling error"), {rolling->errors[0], rolling->errors[1],
                                            rolling->seasonalMeanError, rolling->yearBeforeError});
        table.note +=
            ' ' +
            Tr::tr(
                "The rolling error predicts each survey from %1 on with the earlier seasons alone.")
                .arg(fit.history().nameOf(rolling->firstSeason));
    }
    const auto heldOut = [&](int curve) {
        return fit.curves[curve].heldOut.value_or(HeldOutPrediction()).rmsLogError;
    };
    if (fit.history().heldOutSeasons)
        addErrors(Tr::tr("Error in the held-out seasons"),
                  {heldOut(0), heldOut(1), fit.heldOutSeasonalMeanError});
    return table;
}

/// The rolling errors where they are known, and else those in sample.
struct HeadlineSkill {
    explicit HeadlineSkill(const HistoryFit& fit)
        : rolls(fit.rolling && fit.rolling->errors[0] && fit.rolling->errors[1] &&
                fit.rolling->seasonalMeanError),
          errors(rolls ? fit.rolling->errors
                       : std::array{fit.curves[0].rmsLogError, fit.curves[1].rmsLogError}),
          yardstick(rolls ? fit.rolling->seasonalMeanError : fit.seasonalMeanError) {}

    /// Of an error over the seasonal mean's.
    double ratioOf(int curve) const {
        return errors[curve].value_or(HUGE_VAL) / yardstick.value_or(HUGE_VAL);
    }

    bool rolls;
    std::array<std::optional<double>, 2> errors;
    std::optional<double> yardstick;
};

Verdict skillVerdict(double ratio, double yardstick) {
    const QString error = formatFixed(yardstick, 2);
    if (ratio * levelSkill < 1)
        return {Tr::tr("better than the seasonal mean's %1").arg(error), Judgement::Good};
    if (ratio <= levelSkill)
        return {Tr::tr("only level with the seasonal mean's %1").arg(error)};
    return {Tr::tr("worse than the seasonal mean's %1").arg(error), Judgement::Bad};
}

ResultTable seasonsTable(const HistoryFit& fit) {
    const History& history = fit.history();
    const Unit tonnes = units::millionTonnes();
    ResultTable table{"fitted-seasons",
                      Tr::tr("The history by season"),
                      {{Tr::tr("Season")},
                       {Tr::tr("Catch"), tonnes, 2},
                       {Tr::tr("Survey"), tonnes, 2},
                       {Tr::tr("Survey of spawners"), tonnes, 2},
                       {Tr::tr("Standardised index"), {}, 2}}};
    for (const CurveFit& curve : fit.curves)
        table.columns.push_back(
            {Tr::tr("Fitted biomass, %1").arg(curveName(curve.form)), tonnes, 2});
    for (int season = 0; season < history.seasons(); ++season) {
        const auto of = [&](const Series& series) {
            return toCell(tradeoff::valueAt(series, season));
        };
        table.rows.push_back({history.nameOf(season),
                              season == history.presentSeason() ? Cell() : history.catchT[season],
                              of(history.biomassT), of(history.spawnersT), of(history.climate),
                              fit.curves[0].totalT[season].median,
                              fit.curves[1].totalT[season].median});
    }
    return table;
}

Answer answerOf(const HistoryFit& fit) {
    const History& history = fit.history();
    const Spread last = spreadOver(fit.pooled(&CurveFit::finalStocks), &Stock::total);
    const Unit unit = last.median < 1e6 ? units::thousandTonnes() : units::millionTonnes();
    Answer answer{
        Tr::tr("Fitted to %1, from %2 to %3")
            .arg(history.source, history.nameOf(0), history.nameOf(history.seasons() - 1)),
        {{Tr::tr("Fitted stock at the start of %1").arg(history.nameOf(history.presentSeason())),
          last.median,
          unit,
          {},
          FigureInterval{last.low90, last.high90, 0.9},
          2}}};
    const HeadlineSkill skill(fit);
    for (const CurveFit& curve : fit.curves) {
        const std::optional<double> error = skill.errors[int(curve.form)];
        KeyFigure figure{
            .label = (skill.rolls ? Tr::tr("Prediction error, %1") : Tr::tr("Error in sample, %1"))
                         .arg(curveName(curve.form)),
            .value = toCell(error),
            .digits = 2};
        if (error && skill.yardstick)
            figure.verdict = skillVerdict(skill.ratioOf(int(curve.form)), *skill.yardstick);
        answer.figures.push_back(figure);
    }
    return answer;
}

void judgeSkill(const HistoryFit& fit, Presentation& shown) {
    // The mean of like seasons misses the anchoveta's surveys by a factor of 1.25.
    constexpr double tolerableMiss = 2;
    const HeadlineSkill skill(fit);
    if (fit.leastError() > std::log(tolerableMiss))
        shown.notes << Note{
            Grade::Implausible,
            Tr::tr("Even when fitted, the model cannot follow these surveys under these catches. "
                   "Check the units of both, the growth and the priors.")};
    else if (std::min(skill.ratioOf(0), skill.ratioOf(1)) * levelSkill >= 1)
        shown.findings << Tr::tr(
            "The model predicts the next survey no better than the mean of like seasons does. Use "
            "it to compare rules over many years, and not to forecast a season.");
    if (!fit.history().heldOutSeasons)
        return;
    for (const CurveFit& curve : fit.curves) {
        if (!curve.heldOut)
            shown.notes << Tr::tr("Without the last seasons, the fit of %1 did not converge, so it "
                                  "predicts nothing.")
                               .arg(curveName(curve.form));
        else if (curve.heldOut->rmsLogError && fit.heldOutSeasonalMeanError)
            shown.findings
                << Tr::tr("In the held-out seasons, %1 errs by %2 and the seasonal mean by %3.")
                       .arg(curveName(curve.form), formatFixed(*curve.heldOut->rmsLogError, 2),
                            formatFixed(*fit.heldOutSeasonalMeanError, 2));
    }
}

void judgeLastSurvey(const HistoryFit& fit, Notes& notes) {
    constexpr double farMiss = 1.5;
    const History& history = fit.history();
    const Series& surveys = judgingSurveys(history);
    const auto last = std::ranges::find(surveys.rbegin(), surveys.rend(), true,
                                        &std::optional<double>::has_value);
    const auto season = int(surveys.rend() - last) - 1;
    const double seen = last->value_or(0);
    const double expected = std::sqrt(fit.curves[0].predictedT[season].value_or(seen) *
                                      fit.curves[1].predictedT[season].value_or(seen));
    if (std::max(seen / expected, expected / seen) > farMiss)
        notes << Tr::tr("The last survey, of %1, found %2 where the model expected %3. The fit "
                        "takes that partly as the survey's error, so its final stock may be wrong.")
                     .arg(history.nameOf(season), formatTonnes(seen), formatTonnes(expected));
}

// The heavy tails let a slip of the pen pass without bending the fit, so it would go unseen.
void judgeOutliers(const HistoryFit& fit, Notes& notes) {
    constexpr double farMiss = 3;
    const History& history = fit.history();
    const auto isFar = [](std::optional<double> seen, double fitted) {
        return seen && std::max(*seen / fitted, fitted / *seen) > farMiss;
    };
    std::vector<int> odd;
    for (int season = 0; season < history.seasons(); ++season) {
        const auto total = tradeoff::valueAt(history.biomassT, season);
        const CurveFit& curve = fit.curves[0];
        if (history.catchT[season] > total.value_or(HUGE_VAL) ||
            isFar(total, curve.totalT[season].median) ||
            isFar(tradeoff::valueAt(history.spawnersT, season), curve.adultsT[season].median))
            odd.push_back(season);
    }
    if (!odd.empty())
        notes << Tr::tr("Check the data of %1: a survey is below the catch, or over three times "
                        "off the fitted stock. The fit takes that as the survey's error.")
                     .arg(listOfSeasons(history, odd));
}

void judgePriors(const HistoryFit& fit, Notes& notes) {
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        for (const CurveFit& curve : fit.curves) {
            if (fit.space.priors[index].isContradictedBy(curve.spreadOf(Estimated(index)), 3))
                notes.warn(Tr::tr("The data contradict the prior of “%1”. Check it, and the "
                                  "units of the data.")
                               .arg(specOf(index).label),
                           "prior." + specOf(index).key);
        }
    }
}

QString describeUnlearnt(const HistoryFit& fit) {
    QStringList unlearnt;
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        if (fit.estimates(Estimated(index)) &&
            std::ranges::all_of(fit.curves, [&](const CurveFit& curve) {
                return fit.space.priors[index].dominates(curve.spreadOf(Estimated(index)));
            }))
            unlearnt << specOf(index).label;
    }
    return unlearnt.isEmpty()
               ? QString()
               : Tr::tr("These stay close to their priors, since the data say little of them: %1.")
                     .arg(unlearnt.join("; "));
}

} // namespace

Presentation present(const HistoryFit& fit) {
    Presentation shown{.tables = {checksTable(fit)}};
    if (!fit.converged()) {
        QStringList failed;
        for (const CurveFit& curve : fit.curves) {
            if (!curve.convergence.isReached())
                failed << curveName(curve.form);
        }
        shown.notes << Note{
            Grade::Implausible,
            Tr::tr("The fit did not converge for %1, so no estimate is shown. Check the catches "
                   "and the surveys for wrong values. Fitting fewer years, or narrower priors, may "
                   "also help.")
                .arg(failed.join(", "))};
        return shown;
    }
    shown.answers = {answerOf(fit)};
    shown.charts = chartsOf(fit);
    shown.tables = {posteriorTable(fit), checksTable(fit), seasonsTable(fit)};
    judgeSkill(fit, shown);
    judgeLastSurvey(fit, shown.notes);
    judgeOutliers(fit, shown.notes);
    judgePriors(fit, shown.notes);
    shown.tables.front().note =
        QStringList{
            describeUnlearnt(fit),
            fit.estimates(Estimated::ClimateCv)
                ? Tr::tr("The effect of the climate is that of these years, and says "
                         "little about an El Niño stronger than any in them.")
                : Tr::tr("Without a climate index, Q is 1 throughout."),
            Tr::tr("Growth and the sensitivities to Q are the scenario's, and are taken as known.")}
            .join(' ')
            .trimmed();
    return shown;
}

} // namespace pesca::history_fit
