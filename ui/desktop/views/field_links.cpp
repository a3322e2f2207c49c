#include "ui/desktop/views/field_links.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/field_host.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"

namespace pesca {

FieldLinks::FieldLinks() {
    setObjectName("fieldLinks");
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(this, &QLabel::linkActivated, this, [this](const QString& path) {
        if (FieldHost* host = fieldHostOf(this))
            host->showField(path);
    });
    hide();
}

QString FieldLinks::link(const Notes& notes) {
    QStringList links;
    QStringList sentences;
    for (const Note& note : notes) {
        const bool isLinked = !note.fieldLabel.isEmpty() && !window()->inherits("QDialog");
        sentences << (isLinked ? Note{note.grade, note.text} : note).sentence();
        if (isLinked)
            links << QString("<a href='%1' style='%2'>%3</a>")
                         .arg(note.field.toHtmlEscaped(), inkStyle(Ink::Accent),
                              Tr::tr("Go to “%1”").arg(note.fieldLabel).toHtmlEscaped());
    }
    links.removeDuplicates();
    showTextOrHide(this, links.join(" &nbsp; "));
    return sentences.join('\n');
}

} // namespace pesca
