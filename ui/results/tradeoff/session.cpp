#include "ui/results/tradeoff/session.h"

namespace pesca::tradeoff {
namespace {

constexpr std::array<std::pair<const char*, bool ViewChoice::*>, 5> viewSwitches{
    {{"fresh", &ViewChoice::withFresh},
     {"band", &ViewChoice::withBand},
     {"curves", &ViewChoice::withCurves},
     {"allSeasons", &ViewChoice::withAllSeasons},
     {"shading", &ViewChoice::showsShading}}};

} // namespace

ViewChoice Session::view() const {
    const std::scoped_lock lock(mutex_);
    return view_;
}

void Session::setView(const ViewChoice& view) {
    const std::scoped_lock lock(mutex_);
    revision_ += int(FrontierQuery(view) != FrontierQuery(view_));
    view_ = view;
}

QVariantMap Session::choices() const {
    const ViewChoice now = view();
    QVariantMap choices{{"axis", now.axis}, {"hidden", now.hidden}, {"row", now.openedRow}};
    for (const auto& [name, isOn] : viewSwitches)
        choices[name] = now.*isOn;
    return choices;
}

void Session::restore(const QVariantMap& choices) {
    ViewChoice left = view();
    left.axis = choices["axis"].toString();
    left.hidden = choices["hidden"].toStringList();
    left.openedRow = choices["row"].toString();
    for (const auto& [name, isOn] : viewSwitches)
        left.*isOn = choices[name].toBool();
    setView(left);
}

} // namespace pesca::tradeoff
