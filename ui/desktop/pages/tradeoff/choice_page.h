#pragma once

class QWidget;

namespace pesca {
class Document;
class StudyRunner;
} // namespace pesca

namespace pesca::tradeoff {

/// The rules against the goals, with the editors of goals and situations and the buttons "adopt"
/// and "writeBrief".
QWidget* createChoicePage(Document& document, StudyRunner& runner);

} // namespace pesca::tradeoff
