#pragma once

#include "core/common/tr.h"

#include <QCommandLineOption>

/// How `pesca` is started, for its parser, its --help and its manual page.
namespace pesca {

inline QString windowArguments() {
    return Tr::tr("[FILE] [--lang es|en]");
}

inline QList<QCommandLineOption> windowOptions() {
    return {{"lang",
             Tr::tr("The language for this run; by default, the one last chosen in the window, or "
                    "the system's."),
             "es|en"},
            {{"h", "help"}, Tr::tr("Show this help.")},
            {"version", Tr::tr("Show the version.")}};
}

} // namespace pesca
