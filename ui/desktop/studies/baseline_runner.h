#pragma once

#include "ui/desktop/document/background_task.h"
#include "ui/results/presentation/study.h"

namespace pesca {

class Document;

/// One study's result for the document's baseline.
class BaselineRunner : public QObject {
    Q_OBJECT

public:
    explicit BaselineRunner(Document& document);

    /// Computes it, unless that is done or under way. `current` is the study's finished result for
    /// the document, which serves as it is while nothing differs.
    void update(const Study& study, const StudyResultPointer& current);
    void cancel() { task_.cancel(); }
    /// Drops a result that was computed for another choice than the session's.
    void follow(const StudySession* session);
    /// Null while there is no baseline, or no result for it.
    const StudyResultPointer& result() const { return result_; }

    /// Adds the baseline to a presentation of the document, or says why it cannot.
    void overlayOn(Presentation& presentation) const;

signals:
    void changed();

private:
    void forget();
    int wantedEnvironment() const;

    Document& document_;
    StudyResultPointer result_;
    QString error_;
    /// A file may open with its baseline.
    int environment_ = wantedEnvironment();
    int revision_ = 0;
    BackgroundTask task_;
};

} // namespace pesca
