#include "ui/desktop/dialogs/calibration/survey_dialog.h"

#include "core/common/number_text.h"
#include "ui/desktop/dialogs/calibration/tool_form.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/results/calibration/survey_tool.h"

namespace pesca::tradeoff {
namespace {

using history_fit::NewSurvey;

QString expectationOf(const Scenario& scenario, const NewSurvey& survey, const QString& season) {
    std::optional<std::array<double, 3>> range;
    if (survey.correctsOpenSeason)
        range = scenario.uncertainty.expectedSurveyT;
    else if (scenario.history.isOpen() && !survey.lastCatchT)
        return Tr::
            tr("With the catch of %1, the model says what the survey of %2 is expected to find.")
                .arg(scenario.history.nameOf(scenario.history.presentSeason()), season);
    else if (scenario.history.isOpen() &&
             survey.lastCatchT > scenario.history.surveyedT(scenario.history.presentSeason()))
        return {}; // such a catch is refused
    else if (const auto spread =
                 history_fit::expectedSurvey(scenario, survey.lastCatchT.value_or(0)))
        range = {spread->low90, spread->median, spread->high90};
    if (!range)
        return {};
    const auto [low, median, high] = *range;
    return Tr::tr("For %1 the model expects %2, and from %3 to %4 with a chance of 90%.")
        .arg(season, units::millionTonnes().format(median, 2), formatNumber(low / 1e6, 2),
             formatNumber(high / 1e6, 2));
}

class SurveyDialog : public QDialog {
public:
    SurveyDialog(Document& document, QWidget* parent, const NewSurvey& known,
                 std::function<Scenario(Scenario)> finish)
        : QDialog(parent), document_(document), finish_(std::move(finish)) {
        setMinimumWidth(480);
        expected_->setObjectName("expected");
        form_->scenario = scenario();
        showExpectation(); // makes the controls, which Tab then reaches before the buttons
        setLayout(stacked({form_, expected_, filler(), problem_,
                           acceptOrCancelButtons(this, Tr::tr("Add and fit"))}));
        const auto typed = [](std::optional<double> tonnes) {
            return tonnes > 0 ? formatEditable(*tonnes / 1e6) : QString();
        };
        form_->restore({{"survey", typed(known.totalT)}, {"ssb", typed(known.spawnersT)}});
        form_->focusOn(scenario().history.isOpen() ? "last-catch" : "survey");
    }

    void accept() override try {
        NewSurvey survey;
        declareSurvey(*form_, survey);
        document_.edit(finish_(withSurvey(scenario(), survey)), windowTitle());
        QDialog::accept();
    } catch (const InputError& error) {
        showTextOrHide(problem_, error.message());
        adjustSize();
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    NewSurvey typedSoFar() {
        NewSurvey survey;
        try {
            declareSurvey(*form_, survey);
            return survey;
        } catch (const InputError&) {
            return survey;
        }
    }

    void showExpectation() {
        const NewSurvey survey = typedSoFar();
        const History& history = scenario().history;
        const QString season = history.nameOf(history.seasons() - int(survey.correctsOpenSeason));
        setWindowTitle(Tr::tr("Survey of %1").arg(season));
        expected_->setText(expectationOf(scenario(), survey, season));
    }

    Document& document_;
    std::function<Scenario(Scenario)> finish_;
    calibration::ToolForm* form_ = new calibration::ToolForm([this] { showExpectation(); });
    QLabel* expected_ = plainLabel();
    QLabel* problem_ = warningLabel("problem");
};

} // namespace

void askForSurvey(Document& document, QWidget* parent, const history_fit::NewSurvey& known,
                  const std::function<Scenario(Scenario)>& finish) {
    SurveyDialog(document, parent, known, finish).exec();
}

} // namespace pesca::tradeoff
