#pragma once

#include "ui/desktop/studies/study_page.h"
#include "ui/results/tradeoff/session.h"

namespace pesca::tradeoff {

/// The standard page, where choosing a table's row selects the rule that it names.
StudyPage* createRulesPage(Document& document, StudyRunner& runner);

/// The rules against the goals, with the editors of goals and situations and the buttons "adopt"
/// and "writeBrief".
QWidget* createChoicePage(Document& document, StudyRunner& runner);

/// One El Niño, chosen in the box "episode" or on the chart of the index.
QWidget* createShockPage(Document& document, StudyRunner& runner);

/// This season's quota, with the button "newSurvey".
QWidget* createSeasonPage(Document& document, StudyRunner& runner);

/// The scenario's history in a grid, and the fit to it, with the buttons "chooseHistory" and
/// "applyFit".
QWidget* createHistoryFitPage(Document& document, StudyRunner& runner);

/// The sidebar's page of environments: the list, and the one in view in words, drawn and as fields.
QWidget* createEnvironmentPanel(Document& document);

/// Asks for the user's paragraph and for a file, and writes the brief. Returns the file's path, or
/// nothing if none was written.
QString writeBriefInteractively(Document& document, const SessionPointer& session, QWidget* parent);

} // namespace pesca::tradeoff
