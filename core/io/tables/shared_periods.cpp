#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/table_layout.h"
#include "core/io/tables/totals.h"

#include <QRegularExpression>

#include <numeric>

namespace pesca {
namespace {

std::vector<int> rowsWithValues(const DataColumn& column, std::vector<int> rows) {
    std::erase_if(rows, [&](int row) { return !column.values[row]; });
    return rows;
}

class PeriodPooler {
public:
    PeriodPooler(TableLayout& table, std::vector<int> labels)
        : table_(table), labels_(std::move(labels)),
          kinds_(transformed(table_.headers.mid(0, mostLabelColumns), labelKindOf)),
          periods_(rowsByPeriod(table_)), seasons_(rowsByPeriod(table_, true)) {}

    // The first doubt about the sums leaves the rows as they are, so that they can be shown.
    void pool(const std::optional<Question>& doubt) {
        findTellingColumns();
        for (const int column : telling_)
            offerLabels(table_, column);
        if (table_.options.combine != Combine::Keep && asksOfSums())
            return;
        const std::optional<Combine> combine =
            table_.options.combine ? table_.options.combine : evidentCombination();
        if (doubt)
            return table_.questions.push_back(*doubt);
        if (!table_.sharesPeriods || !combine || *combine == Combine::Keep)
            return;
        if (const auto repeated = combine == Combine::Add ? repeatedCatch() : std::nullopt)
            return table_.ask(*repeated);
        if (!table_.options.combine)
            table_.notes << Tr::tr("The rows that share a period are added up. They differ in: %1.")
                                .arg(table_.listOfColumns(telling_));
        merge(*combine);
    }

private:
    LabelKind kindOf(int column) const { return kinds_[column]; }
    QString label(int row, int column) const { return folded(table_.cell(row, column).text); }

    // A season has one survey, so two zones' must meet even in different months.
    const RowsByPeriod& groupsOf(const DataColumn& column) const {
        return column.isSurvey() ? seasons_ : periods_;
    }

    bool differs(const std::vector<int>& rows, int column) const {
        return std::ranges::any_of(rows, [&](int row) {
            return table_.cell(row, column).text != table_.cell(rows[0], column).text &&
                   label(row, column) != label(rows[0], column);
        });
    }

    // A history by season does. Spawners and recruits are pairs, of which it may have several.
    bool needsOneSurvey() const {
        return !table_.has("recruits") && std::ranges::any_of(table_.columns, [](auto& column) {
            return column.wanted.measure == Measure::Season;
        });
    }

    bool anyDiffers(const DataColumn& quantity, int label) const {
        // A port without its catch still shares the period.
        const bool countsGaps = quantity.wanted.key == "catch" && kindOf(label) == LabelKind::Part;
        return std::ranges::any_of(groupsOf(quantity), [&](const auto& group) {
            return differs(countsGaps ? group.second : rowsWithValues(quantity, group.second),
                           label);
        });
    }

    void findTellingColumns() {
        std::vector<int> all(table_.rowCount());
        std::iota(all.begin(), all.end(), 0);
        table_.sharesPeriods = periods_.size() < all.size();
        for (const int each : labels_) {
            const LabelKind kind = kindOf(each);
            bool tells = kind == LabelKind::Stock && differs(all, each);
            for (const DataColumn& column : table_.columns) {
                table_.options.job.throwIfCancelled();
                // One zone's survey does not follow another's as a series.
                const bool mixesZones = column.isSurvey() && kind == LabelKind::Part &&
                                        table_.sharesPeriods &&
                                        differs(rowsWithValues(column, all), each);
                if (!column.isQuantity() || !(mixesZones || anyDiffers(column, each)))
                    continue;
                tells = table_.sharesPeriods = true;
                hasRivalSurveys_ |=
                    column.isSurvey() && (kind != LabelKind::Repeat || needsOneSurvey());
                addsPlainly_ =
                    addsPlainly_ && (kind == LabelKind::Repeat || column.wanted.key == "catch" ||
                                     column.wanted.measure == Measure::Price);
            }
            if (tells)
                telling_.push_back(each);
        }
        // A source or a status may give a period's catch twice.
        for (int each = 0; each < int(kinds_.size()) && telling_.empty(); ++each) {
            if (kindOf(each) == LabelKind::Remark && catchGivenTwice(table_) &&
                anyDiffers(table_.column("catch"), each))
                telling_.push_back(each);
        }
        std::ranges::copy_if(telling_, std::back_inserter(areas_),
                             [&](int column) { return kindOf(column) != LabelKind::Repeat; });
    }

