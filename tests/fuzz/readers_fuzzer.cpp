// The libFuzzer target for every reader of users' files; scripts/fuzz builds and runs it.
// The first byte of an input picks the reader, which may refuse the rest only with an InputError.

#include "core/common/errors.h"
#include "core/import/climate/index_reader.h"
#include "core/import/length_survey/length_table.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/io/files.h"
#include "core/io/matlab/pesca_params.h"
#include "core/io/office_package.h"
#include "core/io/scenario/scenario_file.h"
#include "core/io/tables/number_grid.h"
#include "core/io/tables/stored_table.h"
#include "core/tradeoff/calibration/hindcast.h"

#include <cmath>
#include <cstdlib>

namespace pesca {
namespace {

void require(bool holds) {
    if (!holds)
        std::abort();
}

void readAsTable(const TableSource& source, const TableOptions& options,
                 const std::vector<WantedColumn>& wanted = knownColumns()) {
    const DataTable table = examineTable(source, wanted, options);
    for (const DataColumn& column : table.columns) {
        require(column.values.size() == table.rows.size());
        for (const auto& value : column.values)
            require(!value || std::isfinite(*value));
    }
    require(table.rowCount() > 0 || !table.questions.empty());
    // A title or a note is told of only in the preview.
    require(table.leftOut.empty() || !table.remarks(true).isEmpty());
    require(std::ranges::all_of(table.leftOut, &LeftOutRow::isProse) ||
            !table.warnings().isEmpty());
}

void readAsGrid(const TableSource& source) {
    const NumberGrid grid = examineGrid(source);
    require(!grid.table.questions.empty() || grid.values.columns() > 0);
}

void readAsClimate(const TableSource& source) {
    const ClimateIndex index = climateIndexOf(examineClimateTable(source));
    require(index.seasons.size() >= 2 && std::abs(index.autocorrelation) < 1);
}

// What is saved must read back the same.
void checkScenario(const AnyScenario& scenario) {
    const QString saved = scenarioText(scenario);
    try {
        require(scenarioText(parseScenario(saved, "saved.pesca")) == saved);
    } catch (const InputError&) {
        std::abort();
    }
    for (const StoredTable& stored : scenario.about().tables) {
        const ChosenTable kept = fromStored(stored);
        readAsTable(kept.source, kept.options);
    }
}

// A mutated archive fails its checksum, so the XML is mutated and then packed.
QByteArray workbookAround(const QByteArray& xml) {
    return zipped({{"xl/workbook.xml", R"(<workbook><sheet name="A" id="1"/></workbook>)"},
                   {"xl/_rels/workbook.xml.rels",
                    R"(<Relationships><Relationship Id="1" Target="all.xml"/>)"
                    R"(<Relationship Type="/styles" Target="all.xml"/>)"
                    R"(<Relationship Type="/sharedStrings" Target="all.xml"/></Relationships>)"},
                   {"xl/all.xml", xml}});
}

void read(char reader, const QByteArray& bytes) {
    switch (reader) {
    case 'T':
        return readAsTable(tableFromBytes(bytes, "f.csv"), {});
    case 'P':
        return readAsTable(pastedTable(QString::fromUtf8(bytes)),
                           {.decimalMark = DecimalMark::Comma});
    case 'X':
        return readAsTable(tableFromBytes(workbookAround(bytes), "f.xlsx"), {});
    case 'O':
        return readAsTable(tableFromBytes(zipped({{"content.xml", bytes}}), "f.ods"), {});
    case 'H':
        return readAsTable(
            tableFromBytes(bytes, "f.csv"),
            {.combine = bytes.size() % 2 == 0 ? std::optional(Combine::Add) : std::nullopt},
            calibration::historyColumns());
    case 'L':
        length_survey::examineLengths({}, tableFromBytes(bytes, "f.csv"), {},
                                      bytes.size() % 2 == 0);
        return;
    case 'G':
        return readAsGrid(tableFromBytes(bytes, "f.csv"));
    case 'C':
        return readAsClimate(tableFromBytes(bytes, "f.txt"));
    case 'M':
        matlab::importParams(decodeText(bytes, "f.m"), "f.m");
        return;
    case 'S':
        // A `file` key would have the fuzzer open paths of its own making.
        if (const QString text = decodeText(bytes, "f.pesca"); !text.contains("file"))
            checkScenario(parseScenario(text, "f.pesca"));
        return;
    default:
        return;
    }
}

} // namespace
} // namespace pesca

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray input(reinterpret_cast<const char*>(data), qsizetype(size));
    try {
        if (size > 0)
            pesca::read(input.front(), input.mid(1));
    } catch (const pesca::InputError&) {
        return 0;
    }
    return 0;
}
