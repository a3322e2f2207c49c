#include "ui/desktop/dialogs/calibration/tool_form.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace pesca::calibration {
namespace {

Reading<FieldValue> addControl(InputForm& part, const Field& field) {
    const FieldSpec& spec = field.spec;
    if (field.type == FieldType::Flag)
        return
            [box = &part.addSwitch(spec.key, spec.label, spec.help)] { return box->isChecked(); };
    if (field.type == FieldType::Choice) {
        const QComboBox* box =
            &part.addChoice(spec.key, spec.label, textsOf(field.options, &Option::label));
        return [box, options = field.options] { return options.at(box->currentIndex()).key; };
    }
    return [typed = part.addField(field)] {
        const std::optional<double> value = typed();
        return value ? FieldValue(*value) : FieldValue();
    };
}

} // namespace

ToolForm::ToolForm(InputForm& form, const Document& document)
    : form_(form), environment_(document.environment()) {
    scenario = document.scenario().as<tradeoff::Scenario>();
}

void ToolForm::startReading() {
    warnings.clear();
    missing.clear();
    ruledOutBy_.reset();
}

template <class Value, class Add>
Value ToolForm::read(const QString& key, Add add) {
    auto& [part, reading] = controls_[key];
    if (part == nullptr) {
        part = &form_.addPart();
        reading = Reading<Value>(add(*part));
    }
    part->setVisible(!ruledOutBy_);
    return ruledOutBy_ ? Value() : std::any_cast<Reading<Value>>(reading)();
}

bool ToolForm::visit(Field& field) {
    const FieldSpec& spec = field.spec;
    const auto given =
        read<FieldValue>(spec.key, [&](InputForm& part) { return addControl(part, field); });
    // A default may follow another input.
    if (auto* edit = form_.findChild<QLineEdit*>(spec.key); edit != nullptr && spec.optional) {
        const auto* usual = std::get_if<double>(&field.value);
        edit->setPlaceholderText(usual != nullptr ? formatEditable(*usual / spec.unit.scale)
                                                  : spec.whenEmpty);
    }
    if (given == FieldValue()) {
        if (!spec.optional && !ruledOutBy_)
            missing << spec.key;
        return false;
    }
    field.value = given;
    return true;
}

SharedTable ToolForm::data(const FieldSpec& spec, const std::vector<WantedColumn>& wanted) {
    auto chosen = read<SharedTable>(spec.key, [&](InputForm& part) {
        part.addHeading(spec.label);
        if (!spec.help.isEmpty())
            part.addWide(plainLabel(spec.help));
        return part.addTable(spec.key, spec.label, wanted);
    });
    if (chosen)
        warnings << chosen->warnings();
    return chosen;
}

ClimateChoice ToolForm::climate(const FieldSpec& spec, const std::optional<ClimateIndex>& usual) {
    const auto index = read<std::optional<ClimateIndex>>(spec.key, [&](InputForm& part) {
        return part.addClimate(
            scenario.value_or(tradeoff::Scenario()),
            [this](bool, std::optional<double> cv) { climateCv_ = cv; }, usual);
    });
    if (index)
        warnings << index->warnings;
    return {index, climateCv_};
}

std::optional<YearSpan> ToolForm::years(const QString& key) {
    return read<std::optional<YearSpan>>(key, [&](InputForm& part) { return part.addYears(key); });
}

Range ToolForm::ages(const QString& key) {
    std::optional<double> first;
    std::optional<double> last;
    number(first, {key + ":first", Tr::tr("From the age"), {}, units::years(), {0, 200}});
    number(last, {key + ":last", Tr::tr("To the age"), {}, units::years(), {0, 200}});
    return {first.value_or(0), last.value_or(HUGE_VAL)};
}

} // namespace pesca::calibration
