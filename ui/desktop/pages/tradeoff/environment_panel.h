#pragma once

class QWidget;

namespace pesca {
class Document;
} // namespace pesca

namespace pesca::tradeoff {

/// The sidebar's page of environments: the list, and the one in view in words, drawn and as fields.
QWidget* createEnvironmentPanel(Document& document);

} // namespace pesca::tradeoff
