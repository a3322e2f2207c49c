#pragma once

#include <QBitArray>
#include <QByteArray>

namespace pesca {

/// How the user arranged a workspace. Empty parts leave it as it starts.
struct WorkspaceLayout {
    /// As QSplitter::saveState gives it.
    QByteArray splitter;
    /// Which groups of parameters are unfolded, from the top.
    QBitArray openGroups;
};

} // namespace pesca
