#pragma once

class QWidget;

namespace pesca {

class Activity;

/// Progress and Cancel, for the status bar.
QWidget* createActivityBar(Activity& activity);

} // namespace pesca
