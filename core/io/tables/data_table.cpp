#include "core/io/tables/data_table.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/sheet_choice.h"

#include <QHash>

namespace pesca {

QString LeftOutRow::refusal() const {
    return Tr::tr("Line %1 cannot be used: %2. Correct it or remove it.")
        .arg(QString::number(line), reason);
}

bool DataTable::has(const QString& key) const {
    return std::ranges::any_of(
        columns, [&](const DataColumn& each) { return each.wanted.key == key && each.source; });
}

const DataColumn& DataTable::column(const QString& key) const {
    for (const DataColumn& each : columns) {
        if (each.wanted.key == key)
            return each;
    }
    throw std::out_of_range("no column " + key.toStdString() + " was wanted");
}

std::vector<double> DataTable::numbers(const QString& key) const {
    return transformed(series(key), [](const auto& value) { return value.value(); });
}

QStringList DataTable::remarks(bool withProse) const {
    constexpr int mostReasons = 100;
    QStringList reasons;
    QHash<QString, QList<int>> lines;
    for (const LeftOutRow& row : leftOut) {
        if (row.isProse && !withProse)
            continue;
        const bool fits = reasons.size() < mostReasons || lines.contains(row.reason);
        const QString reason = fits ? row.reason : Tr::tr("a cell cannot be read");
        if (!lines.contains(reason))
            reasons << reason;
        lines[reason] << row.line;
    }
    QStringList all = notes;
    for (const QString& reason : reasons)
        all << (lines[reason].size() == 1 ? Tr::tr("Line %1 is left out: %2.")
                                          : Tr::tr("Lines %1 are left out. In each case, %2."))
                   .arg(lineList(lines[reason]), reason);
    return all;
}

QStringList DataTable::warnings() const {
    return textsOf(remarks(false), [&](const QString& text) { return shortName() + ": " + text; });
}

QString DataTable::shortName() const {
    // A sheet's name holds no slash.
    return name.mid(std::max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

void DataTable::requireAnswered() const {
    if (questions.empty())
        return;
    const Question& first = questions.front();
    throw InputError(name + ": " + first.message +
                     (first.option.isEmpty() ? "" : ' ' + Tr::tr("Option: %1").arg(first.option)));
}

InputError DataTable::explained(const InputError& refusal) const {
    QStringList untold = faults;
    untold.removeIf([&](const QString& fault) { return refusal.message().contains(fault); });
    if (untold.isEmpty())
        return refusal;
    QString message = refusal.message();
    if (message.startsWith(name + ": "))
        message.remove(0, name.size() + 2);
    return InputError(name + ": " + untold.join(' ') + ' ' + message, refusal.remedy());
}

DataTable examineTable(const TableSource& source, const std::vector<WantedColumn>& wanted,
                       const TableOptions& options) {
    return examineSheets(source, options, [&](TableLayout layout) {
        layout.feedsAnalysis = true;
        return examineLayout(std::move(layout), wanted, options);
    });
}

DataTable readTable(const TableSource& source, const std::vector<WantedColumn>& wanted,
                    const TableOptions& options) {
    DataTable table = examineTable(source, wanted, options);
    table.requireAnswered();
    return table;
}

} // namespace pesca
