#pragma once

#include <QString>

#include <optional>

namespace pesca {

enum class Language { Spanish, English };

/// "es" or "en".
QString languageCode(Language language);
std::optional<Language> languageFromCode(const QString& code);

/// The first of the two that the system lists among its languages, or else English.
Language systemLanguage();
Language currentLanguage();
/// Translates the program and Qt's own dialogs from now on.
void setLanguage(Language language);

/// Call it right after making the application object. It names the program, and keeps the C library
/// reading and writing numbers with a point, which some Spanish locales would change.
void prepareApplication();

} // namespace pesca
