#pragma once

#include "core/statistics/summaries.h"

#include <cmath>
#include <optional>

namespace pesca {

/// A lognormal prior.
struct Prior {
    double median = 0;
    double logDeviation = 0;

    /// The posterior keeps over three quarters of its width, and so over half of its variance.
    bool dominates(const Spread& posterior) const {
        constexpr double deviationsIn90 = 3.29;
        return std::log(posterior.high90 / posterior.low90) >= 0.75 * deviationsIn90 * logDeviation;
    }
    /// Its median is more than so many deviations away.
    bool isContradictedBy(const Spread& posterior, double deviations) const {
        return std::abs(std::log(posterior.median / median)) > deviations * logDeviation;
    }

    bool operator==(const Prior&) const = default;
};

/// What the user has set of one.
struct PriorChoice {
    std::optional<double> median;
    std::optional<double> logDeviation;

    Prior over(const Prior& usual) const {
        return {median.value_or(usual.median), logDeviation.value_or(usual.logDeviation)};
    }

    bool operator==(const PriorChoice&) const = default;
};

} // namespace pesca
