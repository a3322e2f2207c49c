#pragma once

#include <QWidget>

namespace pesca {

class ComparisonBar;
class Document;
class NoticeBar;
class RecoveryCopy;

/// The bars above the workspace: the comparison, a file that changed on disk, a failed recovery
/// copy, a likely slip of unit, and an export that is ready to open.
class Notices : public QWidget {
public:
    Notices(Document& document, RecoveryCopy& recovery);

    /// Looks whether another program changed the document's file.
    void checkFile();
    void announceExport(const QString& path);
    ComparisonBar& comparison() const { return *comparison_; }

private:
    Document& document_;
    NoticeBar* changedFile_;
    NoticeBar* exported_;
    ComparisonBar* comparison_;
    QString exportedPath_;
    /// Of the version on disk that the user chose to ignore.
    QByteArray dismissedDigest_;
};

} // namespace pesca
