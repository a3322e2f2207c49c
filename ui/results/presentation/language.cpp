#include "ui/results/presentation/language.h"

#include "core/common/version.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace pesca {
namespace {

Language activeLanguage = Language::English;

} // namespace

QString languageCode(Language language) {
    return language == Language::Spanish ? "es" : "en";
}

std::optional<Language> languageFromCode(const QString& code) {
    for (const Language language : {Language::Spanish, Language::English}) {
        if (code == languageCode(language))
            return language;
    }
    return {};
}

Language systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (const auto language = languageFromCode(name.section('-', 0, 0)))
            return *language;
    }
    return Language::English;
}

Language currentLanguage() {
    return activeLanguage;
}

void setLanguage(Language language) {
    // Kept for the life of the application, since a background job may be translating.
    static const std::array translators = [] {
        auto* own = new QTranslator(QCoreApplication::instance());
        auto* qt = new QTranslator(QCoreApplication::instance());
        std::ignore = own->load(":/translations/pesca_es.qm");
        // Some installations of Qt merge its catalogues under the second name.
        const QString folder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
        std::ignore = qt->load("qtbase_es", folder) || qt->load("qt_es", folder);
        return std::array{own, qt};
    }();
    activeLanguage = language;
    QLocale::setDefault(language == Language::Spanish ? QLocale(QLocale::Spanish, QLocale::Peru)
                                                      : QLocale(QLocale::English));
    for (QTranslator* translator : translators) {
        QCoreApplication::removeTranslator(translator);
        if (language == Language::Spanish)
            QCoreApplication::installTranslator(translator);
    }
}

void prepareApplication() {
    std::setlocale(LC_NUMERIC, "C");
    QCoreApplication::setOrganizationName("PESCA");
    QCoreApplication::setApplicationName("pesca");
    QCoreApplication::setApplicationVersion(programVersion());
}

} // namespace pesca
