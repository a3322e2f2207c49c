#pragma once

#include <QStringList>

#include <vector>

namespace pesca {

enum class Grade {
    /// Shown as any other warning, but a fit that has one is saved only if the user insists.
    Implausible,
    TakeCare,
    Information,
};

/// Something that the reader of a result should know.
struct Note {
    Grade grade = Grade::TakeCare;
    QString text;
    /// The path of the field that it concerns, if any.
    QString field;
    /// What the window calls that field. The command line leaves it empty, and shows the path.
    QString fieldLabel;

    /// The text, followed by the field's name.
    QString sentence() const;
    bool operator==(const Note&) const = default;
};

/// The gravest first, and none twice. A bare text is a warning to take care.
class Notes {
public:
    Notes() = default;
    Notes(const QStringList& texts) { *this << texts; }

    /// An empty text is left out.
    Notes& operator<<(const Note& note);
    Notes& operator<<(const Notes& more);
    Notes& operator<<(const QString& text) { return *this << Note{.text = text}; }
    Notes& operator<<(const QStringList& texts);

    /// These may name the path of the field that they concern.
    void warn(const QString& text, const QString& field) {
        *this << Note{.text = text, .field = field};
    }
    Notes& inform(const QString& text, const QString& field = {}) {
        return *this << Note{Grade::Information, text, field};
    }

    auto begin() const { return notes_.begin(); }
    auto end() const { return notes_.end(); }
    bool isEmpty() const { return notes_.empty(); }
    Notes ofGrade(Grade grade) const;
    bool arePlausible() const { return ofGrade(Grade::Implausible).isEmpty(); }
    /// All but those for information.
    Notes warnings() const;
    QStringList texts() const;
    QStringList sentences() const;

private:
    std::vector<Note> notes_;
};

/// A value further than these from its like is a likely slip of unit. The anchoveta's deepest
/// collapses left over a hundredth of the unfished stock.
constexpr double mostTimesItsLike = 30;
constexpr double leastShareOfItsLike = 1.0 / 300;

/// A zero is a choice, and never a slip.
inline bool isFarFrom(double value, double like) {
    return value > 0 && like > 0 &&
           (value > mostTimesItsLike * like || value < leastShareOfItsLike * like);
}

/// The likely slip behind a figure that is so many times what it should be, as a sentence.
QString likelyUnitSlip(double ratio);

} // namespace pesca
