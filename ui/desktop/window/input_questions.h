#pragma once

#include "core/fields/any_scenario.h"

class QWidget;

/// Questions about input that is pending or doubtful, asked away from its field.
namespace pesca {

class Document;

/// Each slip's message, after the name of its field.
QString describeSlips(const std::vector<Problem>& slips, const AnyScenario& scenario);
/// Takes the user to a field, if the parent's window shows it.
void goToField(Document& document, const QString& path);

/// Whether there are no such doubts, or the user keeps their values. Otherwise it goes to the first
/// field or, where that is offered and chosen, undoes the last edit.
bool keepsDoubtful(QWidget* parent, Document& document, const std::vector<Problem>& doubts,
                   bool offersUndo = false);

/// Whether nothing is pending, or the user presses the button with this text. Otherwise it goes to
/// the first field.
bool goesOnWithoutPending(QWidget* parent, Document& document, const QString& goOnText);

} // namespace pesca
