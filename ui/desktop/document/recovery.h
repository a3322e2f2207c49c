#pragma once

#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/refreshing.h"

#include <QLockFile>
#include <QPointer>

namespace pesca {

/// Keeps a copy of a document's unsaved work on disk, a moment behind each edit. The copy goes when
/// the work is saved or discarded, so one that is left over means that the program was killed.
class RecoveryCopy : public QObject {
    Q_OBJECT

public:
    RecoveryCopy();
    ~RecoveryCopy() override;

    void watch(Document& document);
    /// Takes a left-over copy as its own, so that the work is on disk at every moment.
    void adopt(const QString& abandonedPath);
    /// Removes the copy now, for work that the user chose to discard.
    void discard();

signals:
    /// Why the last copy could not be written; empty once one could.
    void problemChanged(const QString& reason);

private:
    void update();

    QString path_;
    QLockFile lock_;
    QPointer<Document> document_;
    Delay delay_{500, [this] { update(); }};
    /// Held while the copy is written or removed.
    std::mutex fileMutex_;
    Activity activity_;
    BackgroundTask task_{activity_};
};

QString recoveryFolder();
/// The copies of programs that no longer run, newest first.
QStringList abandonedCopies();
/// The document as it was, still unsaved. Throws InputError.
std::unique_ptr<Document> recoverDocument(const QString& copyPath);

} // namespace pesca
