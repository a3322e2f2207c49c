#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/table_layout.h"

#include <set>

namespace pesca {
namespace {

bool isOfTimes(const QString& header) {
    return namesTime(header) || namesCruise(header);
}

// A column is dated by the nearest years to its left, or else to its right, short of an empty one.
std::optional<int> ownYears(const DataTable& table, int column) {
    for (const int step : {-1, 1}) {
        for (int other = column + step; !table.headers.value(other).isEmpty(); other += step) {
            if (isOfTimes(table.headers[other]) &&
                (holdsCalendarYears(table, other) || holdsMoments(table, other, Measure::Year)))
                return other;
        }
    }
    return {};
}

void askOfTablesSideBySide(TableLayout& table) {
    std::optional<int> years = table.has("year") ? table.column("year").source : std::nullopt;
    for (const DataColumn& column : table.columns) {
        // Recruits may be dated by the year in which they are counted.
        if (!column.isQuantity() || column.wanted.key == "recruits")
            continue;
        const std::optional<int> own = ownYears(table, *column.source);
        years = years ? years : own;
        if (!own || own == years)
            continue;
        // A year, a season and a date may also stand in one table.
        const QStringList between =
            table.headers.mid(std::min(*own, *years), std::abs(*own - *years));
        const auto wordOf = [&](int each) {
            return splitHeader(table.headers[each]).words.value(0);
        };
        // With no empty column between them, a date or a cruise may say more of its row's year.
        const bool mayRefine = !between.contains(QString()) && wordOf(*own) != wordOf(*years);
        const std::vector<Moment> ownTimes = readTimes(table, *own, {}).moments;
        const std::vector<Moment> times = readTimes(table, *years, {}).moments;
        bool agrees = true;
        for (int row = 0; row < table.rowCount() && agrees; ++row) {
            const RawCell& time = table.cell(row, *own);
            const RawCell& year = table.cell(row, *years);
            const bool isInYear = isMissing(time) || timeOf(time, ownTimes[row], Measure::Year) ==
                                                         timeOf(year, times[row], Measure::Year);
            agrees = isMissing(table.cell(row, *column.source)) || time.text == year.text ||
                     (mayRefine && isInYear);
        }
        if (agrees || std::ranges::all_of(between, isOfTimes))
            continue;
        table.askFirst(
            {Tr::tr(
                 "There are two tables side by side: column %1 goes with the times of column %2. "
                 "Read one at a time: choose its year, and none for the other's columns.")
                 .arg(table.columnName(*column.source), table.columnName(*own)),
             "--column year=" + Tr::tr("HEADER") + ", --column " + column.wanted.key + "=none",
             column.wanted.key});
        return;
    }
}

class ColumnChooser {
public:
    explicit ColumnChooser(TableLayout& table) : table_(table) {
        const std::vector<ColumnNames> names(table.wanted.begin(), table.wanted.end());
        for (const QString& header : table_.headers.mid(0, mostColumnsSearched)) {
            const HeaderWords& words = headers_.emplace_back(splitHeader(header));
            int best = bestKnownMatch(words);
            for (const ColumnNames& each : names)
                best = std::max(best, each.match(words));
            bestMatch_.push_back(best);
        }
    }

    DataColumn choose(const WantedColumn& wanted) {
        DataColumn column{wanted};
        const auto& chosen = table_.options.columns;
        const QStringList choices =
            chosen.contains(wanted.key) ? chosen.at(wanted.key).split('\t') : QStringList();
        column.source = choices.isEmpty() ? recognised(wanted) : named(wanted, choices[0]);
        if (column.source)
            chooseUnit(table_, column);
        std::set taken{column.source};
        for (const QString& choice : choices.mid(1)) {
            DataColumn part{wanted, named(wanted, choice)};
            if (part.source && (!part.adds() || !taken.insert(part.source).second))
                askColumn(
                    wanted,
                    Tr::tr("These columns of “%1” cannot be added. Choose one.").arg(wanted.label));
            else if (part.source)
                chooseUnit(table_, table_.companions.emplace(wanted.key, part)->second);
        }
        return column;
    }

private:
    std::optional<int> askColumn(const WantedColumn& wanted, const QString& message) {
        table_.ask(message, "--column " + wanted.key + "=" + Tr::tr("HEADER"), wanted.key);
        return std::nullopt;
    }

    std::optional<int> lacking(const WantedColumn& wanted) {
        if (wanted.need == Need::Optional)
            return {};
        return askColumn(wanted, Tr::tr("No column was recognised as “%1”. Choose one of: %2.")
                                     .arg(wanted.label, table_.listOfColumns()));
    }

