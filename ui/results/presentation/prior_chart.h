#pragma once

#include "core/statistics/priors.h"
#include "ui/results/presentation/chart.h"

namespace pesca {

struct PosteriorDraws {
    QString name;
    std::vector<double> values;
    Style style;
};

/// With no panels yet.
Chart emptyPriorsChart();
Panel priorPanel(const QString& label, const Unit& unit, const Prior& prior,
                 std::vector<PosteriorDraws> posteriors);

} // namespace pesca
