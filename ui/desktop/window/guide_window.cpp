#include "ui/desktop/window/guide_window.h"

#include "core/common/tr.h"
#include "core/io/files.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/results/presentation/language.h"

#include <QDialog>
#include <QFile>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace pesca {
namespace {

constexpr int widestImage = 820;

QString guideFile(const QString& page) {
    return ":/docs/guide/" + languageCode(currentLanguage()) + '/' + page;
}

// As the index links it, which is shorter than its heading.
QString pageTitle(const QString& page) {
    const QString index = readTextFile(guideFile("index.md"));
    const qsizetype link = index.indexOf("](" + page + ')');
    return link < 0 ? index.section('\n', 0, 0).remove('#').trimmed()
                    : index.left(link).section('[', -1);
}

void ruleRows(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(0);
    format.setCellPadding(4);
    table.setFormat(format);
    for (int index = 0; index < table.rows() * table.columns(); ++index) {
        QTextTableCell cell = table.cellAt(index / table.columns(), index % table.columns());
        QTextTableCellFormat look = cell.format().toTableCellFormat();
        look.setBottomBorder(1);
        look.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        look.setBottomBorderBrush(Qt::lightGray);
        cell.setFormat(look);
    }
}

class GuideBrowser : public QTextBrowser {
public:
    GuideBrowser() {
        setObjectName("guideText");
        setOpenExternalLinks(true);
        document()->setDocumentMargin(18);
    }

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        // The document itself would shrink a screenshot without smoothing it.
        QImage image = QImage(':' + name.path()).convertToFormat(QImage::Format_RGB32);
        if (image.width() > widestImage) {
            image = image.scaledToWidth(qRound(widestImage * devicePixelRatioF()),
                                        Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatioF());
        }
        return image;
    }

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        document()->setBaseUrl(source().resolved(name));
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
        addBreathingSpace();
    }

private:
    void addBreathingSpace() {
        QTextCursor editing(document());
        editing.beginEditBlock();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
                format.setTopMargin(16);
                format.setBottomMargin(6);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame))
                ruleRows(*table);
        }
        editing.endEditBlock();
    }
};

class GuideWindow : public QDialog {
public:
    explicit GuideWindow(QWidget* parent) : QDialog(parent, Qt::Window) {
        contents_->setObjectName("guideContents");
        contents_->setWordWrap(true);
        contents_->setSpacing(3);
        search_->setObjectName("guideSearch");
        search_->setClearButtonEnabled(true);
        for (QWidget* part : std::initializer_list<QWidget*>{search_, contents_})
            part->setFixedWidth(230);
        setLayout(abreast({stacked({search_, contents_}), {browser_, 1}}));
        resize(QSize(widestImage + 320, 630).boundedTo(screen()->availableSize()));

        connect(contents_, &QListWidget::currentRowChanged, this,
                [this](int row) { openPage(pages_.value(row)); });
        connect(browser_, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
            const QSignalBlocker quietly(contents_);
            contents_->setCurrentRow(int(pages_.indexOf(url.fileName())));
        });
        connect(search_, &QLineEdit::textChanged, this, [this] { filterPages(); });
        connect(search_, &QLineEdit::returnPressed, this, [this] { findNext(); });
    }

    void showPage(const QString& page) {
        setWindowTitle(Tr::tr("PESCA user guide"));
        search_->setPlaceholderText(Tr::tr("Search"));
        search_->clear();
        pages_ = guidePages();
        {
            const QSignalBlocker quietly(contents_);
            contents_->clear();
            for (const QString& listed : pages_)
                contents_->addItem(pageTitle(listed));
        }
        contents_->setCurrentRow(std::max(0, int(pages_.indexOf(page))));
        show();
        raise();
        activateWindow();
    }

private:
    void openPage(const QString& page) {
        if (page.isEmpty())
            return;
        browser_->setSource(QUrl("qrc" + guideFile(page)));
        findNext();
    }

    // The page in view stays if it has the text; otherwise the first that has it opens.
    void filterPages() {
        QList<int> found;
        for (int row = 0; row < pages_.size(); ++row) {
            const QString text = readTextFile(guideFile(pages_[row])).simplified();
            if (text.contains(search_->text(), Qt::CaseInsensitive))
                found << row;
            contents_->setRowHidden(row, !found.contains(row));
        }
        if (!found.isEmpty() && !found.contains(contents_->currentRow()))
            contents_->setCurrentRow(found.front());
        browser_->moveCursor(QTextCursor::Start);
        findNext();
    }

    void findNext() {
        if (search_->text().isEmpty() || browser_->find(search_->text()))
            return;
        browser_->moveCursor(QTextCursor::Start);
        browser_->find(search_->text());
    }

    QStringList pages_;
    QLineEdit* search_ = new QLineEdit;
    QListWidget* contents_ = new QListWidget;
    GuideBrowser* browser_ = new GuideBrowser;
};

} // namespace

QStringList guidePages() {
    static const QRegularExpression link(R"(\]\(([\w-]+\.md)\))");
    QStringList pages{"index.md"};
    for (const QRegularExpressionMatch& match :
         link.globalMatch(readTextFile(guideFile("index.md")))) {
        if (QFile::exists(guideFile(match.captured(1))))
            pages << match.captured(1);
    }
    pages.removeDuplicates();
    return pages;
}

void showGuide(QWidget* parent, const QString& page) {
    for (QObject* child : parent->children()) {
        if (auto* open = dynamic_cast<GuideWindow*>(child))
            return open->showPage(page);
    }
    (new GuideWindow(parent))->showPage(page);
}

} // namespace pesca
