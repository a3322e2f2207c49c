#pragma once

#include "core/io/tables/table_options.h"
#include "core/io/tables/table_source.h"

namespace pesca::length_survey {

/// The same table, with each sheet that has its lengths across the top turned to have them down.
/// The numbers of its columns become the lines. A class given as an interval becomes its middle.
TableSource withLengthsDown(const TableSource& source, const TableOptions& options);

} // namespace pesca::length_survey
