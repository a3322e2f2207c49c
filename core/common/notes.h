#pragma once

#include <QStringList>

#include <vector>

namespace pesca {

enum class Grade { DoNotUse, TakeCare, Information };

/// Something that the reader of a result should know.
struct Note {
    Grade grade = Grade::TakeCare;
    QString text;
    /// The path of the field that it concerns, if any.
    QString field;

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

    auto begin() const { return notes_.begin(); }
    auto end() const { return notes_.end(); }
    bool isEmpty() const { return notes_.empty(); }
    Notes ofGrade(Grade grade) const;
    bool forbidUse() const { return !ofGrade(Grade::DoNotUse).isEmpty(); }
    /// The texts alone.
    QStringList texts() const;
    /// The texts, with "Do not use this result" before those that mean it.
    QStringList sentences() const;

private:
    std::vector<Note> notes_;
};

/// The likely slip behind a figure that is so many times what it should be, as a sentence.
QString likelyUnitSlip(double ratio);

} // namespace pesca
