#include "ui/desktop/document/file_origin.h"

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

bool changedOnDisk(const FileOrigin& origin) {
    return !origin.path.isEmpty() && QFileInfo(origin.path).isFile() &&
           fileDigest(origin.path) != origin.digest;
}

} // namespace pesca
