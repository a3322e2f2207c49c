#include "core/fields/about.h"

#include "core/common/tr.h"

namespace pesca {
namespace {

// A source goes with the last of its keys.
void takeKeysOff(std::vector<Source>& sources, const QStringList& keys,
                 bool (*isAffected)(const Source&)) {
    for (const Source& source : std::exchange(sources, {})) {
        QStringList named = source.parameters.split(", ");
        named.removeIf(
            [&](const QString& key) { return isAffected(source) && keys.contains(key); });
        if (!named.isEmpty())
            sources.push_back({named.join(", "), source.description, source.warning});
    }
}

} // namespace

Notes sourceWarnings(const About& about) {
    Notes notes;
    for (std::size_t index = 0; index < about.sources.size(); ++index) {
        if (const QString& warning = about.sources[index].warning; !warning.trimmed().isEmpty())
            notes << Note{
                Grade::TakeCare,
                Tr::tr("Some parameters were applied in spite of this warning: %1").arg(warning),
                QString("source.%1.warning").arg(index + 1)};
    }
    return notes;
}

void declareAbout(FieldVisitor& visitor, About& about) {
    visitor.group({.label = Tr::tr("Description")});
    visitor.text(about.title, {.key = "title",
                               .label = Tr::tr("Title"),
                               .optional = true,
                               .help = Tr::tr("Shown on charts and reports.")});
    visitor.text(about.notes,
                 {.key = "notes",
                  .label = Tr::tr("Notes"),
                  .optional = true,
                  .help = Tr::tr("Anything that a reader of this scenario should know."),
                  .multiline = true});
    visitor.flag(about.illustrative,
                 {.key = "illustrative",
                  .label = Tr::tr("Illustrative parameters"),
                  .help = Tr::tr("While this is on, results and exports say that they rest on "
                                 "illustrative parameters.")});
    visitor.flag(about.compiledData,
                 {.key = "compiled_data",
                  .label = Tr::tr("Fitted to compiled public figures"),
                  .help = Tr::tr("While this is on, results and exports say so, and that they are "
                                 "no official assessment.")});
}

void declareRecords(FieldVisitor& visitor, About& about) {
    visitor.list(about.sources, {.key = "source", .label = Tr::tr("Sources")}, [&](Source& source) {
        visitor.text(source.parameters,
                     {.key = "parameters",
                      .label = Tr::tr("Parameters"),
                      .help = Tr::tr("The parameters that came from this source.")});
        visitor.text(source.description, {.key = "description",
                                          .label = Tr::tr("Source"),
                                          .help = Tr::tr("The data and the method that gave them."),
                                          .multiline = true});
        visitor.text(source.warning,
                     {.key = "warning",
                      .label = Tr::tr("Warning"),
                      .optional = true,
                      .help = Tr::tr(
                          "Why these parameters were not plausible. Every result "
                          "repeats it, until they are fitted again or changed, or it is deleted."),
                      .multiline = true});
    });
    visitor.list(
        about.tables, {.key = "table", .label = Tr::tr("Tables"), .isRecord = true},
        [&](StoredTable& table) {
            visitor.text(table.name, {.key = "name",
                                      .label = Tr::tr("Name"),
                                      .help = Tr::tr("The file that it came from.")});
            visitor.text(table.sheet,
                         {.key = "sheet",
                          .label = Tr::tr("Sheet"),
                          .optional = true,
                          .help = Tr::tr("The sheet that it came from, or the file's name. Without "
                                         "it, the cells are the text of a file.")});
            visitor.text(table.cells, {.key = "cells",
                                       .label = Tr::tr("Cells"),
                                       .help = Tr::tr("The rows that were read, with tabs between "
                                                      "cells and an apostrophe before each text."),
                                       .multiline = true});
            visitor.text(
                table.choices,
                {.key = "choices",
                 .label = Tr::tr("Choices"),
                 .optional = true,
                 .help = Tr::tr("The columns, units and marks that were chosen in the preview."),
                 .multiline = true});
            visitor.flag(table.isClimateIndex,
                         {.key = "climate_index",
                          .label = Tr::tr("Climate index"),
                          .help = Tr::tr("Whether the fits offer this table as a climate index.")});
        });
    declareFigures(visitor, about.figures);
}

void declareSeed(FieldVisitor& visitor, std::uint64_t& seed, Results affects) {
    // Every whole number up to 2^53 − 1 passes through a double unchanged.
    visitor.integer(
        seed,
        {.key = "seed",
         .label = Tr::tr("Random seed"),
         .range = {0, 0x1p53 - 1},
         .optional = true,
         .help = Tr::tr("The same seed gives the same random numbers, and so the same results."),
         .affects = affects});
}

void recordSource(About& about, const QStringList& keys, const QString& description) {
    takeKeysOff(about.sources, keys, [](const Source&) { return true; });
    about.sources.push_back({keys.join(", "), description});
}

About withoutWarningsOf(const QStringList& keys, About about) {
    takeKeysOff(about.sources, keys,
                [](const Source& source) { return !source.warning.isEmpty(); });
    return about;
}

} // namespace pesca
