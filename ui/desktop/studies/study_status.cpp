#include "ui/desktop/studies/study_status.h"

#include "core/common/tr.h"
#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/widgets/plain_text.h"

#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/theme.h"
#include <QLabel>
#include <QPushButton>

namespace pesca {

StudyStatus::StudyStatus(StudyRunner& runner) {
    QLabel* message = plainLabel();
    message->setObjectName("status");
    QLabel* error = warningLabel();
    error->setObjectName("error");
    QHBoxLayout* layout = rowIn(this);
    QPushButton* button =
        appendButton(layout, "compute", Tr::tr("Compute"), [&runner] { runner.start(); });
    makePrimary(button);
    layout->setAlignment(button, Qt::AlignTop);
    layout->addWidget(message, 1);
    layout->addWidget(error, 1);

    const auto refresh = [this, &runner, message, error, button] {
        const bool failed = !runner.error().isEmpty() && !runner.isRunning();
        const bool waiting = !runner.isUpToDate() && !runner.isRunning();
        QString text = runner.study().description;
        if (runner.awaitsFit())
            text = Tr::tr("The model is being fitted to the new data. Until then, any figures are "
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
        setVisible(waiting || !runner.result() || runner.awaitsFit());
    };
    connect(&runner, &StudyRunner::stateChanged, this, refresh);
    QTimer::singleShot(0, this, refresh);
    hide();
}

} // namespace pesca
