#include "ui/desktop/dialogs/calibration/survey_dialog.h"

#include "core/common/number_text.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>

namespace pesca::tradeoff {
namespace {

Field surveyField(const char* key, const QString& label, const Range& range,
                  const QString& whenEmpty = {}) {
    return {.spec = {.key = key,
                     .label = label,
                     .unit = units::millionTonnes(),
                     .range = range,
                     .whenEmpty = whenEmpty}};
}

std::optional<double> wholeTonnes(const calibration::NumberInput& input) {
    const std::optional<double> tonnes = input.value();
    return tonnes ? std::optional(std::round(*tonnes)) : tonnes;
}

} // namespace

SurveyDialog::SurveyDialog(Document& document, QWidget* parent, const history_fit::NewSurvey& known,
                           std::function<Scenario(Scenario)> finish)
    : QDialog(parent), document_(document), finish_(std::move(finish)), expected_(plainLabel()),
      problem_(warningLabel()) {
    setObjectName("surveyDialog");
    setMinimumWidth(480);
    const History& history = scenario().history;
    const QString last = history.nameOf(std::max(0, history.seasons() - 1));
    auto* form = new calibration::InputForm;
    calibration::InputForm& ofOpenSeason = form->addPart();
    lastCatch_ = ofOpenSeason.addNumber(
        surveyField("lastCatch", Tr::tr("Catch of %1").arg(last), {.min = 0}));
    corrects_ = &ofOpenSeason.addSwitch(
        "corrects", Tr::tr("It is no new season: correct the survey of %1").arg(last));
    ofOpenSeason.setVisible(history.isOpen());
    expected_->setObjectName("expected");
    form->addWide(expected_);
    const auto given = [](std::optional<double> tonnes) {
        return tonnes > 0 ? tonnes : std::nullopt;
    };
    const Range found = positiveUpTo(HUGE_VAL);
    total_ =
        form->addNumber(surveyField("total", Tr::tr("Total biomass"), found), given(known.totalT));
    spawners_ = form->addNumber(
        surveyField("spawners", Tr::tr("Spawning biomass"), found, Tr::tr("optional")),
        given(known.spawnersT));
    calibration::InputForm& ofIndex = form->addPart();
    index_ =
        ofIndex.addNumber({.spec = {.key = "index",
                                    .label = Tr::tr("Climate index (%1)").arg(history.climateName),
                                    .whenEmpty = Tr::tr("optional")}});
    ofIndex.setVisible(history.climateMean && history.climateSd);
    problem_->setObjectName("problem");
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(form);
    layout->addWidget(problem_);
    layout->addWidget(acceptOrCancelButtons(this, Tr::tr("Add and fit")));

    connect(lastCatch_.edit, &QLineEdit::textChanged, this, &SurveyDialog::showExpectation);
    connect(corrects_, &QCheckBox::toggled, this, &SurveyDialog::showExpectation);
    showExpectation();
}

const Scenario& SurveyDialog::scenario() const {
    return document_.scenario().as<Scenario>();
}

void SurveyDialog::showExpectation() {
    const History& history = scenario().history;
    const bool corrects = corrects_->isChecked();
    const QString season = history.nameOf(history.seasons() - int(corrects));
    setWindowTitle(Tr::tr("Survey of %1").arg(season));
    lastCatch_.edit->setEnabled(!corrects);
    const auto catchMt = parseTypedNumber(lastCatch_.edit->text()).value;
    if (!corrects && history.isOpen() && !(catchMt >= 0))
        return expected_->setText(
            Tr::tr("Give that catch, to see what the survey of %1 is expected to find.")
                .arg(season));
    std::optional<std::array<double, 3>> range = scenario().uncertainty.expectedSurveyT;
    if (!corrects) {
        const auto spread = history_fit::expectedSurvey(scenario(), 1e6 * catchMt.value_or(0));
        range = spread ? std::optional(std::array{spread->low90, spread->median, spread->high90})
                       : std::nullopt;
    }
    expected_->setText(
        range
            ? Tr::tr("For %1 the model expects %2, and from %3 to %4 with a chance of 90%.")
                  .arg(season, units::millionTonnes().format((*range)[1], 2),
                       formatNumber(range->front() / 1e6, 2), formatNumber(range->back() / 1e6, 2))
            : QString());
}

void SurveyDialog::accept() try {
    const bool corrects = corrects_->isChecked();
    const auto totalT = wholeTonnes(total_);
    if (!totalT)
        throw InputError(Tr::tr("Give the total biomass that the survey found."));
    const history_fit::NewSurvey survey{*totalT, wholeTonnes(spawners_), index_.value(),
                                        corrects ? std::nullopt : wholeTonnes(lastCatch_),
                                        corrects};
    document_.edit(finish_(withSurvey(scenario(), survey)), windowTitle());
    QDialog::accept();
} catch (const InputError& error) {
    showTextOrHide(problem_, error.message());
    adjustSize();
}

} // namespace pesca::tradeoff
