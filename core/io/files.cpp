#include "core/io/files.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QStringDecoder>

namespace pesca {

QString displayPath(const QString& path) {
    return QDir::toNativeSeparators(path);
}

QByteArray readFile(const QString& path) {
    const QFileInfo info(path);
    const QString name = displayPath(path);
    if (!info.exists())
        throw InputError(
            Tr::tr("%1: the file does not exist. Check its name and folder.").arg(name));
    if (info.isDir())
        throw InputError(Tr::tr("%1: this is a folder. Choose a file.").arg(name));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(Tr::tr("%1: the file cannot be read. Check that you have permission and "
                                "that no other program has locked it.")
                             .arg(name));
    // A pipe has no size, so reading stops by itself just past the limit.
    QByteArray bytes;
    while (info.size() <= limits::fileBytes && bytes.size() <= limits::fileBytes) {
        const QByteArray chunk = file.read(1 << 20);
        if (chunk.isEmpty())
            return bytes;
        bytes += chunk;
    }
    throw InputError(Tr::tr("%1: the file is larger than the limit of 64 MB.").arg(name));
}

QByteArray fileDigest(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const bool read =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return read ? hash.result().toHex() : QByteArray();
}

QString decodeWindows1252(const QByteArray& bytes) {
#ifdef Q_OS_WIN
    // Qt knows it by name only with ICU. It is the code page of a Spanish or English Windows.
    return QString::fromLocal8Bit(bytes);
#else
    return QStringDecoder("windows-1252")(bytes);
#endif
}

QString decodeText(const QByteArray& bytes, const QString& name) {
    const auto marked = QStringConverter::encodingForData(bytes);
    QString text = marked || bytes.isValidUtf8()
                       ? QStringDecoder(marked.value_or(QStringConverter::Utf8))(bytes)
                       : decodeWindows1252(bytes);
    if (text.contains(QChar::Null))
        throw InputError(
            Tr::tr("%1: this is not a text file, or is UTF-16 with no BOM. Save it as UTF-8.")
                .arg(name));
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
}

QString readTextFile(const QString& path) {
    return decodeText(readFile(path), displayPath(path));
}

FileWriter::FileWriter(const QString& path) : file_(path) {
    if (!file_.open(QIODevice::WriteOnly))
        fail();
}

void FileWriter::write(const QByteArray& bytes) {
    if (file_.write(bytes) != bytes.size())
        fail();
}

void FileWriter::commit() {
    // Qt 6.4's commit() ignores a failure to write the last buffer.
    if (!file_.flush() || !file_.commit())
        fail();
}

void FileWriter::fail() const {
    const QFileInfo info(file_.fileName());
    QString cause = Tr::tr("the disk may be full, or the file open in another program");
    if (!info.absoluteDir().exists())
        cause = Tr::tr("its folder does not exist");
    else if (info.isDir())
        cause = Tr::tr("it is a folder");
    else if (!QFileInfo(info.absolutePath()).isWritable() || (info.exists() && !info.isWritable()))
        cause = Tr::tr("the file or its folder is read-only");
    throw Failure(Tr::tr("%1 could not be saved: %2. Nothing was changed; try another place.")
                      .arg(displayPath(file_.fileName()), cause));
}

void writeFile(const QString& path, const QByteArray& bytes) {
    FileWriter writer(path);
    writer.write(bytes);
    writer.commit();
}

} // namespace pesca
