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

/// What may differ between replicates, in one half of the year. P is a double or a vector.
template <class P>
struct Biology {
    P survival;     ///< 1 − m where Q is 1
    P productivity; ///< w·s·P1
    P crowding;     ///< P2
    P curve;        ///< a RecruitmentForm
};

/// A season's lognormal factors of mean 1.
template <class V>
struct Noise {
    V recruitment = 1.0; ///< ε
    V survival = 1.0;    ///< η
};

/// One of them, from a standard normal and the standard deviation of its log.
template <class V>
PESCA_FORMULA V lognormalFactor(const V& normal, double sigma) {
    return exponential(sigma * (normal - sigma / 2));
}

/// c: how much Q crowds the spawners.
template <class Q>
PESCA_FORMULA Q concentration(Response response, const Q& q) {
    return response == Response::Linear ? q : exponential(q - 1.0);
}

/// C1 − C2·H, in US$ per tonne.
template <class V>
PESCA_FORMULA V priceUnder(const Economy& economy, const V& catchT) {
    return economy.priceInterceptUsdPerT - economy.priceSlopeUsdPerT2 * catchT;
}

/// One season of the stock and its fishery: the only place where these equations stand. With
/// e = Q − 1 and X = B + J:
///
///     N' = (1 − F)(1 − m)·η·(N + J/w)
///     B' = α·N' + ρ(1 − F)(1 − m)·η·X
///     J' = ε·w·s·P1·B, less what the curve takes at P2·B·c        from B before the catch
///     π  = max(0, C1 − C2·H)·H − θ·F·(X/X₀)^(1 − b)        with H = F·X
///
/// V is a double or a vector of replicates. Any other argument may be one double for them all.
class Model {
public:
    Model(const Growth& growth, const Mortality& mortality, const Recruitment& recruitment,
          const Economy& economy = {})
        : juvenilesPerT_(1 / (growth.juvenileWeightG * tonnesPerGram)),
          alphaT_(growth.fordAlphaG * tonnesPerGram),
          alphaSlope_(-alphaT_ * growth.alphaSensitivity), rho_(growth.fordRho),
          rhoSlope_(-rho_ * growth.rhoSensitivity), survivalSlope_(-mortality.sensitivity),
          response_(recruitment.response), economy_(economy) {
        for (const int half : {0, 1})
            biology_[half] = {1 - mortality.fraction,
                              recruitment.seasonFactors[half] * recruitment.p1PerT / juvenilesPerT_,
                              recruitment.p2PerT, double(recruitment.form)};
    }

    /// `half` is from halfOfYear.
    const Biology<double>& biology(int half) const { return biology_[half]; }

    /// 1 − m, with m = clamp(fraction + sensitivity·e, 0, 1).
    template <class Q, class P>
    PESCA_FORMULA auto survival(const Q& q, const Biology<P>& own) const {
        return clampedToUnit(survivalSlope_ * (q - 1.0) + own.survival);
    }

    /// J', before ε.
    template <class V, class Q, class P>
    PESCA_FORMULA V recruits(const V& adults, const Q& q, const Biology<P>& own) const {
        return crowded(own.curve, own.productivity * adults,
                       own.crowding * concentration(response_, q) * adults);
    }

    /// N' and B', with the given juveniles as J'. `kept` is (1 − F)·η.
    template <class V, class K, class Q, class P>
    PESCA_FORMULA State<V> grow(const State<V>& state, const K& kept, const Q& q,
                                const V& juveniles, const Biology<P>& own) const {
        const Q excess = q - 1.0;
        const auto surviving = kept * survival(q, own);
        const Q alpha = atLeast(alphaSlope_ * excess + alphaT_, 0.0);
        const Q rho = atLeast(rhoSlope_ * excess + rho_, 0.0);
        const V number = surviving * (state.juveniles * juvenilesPerT_ + state.number);
        return {number, alpha * number + rho * surviving * state.total(), juveniles};
    }

    template <class V, class Q, class P>
    PESCA_FORMULA State<V> next(const State<V>& state, const V& fraction, const Q& q,
                                const Biology<P>& own, const Noise<V>& noise = {}) const {
        return grow(state, (1.0 - fraction) * noise.survival, q,
                    recruits(state.adults, q, own) * noise.recruitment, own);
    }

    /// G: B' for F = 0 and Q = 1.
    template <class V>
    PESCA_FORMULA V unfishedNextAdults(const State<V>& state) const {
        return grow(state, 1.0, 1.0, state.juveniles, biology_[0]).adults;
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
        return atLeast(priceUnder(economy_, catchT), 0.0) * catchT -
               economy_.effortCostUsd * effort;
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
    double survivalSlope_;
    std::array<Biology<double>, 2> biology_{};
    Response response_;
    Economy economy_;
};

} // namespace pesca::tradeoff
