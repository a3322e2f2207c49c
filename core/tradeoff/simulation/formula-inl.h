// Highway includes this once per instruction set, so the guard toggles.
#if defined(PESCA_FORMULA_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PESCA_FORMULA_INL_H
#undef PESCA_FORMULA_INL_H
#else
#define PESCA_FORMULA_INL_H
#endif

HWY_BEFORE_NAMESPACE();
namespace pesca::tradeoff::HWY_NAMESPACE {

template <formula::Operation Operation>
HWY_NOINLINE HWY_FLATTEN void runAcrossLanes(const formula::Step& step, LaneRow* rows, int lanes) {
    const LaneRow& a = rows[step.operands[0]];
    const LaneRow& b = rows[step.operands[1]];
    const LaneRow& c = rows[step.operands[2]];
    LaneRow& result = rows[step.result];
    for (int lane = 0; lane < lanes; lane += lanesPerVector)
        store(formula::operate(Operation, load(a, lane), load(b, lane), load(c, lane)), result,
              lane);
}

template <std::size_t... Operations>
constexpr auto stepRunners(std::index_sequence<Operations...> /*all*/) {
    return std::array{&runAcrossLanes<formula::Operation(Operations)>...};
}

/// A formula at work on a block. Each slot is a row, so choosing a step's operation costs once for
/// all the replicates.
class FormulaRows {
public:
    FormulaRows(const Formula& rule, const KernelInputs& inputs) : program_(rule.program()) {
        const std::vector<double> fixed = rule.fixedValues(inputs.limitT, inputs.targetT);
        rows_.resize(fixed.size());
        for (std::size_t slot = 0; slot < fixed.size(); ++slot)
            rows_[slot].fill(fixed[slot]);
    }

    /// `surveyError` is null for none.
    void runSeason(const Model& model, const State<LaneRow>& states, const LaneRow* surveyError,
                   const LaneRow& q, const LaneRow& lastQuota, int half, int lanes) {
        static constexpr auto runners =
            stepRunners(std::make_index_sequence<std::size_t(formula::Operation::Count)>());
        const auto reads = program_.reads;
        LaneRow* rows = rows_.data();
        for (int lane = 0; lane < lanes; lane += lanesPerVector) {
            const State<Lanes> seen = loadState(states, lane).scaled(loadOrOne(surveyError, lane));
            store(seen.number, rows[formula::Number], lane);
            store(seen.adults, rows[formula::Adults], lane);
            store(seen.juveniles, rows[formula::Juveniles], lane);
            store(seen.total(), rows[formula::Total], lane);
            if (reads[formula::UnfishedNextAdults])
                store(model.unfishedNextAdults(seen), rows[formula::UnfishedNextAdults], lane);
            if (reads[formula::Climate])
                store(load(q, lane), rows[formula::Climate], lane);
            if (reads[formula::Season])
                store(half + 1.0, rows[formula::Season], lane);
            if (reads[formula::LastQuota])
                store(load(lastQuota, lane), rows[formula::LastQuota], lane);
        }
        for (const formula::Step& step : program_.steps)
            runners[std::size_t(step.operation)](step, rows, lanes);
    }

    /// F, once for each vector of a season. An extinct stock has no season to close.
    Lanes takeFraction(int lane) {
        const Lanes value = load(rows_[program_.result], lane);
        const Lanes alive = ifAbove(load(rows_[formula::Total], lane), 0.0, 1.0, 0.0);
        addTo(undefinedSeasons_, lane, formula::ifFinite<Lanes>(value, 0.0, alive));
        return formula::ifFinite<Lanes>(value, clampedToUnit(value), 0.0);
    }

    const LaneRow& undefinedSeasons() const { return undefinedSeasons_; }

private:
    LaneRow undefinedSeasons_{};
    const formula::Program& program_;
    LaneRows rows_;
};

} // namespace pesca::tradeoff::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
