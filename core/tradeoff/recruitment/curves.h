#pragma once

#include "core/fields/field.h"
#include "core/tradeoff/recruitment/beverton_holt.h"
#include "core/tradeoff/recruitment/ricker.h"

#include <array>
#include <tuple>

namespace pesca::tradeoff {

/// The list of recruitment curves. A new one goes last.
using RecruitmentCurves = std::tuple<Ricker, BevertonHolt>;

/// A place in that list. Only the two that a fit to history compares need a name.
enum class RecruitmentForm { Ricker, BevertonHolt };
inline constexpr std::array fittedForms{RecruitmentForm::Ricker, RecruitmentForm::BevertonHolt};

inline bool isFitted(RecruitmentForm form) {
    return std::size_t(form) < fittedForms.size();
}

/// In the order of the list.
inline std::vector<Option> formOptions() {
    return std::apply(
        [](auto... curves) {
            return std::vector{Option{curves.key, curves.name}...};
        },
        RecruitmentCurves());
}

inline QString curveName(RecruitmentForm form) {
    return formOptions()[int(form)].label;
}

inline std::vector<Option> fittedFormOptions() {
    std::vector<Option> options = formOptions();
    options.resize(fittedForms.size());
    return options;
}

/// The recruits that crowding x leaves under the curve at a place in the list. A vector of places
/// comes from a fit's draws.
template <std::size_t Index = 0, class P, class V>
PESCA_FORMULA V crowded(const P& curve, const V& recruits, const V& x) {
    using Curve = std::tuple_element_t<Index, RecruitmentCurves>;
    constexpr bool isShared = std::is_same_v<P, double>;
    if constexpr (Index + 1 ==
                  (isShared ? std::tuple_size_v<RecruitmentCurves> : fittedForms.size()))
        return Curve::crowded(recruits, x);
    else if constexpr (isShared)
        return curve == Index ? Curve::crowded(recruits, x)
                              : crowded<Index + 1>(curve, recruits, x);
    else
        return ifEqual(curve, double(Index), Curve::crowded(recruits, x),
                       crowded<Index + 1>(curve, recruits, x));
}

} // namespace pesca::tradeoff
