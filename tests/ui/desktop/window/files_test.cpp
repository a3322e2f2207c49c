#include "tests/support/window_driver.h"

#include "core/tradeoff/scenario.h"

#include <QApplication>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>

namespace pesca::test {
namespace {

const tradeoff::Scenario& openScenario(const WindowDriver& driver) {
    return driver.window.document().scenario().as<tradeoff::Scenario>();
}

TEST(WindowFiles, SavesAndReopensAnEdit) {
    const Scratch scratch;
    WindowDriver driver;
    driver.type("mortality.fraction", "0,4");
    EXPECT_TRUE(driver.window.isWindowModified());
    driver.chooseFile(scratch.path("cuota 2.5"));
    driver.trigger("save");
    EXPECT_FALSE(driver.window.isWindowModified());
    const AnyScenario saved = driver.window.document().scenario();

    driver.trigger("anchoveta.pesca");
    EXPECT_EQ(openScenario(driver).mortality.fraction, 0.34);
    emit driver.find<QMenu>("recentFiles").aboutToShow();
    driver.trigger("recent");
    EXPECT_EQ(driver.window.document().path(), scratch.path("cuota 2.5.pesca"));
    EXPECT_EQ(openScenario(driver).mortality.fraction, 0.4);
    EXPECT_TRUE(driver.window.document().scenario() == saved);
}

TEST(WindowFiles, KeepsTheOpenScenarioWhenAFileIsBad) {
    const Scratch scratch;
    WindowDriver driver;
    driver.chooseFile(scratch.write("malo.pesca", "format = 1\nkind = <b>\n"));
    driver.answerMessage(QMessageBox::Ok);
    driver.trigger("open");
    EXPECT_CONTAINS(driver.lastMessage, "malo.pesca, line 2");
    EXPECT_CONTAINS(openScenario(driver).about.title, "Costello");
}

TEST(WindowFiles, AsksBeforeDiscardingWork) {
    WindowDriver driver;
    driver.type("mortality.fraction", "0.4");
    driver.answerMessage(QMessageBox::Cancel);
    EXPECT_FALSE(driver.window.close());
    EXPECT_CONTAINS(driver.lastMessage, "unsaved changes");
    driver.answerMessage(QMessageBox::Discard);
    EXPECT_TRUE(driver.window.close());
}

TEST(WindowFiles, OpensADroppedFile) {
    WindowDriver driver;
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(dataFile("tradeoff/small.pesca"))});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&driver.window, &enter);
    QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&driver.window, &drop);
    waitUntil([&] { return openScenario(driver).about.title == "Caso de referencia"; });
}

TEST(WindowFiles, OpensAMatlabScriptAsUnsavedWorkWithNoFile) {
    WindowDriver driver;
    driver.chooseFile(dataFile("matlab/PESCA_params.m"));
    driver.onDialog([](QDialog& notice) { notice.accept(); });
    driver.trigger("open");
    EXPECT_EQ(openScenario(driver).recruitment.response, tradeoff::Response::Exponential);
    EXPECT_TRUE(driver.window.isWindowModified());
    EXPECT_EQ(driver.window.document().path(), "");
}

TEST(WindowFiles, KeepsCommentsInTheNotes) {
    const Scratch scratch;
    const QString path = scratch.write("a.pesca", "# crucero de marzo\n" +
                                                      readFile(dataFile("tradeoff/small.pesca")));
    WindowDriver driver;
    driver.window.openFile(path);
    driver.trigger("save");
    EXPECT_CONTAINS(readTextFile(path), "IMARPE.\\n\\ncrucero de marzo\"");
}

} // namespace
} // namespace pesca::test
