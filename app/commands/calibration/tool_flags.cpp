#include "app/commands/calibration/tool_flags.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/io/tables/number_grid.h"

namespace pesca::cli {
namespace {

// A flag takes its value as it is stored, so in tonnes and not in millions.
QString flagHelp(const Field& field) {
    const FieldSpec& spec = field.spec;
    const Unit unit = spec.symbol == "T"     ? units::tonnes()
                      : spec.unit.scale == 1 ? spec.unit
                                             : Unit();
    // The label of a choice may be only the start of a sentence, which its entries end.
    const bool helpSuffices =
        spec.label.isEmpty() || (field.type == FieldType::Choice && !spec.help.isEmpty());
    QString help =
        helpSuffices ? spec.help : (unit.heading(spec.label) + ". " + spec.help).trimmed();
    QString usual = spec.whenEmpty;
    if (const auto* number = std::get_if<double>(&field.value); number != nullptr && spec.optional)
        usual = formatExact(*number);
    if (field.type == FieldType::Choice) {
        help += ' ' + Tr::tr("Use %1.").arg(describeAllowed(field));
        usual = std::get<QString>(field.value);
    }
    return usual.isEmpty() ? help : help + ' ' + Tr::tr("By default: %1.").arg(usual);
}

} // namespace

void ToolFlags::refuse(const QString& option) {
    throw InputError(
        Tr::tr("--%1 does not apply to this fit; --help tells where it does.").arg(option));
}

bool ToolFlags::isGiven(const QString& key) const {
    if (!call.has(key) || !ruledOutBy_)
        return call.has(key);
    if (ruledOutBy_->isEmpty())
        refuse(key);
    call.refuseBoth(*ruledOutBy_, key);
    throw InputError(Tr::tr("--%1 needs --%2.").arg(key, *ruledOutBy_));
}

bool ToolFlags::visit(Field& field) {
    const FieldSpec& spec = field.spec;
    if (spec.scope == Scope::WindowOnly)
        return false;
    options.push_back({spec.key, spec.symbol, flagHelp(field)});
    if (spec.isUnused || !isGiven(spec.key)) {
        if (field.type == FieldType::Number && !spec.optional && !ruledOutBy_)
            missing << spec.key;
        return false;
    }
    if (field.type == FieldType::Flag) {
        field.value = true;
    } else if (field.type == FieldType::Choice) {
        const QStringList keys = textsOf(field.options, &Option::key);
        field.value = keys[optionAmong(call, spec.key, keys).value()];
    } else if (field.type == FieldType::Table) {
        field.value = readNumberTable(call.text(spec.key));
    } else {
        field.value = call.number(spec.key, spec.range, field.type).value_or(0);
    }
    return true;
}

calibration::SharedTable ToolFlags::data(const FieldSpec& spec,
                                         const std::vector<WantedColumn>& wanted) {
    std::optional<DataTable> read;
    if (spec.key != "data") {
        addSecondTable(options, spec.key, flagHelp({.spec = spec}));
        isGiven(spec.key);
        read = withSecondTable(call, spec.key,
                               [&](const Invocation& own) { return readTable(own, wanted); });
    } else if (dataPath && !ruledOutBy_) {
        read = readTable(call.onFile(*dataPath), wanted);
    }
    if (!read)
        return {};
    warnings << read->warnings();
    return std::make_shared<const DataTable>(std::move(*read));
}

calibration::ClimateChoice ToolFlags::climate(const FieldSpec& spec,
                                              const std::optional<ClimateIndex>& usual) {
    addSecondTable(options, spec.key, flagHelp({.spec = spec}));
    const std::optional<ClimateIndex> given = climateOption(call);
    if (!given)
        return namedClimate.index ? namedClimate : calibration::ClimateChoice{usual};
    warnings << given->warnings;
    return {given};
}

std::optional<YearSpan> ToolFlags::years(const FieldSpec& spec) {
    options.push_back({spec.key, "A-B", spec.help});
    return isGiven(spec.key) ? yearsOption(call, spec.key) : std::nullopt;
}

Range ToolFlags::ages(const QString& key) {
    options.push_back({key, "A-B", Tr::tr("Use only these ages, in years.")});
    if (!isGiven(key))
        return {};
    const QString given = call.text(key);
    const auto first = parseTypedNumber(given.section('-', 0, 0)).value;
    const auto last = parseTypedNumber(given.section('-', 1)).value;
    if (!first || !last || *first > *last)
        throw InputError(Tr::tr("--%1 %2: write the first and the last, as in %3.")
                             .arg(key, excerpt(given), "0.75-3.75"));
    return {*first, *last};
}

int ToolFlags::environment() {
    return scenario ? call.environment(scenario->environmentNames()).value_or(0) : 0;
}

} // namespace pesca::cli
