#pragma once

#include "core/io/tables/data_table.h"
#include "core/length_survey/scenario.h"

namespace pesca::length_survey {

struct LengthTable {
    /// As the preview shows it, with the columns "length", "number" and "biomass".
    DataTable table;
    /// The scenario with this survey, and its source. None while a question is open.
    std::optional<Scenario> scenario;
};

/// Reads numbers or biomass at length, with the lengths down or across. Combine::Add adds zones, in
/// rows or in columns. With `asReplicates`, every column of numbers is a replicate like the chosen
/// one, and the survey is their mean. Throws InputError past a limit.
LengthTable examineLengths(const Scenario& scenario, const TableSource& source,
                           const TableOptions& options = {}, bool asReplicates = false);

} // namespace pesca::length_survey
