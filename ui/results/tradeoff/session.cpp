#include "ui/results/tradeoff/session.h"

namespace pesca::tradeoff {

ViewChoice Session::view() const {
    const std::scoped_lock lock(mutex_);
    return view_;
}

void Session::setView(const ViewChoice& view) {
    const std::scoped_lock lock(mutex_);
    revision_ += int(FrontierQuery(view) != FrontierQuery(view_));
    view_ = view;
}

} // namespace pesca::tradeoff
