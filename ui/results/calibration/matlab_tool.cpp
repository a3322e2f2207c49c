#include "ui/results/calibration/matlab_tool.h"

namespace pesca::calibration {

void declareQ(ToolVisitor& visitor, QOrigin origin, matlab::Answers& answers) {
    visitor.choice(origin,
                   {{"none", Tr::tr("Choose…")},
                    {"random", Tr::tr("Random values drawn by PESCA")},
                    {"table", Tr::tr("A table saved from MATLAB…")}},
                   {.key = "Q", .scope = Scope::WindowOnly});
    visitor.when(origin == QOrigin::Table, "q-table", [&] {
        if (NumberTable q; visitor.table(
                q, {.key = "q-table",
                    .label = Tr::tr("Values of Q"),
                    .symbol = "DATA",
                    .help = Tr::tr("Give Q as a table, as MATLAB has it: high is good.")}))
            answers.values["Q"] = matlab::toMatrix(q);
    });
    visitor.when(origin == QOrigin::Random, "q-table", [&] {
        std::optional<double> cv;
        visitor.number(cv, {.key = "q-cv",
                            .label = Tr::tr("Variability of Q (CV)"),
                            .symbol = "CV",
                            .range = {0, 5},
                            .help = Tr::tr("Replace Q by a lognormal environment with this CV.")});
        double autocorrelation = 0;
        visitor.number(autocorrelation, {.key = "q-autocorrelation",
                                         .label = Tr::tr("Autocorrelation"),
                                         .symbol = "R",
                                         .range = {-1, 1, true, true},
                                         .optional = true});
        if (cv)
            answers.randomQ = {1, *cv, autocorrelation};
    });
}

} // namespace pesca::calibration
