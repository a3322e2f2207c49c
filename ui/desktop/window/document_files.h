#pragma once

#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"

/// Opening and saving, with the questions and messages that go with them.
namespace pesca {

/// Null, after saying why, if the file cannot be used.
std::unique_ptr<Document> openDocument(QWidget* parent, const QString& path);
std::unique_ptr<Document> openExample(const QString& fileName);
/// Takes the version of the document's file that is on disk now, or says why it cannot.
void reloadDocument(QWidget* parent, Document& document);

/// Each returns false if the user cancelled or saving failed. Without a path, it asks for one.
bool saveDocument(QWidget* parent, Document& document, const QString& path);
/// Offers to save unsaved work.
bool mayDiscard(QWidget* parent, Document& document);

/// Makes the focused field take what was typed, which a menu or a shortcut does not.
void finishTyping();

FileType scenarioFileType();
QString askScenarioToOpen(QWidget* parent);
/// A name for the document's file or report, without an extension.
QString suggestedFileName(const Document& document);

} // namespace pesca
