#include "core/io/tables/totals.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_sorter.h"

#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

constexpr std::size_t mostTotalsChecked = 1000; // of one period, each against its parts

// The row that is the sum of the others, of which at least two are not zero.
std::optional<int> rowOfSum(const DataColumn& column, const std::vector<int>& rows) {
    const auto valueOf = [&](int row) { return column.values[row].value_or(0); };
    const int largest = std::ranges::max(rows, {}, valueOf);
    double others = 0;
    for (const int row : rows)
        others += row != largest ? valueOf(row) : 0;
    const bool isSum =
        std::ranges::count_if(rows, valueOf) > 2 && isNearSum(valueOf(largest), others);
    return isSum ? std::optional(largest) : std::nullopt;
}

struct LabelMeaning {
    bool isTotal = false;
    bool isStatistic = false;
    /// Folded, and of a total without that word: "sur" for "Total Sur".
    QString name;
};

LabelMeaning meaningOf(const QString& label, LabelKind kind) {
    static const QRegularExpression totalWords(
        R"(\b((sub|gran |grand )?total(es|s)?|general|nacional|anual|del?)\b|[^\w ])");
    static const QRegularExpression startsAsTotal(R"(^((sub|gran |grand )?total|sum|tod|amb|all))");
    static const QRegularExpression statistic(
        R"(^(promedio|media(na)?|mean|median|average|var(iacion)?|participacion|porcentaje)\b|%)");
    const QString text = folded(label);
    // In a column of unknown meaning, "veda total" is no total.
    if (namesTotal(label) && (kind != LabelKind::Other || text.contains(startsAsTotal)))
        return {.isTotal = true,
                .name = text.contains("total") ? QString(text).remove(totalWords).simplified()
                                               : QString()};
    return {.isStatistic =
                (kind == LabelKind::Part || kind == LabelKind::Stock) && text.contains(statistic),
            .name = text};
}

class TotalsDropper {
public:
    TotalsDropper(DataTable& table, const std::vector<int>& labels)
        : table_(table), labels_(labels),
          kinds_(
              transformed(labels, [&](int column) { return labelKindOf(table.headers[column]); })),
          ofRows_(table.rows.size()), reasons_(table.rows.size()) {}

    void dropFrom(const std::vector<int>& rows, const Job& job) {
        std::vector<int> totals;
        std::vector<int> parts;
        std::set<QString> names;
        for (const int row : rows) {
            const auto& meanings = meaningsOf(row);
            if (std::ranges::any_of(meanings, &LabelMeaning::isStatistic))
                reasons_[row] = reasonOfTotals();
            else if (std::ranges::any_of(meanings, &LabelMeaning::isTotal) ||
                     isUnlabelledSum(row, rows))
                totals.push_back(row);
            else
                parts.push_back(row);
            for (const LabelMeaning& each : meanings)
                names.insert(each.isTotal ? QString() : each.name);
        }
        // "Total Sur" is of the rows of Sur, where totals are named after the labels.
        const bool namesParts = std::ranges::any_of(totals, [&](int row) {
            return std::ranges::any_of(meaningsOf(row), [&](const LabelMeaning& each) {
                return each.isTotal && !each.name.isEmpty() && names.contains(each.name);
            });
        });
        // Subtotals come first, and what stays of them is a part of the totals above.
        std::ranges::stable_sort(totals, {}, [&](int row) {
            return std::ranges::count(meaningsOf(row), QString(), &LabelMeaning::name);
        });
        const auto namesOf = [&](int row) { return textsOf(meaningsOf(row), &LabelMeaning::name); };
        const std::vector<QStringList> scopes = transformed(totals, namesOf);
        const bool areTooMany = totals.size() > mostTotalsChecked;
        for (const int total : totals) {
            job.throwIfCancelled();
            if (!areTooMany) {
                const bool isAlone = std::ranges::count(scopes, namesOf(total)) == 1;
                settle(total, parts, namesParts, isAlone);
                parts.insert(parts.end(), isAlone ? 1 : 0, total);
            } else if (!parts.empty()) {
                reasons_[total] = reasonOfTotals();
            }
        }
    }

    void finish() {
        for (const auto& [row, isPart] : yielded_) {
            if (isEmptied(table_, row))
                reasons_[row] =
                    isPart ? Tr::tr("its total is read in its place") : reasonOfTotals();
        }
        if (!preferred_.isEmpty())
            table_.notes << Tr::tr("Some totals differ from what their parts give, and are read in "
                                   "their place (lines: %1).")
                                .arg(lineList(preferred_, 20));
        dropRows(table_, reasons_);
    }

private:
    const std::vector<LabelMeaning>& meaningsOf(int row) {
        for (std::size_t label = ofRows_[row].size(); label < labels_.size(); ++label) {
            const std::pair key(label, table_.rows[row].at(labels_[label]).text);
            if (!meanings_.contains(key))
                meanings_[key] = meaningOf(key.second, kinds_[label]);
            ofRows_[row].push_back(meanings_[key]);
        }
        return ofRows_[row];
    }

