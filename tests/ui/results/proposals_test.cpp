#include "ui/results/calibration/proposals.h"

#include "core/fields/field_edits.h"
#include "core/tradeoff/plausibility.h"
#include "tests/support/support.h"

namespace pesca::test {
namespace {

TEST(Proposals, AWarningGoesWhenItsValuesAreReplaced) {
    auto warned = example<tradeoff::Scenario>("anchoveta.pesca");
    warned.about.sources = {{"growth.ford_alpha_g, growth.ford_rho", "A fit", "Not credible."}};
    const AnyScenario half =
        withField(withField(warned, "mortality.fraction", 0.3), "growth.ford_rho", 0.8);
    EXPECT_FALSE(sourceWarnings(half.about()).isEmpty());
    EXPECT_TRUE(withField(half, "growth.ford_alpha_g", 12.0).about().sources.empty());
}

TEST(Proposals, ADoubtThatAFitBringsLastsOnlyAsLongAsItsCause) {
    const auto before = example<tradeoff::Scenario>("anchoveta.pesca");
    // With fish of a tenth of the weight, the stock dies out.
    const auto proposal =
        calibration::propose(before, calibration::fitGrowth({9, 0.83, -0.21, 0.003925, 3.2178}));
    EXPECT_FALSE(proposal.objections().isEmpty());
    ASSERT_TRUE(proposal.updated);
    EXPECT_FALSE(checkPlausibility(*proposal.updated).isEmpty());
    EXPECT_TRUE(sourceWarnings(proposal.updated->about).isEmpty());
}

} // namespace
} // namespace pesca::test
