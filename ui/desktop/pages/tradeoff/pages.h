#pragma once

#include "ui/desktop/studies/study_page.h"
#include "ui/results/tradeoff/session.h"

class QListWidget;

namespace pesca::tradeoff {

/// That of a study that has one.
SessionPointer sessionOf(const StudyRunner& runner);

/// The first screen: the selected rule's figures, the frontier, and that rule over time. A click or
/// a drag on a line, or the slider, moves the rule there.
QWidget* createFrontierPage(Document& document, StudyRunner& runner);

/// The standard page, where choosing a table's row selects the rule that it names.
StudyPage* createRulesPage(Document& document, StudyRunner& runner);

/// The rules against the goals, with the editors of goals and situations.
QWidget* createChoicePage(Document& document, StudyRunner& runner);

/// What the chosen situation changes: a row for each change, with a parameter, a way and a number.
QWidget* createSituationChanges(Document& document, QListWidget& situations);

/// One El Niño, chosen in a box or on the chart of the index.
QWidget* createShockPage(Document& document, StudyRunner& runner);

/// This season's quota, with the button for a new survey.
QWidget* createSeasonPage(Document& document, StudyRunner& runner);

/// The scenario's history in a grid, and the fit to it.
QWidget* createHistoryFitPage(Document& document, StudyRunner& runner);

/// The first page of the sidebar: the list of rules, and the selected one's parameters and quota
/// curve. It keeps the session's view on the selected rule and the ticked ones.
QWidget* createRulePanel(Document& document, StudyRunner& frontier);

/// The sidebar's page of environments: the list, and the one in view in words, drawn and as fields.
QWidget* createEnvironmentPanel(Document& document);

/// Fits the document's scenario again whenever its draws no longer match its history. The fit joins
/// the edit that called for it in one step of undo, and Cancel undoes that edit.
std::unique_ptr<QObject> createRefitter(Document& document);

/// Asks for the user's paragraph and for a file, and writes the brief. Returns the file's path, or
/// nothing if none was written.
QString writeBriefInteractively(Document& document, const SessionPointer& session, QWidget* parent);

} // namespace pesca::tradeoff
