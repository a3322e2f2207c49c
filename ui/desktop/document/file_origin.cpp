#include "ui/desktop/document/file_origin.h"

#include <QFileInfo>

namespace pesca {

bool changedOnDisk(const FileOrigin& origin) {
    return !origin.path.isEmpty() && QFileInfo(origin.path).isFile() &&
           fileDigest(origin.path) != origin.digest;
}

} // namespace pesca
