#pragma once

#include "app/cli/command.h"

namespace pesca::cli {

/// Throws InputError for a wrong --table or --chart, so that it is known before the work starts.
void checkOutputOptions(const Invocation& call);

void writeOutputFiles(const Invocation& call, const Presentation& presentation);

} // namespace pesca::cli
