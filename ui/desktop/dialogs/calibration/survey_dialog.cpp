#include "ui/desktop/dialogs/calibration/survey_dialog.h"

#include "core/common/number_text.h"
#include "ui/desktop/dialogs/calibration/tool_form.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"

#include <QCheckBox>

namespace pesca::tradeoff {
namespace {

using calibration::ToolForm;

std::optional<double> wholeTonnes(ToolForm& form, FieldSpec spec) {
    std::optional<double> tonnes;
    spec.unit = units::millionTonnes();
    form.number(tonnes, spec);
    return tonnes ? std::optional(std::round(*tonnes)) : tonnes;
}

class SurveyDialog : public QDialog {
public:
    SurveyDialog(Document& document, QWidget* parent, const history_fit::NewSurvey& known,
                 std::function<Scenario(Scenario)> finish)
        : QDialog(parent), document_(document), finish_(std::move(finish)) {
        setMinimumWidth(480);
        corrects_->setObjectName("corrects");
        expected_->setObjectName("expected");
        survey(); // makes the controls, which Tab then reaches before the buttons
        setLayout(stacked({stacked({ofLastSeason_, corrects_, expected_, found_}, 4), problem_,
                           acceptOrCancelButtons(this, Tr::tr("Add and fit"))}));
        ofLastSeason_->setVisible(scenario().history.isOpen());
        corrects_->setVisible(scenario().history.isOpen());
        const auto typed = [](std::optional<double> tonnes) {
            return tonnes > 0 ? formatEditable(*tonnes / 1e6) : QString();
        };
        found_->restore({{"total", typed(known.totalT)}, {"spawners", typed(known.spawnersT)}});
        refreshOn(corrects_, {&QCheckBox::toggled}, this, [this] { showExpectation(); });
    }

    void accept() override try {
        const history_fit::NewSurvey given = survey();
        if (given.totalT == 0)
            throw InputError(Tr::tr("Give the total biomass that the survey found."));
        document_.edit(finish_(withSurvey(scenario(), given)), windowTitle());
        QDialog::accept();
    } catch (const InputError& error) {
        showTextOrHide(problem_, error.message());
        adjustSize();
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    std::optional<double> lastCatchT() {
        return wholeTonnes(*ofLastSeason_, {.key = "lastCatch",
                                            .label = Tr::tr("Catch of %1").arg(lastSeason_),
                                            .range = {.min = 0},
                                            .isUnused = corrects_->isChecked()});
    }

    history_fit::NewSurvey survey() {
        const History& history = scenario().history;
        const Range some = positiveUpTo(HUGE_VAL);
        history_fit::NewSurvey given{.lastCatchT = lastCatchT(),
                                     .correctsOpenSeason = corrects_->isChecked()};
        given.totalT =
            wholeTonnes(*found_, {.key = "total", .label = Tr::tr("Total biomass"), .range = some})
                .value_or(0);
        given.spawnersT = wholeTonnes(*found_, {.key = "spawners",
                                                .label = Tr::tr("Spawning biomass"),
                                                .range = some,
                                                .whenEmpty = Tr::tr("optional")});
        if (history.climateMean && history.climateSd)
            found_->number(given.index,
                           {.key = "index",
                            .label = Tr::tr("Climate index (%1)").arg(history.climateName),
                            .whenEmpty = Tr::tr("optional")});
        return given;
    }

    void showExpectation() {
        const History& history = scenario().history;
        const bool corrects = corrects_->isChecked();
        const QString season = history.nameOf(history.seasons() - int(corrects));
        setWindowTitle(Tr::tr("Survey of %1").arg(season));
        std::optional<double> catchT;
        try {
            catchT = lastCatchT();
        } catch (const InputError&) {
            catchT.reset(); // it is still being typed
        }
        if (!corrects && history.isOpen() && !catchT)
            return expected_->setText(
                Tr::tr("Give that catch, to see what the survey of %1 is expected to find.")
                    .arg(season));
        std::optional<std::array<double, 3>> range = scenario().uncertainty.expectedSurveyT;
        if (!corrects) {
            const auto spread = history_fit::expectedSurvey(scenario(), catchT.value_or(0));
            range = spread
                        ? std::optional(std::array{spread->low90, spread->median, spread->high90})
                        : std::nullopt;
        }
        expected_->setText(
            range ? Tr::tr("For %1 the model expects %2, and from %3 to %4 with a chance of 90%.")
                        .arg(season, units::millionTonnes().format((*range)[1], 2),
                             formatNumber(range->front() / 1e6, 2),
                             formatNumber(range->back() / 1e6, 2))
                  : QString());
    }

    Document& document_;
    std::function<Scenario(Scenario)> finish_;
    QString lastSeason_ = scenario().history.nameOf(std::max(0, scenario().history.seasons() - 1));
    ToolForm* ofLastSeason_ = new ToolForm([this] { showExpectation(); });
    QCheckBox* corrects_ =
        new QCheckBox(Tr::tr("It is no new season: correct the survey of %1").arg(lastSeason_));
    QLabel* expected_ = plainLabel();
    ToolForm* found_ = new ToolForm([] {});
    QLabel* problem_ = warningLabel("problem");
};

} // namespace

void askForSurvey(Document& document, QWidget* parent, const history_fit::NewSurvey& known,
                  const std::function<Scenario(Scenario)>& finish) {
    SurveyDialog(document, parent, known, finish).exec();
}

} // namespace pesca::tradeoff
