#include "ui/results/comparison/effects.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/surplus/scenario.h"
#include "core/tradeoff/history_fit/current_fit.h"
#include "ui/results/analyses.h"
#include "ui/results/comparison/comparison_tables.h"
#include "ui/results/comparison/taking.h"

namespace pesca {
namespace {

Answer keyFiguresOf(const ViewedScenario& viewed, const Job& job) {
    const Analysis analysis = analysisOf(viewed.scenario);
    const StudyRequest request{history_fit::withCurrentFit(viewed.scenario, job), job,
                               viewed.environment};
    const std::vector<Answer> answers =
        analysis.keyFigures ? std::vector{analysis.keyFigures(request, viewed.rule)}
                            : analysis.studies.front().run(request)->present().answers;
    Answer answer = answers.empty() ? Answer() : answers.front();
    std::erase_if(answer.figures, [](const KeyFigure& figure) { return figure.key.isEmpty(); });
    return answer;
}

// In the unit of the figure that it is like, or else in words. Units of different scales convert
// the same stored value. Those that differ only in name do not.
Cell valueLike(const KeyFigure& like, const Answer& answer) {
    const auto twin = std::ranges::find(answer.figures, like.key, &KeyFigure::key);
    if (twin == answer.figures.end())
        return {};
    const bool converts =
        twin->unit.label == like.unit.label || twin->unit.scale != like.unit.scale;
    return twin->value == Cell() || (converts && twin->value.index() == like.value.index())
               ? twin->value
               : twin->amountText();
}

bool isSampled(const AnyScenario& scenario) {
    return scenario.is<surplus::Scenario>() &&
           scenario.as<surplus::Scenario>().method == surplus::Method::StateSpace;
}

QString samplingRemark() {
    return Tr::tr("Its effects include the sampling noise of a new fit, which by itself can move "
                  "a quota by a few percent.");
}

void recordEffects(WeighedDifference& difference, const Answer& before, const Answer& after) {
    for (const KeyFigure& figure : before.figures) {
        Cell& effect = difference.effects[figure.key] = valueLike(figure, after);
        const auto* was = std::get_if<double>(&figure.value);
        const auto* now = std::get_if<double>(&effect);
        double weight = 1;
        if (effect == figure.value) {
            effect = weight = 0;
        } else if (was != nullptr && now != nullptr) {
            // A risk that triples from almost none has not changed much.
            weight = std::abs(*now - *was) /
                     (figure.unit.label == "%" ? 1 : std::max(std::abs(*now), std::abs(*was)));
            effect = *now - *was;
        }
        difference.weight = std::max(difference.weight, weight);
    }
}

// Among those without an effect, what only describes the scenario goes last.
void sortByEffect(std::vector<WeighedDifference>& differences) {
    static const QStringList descriptions{"title",  "notes", "illustrative", "compiled_data",
                                          "source", "table", "brief"};
    std::ranges::stable_sort(differences, std::greater(), [](const WeighedDifference& one) {
        return std::tuple(one.weight, !one.remark.isEmpty(),
                          !descriptions.contains(one.key.section('.', 0, 0)));
    });
}

class Weigher {
public:
    Weigher(ViewedScenario own, const std::vector<WeighedDifference>& differences, const Job& job)
        : own_(std::move(own)), all_(differences.begin(), differences.end()) {
        // The rule in force is compared with the rule in force, where the other names its own.
        const QString key = "choice.present_policy";
        const FieldGroup fields = describeFields(own_.scenario);
        if (const Field* present = fields.findField(key + "_choice");
            present != nullptr && (own_.rule.isEmpty() || present->value == FieldValue(own_.rule)))
            own_.rule = std::ranges::count(all_, key, &Difference::key) > 0
                            ? QString()
                            : std::get<QString>(present->value);
        answer_ = keyFiguresOf(own_, job);
    }

    const Answer& answer() const { return answer_; }

