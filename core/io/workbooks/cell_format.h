#pragma once

#include "core/io/workbooks/raw_cells.h"

#include <QDate>

namespace pesca {

/// What a number format does to the meaning of its number.
struct CellFormat {
    enum class Kind { Number, Percent, Date, YearAlone, MonthAlone };

    Kind kind = Kind::Number;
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
    static Kind ofDateParts(bool hasYear, bool hasMonth, bool hasDay);

    /// A date is a count of days from dayZero.
    RawCell show(double number, QDate dayZero = excelDayZero(false)) const;
    RawCell show(QDate date) const;

    static QDate excelDayZero(bool from1904) {
        return from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    }
};

} // namespace pesca
