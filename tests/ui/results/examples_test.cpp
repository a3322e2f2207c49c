#include "ui/results/examples.h"

#include "core/fields/example_values.h"
#include "core/fields/field_edits.h"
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

TEST(Examples, AValueIsMarkedForAsLongAsItIsTheExamples) {
    const auto isMarked = [](const AnyScenario& scenario, const QString& path) {
        return std::ranges::count(fieldsAtExampleValues(scenario), path, &Field::path) == 1;
    };
    const AnyScenario own = forAnotherStock(loadExample("anchoveta.pesca"));
    EXPECT_EQ(own.about().title, "");
    EXPECT_TRUE(isMarked(own, "mortality.fraction"));
    EXPECT_FALSE(isMarked(withField(own, "mortality.fraction", 0.2), "mortality.fraction"));
    EXPECT_TRUE(isMarked(withField(own, "stock.adult_biomass_t", 3.3e6), "stock.adult_weight_g"));
    EXPECT_TRUE(isMarked(withListEdit(own, "policy", ListEdit::Remove, 0), "policy.1.catch_t"));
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
