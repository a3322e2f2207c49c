// What a new user must be able to do without the guide.

#include "core/common/transformed.h"
#include "core/tradeoff/scenario.h"
#include "tests/support/office_files.h"
#include "tests/support/window_driver.h"
#include "ui/results/analyses.h"
#include "ui/results/examples.h"

#include "core/fields/field_edits.h"
#include "ui/render/charts/chart_plot.h"
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QTest>

namespace pesca::test {
namespace {

constexpr auto albacore =
    "Año;Captura (t);Esfuerzo\n2001;9;1\n2002;16;2\n2003;21;3\n2004;24;4\n2005;25;5\n2006;24;6\n";

class FirstUse : public testing::Test, public WindowDriver {
protected:
    const AnyScenario& scenario() const { return window.document().scenario(); }
    ResultTable rules() const {
        return window.workspace().currentRunner().presentation().tables.at(0);
    }
    void pressInDialog(const QString& button) {
        onDialog([button](QDialog& dialog) { dialog.findChild<QPushButton*>(button)->click(); });
    }
    void acceptDialog() {
        onDialog([](QDialog& dialog) { dialog.accept(); });
    }

    Scratch scratch;
};

TEST_F(FirstUse, ARuleIsChangedAndItsFiguresSayWhetherItGotBetter) {
    window.document().setRule(0);
    waitForResults();
    type("policy.1.fraction", "0.4");
    waitForResults();
    EXPECT_NEAR(std::get<double>(rules().rows[0][1]), -58e6, 5e6);
    EXPECT_NEAR(std::get<double>(rules().rows[0].back()), 0.83, 0.02);
    EXPECT_TRUE(rules().columns.back().rejects(0.15));
    EXPECT_CONTAINS(summary(), "“Constant effort” (present rule)");

    auto& slider = find<QSlider>("tradeoffSlider");
    slider.setFocus();
    QTest::keyClick(&slider, Qt::Key_Home);
    waitForResults();
    EXPECT_RELATIVE(std::get<double>(rules().rows[0][1]), 481e6, 0.01);
}

TEST_F(FirstUse, UndoWorksWhileANumberFieldHasTheFocus) {
    window.document().setRule(0);
    const AnyScenario before = scenario();
    auto& edit = find<QLineEdit>("policy.1.fraction");
    edit.setFocus();
    waitUntil([&] { return edit.hasFocus(); });
    type("policy.1.fraction", "0.4");
    QTest::keyClick(&edit, Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(scenario() == before);
}

TEST_F(FirstUse, ASurveyIsEnteredAndItsQuotaLeadsAWordReport) {
    showStudy("decision");
    auto* survey = find<QWidget>("decisionPage").findChild<QLineEdit*>("stock.adult_biomass_t");
    survey->selectAll();
    survey->insert("7.4");
    QTest::keyClick(survey, Qt::Key_Return);
    waitForResults();
    EXPECT_CONTAINS(summary(), "present rule: 2.50 million t"); // 25% of 7.4 + 2.6
    type("management.survey_cv", "20%");
    waitForResults();
    EXPECT_EQ(scenario().as<tradeoff::Scenario>().management.surveyCv.value()[1], 0.2);
    EXPECT_CONTAINS(summary(), "within a risk of 5%"); // though the scenario sets none

    onDialog([](QDialog& dialog) {
        dialog.findChild<QComboBox*>("format")->setCurrentIndex(1);
        dialog.accept();
    });
    chooseFile(scratch.path("cuota"));
    trigger("report");
    const QString body = xmlPartOf(scratch.path("cuota.docx"), "word/document.xml");
    const std::array order{body.indexOf("present rule: 2.50 million t"), body.indexOf("<w:drawing"),
                           body.indexOf("The inputs that it rests on"), body.indexOf(">7.4<"),
                           body.indexOf("Decision table")};
    EXPECT_GT(order.front(), 0);
    EXPECT_TRUE(std::ranges::is_sorted(order));
    EXPECT_FALSE(body.contains("Tradeoff frontier"));
    EXPECT_FALSE(body.contains(QRegularExpression(R"([a-z]\.[a-z]+_[a-z]| --[a-z])")));
}

TEST_F(FirstUse, ACatchTableOfAnotherStockIsOpenedAndAnalysed) {
    pressInDialog("newSurplus");
    acceptDialog();
    onDialog([](QDialog& dialog) {
        dialog.findChild<QComboBox*>("method")->setCurrentIndex(0);
        emit dialog.findChild<QComboBox*>("method")->activated(0);
        dialog.findChild<QPushButton*>("create")->click();
    });
    window.openFile(scratch.write("albacora.csv", albacore));
    waitForResults();
    EXPECT_EQ(scenario().about().title, "albacora");
    EXPECT_FALSE(scenario().about().illustrative);
    EXPECT_CONTAINS(summary(), "(MSY): 25.0 t per year");
    EXPECT_FALSE(summary().contains("seabirds"));
}

TEST_F(FirstUse, AnEditIsComparedWithTheSameRuleAsItWasPinned) {
    waitForResults();
    trigger("pin");
    window.document().setRule(0);
    waitForResults();
    EXPECT_FALSE(summary().contains("before"));
    type("policy.1.fraction", "0.2");
    waitForResults();
    const double now = std::get<double>(rules().rows[0][1]);
    const double before = std::get<double>(rules().rowsBefore.at(0).at(1));
    EXPECT_RELATIVE(before, 431e6, 0.01);
    EXPECT_CONTAINS(summary(),
                    QString("before: 431 (+%1%)")
                        .arg(100 * (now / before - 1), 0, 'f', now > 1.0995 * before ? 0 : 1));
}

TEST_F(FirstUse, TheAdviceIsComparedWithTheAdviceThatWasPinned) {
    showStudy("decision");
    trigger("pin");
    type("stock.adult_biomass_t", "6");
    waitForResults();
    const ResultTable& table = find<ResultTableView>("quotas").table();
    EXPECT_RELATIVE(std::get<double>(table.rowsBefore.at(table.markedRow.value()).at(1)),
                    0.25 * 10.6e6, 1e-6);
    EXPECT_RELATIVE(std::get<double>(table.rowsBefore.back().at(1)), 0.35 * 10.6e6, 1e-6);
}

TEST_F(FirstUse, ANoteLinksToItsField) {
    window.document().edit(withField(scenario(), "management.max_quota_change", 0.2), {});
    showStudy("decision");
    auto* links = find<QWidget>("decisionPage").findChildren<QLabel*>("fieldLinks").back();
    EXPECT_CONTAINS(links->text(), "management.max_quota_change");
    emit links->linkActivated("economy.effort_cost_usd");
    waitUntil([&] {
        return window.focusWidget() != nullptr &&
               window.focusWidget()->objectName() == "economy.effort_cost_usd";
    });
    EXPECT_TRUE(window.focusWidget()->isVisible());
}

TEST_F(FirstUse, AnExampleIsTranslatedForDisplayOnly) {
    EXPECT_EQ(entryNames(scenario(), "policy").front(), "Constant effort");
    window.document().saveAs(scratch.path("a.pesca"));
    EXPECT_TRUE(loadScenario(scratch.path("a.pesca")) == loadExample("anchoveta.pesca"));

    window.document().setRule(0);
    type("policy.1.fraction", "0.2");
    trigger("spanish");
    EXPECT_EQ(entryNames(scenario(), "policy").front(), "Esfuerzo constante");
    trigger("undo");
    EXPECT_TRUE(scenario() == loadScenario(examplePath("anchoveta.pesca")));
}

// At 150% the screen of 1366×768 has 910×512 of Qt's pixels.
class EveryTab : public FirstUse, public testing::WithParamInterface<QSize> {};

TEST_P(EveryTab, FitsTheScreenWithPlotsOfAUsableSizeAndOneScrollingArea) {
    constexpr QSize leastPlot(120, 60);
    trigger("spanish");
    for (const Analysis& analysis : allAnalyses()) {
        AnyScenario example = loadExample(analysis.examples.back().fileName);
        if (describeFields(example).findField("simulation.replicates") != nullptr)
            example = withField(example, "simulation.replicates", 20.0);
        window.setDocument(std::make_unique<Document>(example));
        window.resize(GetParam());
        for (const Study& study : analysis.studies) {
            SCOPED_TRACE((analysis.kind + '/' + study.id).toStdString());
            showStudy(study.id);
            EXPECT_EQ(window.size(), GetParam());
            for (const ChartView* view : window.findChildren<ChartView*>()) {
                auto* plot = static_cast<ChartPlot*>(view->canvas());
                plot->replot();
                for (int panel = 0; view->isVisible() && panel < int(view->chart().panels.size());
                     ++panel) {
                    const QSize size = plot->panelRect(panel)->size();
                    EXPECT_EQ(size.boundedTo(leastPlot), leastPlot)
                        << view->chart().id.toStdString() << ' ' << size.width() << 'x'
                        << size.height();
                }
            }
            for (const QScrollArea* page : window.findChildren<QScrollArea*>()) {
                // Only a chart of many columns, or of long names, needs more than the page's width.
                if (page->isVisible() && study.id != "combinations" && study.id != "comparison") {
                    EXPECT_EQ(page->horizontalScrollBar()->maximum(), 0);
                }
                for (const auto* inner : page->findChildren<QAbstractScrollArea*>())
                    EXPECT_FALSE(inner->verticalScrollBar()->isVisible());
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(At100And150Percent, EveryTab,
                         testing::Values(QSize(1366, 768), QSize(910, 480)),
                         [](const auto& test) { return std::to_string(test.param.width()); });

} // namespace
} // namespace pesca::test
