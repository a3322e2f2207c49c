#include "ui/desktop/window/table_offer.h"

#include "core/common/tr.h"
#include "core/length_survey/scenario.h"
#include "core/surplus/scenario.h"
#include "ui/desktop/dialogs/tools.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/window/new_dialog.h"
#include "ui/results/analyses.h"

#include <QGridLayout>

namespace pesca {
namespace {

constexpr auto newSurplus = "newSurplus";
constexpr auto newLengths = "newLengths";

struct TableUse {
    Tool tool;
    QStringList found;
    QStringList missing;

    // A year alone is no data.
    bool suits() const {
        return missing.isEmpty() && found.size() > (tool.id == newSurplus   ? 2
                                                    : tool.id == newLengths ? 0
                                                                            : 1);
    }
};

// Those that suit the table come first.
std::vector<TableUse> usesOf(const std::vector<Tool>& tools, const ChosenTable& table,
                             const Job& job) {
    const TableSource start = startOf(table.source);
    std::vector<TableUse> uses;
    for (const Tool& tool : tools) {
        job.throwIfCancelled();
        TableUse& use = uses.emplace_back(TableUse{tool});
        for (const DataColumn& column : tool.examine(start, table.options).columns) {
            if (column.source)
                use.found << column.wanted.label;
            else if (column.wanted.need != Need::Optional)
                use.missing << column.wanted.label;
        }
    }
    std::stable_partition(uses.begin(), uses.end(), std::mem_fn(&TableUse::suits));
    return uses;
}

const Tool* askWhichUse(QWidget* parent, const QString& name, const std::vector<TableUse>& uses) {
    const Tool* chosen = nullptr;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Use a table"));
    auto* grid = new QGridLayout(&dialog);
    grid->setColumnStretch(1, 1);
    grid->setHorizontalSpacing(12);
    grid->addWidget(headingLabel(Tr::tr("What do you want to do with “%1”?").arg(name)), 0, 0, 1,
                    2);
    bool wasSuited = true;
    for (const TableUse& use : uses) {
        if (std::exchange(wasSuited, use.suits()) && !use.suits())
            grid->addWidget(
                plainLabel(Tr::tr("For these, you would have to point out the columns:")),
                grid->rowCount(), 0, 1, 2);
        auto* button = new QPushButton(use.tool.label);
        button->setObjectName(use.tool.id);
        QObject::connect(button, &QPushButton::clicked, &dialog, [&] {
            chosen = &use.tool;
            dialog.accept();
        });
        const int row = grid->rowCount();
        grid->addWidget(button, row, 0);
        grid->addWidget(plainLabel(use.suits() ? Tr::tr("Found: %1").arg(use.found.join(", "))
                                   : use.missing.isEmpty()
                                       ? Tr::tr("Too few columns were recognised")
                                       : Tr::tr("Not found: %1").arg(use.missing.join(", "))),
                        row, 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, 2);
    resizeWithinScreen(&dialog, {760, dialog.heightForWidth(760)});
    dialog.exec();
    return chosen;
}

} // namespace

TableSource startOf(const TableSource& source) {
    constexpr qsizetype mostLetters = 60'000;
    constexpr std::size_t mostCells = 10'000;
    constexpr std::size_t fewestRows = 20;
    // With no line end after that, it is all of the text.
    TableSource start{.name = source.name,
                      .text = source.text.left(source.text.indexOf('\n', mostLetters)),
                      .isPasted = source.isPasted};
    for (const Sheet& sheet : source.sheets) {
        Sheet& top = start.sheets.emplace_back(Sheet{sheet.name, {}, sheet.readAlone});
        std::size_t cells = 0;
        for (const RawRow& row : sheet.rows) {
            if (cells > mostCells / source.sheets.size() && top.rows.size() >= fewestRows)
                break;
            cells += top.rows.emplace_back(row).cells.size();
        }
    }
    return start;
}

std::unique_ptr<Document> offerUsesOf(QWidget* parent, Document& document,
                                      const ChosenTable& table) {
    std::unique_ptr<Document> created;
    tryOrTell(parent, [&] {
        std::vector<Tool> tools = toolsFor(document.scenario());
        const auto newAnalysis = [&](const char* id, const QString& label,
                                     const AnyScenario& kind) {
            const Tool own = toolsFor(kind).front();
            const auto enterTable = [own, &table](Document& draft, QWidget* over) {
                own.run(draft, over, ChosenTable{table.source});
            };
            return Tool{id, label, own.examine, [&, kind, enterTable](auto&&...) {
                            created = askForOwnDocument(parent, analysisOf(kind), enterTable);
                        }};
        };
        tools.insert(tools.begin(),
                     newAnalysis(newSurplus, Tr::tr("New analysis: the stock's sustainable yield…"),
                                 surplus::Scenario()));
        tools.push_back(newAnalysis(newLengths, Tr::tr("New analysis: a quota from lengths…"),
                                    length_survey::Scenario()));
        const std::vector<TableUse> uses =
            readWithProgress(parent, [&](const Job& job) { return usesOf(tools, table, job); });
        if (const Tool* tool =
                askWhichUse(parent, DataTable{.name = table.source.name}.shortName(), uses))
            tool->run(document, parent, table);
    });
    return created;
}

} // namespace pesca
