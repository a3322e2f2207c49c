#include "core/io/tables/shared_periods.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/totals.h"
#include "core/io/tables/whole_sums.h"

#include <QRegularExpression>
#include <QSet>

#include <numeric>
#include <set>

namespace pesca {
namespace {

std::vector<int> rowsWithValues(const DataColumn& column, std::vector<int> rows) {
    std::erase_if(rows, [&](int row) { return !column.values[row]; });
    return rows;
}

// A zone comes again in each period. A decree's number does not, and tells nothing.
bool namesEachRow(const TableLayout& layout, int column) {
    constexpr int fewestPeriods = 8;
    if (labelKindOf(layout.table.headers[column]) != LabelKind::Other)
        return false;
    QSet<QString> labels;
    int rows = 0;
    for (const RawRow& row : layout.table.rows) {
        labels << row.at(column).text;
        rows += hasText(row.at(column)) ? 1 : 0;
    }
    return 4 * labels.size() > 3 * rows && rowsByPeriod(layout.table).size() >= fewestPeriods;
}

class PeriodPooler {
public:
    PeriodPooler(TableLayout& layout, std::vector<int> labels, const TableOptions& options)
        : layout_(layout), table_(layout.table), options_(options), labels_(std::move(labels)),
          kinds_(transformed(table_.headers.mid(0, mostLabelColumns), labelKindOf)),
          periods_(rowsByPeriod(table_)), seasons_(rowsByPeriod(table_, true)) {}

    // The first doubt about the sums leaves the rows as they are, so that they can be shown.
    void pool(const std::optional<Question>& doubt) {
        findTellingColumns();
        for (const int column : telling_)
            offerLabels(layout_, column);
        const std::optional<Combine> combine =
            options_.combine ? options_.combine : evidentCombination();
        if (doubt)
            return table_.questions.push_back(*doubt);
        if (!table_.sharesPeriods || !combine || *combine == Combine::Keep)
            return;
        if (!options_.combine)
            table_.notes << Tr::tr("The rows that share a period are added up. They differ in: %1.")
                                .arg(layout_.listOfColumns(telling_));
        merge(*combine);
    }

private:
    LabelKind kindOf(int column) const { return kinds_[column]; }
    QString label(int row, int column) const { return folded(layout_.cell(row, column).text); }

    // A season has one survey, so two zones' must meet even in different months.
    const RowsByPeriod& groupsOf(const DataColumn& column) const {
        return column.wanted.pooling == Pooling::Survey ? seasons_ : periods_;
    }

    bool differs(const std::vector<int>& rows, int column) const {
        return std::ranges::any_of(rows, [&](int row) {
            return layout_.cell(row, column).text != layout_.cell(rows[0], column).text &&
                   label(row, column) != label(rows[0], column);
        });
    }

    void findTellingColumns() {
        std::set<int> telling;
        for (const DataColumn& column : table_.columns) {
            if (!column.isQuantity())
                continue;
            for (const auto& [period, all] : groupsOf(column)) {
                options_.job.throwIfCancelled();
                const std::vector<int> rows = rowsWithValues(column, all);
                table_.sharesPeriods = table_.sharesPeriods || rows.size() > 1;
                for (const int each : labels_) {
                    // A port without its catch still shares the period.
                    const bool hasPorts = column.wanted.key == "catch" &&
                                          kindOf(each) == LabelKind::Part && differs(all, each);
                    if (!hasPorts && !differs(rows, each))
                        continue;
                    table_.sharesPeriods = true;
                    telling.insert(each);
                    if (kindOf(each) != LabelKind::Repeat && column.wanted.key != "catch" &&
                        column.wanted.measure != Measure::Price)
                        doubtful_ = doubtful_ != nullptr ? doubtful_ : &column;
                }
            }
        }
        std::vector<int> all(table_.rowCount());
        std::iota(all.begin(), all.end(), 0);
        for (const int each : labels_) {
            if (kindOf(each) == LabelKind::Stock && differs(all, each))
                telling.insert(each);
        }
        for (const DataColumn& column : table_.columns) {
            // One zone's survey does not follow another's as a series.
            if (!column.isQuantity() || column.wanted.pooling != Pooling::Survey)
                continue;
            for (const int each : labels_) {
                if (kindOf(each) == LabelKind::Part && differs(rowsWithValues(column, all), each) &&
                    table_.sharesPeriods) {
                    telling.insert(each);
                    doubtful_ = &column;
                }
            }
        }
        if (const auto versions = telling.empty() ? columnOfVersions() : std::nullopt)
            telling.insert(*versions);
        telling_.assign(telling.begin(), telling.end());
        std::ranges::copy_if(telling_, std::back_inserter(areas_),
                             [&](int column) { return kindOf(column) != LabelKind::Repeat; });
    }

