#include "core/io/file_digest.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace pesca {

QByteArray fileDigest(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const bool read =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return read ? hash.result().toHex() : QByteArray();
}

} // namespace pesca
