#include "core/import/surplus/index_import.h"
#include "tests/support/support.h"

namespace pesca::surplus {
namespace {

std::optional<double> importedQ(const QString& header, const QString& catchUnit) {
    const test::Scratch scratch;
    const QString file =
        scratch.write("i.csv", ("Año;" + header + "\n2001;900\n2002;800\n").toUtf8());
    const Scenario scenario{.data = {{2001, 2002}, {100, 120}}, .catchUnit = catchUnit};
    return withImportedIndices(scenario, examineIndices(openTable(file), {}, {"#2"}))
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

TEST(IndexImport, AsksWhetherOneDigitIsAMonthOrTenths) {
    const test::Scratch scratch;
    const TableSource source =
        openTable(scratch.write("i.csv", "year,index\n2012.3,8\n2013.8,7\n2016.6,6\n"));
    EXPECT_EQ(examineIndices(source, {}, {"index"}).questions.size(), 1);
    const auto firstTimeAs = [&](DateForm form) {
        return withImportedIndices({}, examineIndices(source, {.dates = form}, {"index"}))
            .indices.at(0)
            .year.at(0);
    };
    EXPECT_DOUBLE_EQ(firstTimeAs(DateForm::DecimalYears), 2012.3);
    EXPECT_DOUBLE_EQ(firstTimeAs(DateForm::YearMonth), 2012.21);
}

} // namespace
} // namespace pesca::surplus
