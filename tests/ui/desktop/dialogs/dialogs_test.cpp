#include "core/common/transformed.h"
#include "core/import/tradeoff/recruitment_table.h"
#include "core/tradeoff/scenario.h"
#include "tests/support/calibration_samples.h"
#include "tests/support/window_driver.h"
#include "ui/desktop/dialogs/calibration/matlab_dialog.h"
#include "ui/desktop/window/preferences.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <gtest/gtest-spi.h>

namespace pesca::test {
namespace {

class CalibrationWindow : public testing::Test {
protected:
    const tradeoff::Scenario& scenario() const {
        return driver.window.document().scenario().as<tradeoff::Scenario>();
    }

    // Opens the tool, and closes it after the steps unless they did.
    void inTool(const QString& tool, const std::function<void()>& steps) {
        driver.onDialog([&](QDialog& opened) {
            dialog = &opened;
            steps();
            opened.reject();
        });
        driver.trigger(tool);
    }

    template <class Widget>
    Widget& part(const QString& name) const {
        return *dialog->findChild<Widget*>(name);
    }

    void acceptPreview() {
        driver.onDialog([](QDialog& preview) {
            QPushButton* accept =
                preview.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
            waitUntil([&] { return accept->isEnabled(); });
            accept->click();
        });
    }

    void openData(const QByteArray& csv) {
        driver.chooseFile(scratch.write("datos.csv", csv));
        acceptPreview();
        part<QPushButton>("data:open").click();
    }

    void typeAll(const std::map<QString, QString>& texts) const {
        for (const auto& [name, text] : texts)
            part<QLineEdit>(name).setText(text);
    }

    void waitForText(const QString& label, const QString& text) const {
        waitUntil([&] {
            return part<QLabel>(label).isVisible() && part<QLabel>(label).text().contains(text);
        });
    }

    void press(const QString& button) const {
        waitUntil([&] { return part<QPushButton>(button).isEnabled(); });
        part<QPushButton>(button).click();
    }

