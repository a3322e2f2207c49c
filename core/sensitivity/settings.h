#pragma once

// Programs written against release 2.0.0 find the settings here.
#include "core/tradeoff/sensitivity_settings.h"
