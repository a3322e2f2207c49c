#pragma once

#include "core/fields/field.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>

namespace pesca {

/// A std::vector of any entry type, as a visitor may change it.
struct ListHandle {
    std::function<int()> size;
    std::function<void(int count)> resize;
    std::function<void(int index)> duplicate; ///< the copy follows the original
    std::function<void(int index)> erase;
};

/// A scenario declares each parameter once, by binding its member to a FieldSpec on a visitor.
/// Reading, writing, checking, --set and the editors are visitors. Members are read and written as
/// they are declared, so a declaration may branch on an earlier one. Each call returns whether the
/// visitor changed the member.
class FieldVisitor {
public:
    virtual ~FieldVisitor() = default;

    bool number(double& member, FieldSpec spec);
    bool number(std::optional<double>& member, FieldSpec spec);
    bool integer(int& member, FieldSpec spec);
    bool integer(std::optional<int>& member, FieldSpec spec);
    bool integer(std::uint64_t& member, FieldSpec spec);
    bool flag(bool& member, FieldSpec spec);
    bool text(QString& member, FieldSpec spec);
    /// The window has no editor for them.
    bool texts(QStringList& member, FieldSpec spec);
    bool numbers(std::vector<double>& member, FieldSpec spec);
    /// A file writes a gap as nan.
    bool series(Series& member, FieldSpec spec);
    bool table(NumberTable& member, FieldSpec spec);
    bool choices(QStringList& member, std::vector<Option> options, FieldSpec spec);

    template <std::size_t Count>
    bool numbers(std::array<double, Count>& member, FieldSpec spec) {
        std::vector<double> values(member.begin(), member.end());
        spec.length = {Count, Count};
        const bool changed = numbers(values, std::move(spec));
        std::ranges::copy(values, member.begin());
        return changed;
    }

    /// It is unset by an empty list.
    template <std::size_t Count>
    bool numbers(std::optional<std::array<double, Count>>& member, FieldSpec spec) {
        std::vector<double> values;
        if (member)
            values.assign(member->begin(), member->end());
        spec.length = {Count, Count};
        spec.optional = true;
        if (!bindNumbers(values, {.spec = std::move(spec), .canBeUnset = true}))
            return false;
        member.reset();
        if (!values.empty())
            std::ranges::copy(values, member.emplace().begin());
        return true;
    }

    /// The options are in the order of the enumerators, which count from zero.
    template <class Enum>
    bool choice(Enum& member, std::vector<Option> options, FieldSpec spec) {
        auto index = std::size_t(member);
        const bool changed = chooseIndex(index, std::move(options), std::move(spec));
        member = Enum(index);
        return changed;
    }

    /// As a [header] does in a file, it holds the fields up to the next group or list.
    void group(GroupSpec spec);
    /// Within a group or an entry.
    void subgroup(const GroupSpec& spec, const std::function<void()>& declare);

    /// The fields declared within affect at most these results, or those that a function gives for
    /// each.
    void affecting(Results results, const std::function<void()>& declare);
    void affecting(std::function<Results(const Field&)> resultsOf,
                   const std::function<void()>& declare);

    template <class Entry, class Declare>
    void list(std::vector<Entry>& entries, const GroupSpec& spec, Declare declare) {
        const ListHandle handle{
            [&] { return int(entries.size()); }, [&](int count) { entries.resize(count); },
            [&](int index) { entries.insert(entries.begin() + index + 1, Entry(entries[index])); },
            [&](int index) { entries.erase(entries.begin() + index); }};
        declareList(handle, spec, [&](int index) { declare(entries[index]); });
    }

    /// True for an edit in the window, where other members may follow the one that changed.
    bool isEditing() const { return isEditing_; }
    void markAsEditing() { isEditing_ = true; }

protected:
    enum class Section { Group, List, Entry };

    /// Returns true after replacing field.value with one that passes checkValue.
    virtual bool visit(Field& field) = 0;
    virtual void enter(Section /*section*/, const GroupSpec& /*spec*/) {}
    virtual void leave(Section /*section*/, const GroupSpec& /*spec*/) {}
    /// Called on entering a list, before its entries are visited.
    virtual void adjustList(const ListHandle& /*list*/, const GroupSpec& /*spec*/) {}

    /// The path of the current group, list or entry.
    const QString& path() const { return path_; }
    QString pathOf(const QString& key) const;
    void endGroup();

private:
    template <class Stored, class Member>
    bool bindValue(Member& member, Field field);
    template <class Member>
    bool bindOptional(std::optional<Member>& member, Field field);
    bool bindNumbers(std::vector<double>& member, Field field);
    bool visitAtPath(Field& field);
    bool chooseIndex(std::size_t& index, std::vector<Option> options, FieldSpec spec);
    void within(Section section, const GroupSpec& spec, const QString& key,
                const std::function<void()>& declare);
    void declareList(const ListHandle& list, const GroupSpec& spec,
                     const std::function<void(int)>& declareEntry);

    bool isEditing_ = false;
    std::optional<GroupSpec> group_;
    QString path_;
    std::vector<std::function<Results(const Field&)>> narrowings_;
};

/// A visitor made of a function for each field, and one for each list. Either may be empty.
class FunctionVisitor : public FieldVisitor {
public:
    using OnField = std::function<bool(Field&)>;
    using OnList = std::function<void(const QString& path, const ListHandle&, const GroupSpec&)>;

    explicit FunctionVisitor(OnField onField, OnList onList = {})
        : onField_(std::move(onField)), onList_(std::move(onList)) {}

private:
    bool visit(Field& field) override { return onField_ && onField_(field); }
    void adjustList(const ListHandle& list, const GroupSpec& spec) override {
        if (onList_)
            onList_(path(), list, spec);
    }

    OnField onField_;
    OnList onList_;
};

/// Declares which alternative of a variant is held, and then that one's own fields. An alternative
/// has `key`, `label()` and `declare(FieldVisitor&)`; a newly chosen one starts at its defaults.
template <class... Alternatives>
bool declareAlternatives(FieldVisitor& visitor, std::variant<Alternatives...>& held,
                         FieldSpec spec) {
    std::size_t index = held.index();
    visitor.choice(index, {Option{Alternatives::key, Alternatives::label()}...}, std::move(spec));
    const bool changed = index != held.index();
    if (changed)
        held = std::array{std::variant<Alternatives...>(Alternatives())...}[index];
    std::visit([&](auto& alternative) { alternative.declare(visitor); }, held);
    return changed;
}

} // namespace pesca
