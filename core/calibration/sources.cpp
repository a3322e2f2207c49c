#include "core/calibration/sources.h"

#include <QFileInfo>

namespace pesca::calibration {

void recordSource(About& about, const QStringList& keys, const QString& description) {
    std::vector<Source> kept;
    for (const Source& source : about.sources) {
        QStringList named = source.parameters.split(", ");
        named.removeIf([&](const QString& key) { return keys.contains(key); });
        if (!named.isEmpty())
            kept.push_back({named.join(", "), source.description, source.warning});
    }
    kept.push_back({keys.join(", "), description});
    about.sources = std::move(kept);
}

QString withoutFolders(const QString& path) {
    return QFileInfo(path).fileName();
}

} // namespace pesca::calibration
