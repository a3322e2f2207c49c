#include "core/own_stock/own_stock.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/own_stock/answers.h"
#include "core/surplus/scenario.h"

namespace pesca::own_stock {
namespace {

// The lines for the notes. Throws InputError if an answer is missing.
QString accountOf(const AnyScenario& answers) {
    QStringList given;
    QStringList assumed;
    std::vector<Problem> missing;
    for (const FieldGroup& group : describeFields(answers).groups) {
        for (const Field& field : group.fields) {
            if (!field.canBeUnset)
                continue;
            // Prey and predator have questions of the same names.
            const QString label = answers.is<ViabilityAnswers>()
                                      ? group.spec.label + " › " + field.spec.label
                                      : field.spec.label;
            if (const auto* value = std::get_if<double>(&field.value))
                given << label + ": " + field.spec.unit.format(*value, 6);
            else if (field.spec.whenEmpty == requiredMark())
                missing.push_back({field.path, inQuotes(label)});
            else
                assumed << label + ": " + field.spec.whenEmpty;
        }
    }
    if (!missing.empty())
        throw InputError(
            Tr::tr("Still to answer: %1.").arg(textsOf(missing, &Problem::message).join(", ")),
            {missing.front().path});
    const QString account = Tr::tr("Made from these answers: %1.").arg(given.join("; "));
    return assumed.isEmpty()
               ? account
               : account + '\n' +
                     Tr::tr("Not answered, and so assumed: %1.").arg(assumed.join("; "));
}

AnyScenario derivedFrom(const AnyScenario& answers, const Job& job) {
    if (answers.is<TradeoffAnswers>())
        return derive(answers.as<TradeoffAnswers>());
    if (answers.is<LengthAnswers>())
        return derive(answers.as<LengthAnswers>());
    if (answers.is<AgeAnswers>())
        return derive(answers.as<AgeAnswers>());
    return derive(answers.as<ViabilityAnswers>(), job);
}

} // namespace

AnyScenario blankAnswers(const QString& kind) {
    if (kind == tradeoff::Scenario::kind)
        return TradeoffAnswers();
    if (kind == length_survey::Scenario::kind)
        return LengthAnswers();
    if (kind == age_structured::Scenario::kind)
        return AgeAnswers();
    if (kind == viability::Scenario::kind)
        return ViabilityAnswers();
    return surplus::Scenario{.method = surplus::Method::Dynamic};
}

AnyScenario scenarioFrom(const AnyScenario& answers, const Job& job) {
    const QString account = accountOf(answers);
    const AnyScenario derived = derivedFrom(answers, job);
    requireUsable(derived);
    About about = derived.about();
    about.notes = (account + '\n' + about.notes).trimmed();
    return derived.withAbout(about);
}

} // namespace pesca::own_stock
