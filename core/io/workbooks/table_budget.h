#pragma once

#include "core/common/job.h"

#include <QString>

namespace pesca {

class TableTooLarge : public InputError {
public:
    using InputError::InputError;
};

/// Counts what a table holds as it is read. Throws TableTooLarge past a limit, and Cancelled.
class TableBudget {
public:
    static constexpr int mostRows = 200'000;

    explicit TableBudget(QString name, Job job = {})
        : name_(std::move(name)), job_(std::move(job)) {}

    const Job& job() const { return job_; }
    void addRow();
    void addCells(qsizetype count);
    void addUnpackedBytes(qint64 count);

private:
    QString name_;
    Job job_;
    qsizetype rows_ = 0;
    qsizetype cells_ = 0;
    qint64 bytes_ = 0;
};

} // namespace pesca
