#pragma once

#include "core/fields/field_tree.h"

/// What the questions of every kind share.
namespace pesca::own_stock {

/// Empty until the user gives it.
using Answer = std::optional<double>;

/// What an empty answer shows, where nothing can be assumed in its place.
QString requiredMark();

/// Declares a question. Its `whenEmpty` says what is assumed without an answer, and one that has
/// none must be answered.
void ask(FieldVisitor& visitor, Answer& answer, FieldSpec spec);

/// The question for a value that goes to a scenario as it is: that scenario's own field.
FieldSpec questionFrom(const FieldGroup& scenario, const QString& path,
                       const QString& whenEmpty = {});

/// The group of the questions that must be answered, and that of the others.
GroupSpec requiredGroup();
GroupSpec optionalGroup();

/// Gathers the answers that are likely in another unit. It passes over those that are not given.
class SlipList {
public:
    explicit SlipList(const AnyScenario& answers) : questions_(describeFields(answers)) {}

    /// `hint` names the likely slip.
    void expect(const QString& path, const Range& usual, const QString& hint);
    /// Within the sizes of real stocks and, if `like` is given, not far from that.
    void expectBiomass(const QString& path, Answer like = {});
    void expectMortality(const QString& path);
    /// Under "known.price_per_t" and "known.cost_per_t".
    void expectPerTonne(Answer price, Answer cost);

    std::vector<Problem> found;

private:
    const Unit& unitOf(const QString& path) const { return questions_.findField(path)->spec.unit; }

    FieldGroup questions_;
};

/// Customary shares of the unfished spawners.
constexpr double limitShare = 0.2;
constexpr double targetShare = 0.4;
/// The CV of a survey whose error is not known.
constexpr double assumedSurveyCv = 0.2;

Unit ratePerYear();

void askMortality(FieldVisitor& visitor, Answer& perYear);
void askPriceAndCost(FieldVisitor& visitor, Answer& price, Answer& cost, const Unit& unit);

} // namespace pesca::own_stock