    Answer answerOf(const Baseline& baseline, const Job& job) const {
        ViewedScenario other{baseline.scenario,
                             baseline.environmentBeside(own_.scenario, own_.environment),
                             own_.rule};
        for (const Difference& one : all_) {
            if (one.kind != Difference::Kind::Renamed)
                continue;
            const auto& name = std::get<QString>(one.changes.front().other);
            if (one.key.startsWith("policy.") && one.changes.front().own == FieldValue(own_.rule))
                other.rule = name;
            if (one.key == QString("environment.%1.name").arg(own_.environment + 1) &&
                !baseline.fileName.isEmpty())
                other.environment = int(environmentNames(other.scenario).indexOf(name));
        }
        return keyFiguresOf(other, job);
    }

    /// Without `mayRefit`, one that needs a new fit is left as it is.
    void weigh(WeighedDifference& difference, bool mayRefit, const Job& job) const {
        try {
            const Taken taken = take(own_.scenario, difference, all_);
            const bool refits =
                history_fit::needsRefit(taken.scenario) && !history_fit::needsRefit(own_.scenario);
            if (refits && !mayRefit)
                return;
            if (difference.kind == Difference::Kind::Renamed ||
                taken.scenario.withAbout(own_.scenario.about()) == own_.scenario)
                return recordEffects(difference, answer_, answer_);
            // Both sides are fitted alike, so that only the data differ.
            const Answer before =
                refits ? keyFiguresOf(viewOf(history_fit::refitted(own_.scenario, job)), job)
                       : answer_;
            recordEffects(difference, before, keyFiguresOf(viewOf(taken.scenario), job));
            if (refits || !difference.ofFit.empty() || difference.key == "uncertainty" ||
                (isSampled(taken.scenario) && difference.weight > 0))
                difference.remark = samplingRemark();
            if (taken.companion != nullptr)
                difference.remark =
                    Tr::tr("It comes with “%1”.").arg(differenceName(*taken.companion));
        } catch (const Failure& failure) {
            difference.remark = failure.message();
        }
    }

private:
    ViewedScenario viewOf(const AnyScenario& scenario) const {
        const QStringList names = environmentNames(scenario);
        const auto environment =
            int(names.indexOf(environmentNames(own_.scenario).value(own_.environment)));
        if ((environment < 0 && !names.isEmpty()) ||
            (!own_.rule.isEmpty() && !entryNames(scenario, "policy").contains(own_.rule)))
            throw Failure(Tr::tr("The figures are of what it removes."));
        return {scenario, std::max(0, environment), own_.rule};
    }

    ViewedScenario own_;
    std::vector<Difference> all_;
    Answer answer_;
};

} // namespace

Comparison listDifferences(const AnyScenario& scenario, const Baseline& baseline) {
    Comparison comparison{
        transformed(findDifferences(scenario, baseline.scenario),
                    [](const Difference& one) { return WeighedDifference{one}; })};
    sortByEffect(comparison.differences);
    return comparison;
}

Comparison weighDifferences(const ViewedScenario& own, const Baseline& baseline, const Job& job,
                            const std::function<void(Comparison)>& publish) {
    Comparison comparison = listDifferences(own.scenario, baseline);
    try {
        Weigher weigher(own, comparison.differences, job.part(0, 0.1));
        comparison.answer = weigher.answer();
        std::vector<WeighedDifference>& differences = comparison.differences;
        parallelFor(job.part(0.1, 0.8), differences.size(), [&](std::size_t index) {
            weigher.weigh(differences[index], false, job.quiet());
        });
        sortByEffect(differences);
        if (publish && history_fit::needsRefit(baseline.scenario))
            publish(comparison);
        for (WeighedDifference& difference : differences) {
            if (difference.effects.empty() && difference.remark.isEmpty())
                weigher.weigh(difference, true, job.quiet());
        }
        sortByEffect(differences);
        const Answer other = weigher.answerOf(baseline, job.part(0.8, 1));
        for (KeyFigure& figure : comparison.answer.figures)
            figure.before = valueLike(figure, other);
    } catch (const Failure& failure) {
        comparison.failure = failure.message();
    }
    comparison.isFinished = true;
    return comparison;
}

} // namespace pesca