    Scratch scratch;
    WindowDriver driver;
    QDialog* dialog = nullptr;
};

TEST_F(CalibrationWindow, AppliesScaledRecruitmentAsOneStepOfUndo) {
    const tradeoff::Scenario before = scenario();
    inTool("fitRecruitment", [&] {
        EXPECT_FALSE(part<QPushButton>("apply").isEnabled());
        openData(samples::recruitment);
        waitUntil([&] {
            return summaryIn(*QApplication::activeModalWidget()).contains("From 6 observations");
        });
        EXPECT_EQ(dialog->findChildren<ChartView*>().size(), 2);
        typeAll({{"years:first", "dos mil"}});
        EXPECT_FALSE(part<QPushButton>("apply").isEnabled());
        waitForText("fitProblem", "is not a number");
        typeAll({{"years:first", "2002"}, {"mean-biomass", "10,6"}, {"mean-catch", "2.6"}});
        press("apply");
    });
    EXPECT_RELATIVE(scenario().recruitment.p1PerT, 100'000, 0.3);
    EXPECT_NE(scenario().recruitment.p2PerT, before.recruitment.p2PerT);
    EXPECT_CONTAINS(scenarioText(scenario()), "datos.csv, with 5 observations");
    driver.window.document().undoStack().undo();
    EXPECT_TRUE(scenario() == before) << "the fit and its table are one step";
}

TEST_F(CalibrationWindow, ATableIsImportedOnceAndServesEveryFitAfterReopening) {
    const AnyScenario before = scenario();
    inTool("fitRecruitment", [&] {
        openData(
            "year,ssb_t,recruits,biomass_t,catch_t\n2001,3e6,6.1e11,10e6,5e6\n2002,5e6,7e11,11e6,"
            "5e6\n2003,7e6,10e11,9e6,4e6\n2004,9e6,8.5e11,9e6,4e6\n2005,12e6,10.5e11,12e6,5e6\n");
        typeAll({{"years:first", "2002"}});
        press("apply");
    });
    driver.window.document().edit(before.withAbout(scenario().about), "the table without the fit");
    driver.window.document().saveAs(scratch.path("caso.pesca"));
    preferences::addRecentFile(scratch.path("caso.pesca"));
    driver.window.document().setEnvironment(2);
    driver.window.workspace().showStudy("decision");
    QFile::remove(scratch.path("datos.csv"));
    driver.trigger("anchoveta.pesca");

    driver.window.start({});
    EXPECT_EQ(driver.window.document().environment(), 2);
    EXPECT_EQ(driver.window.workspace().currentRunner().study().id, "decision");
    emit driver.find<QMenu>("keptTables").aboutToShow();
    EXPECT_EQ(driver.find<QAction>("useTable").text(), "datos.csv");
    inTool("fitRecruitment", [&] {
        EXPECT_EQ(part<QLineEdit>("years:first").text(), "2002");
        waitUntil([&] { return summaryIn(*dialog).contains("From 4 observations"); });
    });
    inTool("hindcast", [&] { press("apply"); });
    EXPECT_EQ(scenario().stock.startYear, 2006);
    EXPECT_EQ(scenario().about.tables.size(), 1);
}

TEST_F(CalibrationWindow, TheClimateDialogRemembersAnIndexsSignForThatIndexAlone) {
    const auto open = [&](const QString& name, const QByteArray& csv) {
        driver.chooseFile(scratch.write(name, csv));
        part<QPushButton>("table:open").click();
    };
    inTool("climate", [&] {
        open("viento.csv", "year,index\n2001,-1\n2002,0.5\n2003,2\n2004,0\n2005,1\n");
        part<QCheckBox>("reverse").setChecked(true);
        press("climate:apply");
    });
    inTool("climate", [&] {
        EXPECT_TRUE(part<QCheckBox>("reverse").isChecked());
        EXPECT_TRUE(part<QPushButton>("climate:apply").isEnabled());
        open("icen.csv", "year,index\n2001,1\n2002,0.5\n2003,2\n2004,0\n2005,1\n");
        EXPECT_FALSE(part<QCheckBox>("reverse").isChecked());
        open("a.csv", "year,SOI\n2001,1\n2002,0.5\n2003,2\n");
        EXPECT_TRUE(part<QCheckBox>("reverse").isChecked()) << "a known index";
    });
}

TEST_F(CalibrationWindow, TheClimateDialogKeepsTheKeysOfTheUsersSettings) {
    inTool("climate", [&] {
        driver.chooseFile(
            scratch.write("i.csv", "year,index\n2001,-1\n2002,0.5\n2003,2\n2004,0\n"));
        part<QPushButton>("table:open").click();
        press("climate:apply");
    });
    QVariantMap stored{{"data", "i.csv"},
                       {"climate:values", 1},
                       {"climate:baseline", ""},
                       {"climate:years", "2002-2004"},
                       {"climate:reversed", true},
                       {"climate:use", 0},
                       {"climate:blockSeasons", 4},
                       {"climate:cv", "0.9"},
                       {"climate:replacesIcen", false}};
    QVariantMap& choices = driver.window.document().choices();
    choices["climate"] = stored;
    inTool("climate", [&] {
        EXPECT_FALSE(part<QLineEdit>("baseline").isEnabled());
        press("climate:apply");
    });
    const auto& made =
        std::get<tradeoff::HistoryEnvironment>(scenario().environments.back().climate);
    EXPECT_EQ(made.blockSeasons, 4);
    EXPECT_EQ(made.cv, 0.3) << "it follows the index";
    stored.remove("climate:cv");
    stored["climate:blockSeasons"] = "4";
    EXPECT_TRUE(choices["climate"].toMap() == stored);
}

TEST_F(CalibrationWindow, AppliesGrowthFromACurve) {
    inTool("fitGrowth", [&] {
        part<QComboBox>("origin").setCurrentIndex(1);
        typeAll({{"l-infinity", "20"},
                 {"k", "0.8"},
                 {"t0", "0"},
                 {"weight-a", "1"},
                 {"weight-b", "1"}});
        press("apply");
    });
    EXPECT_RELATIVE(scenario().growth.fordRho, std::exp(-0.4), 1e-12);
    EXPECT_CONTAINS(scenario().about.sources.back().description, "von Bertalanffy");
}

TEST_F(CalibrationWindow, AppliesAFallingPriceAndNotARisingOne) {
    inTool("fitEconomy", [&] {
        openData(samples::risingPrices);
        waitForText("findings", "cannot be applied");
        EXPECT_FALSE(part<QPushButton>("apply").isEnabled());
        QApplication::clipboard()->setText(QString(samples::fallingPrices).replace(',', '\t'));
        acceptPreview();
        part<QPushButton>("data:paste").click();
        typeAll({{"margin", "25"}, {"mean-biomass", "10"}, {"mean-catch", "2"}});
        press("apply");
    });
    EXPECT_RELATIVE(scenario().economy.effortCostUsd, 0.75 * 360 * 10e6, 1e-10);
}

TEST_F(CalibrationWindow, ASlipOfUnitStandsInPlaceOfTheFigures) {
    inTool("fitEconomy", [&] {
        typeAll({{"margin", "30"}, {"mean-biomass", "0.008"}, {"mean-catch", "0.002"}});
        waitForText("fitProblem", "meant in thousands of t");
        EXPECT_EQ(summaryIn(*dialog), "");
        EXPECT_FALSE(part<QPushButton>("apply").isEnabled());
        part<QCheckBox>("valueIsRight").click();
        waitUntil([&] { return summaryIn(*dialog).contains("Cost of effort"); });
        typeAll({{"mean-biomass", "0.009"}});
        waitForText("fitProblem", "meant in thousands of t");
    });
}

TEST_F(CalibrationWindow, AControlIsShownOnlyWhereItApplies) {
    inTool("fitGrowth", [&] {
        EXPECT_TRUE(part<QLineEdit>("ages:first").isVisible());
        EXPECT_FALSE(part<QLineEdit>("k").isVisible());
        part<QComboBox>("origin").setCurrentIndex(1);
        waitUntil([&] { return part<QLineEdit>("k").isVisible(); });
        EXPECT_FALSE(part<QLineEdit>("ages:first").isVisible());
        EXPECT_EQ(part<QLineEdit>("oldest-age").placeholderText(), "3.75");
    });
}

TEST_F(CalibrationWindow, AWaitThatFailsGoesNoFurtherAndClosesItsDialog) {
    testing::TestPartResultArray failures;
    bool wentOn = false;
    {
        const testing::ScopedFakeTestPartResultReporter catcher(&failures);
        inTool("fitGrowth", [&] {
            waitUntil([] { return false; }, 10);
            wentOn = true;
        });
    }
    EXPECT_FALSE(wentOn);
    ASSERT_EQ(failures.size(), 1);
    EXPECT_TRUE(failures.GetTestPartResult(0).fatally_failed());
}

TEST_F(CalibrationWindow, StartsTheScenarioWhereAHindcastEnds) {
    inTool("hindcast", [&] {
        openData(samples::history);
        driver.chooseFile(scratch.write("icen.csv", "year,index\n2001,-1\n2002,0.5\n2003,2\n"));
        acceptPreview();
        part<QPushButton>("climate:open").click();
        waitForText("findings", "a CV of 0.3");
        press("apply");
    });
    EXPECT_EQ(scenario().stock.startYear, 2004);
}

TEST_F(CalibrationWindow, OpensAMatlabFileAndAsksOnlyForWhatItLacks) {
    const QString clean = dataFile("matlab/PESCA_params.m");
    driver.onDialog([](QDialog& notice) {
        const QString said = textsOf(notice.findChildren<QLabel*>(), &QLabel::text).join(' ');
        EXPECT_CONTAINS(said, "each value becomes 2 − Q");
        EXPECT_CONTAINS(said, "no reference points");
        notice.accept();
    });
    driver.window.openFile(clean);
    EXPECT_EQ(scenario().simulation.seasons, 12);
    driver.onDialog([&](QDialog& opened) {
        dialog = &opened;
        EXPECT_CONTAINS(part<QPlainTextEdit>("unreadLines").toPlainText(),
                        "Line 27: Q = randn(T, 9)");
        EXPECT_FALSE(part<QPushButton>("import").isEnabled());
        part<QComboBox>("Q").setCurrentIndex(1);
        typeAll({{"q-cv", "0.2"}, {"rho", "3"}});
        waitForText("rho:reason", "3 is not allowed");
        typeAll({{"rho", "0,8"}});
        press("import");
    });
    const auto imported = openMatlabFile(
        &driver.window,
        scratch.write("p.m", readFile(clean) + "Q = randn(T, 9);\nrho = ajuste(2);"));
    EXPECT_EQ(imported.value().as<tradeoff::Scenario>().growth.fordRho, 0.8);
}

TEST_F(CalibrationWindow, ChoosingATableForMatlabsQAsksForItsFile) {
    driver.onDialog([&](QDialog& opened) {
        dialog = &opened;
        driver.chooseFile(scratch.write("Q.csv", QByteArray("0.8,1.2\n1.2,0.8\n").repeated(10)));
        part<QComboBox>("Q").setCurrentIndex(2);
        press("import");
    });
    const QByteArray script = readFile(dataFile("matlab/PESCA_params.m")) + "Q = randn(T, 9);";
    const auto imported = openMatlabFile(&driver.window, scratch.write("p.m", script));
    EXPECT_EQ(imported.value().as<tradeoff::Scenario>().simulation.replicates, 2);
}

} // namespace
} // namespace pesca::test
