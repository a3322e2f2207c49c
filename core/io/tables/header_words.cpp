#include "core/io/tables/header_words.h"

#include <QRegularExpression>

namespace pesca {

ColumnNames::ColumnNames(const WantedColumn& wanted) : key_(wanted.key) {
    for (const QString& name : wanted.names + QStringList{wanted.key, wanted.label}) {
        if (QStringList words = splitHeader(name).words; !words.isEmpty())
            names_.push_back(std::move(words));
    }
}

int ColumnNames::match(const HeaderWords& header) const {
    // A statistic, a part or a model's estimate of a quantity is not that quantity.
    static const QRegularExpression qualifier(
        "^(cv|sd|se|error|log|ln|lower|upper|inferior|superior|ic|ci|min|max|desviacion|varianza|"
        "variance|fitted|ajustad.*|juvenil.*|acumulad.*|cumulative|incidental)$");
    static const QRegularExpression allowance(
        "^(permi[st]|autoriz|allow|limit|recom|asignad|cuota$|quota$|tac$)");
    const QStringList& words = header.words;
    QStringList qualifiers = (words + header.aside).filter(qualifier);
    if (key_ == "catch")
        qualifiers << (words + header.aside).filter(allowance);
    // A survey in tonnes is a biomass. Without a unit, the column names the cruises.
    if (key_ == "biomass" && (words == QStringList{"crucero"} || words == QStringList{"survey"}) &&
        qualifiers.isEmpty() && !unitStated(header.unit, Measure::Tonnes).isEmpty())
        return exact;
    int best = 0;
    for (const QStringList& name : names_) {
        if (!std::ranges::all_of(qualifiers, [&](const auto& word) { return name.contains(word); }))
            continue;
        if (name == words)
            return exact;
        const auto found = std::search(words.begin(), words.end(), name.begin(), name.end());
        if (found != words.end() && name.join("").size() > 2)
            best = std::max(best, 200 + 20 * int(name.size()) - int(found - words.begin()));
    }
    return best;
}

bool namesTime(const QString& header) {
    static const QRegularExpression time(
        R"(\b(an(i|h)?os?|years?|yr|yy(yy)?(mm)?(dd)?|aaaamm|temporada|season|seas|semestre|semester|trimestre|quarter|)"
        R"(semana|week|mes(es)?|months?|mon|mth|fecha|date|dia|day|periodo?|time|tiempo|yearmon(th)?|anomes)\b)");
    const HeaderWords split = splitHeader(header);
    return split.words.size() <= 3 && split.words.join(' ').contains(time);
}

LabelKind labelKindOf(const QString& header) {
    static const std::pair<LabelKind, QRegularExpression> kinds[] = {
        {LabelKind::Remark,
         QRegularExpression(
             R"(\b(fuentes?|sources?|notas?|notes?|obs|observaci\w+|coment\w+|comments?|remarks?|)"
             R"(legal|decreto|resolucion|norma|)"
             R"(url|ref|referenc\w+|flags?|status|estado|symbol|confidence|calidad|quality|dominante?|principal)\b)")},
        {LabelKind::Unit,
         QRegularExpression(R"(^(unid|unidad(es)?( medida)?|units?( name)?|measure)$)")},
        {LabelKind::Stock,
         QRegularExpression(
             R"(\b(especies?|species|spp?|stocks?|stockid|recursos?|pesqueria|fishery)\b)")},
        {LabelKind::Repeat,
         QRegularExpression(R"(\b(cruceros?|cruises?|surveys?|campanas?|buques?|bic)\b)")},
        {LabelKind::Part,
         QRegularExpression(
             R"(\b(zonas?|zones?|(sub)?areas?|region(es|s)?|puertos?|ports?|caletas?|flotas?|)"
             R"(fleets?|artes?|gears?|departamento|destino|embarcacion|vessel)\b)")}};
    const QString words = splitHeader(header).words.join(' ');
    for (const auto& [kind, names] : kinds) {
        if (words.contains(names))
            return kind;
    }
    return namesTime(header) ? LabelKind::Repeat : LabelKind::Other;
}

bool namesCruise(const QString& header) {
    return labelKindOf(header) == LabelKind::Repeat && !namesTime(header);
}

bool replaceCurrency(QStringList& unit) {
    static const QStringList currencies{"soles", "eur", "nok", "clp", "gbp", "pesos"};
    if (unit.removeIf([](const QString& word) { return currencies.contains(word); }) == 0)
        return false;
    unit.removeAll("usd");
    unit.prepend("usd");
    return true;
}

int bestKnownMatch(const HeaderWords& header) {
    static const std::vector<ColumnNames> known = [] {
        std::vector<ColumnNames> all;
        for (WantedColumn column : knownColumns()) {
            column.label.clear(); // it changes with the language
            all.emplace_back(column);
        }
        return all;
    }();
    int best = 0;
    for (const ColumnNames& names : known)
        best = std::max(best, names.match(header));
    return best;
}

} // namespace pesca