    // No way of combining suits a sum and its parts. The user may vouch for labels by naming them.
    bool asksOfSums() {
        const QString message =
            Tr::tr("Line %1 seems to be the sum of others of its period. Leave such rows out.");
        for (const int column : telling_) {
            const auto names = [&](auto& each) { return table_.columnNamed(each.first) == column; };
            if (const auto row = rowOfSums(table_, column);
                row && std::ranges::none_of(table_.options.where, names)) {
                askForRows(table_, column, message.arg(table_.line(*row)));
                return true;
            }
        }
        const auto row = telling_.empty() ? rowOfSums(table_, {}) : std::nullopt;
        if (row)
            table_.ask(message.arg(table_.line(*row)));
        return row.has_value();
    }

    // Surveys of one period may add, but the catch that is written beside each is still one catch.
    std::optional<QString> repeatedCatch() const {
        static const QRegularExpression ofCruises("crucero|cruise|survey|biomas");
        std::vector<int> cruises;
        std::vector<int> apart = areas_; // the columns that make two like catches different ones
        for (int column = 0; column < int(kinds_.size()); ++column) {
            const auto read = std::ranges::find(table_.columns, column, &DataColumn::source);
            if (folded(table_.headers[column]).contains(ofCruises) ||
                (read != table_.columns.end() && read->isSurvey()))
                cruises.push_back(column);
            else if (namesTime(table_.headers[column]))
                apart.push_back(column);
        }
        std::map<std::tuple<int, QString, double>, int> firstRows;
        for (const auto& [period, rows] : periods_) {
            for (const int row : rows) {
                const auto isGap = [&](int column) { return isMissing(table_.cell(row, column)); };
                const double tonnes =
                    table_.has("catch") ? table_.series("catch")[row].value_or(0) : 0;
                if (tonnes == 0 || std::ranges::all_of(cruises, isGap))
                    continue;
                const std::tuple written(rows[0], folded(textsAt(table_.rows[row], apart)), tonnes);
                if (const auto [first, isNew] = firstRows.emplace(written, row); !isNew)
                    return sameCatchTwice(table_, first->second, row);
            }
        }
        return {};
    }

    std::nullopt_t ask(const std::vector<int>& columns, const QString& message) {
        const QString option = "--combine add|average|keep";
        table_.sharesPeriods = true;
        if (columns.empty())
            table_.ask(message, option);
        else
            askForRows(table_, columns[0], message, ", " + option);
        return std::nullopt;
    }

    // None if the rows stay as they are, or it has asked.
    std::optional<Combine> evidentCombination() {
        for (const int column : areas_) {
            if (kindOf(column) == LabelKind::Stock)
                return ask({column},
                           Tr::tr("The table holds several species or stocks. Choose one."));
        }
        for (const DataColumn& column : table_.columns) {
            for (const auto& [period, rows] : periods_)
                hasRivalSurveys_ |= column.isSurvey() && needsOneSurvey() &&
                                    rowsWithValues(column, rows).size() > 1;
        }
        if (hasRivalSurveys_)
            return ask(areas_.empty() ? telling_ : areas_,
                       Tr::tr("Several surveys share a period. Add them if they cover different "
                              "areas, average them if they repeat one, or choose one."));
        const auto other = std::ranges::find_if(
            areas_, [&](int column) { return kindOf(column) != LabelKind::Part || !addsPlainly_; });
        if (other != areas_.end())
            return ask({*other}, Tr::tr("Several rows share a period. Choose some, "
                                        "or say how to combine them."));
        if (const auto twice = areas_.empty() ? std::nullopt : catchGivenTwice(table_, telling_))
            return ask({}, *twice);
        return areas_.empty() ? std::nullopt : std::optional(Combine::Add);
    }

