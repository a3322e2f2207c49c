#pragma once

#include "app/cli/command.h"

namespace pesca::cli {

/// `table DATA`: shows what the reader makes of a data file.
Command tableCommand();

} // namespace pesca::cli