    // A source or a status that gives each period's catch twice.
    std::optional<int> columnOfVersions() const {
        for (int column = 0; column < int(kinds_.size()) && table_.has("catch"); ++column) {
            if (kindOf(column) == LabelKind::Remark &&
                2 * std::size_t(std::ranges::count_if(
                        periods_,
                        [&](const auto& period) {
                            return differs(rowsWithValues(table_.column("catch"), period.second),
                                           column);
                        })) >
                    periods_.size())
                return column;
        }
        return {};
    }

    // "Nacional", or "Norte-Centro" beside "Norte" and "Centro".
    std::optional<QString> widerLabel(int column) {
        static const QRegularExpression whole("^(nacional|national|(todo el )?(pais|litoral))$");
        static const QRegularExpression joint(R"(\s*[-+/&]\s*|\s+(y|and)\s+)");
        const QStringList labels = offerLabels(layout_, column).labels.mid(0, 1000);
        for (const QString& each : labels) {
            const QStringList pieces = each.split(joint);
            if (folded(each).contains(whole) ||
                (pieces.size() > 1 && std::ranges::all_of(pieces, [&](const QString& piece) {
                     return labels.contains(piece, Qt::CaseInsensitive);
                 })))
                return each;
        }
        return {};
    }

    // Only their months can say which of a season's surveys comes first. Spawners and recruits are
    // pairs, of which a period may have several.
    bool hasRivalSurveys(const DataColumn& column) const {
        const auto areRivals = [&](const auto& group, bool needLabels) {
            const std::vector<int> rows = rowsWithValues(column, group.second);
            return std::ranges::any_of(
                       rows,
                       [&](int row) { return column.values[row] != column.values[rows[0]]; }) &&
                   (!needLabels ||
                    std::ranges::any_of(labels_, [&](int each) { return differs(rows, each); }));
        };
        return column.source && column.wanted.pooling == Pooling::Survey &&
               column.wanted.measure == Measure::Tonnes && !table_.has("recruits") &&
               (std::ranges::any_of(periods_,
                                    [&](auto& group) { return areRivals(group, false); }) ||
                std::ranges::any_of(seasons_, [&](auto& group) { return areRivals(group, true); }));
    }

    std::nullopt_t ask(std::optional<int> column, const QString& message) {
        const QString option = "--combine add|average|keep";
        table_.sharesPeriods = true;
        if (column)
            askForRows(layout_, *column, message, ", " + option);
        else
            table_.questions.push_back({.message = message, .option = option});
        return std::nullopt;
    }

    // None if the rows stay as they are, or it has asked.
    std::optional<Combine> evidentCombination() {
        for (const int column : areas_) {
            if (kindOf(column) == LabelKind::Stock)
                return ask(column,
                           Tr::tr("The table holds several species or stocks. Choose one."));
        }
        const auto rival =
            std::ranges::find_if(table_.columns, [&](auto& each) { return hasRivalSurveys(each); });
        if (rival != table_.columns.end() ||
            (doubtful_ && doubtful_->wanted.pooling == Pooling::Survey))
            return ask(telling_.empty() ? std::nullopt
                                        : std::optional(areas_.empty() ? telling_[0] : areas_[0]),
                       Tr::tr("Several surveys share a period. Add them if they cover different "
                              "areas, average them if they repeat one, or choose one."));
        for (const int column : areas_) {
            if (kindOf(column) != LabelKind::Part || doubtful_)
                return ask(
                    column,
                    Tr::tr(
                        "Several rows share a period. Choose some, or say how to combine them."));
        }
        const std::vector<int> sums = rowsOfSums(table_);
        if (areas_.empty() && sums.size() > 1)
            return ask({}, Tr::tr("Line %1 seems to be the sum of the others of its period. "
                                  "Remove such rows, or say how to combine them.")
                               .arg(table_.line(sums[0])));
        if (areas_.empty())
            return {};
        const auto sharesLabel = [&](const RawRow& row) {
            return row.at(areas_.front()).text == layout_.cell(sums[0], areas_.front()).text;
        };
        const bool isOneLabel =
            !sums.empty() && !differs(sums, areas_.front()) &&
            std::size_t(std::ranges::count_if(table_.rows, sharesLabel)) <= periods_.size();
        const std::optional<QString> wider =
            isOneLabel ? layout_.cell(sums[0], areas_.front()).text : widerLabel(areas_.front());
        if (wider)
            return ask(
                areas_.front(),
                Tr::tr("The rows of “%1” seem to be the sum of others. Choose them or the others.")
                    .arg(excerpt(*wider)));
        return Combine::Add;
    }

