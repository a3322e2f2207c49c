#include "ui/desktop/dialogs/calibration/matlab_dialog.h"

#include "core/io/files.h"
#include "ui/desktop/dialogs/calibration/tool_form.h"
#include "ui/desktop/document/background_task.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/results/calibration/matlab_tool.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollArea>

namespace pesca {
namespace {

// It reads the file again after each answer, since one value can settle the lines that use it.
class MatlabDialog : public QDialog {
public:
    MatlabDialog(QWidget* parent, QString text, QString path, const matlab::Import& first)
        : QDialog(parent), text_(std::move(text)), path_(std::move(path)) {
        setWindowTitle(Tr::tr("Import %1").arg(QFileInfo(path_).fileName()));
        QStringList lines;
        for (const matlab::UnreadLine& unread : first.unread)
            lines << Tr::tr("Line %1: %2").arg(QString::number(unread.line), unread.text) +
                         "\n      " + unread.reason;
        auto* list = new QPlainTextEdit(lines.join('\n'));
        list->setObjectName("unreadLines");
        list->setReadOnly(true);
        list->setTabChangesFocus(true);
        questions_->setAlignment(Qt::AlignTop);
        questions_->setColumnStretch(0, 1);
        questions_->setColumnStretch(1, 1);
        auto* area = new QScrollArea;
        area->setWidgetResizable(true);
        area->setWidget(new QWidget);
        area->widget()->setLayout(questions_);
        QDialogButtonBox* buttons = acceptOrCancelButtons(this, Tr::tr("Import"));
        import_ = buttons->button(QDialogButtonBox::Ok);
        import_->setObjectName("import");
        QLabel* ofLines = plainLabel(Tr::tr("PESCA reads the file and runs none of it. These "
                                            "lines could not be read:"));
        QLabel* ofValues = plainLabel(Tr::tr("Give these values, in the units of the file:"));
        setLayout(stacked({ofLines, {list, 2}, ofValues, {area, 3}, notices_, buttons}));
        for (QWidget* part : QWidgetList{ofLines, list})
            part->setVisible(!lines.isEmpty());
        for (QWidget* part : QWidgetList{ofValues, area})
            part->setVisible(!first.needed.empty());
        resizeWithinScreen(this, {760, !first.needed.empty() ? 580 : lines.isEmpty() ? 150 : 340});

        connect(&task_, &BackgroundTask::failed, this,
                [this](const QString& message) { showTextOrHide(notices_, message); });
        showImport(first);
    }

    const std::optional<tradeoff::Scenario>& scenario() const { return scenario_; }

private:
    struct Question {
        QLabel* reason = nullptr;
        QLineEdit* answer = nullptr; ///< Q has its own controls
    };

    void invalidate() {
        task_.cancel();
        import_->setEnabled(false);
        pause_.start();
    }

    Question addQuestion(const matlab::NeededValue& needed) {
        Question question{plainLabel()};
        question.reason->setObjectName(needed.name + ":reason");
        question.reason->setStyleSheet(inkStyle(Ink::Bad));
        if (needed.name == "Q") {
            q_ = new calibration::ToolForm([this] { invalidate(); });
            matlab::Answers none;
            declareQ(*q_, calibration::QOrigin::Unanswered, none); // makes its controls
        } else {
            question.answer = new QLineEdit;
            question.answer->setObjectName(needed.name);
            question.answer->setAccessibleName(needed.name);
            connect(question.answer, &QLineEdit::textChanged, this, [this] { invalidate(); });
        }
        QLayout* words = stacked(
            {plainLabel(needed.name + ": " + needed.meaning), question.reason, filler()}, 0);
        const int row = questions_->rowCount();
        questions_->addLayout(words, row, 0, Qt::AlignTop);
        questions_->addWidget(needed.name == "Q" ? static_cast<QWidget*>(q_) : question.answer, row,
                              1, Qt::AlignTop);
        return question;
    }

    void showImport(const matlab::Import& import) {
        for (const auto& [name, question] : asked_) {
            question.reason->clear();
            if (question.answer != nullptr)
                question.answer->setPlaceholderText(Tr::tr("now follows from the file"));
        }
        for (const matlab::NeededValue& needed : import.needed) {
            if (!asked_.contains(needed.name))
                asked_[needed.name] = addQuestion(needed);
            const Question& question = asked_[needed.name];
            question.reason->setText(needed.reason);
            if (question.answer != nullptr)
                question.answer->setPlaceholderText({});
        }
        showTextOrHide(notices_, (import.warnings + import.assumptions).join('\n'));
        scenario_ = import.scenario;
        import_->setEnabled(scenario_.has_value());
    }

    matlab::Answers answers() const {
        matlab::Answers given;
        for (const auto& [name, question] : asked_) {
            if (question.answer != nullptr && !question.answer->text().trimmed().isEmpty())
                given.values[name] = matlab::readValue(question.answer->text());
        }
        if (q_ != nullptr) {
            q_->startReading();
            declareQ(*q_, calibration::QOrigin::Unanswered, given);
        }
        return given;
    }

    void readAgain() {
        try {
            task_.start([this, text = text_, path = path_,
                         given = answers()](const Job& job, const BackgroundTask::Deliver&) {
                return [this, import = matlab::importParams(text, path, given, job)] {
                    showImport(import);
                };
            });
        } catch (const InputError& error) {
            showTextOrHide(notices_, error.message());
        }
    }

    QString text_;
    QString path_;
    std::optional<tradeoff::Scenario> scenario_;
    std::map<QString, Question> asked_;
    /// Null until Q is asked for.
    calibration::ToolForm* q_ = nullptr;
    QGridLayout* questions_ = new QGridLayout;
    QLabel* notices_ = warningLabel();
    QPushButton* import_;
    Delay pause_{250, [this] { readAgain(); }};
    Activity activity_;
    BackgroundTask task_{activity_};
};

} // namespace

std::optional<AnyScenario> openMatlabFile(QWidget* parent, const QString& path) {
    std::optional<AnyScenario> scenario;
    tryOrTell(parent, [&] {
        QString text;
        const matlab::Import first =
            computeWithProgress(parent, Tr::tr("Opening…"), [&](const Job& job) {
                text = readTextFile(path);
                return matlab::importParams(text, path, {}, job);
            });
        if (MatlabDialog dialog(parent, text, path, first); dialog.exec() == QDialog::Accepted)
            scenario = dialog.scenario();
    });
    return scenario;
}

} // namespace pesca
