#include "tests/support/json_keys.h"

#include "app/cli/command.h"
#include "tests/app/commands/answers.h"

/// runCli checks the keys of each run, in every test.
namespace pesca::test {
namespace {

TEST(JsonKeys, EveryCommandHasItsSection) {
    for (const cli::Command& command : cli::allCommands())
        EXPECT_TRUE(documentedCommands().contains(command.name)) << command.name.toStdString();
}

TEST(JsonKeys, OneThatTheReferenceLacksIsFoundAtAnyDepth) {
    QJsonObject json = jsonOf(onAnchoveta("decision"));
    EXPECT_EQ(undocumentedKeys("decision", json), QStringList());
    json["rows"] = QJsonArray{QJsonObject{{"quota_t", 1}, {"msy", 2}}};
    EXPECT_EQ(undocumentedKeys("decision", json), QStringList{"msy"}) << "it is another command's";
}

} // namespace
} // namespace pesca::test
