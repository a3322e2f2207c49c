#include "core/common/unit_words.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/units.h"

#include <QHash>
#include <QRegularExpression>

namespace pesca {
namespace {

constexpr int longestHeader = 200;

// Between bars stand the spellings of one word, and the first stands for them all.
QHash<QString, QString> spellingsOf(const QString& words) {
    QHash<QString, QString> all;
    for (const QString& word : words.split('|')) {
        for (const QString& spelling : word.split(' '))
            all[spelling] = word.section(' ', 0, 0);
    }
    return all;
}

// A word that may stand for two units (Mt, billones), or for one that we do not convert, keeps a
// spelling that no measure takes, so that the user is asked.
QString unitWord(const QString& word) {
    static const auto spellings = spellingsOf(
        "t tm tn ton tons tonne tonnes tonelada toneladas|kt kton ktons kilotoneladas|"
        "kg kgs kilo kilos kilogramos kilograms|g gr gramos grams|cm centimetros|mm milimetros|"
        "thousand thousands mil miles millares 000 000s 1000|"
        "million millions millon millones mill mio|billion billions|percent pct|"
        "usd dolares|soles sol pen|eur euros|nok|clp|gbp|"
        "mt|mmt|billones|lb lbs libras|power");
    return spellings.value(word);
}

// These are units only in brackets or at the end: "edad_meses", but not "meses de pesca".
QString closingUnitWord(const QString& word) {
    static const auto spellings = spellingsOf(
        "years anos yr year ano|months meses|seasons season temporada temporadas semestres|"
        "fish peces individuos individuals ind ejemplares numbers numero n|m|k|pesos");
    return spellings.value(word);
}

QStringList wordsOf(QString text) {
    static const QRegularExpression thousand(
        R"([x×*]?\s*(10\s*(\^|\*\*)\s*3|10³|1e\+?0?3|\b1[., ]000|x1000)(?![\d.,]))");
    static const QRegularExpression million(
        R"([x×*]?\s*(10\s*(\^|\*\*)\s*6|10⁶|1e\+?0?6|1[., ]?000[., ]?000)(?![\d.,]))");
    static const QRegularExpression billion(R"([x×*]?\s*(10\s*(\^|\*\*)\s*9|10⁹|1e\+?0?9)(?!\d))");
    static const QRegularExpression otherPower(
        R"(10\s*(\^|\*\*)\s*-?\d+|10[¹²⁴⁵⁷⁸⁻]+|\b1e[+-]?\d+|(?<![\d,])10[0369]?(?=[\s._]+(t|tm|ton\w*|kg)\b))");
    static const QRegularExpression dottedPower(
        R"((?<=[._x])10[._](\d)(?!\d))"); // as R writes 10^3
    static const QRegularExpression camelCase(R"((?<=\p{Ll}{2})(?=\p{Lu}))");
    static const QRegularExpression dollars(R"((us\s*)?\$)");
    static const QRegularExpression soles(R"(\bs/\.?(?=[\s/]|$)|\bs(?=/(t|kg)))");
    // R writes (S/ por t) as ..S..por.t. and (US$/t) as ..US..t.
    static const QRegularExpression dottedSoles(R"(\.\.S\.{2,}(p[oe]r\.)?(?=[tTkK]))");
    static const QRegularExpression dottedDollars(R"(\.\.US\.{2,}(p[oe]r\.)?(?=[tTkK]))");
    static const QRegularExpression gap(R"([^\p{L}\p{N}+]+)");
    static const QStringList fillers{"de", "del", "en",    "la",     "el",       "of",
                                     "in", "the", "anual", "annual", "metricas", "metric"};
    text.replace(dottedSoles, " soles per ").replace(dottedDollars, " usd per ");
    text.replace(dottedPower, R"(10^\1 )");
    text.replace(billion, " billion ").replace(million, " million ");
    text.replace(thousand, " thousand ").replace(otherPower, " power ").replace(camelCase, " ");
    text = folded(text).replace(soles, " soles ").replace("€", " eur ").replace("£", " gbp ");
    text.replace(dollars, " usd ").replace('%', " percent ").replace('/', " per ");
    QStringList words = text.split(gap, Qt::SkipEmptyParts);
    words.removeIf([](const QString& word) { return fillers.contains(word); });
    std::ranges::replace(words, QString("por"), QString("per"));
    return words;
}

// Moves the words of a unit to `unit`, and returns the others.
QStringList takeUnit(const QStringList& words, bool bracketed, QStringList& unit) {
    QStringList others;
    bool afterUnit = false;
    for (qsizetype i = 0; i < words.size(); ++i) {
        QString word = unitWord(words[i]);
        if (word.isEmpty() && (bracketed || afterUnit || (i > 0 && i + 1 == words.size())))
            word = closingUnitWord(words[i]);
        if (words[i] == "per" && afterUnit)
            word = "per";
        afterUnit = !word.isEmpty();
        (afterUnit ? unit : others) << (afterUnit ? word : words[i]);
    }
    return others;
}

std::optional<double> baseFactor(const QString& base, Measure measure) {
    if (measure == Measure::Count)
        return base.isEmpty() || base == "fish" ? std::optional(1.0) : std::nullopt;
    for (const UnitChoice& choice : unitChoices(measure)) {
        if (choice.key == base || choice.key == "usd-" + base)
            return choice.factor;
    }
    return {};
}

HeaderWords takeApart(QString text) {
    static const QRegularExpression brackets(R"([(\[{]([^()\[\]{}]*)[)\]}])");
    static const QRegularExpression footnote(R"(\s(\d|[a-z])/\s*$)");
    HeaderWords split;
    text.remove(footnote);
    for (const auto& match : brackets.globalMatch(text)) {
        const qsizetype before = split.unit.size();
        split.aside << takeUnit(wordsOf(match.captured(1)), true, split.unit);
        if (split.writtenUnit.isEmpty() || split.unit.size() > before)
            split.writtenUnit = match.captured(1).trimmed();
    }
    const QStringList words = wordsOf(text.replace(brackets, " "));
    QStringList unit;
    split.words = takeUnit(words, false, unit);
    if (split.words.isEmpty()) // usd_per_t, mm
        split.words = words;
    if (split.unit.isEmpty() && !unit.isEmpty())
        split.writtenUnit = unit.join(' ').replace(" per ", "/");
    if (unit != split.unit)
        split.unit = unit + split.unit;
    return split;
}

} // namespace

HeaderWords splitHeader(const QString& header) {
    // The same few headers and names are asked about many times over.
    thread_local QHash<QString, HeaderWords> known;
    const QString text = header.left(longestHeader);
    if (known.size() > 5000)
        known.clear();
    const auto found = known.constFind(text);
    return found != known.cend() ? *found : known[text] = takeApart(text);
}

bool isUnitText(const QString& text) {
    if (text.startsWith('(') || text.startsWith('['))
        return true;
    QStringList unit;
    const QStringList words = wordsOf(text.left(longestHeader));
    return text.startsWith(u'°') || (!words.isEmpty() && takeUnit(words, true, unit).isEmpty());
}

QString unitStated(const QStringList& unit, Measure measure) {
    QStringList base = unit;
    if (base.size() > 2 && base[base.size() - 2] == "per" &&
        (base.back() == "years" || base.back() == "seasons"))
        base.resize(base.size() - 2);
    double factor = std::pow(1e3, base.removeAll("thousand"));
    factor *= std::pow(1e6, base.removeAll("million"));
    factor *= std::pow(1e9, base.removeAll("billion"));
    base.removeDuplicates();
    const auto ofBase = baseFactor(base.join('-'), measure);
    for (const UnitChoice& choice : unitChoices(measure)) {
        if (!unit.isEmpty() && ofBase && std::abs(factor * *ofBase / choice.factor - 1) < 1e-9)
            return choice.key;
    }
    return {};
}

std::vector<UnitChoice> unitChoices(Measure measure) {
    switch (measure) {
    case Measure::Tonnes:
        return {{"t", "t"},
                {"kt", units::thousandTonnes().label, 1e3},
                {"million-t", units::millionTonnes().label, 1e6},
                {"kg", "kg", 1e-3}};
    case Measure::Count:
        return {{"fish", Tr::tr("fish")},
                {"thousands", Tr::tr("thousands of fish"), 1e3},
                {"millions", Tr::tr("millions of fish"), 1e6},
                {"billions", Tr::tr("billions of fish"), 1e9}};
    case Measure::Price:
        return {{"usd-per-t", "US$/t"}, {"usd-per-kg", "US$/kg", 1e3}};
    case Measure::Age:
        return {{"years", units::years().label},
                {"months", Tr::tr("months"), 1.0 / 12},
                {"seasons", units::seasons().label, 0.5}};
    case Measure::Weight:
        return {{"g", "g"}, {"kg", "kg", 1e3}, {"t", "t", 1e6}};
    case Measure::Length:
        return {{"cm", "cm"}, {"mm", "mm", 0.1}, {"m", "m", 100}};
    case Measure::Share:
        return {{"share", Tr::tr("fraction (0–1)")}, {"percent", "%", 0.01}};
    default:
        return {};
    }
}

UnitChoice unitOrFirst(Measure measure, const QString& key) {
    const std::vector<UnitChoice> choices = unitChoices(measure);
    const auto found = std::ranges::find(choices, key, &UnitChoice::key);
    return found != choices.end() ? *found : choices.empty() ? UnitChoice() : choices.front();
}

std::optional<double> tonnesPer(const QString& unit) {
    if (unit.simplified() == "Mt")
        return 1e6;
    const QString stated = unitStated(splitHeader('(' + unit + ')').unit, Measure::Tonnes);
    if (stated.isEmpty())
        return {};
    return unitOrFirst(Measure::Tonnes, stated).factor;
}

} // namespace pesca
