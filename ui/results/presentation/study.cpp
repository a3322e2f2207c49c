#include "ui/results/presentation/study.h"

namespace pesca {
namespace {

class DeferredResult : public StudyResult {
public:
    explicit DeferredResult(std::function<Presentation()> present) : present_(std::move(present)) {}
    Presentation present() const override { return present_(); }

private:
    std::function<Presentation()> present_;
};

} // namespace

StudyResultPointer presentedBy(std::function<Presentation()> present) {
    return std::make_shared<DeferredResult>(std::move(present));
}

} // namespace pesca
