#include "core/io/scenario/migration.h"

namespace pesca {
namespace {

// Formats 1 and 2 wrote these values whether or not the user had chosen them.
void unsetWrittenDefaults(toml::table& root) {
    const auto surveyCv = root["management"]["survey_cv"];
    if (surveyCv[0].value<double>() == 0 && surveyCv[1].value<double>() == 0)
        root["management"].as_table()->erase("survey_cv");
    if (root["dynamic"]["initial_biomass_fraction"].value<double>() == 1)
        root["dynamic"].as_table()->erase("initial_biomass_fraction");
}

} // namespace

void migrate(toml::table& root) {
    if (root["format"].value_or(0) < 3)
        unsetWrittenDefaults(root);
}

} // namespace pesca
