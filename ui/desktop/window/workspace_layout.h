#pragma once

#include <QBitArray>
#include <QByteArray>
#include <QVariantMap>
#include <map>

namespace pesca {

/// How the user arranged a workspace. Empty parts leave it as it starts.
struct WorkspaceLayout {
    int sidebarWidth = 0;
    /// Which groups of parameters are unfolded, from the top.
    QBitArray openGroups;
};

/// Where the user left a file.
struct FileView {
    QString study;
    QString environment;
    /// Of each dialog, by its id.
    std::map<QString, QVariantMap> choices;
};

} // namespace pesca
