#include "tests/support/window_driver.h"

#include "ui/desktop/window/guide_window.h"

#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QTextBrowser>

namespace pesca::test {
namespace {

TEST(Guide, ListsEveryPageInBothLanguagesAndEveryLinkLeadsSomewhere) {
    static const QRegularExpression link(R"(\]\(([^)#:]+)[)#])");
    QStringList files = QDir(":/docs/guide/en").entryList();
    files.sort();
    for (const Language language : {Language::Spanish, Language::English}) {
        setLanguage(language);
        const QDir folder(":/docs/guide/" + languageCode(language));
        QStringList pages = guidePages();
        pages.sort();
        EXPECT_EQ(pages, files);
        for (const AnyScenario& kind : defaultScenarios())
            EXPECT_TRUE(pages.contains(kind.kind() + ".md")) << kind.kind().toStdString();
        for (const QString& page : pages) {
            for (const auto& match : link.globalMatch(readTextFile(folder.filePath(page))))
                EXPECT_TRUE(QFile::exists(QDir::cleanPath(folder.filePath(match.captured(1)))))
                    << page.toStdString() << " -> " << match.captured(1).toStdString();
        }
    }
}

TEST(Guide, OpensFromHelpInTheWindowsLanguageAndIsSearched) {
    const WindowDriver driver;
    driver.trigger("spanish");
    driver.trigger("guide");
    auto& text = driver.find<QTextBrowser>("guideText");
    EXPECT_CONTAINS(text.toPlainText(), "Guía de uso de PESCA");
    driver.find<QLineEdit>("guideSearch").setText("mismos futuros");
    auto& contents = driver.find<QListWidget>("guideContents");
    const auto row = int(guidePages().indexOf("sensitivity.md"));
    EXPECT_TRUE(contents.isRowHidden(0));
    EXPECT_EQ(contents.currentRow(), row);
    EXPECT_EQ(contents.currentItem()->text(), "Sensibilidad");
    EXPECT_EQ(text.textCursor().selectedText(), "mismos futuros");
    driver.trigger("analysisGuide");
    EXPECT_EQ(text.source().fileName(), "tradeoff.md");
}

} // namespace
} // namespace pesca::test
