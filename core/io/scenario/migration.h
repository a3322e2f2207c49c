#pragma once

#include "core/io/scenario/toml_values.h"

namespace pesca {

/// Brings a file of an older format up to the present one. Nothing else knows of those formats.
void migrate(toml::table& root);

} // namespace pesca
