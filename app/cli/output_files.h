#pragma once

#include "app/cli/command.h"

namespace pesca::cli {

/// Throws InputError for a wrong --table or --chart, so that it is known before the work starts.
void checkOutputOptions(const Invocation& call);

/// Throws InputError if the option names a file with another extension, or the input itself.
void checkOutputPath(const Invocation& call, const QString& option, const QStringList& extensions);

void writeOutputFiles(const Invocation& call, const Presentation& presentation);

} // namespace pesca::cli
