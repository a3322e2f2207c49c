#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/tradeoff/history_fit/history_checks.h"
#include "core/tradeoff/history_fit/history_fit.h"
#include "core/tradeoff/history_fit/new_survey.h"
#include "core/tradeoff/state/results.h"
#include "ui/desktop/document/document.h"

namespace pesca::tradeoff {
namespace {

class Refitter : public QObject {
public:
    explicit Refitter(Document& document) : document_(document) {
        connect(&document, &Document::changed, this, &Refitter::follow);
        connect(&task_, &BackgroundTask::cancelled, this, &Refitter::undoCause,
                Qt::QueuedConnection);
        connect(&task_, &BackgroundTask::failed, this, &Refitter::giveUp);
        follow();
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    void follow() {
        if (!drawsAreStale(scenario())) {
            fitted_ = scenario();
            attempted_.clear();
            return stop();
        }
        const Scenario copy = scenario();
        const auto inputs = valuesAffecting(result::historyFit, copy);
        const bool isNew = std::exchange(attempted_, inputs) != inputs;
        if (!isNew && !document_.refit())
            return;
        document_.setRefit(Document::Refit());
        if (fitted_)
            findLikeness(*fitted_, copy);
        if (!isNew)
            return;
        task_.start([this, copy](const Job& job, const BackgroundTask::Deliver&) {
            const auto fit = history_fit::rememberedFit(copy, job);
            withFit(copy, *fit); // throws here, if it cannot be applied
            return [this, fit] { document_.amend(withFit(scenario(), *fit)); };
        });
    }

    // A new survey weighs the old draws, long before the fit is done.
    void findLikeness(const Scenario& fitted, const Scenario& edited) {
        weighing_.start([this, fitted, edited](const Job&, const BackgroundTask::Deliver&) {
            Document::Refit refit;
            if (const auto weighed = history_fit::whyNotFittable(edited)
                                         ? std::nullopt
                                         : history_fit::withSurveyWeighedIn(fitted, edited))
                refit.likeness = *weighed;
            return [this, refit] {
                document_.setRefit(refit);
                emit document_.refitChanged();
            };
        });
    }

    void undoCause() {
        if (task_.isRunning() || !document_.refit())
            return;
        while (drawsAreStale(scenario()) && document_.undoStack().canUndo())
            document_.undoStack().undo();
        if (drawsAreStale(scenario()))
            giveUp();
    }

    // The studies then say that the data have changed, and the fit's own says why it failed.
    void giveUp() {
        stop();
        emit document_.changed();
    }

    void stop() {
        document_.setRefit({});
        weighing_.cancel();
        task_.cancel();
    }

    Document& document_;
    /// The last scenario whose draws matched its history.
    std::optional<Scenario> fitted_;
    /// What the last fit that was started rests on.
    std::vector<FieldValue> attempted_;
    BackgroundTask weighing_{document_.activity()};
    BackgroundTask task_{document_.activity()};
};

} // namespace

std::unique_ptr<QObject> createRefitter(Document& document) {
    return std::make_unique<Refitter>(document);
}

} // namespace pesca::tradeoff
