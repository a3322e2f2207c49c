#include "ui/desktop/pages/tradeoff/refitter.h"

#include "core/tradeoff/history_fit/history_checks.h"
#include "core/tradeoff/history_fit/history_fit.h"
#include "core/tradeoff/history_fit/new_survey.h"
#include "core/tradeoff/state/results.h"
#include "ui/desktop/document/document.h"

namespace pesca::tradeoff {

Refitter::Refitter(Document& document) : document_(document), task_(document.activity()) {
    connect(&document, &Document::changed, this, &Refitter::follow);
    connect(&task_, &BackgroundTask::cancelled, this, &Refitter::undoCause, Qt::QueuedConnection);
    connect(&task_, &BackgroundTask::failed, this, &Refitter::giveUp);
    follow();
}

const Scenario& Refitter::scenario() const {
    return document_.scenario().as<Scenario>();
}

void Refitter::follow() {
    if (!drawsAreStale(scenario())) {
        fitted_ = scenario();
        attempted_.clear();
        document_.setRefit({});
        task_.cancel();
        return;
    }
    const Scenario copy = scenario();
    const auto inputs = valuesAffecting(result::historyFit, copy);
    const bool isNew = std::exchange(attempted_, inputs) != inputs;
    if (!isNew && !document_.refit())
        return;
    Document::Refit refit;
    if (const auto weighed = fitted_ && !history_fit::whyNotFittable(copy)
                                 ? history_fit::withSurveyWeighedIn(*fitted_, copy)
                                 : std::nullopt)
        refit.likeness = *weighed;
    document_.setRefit(refit);
    if (!isNew)
        return;
    task_.start(
        [this, copy](const Job& job, const BackgroundTask::Deliver&) -> BackgroundTask::Delivery {
            const auto fit = history_fit::rememberedFit(copy, job);
            withFit(copy, *fit); // throws here, if it cannot be applied
            return [this, fit] { document_.amend(withFit(scenario(), *fit)); };
        });
}

void Refitter::undoCause() {
    if (task_.isRunning() || !document_.refit())
        return;
    while (drawsAreStale(scenario()) && document_.undoStack().canUndo())
        document_.undoStack().undo();
    if (drawsAreStale(scenario()))
        giveUp();
}

// The studies then say that the data have changed, and the fit's own says why it failed.
void Refitter::giveUp() {
    document_.setRefit({});
    task_.cancel();
    emit document_.changed();
}

} // namespace pesca::tradeoff
