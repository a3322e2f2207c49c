#include "ui/desktop/pages/tradeoff/situation_changes.h"

#include "core/common/number_text.h"
#include "core/io/scenario/situations.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/number_edit.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace pesca::tradeoff {
namespace {

struct Change {
    QString path;
    bool multiplies = false;
    /// Empty unless the value is one number, or the same one for both seasons.
    std::optional<double> number;
};

Change parseChange(const QString& change) {
    const QString key = change.section('=', 0, 0).trimmed();
    QStringList values = change.section('=', 1).remove(' ').remove('[').remove(']').split(',');
    values.removeDuplicates();
    bool isNumber = false;
    const double number = values.front().toDouble(&isNumber);
    return {QString(key).remove('*').trimmed(), key.endsWith('*'),
            isNumber && values.size() == 1 ? std::optional(number) : std::nullopt};
}

QString spellChange(const VariableParameter& parameter, bool multiplies, double number) {
    const QString value = formatExact(number);
    if (multiplies)
        return parameter.field.path + "*=" + value;
    return parameter.field.path + '=' +
           (std::holds_alternative<Series>(parameter.field.value) ? QString("[%1,%1]").arg(value)
                                                                  : value);
}

} // namespace

SituationChanges::SituationChanges(Document& document) : document_(document), rows_(new QWidget) {
    QVBoxLayout* column = columnIn(this, {rows_});
    QPushButton* add = appendButton(column, "addChange", Tr::tr("Change a parameter"), [this] {
        setChange(int(shown_.size()), "mortality.fraction*=1.1");
    });
    column->setAlignment(add, Qt::AlignLeft);
}

const Scenario& SituationChanges::scenario() const {
    return document_.scenario().as<Scenario>();
}

void SituationChanges::showSituation(int index) {
    situation_ = index < std::ssize(scenario().situations) ? index : -1;
    setVisible(situation_ >= 0);
    const QStringList changes = situation_ >= 0 ? scenario().situations[index].set : QStringList();
    if (std::exchange(shown_, changes) == changes)
        return;
    parameters_ = variableParameters(scenario());
    std::erase_if(parameters_, [](const VariableParameter& one) {
        return one.environment || one.field.path.startsWith("objective.");
    });
    auto* rows = new QWidget;
    QVBoxLayout* column = columnIn(rows);
    for (int row = 0; row < changes.size(); ++row)
        column->addWidget(createRow(row, changes[row]));
    delete layout()->replaceWidget(rows_, rows);
    // One of its own signals may be running.
    rows_->hide();
    std::exchange(rows_, rows)->deleteLater();
}

QWidget* SituationChanges::createRow(int row, const QString& change) {
    QHBoxLayout* line = rowIn(new QWidget);
    auto* remove = new QPushButton(Tr::tr("Remove"));
    connect(remove, &QPushButton::clicked, this, [this, row] { setChange(row, {}); });
    const Change parsed = parseChange(change);
    const auto known = std::ranges::find(
        parameters_, parsed.path, [](const VariableParameter& one) { return one.field.path; });
    if (known == parameters_.end() || !parsed.number) {
        // It was written in the file, and says more than a row can.
        line->addWidget(plainLabel(change), 1);
        line->addWidget(remove);
        return line->parentWidget();
    }
    auto* parameter = new QComboBox;
    parameter->setObjectName("changeParameter");
    parameter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const VariableParameter& one : parameters_)
        parameter->addItem(one.name);
    parameter->setCurrentIndex(int(known - parameters_.begin()));
    auto* way = new QComboBox;
    way->addItems({Tr::tr("is multiplied by"), Tr::tr("becomes")});
    way->setCurrentIndex(parsed.multiplies ? 0 : 1);
    const Unit unit = parsed.multiplies ? Unit() : known->field.spec.unit;
    auto* number = new NumberEdit;
    number->setObjectName("changeNumber");
    number->setValue(*parsed.number / unit.scale);
    number->setMaximumWidth(80);
    for (QComboBox* box : {parameter, way}) {
        ignoreWheelUntilFocused(box);
        // Another parameter or way starts from no change at all.
        connect(box, &QComboBox::currentIndexChanged, this, [this, row, parameter, way] {
            const VariableParameter& chosen = parameters_[parameter->currentIndex()];
            const bool multiplies = way->currentIndex() == 0;
            setChange(row, spellChange(chosen, multiplies, multiplies ? 1 : chosen.value()));
        });
    }
    connect(number, &NumberEdit::entered, this,
            [this, row, parsed, unit, chosen = *known](std::optional<double> value) {
                setChange(row, value ? spellChange(chosen, parsed.multiplies,
                                                   roundedTo(*value * unit.scale, 12))
                                     : QString());
            });
    connect(
        number, &NumberEdit::refused, this,
        [this](const QString& reason) { tryOrTell(this, [&] { throw InputError(reason); }); },
        Qt::QueuedConnection);
    line->addWidget(parameter, 1);
    for (QWidget* part :
         std::initializer_list<QWidget*>{way, number, new QLabel(unit.label), remove})
        line->addWidget(part);
    return line->parentWidget();
}

void SituationChanges::setChange(int row, const QString& change) {
    Scenario edited = scenario();
    QStringList& changes = edited.situations[situation_].set;
    changes.resize(std::max(changes.size(), qsizetype(row) + 1));
    changes[row] = change;
    changes.removeAll({});
    if (tryOrTell(this, [&] {
            situate(edited); // throws for a change that cannot be made
            document_.edit(edited, Tr::tr("Change a parameter"));
        }))
        return;
    shown_ = QStringList{QString()}; // so that the rows go back to the scenario's
    showSituation(situation_);
}

} // namespace pesca::tradeoff
