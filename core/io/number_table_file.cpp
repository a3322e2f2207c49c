#include "core/io/number_table_file.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/files.h"

namespace pesca {

NumberTable readNumberTable(const QString& path) {
    std::vector<double> values;
    qsizetype columns = 0;
    int lineNumber = 0;
    for (const QString& line : readTextFile(path).split('\n')) {
        ++lineNumber;
        if (line.trimmed().isEmpty())
            continue;
        const QStringList cells = line.split(',');
        columns = columns == 0 ? cells.size() : columns;
        bool valid = cells.size() == columns;
        for (qsizetype i = 0; valid && i < columns; ++i)
            values.push_back(cells[i].toDouble(&valid));
        if (!valid)
            throw InputError(
                Tr::tr("%1, line %2: expected %3 numbers separated by commas.")
                    .arg(displayPath(path), QString::number(lineNumber), QString::number(columns)));
    }
    return {int(columns), std::move(values)};
}

} // namespace pesca
