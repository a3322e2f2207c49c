#pragma once

class QWidget;

namespace pesca {
class Document;
class StudyRunner;
} // namespace pesca

namespace pesca::tradeoff {

/// This season's quota, with the button "newSurvey".
QWidget* createSeasonPage(Document& document, StudyRunner& runner);

} // namespace pesca::tradeoff
