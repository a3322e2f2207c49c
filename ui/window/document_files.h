#pragma once

#include "ui/document/document.h"

/// Opening and saving, with the questions and messages that go with them.
namespace pesca {

/// Null, after saying why, if the file cannot be used.
std::unique_ptr<Document> openDocument(QWidget* parent, const QString& path);
std::unique_ptr<Document> openExample(const QString& fileName);

/// Each returns false if the user cancelled or saving failed.
bool saveDocument(QWidget* parent, Document& document);
bool saveDocumentAs(QWidget* parent, Document& document);
/// Offers to save unsaved work.
bool mayDiscard(QWidget* parent, Document& document);

QString askScenarioToOpen(QWidget* parent);

} // namespace pesca
