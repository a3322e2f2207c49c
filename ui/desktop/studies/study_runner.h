#pragma once

#include "ui/desktop/studies/baseline_runner.h"
#include "ui/desktop/views/chart_view.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/results/presentation/study.h"

namespace pesca {

/// Keeps one study's result in step with the document. It computes only while its page is in view,
/// and outlives the page, which is rebuilt when the language changes.
class StudyRunner : public QObject {
    Q_OBJECT

public:
    StudyRunner(Document& document, Study study);

    const Study& study() const { return study_; }
    /// Takes the texts of the same study in another language.
    void retranslate(const Study& study);

    void setActive(bool active);
    /// Runs now, in place of any run under way.
    void start() { launch(false); }
    /// The result no longer holds: it is computed again now, or when its page comes into view.
    void invalidate();
    /// Or waiting for the document to be fitted again.
    bool isRunning() const { return task_.isRunning() || awaitsFit(); }
    bool awaitsFit() const;
    /// The last run finished, for the scenario as it is now.
    bool isUpToDate() const { return upToDate_; }

    /// Null before the first result and after a failure.
    const StudyResultPointer& result() const { return result_; }
    const QString& error() const { return error_; }
    /// The same study of the document's baseline; null while there is none.
    const StudyResultPointer& baselineResult() const { return baseline_.result(); }
    Freshness freshness() const { return freshness_; }

    /// The result as the window shows it: credited, and with the baseline's.
    Presentation presentation() const;
    /// The same for a page that presents result() in its own way.
    Presentation decorated(Presentation presentation) const;

signals:
    void resultChanged();
    /// The freshness changed, or a run started or stopped.
    void stateChanged();

private:
    void launch(bool waitsFirst);
    void updateBaseline();
    void accept(StudyResultPointer result, const About& about, Freshness freshness);
    void setFreshness(Freshness freshness);

    Document& document_;
    Study study_;
    StudyResultPointer result_;
    About about_;
    QString error_;
    Freshness freshness_ = Freshness::OutOfDate;
    bool active_ = false;
    bool upToDate_ = false;
    /// A result that is replaced within a blink is not greyed first, which would flicker.
    Delay outOfDateDelay_{200, [this] { setFreshness(Freshness::OutOfDate); }};
    BaselineRunner baseline_;
    BackgroundTask task_;
};

} // namespace pesca
