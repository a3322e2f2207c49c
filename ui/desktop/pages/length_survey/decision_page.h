#pragma once

class QWidget;

namespace pesca {
class Document;
class StudyRunner;
} // namespace pesca

namespace pesca::length_survey {

/// Its charts set the user's own quota, and a button leads on to the frontier.
QWidget* createDecisionPage(Document& document, StudyRunner& runner);

} // namespace pesca::length_survey
