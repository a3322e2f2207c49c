#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/header_words.h"

#include <numeric>

namespace pesca {
namespace {

constexpr int mostColumnsSearched = 1000;

// The column that a choice in TableOptions::columns names: a header, or a number.
std::optional<int> columnChosen(const QStringList& headers, const QString& choice) {
    const auto numbered = [&](const QString& text) {
        const int number = text.toInt();
        return number >= 1 && number <= headers.size() ? std::optional(number - 1) : std::nullopt;
    };
    if (choice.startsWith('#') && numbered(choice.mid(1)))
        return numbered(choice.mid(1));
    const QString whole = folded(choice).simplified();
    const QStringList words = splitHeader(choice).words;
    std::vector<int> same;
    std::vector<int> alike;
    for (int column = 0; column < std::min<qsizetype>(headers.size(), mostColumnsSearched);
         ++column) {
        if (folded(headers[column]).simplified() == whole)
            same.push_back(column);
        else if (splitHeader(headers[column]).words == words)
            alike.push_back(column);
    }
    const std::vector<int>& found = same.empty() ? alike : same;
    return found.size() == 1 ? std::optional(found[0]) : numbered(choice);
}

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
            chooseUnit(column);
        return column;
    }

private:
    QString listOf(const std::vector<int>& columns) const {
        constexpr std::size_t longest = 20;
        QStringList names;
        for (std::size_t i = 0; i < std::min(columns.size(), longest); ++i)
            names << layout_.columnName(columns[i]);
        return names.join(", ") + (columns.size() > longest ? "…" : "");
    }

    QString allColumns() const {
        std::vector<int> all(layout_.width());
        std::iota(all.begin(), all.end(), 0);
        return listOf(all);
    }

    std::optional<int> askColumn(const WantedColumn& wanted, const QString& message) {
        table_.questions.push_back({Question::Topic::Column, wanted.key, message,
                                    "--column " + wanted.key + "=" + Tr::tr("HEADER")});
        return std::nullopt;
    }

    std::optional<int> askForMissing(const WantedColumn& wanted) {
        return askColumn(wanted, Tr::tr("No column was recognised as “%1”. Choose one of: %2.")
                                     .arg(wanted.label, allColumns()));
    }

    std::optional<int> named(const WantedColumn& wanted, const QString& choice) {
        if (choice == TableOptions::noColumn)
            return wanted.need == Need::Optional ? std::nullopt : askForMissing(wanted);
        if (const auto column = columnChosen(table_.headers, choice))
            return column;
        return askColumn(wanted, Tr::tr("“%1” does not name one column. Choose one of: %2.")
                                     .arg(excerpt(choice), allColumns()));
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
            if ((isExact && !isTime(wanted.measure)) ||
                suitsMeasure(layout_, column, wanted.measure))
                (isExact ? exact : near).push_back(column);
        }
        if (exact.empty() && near.empty() && isTime(wanted.measure))
            near = datedColumns(wanted.measure);
        const std::vector<int>& found = exact.empty() ? near : exact;
        if (found.size() > 1)
            return askColumn(wanted, Tr::tr("Several columns may be “%1”. Choose one of: %2.")
                                         .arg(wanted.label, listOf(found)));
        if (found.empty())
            return wanted.need == Need::Optional ? std::nullopt : askForMissing(wanted);
        if (exact.empty() && !isTime(wanted.measure))
            table_.notes << Tr::tr("Column %1 is read as “%2”.")
                                .arg(layout_.columnName(found[0]), wanted.label);
        return found[0];
    }

    // Dates and seasons such as 1997-I tell by themselves what they are.
    std::vector<int> datedColumns(Measure measure) const {
        static const QStringList periods{"temporada", "season", "fecha", "date", "periodo", "time"};
        std::vector<int> columns;
        for (int column = 0; column < int(headers_.size()); ++column) {
            const bool ofYears =
                measure == Measure::Year && periods.contains(headers_[column].words.join(' '));
            if (holdsMoments(layout_, column, measure) ||
                (ofYears && holdsCalendarYears(layout_, column)))
                columns.push_back(column);
        }
        return columns;
    }

    void askUnit(const DataColumn& column, const QString& message) {
        const QStringList keys = textsOf(unitChoices(column.wanted.measure), &UnitChoice::key);
        table_.questions.push_back({Question::Topic::Unit, column.wanted.key, message,
                                    "--unit " + column.wanted.key + '=' + keys.join('|')});
    }

    void chooseUnit(DataColumn& column) {
        const WantedColumn& wanted = column.wanted;
        const HeaderWords header = splitHeader(table_.headers[*column.source]);
        const QString name = layout_.columnName(*column.source);
        const std::vector<UnitChoice> choices = unitChoices(wanted.measure);
        if (!isTime(wanted.measure))
            column.writtenUnit = header.writtenUnit;
        const auto chosen = options_.units.find(wanted.key);
        if (choices.empty()) {
            if (chosen != options_.units.end())
                table_.questions.push_back(
                    {Question::Topic::Content, wanted.key,
                     Tr::tr("“%1” is read as it is written, and takes no unit.")
                         .arg(wanted.label)});
            return;
        }
        if (chosen != options_.units.end()) {
            column.unit =
                std::ranges::count(choices, chosen->second, &UnitChoice::key) > 0
                    ? chosen->second
                    : unitStated(splitHeader('(' + chosen->second + ')').unit, wanted.measure);
            if (column.unit.isEmpty())
                askUnit(column, Tr::tr("“%1” is not a unit of “%2”. Choose another.")
                                    .arg(excerpt(chosen->second), wanted.label));
            return;
        }
        column.unit = unitStated(header.unit, wanted.measure);
        if (!column.unit.isEmpty())
            return;
        // Brackets may also hold a footnote's mark, or a second name: "Biomasa desovante (SSB)".
        const bool harmless =
            header.aside.join("").size() < 2 || ColumnNames(wanted).match({header.aside}) > 0;
        if (!header.unit.isEmpty() || !harmless)
            askUnit(column, Tr::tr("The unit of column %1 is not clear. Choose it.").arg(name));
        else
            assumeUnit(column, name, choices);
    }

    void assumeUnit(DataColumn& column, const QString& name,
                    const std::vector<UnitChoice>& choices) {
        const WantedColumn& wanted = column.wanted;
        const auto own = std::ranges::find(choices, wanted.unit, &UnitChoice::key);
        const UnitChoice& usual = own != choices.end() ? *own : choices.front();
        for (const QString& line : layout_.prose) {
            QStringList unit = splitHeader(line).unit;
            unit.removeIf([](const QString& word) {
                return word == "years" || word == "seasons" || word == "per";
            });
            const QString stated = unitStated(unit, wanted.measure);
            const bool inDoubt =
                wanted.measure == Measure::Tonnes && stated.isEmpty() &&
                (unit.contains("thousand") || unit.contains("million") || unit.contains("kt"));
            if (wanted.measure != Measure::Share &&
                (inDoubt || (!stated.isEmpty() && stated != usual.key)))
                return askUnit(
                    column,
                    Tr::tr("Column %1 states no unit, and a note says “%2”. Choose its unit.")
                        .arg(name, excerpt(line)));
        }
        column.unit = usual.key;
        if (wanted.measure != Measure::Share)
            table_.notes
                << Tr::tr("Column %1 states no unit, and is read in %2.").arg(name, usual.label);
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

} // namespace pesca
