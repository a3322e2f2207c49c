#pragma once

#include <QJsonValue>
#include <QStringList>

namespace pesca::test {

/// The commands that docs/json-keys.md has a section for.
QStringList documentedCommands();
/// The keys, at any depth, that it does not give for the command.
QStringList undocumentedKeys(const QString& command, const QJsonValue& json);

} // namespace pesca::test
