// New, with the user's own stock.

#include "core/age_structured/scenario.h"
#include "core/length_survey/scenario.h"
#include "core/surplus/scenario.h"
#include "core/tradeoff/plausibility.h"
#include "core/viability/scenario.h"
#include "tests/support/window_driver.h"

#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTest>

namespace pesca::test {
namespace {

class OwnStock : public testing::Test, public WindowDriver {
protected:
    using Typed = std::vector<std::pair<QString, QString>>;

    static void answer(QDialog& dialog, const Typed& typed) {
        for (const auto& [path, text] : typed) {
            auto* edit = dialog.findChild<QLineEdit*>(path);
            edit->selectAll();
            edit->insert(text);
            QTest::keyClick(edit, Qt::Key_Return);
        }
    }
    static void press(QDialog& dialog, const QString& button) {
        dialog.findChild<QPushButton*>(button)->click();
    }
    static QString textOf(QDialog& dialog, const QString& label) {
        return dialog.findChild<QLabel*>(label)->text();
    }
    void choose(const QString& kind) {
        onDialog([kind](QDialog& dialog) { press(dialog, kind + ":own"); });
    }
    void acceptPreview() {
        onDialog([](QDialog& dialog) { dialog.accept(); });
    }
    void waitForTitle(const QString& title) {
        waitUntil([&] { return window.document().scenario().about().title == title; });
        waitForResults();
    }
    template <class Scenario>
    const Scenario& made() const {
        return window.document().scenario().as<Scenario>();
    }

    Scratch scratch;
};

TEST_F(OwnStock, AHakeGetsAFrontierFromFiveAnswers) {
    choose("tradeoff");
    onDialog([](QDialog& dialog) {
        press(dialog, "create");
        EXPECT_CONTAINS(textOf(dialog, "refusal"), "Give it a title");
        answer(dialog, {{"title", "Merluza"}, {"known.present_t", "250000"}});
        EXPECT_CONTAINS(textOf(dialog, "known.present_t:problem"), "is typed here as 0.25");
        answer(dialog, {{"known.present_t", "0.25"}, {"known.adult_weight_g", "250"}});
        press(dialog, "create");
        EXPECT_CONTAINS(textOf(dialog, "refusal"), "Still to answer: “Price at landing”");
        answer(dialog, {{"known.price_per_t", "600"},
                        {"known.cost_per_t", "300"},
                        {"known.mortality_per_year", "0.38"}});
        press(dialog, "create");
    });
    trigger("new");
    waitForTitle("Merluza");
    EXPECT_RELATIVE(unfishedStock(made<tradeoff::Scenario>()).value().adults, 0.5e6, 1e-6);
    EXPECT_CONTAINS(summary(), "“Constant effort” (present rule)");

    window.workspace().showField("stock.adult_biomass_t");
    const auto& slider = find<QSlider>("stock.adult_biomass_t:slider");
    EXPECT_NEAR(double(slider.value()) / slider.maximum(), 1.0 / 3, 0.1);
}

TEST_F(OwnStock, AnAnswerThatIsKeptIsNotAskedAboutAgain) {
    choose("tradeoff");
    onDialog([](QDialog& dialog) {
        answer(dialog, {{"title", "Camotillo"},
                        {"known.present_t", "0.1"},
                        {"known.price_per_t", "200"},
                        {"known.cost_per_t", "100"},
                        {"known.mortality_per_year", "1.5"},
                        {"known.adult_weight_g", "4"}});
        press(dialog, "create");
        EXPECT_TRUE(dialog.isVisible());
        press(dialog, "known.adult_weight_g:keep");
        press(dialog, "create");
    });
    trigger("new");
    waitForTitle("Camotillo");
    EXPECT_RELATIVE(made<tradeoff::Scenario>().stock.adultNumber, 0.1e12 / 4, 1e-12);
    EXPECT_TRUE(window.document().doubts().empty());
}

TEST_F(OwnStock, AgesPastedIntoTheMackerelKeepNothingOfIt) {
    trigger("caballa-atlantico.pesca");
    QApplication::clipboard()->setText(readTextFile(dataFile("cases/hake-ages.tsv")));
    acceptPreview();
    answerMessage(QMessageBox::No); // another stock
    onDialog([](QDialog& dialog) {
        answer(dialog, {{"title", "Merluza"},
                        {"known.price_per_t", "600"},
                        {"known.cost_per_t", "300"},
                        {"known.fishing_mortality", "0.3"}});
        press(dialog, "create");
    });
    find<QPushButton>("stock:paste").click();
    waitForTitle("Merluza");
    const auto& own = made<age_structured::Scenario>();
    EXPECT_EQ(own.recruitment, age_structured::Recruitment{.meanMillions = 900});
    EXPECT_EQ(own.stock.weightsKg.back(), 1.257);
    EXPECT_TRUE(own.stock.plusGroup);
    ASSERT_EQ(own.selectivity.size(), 1);
    EXPECT_EQ(own.selectivity[0].values[2], 0.6);
    EXPECT_EQ(own.currency, "US$");
}

TEST_F(OwnStock, CatchesImportedIntoAnExampleKeepNothingOfIt) {
    trigger("anchoveta-1960-1971.pesca");
    type("excluded_years", "1960");
    window.document().saveAs(scratch.path("anchoveta.pesca"));
    chooseFile(scratch.write("merluza.csv", readFile(dataFile("cases/stock-fished-down.csv"))));
    acceptPreview();
    answerMessage(QMessageBox::No); // another stock
    onDialog([](QDialog& dialog) { press(dialog, "create"); });
    trigger("importTable");
    waitForTitle("merluza");
    EXPECT_EQ(window.document().path(), "");
    const auto& own = made<surplus::Scenario>();
    EXPECT_EQ(own.method, surplus::Method::Dynamic);
    EXPECT_EQ(own.catchUnit, "t");
    EXPECT_EQ(own.predatorShare, 0);
    EXPECT_TRUE(own.excludedYears.empty());
}

TEST_F(OwnStock, AnOfficialTotalStaysWhenTheLengthsComeAfterIt) {
    QApplication::clipboard()->setText(
        "Talla (cm)\tNúmero (millones)\n25\t300\n30\t400\n35\t200\n40\t50\n");
    choose("length-survey");
    onDialog([](QDialog& dialog) {
        answer(dialog, {{"title", "Merluza"},
                        {"known.weight_a", "0.007"},
                        {"known.weight_b", "3"},
                        {"known.l_infinity_cm", "70"},
                        {"known.growth_k_per_year", "0.2"},
                        {"known.mortality_per_year", "0.38"},
                        {"known.maturity_l50_cm", "27"},
                        {"known.selectivity_l50_cm", "28"},
                        {"known.months", "6"},
                        {"known.target_biomass_t", "0.2"},
                        {"known.limit_biomass_t", "0.1"}});
        press(dialog, "create");
    });
    onDialog([](QDialog& dialog) {
        answer(dialog, {{"survey.official_biomass_t", "0.25"}});
        press(dialog, "survey:paste");
        press(dialog, "create");
    });
    acceptPreview();
    trigger("new");
    waitForTitle("Merluza");
    const auto& own = made<length_survey::Scenario>();
    EXPECT_EQ(own.survey.lengthsCm.size(), 4);
    EXPECT_RELATIVE(own.surveyBiomassT(), 0.25e6, 1e-12);
}

} // namespace
} // namespace pesca::test
