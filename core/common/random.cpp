#include "core/common/random.h"

#include <Random123/philox.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace pesca {
namespace {

using FourSteps = std::array<double, 4>;

FourSteps fourUniforms(std::uint64_t seed, const r123::Philox4x32::ctr_type& address) {
    const auto bits =
        r123::Philox4x32()(address, {{std::uint32_t(seed), std::uint32_t(seed >> 32)}});
    FourSteps uniforms{};
    for (std::size_t i = 0; i < uniforms.size(); ++i)
        uniforms[i] = (bits[i] + 0.5) * 0x1p-32;
    return uniforms;
}

// Box-Muller.
FourSteps toNormals(FourSteps values) {
    for (std::size_t i = 0; i < values.size(); i += 2) {
        const double radius = std::sqrt(-2 * std::log(values[i]));
        const double angle = 2 * std::numbers::pi * (values[i + 1] - 0.5);
        values[i] = radius * std::cos(angle);
        values[i + 1] = radius * std::sin(angle);
    }
    return values;
}

} // namespace

double RandomStream::uniform(std::uint32_t replicate, std::uint32_t step) const {
    return fourUniforms(seed_,
                        {{step / 4, replicate, std::uint32_t(purpose_), variant_}})[step % 4];
}

double RandomStream::normal(std::uint32_t replicate, std::uint32_t step) const {
    return toNormals(
        fourUniforms(seed_, {{step / 4, replicate, std::uint32_t(purpose_), variant_}}))[step % 4];
}

void RandomStream::fillNormals(std::uint32_t replicate, std::span<double> steps) const {
    for (std::uint32_t step = 0; step < steps.size(); step += 4) {
        const FourSteps normals = toNormals(
            fourUniforms(seed_, {{step / 4, replicate, std::uint32_t(purpose_), variant_}}));
        std::copy_n(normals.begin(), std::min<std::size_t>(4, steps.size() - step), &steps[step]);
    }
}

} // namespace pesca