    // A price goes by the tonnes landed, and a CPUE by the effort.
    double meanOf(const DataColumn& column, const std::vector<int>& rows) const {
        const QString key = column.wanted.measure == Measure::Price ? "catch"
                            : column.wanted.key == "cpue"           ? "effort"
                                                                    : "";
        const auto weightOf = [&](int row) { return table_.series(key)[row].value_or(0); };
        const bool weighs = table_.has(key) &&
                            std::ranges::any_of(rows, [&](int row) { return weightOf(row) > 0; });
        double sum = 0;
        double weights = 0;
        for (const int row : rows) {
            const double weight = weighs ? weightOf(row) : 1;
            sum += weight * column.values[row].value_or(0);
            weights += weight;
        }
        return sum / weights;
    }

    // Of each area, the rows of its first month. With no column of areas, each row is one.
    std::map<QString, std::vector<int>> byArea(const std::vector<int>& rows) const {
        const auto monthOf = [&](int row) {
            return table_.has("month") ? table_.series("month")[row] : std::nullopt;
        };
        std::map<QString, std::vector<int>> areas;
        for (const int row : rows) {
            QString area = areas_.empty() ? QString::number(row) : QString();
            for (const int column : areas_)
                area += label(row, column) + '\t';
            std::vector<int>& earliest = areas[area];
            if (!earliest.empty() && monthOf(row) < monthOf(earliest[0]))
                earliest.clear();
            if (earliest.empty() || monthOf(row) == monthOf(earliest[0]))
                earliest.push_back(row);
        }
        return areas;
    }

    Series merged(const DataColumn& column, Combine combine) {
        const bool adds = combine == Combine::Add && column.adds();
        Series values(table_.rows.size());
        std::map<std::size_t, QList<int>> linesByAreas;
        for (const auto& [period, all] : groupsOf(column)) {
            options_.job.throwIfCancelled();
            const std::vector<int> rows = rowsWithValues(column, all);
            if (rows.empty())
                continue;
            double sum = 0;
            if (adds && column.wanted.pooling == Pooling::Survey) {
                const auto areas = byArea(rows);
                for (const auto& [area, repeats] : areas)
                    sum += meanOf(column, repeats);
                linesByAreas[areas.size()] << table_.line(rows[0]);
            } else {
                for (const int row : rows)
                    sum += column.values[row].value_or(0);
            }
            const double value = adds ? sum : meanOf(column, rows);
            if (std::isfinite(value))
                values[firstOfPeriod_[rows[0]]] = value;
        }
        if (linesByAreas.size() > 1 && !areas_.empty())
            table_.questions.push_back(
                {.message =
                     Tr::tr("“%1” covers fewer areas in some periods than in others, so its "
                            "total is unknown there (lines: %2). Give every area, or choose one.")
                         .arg(column.wanted.label, lineList(linesByAreas.begin()->second, 20))});
        return values;
    }

    // The first row of each period stands for them all.
    void merge(Combine combine) {
        firstOfPeriod_.resize(table_.rows.size());
        std::vector<std::optional<QString>> dropped(table_.rows.size(), QString());
        for (const auto& [period, rows] : periods_) {
            dropped[rows[0]].reset();
            for (const int row : rows)
                firstOfPeriod_[row] = rows[0];
        }
        std::vector<DataColumn> columns = table_.columns;
        for (DataColumn& column : columns) {
            if (column.isQuantity())
                column.values = merged(column, combine);
        }
        for (const auto& [period, rows] : periods_) {
            for (const int column : telling_) {
                if (differs(rows, column) && column < int(table_.rows[rows[0]].cells.size()))
                    table_.rows[rows[0]].cells[column].text += " + …";
            }
        }
        table_.columns = std::move(columns);
        dropRows(table_, dropped);
    }

    TableLayout& layout_;
    DataTable& table_;
    const TableOptions& options_;
    std::vector<int> labels_;
    std::vector<LabelKind> kinds_;
    RowsByPeriod periods_;
    RowsByPeriod seasons_;
    /// The label columns that tell a period's rows apart, and those of them that are not cruises.
    std::vector<int> telling_;
    std::vector<int> areas_;
    /// A quantity of several areas that does not simply add.
    const DataColumn* doubtful_ = nullptr;
    std::vector<int> firstOfPeriod_;
};

} // namespace

void poolSharedPeriods(TableLayout& layout, const TableOptions& options) {
    const DataTable& table = layout.table;
    std::vector<int> labels = labelColumnsOf(layout);
    std::erase_if(labels, [&](int column) {
        return std::ranges::count(table.columns, column, &DataColumn::source) > 0 ||
               labelKindOf(table.headers[column]) == LabelKind::Unit ||
               namesEachRow(layout, column);
    });
    if (!labels.empty())
        dropTotals(layout, labels, options.job);
    const bool isDated = std::ranges::any_of(table.columns, [](const DataColumn& column) {
        return column.source && column.wanted.measure == Measure::Year;
    });
    if (!isDated)
        return;
    const std::optional<Question> doubt = checkSums(layout, labels, options);
    PeriodPooler(layout, std::move(labels), options).pool(doubt);
}

} // namespace pesca
