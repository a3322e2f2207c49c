#include "core/io/tables/column_choice.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/column_units.h"
#include "core/io/tables/header_words.h"

namespace pesca {
namespace {

constexpr int mostColumnsSearched = 1000;

class ColumnChooser {
public:
    ColumnChooser(TableLayout& layout, const std::vector<WantedColumn>& wanted,
                  const TableOptions& options)
        : layout_(layout), table_(layout.table), options_(options) {
        const std::vector<ColumnNames> names(wanted.begin(), wanted.end());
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
        const auto chosen = options_.columns.find(wanted.key);
        column.source =
            chosen != options_.columns.end() ? named(wanted, chosen->second) : recognised(wanted);
        if (column.source)
            chooseUnit(layout_, column, options_);
        return column;
    }

private:
    std::optional<int> askColumn(const WantedColumn& wanted, const QString& message) {
        table_.questions.push_back({Question::Topic::Column, wanted.key, message,
                                    "--column " + wanted.key + "=" + Tr::tr("HEADER")});
        return std::nullopt;
    }

    std::optional<int> askForMissing(const WantedColumn& wanted) {
        return askColumn(wanted, Tr::tr("No column was recognised as “%1”. Choose one of: %2.")
                                     .arg(wanted.label, layout_.listOfAllColumns()));
    }

    std::optional<int> named(const WantedColumn& wanted, const QString& choice) {
        if (choice == TableOptions::noColumn)
            return wanted.need == Need::Optional ? std::nullopt : askForMissing(wanted);
        if (const auto column = layout_.columnNamed(choice))
            return column;
        return askColumn(wanted, Tr::tr("“%1” does not name one column. Choose one of: %2.")
                                     .arg(excerpt(choice), layout_.listOfAllColumns()));
    }

    std::optional<int> recognised(const WantedColumn& wanted) {
        const ColumnNames names(wanted);
        std::vector<int> exact;
        std::vector<int> near;
        for (int column = 0; column < int(headers_.size()); ++column) {
            const int match = names.match(headers_[column]);
            if (match == 0 || match < bestMatch_[column])
                continue;
            // A "temporada" column may hold years, so a time is also checked by its cells.
            const bool isExact = match == ColumnNames::exact;
            if (isGeographic(column, wanted))
                continue;
            if ((isExact && !isTime(wanted.measure) &&
                 (wanted.need != Need::Optional || isEmpty(column))) ||
                suitsMeasure(layout_, column, wanted.measure, options_))
                // "yr_season" is a year with a unit, and yields to "year".
                (isExact && !(isTime(wanted.measure) && !headers_[column].unit.isEmpty()) ? exact
                                                                                          : near)
                    .push_back(column);
            else if (isExact && !isTime(wanted.measure))
                noteFault(table_,
                          Tr::tr("Column %1 is not read, since most of its cells are not numbers.")
                              .arg(layout_.columnName(column)));
        }
        if (exact.empty() && near.empty() && isTime(wanted.measure))
            near = datedColumns(wanted.measure);
        std::vector<int> found = exact.empty() ? near : exact;
        // A column that the user chose for something else is no rival.
        for (const auto& [key, choice] : options_.columns) {
            if (const auto taken = layout_.columnNamed(choice); taken && found.size() > 1)
                std::erase(found, *taken);
        }
        if (found.size() > 1)
            return askColumn(wanted, Tr::tr("Several columns may be “%1”. Choose one of: %2.")
                                         .arg(wanted.label, layout_.listOfColumns(found)));
        if (found.empty())
            return wanted.need == Need::Optional ? std::nullopt : askForMissing(wanted);
        if (exact.empty() && !isTime(wanted.measure))
            table_.notes << Tr::tr("Column %1 is read as “%2”.")
                                .arg(layout_.columnName(found[0]), wanted.label);
        return found[0];
    }

    bool isEmpty(int column) const {
        return std::ranges::all_of(table_.rows,
                                   [&](const RawRow& row) { return isMissing(row.at(column)); });
    }

    // In Spanish, "longitud" is also a longitude.
    bool isGeographic(int column, const WantedColumn& wanted) const {
        if (wanted.measure != Measure::Length || headers_[column].words != QStringList{"longitud"})
            return false;
        return std::ranges::any_of(headers_,
                                   [](const HeaderWords& header) {
                                       return header.words.value(0) == "lat" ||
                                              header.words.value(0).startsWith("latitud");
                                   }) ||
               std::ranges::any_of(table_.rows, [&](const RawRow& row) {
                   const QString& text = row.at(column).text;
                   return !isMissing(row.at(column)) &&
                          (text.startsWith('-') || text.endsWith('W') || text.contains(u'°'));
               });
    }

    // Dates and seasons such as 1997-I tell by themselves what they are.
    std::vector<int> datedColumns(Measure measure) const {

        std::vector<int> columns;
        for (int column = 0; column < int(headers_.size()); ++column) {
            const bool ofYears = measure == Measure::Year && headers_[column].words.size() == 1 &&
                                 namesTime(table_.headers[column]);
            if (holdsMoments(layout_, column, measure, options_) ||
                (ofYears && holdsCalendarYears(layout_, column)))
                columns.push_back(column);
        }
        return columns;
    }

    TableLayout& layout_;
    DataTable& table_;
    const TableOptions& options_;
    std::vector<HeaderWords> headers_;
    /// A header goes to the quantity that it names best: "biomasa desovante" is not "biomasa".
    std::vector<int> bestMatch_;
};

} // namespace

void chooseColumns(TableLayout& layout, const std::vector<WantedColumn>& wanted,
                   const TableOptions& options) {
    ColumnChooser chooser(layout, wanted, options);
    for (const WantedColumn& each : wanted)
        layout.table.columns.push_back(chooser.choose(each));
}

void noteUnusedColumns(TableLayout& layout, const TableOptions& options) {
    DataTable& table = layout.table;
    QStringList unfound;
    for (const DataColumn& column : table.columns) {
        // A season or month is missed only where the rows of a year need telling apart.
        if (!column.source && column.wanted.need == Need::Optional &&
            !options.columns.contains(column.wanted.key) &&
            (!isTime(column.wanted.measure) || column.wanted.measure == Measure::Year ||
             table.sharesPeriods))
            unfound << inQuotes(column.wanted.label);
    }
    std::vector<int> unused;
    for (int column = 0;
         column < std::min(layout.width(), mostColumnsSearched) && !unfound.isEmpty(); ++column) {
        if (std::ranges::count(table.columns, column, &DataColumn::source) == 0 &&
            suitsMeasure(layout, column, Measure::AsWritten))
            unused.push_back(column);
    }
    if (!unused.empty())
        noteFault(
            table,
            Tr::tr("No column was recognised as %1, and these columns of numbers are not used: %2.")
                .arg(unfound.join(", "), layout.listOfColumns(unused)));
}

} // namespace pesca
