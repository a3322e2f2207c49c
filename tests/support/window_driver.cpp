#include "tests/support/window_driver.h"

#include "ui/desktop/views/summary_view.h"
#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

namespace pesca::test {

namespace {

// GoogleTest ends the test on this, and takes its failure as already reported.
[[noreturn]] void stopTest() {
    throw testing::AssertionException(
        {testing::TestPartResult::kFatalFailure, __FILE__, __LINE__, "stopped"});
}

void stopIfFailed() {
    if (testing::Test::HasFatalFailure())
        stopTest();
}

void failAsUnexpected(QDialog& dialog) {
    const auto* box = qobject_cast<QMessageBox*>(&dialog);
    FAIL() << "unexpected dialog: "
           << (box != nullptr ? box->text() : dialog.windowTitle()).toStdString();
}

// An exception must not cross Qt's event loop, so the dialogs close, and the test stops after them.
void answerOrClose(QDialog& dialog, const std::function<void(QDialog&)>& answer) try {
    answer(dialog);
    stopIfFailed();
} catch (const testing::AssertionException&) {
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (auto* open = qobject_cast<QDialog*>(widget); open != nullptr && open->isVisible())
            open->reject();
    }
}

} // namespace

void waitUntil(const std::function<bool()>& condition, int limitMs) {
    const bool ended =
        QTest::qWaitFor([&] { return testing::Test::HasFatalFailure() || condition(); }, limitMs);
    stopIfFailed();
    if (ended)
        return;
    [&] { FAIL() << "the condition did not come true in " << limitMs << " ms"; }();
    stopTest();
}

QString summaryIn(const QWidget& parent) {
    for (const QWidget* widget : parent.findChildren<QWidget*>()) {
        if (dynamic_cast<const SummaryView*>(widget) != nullptr && widget->isVisible())
            return widget->accessibleDescription();
    }
    return {};
}

WindowDriver::WindowDriver() {
    window.newFromExample("anchoveta.pesca"); // quicker than the fitted one
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    QObject::connect(&dialogPoll_, &QTimer::timeout, [this] { answerOpenDialog(); });
    dialogPoll_.start(10);
}

WindowDriver::~WindowDriver() {
    EXPECT_TRUE(answers_.empty() || testing::Test::HasFatalFailure())
        << "an expected dialog never opened";
}

void WindowDriver::waitForResults() const {
    waitUntil([this] { return !window.document().activity().isBusy(); });
    QTest::qWait(20);
}

void WindowDriver::showStudy(const QString& id) const {
    window.workspace().showStudy(id);
    waitForResults();
}

void WindowDriver::unfold(const QString& group) const {
    window.workspace().showField(group);
    find<QAbstractButton>(group + ":fold").setChecked(true);
}

void WindowDriver::type(const QString& path, const QString& text) const {
    auto& edit = find<QLineEdit>(path);
    edit.selectAll();
    edit.del();
    edit.insert(text);
    QTest::keyClick(&edit, Qt::Key_Return);
}

void WindowDriver::trigger(const QString& action) const {
    find<QAction>(action).trigger();
    stopIfFailed();
}

QString WindowDriver::visibleText(const QString& labelName) const {
    for (const QLabel* label : window.findChildren<QLabel*>(labelName)) {
        if (label->isVisible())
            return label->text();
    }
    return {};
}

void WindowDriver::onDialog(std::function<void(QDialog&)> answer) {
    answers_.push_back(std::move(answer));
}

void WindowDriver::chooseFile(const QString& path) {
    onDialog([path](QDialog& dialog) {
        ASSERT_NE(qobject_cast<QFileDialog*>(&dialog), nullptr);
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void WindowDriver::answerMessage(QMessageBox::StandardButton button) {
    onDialog([this, button](QDialog& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        lastMessage = box.text();
        box.button(button)->click();
    });
}

void WindowDriver::answerOpenDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->objectName() == "progressDialog" ||
        dialog->property("answered").toBool())
        return;
    dialog->setProperty("answered", true);
    if (answers_.empty())
        return answerOrClose(*dialog, failAsUnexpected);
    // From a timer of its own, so that this one keeps polling while the answer opens a dialog.
    QTimer::singleShot(0, dialog,
                       [dialog, answer = answers_.front()] { answerOrClose(*dialog, answer); });
    answers_.pop_front();
}

} // namespace pesca::test
