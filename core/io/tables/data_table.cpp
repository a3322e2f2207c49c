#include "core/io/tables/data_table.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/sheet_choice.h"

namespace pesca {

QString LeftOutRow::refusal() const {
    return Tr::tr("Line %1 cannot be used: %2. Correct it or remove it.")
        .arg(QString::number(line), reason);
}

bool DataTable::has(const QString& key) const {
    return std::ranges::any_of(
        columns, [&](const DataColumn& each) { return each.wanted.key == key && each.source; });
}

bool DataTable::reads(int source) const {
    return std::ranges::count(columns, source, &DataColumn::source) > 0;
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
    std::map<QString, QList<int>> linesByReason;
    for (const LeftOutRow& row : leftOut) {
        const bool fits = linesByReason.size() < mostReasons || linesByReason.contains(row.reason);
        if (withProse || !row.isProse)
            linesByReason[fits ? row.reason : Tr::tr("a cell cannot be read")] << row.line;
    }
    QStringList all = notes;
    for (const auto& [reason, lines] : linesByReason)
        all << (lines.size() == 1 ? Tr::tr("Line %1 is left out: %2.")
                                  : Tr::tr("Lines %1 are left out. In each case, %2."))
                   .arg(lineList(lines), reason);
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
    QStringList sentences = faults;
    sentences.removeIf([&](const QString& fault) { return refusal.message().contains(fault); });
    if (sentences.isEmpty())
        return refusal;
    sentences << refusal.message().remove(name + ": ");
    return InputError(name + ": " + sentences.join(' '), refusal.remedy());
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