    // A price goes by the tonnes landed, and a CPUE by the effort.
    double meanOf(const DataColumn& column, const std::vector<int>& rows) const {
        const QString key = column.wanted.key == "cpue" ? "effort" : "catch";
        const auto weightOf = [&](int row) { return table_.series(key)[row].value_or(0); };
        const bool weighs = (column.wanted.measure == Measure::Price || key == "effort") &&
                            table_.has(key) && std::ranges::any_of(rows, weightOf);
        double sum = 0;
        double weights = 0;
        for (const int row : rows) {
            sum += (weighs ? weightOf(row) : 1) * column.values[row].value_or(0);
            weights += weighs ? weightOf(row) : 1;
        }
        return sum / weights;
    }

    // An area counts by its earliest survey. With no column of areas, each row is one.
    std::vector<double> byArea(const DataColumn& column, const std::vector<int>& rows) const {
        std::map<QString, std::map<std::optional<double>, std::vector<int>>> months;
        for (const int row : rows) {
            const QString area = column.isSurvey() && !areas_.empty()
                                     ? folded(textsAt(table_.rows[row], areas_))
                                     : QString::number(row);
            months[area][table_.has("month") ? table_.series("month")[row] : 0].push_back(row);
        }
        return transformed(months,
                           [&](auto& area) { return meanOf(column, area.second.begin()->second); });
    }

    Series merged(const DataColumn& column, Combine combine) {
        const bool adds = combine == Combine::Add && column.adds();
        Series values(table_.rows.size());
        std::map<std::size_t, QList<int>> linesByAreas;
        for (const auto& [period, all] : groupsOf(column)) {
            table_.options.job.throwIfCancelled();
            const std::vector<int> rows = rowsWithValues(column, all);
            if (rows.empty())
                continue;
            const std::vector<double> areas = byArea(column, rows);
            const double sum = std::accumulate(areas.begin(), areas.end(), 0.0);
            linesByAreas[areas.size()] << table_.line(rows[0]);
            if (const double value = adds ? sum : meanOf(column, rows); std::isfinite(value))
                values[firstOfPeriod_[rows[0]]] = value;
        }
        if (adds && column.isSurvey() && linesByAreas.size() > 1 && !areas_.empty())
            table_.ask(Tr::tr("“%1” covers fewer areas in some periods than in others, so its "
                              "total is unknown there (lines: %2). Give every area, or choose one.")
                           .arg(column.wanted.label, lineList(linesByAreas.begin()->second, 20)));
        return values;
    }

    // The first row of each period stands for them all.
    void merge(Combine combine) {
        firstOfPeriod_.resize(table_.rows.size());
        std::map<int, QString> dropped;
        for (const auto& [period, rows] : periods_) {
            for (const int row : rows) {
                firstOfPeriod_[row] = rows[0];
                if (row != rows[0])
                    dropped[row] = QString();
            }
        }
        table_.columns = transformed(table_.columns, [&](DataColumn column) {
            column.values = column.isQuantity() ? merged(column, combine) : column.values;
            return column;
        });
        for (const auto& [period, rows] : periods_) {
            for (const int column : telling_) {
                if (differs(rows, column) && hasText(table_.cell(rows[0], column)))
                    table_.rows[rows[0]].cells[column].text += " + …";
            }
        }
        table_.dropRows(dropped);
    }

    TableLayout& table_;
    std::vector<int> labels_;
    std::vector<LabelKind> kinds_;
    RowsByPeriod periods_;
    RowsByPeriod seasons_;
    /// The label columns that tell a period's rows apart, and those of them that are not cruises.
    std::vector<int> telling_;
    std::vector<int> areas_;
    bool hasRivalSurveys_ = false;
    /// The areas give nothing but catches and prices.
    bool addsPlainly_ = true;
    std::vector<int> firstOfPeriod_;
};

} // namespace

void poolSharedPeriods(TableLayout& table) {
    std::vector<int> labels = labelColumnsOf(table);
    std::erase_if(labels, [&](int column) {
        return table.reads(column) || labelKindOf(table.headers[column]) == LabelKind::Unit;
    });
    dropTotals(table, labels);
    const std::optional<Question> doubt = checkSums(table, labels);
    if (table.has("year"))
        PeriodPooler(table, std::move(labels)).pool(doubt);
    else if (doubt)
        table.questions.push_back(*doubt);
}

} // namespace pesca
