#include "core/length_survey/plausibility.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <numeric>

namespace pesca::length_survey {
namespace {

void noteScaling(const Scenario& scenario, Notes& notes) {
    const double scale = scenario.surveyScale();
    const QString scaling =
        Tr::tr("The survey's numbers are multiplied by %1, to weigh the official total.")
            .arg(formatNumber(scale, 4));
    if (scale > 2 || scale < 0.5)
        notes << Note{
            Grade::TakeCare,
            scaling + ' ' +
                Tr::tr("That suits a sample. For a whole survey, check its column and unit."),
            "survey.number_millions"};
    else if (scenario.survey.officialBiomassT)
        notes.inform(scaling);
}

void noteUncertainty(const Scenario& scenario, Notes& notes) {
    const NumberTable& replicates = scenario.survey.replicatesMillions;
    if (replicates.rows() == 0 && scenario.survey.cv == 0)
        notes << Note{Grade::TakeCare,
                      Tr::tr("The survey is taken as exact, so each risk is all or nothing."),
                      "survey.cv"};
    if (const auto gap = whyReplicatesDiffer(scenario, 1.05))
        notes << Note{Grade::TakeCare, *gap, "survey.number_millions"};
    if (replicates.rows() > 0 && replicates.columns() < 100)
        notes << Tr::tr("With only %1 replicates the risks are rough. Different cruises are not "
                        "replicates of one.")
                     .arg(replicates.columns());
}

} // namespace

std::optional<double> firstLostClass(const Scenario& scenario,
                                     const std::vector<ClassCount>& counts) {
    const std::vector<double>& lengths = scenario.survey.lengthsCm;
    const auto millionsAt = [&](std::size_t index) { return counts[index].millions.value_or(0); };
    const auto tonnesAt = [&](std::size_t index) {
        return millionsAt(index) * scenario.biology.weightG(lengths[index]);
    };
    double millions = 0;
    double tonnes = 0;
    for (std::size_t index = 0; index < counts.size(); ++index) {
        millions += millionsAt(index);
        tonnes += tonnesAt(index);
    }
    // A class with less of the fish, by number and by weight, is in a tail.
    constexpr double tailShare = 0.005;
    const auto holdsMany = [&](std::size_t index) {
        return index < counts.size() &&
               (millionsAt(index) > tailShare * millions || tonnesAt(index) > tailShare * tonnes);
    };
    // The nearest classes with a value, or past the end where there is none.
    std::size_t before = counts.size();
    std::size_t after = 0;
    for (std::size_t index = 0; index < counts.size(); ++index) {
        while (after < counts.size() && (after < index || !counts[after].millions))
            ++after;
        if (counts[index].millions)
            before = index;
        else if (counts[index].isUnknown ? holdsMany(before) || holdsMany(after)
                                         : holdsMany(before) && holdsMany(after))
            return lengths[index];
    }
    return before == counts.size() && counts[0].isUnknown ? std::optional(lengths[0])
                                                          : std::nullopt;
}

std::optional<QString> whyReplicatesDiffer(const Scenario& scenario, double mostFactor) {
    const NumberTable& replicates = scenario.survey.replicatesMillions;
    double tonnes = 0;
    for (int row = 0; row < replicates.rows(); ++row) {
        const double* first = replicates.data() + std::ptrdiff_t(row) * replicates.columns();
        tonnes += scenario.biology.weightG(scenario.survey.lengthsCm[row]) *
                  std::reduce(first, first + replicates.columns()) / replicates.columns();
    }
    tonnes *= scenario.surveyScale();
    const double surveyT = scenario.surveyBiomassT();
    if (replicates.rows() == 0 ||
        std::max(tonnes, surveyT) <= mostFactor * std::min(tonnes, surveyT))
        return {};
    return Tr::tr("The replicates weigh %1 on average, and the survey %2. The spawners and the "
                  "risks come from the replicates.")
        .arg(formatTonnes(tonnes), formatTonnes(surveyT));
}

std::optional<QString> whyNotCentimetres(const Scenario& scenario) {
    const Survey& survey = scenario.survey;
    const double meanCm = std::inner_product(survey.lengthsCm.begin(), survey.lengthsCm.end(),
                                             survey.numbersMillions.begin(), 0.0) /
                          std::reduce(survey.numbersMillions.begin(), survey.numbersMillions.end());
    if (!(meanCm > 1.5 * scenario.largestLInfinityCm()))
        return {};
    return Tr::tr("The mean length is %1 cm, though fish grow to about %2 cm. If the lengths are "
                  "in mm, import them as mm; otherwise correct the asymptotic length.")
        .arg(formatNumber(meanCm), formatNumber(scenario.largestLInfinityCm()));
}

void requireUsableSurvey(const Scenario& scenario) {
    if (!(scenario.surveyBiomassT() > 0))
        throw InputError(Tr::tr("The survey is empty. Import or paste its numbers at length."),
                         {"survey.number_millions"});
    if (scenario.survey.lengthsCm.size() < 2)
        throw InputError(
            Tr::tr("One class does not show how wide the classes are. Add the next, with 0 fish."),
            {"survey.length_cm"});
    if (const auto why = whyNotCentimetres(scenario))
        throw InputError(*why, {"survey.length_cm"});
}

Notes checkPlausibility(const Scenario& scenario) {
    Notes notes;
    try {
        requireUsableSurvey(scenario);
    } catch (const InputError& error) {
        return notes << Note{Grade::TakeCare, error.message(), error.remedy().field};
    }
    noteScaling(scenario, notes);
    noteUncertainty(scenario, notes);
    return notes;
}

} // namespace pesca::length_survey
