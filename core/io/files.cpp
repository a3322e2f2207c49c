#include "core/io/files.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QStringDecoder>

#include <bit>

namespace pesca {
namespace {

// A letter pasted in from another program must not turn every "ñ" of a UTF-8 file into "Ã±". The
// file is UTF-8 if that explains at least as many of its accented letters as it fails to.
QString decodeMixed(const QByteArray& bytes) {
    const QString legacy = decodeWindows1252(bytes);
    QString mixed;
    qsizetype balance = 0;
    for (qsizetype at = 0; at < bytes.size();) {
        const int length = std::countl_one(static_cast<unsigned char>(bytes[at]));
        const QByteArrayView letter =
            QByteArrayView(bytes).sliced(at, std::min<qsizetype>(length, bytes.size() - at));
        const bool valid = length >= 2 && letter.size() == length && letter.isValidUtf8();
        if (valid)
            mixed += QString::fromUtf8(letter);
        else
            mixed += legacy[at];
        balance += valid ? 1 : length > 0 ? -1 : 0;
        at += valid ? length : 1;
    }
    return balance >= 0 ? mixed : legacy;
}

QStringConverter::Encoding detectEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // Unmarked UTF-16 shows as a zero byte beside each Latin letter.
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)
        return QStringConverter::Utf16LE;
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)
        return QStringConverter::Utf16BE;
    return QStringConverter::Utf8;
}

} // namespace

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

// Windows-1252 is Latin-1 but for these 32 codes. Qt decodes it only where it was built with ICU.
QString decodeWindows1252(const QByteArray& bytes) {
    static const QString from0x80 = QStringLiteral("€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ");
    QString text = QString::fromLatin1(bytes.constData(), bytes.size());
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0)
            letter = from0x80[letter.unicode() - 0x80];
    }
    return text;
}

QString decodeText(const QByteArray& bytes, const QString& name) {
    const auto encoding = detectEncoding(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError() && encoding == QStringConverter::Utf8)
        text = decodeMixed(bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes);
    if (text.contains(QChar::Null))
        throw InputError(Tr::tr("%1: this is not a text file.").arg(name));
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    if (text.endsWith(QChar(0x1A))) // the end-of-file mark of DOS
        text.chop(1);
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
