#include "ui/results/examples.h"

#include "core/fields/field_tree.h"
#include "core/tradeoff/plausibility.h"
#include "tests/support/support.h"
#include "ui/results/analyses.h"
#include <QRegularExpression>

namespace pesca::test {
namespace {

TEST(Examples, HaveEveryTextInEnglish) {
    const QString known = readTextFile(":/example-texts.tsv");
    for (const Analysis& analysis : allAnalyses()) {
        for (const Example& example : analysis.examples) {
            const AnyScenario stored = loadExample(example.fileName);
            const ExampleTexts texts(stored);
            const AnyScenario english = texts.in(Language::English, stored);
            EXPECT_TRUE(texts.in(Language::Spanish, english) == stored);

            for (const Field& field : describeFields(english).allFields()) {
                const auto* text = std::get_if<QString>(&field.value);
                if (field.type == FieldType::Text && text->size() > 3 &&
                    field.spec.key != "formula" &&
                    !QStringList{"sensitivity.parameter", "history.source", "history.climate_name"}
                         .contains(field.path) &&
                    !QRegularExpression(R"(^[a-z0-9_.]+(, [a-z0-9_.]+)*$)")
                         .match(*text)
                         .hasMatch()) { // keys stay
                    EXPECT_CONTAINS(known, '\t' + *text + '\n');
                }
            }
        }
    }
}

TEST(Notes, NameTheFieldThatTheWindowHas) {
    auto scenario = example<tradeoff::Scenario>("anchoveta.pesca");
    scenario.stock.adultNumber /= 10;
    const Note note =
        *withFieldLabels({.notes = checkPlausibility(scenario)}, scenario).notes.begin();
    EXPECT_EQ(note.field, "stock.adult_weight_g");
    EXPECT_CONTAINS(note.sentence(), "› Mean adult weight");
    const InputError error("Lower it.", {"mortality.fraction"});
    EXPECT_CONTAINS(describe(error, scenario), "See “Natural mortality › ");
}

} // namespace
} // namespace pesca::test
