#include "core/statistics/resampling.h"

namespace pesca {

Resampler::Resampler(Numbers fitted, const Numbers& residuals, int parameters,
                     const RandomStream& stream)
    : fitted_(std::move(fitted)), stream_(stream) {
    // Residuals are smaller than the errors, since the fit has chased them.
    const auto count = double(residuals.size());
    const double widening = std::sqrt(count / (count - parameters));
    const double centre = mean(residuals);
    for (const double residual : residuals)
        errors_.push_back(widening * (residual - centre));
}

Numbers Resampler::series(std::size_t replicate) const {
    Numbers values = fitted_;
    for (std::uint32_t index = 0; index < values.size(); ++index)
        values[index] += errors_[std::size_t(stream_.uniform(std::uint32_t(replicate), index) *
                                             double(errors_.size()))];
    return values;
}

} // namespace pesca
