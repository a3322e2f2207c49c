#pragma once

#include "app/cli/command.h"
#include "ui/render/charts/chart_export.h"

namespace pesca::cli {

/// The files that a call names for its results.
class OutputFiles {
public:
    /// Before the work starts. Throws InputError for a wrong extension, a missing folder, or a file
    /// that is one of the inputs or another output.
    explicit OutputFiles(const Invocation& call);

    /// Saves the output's scenarios, and says so in it. Throws InputError if someone has changed
    /// one of those files meanwhile.
    void saveScenarios(Output& output) const;
    /// For --table and --chart. The chart's warnings join the notes.
    void write(Presentation& presentation) const;

private:
    const Invocation& call_;
    /// By option.
    std::map<QString, QByteArray> digests_;
};

/// The chart's usual size, unless --chart-size or --dpi gives another.
ChartSize chosenSize(const Invocation& call, ChartSize size, const QString& extension);

} // namespace pesca::cli
