#include "core/fields/field_visitor.h"

#include "core/common/transformed.h"

namespace pesca {

QString FieldVisitor::pathOf(const QString& key) const {
    return path_.isEmpty() || key.isEmpty() ? path_ + key : path_ + '.' + key;
}

bool FieldVisitor::visitAtPath(Field& field) {
    field.path = pathOf(field.spec.key);
    field.spec.optional |= field.type == FieldType::Flag || (group_ && group_->onStudyPage);
    field.spec.affects &= group_ ? group_->affects : everyResult;
    for (const auto& resultsOf : narrowings_)
        field.spec.affects &= resultsOf(field);
    return visit(field);
}

void FieldVisitor::affecting(Results results, const std::function<void()>& declare) {
    affecting([results](const Field&) { return results; }, declare);
}

void FieldVisitor::affecting(std::function<Results(const Field&)> resultsOf,
                             const std::function<void()>& declare) {
    narrowings_.push_back(std::move(resultsOf));
    declare();
    narrowings_.pop_back();
}

template <class Stored, class Member>
bool FieldVisitor::bindValue(Member& member, Field field) {
    field.value = Stored(member);
    if (!visitAtPath(field))
        return false;
    member = Member(std::get<Stored>(field.value));
    return true;
}

template <class Member>
bool FieldVisitor::bindOptional(std::optional<Member>& member, Field field) {
    field.canBeUnset = field.spec.optional = true;
    if (member)
        field.value = double(*member);
    if (!visitAtPath(field))
        return false;
    const auto* value = std::get_if<double>(&field.value);
    member = value != nullptr ? std::optional(Member(*value)) : std::nullopt;
    return true;
}

bool FieldVisitor::number(double& member, FieldSpec spec) {
    return bindValue<double>(member, {.spec = std::move(spec), .type = FieldType::Number});
}

bool FieldVisitor::number(std::optional<double>& member, FieldSpec spec) {
    return bindOptional(member, {.spec = std::move(spec), .type = FieldType::Number});
}

bool FieldVisitor::integer(int& member, FieldSpec spec) {
    return bindValue<double>(member, {.spec = std::move(spec), .type = FieldType::Integer});
}

bool FieldVisitor::integer(std::optional<int>& member, FieldSpec spec) {
    return bindOptional(member, {.spec = std::move(spec), .type = FieldType::Integer});
}

bool FieldVisitor::integer(std::uint64_t& member, FieldSpec spec) {
    return bindValue<double>(member, {.spec = std::move(spec), .type = FieldType::Integer});
}

bool FieldVisitor::flag(bool& member, FieldSpec spec) {
    return bindValue<bool>(member, {.spec = std::move(spec), .type = FieldType::Flag});
}

bool FieldVisitor::text(QString& member, FieldSpec spec) {
    return bindValue<QString>(member, {.spec = std::move(spec), .type = FieldType::Text});
}

bool FieldVisitor::texts(QStringList& member, FieldSpec spec) {
    return bindValue<QStringList>(member, {.spec = std::move(spec), .type = FieldType::Texts});
}

bool FieldVisitor::series(Series& member, FieldSpec spec) {
    return bindValue<Series>(member, {.spec = std::move(spec), .type = FieldType::Series});
}

bool FieldVisitor::table(NumberTable& member, FieldSpec spec) {
    return bindValue<NumberTable>(member, {.spec = std::move(spec), .type = FieldType::Table});
}

bool FieldVisitor::choices(QStringList& member, std::vector<Option> options, FieldSpec spec) {
    return bindValue<QStringList>(
        member,
        {.spec = std::move(spec), .type = FieldType::Choices, .options = std::move(options)});
}

bool FieldVisitor::numbers(std::vector<double>& member, FieldSpec spec) {
    return bindNumbers(member, {.spec = std::move(spec)});
}

bool FieldVisitor::bindNumbers(std::vector<double>& member, Field field) {
    Series values(member.begin(), member.end());
    field.type = FieldType::Numbers;
    if (!bindValue<Series>(values, std::move(field)))
        return false;
    member = transformed(values, [](const auto& value) { return value.value(); });
    return true;
}

bool FieldVisitor::chooseIndex(std::size_t& index, std::vector<Option> options, FieldSpec spec) {
    Field field{.spec = std::move(spec), .type = FieldType::Choice, .options = std::move(options)};
    field.value = field.options.at(index).key;
    if (!visitAtPath(field))
        return false;
    index = std::ranges::find(field.options, std::get<QString>(field.value), &Option::key) -
            field.options.begin();
    return true;
}

void FieldVisitor::within(Section section, const GroupSpec& spec, const QString& key,
                          const std::function<void()>& declare) {
    const QString outer = path_;
    path_ = pathOf(key);
    enter(section, spec);
    declare();
    leave(section, spec);
    path_ = outer;
}

void FieldVisitor::group(GroupSpec spec) {
    endGroup();
    path_ = spec.key;
    enter(Section::Group, group_.emplace(std::move(spec)));
}

void FieldVisitor::endGroup() {
    if (!group_)
        return;
    leave(Section::Group, *group_);
    group_.reset();
    path_.clear();
}

void FieldVisitor::subgroup(const GroupSpec& spec, const std::function<void()>& declare) {
    within(Section::Group, spec, spec.key, declare);
}

void FieldVisitor::declareList(const ListHandle& list, const GroupSpec& spec,
                               const std::function<void(int)>& declareEntry) {
    endGroup();
    within(Section::List, spec, spec.key, [&] {
        adjustList(list, spec);
        for (int index = 0; index < list.size(); ++index)
            within(Section::Entry, spec, QString::number(index + 1), [&] { declareEntry(index); });
    });
}

} // namespace pesca
