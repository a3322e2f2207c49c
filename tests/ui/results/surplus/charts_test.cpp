#include "core/common/random.h"
#include "tests/support/support.h"
#include "ui/results/surplus/presentations.h"

namespace pesca::surplus {
namespace {

Scenario anchoveta() {
    return test::example<Scenario>("anchoveta-1960-1971.pesca");
}

TEST(SurplusCharts, TheRegressionRunsFromZeroToSixty) {
    const Panel panel = presentFit(assess(anchoveta())).charts.at(0).panels.at(0);
    const Curve& line = panel.curves.at(0);
    EXPECT_EQ(line.points.front().x, 0);
    EXPECT_EQ(line.points.back().x, 60);
    EXPECT_NEAR(line.points.back().y, 0.69258223 - 60 * 0.01110616, 1e-6);
    EXPECT_CONTAINS(line.name, "CPUE = 0.6926 − 0.01111·f");
    EXPECT_EQ(panel.curves.at(1).points.size(), 12);
}

TEST(SurplusCharts, ALoneSurveyAfterTheLastCatchHasItsBandAndItsYear) {
    auto scenario = test::example<Scenario>("stock-con-cruceros.pesca");
    scenario.indices.push_back({"Once", {2025}, {7000}});
    scenario.indices.back().catchability.median = 1;
    scenario.retrospectiveYears = 1;
    const Assessment fit = assess(scenario);
    const Curve median = presentFit(fit).charts.at(0).panels.at(2).curves.at(0);
    EXPECT_EQ(median.points.back().x - median.points.front().x, 1);
    const Panel peels = presentRetrospective(fit, retrospective(fit)).charts.at(0).panels.at(0);
    EXPECT_EQ(peels.curves.at(0).name, "Data to 2025");
    EXPECT_EQ(peels.curves.at(2).name, "Data to 2024");
}

TEST(SurplusCharts, TheFullFitOfARetrospectiveEndsWithItsLastSurvey) {
    auto scenario = test::example<Scenario>("stock-con-cruceros.pesca");
    scenario.indices = {{"Rare",
                         {1990, 1995, 2000, 2005, 2010, 2020, 2025},
                         {5220, 4070, 3870, 1990, 3500, 5000, 4800}}};
    scenario.retrospectiveYears = 1;
    const Assessment fit = assess(scenario);
    const Presentation shown = presentRetrospective(fit, retrospective(fit));
    EXPECT_EQ(shown.charts.at(0).panels.at(0).curves.at(0).name, "Data to 2025");
    EXPECT_EQ(shown.tables.at(0).rows.at(0).at(0), Cell(2025.0));
    EXPECT_EQ(shown.tables.at(0).rows.at(1).at(0), Cell(2020.0));
}

TEST(SurplusStudies, EveryTabGivesTheCauseInPlaceOfAFitAtABound) {
    Scenario mined{.method = Method::Dynamic, .bootstrapReplicates = 100};
    for (int year = 0; year < 12; ++year) {
        mined.data.year.push_back(2000 + year);
        mined.data.catches.emplace_back(50);
        mined.data.cpue.emplace_back(1000 - 50 * year);
    }
    for (const Study& study : analysis().studies) {
        const Presentation shown = study.run({mined})->present();
        if (study.id == "comparison") {
            EXPECT_EQ(shown.tables.at(0).rows.at(2).at(1), Cell(QString("r at its bound")));
            continue;
        }
        EXPECT_CONTAINS(shown.lines().join(' '), "Not determined (r at its bound)");
        EXPECT_EQ(shown.charts.size(), study.id == "fit" ? 1 : 0);
    }
}

TEST(SurplusStudies, NoTabOfAnExampleNeedsMoreThanTwoNotes) {
    const Analysis surplus = analysis();
    for (const char* name :
         {"anchoveta-1960-1971.pesca", "stock-simulado.pesca", "stock-con-cruceros.pesca"}) {
        auto scenario = test::example<Scenario>(name);
        scenario.retrospectiveYears = 2;
        for (const Study& study : surplus.studies) {
            const QStringList notes = study.run({scenario})->present().notes.texts();
            EXPECT_LE(notes.size(), 2) << notes.join('\n').toStdString();
        }
    }
}

TEST(SurplusCharts, TheCatchCurveHasAllThatTheExerciseAsksFor) {
    const Panel panel = presentFit(assess(anchoveta())).charts.at(1).panels.at(0);
    EXPECT_EQ(panel.x.max, 60);
    EXPECT_TRUE(panel.x.minorGrid && panel.y.minorGrid);
    const PlotLabel& arrow = panel.notes.at(0);
    EXPECT_EQ(arrow.leader, Leader::Arrow);
    EXPECT_EQ(arrow.text, "MSY = 10.8 million t at f = 31.2");
    EXPECT_NEAR(arrow.at.y, std::ranges::max(panel.curves.at(0).points, {}, &Point::y).y, 1e-3);
    EXPECT_NEAR(panel.guides.at(0).value, 8.85386, 5e-6);
    EXPECT_EQ(panel.areas.at(0).name, "Seabirds' share, 18%: 1.94 million t");
    EXPECT_EQ(panel.curves.at(1).points.size(), 3);
    EXPECT_EQ(panel.curves.at(2).points.size(), 9);
    EXPECT_EQ(panel.curves.at(2).style.line, Qt::NoPen);
}

void expectOnlyFiniteNumbers(const Presentation& shown) {
    EXPECT_FALSE(shown.lines().isEmpty());
    EXPECT_FALSE((shown.lines() + shown.notes.texts()).join(' ').contains("—"));
    for (const ResultTable& table : shown.tables) {
        for (const auto& row : table.rows) {
            EXPECT_EQ(row.size(), table.columns.size());
            for (const Cell& cell : row)
                EXPECT_TRUE(!std::holds_alternative<double>(cell) ||
                            std::isfinite(std::get<double>(cell)));
        }
    }
}

TEST(SurplusStudies, NoiseGivesFiniteNumbersOrAReason) {
    const RandomStream draw(11, RandomPurpose::Survey);
    int presented = 0;
    for (std::uint32_t trial = 0; trial < 12; ++trial) {
        Scenario scenario{
            .model = Model(trial % 2), .method = Method(trial / 2 % 2), .bootstrapReplicates = 100};
        for (std::uint32_t year = 0; year < 4 + trial; ++year) {
            const double taken = draw.normal(trial, 2 * year);
            scenario.data.year.push_back(2000 + year);
            scenario.data.catches.emplace_back(taken < -1 ? 0 : std::exp(2 * taken));
            scenario.data.cpue.emplace_back(std::exp(draw.normal(trial, 2 * year + 1)));
        }
        for (const Study& study : analysis().studies) {
            try {
                expectOnlyFiniteNumbers(study.run({scenario})->present());
                ++presented;
            } catch (const InputError& error) {
                EXPECT_FALSE(error.message().isEmpty());
            }
        }
    }
    EXPECT_GT(presented, 30);
}

} // namespace
} // namespace pesca::surplus
