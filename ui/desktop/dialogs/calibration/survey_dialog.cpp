#include "ui/desktop/dialogs/calibration/survey_dialog.h"

#include "core/common/number_text.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/number_edit.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace pesca::tradeoff {
namespace {

std::optional<double> numberIn(const QLineEdit* edit) {
    if (edit->text().trimmed().isEmpty())
        return {};
    const TypedNumber typed = parseTypedNumber(edit->text());
    if (!typed.value || typed.asThousands)
        throw InputError(edit->accessibleName() + ": " + whyNoClearNumber(edit->text()));
    return typed.value;
}

std::optional<double> tonnesIn(const QLineEdit* edit, bool mayBeZero) {
    const Unit unit = units::millionTonnes();
    const auto number = numberIn(edit);
    if (!number)
        return {};
    const Field field{.spec = {.range = {.min = 0, .excludesMin = !mayBeZero}},
                      .value = std::round(*number * unit.scale)};
    if (const auto reason = checkValue(field, unit))
        throw InputError(edit->accessibleName() + ": " + *reason);
    return std::get<double>(field.value);
}

} // namespace

SurveyDialog::SurveyDialog(Document& document, QWidget* parent, const history_fit::NewSurvey& known,
                           std::function<Scenario(Scenario)> finish)
    : QDialog(parent), document_(document), finish_(std::move(finish)),
      form_(new QFormLayout(this)), expected_(plainLabel()), problem_(warningLabel()),
      corrects_(new QCheckBox) {
    setObjectName("surveyDialog");
    setMinimumWidth(480);
    const History& history = scenario().history;
    const QString last = history.nameOf(std::max(0, history.seasons() - 1));
    const Unit unit = units::millionTonnes();
    const auto shown = [&](std::optional<double> tonnes) {
        return tonnes > 0 ? std::optional(*tonnes / unit.scale) : std::nullopt;
    };
    lastCatch_ = addNumber("lastCatch", unit.heading(Tr::tr("Catch of %1").arg(last)));
    corrects_->setObjectName("corrects");
    corrects_->setText(Tr::tr("No: this corrects the survey of %1").arg(last));
    form_->addRow(corrects_);
    expected_->setObjectName("expected");
    form_->addRow(expected_);
    total_ = addNumber("total", unit.heading(Tr::tr("Total biomass")), shown(known.totalT));
    spawners_ =
        addNumber("spawners", unit.heading(Tr::tr("Spawning biomass")), shown(known.spawnersT));
    index_ = addNumber("index", Tr::tr("Climate index (%1)").arg(history.climateName));
    for (QLineEdit* optional : {spawners_, index_})
        optional->setPlaceholderText(Tr::tr("optional"));
    form_->setRowVisible(lastCatch_, history.isOpen());
    form_->setRowVisible(corrects_, history.isOpen());
    form_->setRowVisible(index_, history.climateMean && history.climateSd);
    problem_->setObjectName("problem");
    form_->addRow(problem_);
    form_->addRow(acceptOrCancelButtons(this, Tr::tr("Add and fit")));
    connect(lastCatch_, &QLineEdit::textChanged, this, &SurveyDialog::showExpectation);
    connect(corrects_, &QCheckBox::toggled, this, &SurveyDialog::showExpectation);
    showExpectation();
}

const Scenario& SurveyDialog::scenario() const {
    return document_.scenario().as<Scenario>();
}

QLineEdit* SurveyDialog::addNumber(const char* name, const QString& label,
                                   std::optional<double> value) {
    auto* edit = new QLineEdit(value ? formatEditable(*value) : QString());
    edit->setObjectName(name);
    edit->setAccessibleName(label);
    auto* text = new QLabel(label);
    text->setTextFormat(Qt::PlainText);
    form_->addRow(text, edit);
    return edit;
}

void SurveyDialog::showExpectation() {
    const History& history = scenario().history;
    const bool corrects = corrects_->isChecked();
    const QString season = history.nameOf(history.seasons() - int(corrects));
    setWindowTitle(Tr::tr("Survey of %1").arg(season));
    lastCatch_->setEnabled(!corrects);
    const auto catchMt = parseTypedNumber(lastCatch_->text()).value;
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
    const auto totalT = tonnesIn(total_, false);
    if (!totalT)
        throw InputError(Tr::tr("Give the total biomass that the survey found."));
    const history_fit::NewSurvey survey{*totalT, tonnesIn(spawners_, false), numberIn(index_),
                                        corrects ? std::nullopt : tonnesIn(lastCatch_, true),
                                        corrects};
    document_.edit(finish_(withSurvey(scenario(), survey)), windowTitle());
    QDialog::accept();
} catch (const InputError& error) {
    showTextOrHide(problem_, error.message());
    adjustSize();
}

} // namespace pesca::tradeoff
