#include "ui/results/examples.h"

#include "core/fields/field_tree.h"
#include "core/io/files.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/results/analyses.h"

namespace pesca {
namespace {

// In the order of Language. Empty if no example has this text.
QStringList versionsOf(const QString& text) {
    static const QStringList lines =
        readTextFile(":/example-texts.tsv").split('\n', Qt::SkipEmptyParts);
    for (const QString& line : lines) {
        if (const QStringList versions = line.trimmed().split('\t'); versions.contains(text))
            return versions;
    }
    return {};
}

bool isExample(const AnyScenario& scenario) {
    static const QStringList titles = [] {
        QStringList all;
        for (const Analysis& analysis : allAnalyses()) {
            for (const Example& example : analysis.examples)
                all << versionsOf(loadExample(example.fileName).about().title);
        }
        return all;
    }();
    return titles.contains(scenario.about().title);
}

} // namespace

QString examplePath(const QString& fileName) {
    return ":/examples/" + fileName;
}

AnyScenario loadExample(const QString& fileName) {
    return loadScenario(examplePath(fileName));
}

ExampleTexts::ExampleTexts(const AnyScenario& stored) {
    if (!isExample(stored))
        return;
    QStringList texts;
    for (const Field& field : describeFields(stored).allFields()) {
        if (field.type == FieldType::Text)
            texts << std::get<QString>(field.value);
    }
    for (const QString& text : texts) {
        // Where the user has written the English too, the two must stay apart.
        if (const QStringList versions = versionsOf(text);
            !versions.isEmpty() && !texts.contains(versions[int(Language::English)]))
            versions_.push_back(versions);
    }
}

AnyScenario ExampleTexts::in(Language language, const AnyScenario& scenario) const {
    if (versions_.empty())
        return scenario;
    FunctionVisitor translator([&](Field& field) {
        auto* text = field.type == FieldType::Text ? std::get_if<QString>(&field.value) : nullptr;
        for (const QStringList& versions : versions_) {
            if (text != nullptr && versions.contains(*text))
                return std::exchange(*text, versions[int(language)]) != versions[int(language)];
        }
        return false;
    });
    const AnyScenario translated = scenario.visited(translator);
    // A name of the user's may clash with a translated one.
    return firstProblem(translated) ? scenario : translated;
}

} // namespace pesca
