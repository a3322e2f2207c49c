#include "core/io/tables/totals.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_moments.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"

#include <QRegularExpression>

namespace pesca {
namespace {

// In rising order of precedence among the labels of one row.
enum class Role { Part, Total, NamedTotal, Statistic };

Role roleOf(const QString& label, LabelKind kind) {
    static const QRegularExpression total(
        R"(^((sub|gran |grand )?total(es|s)?( general| nacional| anual)?\W*$|sum|tod|amb|all))");
    static const QRegularExpression wholeYear(
        R"(^(ann?ual|ano|(ene|jan)\w*\W+(a )?d[ie]c\w*)\W*$)");
    static const QRegularExpression statistic(
        R"(^(promedio|media(na)?|mean|median|average|var(iacion)?|participacion|porcentaje)\b|%)");
    const QString text = folded(label);
    if ((namesTotal(label) && text.contains(total)) ||
        (kind == LabelKind::Repeat && text.contains(wholeYear)))
        return Role::Total;
    // In a column of unknown meaning, "veda total" is no total.
    if (namesTotal(label) && (kind != LabelKind::Other || text.startsWith("total")))
        return Role::NamedTotal;
    const bool ofParts = kind == LabelKind::Part || kind == LabelKind::Stock;
    return ofParts && text.contains(statistic) ? Role::Statistic : Role::Part;
}

struct RowRole {
    Role role = Role::Part;
    /// The first column whose label says so, and how many do.
    int column = 0;
    int labels = 0;

    auto operator<=>(const RowRole&) const = default; // NOLINT(modernize-use-nullptr)
};

std::vector<RowRole> rolesOf(const DataTable& table, const std::vector<int>& labels) {
    std::vector<RowRole> roles(table.rows.size());
    for (const int column : labels) {
        const LabelKind kind = labelKindOf(table.headers[column]);
        std::map<QString, Role> known;
        for (int row = 0; row < table.rowCount(); ++row) {
            const QString& label = table.rows[row].at(column).text;
            if (!known.contains(label))
                known[label] = roleOf(label, kind);
            if (known[label] > roles[row].role)
                roles[row] = {known[label], column};
            roles[row].labels += known[label] != Role::Part ? 1 : 0;
        }
    }
    return roles;
}

// Empties a period's totals where their parts have values. False if those do not make them.
bool yieldToParts(DataColumn& column, const std::vector<int>& rows,
                  const std::vector<RowRole>& roles) {
    // Totals of one level together count each part once. "Total Sur" is of a lower one.
    std::map<RowRole, double> sums;
    for (const int row : rows) {
        if (column.values[row] && roles[row].role != Role::Statistic)
            sums[roles[row]] += *column.values[row];
    }
    const auto parts = sums.extract(RowRole());
    if (parts && !sums.empty() && column.adds() && !isNearSum(sums.begin()->second, parts.mapped()))
        return false;
    for (const int row : rows) {
        const bool isPart = roles[row].role == Role::Part;
        column.lacks[row] = column.lacks[row] && isPart && sums.empty();
        if (parts && !isPart)
            column.values[row].reset();
    }
    return true;
}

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

void dropTotals(TableLayout& table, const std::vector<int>& labels) {
    const std::vector<RowRole> roles = rolesOf(table, labels);
    std::map<int, QString> reasons;
    for (const auto& [period, rows] : rowsByPeriod(table)) {
        table.options.job.throwIfCancelled();
        const int total = std::ranges::max(rows, {}, [&](int row) { return roles[row].role; });
        if (rows.size() == 1 || roles[total].role == Role::Part)
            continue;
        for (DataColumn& column : table.columns) {
            if (column.isQuantity() && !yieldToParts(column, rows, roles) &&
                table.options.combine != Combine::Keep)
                return askForRows(
                    table, roles[total].column,
                    Tr::tr("Line %1: the total of “%2” is not the sum of its parts. "
                           "Correct it, or choose the total or the parts.")
                        .arg(QString::number(table.line(total)), column.wanted.label));
        }
        for (const int row : rows) {
            if (roles[row].role == Role::Statistic ||
                (roles[row].role != Role::Part && isEmptied(table, row)))
                reasons[row] = reasonOfTotals();
        }
    }
    table.dropRows(reasons);
}

std::optional<int> rowOfSums(const DataTable& table, std::optional<int> labels) {
    static const QRegularExpression whole("^(nacional|national|(todo el )?(pa[ií]s|litoral))$");
    static const QRegularExpression joint(R"(\s*[-+/&]\s*|\s+(y|and)\s+)");
    const auto quantity = std::ranges::find_if(table.columns, &DataColumn::adds);
    if (quantity == table.columns.end())
        return {};
    std::map<QString, int> firstRows;
    std::map<QString, int> votes;
    for (const auto& [period, rows] : rowsByPeriod(table)) {
        std::map<QString, double> sums;
        double all = 0;
        for (const int row : rows) {
            const QString label = labels ? table.rows[row].at(*labels).text.toLower()
                                         : QString::number(rows.back() - row);
            if (const double value = quantity->values[row].value_or(0); value > 0) {
                firstRows.emplace(label, row);
                sums[label] += value;
                all += value;
            }
        }
        for (const auto& [label, sum] : sums)
            votes[label] += sums.size() < 3 ? 0 : isNearSum(sum, all - sum) ? 1 : -1;
    }
    const auto isLabel = [&](const QString& text) { return votes.contains(text); };
    const int fewestVotes = labels && votes.size() <= 20 ? 1 : 2; // among many, one may be chance
    const bool ofTimes = labels && namesTime(table.headers[*labels]);
    for (const auto& [label, count] : votes) {
        const bool isSum =
            count >= fewestVotes || label.contains(whole) ||
            (label.contains(joint) && std::ranges::all_of(label.split(joint), isLabel));
        // One month or season may well equal the rest.
        const bool isMonth = label.toInt() >= 1 && label.toInt() <= 12;
        if (isSum && !(ofTimes && (isMonth || !readMoment(label).isEmpty())))
            return firstRows[label];
    }
    return {};
}

} // namespace pesca
