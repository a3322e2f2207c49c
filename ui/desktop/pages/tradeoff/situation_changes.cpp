#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/common/number_text.h"
#include "core/io/scenario/situations.h"
#include "core/tradeoff/variable_parameters.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/number_edit.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QListWidget>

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

class SituationChanges : public QWidget {
public:
    SituationChanges(Document& document, QListWidget& situations)
        : QWidget(situations.parentWidget()), document_(document) {
        QPushButton* add = pushButton("addChange", Tr::tr("Change a parameter"), [this] {
            setChange(int(shown_.size()), "mortality.fraction*=1.1");
        });
        columnIn(this, {rows_, {add, 0, Qt::AlignLeft}});
        const auto refresh = [this, &situations] { showSituation(situations.currentRow()); };
        connect(&situations, &QListWidget::currentRowChanged, this, refresh);
        document.follow(this, refresh);
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    void showSituation(int index) {
        situation_ = index < std::ssize(scenario().situations) ? index : -1;
        setVisible(situation_ >= 0);
        const QStringList changes =
            situation_ >= 0 ? scenario().situations[index].set : QStringList();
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

    QWidget* createRow(int row, const QString& change) {
        QPushButton* remove =
            pushButton("removeChange", Tr::tr("Remove"), [this, row] { setChange(row, {}); });
        const Change parsed = parseChange(change);
        const auto known = std::ranges::find(
            parameters_, parsed.path, [](const VariableParameter& one) { return one.field.path; });
        // It was written in the file, and says more than a row can.
        if (known == parameters_.end() || !parsed.number)
            return holding(abreast({{plainLabel(change), 1}, remove}));
        QComboBox* parameter = choiceBox("changeParameter");
        for (const VariableParameter& one : parameters_)
            parameter->addItem(one.name);
        parameter->setCurrentIndex(int(known - parameters_.begin()));
        auto* way = new QComboBox;
        ignoreWheelUntilFocused(way);
        way->addItems({Tr::tr("is multiplied by"), Tr::tr("becomes")});
        way->setCurrentIndex(parsed.multiplies ? 0 : 1);
        const Unit unit = parsed.multiplies ? Unit() : known->field.spec.unit;
        auto* number = new NumberEdit;
        number->setObjectName("changeNumber");
        number->setValue(*parsed.number / unit.scale);
        number->setMaximumWidth(80);
        for (QComboBox* box : {parameter, way}) {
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
            [this](const QString& reason) {
                PlainMessageBox(this, QMessageBox::Warning, reason).exec();
            },
            Qt::QueuedConnection);
        return holding(abreast({{parameter, 1}, way, number, new QLabel(unit.label), remove}));
    }

    /// An empty change removes the row, and a row past the last adds one.
    void setChange(int row, const QString& change) {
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

    Document& document_;
    /// -1 while none is chosen.
    int situation_ = -1;
    QStringList shown_;
    std::vector<VariableParameter> parameters_;
    QWidget* rows_ = new QWidget;
};

} // namespace

QWidget* createSituationChanges(Document& document, QListWidget& situations) {
    return new SituationChanges(document, situations);
}

} // namespace pesca::tradeoff
