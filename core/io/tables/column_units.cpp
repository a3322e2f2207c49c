#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/table_layout.h"
#include "core/io/workbooks/cell_format.h"

#include <QRegularExpression>
#include <QSet>

namespace pesca {
namespace {

// What the cells say of their own unit.
struct ShownUnit {
    QStringList words;
    bool isScaled = false;
    /// Some say one thing and some another.
    bool isMixed = false;
    bool isPartlyScaled = false;
    /// A currency other than the US dollar, if they are prices.
    bool isForeign = false;
};

bool namesAnotherCurrency(const QString& text) {
    static const QRegularExpression ours(
        R"(us ?\$|u\$s|usd|dolar(es)?|dollars?|\$|\b(por|per|t|tm|ton|kg)\b|[\s/.?-])");
    return !folded(text).remove(ours).isEmpty();
}

ShownUnit shownUnit(const TableLayout& table, int column) {
    bool hasUnscaled = false;
    QSet<QString> legends;
    ShownUnit shown;
    for (const RawRow& row : table.rows) {
        const RawCell& cell = row.at(column);
        shown.isScaled = shown.isScaled || cell.isScaled;
        hasUnscaled =
            hasUnscaled || (!cell.isScaled && cell.number.value_or(0) != 0 && !isMissing(cell));
        if (cell.number && cell.text.contains(' ') && legends.size() < 20)
            legends << cell.text.section(' ', 1);
        else if (!cell.number && readNumber(cell).isForeign)
            legends << "soles";
    }
    for (const QString& legend : legends) {
        const QStringList words = splitHeader('(' + legend + ')').unit;
        shown.isMixed =
            shown.isMixed || (!shown.words.isEmpty() && !words.isEmpty() && words != shown.words);
        shown.words = words.isEmpty() ? shown.words : words;
        shown.isMixed = shown.isMixed || legend == CellFormat::unclear;
        shown.isForeign = shown.isForeign || namesAnotherCurrency(legend);
    }
    shown.words.removeAll("usd");
    shown.isPartlyScaled = shown.isScaled && hasUnscaled;
    return shown;
}

// A rate near 1 or below may be dollars to the currency, and is left to the user.
std::optional<int> columnOfRates(const TableLayout& table) {
    const ColumnNames names(
        {.names = {"tipo de cambio", "tasa de cambio", "exchange rate", "tc", "t.c."}});
    for (int column = 0; column < std::min(table.width(), mostLabelColumns); ++column) {
        if (names.match(splitHeader(table.headers[column])) > 0 &&
            std::ranges::any_of(table.rows, [&](const RawRow& row) {
                return readNumber(row.at(column)).value(DecimalMark::Point) > 2;
            }))
            return column;
    }
    return {};
}

class UnitChooser {
public:
    UnitChooser(TableLayout& table, DataColumn& column)
        : table_(table), column_(column), wanted_(column.wanted),
          source_(column.source.value_or(0)), name_(table.columnName(source_)),
          header_(splitHeader(table.headers[source_])), choices_(unitChoices(wanted_.measure)) {}

    void choose() {
        const bool isChosen = table_.options.units.contains(wanted_.key);
        const ShownUnit shown = isTime(wanted_.measure) ? ShownUnit() : shownUnit(table_, source_);
        if (!isTime(wanted_.measure))
            column_.writtenUnit = header_.writtenUnit;
        if (shown.isPartlyScaled && !isChosen)
            return table_.ask(Tr::tr("Only some cells of column %1 are shown in thousands or "
                                     "millions. Give them all one number format.")
                                  .arg(name_));
        if (choices_.empty())
            return isChosen ? takeChosen(table_.options.units.at(wanted_.key)) : void();
        QStringList unit = header_.unit;
        if (unit.isEmpty() && !addFromLabels(unit))
            return;
        for (const QString& word : shown.words) {
            if (!unit.contains(word))
                unit << word;
        }
        const bool saysCurrencyAlone =
            wanted_.measure == Measure::Price && settleCurrency(unit, shown.isForeign);
        if (isChosen)
            return takeChosen(table_.options.units.at(wanted_.key));
        const QString stated = unitStated(unit, wanted_.measure);
        // Brackets may also hold a footnote's mark, or a second name: "Biomasa desovante (SSB)".
        const bool harmless =
            header_.aside.join("").size() < 2 || ColumnNames(wanted_).match({header_.aside}) > 0;
        if (shown.isScaled && (stated.isEmpty() || stated == choices_.front().key))
            ask(Tr::tr("Column %1 is shown in thousands or millions, and its header does not say "
                       "so. Choose the unit that it is shown in.")
                    .arg(name_));
        else if (!stated.isEmpty() && !shown.isMixed)
            column_.unit = stated;
        else if ((!unit.isEmpty() && !saysCurrencyAlone) || !harmless || shown.isMixed)
            ask(Tr::tr("The unit of column %1 is not clear. Choose it.").arg(name_));
        else
            assume();
    }

private:
    void ask(const QString& message) {
        const QString keys = textsOf(choices_, &UnitChoice::key).join('|');
        table_.ask(message, keys.isEmpty() ? "" : "--unit " + wanted_.key + '=' + keys,
                   wanted_.key);
    }

