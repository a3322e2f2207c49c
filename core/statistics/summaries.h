#pragma once

#include <span>
#include <vector>

namespace pesca {

struct Interval {
    double low = 0;
    double high = 0;
};

/// A mean with its standard error.
struct Estimate {
    double mean = 0;
    double standardError = 0;
    int count = 0; ///< of the values behind it

    /// Half the width of its 95% interval, from Student's t.
    double margin() const;
    Interval interval() const { return {mean - margin(), mean + margin()}; }
};

/// The median with the limits of the central 50% and 90%.
struct Spread {
    double low90 = 0;
    double low50 = 0;
    double median = 0;
    double high50 = 0;
    double high90 = 0;
};

/// Zero for no values.
double mean(std::span<const double> values);
/// With n − 1 in the denominator; zero for fewer than two values.
double standardDeviation(std::span<const double> values);
Estimate estimateMean(std::span<const double> values);
/// Whether they differ by more than rounding.
bool varies(std::span<const double> values);
/// Interpolates between order statistics, as Excel and R do. Reorders values, which is not empty.
double quantile(std::span<double> values, double probability);
/// Reorders values, which is not empty.
Spread spreadOf(std::span<double> values);
/// The central share of the values, which it reorders. An infinite value may make an end infinite.
Interval centralInterval(std::span<double> values, double level);
/// Of each deviation from zero with the next. With times, only where that is one step later.
double autocorrelation(std::span<const double> deviations, std::span<const int> times = {});

/// The value that a standard normal is below with this probability.
double normalQuantile(double probability);

/// count values from first to last, evenly spaced.
std::vector<double> evenlySpaced(double first, double last, int count);

/// The standard deviation of the log of a lognormal variable: √ln(1 + CV²).
double logDeviation(double cv);

} // namespace pesca
