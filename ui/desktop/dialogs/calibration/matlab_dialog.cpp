#include "ui/desktop/dialogs/calibration/matlab_dialog.h"

#include "core/io/files.h"
#include "core/io/matlab/pesca_params.h"
#include "core/io/tables/number_grid.h"
#include "ui/desktop/dialogs/calibration/input_form.h"
#include "ui/desktop/document/background_task.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

namespace pesca {
namespace {

// It reads the file again after each answer, since one value can settle the lines that use it.
class MatlabDialog : public QDialog {
public:
    MatlabDialog(QWidget* parent, QString text, QString path, const matlab::Import& first)
        : QDialog(parent), text_(std::move(text)), path_(std::move(path)) {
        setObjectName("matlabDialog");
        setWindowTitle(Tr::tr("Import %1").arg(QFileInfo(path_).fileName()));
        QStringList lines;
        for (const matlab::UnreadLine& unread : first.unread)
            lines << Tr::tr("Line %1: %2").arg(QString::number(unread.line), unread.text) +
                         "\n      " + unread.reason;
        auto* list = new QPlainTextEdit(lines.join('\n'));
        list->setObjectName("unreadLines");
        list->setReadOnly(true);
        list->setTabChangesFocus(true);
        auto* page = new QWidget;
        questions_ = new QGridLayout(page);
        questions_->setAlignment(Qt::AlignTop);
        questions_->setColumnStretch(0, 1);
        questions_->setColumnStretch(1, 1);
        auto* area = new QScrollArea;
        area->setWidgetResizable(true);
        area->setWidget(page);
        QDialogButtonBox* buttons = acceptOrCancelButtons(this, Tr::tr("Import"));
        import_ = buttons->button(QDialogButtonBox::Ok);
        import_->setObjectName("import");
        auto* layout = new QVBoxLayout(this);
        if (!lines.isEmpty())
            layout->addWidget(plainLabel(Tr::tr("PESCA reads the file and runs none of it. These "
                                                "lines could not be read:")));
        layout->addWidget(list, 2);
        if (!first.needed.empty())
            layout->addWidget(plainLabel(Tr::tr("Give these values, in the units of the file:")));
        layout->addWidget(area, 3);
        layout->addWidget(notices_);
        layout->addWidget(buttons);
        list->setVisible(!lines.isEmpty());
        area->setVisible(!first.needed.empty());
        resizeWithinScreen(this, {760, !first.needed.empty() ? 580 : lines.isEmpty() ? 150 : 340});

        pause_.setSingleShot(true);
        pause_.setInterval(250);
        connect(&pause_, &QTimer::timeout, this, [this] { readAgain(); });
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
    enum class QOrigin { Unanswered, Random, Table };

    void invalidate() {
        task_.cancel();
        import_->setEnabled(false);
        pause_.start();
    }

    QWidget* createQControls() {
        auto* form = new calibration::InputForm;
        origin_ = &form->addChoice("Q", {},
                                   {Tr::tr("Choose…"), Tr::tr("Random values drawn by PESCA"),
                                    Tr::tr("A table saved from MATLAB…")});
        calibration::InputForm* random = &form->addPart();
        const tradeoff::LognormalEnvironment usual;
        cv_ = random->addNumber(
            {.spec = {.key = "Q:cv", .label = Tr::tr("Variability of Q (CV)"), .range = {0, 5}}});
        autocorrelation_ = random->addNumber({.spec = {.key = "Q:autocorrelation",
                                                       .label = Tr::tr("Autocorrelation"),
                                                       .range = {-1, 1, true, true}}},
                                             usual.autocorrelation);
        random->hide();
        connect(form, &calibration::InputForm::changed, this, [this] { invalidate(); });
        connect(origin_, &QComboBox::currentIndexChanged, this, [this, random](int index) {
            random->setVisible(QOrigin(index) == QOrigin::Random);
            if (QOrigin(index) == QOrigin::Table && !chooseQTable())
                origin_->setCurrentIndex(int(QOrigin::Unanswered));
        });
        return form;
    }

    bool chooseQTable() {
        const QString path =
            askPathToOpen(this, {{Tr::tr("Values of Q"), tableFileType().extensions}});
        const bool read = !path.isEmpty() && tryOrTell(this, [&] {
            runWithProgress(this, Tr::tr("Opening…"),
                            [&](const Job&) { qTable_ = matlab::toMatrix(readNumberTable(path)); });
        });
        invalidate();
        return read;
    }

    Question addQuestion(const matlab::NeededValue& needed) {
        Question question{plainLabel()};
        question.reason->setObjectName(needed.name + ":reason");
        question.reason->setStyleSheet(inkStyle(Ink::Bad));
        if (needed.name != "Q") {
            question.answer = new QLineEdit;
            question.answer->setObjectName(needed.name);
            question.answer->setAccessibleName(needed.name);
            connect(question.answer, &QLineEdit::textChanged, this, [this] { invalidate(); });
        }
        auto* words = new QVBoxLayout;
        words->setSpacing(0);
        words->addWidget(plainLabel(needed.name + ": " + needed.meaning));
        words->addWidget(question.reason);
        words->addStretch();
        const int row = questions_->rowCount();
        questions_->addLayout(words, row, 0, Qt::AlignTop);
        questions_->addWidget(question.answer != nullptr ? question.answer : createQControls(), row,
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
        const auto origin = origin_ != nullptr ? QOrigin(origin_->currentIndex()) : QOrigin();
        if (origin == QOrigin::Table)
            given.values["Q"] = qTable_;
        if (const auto cv = origin == QOrigin::Random ? cv_.value() : std::nullopt)
            given.randomQ = {1, *cv, autocorrelation_.value().value_or(0)};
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
    QComboBox* origin_ = nullptr;
    calibration::NumberInput cv_;
    calibration::NumberInput autocorrelation_;
    matlab::Matrix qTable_;
    QGridLayout* questions_;
    QLabel* notices_ = warningLabel();
    QPushButton* import_;
    QTimer pause_;
    Activity activity_;
    BackgroundTask task_{activity_};
};

} // namespace

std::optional<AnyScenario> openMatlabFile(QWidget* parent, const QString& path) {
    QString text;
    matlab::Import first;
    if (!tryOrTell(parent, [&] {
            runWithProgress(parent, Tr::tr("Opening…"), [&](const Job& job) {
                text = readTextFile(path);
                first = matlab::importParams(text, path, {}, job);
            });
        }))
        return {};

    MatlabDialog dialog(parent, text, path, first);
    if (dialog.exec() != QDialog::Accepted || !dialog.scenario())
        return {};
    return *dialog.scenario();
}

} // namespace pesca
