#pragma once

#include "ui/desktop/widgets/notice_bar.h"

namespace pesca {

class Document;

/// Names the baseline and the first parameters that differ, while there is one.
class ComparisonBar : public NoticeBar {
public:
    explicit ComparisonBar(Document& document);

private:
    void refresh();
    void showDifferences();

    Document& document_;
};

void pinResult(Document& document);
/// Asks for a second scenario file, and makes it the baseline.
void compareWithFile(QWidget* parent, Document& document);

} // namespace pesca
