#include "tests/support/window_driver.h"

#include "core/tradeoff/scenario.h"
#include "ui/desktop/window/notices.h"
#include "ui/desktop/window/recovery_offer.h"

#include <QDir>
#include <QPushButton>
#include <QScopeGuard>

#ifdef Q_OS_UNIX
#include <QLineEdit>
#include <QTest>
#include <csignal>
#include <sys/resource.h>
#endif

namespace pesca::test {
namespace {

double mortalityOf(const AnyScenario& scenario) {
    return scenario.as<tradeoff::Scenario>().mortality.fraction;
}

QStringList recoveryCopies() {
    return QDir(recoveryFolder()).entryList({"*.pesca"});
}

/// A window on a file of its own, with an unsaved edit.
class EditedFile : public testing::Test {
protected:
    EditedFile() {
        driver.window.openFile(path);
        driver.type("mortality.fraction", "0.45");
    }

    void changeOnDisk() const {
        writeFile(path, QByteArray(original).replace("Caso de referencia", "De una colega"));
    }

    Scratch scratch;
    QByteArray original = readFile(dataFile("tradeoff/small.pesca"));
    QString path = scratch.write("a.pesca", original);
    WindowDriver driver;
};

TEST_F(EditedFile, IsOfferedBackAfterAKill) {
    waitUntil([] { return recoveryCopies().size() == 1; });
    EXPECT_TRUE(abandonedCopies().isEmpty()) << "a running window's copy is its own";
    // A killed program leaves its copy with no live lock.
    const QDir folder(recoveryFolder());
    QFile::copy(folder.filePath(recoveryCopies().front()), folder.filePath("killed.pesca"));
    driver.answerMessage(QMessageBox::Discard);
    driver.trigger("anchoveta.pesca");
    EXPECT_EQ(recoveryCopies(), QStringList{"killed.pesca"});
    writeFile(folder.filePath("killed.pesca.lock"), {}); // as a crash may leave it

    driver.answerMessage(QMessageBox::Cancel);
    EXPECT_FALSE(offerRecovery(driver.window));
    driver.answerMessage(QMessageBox::Yes);
    EXPECT_TRUE(offerRecovery(driver.window));
    EXPECT_CONTAINS(driver.lastMessage, "a.pesca");
    EXPECT_TRUE(driver.window.isWindowModified());
    EXPECT_EQ(recoveryCopies().size(), 1);
    EXPECT_TRUE(abandonedCopies().isEmpty());

    driver.trigger("save");
    EXPECT_EQ(mortalityOf(loadScenario(path)), 0.45);
    EXPECT_TRUE(recoveryCopies().isEmpty());
}

TEST_F(EditedFile, EveryKilledWindowAndTheFileAskedForAreOpened) {
    waitUntil([] { return recoveryCopies().size() == 1; });
    const QDir folder(recoveryFolder());
    const QByteArray copy = readFile(folder.filePath(recoveryCopies().front()));
    writeFile(folder.filePath("one.pesca"), copy);
    writeFile(folder.filePath("two.pesca"), QByteArray(copy).replace("a.pesca", "b.pesca"));
    driver.answerMessage(QMessageBox::Yes);
    driver.answerMessage(QMessageBox::Yes);
    driver.window.start(scratch.write("c.pesca", original));
    driver.trigger("spanish");
    QStringList names;
    for (MainWindow* window : MainWindow::all()) {
        names << window->document().displayName() + (window->isWindowModified() ? "*" : "");
        EXPECT_EQ(window->findChild<QAction*>("save")->text(), "&Guardar");
        EXPECT_FALSE(window->document().scenario().about().notes.contains(".pesca"));
        if (window != &driver.window)
            delete window;
    }
    names.sort();
    EXPECT_EQ(names.join(' '), "a.pesca* b.pesca* c.pesca");
}

TEST_F(EditedFile, AVersionThatItsFileNoLongerHoldsIsUnsaved) {
    driver.trigger("save");
    changeOnDisk();
    driver.window.notices().checkFile();
    driver.find<QPushButton>("keepMine").click();
    EXPECT_TRUE(driver.window.isWindowModified());
    waitUntil([] { return recoveryCopies().size() == 1; });
    driver.answerMessage(QMessageBox::Save);
    driver.answerMessage(QMessageBox::Yes);
    EXPECT_TRUE(driver.window.close());
    EXPECT_EQ(mortalityOf(loadScenario(path)), 0.45);
}

TEST_F(EditedFile, AVersionWhoseFolderIsGoneIsUnsaved) {
    driver.trigger("save");
    QDir(scratch.path({})).removeRecursively();
    driver.answerMessage(QMessageBox::Cancel);
    EXPECT_FALSE(driver.window.close());
    EXPECT_CONTAINS(driver.lastMessage, "replaced or removed");
}

TEST_F(EditedFile, ARefusedTextIsUnsavedWorkUntilEscape) {
    driver.trigger("save");
    driver.type("mortality.fraction", "0.4o");
    driver.trigger("spanish");
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    driver.unfold("mortality");
    driver.waitForResults();
    EXPECT_CONTAINS(driver.visibleText("mortality.fraction:problem"), "no es un número");
    EXPECT_EQ(driver.find<QLineEdit>("mortality.fraction").text(), "0.4o");
    driver.answerMessage(QMessageBox::Cancel);
    driver.window.openFile(path);
    QTest::keyClick(&driver.find<QLineEdit>("mortality.fraction"), Qt::Key_Escape);
    EXPECT_EQ(driver.find<QLineEdit>("mortality.fraction").text(), "0.45");
    EXPECT_FALSE(driver.window.isWindowModified());
}

TEST_F(EditedFile, ATextThatIsStillBeingTypedIsRecovered) {
    driver.trigger("save");
    driver.find<QLineEdit>("mortality.fraction").setText({});
    QTest::keyClicks(&driver.find<QLineEdit>("mortality.fraction"), "0.5");
    waitUntil([] { return recoveryCopies().size() == 1; });
    driver.window.setDocument(recoverDocument(recoveryFolder() + '/' + recoveryCopies().front()));
    EXPECT_EQ(mortalityOf(driver.window.document().scenario()), 0.45);
    QTest::keyClick(&driver.find<QLineEdit>("mortality.fraction"), Qt::Key_Return);
    EXPECT_EQ(mortalityOf(driver.window.document().scenario()), 0.5);
}

TEST_F(EditedFile, PendingTextFollowsItsEntry) {
    Document& document = driver.window.document();
    document.setRule(1);
    driver.type("policy.2.catch_t", "mucho");
    document.setRule(0);
    driver.find<QWidget>("policy:list").findChild<QPushButton*>("remove")->click();
    EXPECT_EQ(document.pending().keys(), QStringList{"policy.1.catch_t"});
    document.setRule(2);
    driver.answerMessage(QMessageBox::Cancel);
    driver.trigger("save");
    EXPECT_CONTAINS(driver.lastMessage, "Cuota constante");
    EXPECT_EQ(driver.find<QLineEdit>("policy.1.catch_t").text(), "mucho");
}

TEST_F(EditedFile, ReplacingSomeoneElsesVersionKeepsIt) {
    changeOnDisk();
    driver.answerMessage(QMessageBox::Cancel);
    driver.trigger("save");
    EXPECT_CONTAINS(driver.lastMessage, "has changed “a.pesca”");
    EXPECT_EQ(loadScenario(path).about().title, "De una colega");
    driver.answerMessage(QMessageBox::Yes);
    driver.trigger("save");
    EXPECT_EQ(mortalityOf(loadScenario(path)), 0.45);
    EXPECT_EQ(loadScenario(scratch.path("a (other version 1).pesca")).about().title,
              "De una colega");
}

TEST_F(EditedFile, LoadingSomeoneElsesVersionCanBeUndone) {
    changeOnDisk();
    driver.window.notices().checkFile();
    EXPECT_CONTAINS(driver.visibleText("changedFile"), "a.pesca");
    driver.find<QPushButton>("reload").click();
    EXPECT_EQ(driver.window.document().scenario().about().title, "De una colega");
    EXPECT_FALSE(driver.window.isWindowModified());
    EXPECT_EQ(driver.visibleText("changedFile"), "");
    driver.trigger("undo");
    EXPECT_EQ(mortalityOf(driver.window.document().scenario()), 0.45);
    EXPECT_TRUE(driver.window.isWindowModified());
}

TEST_F(EditedFile, AReadOnlyFolderOffersAnotherPlace) {
    const Scratch elsewhere;
    const QString folder = scratch.path({});
    const QFile::Permissions before = QFile::permissions(folder);
    QFile::setPermissions(folder, QFile::ReadOwner | QFile::ExeOwner);
    const auto restore = qScopeGuard([&] { QFile::setPermissions(folder, before); });
    if (QFileInfo(folder).isWritable())
        GTEST_SKIP() << "this user may write anywhere";
    driver.answerMessage(QMessageBox::Save);
    driver.chooseFile(elsewhere.path("b.pesca"));
    driver.trigger("save");
    EXPECT_CONTAINS(driver.lastMessage, "read-only");
    EXPECT_EQ(readFile(path), original);
    EXPECT_EQ(mortalityOf(loadScenario(elsewhere.path("b.pesca"))), 0.45);
}

#ifdef Q_OS_UNIX
TEST_F(EditedFile, AFullDiskLeavesTheFileWholeAndTheWorkOpen) {
    // A cap on the size of files fails a write halfway, as a full disk does.
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit capped{200, before.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &capped);
    driver.answerMessage(QMessageBox::Cancel);
    driver.trigger("save");
    waitUntil([&] { return !driver.visibleText("noRecoveryCopy").isEmpty(); });
    setrlimit(RLIMIT_FSIZE, &before);
    EXPECT_CONTAINS(driver.lastMessage, "disk may be full");
    EXPECT_EQ(readFile(path), original);
    EXPECT_TRUE(driver.window.isWindowModified());
    driver.trigger("save");
    EXPECT_EQ(mortalityOf(loadScenario(path)), 0.45);
    EXPECT_EQ(driver.visibleText("noRecoveryCopy"), "");
}
#endif

} // namespace
} // namespace pesca::test
