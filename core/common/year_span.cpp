#include "core/common/year_span.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"

#include <QRegularExpression>

namespace pesca {

YearSpan parseYearSpan(const QString& text, const QString& what) {
    static const QRegularExpression span(R"(^\s*([0-9]{1,4})\s*(?:[-–:]\s*([0-9]{1,4})\s*)?$)");
    const auto match = span.match(text);
    YearSpan years{match.captured(1).toInt(), match.captured(match.lastCapturedIndex()).toInt()};
    if (match.capturedLength(1) == 4 && match.capturedLength(2) == 2) // as in 1997-98
        years.last += years.first / 100 * 100;
    if (!match.hasMatch() || years.first > years.last)
        throw InputError(
            Tr::tr(
                "%1: “%2” is not a span of years. Write the first and the last, as in 1991-2020.")
                .arg(what, excerpt(text)));
    return years;
}

QString seasonName(double time) {
    return QString::number(int(time)) + (time == int(time) ? "-I" : "-II");
}

} // namespace pesca
