#include "core/tradeoff/formula/vocabulary.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"

#include <map>

namespace pesca::tradeoff::formula {

const QStringList& variableNames() {
    static const QStringList names{"N", "B",      "J",          "X",     "G",
                                   "Q", "season", "last_quota", "limit", "target"};
    return names;
}

QString likelyMeantBy(const QString& name) {
    static const std::map<QString, QString> usual{
        {"temporada", "season"}, {"semestre", "season"}, {"objetivo", "target"},
        {"bobj", "target"},      {"btarget", "target"},  {"limite", "limit"},
        {"límite", "limit"},     {"blim", "limit"},      {"cuota_anterior", "last_quota"},
        {"biomasa", "B"},        {"biomass", "B"},       {"ssb", "B"},
        {"juveniles", "J"},      {"e", "exp(x)"}};
    const auto known = usual.find(name.toLower());
    return known != usual.end() ? known->second : likelyMeant(name, variableNames());
}

std::vector<Word> variableWords() {
    const QStringList meanings{
        Tr::tr("Adults that the survey sees, in number of fish"),
        Tr::tr("Adult biomass that the survey sees, in tonnes"),
        Tr::tr("Juvenile biomass that the survey sees, in tonnes"),
        Tr::tr("Total biomass that the survey sees, B + J, in tonnes"),
        Tr::tr("Next season's adult biomass with no fishing and Q = 1, in tonnes"),
        Tr::tr("This season's environment: 1 is normal, and higher is warmer"),
        Tr::tr("1 for January to June, and 2 for July to December"),
        Tr::tr("The quota of the same season a year before, in tonnes; 0 in the first year"),
        Tr::tr("The scenario's limit biomass, in tonnes"),
        Tr::tr("The scenario's target biomass, in tonnes")};
    std::vector<Word> words(VariableCount);
    for (int variable = 0; variable < VariableCount; ++variable)
        words[variable] = {variableNames()[variable], meanings[variable]};
    return words;
}

std::vector<Word> functionWords() {
    return {{"if(c, a, b)", Tr::tr("a where the condition c holds, and otherwise b. Compare with "
                                   "<, <=, >, >=, == or !=")},
            {"min(a, b)", Tr::tr("The smallest of two or more values")},
            {"max(a, b)", Tr::tr("The largest of two or more values")},
            {"clamp(x, a, b)", Tr::tr("x, but no less than a and no more than b")},
            {"abs(x)", Tr::tr("x without its sign")},
            {"exp(x)", Tr::tr("e to the power x. Other powers are written x^2")},
            {"log(x)", Tr::tr("The natural logarithm")}};
}

} // namespace pesca::tradeoff::formula
