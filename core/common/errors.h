#pragma once

#include <QString>

#include <stdexcept>

namespace pesca {

/// Where a failure is mended. The window and the command line each say it in their own terms.
struct Remedy {
    QString field;  ///< its path
    QString option; ///< of the command line
};

/// A failure whose message is translated and fit to show. The command line exits with 1.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& message, Remedy remedy = {})
        : std::runtime_error(message.toStdString()), remedy_(std::move(remedy)) {}
    QString message() const { return QString::fromUtf8(what()); }
    const Remedy& remedy() const { return remedy_; }

private:
    Remedy remedy_;
};

/// A failure that the user can mend in a file, field or option. The command line exits with 2.
class InputError : public Failure {
public:
    using Failure::Failure;
};

/// Unwinds a job that was cancelled.
class Cancelled : public std::exception {};

/// What to tell the user about any exception.
QString describe(const std::exception& error);

/// Throws InputError if a run would need more memory than the stated limit.
void requireMemoryWithinLimit(double bytes);

} // namespace pesca
