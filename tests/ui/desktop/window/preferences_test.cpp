#include "tests/support/window_driver.h"

#include "ui/desktop/window/preferences.h"

#include <QAbstractButton>

namespace pesca::test {
namespace {

TEST(WindowPreferences, RemembersLayoutLanguageAndDecimalMark) {
    int panelWidth = 0;
    {
        WindowDriver driver;
        driver.trigger("spanish");
        driver.trigger("decimalComma");
        driver.unfold("economy");
        driver.window.workspace().setSizes({420, 940});
        panelWidth = driver.window.workspace().sizes().front();
        driver.window.close();
    }
    EXPECT_EQ(preferences::language(), Language::Spanish);
    EXPECT_EQ(preferences::decimalMark(), DecimalMark::Comma);
    EXPECT_FALSE(preferences::windowGeometry().isEmpty());
    const WindowDriver driver;
    QApplication::processEvents();
    EXPECT_TRUE(driver.find<QAbstractButton>("economy:fold").isChecked());
    EXPECT_GT(panelWidth, 400);
    EXPECT_NEAR(driver.window.workspace().sizes().front(), panelWidth, 4);
}

} // namespace
} // namespace pesca::test
