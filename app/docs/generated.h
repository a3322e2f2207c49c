#pragma once

#include <QDir>

#include <map>

/// The parts of the documentation that follow from the program.
namespace pesca::docs {

/// docs/scenario-keys.md
QString keyReference();
/// docs/command-line.md
QString commandReference();
/// docs/json-keys.md, from the text of docs/json-keys.txt. Throws Failure for a line of no known
/// form.
QString jsonReference(const QString& meanings);
/// By file name, in the current language.
std::map<QString, QString> manualPages();

/// Text as the content of one cell of a Markdown table.
QString markdownCell(QString text);

/// The images that the guide and the README show, by name: "anchoveta-frontier".
QStringList referencedScreenshots(const QDir& top);
/// Takes one from the real window in each language, and returns their paths. Throws Failure.
QStringList takeScreenshot(const QDir& top, const QString& name);
QString screenshotPath(const QDir& top, const QString& languageCode, const QString& name);

} // namespace pesca::docs
