#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/field_editor.h"
#include "ui/desktop/editors/number_edit.h"
#include "ui/desktop/editors/number_slider.h"
#include "ui/desktop/pages/tradeoff/formula_editor.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/widgets/theme.h"

#include <QCheckBox>
#include <QJsonArray>

namespace pesca::tradeoff {
namespace {

class ParameterRow : public QWidget {
public:
    ParameterRow(Document& document, int index)
        : document_(document), index_(index), slider_(new NumberSlider([this](double value) {
              set(&FormulaParameter::value, value, true);
          })),
          problem_(problemLabel(nameOf("problem"))),
          value_(numberField("value", &FormulaParameter::value, Tr::tr("Value"))),
          low_(numberField("low", &FormulaParameter::low,
                           Tr::tr("The lowest value, for the slider and the optimiser"))),
          high_(numberField("high", &FormulaParameter::high,
                            Tr::tr("The highest value, for the slider and the optimiser"))) {
        slider_->setObjectName(nameOf("slider"));
        lock_->setObjectName(nameOf("lock"));
        lock_->setToolTip(
            Tr::tr("The frontier and the optimum keep these parameters as you set them."));
        name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        for (NumberEdit* bound : {low_, high_}) {
            setTextSize(bound, TextSize::Quiet);
            bound->setFixedWidth(bound->fontMetrics().horizontalAdvance("-000000000") + 8);
        }
        value_->setFixedWidth(value_->fontMetrics().horizontalAdvance("-0.00000e-00"));
        QLayout* top = abreast({{name_, 1}, lock_, value_});
        columnIn(this, {top, abreast({low_, {slider_, 1}, high_}), problem_}, 2);
        connect(slider_, &QSlider::sliderPressed, this, [this] { document_.endMerging(); });
        connect(lock_, &QCheckBox::clicked, this, [this](bool locked) { setLocked(locked); });
    }

    void refresh() {
        const Policy& policy = selectedPolicy(document_);
        const FormulaParameter parameter = std::get<Formula>(policy.rule).parameters()[index_];
        name_->setText(parameter.name);
        slider_->setAccessibleName(parameter.name);
        slider_->showValue(parameter.value, {parameter.low, parameter.high});
        value_->setValue(parameter.value);
        low_->setValue(parameter.low);
        high_->setValue(parameter.high);
        lock_->setChecked(policy.locked.contains(parameter.name));
        problem_->hide();
        for (NumberEdit* edit : {value_, low_, high_}) {
            const QJsonValue typed = document_.pending()[pendingPathOf(edit)];
            if (typed[0] != index_)
                continue;
            edit->setText(typed[1].toString());
            showTextOrHide(problem_, whyNoClearNumber(edit->text()));
        }
    }

private:
    using Part = double FormulaParameter::*;

    QString nameOf(const char* part) const {
        return QString("formula.%1:%2").arg(index_ + 1).arg(part);
    }

    QString pendingPathOf(const NumberEdit* edit) const {
        return QString("policy.%1.%2")
            .arg(document_.rule() + 1)
            .arg(edit == value_ ? "value"
                 : edit == low_ ? "low"
                                : "high");
    }

    NumberEdit* numberField(const char* name, Part part, const QString& help) {
        auto* edit = new NumberEdit;
        edit->setObjectName(nameOf(name));
        edit->setToolTip(help);
        edit->setAccessibleName(help);
        connect(edit, &NumberEdit::entered, this, [this, part, edit](std::optional<double> number) {
            document_.setPending(pendingPathOf(edit), {});
            if (number)
                set(part, *number, false);
            else
                refresh();
        });
        connect(edit, &NumberEdit::refused, this, [this, edit](const QString& reason) {
            showTextOrHide(problem_, reason);
            document_.setPending(pendingPathOf(edit), QJsonArray{index_, edit->text()});
        });
        connect(edit, &NumberEdit::abandoned, this, [this, edit] {
            document_.setPending(pendingPathOf(edit), {});
            refresh();
        });
        return edit;
    }

    // Whatever was set holds, and the other two make room for it.
    void set(Part part, double number, bool merges) {
        Policy policy = selectedPolicy(document_);
        const auto* rule = std::get_if<Formula>(&policy.rule);
        if (rule == nullptr || index_ >= rule->names.size())
            return;
        std::vector<FormulaParameter> parameters = rule->parameters();
        FormulaParameter& parameter = parameters[index_];
        parameter.*part = number;
        parameter.low = std::min(parameter.low, number);
        parameter.high = std::max(parameter.high, number);
        parameter.value = std::clamp(parameter.value, parameter.low, parameter.high);
        policy.rule = Formula(rule->expression.text(), parameters);
        try {
            editSelectedPolicy(document_, policy, parameter.name,
                               merges ? nameOf("slider") : QString());
        } catch (const InputError& error) {
            showTextOrHide(problem_, error.message());
        }
    }

    void setLocked(bool locked) {
        Policy policy = selectedPolicy(document_);
        policy.locked.removeAll(name_->text());
        if (locked)
            policy.locked << name_->text();
        editSelectedPolicy(document_, policy, Tr::tr("Locked against optimisation"));
    }

    Document& document_;
    int index_;
    QLabel* name_ = plainLabel();
    QCheckBox* lock_ = new QCheckBox(Tr::tr("Locked"));
    NumberSlider* slider_;
    QLabel* problem_;
    NumberEdit* value_;
    NumberEdit* low_;
    NumberEdit* high_;
};

} // namespace

QWidget* createFormulaParameters(Document& document, QWidget* parent) {
    QVBoxLayout* rows = columnIn(new QWidget(parent), {}, 7);
    refreshOn(&document, {&Document::changed, &Document::ruleChanged}, rows, [&document, rows] {
        const auto* rule = std::get_if<Formula>(&selectedPolicy(document).rule);
        const int count = rule != nullptr ? int(rule->names.size()) : 0;
        while (rows->count() < count)
            rows->addWidget(new ParameterRow(document, rows->count()));
        for (int index = 0; index < rows->count(); ++index) {
            auto* row = static_cast<ParameterRow*>(rows->itemAt(index)->widget());
            row->setVisible(index < count);
            if (index < count)
                row->refresh();
        }
        rows->parentWidget()->setVisible(count > 0);
    });
    return rows->parentWidget();
}

} // namespace pesca::tradeoff
