#pragma once

#include "core/common/random.h"
#include "core/viability/scenario.h"
#include "tests/support/support.h"

namespace pesca::viability {

inline Scenario anchovetaAndHake() {
    return test::example<Scenario>("anchoveta-merluza.pesca");
}

inline Tonnes kilotonnes(double prey, double predator) {
    return {1e3 * prey, 1e3 * predator};
}

/// Uniform numbers in turn, the same in every run.
class Draws {
public:
    explicit Draws(std::uint64_t seed) : stream_(seed, RandomPurpose::StartingPoints) {}

    double between(double low, double high) {
        return std::lerp(low, high, stream_.uniform(0, next_++));
    }
    Tonnes state() { return kilotonnes(between(0, 65'000), between(0, 1100)); }

private:
    RandomStream stream_;
    std::uint32_t next_ = 0;
};

} // namespace pesca::viability
