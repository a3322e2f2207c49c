#include "ui/desktop/studies/study_runner.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"

#include <QThread>

namespace pesca {
namespace {

// Part of the run, so that the wait shows as progress and can be cancelled.
void waitForMoreEdits(const Job& job) {
    constexpr int waitMs = 500;
    constexpr int stepMs = 10;
    for (int waited = 0; waited < waitMs; waited += stepMs) {
        job.throwIfCancelled();
        QThread::msleep(stepMs);
    }
}

bool differOnlyInFigures(const AnyScenario& one, const AnyScenario& other) {
    if (one.about().figures == other.about().figures)
        return false;
    About about = one.about();
    about.figures = other.about().figures;
    return one.withAbout(about) == other;
}

} // namespace

StudyRunner::StudyRunner(Document& document, Study study)
    : document_(document), study_(std::move(study)), baseline_(document),
      task_(document.activity()) {
    connect(&document, &Document::changed, this, [this, last = document.scenario()]() mutable {
        if (!differOnlyInFigures(std::exchange(last, document_.scenario()), document_.scenario()))
            invalidate();
    });
    connect(&document, &Document::environmentChanged, this, &StudyRunner::invalidate);
    connect(&document, &Document::refitChanged, this, &StudyRunner::invalidate);
    connect(&document, &Document::baselineChanged, this, &StudyRunner::updateBaseline);
    connect(&document, &Document::ruleChanged, this, &StudyRunner::resultChanged,
            Qt::QueuedConnection);
    connect(&baseline_, &BaselineRunner::changed, this, &StudyRunner::resultChanged);
    // What a run showed on its way will not be finished.
    connect(&task_, &BackgroundTask::cancelled, this,
            [this] { setFreshness(Freshness::OutOfDate); });
    connect(&task_, &BackgroundTask::failed, this, [this](const QString& message) {
        error_ = message;
        accept(nullptr, {}, Freshness::OutOfDate);
    });
}

void StudyRunner::retranslate(const Study& study) {
    study_.title = study.title;
    study_.description = study.description;
    error_.clear();
}

bool StudyRunner::awaitsFit() const {
    return document_.refit().has_value();
}

void StudyRunner::setActive(bool active) {
    active_ = active;
    updateBaseline();
    if (active && !upToDate_ && !task_.isRunning())
        start();
    // A slow one goes on while the user looks at another tab.
    if (!active && !study_.onRequest) {
        task_.cancel();
        baseline_.cancel();
    }
}

// The baseline waits for the document's own result, which the user wants first. Out of view, it
// only keeps a result that has just been pinned.
void StudyRunner::updateBaseline() {
    if (!upToDate_)
        return;
    baseline_.update(study_, result_);
    if (!active_ && !study_.onRequest)
        baseline_.cancel();
}

void StudyRunner::invalidate() {
    upToDate_ = false;
    if (active_) {
        launch(study_.onRequest);
        return;
    }
    task_.cancel();
    setFreshness(Freshness::OutOfDate);
}

void StudyRunner::launch(bool waitsFirst) {
    upToDate_ = false;
    baseline_.follow(study_.session.get());
    const auto& refit = document_.refit();
    if (refit && (!refit->likeness || study_.onRequest)) {
        task_.cancel();
        return setFreshness(Freshness::OutOfDate);
    }
    if (freshness_ != Freshness::OutOfDate) {
        freshness_ = Freshness::Provisional;
        outOfDateDelay_.startUnlessActive();
    }
    task_.start([this, waitsFirst, run = study_.run,
                 scenario = refit ? *refit->likeness : document_.scenario(),
                 ending = refit ? Freshness::Provisional : Freshness::Current,
                 environment = document_.environment()](const Job& job,
                                                        const BackgroundTask::Deliver& deliver) {
        if (waitsFirst)
            waitForMoreEdits(job);
        const auto show = [this, &scenario](const StudyResultPointer& result, Freshness freshness) {
            return [this, result, freshness, about = scenario.about()] {
                error_.clear();
                accept(result, about, freshness);
            };
        };
        const auto publish = [&](const StudyResultPointer& result) {
            deliver(show(result, Freshness::Provisional));
        };
        try {
            return show(run({scenario, job, environment, publish}), ending);
        } catch (const Failure& failure) {
            throw Failure(describe(failure, scenario));
        }
    });
    emit stateChanged();
}

void StudyRunner::accept(StudyResultPointer result, const About& about, Freshness freshness) {
    outOfDateDelay_.stop();
    result_ = std::move(result);
    about_ = about;
    upToDate_ = freshness == Freshness::Current;
    freshness_ = freshness;
    updateBaseline();
    emit resultChanged();
    emit stateChanged();
}

void StudyRunner::setFreshness(Freshness freshness) {
    freshness_ = freshness;
    emit stateChanged();
}

Presentation StudyRunner::presentation() const {
    return result_ ? decorated(result_->present()) : Presentation();
}

Presentation StudyRunner::decorated(Presentation presentation) const {
    baseline_.overlayOn(presentation);
    presentation = credited(std::move(presentation), about_);
    presentation.provenance = {}; // the window has a badge for it
    if (const QStringList names = document_.environmentNames(); names.size() > 1) {
        const QString inView =
            Tr::tr("Environment in view: %1.").arg(names[document_.environment()].simplified());
        for (ResultTable& table : presentation.tables)
            table.exportNote = (inView + ' ' + table.exportNote).trimmed();
    }
    return withFieldLabels(std::move(presentation), document_.scenario());
}

} // namespace pesca
