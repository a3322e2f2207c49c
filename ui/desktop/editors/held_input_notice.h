#pragma once

#include "core/fields/any_scenario.h"

#include <QWidget>

class QLabel;

namespace pesca {

class Document;

/// Why typed input is not in the scenario. It is empty once the input is.
struct Objection {
    QString reason;
    /// The input is allowed, and the user may keep it.
    bool isQuestion = false;
};

enum class Entering {
    Asking,    ///< a likely slip of unit is held back
    Insisting, ///< the user kept it
    Checking,  ///< nothing is entered
};

/// Makes an edit of typed input, unless it is to be held back. Throws InputError.
Objection enterTyped(Document& document, const AnyScenario& edited, const QString& description,
                     Entering how);

/// An objection in place, with the answers to a question. Its parts are named PREFIX:problem,
/// PREFIX:keep and PREFIX:correct.
class HeldInputNotice : public QWidget {
    Q_OBJECT

public:
    /// The reassurance says what is in use meanwhile.
    HeldInputNotice(const QString& prefix, QString reassurance);

    void showObjection(const Objection& objection);

signals:
    void kept();
    void correctionWanted();

private:
    QString reassurance_;
    QLabel* label_;
    QWidget* answers_;
};

} // namespace pesca
