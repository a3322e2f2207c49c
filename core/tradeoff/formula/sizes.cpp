#include "core/tradeoff/formula/sizes.h"

#include <algorithm>
#include <utility>

namespace pesca::tradeoff::formula {
namespace {

/// Of anchoveta, roughly.
constexpr double fishPerTonne = 3e4;

// Zero is a size not yet known. The first that a slot is given stays.
class SizeSolver {
public:
    SizeSolver(const Program& program, double tonnes)
        : program_(program), sizes_(program.values.size()) {
        std::fill_n(sizes_.begin(), VariableCount, tonnes);
        sizes_[Number] *= fishPerTonne;
        sizes_[Climate] = sizes_[Season] = 1;
    }

    std::vector<double> solved() {
        assume(program_.result, 1);
        // These turn shares into percentages, and back.
        for (const int slot : program_.numbers) {
            if (const double value = program_.values[slot];
                (value == 100 || value == 0.01) && isFactor(slot))
                assume(slot, value);
        }
        for (const int slot : program_.numbers) {
            if (const double value = program_.values[slot]; value != 0)
                assume(slot, value > 1e-3 && value < 1e3 ? 1 : value);
        }
        for (int slot = 0; slot < int(sizes_.size()); ++slot)
            assume(slot, 1);
        return std::move(sizes_);
    }

private:
    bool isFactor(int slot) const {
        const auto scales = [slot](const Step& step) {
            return (step.operation == Operation::Multiply || step.operation == Operation::Divide) &&
                   step.reads(slot);
        };
        return std::ranges::any_of(program_.fixedSteps, scales) ||
               std::ranges::any_of(program_.steps, scales);
    }

    void assume(int slot, double size) {
        give(slot, size);
        while (std::exchange(changed_, false)) {
            for (const auto* steps : {&program_.fixedSteps, &program_.steps})
                std::ranges::for_each(*steps, [this](const Step& step) { follow(step); });
        }
    }

    void give(int slot, double size) {
        if (sizes_[slot] == 0 && std::isnormal(size)) {
            sizes_[slot] = size;
            changed_ = true;
        }
    }

    void alike(std::initializer_list<int> group) {
        for (const int known : group) {
            for (const int other : group)
                give(other, sizes_[known]);
        }
    }

    void multiplies(int a, int b, int product) {
        give(product, sizes_[a] * sizes_[b]);
        give(a, sizes_[product] / sizes_[b]);
        give(b, sizes_[product] / sizes_[a]);
    }

    void follow(const Step& step) {
        const auto [a, b, c] = step.operands;
        switch (step.operation) {
        case Operation::Add:
        case Operation::Subtract:
        case Operation::Min:
        case Operation::Max:
        case Operation::Abs:
            return alike({a, b, step.result});
        case Operation::Choose:
            return alike({b, c, step.result});
        case Operation::Multiply:
            return multiplies(a, b, step.result);
        case Operation::Divide:
            return multiplies(b, step.result, a);
        case Operation::Power:
            give(b, 1);
            return give(step.result, std::pow(sizes_[a], program_.values[b]));
        case Operation::Exp:
            give(a, 1);
            break;
        case Operation::Log:
            if (sizes_[a] > 0)
                give(step.result, std::max(1.0, std::abs(std::log(sizes_[a]))));
            break;
        default: // a comparison
            alike({a, b});
        }
        give(step.result, 1);
    }

    const Program& program_;
    std::vector<double> sizes_;
    bool changed_ = true;
};

// Sums, products and choices hand on the unit of their operands.
bool keepsUnit(Operation operation) {
    using enum Operation;
    return std::ranges::count(std::array{Add, Subtract, Multiply, Min, Max, Choose, Abs},
                              operation) > 0;
}

// A quotient counts as a rate, however steep: its divisor stands for a biomass.
std::vector<bool> slotsInTonnes(const Program& program) {
    std::vector<bool> inTonnes(program.values.size());
    std::fill_n(inTonnes.begin(), VariableCount, true);
    inTonnes[Climate] = inTonnes[Season] = false;
    for (const auto* steps : {&program.fixedSteps, &program.steps}) {
        for (const Step& step : *steps) {
            const auto [a, b, c] = step.operands;
            if (step.operation == Operation::Choose)
                inTonnes[step.result] = inTonnes[b] || inTonnes[c];
            else
                inTonnes[step.result] = keepsUnit(step.operation) && (inTonnes[a] || inTonnes[b]);
        }
    }
    return inTonnes;
}

} // namespace

bool capsTonnes(const Program& program, std::span<const double> values, double leastT) {
    const std::vector<bool> inTonnes = slotsInTonnes(program);
    const auto caps = [&](int cap, int slot) {
        return !inTonnes[cap] && values[cap] > 0 && values[cap] <= 1 && inTonnes[slot] &&
               values[slot] >= leastT;
    };
    std::vector<bool> isRate(values.size());
    isRate[program.result] = true;
    for (std::size_t left = program.steps.size(); left > 0; --left) {
        const auto* step = &program.steps[left - 1];
        if (!isRate[step->result] || !keepsUnit(step->operation))
            continue;
        const auto [a, b, c] = step->operands;
        if (step->operation == Operation::Min && (caps(a, b) || caps(b, a)))
            return true;
        isRate[a] = isRate[b] = isRate[c] = true;
    }
    return false;
}

std::vector<double> sizesOf(const Program& program, double tonnes) {
    return SizeSolver(program, tonnes).solved();
}

bool isAbout(double size, double other) {
    return size < 3 * other && other < 3 * size;
}

} // namespace pesca::tradeoff::formula
