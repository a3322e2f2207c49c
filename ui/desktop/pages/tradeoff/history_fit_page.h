#pragma once

class QWidget;

namespace pesca {

class Document;
class StudyRunner;

namespace tradeoff {

/// The scenario's history in a grid, and the fit to it, with the buttons "chooseHistory" and
/// "applyFit".
QWidget* createHistoryFitPage(Document& document, StudyRunner& runner);

} // namespace tradeoff
} // namespace pesca
