#include "ui/desktop/studies/study_status.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/widgets/theme.h"

namespace pesca {

QWidget* studyStatus(StudyRunner& runner, QWidget* parent) {
    auto* status = new QWidget(parent);
    QLabel* message = plainLabel();
    message->setObjectName("status");
    QLabel* error = warningLabel("error");
    QPushButton* button = pushButton("compute", Tr::tr("Compute"), [&runner] { runner.start(); });
    makePrimary(button);
    rowIn(status, {{button, 0, Qt::AlignTop}, {message, 1}, {error, 1}});

    refreshOn(
        &runner, {&StudyRunner::stateChanged}, status, [status, &runner, message, error, button] {
            const bool failed = !runner.error().isEmpty() && !runner.isRunning();
            const bool waiting = !runner.isUpToDate() && !runner.isRunning();
            QString text = runner.study().description;
            if (runner.awaitsFit())
                text =
                    Tr::tr("The model is being fitted to the new data. Until then, any figures are "
                           "provisional.");
            else if (runner.result())
                text = Tr::tr("The results below are not final for the scenario as it is now.");
            else if (runner.isRunning())
                text = (Tr::tr("Computing…") + ' ' + text).trimmed();
            else if (text.isEmpty())
                text = Tr::tr("There are no results yet.");
            showTextOrHide(message, failed ? QString() : text);
            showTextOrHide(error, failed ? runner.error() : QString());
            button->setVisible(waiting);
            status->setVisible(waiting || !runner.result() || runner.awaitsFit());
        });
    return status;
}

} // namespace pesca
