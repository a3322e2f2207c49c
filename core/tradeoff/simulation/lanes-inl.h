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

/// The same with zero otherwise, in fewer steps.
inline Lanes onlyIfAbove(const Lanes& value, const Lanes& threshold, const Lanes& then) {
    return hn::IfThenElseZero(hn::Gt(value.values, threshold.values), then.values);
}

inline Lanes ifEqual(const Lanes& a, const Lanes& b, const Lanes& then, const Lanes& otherwise) {
    return hn::IfThenElse(hn::Eq(a.values, b.values), then.values, otherwise.values);
}

inline Lanes roundedDown(const Lanes& value) {
    return hn::Floor(value.values);
}

/// To a relative 1e-13, in half the operations of Highway's Exp, which was half the kernel's time.
/// It saturates at 0 and 2^1000.
inline Lanes exponential(const Lanes& value) {
    // e^value = 2^whole · 2^rest. Adding the shift rounds to a whole number, and leaves it in the
    // low bits with the bias of an exponent.
    constexpr double shift = 0x1.8p52 + 1023;
    const Lanes power =
        atMost(atLeast(value, -1023 * std::numbers::ln2), 1000 * std::numbers::ln2) *
        std::numbers::log2e;
    const Lanes shifted = power + shift;
    const Lanes rest = power - (shifted - shift);
    const auto bits = hn::BitCast(hn::RebindToUnsigned<LaneTag>(), shifted.values);
    const Lanes wholePower = hn::BitCast(LaneTag(), hn::ShiftLeft<52>(bits));
    // (2^rest − 1) / rest, interpolated at the Chebyshev nodes of [−1/2, 1/2]. Terms go in pairs,
    // which halves the chain of steps that wait for each other.
    const Lanes square = rest * rest;
    Lanes sum = 1.0203216789304459e-07 * rest + 1.325522436640896e-06;
    sum = sum * square + (1.5252686460393163e-05 * rest + 0.00015403455856545522);
    sum = sum * square + (0.0013333558179441784 * rest + 0.009618129159393876);
    sum = sum * square + (0.05550410866475993 * rest + 0.2402265069581303);
    return (sum * square + (0.6931471805599453 * rest + 1.0)) * wholePower;
}

inline Lanes logarithm(const Lanes& value) {
    return hn::Log(LaneTag(), value.values);
}

inline Lanes squareRoot(const Lanes& value) {
    return hn::Sqrt(value.values);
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
inline void divide(LaneRow& row, double divisor) {
    for (int lane = 0; lane < blockLanes; lane += lanesPerVector)
        store(load(row, lane) / divisor, row, lane);
}

inline Lanes loadOrOne(const LaneRow* row, int lane) {
    return row != nullptr ? load(*row, lane) : Lanes(1.0);
}

inline State<Lanes> loadState(const State<LaneRow>& states, int lane) {
    return {load(states.number, lane), load(states.adults, lane), load(states.juveniles, lane)};
}

inline void storeState(const State<Lanes>& state, State<LaneRow>& states, int lane) {
    store(state.number, states.number, lane);
    store(state.adults, states.adults, lane);
    store(state.juveniles, states.juveniles, lane);
}

} // namespace pesca::tradeoff::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
