#pragma once

#include "core/import/climate/index_reader.h"
#include "core/tradeoff/climate_environment.h"
#include "ui/results/calibration/fit_tools.h"

/// The inputs of the climate dialog and of `pesca-cli climate`.
namespace pesca {

ClimateOptions declareClimateReading(calibration::ToolVisitor& visitor);

/// What a scenario takes from an index.
struct ClimateAdoption {
    ClimateMapping mapping;
    QString environment;
    bool replacesIcen = false;

    /// Throws InputError.
    tradeoff::Scenario appliedTo(const tradeoff::Scenario& scenario,
                                 const ClimateIndex& index) const;
};

/// Its defaults follow the index, if there is one yet.
ClimateAdoption declareClimateAdoption(calibration::ToolVisitor& visitor,
                                       const std::optional<ClimateIndex>& index);

} // namespace pesca
