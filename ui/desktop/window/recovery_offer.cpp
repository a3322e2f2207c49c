#include "ui/desktop/window/recovery_offer.h"

#include "core/common/tr.h"
#include "ui/desktop/document/recovery.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/window/main_window.h"

#include <QFileInfo>

namespace pesca {

bool offerRecovery(MainWindow& window) {
    bool isTaken = false;
    MainWindow* front = &window;
    for (const QString& copy : abandonedCopies()) {
        std::unique_ptr<Document> document;
        if (!tryOrTell(front, [&] { document = recoverDocument(copy); })) {
            QFile::rename(copy, copy + ".unreadable"); // kept, but not offered at every start
            continue;
        }
        const int answer =
            askUser(front, QMessageBox::Question,
                    Tr::tr("PESCA closed before the changes to “%1” were saved (%2). Recover them?")
                        .arg(document->displayName(),
                             QFileInfo(copy).lastModified().toString("yyyy-MM-dd HH:mm")),
                    {{QMessageBox::Yes, Tr::tr("Recover")},
                     {QMessageBox::Discard, {}},
                     {QMessageBox::Cancel, Tr::tr("Ask next time")}},
                    QMessageBox::Yes);
        if (answer == QMessageBox::Discard)
            QFile::remove(copy);
        if (answer == QMessageBox::Yes) {
            if (std::exchange(isTaken, true))
                front = &window.openAnother();
            front->setDocument(std::move(document));
            front->recoveryCopy().adopt(copy);
        }
    }
    return isTaken;
}

} // namespace pesca
