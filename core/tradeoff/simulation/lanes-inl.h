// Highway includes this once per instruction set, so the guard toggles.
#if defined(PESCA_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PESCA_LANES_INL_H
#undef PESCA_LANES_INL_H
#else
#define PESCA_LANES_INL_H
#endif

HWY_BEFORE_NAMESPACE();
namespace pesca::tradeoff::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using LaneTag = hn::ScalableTag<double>;
constexpr int lanesPerVector = int(hn::MaxLanes(LaneTag()));

/// A vector of replicates with the arithmetic of a double (see arithmetic.h). None of this is
/// forced inline, since the formulas that call it take on an instruction set only inside the
/// kernel.
struct Lanes {
    hn::Vec<LaneTag> values;

    Lanes(hn::Vec<LaneTag> vector) : values(vector) {}
    Lanes(double everywhere) : values(hn::Set(LaneTag(), everywhere)) {}
};

inline Lanes operator+(const Lanes& a, const Lanes& b) {
    return hn::Add(a.values, b.values);
}
inline Lanes operator-(const Lanes& a, const Lanes& b) {
    return hn::Sub(a.values, b.values);
}
inline Lanes operator*(const Lanes& a, const Lanes& b) {
    return hn::Mul(a.values, b.values);
}
inline Lanes operator/(const Lanes& a, const Lanes& b) {
    return hn::Div(a.values, b.values);
}
inline Lanes atLeast(const Lanes& value, const Lanes& floor) {
    return hn::Max(value.values, floor.values);
}
inline Lanes atMost(const Lanes& value, const Lanes& ceiling) {
    return hn::Min(value.values, ceiling.values);
}

inline Lanes ifAbove(const Lanes& value, const Lanes& threshold, const Lanes& then,
                     const Lanes& otherwise) {
    return hn::IfThenElse(hn::Gt(value.values, threshold.values), then.values, otherwise.values);
}

inline Lanes exponential(const Lanes& value) {
    // Past 706, Highway's Exp gives 0 in place of a huge number.
    return hn::Exp(LaneTag(), atMost(value, 700.0).values);
}

inline Lanes load(const LaneRow& row, int lane) {
    return hn::Load(LaneTag(), row.data() + lane);
}
inline void store(const Lanes& value, LaneRow& row, int lane) {
    hn::Store(value.values, LaneTag(), row.data() + lane);
}
inline void addTo(LaneRow& row, int lane, const Lanes& value) {
    store(load(row, lane) + value, row, lane);
}

} // namespace pesca::tradeoff::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
