#pragma once

#include "core/common/errors.h"
#include "core/surplus/scenario.h"

#include <functional>

namespace pesca::surplus {

/// One year, with whatever follows from catch = effort × CPUE filled in.
struct Observation {
    int year = 0;
    std::optional<double> catchTaken;
    std::optional<double> effort;
    std::optional<double> cpue;
    bool switchedOff = false;
    double elapsed = 0; ///< the part of the year that had passed when the CPUE was taken
};

struct History {
    std::vector<Observation> years; ///< in order
    /// What the CPUE column was multiplied by, where it is not in units of catch per effort.
    double cpueFactor = 1;
    /// Years that give all three values, with a catch more than 5% from effort × CPUE.
    std::vector<int> inconsistentYears;
};

History historyOf(const Scenario& scenario);

/// From the first catch to the last. Throws Unfittable for a gap.
std::vector<Observation> yearsWithCatch(const History& history);
/// Throws Unfittable for a year that is switched off and is in no table.
void requireExcludedYearsInData(const Scenario& scenario);
/// Throws Unfittable if all are zero.
void requireSomeCatch(const std::vector<double>& catches);

/// "1962–1965, 1970", from years in order. A long list is cut short.
QString listYears(const std::vector<int>& years);

/// Data that a method cannot fit. The reason can be worded again, since a comparison keeps it and
/// may be shown in another language.
class Unfittable : public InputError {
public:
    using Reason = std::function<QString()>;

    explicit Unfittable(Reason reason, Remedy remedy = {})
        : InputError(reason(), std::move(remedy)), reason_(std::move(reason)) {}
    const Reason& reason() const { return reason_; }

private:
    Reason reason_;
};

} // namespace pesca::surplus
