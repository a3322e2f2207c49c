#include "core/common/notes.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"

#include <algorithm>
#include <cmath>

namespace pesca {

QString Note::sentence() const {
    if (field.isEmpty())
        return text;
    return text + ' ' + Tr::tr("See %1.").arg(fieldLabel.isEmpty() ? field : inQuotes(fieldLabel));
}

Notes& Notes::operator<<(const Note& note) {
    if (!note.text.isEmpty() && std::ranges::count(notes_, note.text, &Note::text) == 0)
        notes_.insert(std::ranges::upper_bound(notes_, note.grade, {}, &Note::grade), note);
    return *this;
}

Notes& Notes::operator<<(const Notes& more) {
    for (const Note& note : more)
        *this << note;
    return *this;
}

Notes& Notes::operator<<(const QStringList& texts) {
    for (const QString& text : texts)
        *this << text;
    return *this;
}

Notes Notes::ofGrade(Grade grade) const {
    Notes chosen = *this;
    std::erase_if(chosen.notes_, [&](const Note& note) { return note.grade != grade; });
    return chosen;
}

QStringList Notes::texts() const {
    return textsOf(notes_, &Note::text);
}

QStringList Notes::sentences() const {
    return textsOf(notes_, &Note::sentence);
}

Notes Notes::warnings() const {
    return ofGrade(Grade::Implausible) << ofGrade(Grade::TakeCare);
}

QString likelyUnitSlip(double ratio) {
    // The true value is itself unknown to within a factor of ten or so.
    const long thousands = std::lround(std::log10(std::clamp(ratio, 1e-30, 1e30)) / 3);
    if (thousands == 1)
        return Tr::tr(
            "Was a figure in thousands of t typed where millions are asked for, or one in "
            "kg where t are?");
    if (thousands == 2)
        return Tr::tr("Was a figure in t typed where millions of t are asked for?");
    if (thousands == -1)
        return Tr::tr("It looks a thousand times too small: was it meant in thousands of t?");
    if (thousands == -2)
        return Tr::tr("It looks a million times too small: was it meant in millions of t?");
    return Tr::tr("Check its digits and its unit.");
}

} // namespace pesca
