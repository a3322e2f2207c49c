#pragma once

#include "app/cli/command.h"

namespace pesca::cli {

Command sensitivityCommand();

} // namespace pesca::cli