    void takeChosen(const QString& choice) {
        column_.unit = std::ranges::count(choices_, choice, &UnitChoice::key) > 0
                           ? choice
                           : unitStated(splitHeader('(' + choice + ')').unit, wanted_.measure);
        if (column_.unit.isEmpty())
            ask(Tr::tr("“%1” is not a unit of “%2”.").arg(excerpt(choice), wanted_.label));
    }

    // A unit may fill a column, or follow a label in brackets. False if the rows differ in it, and
    // must be chosen.
    bool addFromLabels(QStringList& unit) {
        for (const int column : labelColumnsOf(table_)) {
            const bool ofUnits = labelKindOf(table_.headers[column]) == LabelKind::Unit;
            QSet<QString> texts;
            for (const RawRow& row : table_.rows) {
                if (!isMissing(row.at(source_)) && hasText(row.at(column)) && texts.size() < 1000)
                    texts << row.at(column).text;
            }
            QSet<QStringList> units;
            for (const QString& text : texts) {
                const QStringList words = splitHeader(ofUnits || isUnitText(text) ? '(' + text + ')'
                                                      : text.contains('(')        ? text
                                                                                  : QString())
                                              .unit;
                if (ofUnits || !unitStated(words, wanted_.measure).isEmpty() ||
                    words.contains("thousand") || words.contains("million"))
                    units << (words.isEmpty() ? QStringList{text} : words);
            }
            if (units.size() > 1) {
                askForRows(
                    table_, column,
                    Tr::tr("The rows of column %1 are in different units. Choose one.").arg(name_));
                return false;
            }
            if (!units.isEmpty())
                unit = *units.begin();
        }
        return true;
    }

    // Returns whether the unit names a currency and no weight.
    bool settleCurrency(QStringList& unit, bool isForeign) {
        isForeign = replaceCurrency(unit) || isForeign;
        for (const int column : labelColumnsOf(table_)) {
            const QStringList words = splitHeader(table_.headers[column]).words;
            if (words == QStringList{"moneda"} || words == QStringList{"currency"})
                isForeign = isForeign || std::ranges::any_of(offerLabels(table_, column).labels,
                                                             namesAnotherCurrency);
        }
        for (const QString& line : unit.contains("usd") ? QStringList() : table_.prose) {
            QStringList words = splitHeader(line).unit;
            isForeign = (!words.contains("usd") && replaceCurrency(words)) || isForeign;
        }
        const std::optional<int> rates = columnOfRates(table_);
        const bool isInDoubt = rates && !unit.contains("usd") && table_.feedsAnalysis;
        table_.hasForeignPrices |= isForeign || isInDoubt || table_.options.exchangeRate;
        if (table_.options.exchangeRate) {
            column_.exchangeRate = *table_.options.exchangeRate;
        } else if (isForeign && rates) {
            table_.companions.emplace(
                wanted_.key,
                DataColumn{{"rate", Tr::tr("Exchange rate"), {}, {}, Need::Optional}, rates});
        } else if (isForeign) {
            table_.ask(Tr::tr("Column %1 is not in US$. Give the exchange rate: how many of "
                              "its currency make one US dollar.")
                           .arg(name_),
                       "--exchange-rate 3.75");
        } else if (isInDoubt) {
            table_.ask(Tr::tr("Column %1 names no currency, and the table has exchange rates. "
                              "Write S/ or US$ in its header, or give a rate of 1 for US$.")
                           .arg(name_),
                       "--exchange-rate 1");
        }
        return isForeign && unit.size() == 1;
    }

    void assume() {
        const UnitChoice usual = unitOrFirst(wanted_.measure, wanted_.unit);
        bool isStated = false;
        for (const QString& line : table_.prose) {
            QStringList unit = splitHeader(line).unit;
            replaceCurrency(unit);
            unit.removeIf([](const QString& word) {
                return word == "years" || word == "seasons" || word == "per";
            });
            const QString stated = unitStated(unit, wanted_.measure);
            isStated = isStated || stated == usual.key;
            const bool inDoubt =
                wanted_.measure == Measure::Tonnes && stated.isEmpty() &&
                (unit.contains("thousand") || unit.contains("million") || unit.contains("kt"));
            if (wanted_.measure != Measure::Share &&
                (inDoubt || (!stated.isEmpty() && stated != usual.key)))
                return ask(
                    Tr::tr("Column %1 states no unit, and a note says “%2”. Choose its unit.")
                        .arg(name_, excerpt(line)));
        }
        column_.unit = usual.key;
        if (wanted_.measure != Measure::Share && !isStated)
            table_.notes
                << Tr::tr("Column %1 states no unit, and is read in %2.").arg(name_, usual.label);
    }

    TableLayout& table_;
    DataColumn& column_;
    const WantedColumn& wanted_;
    int source_;
    QString name_;
    HeaderWords header_;
    std::vector<UnitChoice> choices_;
};

} // namespace

void chooseUnit(TableLayout& table, DataColumn& column) {
    UnitChooser(table, column).choose();
}

} // namespace pesca
