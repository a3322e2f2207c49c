#include "ui/desktop/studies/baseline_runner.h"

#include "ui/desktop/document/document.h"
#include "ui/results/comparison/overlay.h"

namespace pesca {

BaselineRunner::BaselineRunner(Document& document)
    : document_(document), task_(document.activity()) {
    connect(&document, &Document::baselineChanged, this, &BaselineRunner::forget);
    for (const auto signal : {&Document::changed, &Document::environmentChanged}) {
        connect(&document, signal, this, [this] {
            if (document_.baseline() && wantedEnvironment() != environment_)
                forget();
        });
    }
    connect(&task_, &BackgroundTask::failed, this, [this](const QString& message) {
        error_ = message;
        emit changed();
    });
}

int BaselineRunner::wantedEnvironment() const {
    const auto& baseline = document_.baseline();
    return baseline ? baseline->environmentBeside(document_.scenario(), document_.environment())
                    : 0;
}

void BaselineRunner::forget() {
    task_.cancel();
    environment_ = wantedEnvironment();
    const bool wasShown = result_ || !error_.isEmpty();
    result_.reset();
    error_.clear();
    if (wasShown)
        emit changed();
}

void BaselineRunner::follow(const StudySession* session) {
    if (session != nullptr && std::exchange(revision_, session->revision()) != session->revision())
        forget();
}

void BaselineRunner::update(const Study& study, const StudyResultPointer& current) {
    const auto& baseline = document_.baseline();
    if (!baseline || result_ || !error_.isEmpty() || task_.isRunning())
        return;
    if (baseline->scenario == document_.scenario() && environment_ == document_.environment()) {
        result_ = current;
        return;
    }
    task_.start([this, study, other = *baseline,
                 environment = environment_](const Job& job, const BackgroundTask::Deliver&) {
        return [this, result = other.run(study, environment, job)] {
            result_ = result;
            emit changed();
        };
    });
}

void BaselineRunner::overlayOn(Presentation& presentation) const {
    const auto& baseline = document_.baseline();
    if (baseline && result_)
        overlayBaseline(presentation, result_->present(), *baseline);
    else if (baseline && !error_.isEmpty())
        presentation.notes << missingBaselineWarning(*baseline, error_);
}

} // namespace pesca