    std::optional<int> named(const WantedColumn& wanted, const QString& choice) {
        if (choice == TableOptions::noColumn)
            return lacking(wanted);
        if (const auto column = table_.columnNamed(choice))
            return column;
        return askColumn(wanted, Tr::tr("“%1” does not name one column. Choose one of: %2.")
                                     .arg(excerpt(choice), table_.listOfColumns()));
    }

    std::optional<int> recognised(const WantedColumn& wanted) {
        const ColumnNames names(wanted);
        std::vector<int> exact;
        std::vector<int> near;
        for (int column = 0; column < int(headers_.size()); ++column) {
            const int match = names.match(headers_[column]);
            if (match == 0 || match < bestMatch_[column] || isGeographic(column))
                continue;
            // A "temporada" column may hold years, and a letter may head flags.
            const bool isExact = match == ColumnNames::exact;
            const bool isSure =
                isExact && !isTime(wanted.measure) &&
                (wanted.need != Need::Optional || table_.headers[column].size() > 2);
            // "yr_season" is a year with a unit, and yields to "year".
            const bool yields = isTime(wanted.measure) && !headers_[column].unit.isEmpty();
            if (isSure || suitsMeasure(table_, column, wanted.measure, table_.options))
                (isExact && !yields ? exact : near).push_back(column);
        }
        if (exact.empty() && near.empty() && isTime(wanted.measure))
            near = datedColumns(wanted.measure);
        if (exact.empty() && near.size() == 1 && !isTime(wanted.measure))
            addRivals(near, wanted.measure);
        const std::vector<int>& found = exact.empty() ? near : exact;
        if (found.size() > 1)
            return askColumn(wanted, Tr::tr("Several columns may be “%1”. Choose one of: %2.")
                                         .arg(wanted.label, table_.listOfColumns(found)));
        if (found.empty())
            return lacking(wanted);
        if (exact.empty() && !isTime(wanted.measure))
            table_.notes << Tr::tr("Column %1 is read as “%2”.")
                                .arg(table_.columnName(found[0]), wanted.label);
        return found[0];
    }

    // Beside "Captura proyectada (t)", the catch may be any other column of tonnes.
    void addRivals(std::vector<int>& near, Measure measure) const {
        for (int column = 0; column < int(headers_.size()); ++column) {
            const QStringList& unit = headers_[column].unit;
            const auto names = [&](auto& each) {
                return table_.columnNamed(each.second) == column;
            };
            if (bestMatch_[column] == 0 && !unit.isEmpty() &&
                (unit == headers_[near[0]].unit || !unitStated(unit, measure).isEmpty()) &&
                std::ranges::none_of(table_.options.columns, names))
                near.push_back(column);
        }
    }

    // In Spanish, "longitud" is also a longitude.
    bool isGeographic(int column) const {
        return headers_[column].words == QStringList{"longitud"} &&
               (table_.cell(0, column).text.startsWith('-') ||
                table_.cell(0, column).text.endsWith('W') ||
                folded(table_.headers.join(' ')).contains("latitud"));
    }

    // Dates and seasons such as 1997-I tell by themselves what they are.
    std::vector<int> datedColumns(Measure measure) const {
        std::vector<int> columns = table_.columnsWhere(mostColumnsSearched, [&](int column) {
            return holdsMoments(table_, column, measure, table_.options);
        });
        if (columns.size() > 1)
            std::erase_if(columns, [&](int column) { return namesCruise(table_.headers[column]); });
        return columns;
    }

    TableLayout& table_;
    std::vector<HeaderWords> headers_;
    /// A header goes to the quantity that it names best: "biomasa desovante" is not "biomasa".
    std::vector<int> bestMatch_;
};

} // namespace

void chooseColumns(TableLayout& table) {
    ColumnChooser chooser(table);
    for (const WantedColumn& each : table.wanted)
        table.columns.push_back(chooser.choose(each));
    if (table.feedsAnalysis)
        askOfTablesSideBySide(table);
}

void noteUnusedColumns(TableLayout& table) {
    QStringList unfound;
    std::set<std::optional<int>> used;
    for (const auto& [key, column] : table.companions)
        used.insert(column.source);
    for (const DataColumn& column : table.columns) {
        used.insert(column.source);
        if (!column.source && !isTime(column.wanted.measure) &&
            !table.options.columns.contains(column.wanted.key))
            unfound << inQuotes(column.wanted.label);
    }
    const std::vector<int> unused = table.columnsWhere(mostColumnsSearched, [&](int column) {
        return !unfound.isEmpty() && !used.contains(column) && !numbersRows(table, column) &&
               holdsNumbers(table, column);
    });
    if (!unused.empty())
        table.noteFault(
            Tr::tr("No column was recognised as %1, and these columns of numbers are not used: %2.")
                .arg(unfound.join(", "), table.listOfColumns(unused)));
}

} // namespace pesca
