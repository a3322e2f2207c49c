#pragma once

#include "core/fields/field_visitor.h"

/// What the questions of every kind share.
namespace pesca::own_stock {

/// Empty until the user gives it.
using Answer = std::optional<double>;

/// What an empty answer shows, where nothing can be assumed in its place.
QString requiredMark();

/// Declares a question. Its `whenEmpty` says what is assumed without an answer, and one that has
/// none must be answered.
void ask(FieldVisitor& visitor, Answer& answer, FieldSpec spec);

/// The group of the questions that must be answered, and that of the others.
GroupSpec requiredGroup();
GroupSpec optionalGroup();

/// Gathers the answers that are likely in another unit. It passes over those that are not given.
class SlipList {
public:
    /// `hint` names the likely slip.
    void expect(const QString& path, Answer answer, const Range& usual, const Unit& unit,
                const QString& hint);
    /// Within the sizes of real stocks and, if `like` is given, not far from that.
    void expectBiomass(const QString& path, Answer tonnes, const Unit& unit, Answer like = {});
    void expectMortality(const QString& path, Answer perYear);
    /// Under "known.price_per_t" and "known.cost_per_t".
    void expectPerTonne(Answer price, Answer cost, const Unit& unit);

    std::vector<Problem> found;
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
