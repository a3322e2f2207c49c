#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// A number of the model that can be varied, or a pair of them, one for each season.
struct VariableParameter {
    Field field;
    /// Its label, after that of its group where the label alone says too little.
    QString name;
    /// The index of the environment that it describes, if it describes one.
    std::optional<int> environment;
    /// False for a choice of the manager's, such as a weight, which a tornado leaves alone.
    bool uncertain = true;

    /// The mean, for a pair.
    double value() const;
};

/// In the order of the file, without the optional ones that are not set.
std::vector<VariableParameter> variableParameters(const Scenario& scenario);

} // namespace pesca::tradeoff
