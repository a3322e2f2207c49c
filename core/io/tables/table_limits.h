#pragma once

#include <QString>

namespace pesca {

/// Counts what a table holds as it is read, and throws InputError past a limit.
class TableBudget {
public:
    static constexpr int mostRows = 200'000;

    explicit TableBudget(QString name) : name_(std::move(name)) {}

    void addRow();
    void addCells(qsizetype count);

private:
    QString name_;
    qsizetype rows_ = 0;
    qsizetype cells_ = 0;
};

} // namespace pesca
