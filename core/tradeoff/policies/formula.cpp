#include "core/tradeoff/policies/formula.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/tradeoff/formula/sizes.h"

namespace pesca::tradeoff {
namespace {

std::optional<Problem> nameProblem(const Formula& rule) {
    for (const QString& name : rule.names) {
        if (formula::variableNames().contains(name))
            return Problem{
                "parameter",
                Tr::tr("“%1” is a variable. Give the parameter another name.").arg(name)};
        if (rule.names.count(name) > 1)
            return Problem{
                "parameter",
                Tr::tr("The name “%1” is used twice. Change one of them.").arg(excerpt(name))};
    }
    for (const formula::Parameter& used : rule.program().parameters) {
        if (rule.names.contains(used.name))
            continue;
        const formula::Mistake unknown{
            Tr::tr("“%1” is neither a variable nor a listed parameter. The nearest name is %2. A "
                   "new parameter needs an entry in parameter, value, low and high.")
                .arg(excerpt(used.name),
                     excerpt(nearestWord(used.name, rule.names + formula::variableNames()))),
            used.place};
        return Problem{"formula", unknown.locatedIn(rule.expression.text())};
    }
    return {};
}

// The part of each range that is near enough to zero to be of use. A slope on biomass may be given
// a range of 0 to 1, of which a ten-millionth takes the whole stock.
std::vector<Range> usefulRanges(const Formula& rule, const StockScale& scale) {
    constexpr double reach = 10;
    const std::vector<double> sizes = formula::sizesOf(rule.program(), scale.total());
    std::vector<Range> ranges;
    for (const FormulaParameter& parameter : rule.parameters()) {
        const auto used =
            std::ranges::find(rule.program().parameters, parameter.name, &formula::Parameter::name);
        if (used == rule.program().parameters.end()) {
            ranges.push_back({parameter.value, parameter.value});
            continue;
        }
        const double nearest = std::clamp(0.0, parameter.low, parameter.high);
        const double width = reach * std::max(sizes[used->slot], std::abs(nearest));
        ranges.push_back(
            {std::max(parameter.low, nearest - width), std::min(parameter.high, nearest + width)});
    }
    return ranges;
}

} // namespace

Formula::Formula() : Formula("tasa", {{"tasa", 0.25, 0, 1}}) {}

Formula::Formula(QString text, const std::vector<FormulaParameter>& parameters)
    : expression(std::move(text)), names(textsOf(parameters, &FormulaParameter::name)),
      values(transformed(parameters, &FormulaParameter::value)),
      lows(transformed(parameters, &FormulaParameter::low)),
      highs(transformed(parameters, &FormulaParameter::high)) {}

std::vector<FormulaParameter> Formula::parameters() const {
    std::vector<FormulaParameter> all;
    for (const QString& name : names) {
        const auto entry = [&](const std::vector<double>& list) {
            return all.size() < list.size() ? list[all.size()] : 0;
        };
        all.push_back({name, entry(values), entry(lows), entry(highs)});
    }
    return all;
}

bool Formula::uses(const QString& parameter) const {
    return std::ranges::count(program().parameters, parameter, &formula::Parameter::name) > 0;
}

std::vector<double> Formula::fixedValues(double limitT, double targetT) const {
    if (const auto found = problem())
        throw InputError(found->message);
    std::vector<double> fixed = program().values;
    fixed[formula::Limit] = limitT;
    fixed[formula::Target] = targetT;
    for (const formula::Parameter& parameter : program().parameters)
        fixed[parameter.slot] = values[names.indexOf(parameter.name)];
    formula::run(program().fixedSteps, fixed);
    return fixed;
}

std::vector<double> Formula::valuesFor(const Observation<double>& seen, int half, double lastQuotaT,
                                       double limitT, double targetT) const {
    std::vector<double> all = fixedValues(limitT, targetT);
    // In the order of formula::Variable.
    std::ranges::copy(std::array{seen.stock.number, seen.stock.adults, seen.stock.juveniles,
                                 seen.stock.total(), seen.unfishedNextAdults, seen.climate.front(),
                                 half + 1.0, lastQuotaT},
                      all.begin());
    formula::run(program().steps, all);
    return all;
}

void Formula::declare(FieldVisitor& visitor) {
    QString text = expression.text();
    // The lists of one formula are no default for another that a file gives.
    if (visitor.text(
            text,
            {.key = "formula",
             .label = label(),
             .help = Tr::tr("The fraction of the surveyed biomass to harvest. It may use %1, its "
                            "parameters, + - * / ^, comparisons, and if, min, max, clamp, abs, exp "
                            "and log, in at most %2 characters.")
                         .arg(formula::variableNames().join(", "))
                         .arg(formula::mostCharacters),
             .scope = Scope::FileOnly}))
        *this = Formula(text, visitor.isEditing() ? parameters() : std::vector<FormulaParameter>());
    const auto list = [](const char* listKey, const QString& listLabel, const QString& help) {
        return FieldSpec{.key = listKey,
                         .label = listLabel,
                         .range = valueRange,
                         .optional = true,
                         .help = help,
                         .scope = Scope::FileOnly,
                         .length = {0, formula::mostParameters}};
    };
    visitor.texts(names, list("parameter", Tr::tr("Parameters"),
                              Tr::tr("The formula's names that are no variable.")));
    visitor.numbers(values, list("value", Tr::tr("Their values"),
                                 Tr::tr("One for each parameter, within its range.")));
    visitor.numbers(lows, list("low", Tr::tr("Their lowest values"),
                               Tr::tr("One for each parameter. The optimiser goes no lower.")));
    visitor.numbers(highs, list("high", Tr::tr("Their highest values"),
                                Tr::tr("One for each parameter. The optimiser goes no higher.")));
}

std::optional<Problem> Formula::problem() const {
    if (const auto& mistake = program().mistake)
        return Problem{"formula", mistake->locatedIn(expression.text())};
    if (auto found = nameProblem(*this))
        return found;
    for (const auto& [listKey, list] :
         {std::pair("value", &values), std::pair("low", &lows), std::pair("high", &highs)}) {
        if (qsizetype(list->size()) != names.size())
            return Problem{listKey, Tr::tr("Give one number for each parameter: %1, and not %2.")
                                        .arg(names.size())
                                        .arg(list->size())};
    }
    for (int index = 0; index < names.size(); ++index) {
        if (lows[index] > highs[index])
            return Problem{"low",
                           Tr::tr("The lowest value of “%1” is above its highest. Swap them.")
                               .arg(excerpt(names[index]))};
        if (const Range range{lows[index], highs[index]}; !range.contains(values[index]))
            return Problem{
                "value",
                Tr::tr("“%1” is %2, and its range is %3. Change the value or the range.")
                    .arg(excerpt(names[index]), formatNumber(values[index], 10), range.describe())};
    }
    return {};
}

std::vector<Tunable> Formula::tunables(const StockScale& scale) {
    const std::vector<Range> useful = usefulRanges(*this, scale);
    std::vector<Tunable> all;
    for (int index = 0; index < names.size(); ++index) {
        const bool moves = uses(names.at(index));
        const double low = moves ? lows[index] : values[index];
        const double high = moves ? highs[index] : values[index];
        all.push_back({.key = names.at(index),
                       .value = &values[index],
                       .min = low,
                       .max = high,
                       .scale = useful[index].max - useful[index].min,
                       .origin = std::clamp(0.0, low, high)});
    }
    return all;
}

std::vector<Formula> Formula::seeds(double intensity, const StockScale& scale) const {
    // Multiples of the roots of primes fill a box evenly.
    constexpr std::array<double, formula::mostParameters> primes{2, 3, 5, 7, 11, 13, 17, 19};
    const std::size_t count = values.size();
    const std::vector<Range> useful = usefulRanges(*this, scale);
    // The last family spans the whole ranges, in case the sizes mislead.
    std::vector<Formula> all(count < 2 ? 2 : 2 * count + 3, *this);
    for (std::size_t family = 0; family < all.size(); ++family) {
        const double number = std::round(100 * intensity) * double(all.size()) + double(family);
        for (std::size_t index = 0; index < count; ++index) {
            const Range range =
                family + 1 < all.size() ? useful[index] : Range{lows[index], highs[index]};
            all[family].values[index] = std::lerp(
                range.min, range.max,
                index == family || count == 1 ? intensity
                                              : std::fmod(number * std::sqrt(primes[index]), 1.0));
        }
    }
    return all;
}

} // namespace pesca::tradeoff
