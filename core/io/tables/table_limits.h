#pragma once

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <QString>

namespace pesca {

/// Counts what a table holds as it is read, and throws InputError past a limit.
class TableBudget {
public:
    static constexpr int mostRows = 200'000;

    explicit TableBudget(QString name) : name_(std::move(name)) {}

    void addRow() {
        if (++rows_ > mostRows)
            throw InputError(Tr::tr("%1: the table has more than the limit of %2 rows.")
                                 .arg(name_, formatNumber(mostRows)));
    }

    void addCells(qsizetype count) {
        cells_ += count;
        if (cells_ > limits::scenarioValues)
            throw InputError(Tr::tr("%1: the table has more than the limit of %2 cells.")
                                 .arg(name_, formatNumber(limits::scenarioValues)));
    }

private:
    QString name_;
    qsizetype rows_ = 0;
    qsizetype cells_ = 0;
};

} // namespace pesca
