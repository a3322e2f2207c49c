#pragma once

#include "core/age_structured/model.h"

namespace pesca::age_structured {

/// What a plan must respect.
struct PlanRules {
    Constraints constraints;
    /// The year before the first, where a plan continues another.
    std::optional<double> previous;

    /// The range allowed in the year after one of this fishing mortality, or after none.
    Range after(std::optional<double> fishing) const;
    /// Moves each year in turn into its allowed range.
    Plan enforced(Plan plan) const;
};

/// Variables in which the limits on yearly change are plain bounds, so that L-BFGS can take them.
/// They are scaled by the discount, so that the value curves about as much along each.
class PlanSpace {
public:
    PlanSpace(const Model& model, const PlanRules& rules, double typicalFishing);

    const std::vector<double>& lower() const { return lower_; }
    const std::vector<double>& upper() const { return upper_; }

    /// The plan must respect the rules.
    std::vector<double> variablesOf(const Plan& plan) const;
    void toPlan(std::span<const double> variables, Plan& plan) const;
    /// Turns derivatives by fishing mortality into derivatives by the variables, in place.
    void chain(const Plan& plan, std::span<double> gradient) const;

private:
    enum class Form {
        Forward,   ///< f[t] − min·f[t−1] ≥ 0; without limits, min is 0
        Backward,  ///< f[t] − f[t+1]/max ≥ 0
        LogRatios, ///< ln f[1], then ln(f[t] / f[t−1]) from ln min to ln max
    };

    Form form_ = Form::Forward;
    double carried_ = 0; ///< from one year to the next: min, 1/max, or all of a logarithm
    std::vector<double> scale_;
    std::vector<double> lower_;
    std::vector<double> upper_;
};

} // namespace pesca::age_structured
