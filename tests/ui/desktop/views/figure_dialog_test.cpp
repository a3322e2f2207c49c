#include "tests/support/window_driver.h"

#include "ui/desktop/document/document.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTest>

namespace pesca::test {
namespace {

class FigureDialog : public testing::Test, public WindowDriver {
protected:
    void SetUp() override {
        window.openFile(dataFile("tradeoff/small.pesca"));
        waitForResults();
    }

    void onFrontier(const char* action) const {
        find<ChartView>("frontier").findChild<QAction*>(action)->trigger();
    }
    const std::vector<Figure>& figures() const {
        return window.document().scenario().about().figures;
    }

    static void press(const QDialog& dialog, const char* button) {
        dialog.findChild<QAbstractButton*>(button)->click();
    }
    static void enter(const QDialog& dialog, const char* field, const QString& text) {
        auto* edit = dialog.findChild<QLineEdit*>(field);
        edit->setFocus();
        edit->selectAll();
        QTest::keyClicks(edit, text);
        QTest::keyClick(edit, Qt::Key_Return);
    }
    static QString warningOf(const QDialog& dialog) {
        QTest::qWait(20);
        return dialog.findChild<QLabel*>("figureWarning")->text();
    }
};

TEST_F(FigureDialog, AnUntitledGreyColumnIsCopiedRememberedAndUndoneWithNothingComputed) {
    onDialog([](QDialog& dialog) {
        for (const char* button : {"hasTitle", "grey", "oneColumn"})
            press(dialog, button);
        dialog.findChild<QListWidget*>("layers")
            ->findItems("Cuota constante", Qt::MatchExactly)
            .at(0)
            ->setCheckState(Qt::Unchecked);
        press(dialog, "copyFigure");
    });
    onFrontier("exportChart");
    const QImage copied = QApplication::clipboard()->image();
    EXPECT_EQ(copied.size(), QSize(1004, 827)); // 8.5 × 7 cm at 300 dpi
    EXPECT_TRUE(copied.allGray());
    const Figure expected{
        .chart = "frontier", .grey = true, .widthCm = 8.5, .hidden = {"title", "Cuota constante"}};
    EXPECT_TRUE(figures() == std::vector{expected});
    EXPECT_FALSE(window.document().activity().isBusy());
    EXPECT_EQ(find<ChartView>("frontier").freshness(), Freshness::Current);

    QApplication::clipboard()->clear();
    onFrontier("copyChart");
    EXPECT_EQ(QApplication::clipboard()->image(), copied);
    trigger("undo");
    EXPECT_FALSE(window.document().activity().isBusy());
    onFrontier("copyChart");
    EXPECT_FALSE(QApplication::clipboard()->image().allGray());
}

TEST_F(FigureDialog, LimitsAreCheckedAndNeverCutDataUnannounced) {
    onDialog([](QDialog& dialog) {
        enter(dialog, "yMin", "200");
        enter(dialog, "yMax", "100");
        press(dialog, "copyFigure");
        EXPECT_TRUE(dialog.isVisible());
        EXPECT_CONTAINS(warningOf(dialog), "must end above");
        enter(dialog, "yMin", "0,5");
        EXPECT_CONTAINS(warningOf(dialog), "leave out some of its data");
        press(dialog, "copyFigure");
    });
    onFrontier("exportChart");
    EXPECT_TRUE(figures().at(0).limits.at(0).y == (AxisLimits{0.5e6, 100e6}));

    onDialog([](QDialog& dialog) {
        EXPECT_CONTAINS(warningOf(dialog), "leave out some of its data");
        press(dialog, "resetFigure");
        press(dialog, "copyFigure");
    });
    onFrontier("copyChart");
    EXPECT_TRUE(figures().empty());
}

TEST_F(FigureDialog, CancelKeepsNothing) {
    onDialog([](QDialog& dialog) {
        enter(dialog, "figureTitle", "Figura 1");
        dialog.reject();
    });
    onFrontier("exportChart");
    EXPECT_FALSE(window.document().isModified());
}

TEST_F(FigureDialog, CopyDataGivesEachPointInTheAxesUnits) {
    type("policy.1.name", "=1+1");
    waitForResults();
    onFrontier("copyChartData");
    const QStringList rows = QApplication::clipboard()->text().split('\n');
    EXPECT_CONTAINS(rows.at(0), "(million t)\t");
    const Point first = find<ChartView>("frontier").chart().panels[0].curves[0].points[0];
    const QStringList cells = rows.at(1).split('\t');
    EXPECT_EQ(cells.at(0), "'=1+1");
    EXPECT_RELATIVE(cells.at(1).toDouble(), first.x / 1e6, 1e-12);
    EXPECT_RELATIVE(cells.at(2).toDouble(), first.y / 1e6, 1e-12);
}

TEST_F(FigureDialog, SuggestsAFileNameFromTheTitleInTheUsersLanguage) {
    const auto suggested = [&](const QString& title) {
        QString name;
        onDialog([&](QDialog& dialog) {
            if (!title.isEmpty())
                enter(dialog, "figureTitle", title);
            dialog.accept();
        });
        onDialog([&](QDialog& dialog) {
            name = QFileInfo(dynamic_cast<QFileDialog&>(dialog).selectedFiles().front()).fileName();
            dialog.reject();
        });
        onFrontier("exportChart");
        return name;
    };
    window.switchLanguage(Language::Spanish);
    waitForResults();
    EXPECT_EQ(suggested({}), "Frontera de compromiso — Tabla.png");
    EXPECT_EQ(suggested("Cuota 2027/I: 2.5"), "Cuota 2027I 2.5.png");
}

} // namespace
} // namespace pesca::test
