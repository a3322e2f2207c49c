#pragma once

#include "ui/render/charts/chart_export.h"
#include "ui/render/reports/printed_table.h"
#include "ui/results/report/report.h"

namespace pesca {

/// A4 with margins of 2 cm, in points.
namespace paper {
constexpr double pointsPerCentimetre = 72 / 2.54;
constexpr double width = 21 * pointsPerCentimetre;
constexpr double height = 29.7 * pointsPerCentimetre;
constexpr double margin = 2 * pointsPerCentimetre;
constexpr double textWidth = width - 2 * margin;
} // namespace paper

enum class TextRole { Title, Heading, Figure, Body, Warning, Caption, Note, Cell, HeaderCell };

/// How a role looks in both PDF and DOCX. Sizes are in points.
struct TextLook {
    const char* styleName = ""; ///< Word's, where it has one
    double size = 10;
    bool bold = false;
    QColor color = Qt::black;
    QColor ground; ///< invalid for none
    double spaceBefore = 0;
    double spaceAfter = 0;
    bool keepsWithNext = false;
};

TextLook lookOf(TextRole role);

/// A document that is filled from top to bottom. All text is plain.
class Pages {
public:
    virtual ~Pages() = default;
    /// An empty text is left out.
    void addText(const QString& text, TextRole role) {
        if (!text.isEmpty())
            addParagraph(text, role);
    }
    virtual void addChart(const Chart& chart, const ChartSize& size) = 0;
    virtual void addTable(const PrintedTable& table) = 0;
    virtual void breakPage() = 0;

private:
    virtual void addParagraph(const QString& text, TextRole role) = 0;
};

/// The one order of a report's parts.
void fillPages(Pages& pages, const Report& report, const Job& job);
/// The foot of every page, without its number.
QString footerText(const Report& report);

QByteArray pdfReport(const Report& report, const Job& job);
QByteArray docxReport(const Report& report, const Job& job);

} // namespace pesca
