#pragma once

#include "core/io/workbooks/raw_cells.h"

#include <QDate>

namespace pesca {

/// What a number format does to the meaning of its number.
struct CellFormat {
    /// Of a date, the initials of what is shown: year, quarter, month, week and day.
    QString dateParts;
    bool isPercent = false;
    /// The number is shown divided by this.
    double divisor = 1;
    /// The unit or currency written beside it.
    QString legend;
    /// It has digits, unlike the section that shows zero as a dash.
    bool showsDigits = false;

    /// From Excel's code for a format, or from the number of a built-in one.
    static CellFormat ofExcel(int id, const QString& code);
    /// Of sections that conditions choose among. Where they differ in scale, the number stays as it
    /// is stored, with the legend `unclear`.
    static CellFormat ofConditional(const std::vector<CellFormat>& sections);
    static constexpr auto unclear = "?";

    /// A date is a count of days from 1900 or 1904.
    RawCell show(double number, bool from1904 = false) const;
    RawCell show(QDate date) const;
};

} // namespace pesca
