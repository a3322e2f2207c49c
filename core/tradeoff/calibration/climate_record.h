#pragma once

#include "core/tradeoff/calibration/periods.h"
#include "core/tradeoff/environments/climate_index.h"
#include "core/tradeoff/scenario.h"

namespace pesca::calibration {

/// A dated climate index, which gives Q exactly as a history environment does.
class ClimateRecord {
public:
    /// Throws InputError for an index that does not vary.
    explicit ClimateRecord(const ClimateIndex& index);

    const QString& name() const { return source_.name; }
    bool covers(Period period) const;
    /// Q = exp(k·z − k²/2), z being the standardised index. A year has the mean Q of its seasons.
    double q(Period period, double k) const;
    tradeoff::HistoryEnvironment asHistory(double cv) const;

private:
    ClimateIndex source_;
    /// Standardised.
    std::map<Period, double> index_;
};

/// The CV of Q for a strength k, where k² = ln(1 + CV²).
double cvOf(double strength);

/// The index of a history environment whose first year is known.
std::optional<ClimateIndex> datedIndexOf(const tradeoff::Environment& environment);

} // namespace pesca::calibration
