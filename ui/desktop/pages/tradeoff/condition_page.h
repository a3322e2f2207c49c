#pragma once

class QWidget;

namespace pesca {

class Document;
class StudyRunner;

namespace tradeoff {

/// The fit to the scenario's history, with the buttons "chooseHistory" and "applyFit".
QWidget* createConditionPage(Document& document, StudyRunner& runner);

} // namespace tradeoff
} // namespace pesca
