#pragma once

class QWidget;

namespace pesca {

class Document;
class StudyRunner;

namespace tradeoff {

/// The fit to the scenario's history, with the buttons "chooseHistory" and "applyFit".
QWidget* createHistoryFitPage(Document& document, StudyRunner& runner);

} // namespace tradeoff
} // namespace pesca
