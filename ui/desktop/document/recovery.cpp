#include "ui/desktop/document/recovery.h"

#include "core/io/files.h"
#include "core/io/scenario/scenario_file.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace pesca {
namespace {

QString lockPathOf(const QString& copyPath) {
    return copyPath + ".lock";
}

// A copy is a scenario file, with its origin and pending input in a first line of comment.
QByteArray copyBytes(const AnyScenario& scenario, const FileOrigin& origin,
                     const QJsonObject& pending) {
    const QJsonObject header{{"path", origin.path},
                             {"digest", QString::fromLatin1(origin.digest)},
                             {"pending", pending}};
    return '#' + QJsonDocument(header).toJson(QJsonDocument::Compact) + '\n' +
           scenarioText(scenario).toUtf8();
}

} // namespace

QString recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

RecoveryCopy::RecoveryCopy()
    : path_(recoveryFolder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".pesca"),
      lock_(lockPathOf(path_)) {
    connect(&task_, &BackgroundTask::failed, this, &RecoveryCopy::problemChanged);
}

RecoveryCopy::~RecoveryCopy() {
    discard();
}

void RecoveryCopy::watch(Document& document) {
    discard();
    document_ = &document;
    refreshOn(&document, {&Document::changed, &Document::unsavedWorkChanged}, this,
              [this] { delay_.startUnlessActive(); });
    connect(&document, &Document::saved, this, &RecoveryCopy::update);
}

void RecoveryCopy::adopt(const QString& abandonedPath) {
    const std::scoped_lock lock(fileMutex_);
    if (lock_.isLocked() || lock_.tryLock())
        QFile::rename(abandonedPath, path_);
}

void RecoveryCopy::discard() {
    delay_.stop();
    task_.cancel();
    const std::scoped_lock lock(fileMutex_);
    QFile::remove(path_);
    lock_.unlock();
}

void RecoveryCopy::update() {
    if (!document_ || !document_->isModified()) {
        discard();
        emit problemChanged({});
        return;
    }
    QDir().mkpath(recoveryFolder());
    if (!lock_.isLocked())
        lock_.tryLock();
    task_.start([this, scenario = document_->storedScenario(), origin = document_->origin(),
                 pending = document_->pending()](const Job& job, const BackgroundTask::Deliver&) {
        const QByteArray bytes = copyBytes(scenario, origin, pending);
        const std::scoped_lock lock(fileMutex_);
        job.throwIfCancelled();
        writeFile(path_, bytes);
        return [this] { emit problemChanged({}); };
    });
}

QStringList abandonedCopies() {
    QStringList paths;
    for (const QFileInfo& copy :
         QDir(recoveryFolder()).entryInfoList({"*.pesca"}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockPathOf(copy.filePath()));
        lock.setStaleLockTime(0); // only the end of its process makes a lock stale
        // A lock that a crash left empty names no process. That of a live one cannot be removed.
        if (!lock.getLockInfo(nullptr, nullptr, nullptr))
            lock.removeStaleLockFile();
        // A disk too full for a lock must not hide the work.
        if (lock.tryLock() || lock.error() != QLockFile::LockFailedError)
            paths << copy.filePath();
    }
    return paths;
}

std::unique_ptr<Document> recoverDocument(const QString& copyPath) {
    const QString text = readTextFile(copyPath);
    // The header is left out of the scenario, where a comment would join the notes.
    const qsizetype headerEnd = text.indexOf('\n');
    const QJsonDocument header = QJsonDocument::fromJson(text.left(headerEnd).mid(1).toUtf8());
    auto document = Document::unsaved(
        parseScenario(text.mid(headerEnd), copyPath),
        FileOrigin{header["path"].toString(), header["digest"].toString().toLatin1()});
    const QJsonObject pending = header["pending"].toObject();
    for (const QString& paths : pending.keys())
        document->setPending(paths, pending[paths]);
    return document;
}

} // namespace pesca
