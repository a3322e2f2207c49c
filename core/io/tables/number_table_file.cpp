#include "core/io/number_table_file.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/io/tables/number_grid.h"

namespace pesca {

NumberTable readNumberTable(const QString& path) {
    const NumberGrid grid = examineGrid(openTable(path));
    if (grid.table.questions.empty())
        return grid.values;
    // A scenario's `file` takes no options, so a choice can be made only in the window.
    const Question& question = grid.table.questions.front();
    const QString remedy = Tr::tr("To choose, import the table in the window.");
    throw InputError(grid.table.name + ": " + question.message +
                     (question.option.isEmpty() ? "" : ' ' + remedy));
}

} // namespace pesca
