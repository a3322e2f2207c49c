#include "ui/desktop/editors/held_input_notice.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/field_editor.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/room.h"

namespace pesca {

Objection enterTyped(Document& document, const AnyScenario& edited, const QString& description,
                     Entering how) {
    const std::vector<Problem> slips = document.slipsBroughtBy(edited);
    if (!slips.empty() && how != Entering::Insisting)
        return {slips.front().message, true};
    if (how == Entering::Checking)
        return {Tr::tr("This has not been entered yet."), true};
    document.edit(edited, description);
    document.keep(slips);
    return {};
}

HeldInputNotice::HeldInputNotice(const QString& prefix, QString reassurance)
    : reassurance_(std::move(reassurance)), label_(problemLabel(prefix + ":problem")),
      answers_(new QWidget) {
    rowIn(answers_, {pushButton(prefix + ":correct", Tr::tr("Correct it"),
                                [this] { emit correctionWanted(); }),
                     pushButton(prefix + ":keep", Tr::tr("Keep it"), [this] { emit kept(); })});
    columnIn(this, {label_, answers_}, 2);
    hide();
}

void HeldInputNotice::showObjection(const Objection& objection) {
    const bool objects = !objection.reason.isEmpty();
    showTextOrHide(label_, objects ? objection.reason + ' ' + reassurance_ : QString());
    answers_->setVisible(objection.isQuestion);
    setVisible(objects);
    if (objection.isQuestion)
        scrollIntoView(this);
}

} // namespace pesca
