#include "tests/support/office_files.h"
#include "tests/support/window_driver.h"

#include "ui/results/examples.h"
#include <QComboBox>
#include <QDir>
#include <QTreeWidget>

namespace pesca::test {
namespace {

QString smallScenario() {
    return dataFile("tradeoff/small.pesca");
}

void keepOnlyFirstSection(const QDialog& dialog) {
    const auto* parts = dialog.findChild<QTreeWidget*>("parts");
    for (int index = 1; index < parts->topLevelItemCount(); ++index)
        parts->topLevelItem(index)->setCheckState(0, Qt::Unchecked);
}

TEST(ReportCommand, WritesEachKindOfScenarioInSpanish) {
    const Scratch scratch;
    for (const Analysis& analysis : allAnalyses()) {
        const QString path = scratch.path(analysis.kind + ".xlsx");
        const QString scenario = analysis.kind == "tradeoff"
                                     ? smallScenario()
                                     : examplePath(analysis.examples.at(0).fileName);
        const QJsonObject json = runCli({"report", scenario, "--output", path, "--lang", "es",
                                         "--sections", analysis.studies.at(0).id, "--json"})
                                     .json();
        EXPECT_FALSE(json["sections"][0]["charts"].toArray().isEmpty());
        EXPECT_CONTAINS(xmlPartOf(path, "xl/workbook.xml"), "name='Parámetros'");
    }
}

TEST(ReportCommand, WritesAllChartsAndAComparison) {
    const Scratch scratch;
    const QJsonObject json = runCli({"report", smallScenario(), "--compare", smallScenario(),
                                     "--set", "mortality.fraction=0.45", "--sections", "frontier",
                                     "--output", scratch.path("a.docx"), "--charts",
                                     scratch.path("gráficos"), "--chart-format", "svg", "--json"})
                                 .json();
    EXPECT_EQ(QDir(scratch.path("gráficos")).entryList({"*.svg"}).size(),
              json["sections"][1]["charts"].toArray().size());
    const QString body = xmlPartOf(scratch.path("a.docx"), "word/document.xml");
    EXPECT_CONTAINS(body, "Differences, the largest effect first");
    EXPECT_CONTAINS(body, "Compared with: small.pesca");
}

TEST(ReportCommand, NamesWhatIsWrongWithItsOptions) {
    const Scratch scratch;
    const QString pdf = scratch.path("a.pdf");
    const std::vector<std::pair<QStringList, QString>> cases{
        {{}, "--output"},
        {{"--output", scratch.path("a.doc")}, ".pdf, .docx, .xlsx"},
        {{"--output", pdf, "--sections", "frontera"}, "frontier"},
        {{"--output", pdf, "--sections", "frontier", "--omit", "nada"}, "\"nada\""},
        {{"--output", pdf, "--environment", "Luna"}, "no environment"}};
    for (const auto& [options, remedy] : cases) {
        const CliRun run = runCli(QStringList{"report", smallScenario()} + options);
        EXPECT_EQ(run.status, 2);
        EXPECT_CONTAINS(run.err, remedy);
    }
    EXPECT_FALSE(QFile::exists(pdf));
}

TEST(ReportWindow, WritesInTheOtherLanguageAndLeavesTheWindowAsItWas) {
    const Scratch scratch;
    WindowDriver driver;
    driver.window.openFile(smallScenario());
    driver.waitForResults();
    driver.onDialog([](QDialog& dialog) {
        dialog.findChild<QComboBox*>("format")->setCurrentIndex(1);
        dialog.findChild<QComboBox*>("language")->setCurrentText("Español");
        keepOnlyFirstSection(dialog);
        dialog.findChild<QTreeWidget*>("parts")->topLevelItem(0)->child(0)->setCheckState(
            0, Qt::Unchecked);
        dialog.accept();
    });
    driver.chooseFile(scratch.path("informe"));
    driver.trigger("report");
    const QString path = scratch.path("informe.docx");
    const QString body = xmlPartOf(path, "word/document.xml");
    EXPECT_CONTAINS(body, ">Frontera<");
    EXPECT_CONTAINS(body, "Semilla aleatoria");
    EXPECT_EQ(currentLanguage(), Language::English);
    EXPECT_EQ(std::size_t(partsOf(path).filter(".png").size()) + 1,
              driver.window.workspace().currentRunner().presentation().charts.size());
    EXPECT_CONTAINS(driver.visibleText("exported"), "informe.docx");
}

TEST(ReportWindow, ExportsAllChartsAndAsksBeforeReplacingThem) {
    const Scratch scratch;
    WindowDriver driver;
    driver.window.openFile(smallScenario());
    driver.waitForResults();
    for (const bool again : {false, true}) {
        driver.onDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("format")->setCurrentIndex(1);
            keepOnlyFirstSection(dialog);
            dialog.accept();
        });
        driver.chooseFile(scratch.path({}));
        if (again)
            driver.answerMessage(QMessageBox::Yes);
        driver.trigger("exportCharts");
    }
    EXPECT_CONTAINS(driver.lastMessage, "Replace them?");
    EXPECT_EQ(std::size_t(QDir(scratch.path({})).entryList({"*.svg"}).size()),
              driver.window.workspace().currentRunner().presentation().charts.size());
}

} // namespace
} // namespace pesca::test
