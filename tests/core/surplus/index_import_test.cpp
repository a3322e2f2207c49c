#include "core/surplus/index_import.h"
#include "tests/support/support.h"

namespace pesca::surplus {
namespace {

std::optional<double> importedQ(const QString& header, const QString& catchUnit) {
    const test::Scratch scratch;
    std::vector<WantedColumn> wanted = wantedTimeColumns();
    TableOptions options;
    wantIndex("#2", wanted, options);
    const QString file =
        scratch.write("i.csv", ("Año;" + header + "\n2001;900\n2002;800\n").toUtf8());
    const Scenario scenario{.data = {{2001, 2002}, {100, 120}}, .catchUnit = catchUnit};
    return withImportedIndices(scenario, readTable(openTable(file), wanted, options))
        .indices.at(0)
        .catchability.median;
}

TEST(IndexImport, OnlyTheBiomassOfTheWholeStockGetsACatchability) {
    EXPECT_EQ(importedQ("Biomasa (t)", "t"), 1);
    EXPECT_EQ(importedQ("Crucero de verano (toneladas)", "t"), 1);
    EXPECT_EQ(importedQ("Biomasa (miles de t)", "t"), 1e-3);
    EXPECT_EQ(importedQ("biomass_t", "Mt"), 1e6);
    EXPECT_EQ(importedQ("Biomasa", "kt"), 1);
    for (const char* header : {"Índice", "CPUE (t)", "Biomasa (t/km2)", "Biomasa desovante (t)",
                               "Lances (kg)", "Índice de biomasa"})
        EXPECT_FALSE(importedQ(header, "t")) << header;
}

} // namespace
} // namespace pesca::surplus
