#include "tests/support/json_keys.h"

#include "tests/support/support.h"

#include <QSet>

namespace pesca::test {
namespace {

using KeysByCommand = QMap<QString, QSet<QString>>;

QStringList wordsInCode(const QString& markdown) {
    const QStringList parts = markdown.split('`');
    QStringList words;
    for (qsizetype index = 1; index < parts.size(); index += 2)
        words << parts[index];
    return words;
}

// Those of every command are under an empty name.
KeysByCommand readReference() {
    KeysByCommand keys;
    QStringList commands;
    for (const QString& line : readTextFile(sourceFile("docs/json-keys.md")).split('\n')) {
        if (line.startsWith("## "))
            commands = line.contains('`') ? wordsInCode(line) : QStringList{""};
        if (!line.startsWith("| `"))
            continue;
        for (const QString& key : wordsInCode(line.section('|', 1, 1))) {
            for (const QString& command : commands)
                keys[command] << key;
        }
    }
    return keys;
}

const KeysByCommand& reference() {
    static const KeysByCommand keys = readReference();
    return keys;
}

void addKeys(const QJsonValue& json, QSet<QString>& keys) {
    const QJsonObject object = json.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        keys << entry.key();
        addKeys(entry.value(), keys);
    }
    for (const QJsonValue item : json.toArray())
        addKeys(item, keys);
}

} // namespace

QStringList documentedCommands() {
    return reference().keys();
}

QStringList undocumentedKeys(const QString& command, const QJsonValue& json) {
    QSet<QString> keys;
    addKeys(json, keys);
    return (keys - reference().value(command) - reference().value("")).values();
}

} // namespace pesca::test
