#pragma once

#include "core/tradeoff/parameters.h"

namespace pesca::tradeoff {

inline State<double> startState(const Stock& stock) {
    return {stock.adultNumber, stock.adultBiomassT, stock.juvenileBiomassT};
}

/// 0 for January to June and 1 for July to December, `step` seasons after the first.
inline int halfOfYear(const Stock& stock, int step) {
    return (stock.firstSeason - 1 + step) % 2;
}

/// What may differ between replicates, beyond a factor of recruitment. P is a double or a vector.
template <class P>
struct Biology {
    P survival;       ///< 1 − m where Q is 1
    P crowding;       ///< P2
    P isBevertonHolt; ///< 1 or 0
};

/// One season of the stock and its fishery. With e = Q − 1 and X = B + J:
///
///     N' = (1 − F)(1 − m)(N + J/w)
///     B' = α·N' + ρ(1 − F)(1 − m)·X
///     J' = w·s·P1·B·exp(−P2·B·c)·ε        from B before the catch
///     π  = max(0, C1 − C2·H)·H − θ·F·(X/X₀)^(1 − b)        with H = F·X
///
/// Beverton-Holt has 1 / (1 + P2·B·c) in place of the exponential.
class Model {
public:
    Model(const Growth& growth, const Mortality& mortality, const Recruitment& recruitment,
          const Economy& economy)
        : juvenilesPerT_(1 / (growth.juvenileWeightG * tonnesPerGram)),
          alphaT_(growth.fordAlphaG * tonnesPerGram),
          alphaSlope_(-alphaT_ * growth.alphaSensitivity), rho_(growth.fordRho),
          rhoSlope_(-rho_ * growth.rhoSensitivity), biology_{1 - mortality.fraction,
                                                             recruitment.p2PerT,
                                                             double(recruitment.form ==
                                                                    RecruitmentForm::BevertonHolt)},
          survivalSlope_(-mortality.sensitivity),
          recruitsT_{recruitment.seasonFactors[0] * recruitment.p1PerT / juvenilesPerT_,
                     recruitment.seasonFactors[1] * recruitment.p1PerT / juvenilesPerT_},
          response_(recruitment.response), economy_(economy) {}

    const Biology<double>& biology() const { return biology_; }

    /// 1 − m, with m = clamp(fraction + sensitivity·e, 0, 1).
    template <class V, class P>
    PESCA_FORMULA V survival(const V& q, const Biology<P>& own) const {
        return clampedToUnit(survivalSlope_ * (q - 1.0) + own.survival);
    }

    /// J', before recruitment noise ε. `half` is from halfOfYear.
    template <class V, class P>
    PESCA_FORMULA V recruits(const V& adults, const V& q, int half, const Biology<P>& own) const {
        const V concentration = response_ == Response::Linear ? q : exponential(q - 1.0);
        const V exponent = (0.0 - own.crowding) * concentration * adults;
        const V uncrowded = recruitsT_[half] * adults;
        if constexpr (std::is_same_v<P, double>)
            return own.isBevertonHolt > 0 ? uncrowded / (1.0 - exponent)
                                          : uncrowded * exponential(exponent);
        else
            return ifAbove(own.isBevertonHolt, 0.0, uncrowded / (1.0 - exponent),
                           uncrowded * exponential(exponent));
    }

    /// N' and B', with the given juveniles as J'.
    template <class V, class P>
    PESCA_FORMULA State<V> grow(const State<V>& state, const V& fraction, const V& q,
                                const V& juveniles, const Biology<P>& own) const {
        const V excess = q - 1.0;
        const V surviving = (1.0 - fraction) * survival(q, own);
        const V alpha = atLeast(alphaSlope_ * excess + alphaT_, 0.0);
        const V rho = atLeast(rhoSlope_ * excess + rho_, 0.0);
        const V number = surviving * (state.juveniles * juvenilesPerT_ + state.number);
        return {number, alpha * number + rho * state.total() * surviving, juveniles};
    }

    /// The next state, before recruitment noise.
    template <class V>
    PESCA_FORMULA State<V> next(const State<V>& state, const V& fraction, const V& q,
                                int half) const {
        return grow(state, fraction, q, recruits(state.adults, q, half, biology_), biology_);
    }

    /// B' for F = 0 and Q = 1.
    template <class V>
    PESCA_FORMULA V unfishedNextAdults(const State<V>& state) const {
        return biology_.survival *
               (alphaT_ * (state.juveniles * juvenilesPerT_ + state.number) + rho_ * state.total());
    }

    bool effortIsTheFraction() const { return economy_.stockElasticity == 1; }

    /// F·(X/X₀)^(1 − b).
    template <class V>
    PESCA_FORMULA V effort(const V& catchT, const V& fraction) const {
        if (effortIsTheFraction())
            return fraction;
        const V relative =
            perBiomass(catchT, fraction) * (1 / economy_.referenceBiomassT.value_or(1));
        return fraction *
               exponential((1 - economy_.stockElasticity) * logarithm(atLeast(relative, 1e-280)));
    }

    /// In US$, undiscounted.
    template <class V>
    PESCA_FORMULA V profitAtEffort(const V& catchT, const V& effort) const {
        const V price = economy_.priceInterceptUsdPerT - economy_.priceSlopeUsdPerT2 * catchT;
        return atLeast(price, 0.0) * catchT - economy_.effortCostUsd * effort;
    }

    template <class V>
    PESCA_FORMULA V profit(const V& catchT, const V& fraction) const {
        return profitAtEffort(catchT, effort(catchT, fraction));
    }

private:
    double juvenilesPerT_;
    double alphaT_;
    double alphaSlope_;
    double rho_;
    double rhoSlope_;
    Biology<double> biology_;
    double survivalSlope_;
    std::array<double, 2> recruitsT_; ///< w·s·P1
    Response response_;
    Economy economy_;
};

} // namespace pesca::tradeoff
