#pragma once

#include "core/io/files.h"
#include "core/tradeoff/analyses/fishery.h"

namespace pesca::cli {

/// Every season of every replicate, under English keys and with all its digits.
class TrajectoriesCsv {
public:
    explicit TrajectoriesCsv(const QString& path);

    /// Adds each of the scenario's policies.
    void add(const tradeoff::Fishery& fishery, const Job& job);
    void commit() { file_.commit(); }

private:
    FileWriter file_;
};

} // namespace pesca::cli
