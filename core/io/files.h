#pragma once

#include <QByteArray>
#include <QSaveFile>
#include <QString>

namespace pesca {

/// Throws InputError for a file that is missing, unreadable or over the size limit.
QByteArray readFile(const QString& path);
/// A hash of a file's bytes, to tell whether someone has changed it; empty if it cannot be read.
QByteArray fileDigest(const QString& path);

QString decodeWindows1252(const QByteArray& bytes);

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark and ends every line with \n.
/// Throws InputError, naming `name`, for bytes that are not text.
QString decodeText(const QByteArray& bytes, const QString& name);

QString readTextFile(const QString& path);

/// Replaces a file only on commit(), so a failure leaves the old one whole. Throws Failure.
class FileWriter {
public:
    explicit FileWriter(const QString& path);
    void write(const QByteArray& bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile file_;
};

void writeFile(const QString& path, const QByteArray& bytes);

/// The path as the user's system writes it.
QString displayPath(const QString& path);

} // namespace pesca