    bool isUnlabelledSum(int row, const std::vector<int>& rows) const {
        const auto isBlank = [&](int column) {
            return !hasText(table_.rows[row].at(column)) &&
                   hasText(table_.rows[rows[rows.size() / 2]].at(column));
        };
        return (row == rows.front() || row == rows.back()) &&
               std::ranges::any_of(labels_, isBlank) &&
               std::ranges::any_of(table_.columns, [&](const DataColumn& column) {
                   return column.adds() && rowOfSum(column, rows) == row;
               });
    }

    // A total can stand for its parts if it is their only one, and they differ only in zones.
    void settle(int total, std::vector<int> parts, bool namesParts, bool isWhole) {
        for (std::size_t label = 0; label < labels_.size(); ++label) {
            const LabelMeaning own = meaningsOf(total)[label];
            const auto differs = [&](int row) { return ofRows_[row][label].name != own.name; };
            if (!own.name.isEmpty() && (!own.isTotal || namesParts))
                std::erase_if(parts, differs);
            else if (!own.name.isEmpty() || (kinds_[label] != LabelKind::Part &&
                                             (own.isTotal || std::ranges::any_of(parts, differs))))
                isWhole = false;
        }
        for (DataColumn& column : table_.columns) {
            if (column.isQuantity())
                settleValue(column, total, parts, isWhole);
        }
    }

    void settleValue(DataColumn& column, int total, const std::vector<int>& parts, bool isWhole) {
        const std::optional<double> value = column.values[total];
        std::optional<double> sum;
        bool hasGap = false;
        for (const int row : parts) {
            sum = column.values[row] ? sum.value_or(0) + *column.values[row] : sum;
            hasGap = hasGap || column.lacks[row];
        }
        const bool isMade = value && sum && isNearSum(*value, *sum);
        const bool replaces = value && sum && isWhole && (column.adds() ? !isMade : hasGap);
        column.lacks[total] = false;
        // A total that is read, or that its parts make, leaves none of them unknown.
        for (const int row : parts)
            column.lacks[row] = column.lacks[row] && !replaces && !isMade && (sum || !value);
        if (replaces)
            preferred_ << table_.line(total);
        for (const int row : replaces ? parts : std::vector<int>(sum ? 1 : 0, total)) {
            column.values[row].reset();
            yielded_.emplace(row, replaces);
        }
    }

    DataTable& table_;
    const std::vector<int>& labels_;
    std::vector<LabelKind> kinds_;
    std::map<std::pair<std::size_t, QString>, LabelMeaning> meanings_;
    std::vector<std::vector<LabelMeaning>> ofRows_;
    std::vector<std::optional<QString>> reasons_;
    /// The rows that gave up a value, and whether to their total.
    std::map<int, bool> yielded_;
    /// The lines of the totals that are read in place of their parts.
    QList<int> preferred_;
};

} // namespace

bool isNearSum(double total, double sum) {
    return std::abs(total - sum) <= 5e-3 * std::abs(total);
}

bool isEmptied(const DataTable& table, int row) {
    bool keepsValue = false;
    for (const DataColumn& column : table.columns) {
        if (column.source && column.wanted.need == Need::EveryRow && !column.values[row])
            return true;
        keepsValue = keepsValue || (column.isQuantity() && column.values[row]);
    }
    return !keepsValue;
}

RowsByPeriod rowsByPeriod(const DataTable& table, bool bySeason) {
    RowsByPeriod periods;
    for (int row = 0; row < table.rowCount(); ++row) {
        std::array<int, 3> period{};
        auto& [year, season, month] = period;
        for (const DataColumn& column : table.columns) {
            if (isTime(column.wanted.measure) && column.values[row])
                period[int(column.wanted.measure) - int(Measure::Year)] = int(*column.values[row]);
        }
        if (bySeason)
            period = {year, season > 0 ? season : (month + 5) / 6, 0};
        periods[period].push_back(row);
    }
    return periods;
}

void dropTotals(TableLayout& layout, const std::vector<int>& labels, const Job& job) {
    TotalsDropper dropper(layout.table, labels);
    for (const auto& [period, rows] : rowsByPeriod(layout.table)) {
        if (rows.size() > 1)
            dropper.dropFrom(rows, job);
    }
    dropper.finish();
}

std::vector<int> rowsOfSums(const DataTable& table) {
    const auto quantity = std::ranges::find_if(table.columns, &DataColumn::adds);
    if (quantity == table.columns.end())
        return {};
    std::vector<int> sums;
    std::size_t periods = 0;
    for (const auto& [period, rows] : rowsByPeriod(table)) {
        if (std::ranges::count_if(
                rows, [&](int row) { return quantity->values[row].value_or(0) > 0; }) < 3)
            continue;
        ++periods;
        if (const std::optional<int> sum = rowOfSum(*quantity, rows))
            sums.push_back(*sum);
    }
    return 2 * sums.size() > periods ? sums : std::vector<int>();
}

} // namespace pesca
