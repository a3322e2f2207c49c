#include "core/io/tables/totals.h"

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

// The row that is the sum of the others, of which at least two are not zero.
std::optional<int> rowOfSum(const DataColumn& column, const std::vector<int>& rows) {
    double sum = 0;
    int parts = 0;
    for (const int row : rows) {
        sum += column.values[row].value_or(0);
        parts += column.values[row].value_or(0) > 0 ? 1 : 0;
    }
    const int largest =
        std::ranges::max(rows, {}, [&](int row) { return column.values[row].value_or(0); });
    const double total = column.values[largest].value_or(0);
    return parts > 2 && isNearSum(total, sum - total) ? std::optional(largest) : std::nullopt;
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
    TotalsDropper(TableLayout& layout, const std::vector<int>& labels)
        : table_(layout.table), labels_(labels),
          kinds_(
              transformed(labels, [&](int column) { return labelKindOf(table_.headers[column]); })),
          meanings_(labels.size()), reasons_(table_.rows.size()), lostValue_(table_.rows.size()) {}

    void dropFrom(const std::vector<int>& rows) {
        std::vector<int> totals;
        std::vector<int> parts;
        for (const int row : rows) {
            if (anyLabel(row, &LabelMeaning::isStatistic))
                reasons_[row] = reasonOfTotals();
            else
                (anyLabel(row, &LabelMeaning::isTotal) || isUnlabelledSum(row, rows) ? totals
                                                                                     : parts)
                    .push_back(row);
        }
        // Subtotals come first, and what stays of them is a part of the totals above.
        for (const auto& [level, own] : byLevel(totals, parts)) {
            for (DataColumn& column : table_.columns) {
                if (column.isQuantity())
                    settle(column, level.second, own, parts);
            }
            parts.insert(parts.end(), own.begin(), own.end());
        }
    }

    void finish() {
        for (int row = 0; row < table_.rowCount(); ++row) {
            const bool keepsValue =
                std::ranges::any_of(table_.columns, [&](const DataColumn& column) {
                    return !isTime(column.wanted.measure) && column.values[row];
                });
            if (lostValue_[row] && (!keepsValue || lacksNeededValue(row)))
                reasons_[row] = anyLabel(row, &LabelMeaning::isTotal) || !replaced_.contains(row)
                                    ? reasonOfTotals()
                                    : Tr::tr("its total is read in its place");
        }
        if (!preferred_.isEmpty())
            table_.notes << Tr::tr("Some totals differ from what their parts give, and are read in "
                                   "their place (lines: %1).")
                                .arg(lineList(preferred_, 20));
        dropRows(table_, reasons_);
    }

private:
    /// How many label columns a total leaves open, and which.
    using Level = std::pair<qsizetype, std::vector<bool>>;

    const LabelMeaning& meaning(int row, std::size_t label) {
        const QString& text = table_.rows[row].at(labels_[label]).text;
        const auto known = meanings_[label].find(text);
        return (known != meanings_[label].end()
                    ? known
                    : meanings_[label].emplace(text, meaningOf(text, kinds_[label])).first)
            ->second;
    }

    bool anyLabel(int row, bool LabelMeaning::*property) {
        for (std::size_t label = 0; label < labels_.size(); ++label) {
            if (meaning(row, label).*property)
                return true;
        }
        return false;
    }

    bool lacksNeededValue(int row) const {
        return std::ranges::any_of(table_.columns, [&](const DataColumn& column) {
            return column.source && column.wanted.need == Need::EveryRow && !column.values[row];
        });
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

    // "Total Sur" is of the rows of Sur, where the totals of that column are named after its
    // labels.
    std::map<Level, std::vector<int>> byLevel(const std::vector<int>& totals,
                                              const std::vector<int>& parts) {
        std::vector<bool> namesParts(labels_.size());
        for (std::size_t label = 0; label < labels_.size() && !totals.empty(); ++label) {
            std::set<QString> names;
            for (const int row : parts)
                names.insert(meaning(row, label).name);
            namesParts[label] = std::ranges::any_of(totals, [&](int row) {
                const LabelMeaning& own = meaning(row, label);
                return own.isTotal && !own.name.isEmpty() && names.contains(own.name);
            });
        }
        std::map<Level, std::vector<int>> levels;
        for (const int row : totals) {
            std::vector<bool> open(labels_.size());
            for (std::size_t label = 0; label < labels_.size(); ++label)
                open[label] = meaning(row, label).name.isEmpty() ||
                              (meaning(row, label).isTotal && !namesParts[label]);
            const Level level{std::ranges::count(open, true), open};
            (levels.size() < 20 ? levels[level] : levels.begin()->second).push_back(row);
        }
        return levels;
    }

    std::map<QString, std::vector<int>> byGroup(const std::vector<bool>& open,
                                                const std::vector<int>& rows) {
        std::map<QString, std::vector<int>> groups;
        for (const int row : rows) {
            QString group;
            for (std::size_t label = 0; label < labels_.size(); ++label)
                group += open[label] ? QString() : meaning(row, label).name + '\t';
            groups[group].push_back(row);
        }
        return groups;
    }

    // The total that can stand for all these parts: they differ only in zones, and it names none.
    std::optional<int> wholeOf(const std::vector<int>& totals, const std::vector<int>& parts,
                               const std::vector<bool>& open) {
        std::vector<int> wholes = totals;
        for (std::size_t label = 0; label < labels_.size(); ++label) {
            const bool varies = std::ranges::any_of(parts, [&](int row) {
                return meaning(row, label).name != meaning(parts[0], label).name;
            });
            const bool isTotalled = meaning(totals[0], label).isTotal;
            if (open[label] && kinds_[label] != LabelKind::Part && (varies || isTotalled))
                return {};
            std::erase_if(wholes, [&](int row) {
                return open[label] && !meaning(row, label).name.isEmpty();
            });
        }
        return wholes.size() == 1 ? std::optional(wholes[0]) : std::nullopt;
    }

    void settle(DataColumn& column, const std::vector<bool>& open, const std::vector<int>& totals,
                const std::vector<int>& allParts) {
        auto partsByGroup = byGroup(open, allParts);
        for (auto& [group, own] : byGroup(open, totals)) {
            const std::vector<int> all = partsByGroup[group];
            std::vector<int> parts = all;
            const auto isIdle = [&](int row) { return column.adds() && !column.values[row]; };
            for (const int row : own)
                column.lacks[row] = false;
            std::erase_if(own, isIdle);
            std::erase_if(parts, isIdle);
            if (own.empty())
                continue;
            double sum = 0;
            for (const int row : parts)
                sum += column.values[row].value_or(0);
            const bool hasGap =
                std::ranges::any_of(all, [&](int row) { return column.lacks[row]; });
            // A total that is read, or that its parts make, leaves none of them unknown.
            if (parts.empty() || wholeOf(own, parts, open) ||
                isNearSum(column.values[own[0]].value_or(0), sum)) {
                for (const int row : all)
                    column.lacks[row] = false;
            }
            if (parts.empty())
                continue;
            std::optional<int> whole = wholeOf(own, parts, open);
            if (const auto total = whole ? column.values[*whole] : std::nullopt;
                !total || (column.adds() ? isNearSum(*total, sum) : !hasGap))
                whole.reset();
            if (whole) {
                preferred_ << table_.line(*whole);
                replaced_.insert(parts.begin(), parts.end());
                takeValues(column, parts, whole);
            }
            takeValues(column, own, whole);
        }
    }

    void takeValues(DataColumn& column, const std::vector<int>& rows, std::optional<int> except) {
        for (const int row : rows) {
            if (row != except) {
                column.values[row].reset();
                lostValue_[row] = true;
            }
        }
    }

    DataTable& table_;
    const std::vector<int>& labels_;
    std::vector<LabelKind> kinds_;
    std::vector<std::map<QString, LabelMeaning>> meanings_;
    std::vector<std::optional<QString>> reasons_;
    std::vector<bool> lostValue_;
    /// The lines of the totals that are read in place of their parts, and the rows of those parts.
    QList<int> preferred_;
    std::set<int> replaced_;
};

} // namespace

bool isNearSum(double total, double sum) {
    return std::abs(total - sum) <= 5e-3 * std::abs(total);
}

RowsByPeriod rowsByPeriod(const DataTable& table, bool bySeason) {
    RowsByPeriod periods;
    for (int row = 0; row < table.rowCount(); ++row) {
        std::array<int, 3> period{};
        auto& [year, season, month] = period;
        for (const DataColumn& column : table.columns) {
            const Measure measure = column.wanted.measure;
            if (isTime(measure) && column.values[row])
                (measure == Measure::Year     ? year
                 : measure == Measure::Season ? season
                                              : month) = int(column.values[row].value_or(0));
        }
        if (bySeason)
            period = {year, season > 0 ? season : (month + 5) / 6, 0};
        periods[period].push_back(row);
    }
    return periods;
}

void dropTotals(TableLayout& layout, const std::vector<int>& labels, const Job& job) {
    TotalsDropper dropper(layout, labels);
    for (const auto& [period, rows] : rowsByPeriod(layout.table)) {
        job.throwIfCancelled();
        if (rows.size() > 1)
            dropper.dropFrom(rows);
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
