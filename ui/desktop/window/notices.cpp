#include "ui/desktop/window/notices.h"

#include "core/common/tr.h"
#include "core/io/files.h"
#include "ui/desktop/document/recovery.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/window/comparison_bar.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/input_questions.h"

#include <QDesktopServices>
#include <QUrl>

namespace pesca {
namespace {

// One at a time, so that each button is about one value.
NoticeBar* doubtsBar(Document& document, QWidget* parent) {
    auto* bar = new NoticeBar("doubtfulValue", NoticeBar::Tone::Warning, parent);
    bar->addButton("showDoubtful", Tr::tr("Go to the field"),
                   [&document] { goToField(document, document.doubts().at(0).path); });
    bar->addButton("keepDoubtful", Tr::tr("Keep it"),
                   [&document] { document.keep({document.doubts().at(0)}); });
    refreshOn(&document, {&Document::changed, &Document::doubtsChanged}, bar, [bar, &document] {
        const std::vector<Problem> doubts = document.doubts();
        bar->showText(
            doubts.empty()
                ? QString()
                : Tr::tr("The results rest on a value that seems to be in the wrong unit.") + ' ' +
                      describeSlips({doubts.front()}, document.scenario()));
    });
    return bar;
}

} // namespace

Notices::Notices(Document& document, RecoveryCopy& recovery)
    : document_(document), changedFile_(new NoticeBar("changedFile", NoticeBar::Tone::Warning)),
      exported_(new NoticeBar("exported", NoticeBar::Tone::Information)),
      comparison_(new ComparisonBar(document)) {
    changedFile_->addButton("reload", Tr::tr("Load that version"), [this] {
        if (goesOnWithoutPending(window(), document_, Tr::tr("Go on without it")))
            reloadDocument(window(), document_);
        checkFile();
    });
    changedFile_->addButton("keepMine", Tr::tr("Keep mine"), [this] {
        dismissedDigest_ = fileDigest(document_.path());
        changedFile_->showText({});
    });
    connect(&document, &Document::saved, this, &Notices::checkFile);

    auto* noCopy = new NoticeBar("noRecoveryCopy", NoticeBar::Tone::Warning);
    connect(&recovery, &RecoveryCopy::problemChanged, this, [noCopy](const QString& reason) {
        noCopy->showText(
            reason.isEmpty()
                ? QString()
                : Tr::tr("No recovery copy can be kept, so save your work. %1").arg(reason));
    });

    exported_->addButton("openExport", Tr::tr("Open"), [this] {
        QDesktopServices::openUrl(QUrl::fromLocalFile(exportedPath_));
        exported_->showText({});
    });
    exported_->addButton("dismissExport", Tr::tr("Dismiss"), [this] { exported_->showText({}); });

    columnIn(this, {changedFile_, noCopy, exported_, doubtsBar(document, this), comparison_}, 1);
}

void Notices::checkFile() {
    document_.checkFile();
    const bool changed =
        document_.hasOtherVersion() && fileDigest(document_.path()) != dismissedDigest_;
    changedFile_->showText(
        changed ? Tr::tr("Someone else, or another program, has changed “%1”. If you load that "
                         "version, Undo brings yours back.")
                      .arg(document_.displayName())
                : QString());
}

void Notices::announceExport(const QString& path) {
    exportedPath_ = path;
    exported_->showText(Tr::tr("Saved %1.").arg(displayPath(path)));
}

} // namespace pesca
