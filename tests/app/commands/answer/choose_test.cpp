#include "tests/app/commands/answer/fixtures.h"

#include "tests/support/office_files.h"

namespace pesca::test {
namespace {

QStringList onSmallFitted(const QString& command, const QStringList& settings = {}) {
    return onFitted(command,
                    QStringList{"simulation.replicates=64", "simulation.seasons=60"} + settings);
}

TEST(ChooseCommand, IsTheSameOnAnyThreads) {
    const QStringList call = onSmallFitted("choose", {"simulation.replicates=320"}) << "--threads";
    const QJsonObject json = jsonOf(call + QStringList{"1"});
    EXPECT_EQ(jsonOf(call + QStringList{"3"}), json);
    EXPECT_EQ(json["rules"].toArray().size(), 5);
    // Under each of two curves: three goals in one situation, and two in each of four stresses.
    EXPECT_EQ(json["rules"][0]["as_set"]["cells"].toArray().size(), 22);
    EXPECT_TRUE(json["recommended"].isObject());
    EXPECT_EQ(json["goal_costs"].toArray().size(), 3);
}

TEST(ChooseCommand, AloneNamesARuleToAdopt) {
    const QRegularExpression verdict(R"(\b(wins|winner|adopt|recommendation|best rule is)\b)",
                                     QRegularExpression::CaseInsensitiveOption);
    EXPECT_TRUE(wordsOf(onSmallFitted("choose")).contains(verdict));
    for (const char* command : {"simulate", "optimize", "frontier"}) {
        const QString words = wordsOf(onSmallFitted(command, {"objective.biomass_weight=0"})
                                      << QStringList{"--environment", "Histórico"});
        EXPECT_FALSE(words.contains(verdict)) << words.toStdString();
    }
}

TEST(ChooseCommand, NamesWhatIsWrongWithAGoalOrASituation) {
    const auto expectOf = [](const QString& setting, const QString& cause) {
        expectRefusal(onSmallFitted("choose", {setting}), cause);
    };
    expectOf("goal.1.indicator=riesgo", "the indicator “riesgo”");
    expectOf("goal.3.predator=Lobos", "the predator “Lobos”");
    expectOf("goal.1.at_most=5", "35% is 0.35");
    expectOf("goal.1.at_least=0.01", "needs one bound");
    expectOf("situation.2.environment=Marte", "the environment “Marte”");
    expectOf(R"(situation.2.set=["policy.1.max_fraction=0.1"])", "may not touch a rule");
    expectOf(R"(situation.2.set=["management.nada=1"])", "El crucero exagera");
    expectOf("situation.1.stress=true", "no ordinary situation");
    expectOf("situation.1.weight=0", "no ordinary situation");
    expectOf("simulation.burn_in=5", "share of the unfished stock");
    expectOf("choice.present_policy=Otra", "“Otra”");
}

TEST(Brief, IsTwoPagesInBothLanguagesWithOrWithoutAFit) {
    const Scratch scratch;
    const QStringList output{"--brief", "--output", scratch.path("a.pdf")};
    for (const QStringList& call : {onSmallFitted("report") << QStringList{"--lang", "es"},
                                    onSmallFitted("report") << QStringList{"--lang", "en"},
                                    onAnchoveta("report", {"simulation.seasons=60"})}) {
        wordsOf(call + output);
        EXPECT_EQ(readFile(scratch.path("a.pdf")).count("/Type /Page\n"), 2)
            << call.join(' ').toStdString();
    }
}

TEST(Brief, ShowsTheAssumedElNinoInPlaceOfColdYears) {
    const Scratch scratch;
    wordsOf(onSmallFitted("report", {R"(shock.years="1954-56")"})
            << QStringList{"--brief", "--lang", "en", "--output", scratch.path("a.docx")});
    EXPECT_CONTAINS(xmlPartOf(scratch.path("a.docx"), "word/document.xml"),
                    "With an assumed El Niño of 1.5 years");
}

TEST(Brief, HoldsTheUsersParagraphAsText) {
    const Scratch scratch;
    const QStringList call = onSmallFitted("report", {R"(brief.text="<b>Ours</b> & %1")"})
                             << QStringList{"--brief", "--output"};
    wordsOf(call + QStringList{scratch.path("a.docx")});
    EXPECT_CONTAINS(xmlPartOf(scratch.path("a.docx"), "word/document.xml"),
                    "&lt;b&gt;Ours&lt;/b&gt; &amp; %1");
    expectRefusal(call + QStringList{scratch.path("a.xlsx")}, "a PDF or a DOCX");
}

} // namespace
} // namespace pesca::test
