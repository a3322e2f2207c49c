#pragma once

#include "core/fields/about.h"

#include <memory>

namespace pesca {

/// A scenario of any kind, as a value that is cheap to copy and safe to hand to another thread.
///
/// A kind is a plain comparable struct with `static constexpr auto kind` and an `About about`, and
/// beside it
///     void declareFields(FieldVisitor&, Scenario&);
///     void checkRules(const Scenario&);                     // rules across fields
///     std::vector<Problem> findUnitSlips(const Scenario&);  // values that are likely mistyped
class AnyScenario {
public:
    template <class Scenario>
    requires requires { Scenario::kind; }
    AnyScenario(Scenario scenario) : held_(std::make_shared<Held<Scenario>>(std::move(scenario))) {}

    QString kind() const { return held_->kind(); }
    const About& about() const { return held_->about(); }
    std::optional<Problem> brokenRule() const {
        try {
            held_->check();
            return {};
        } catch (const InputError& error) {
            return Problem{error.remedy().field, error.message()};
        }
    }
    /// A command refuses these without --force, and the window asks about them as they are entered.
    std::vector<Problem> unitSlips() const { return held_->unitSlips(); }

    template <class Scenario>
    bool is() const {
        return kind() == Scenario::kind;
    }

    /// Throws std::bad_cast for another kind.
    template <class Scenario>
    const Scenario& as() const {
        return dynamic_cast<const Held<Scenario>&>(*held_).scenario;
    }

    /// Shows every field of a copy to the visitor, and returns the copy as the visitor left it.
    AnyScenario visited(FieldVisitor& visitor) const { return held_->visited(visitor); }
    AnyScenario withAbout(const About& about) const { return held_->withAbout(about); }

    bool operator==(const AnyScenario& other) const {
        return held_ == other.held_ || (kind() == other.kind() && held_->equals(other));
    }

private:
    struct Holder {
        virtual ~Holder() = default;
        virtual QString kind() const = 0;
        virtual const About& about() const = 0;
        virtual void check() const = 0;
        virtual std::vector<Problem> unitSlips() const = 0;
        virtual AnyScenario visited(FieldVisitor& visitor) const = 0;
        virtual AnyScenario withAbout(const About& about) const = 0;
        virtual bool equals(const AnyScenario& other) const = 0;
    };

    template <class Scenario>
    struct Held final : Holder {
        explicit Held(Scenario value) : scenario(std::move(value)) {}
        QString kind() const override { return Scenario::kind; }
        const About& about() const override { return scenario.about; }
        void check() const override { checkRules(scenario); }
        std::vector<Problem> unitSlips() const override { return findUnitSlips(scenario); }
        bool equals(const AnyScenario& other) const override {
            return scenario == other.as<Scenario>();
        }
        AnyScenario visited(FieldVisitor& visitor) const override {
            Scenario copy = scenario;
            declareAbout(visitor, copy.about);
            declareFields(visitor, copy);
            declareRecords(visitor, copy.about);
            return copy;
        }
        AnyScenario withAbout(const About& about) const override {
            Scenario copy = scenario;
            copy.about = about;
            return copy;
        }

        Scenario scenario;
    };

    std::shared_ptr<const Holder> held_;
};

} // namespace pesca
