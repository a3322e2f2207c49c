#pragma once

class QWidget;

namespace pesca {
class Document;
class StudyRunner;
} // namespace pesca

namespace pesca::tradeoff {

/// One El Niño, chosen in the box "episode" or on the chart of the index.
QWidget* createShockPage(Document& document, StudyRunner& runner);

} // namespace pesca::tradeoff
