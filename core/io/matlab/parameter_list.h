#pragma once

#include <QStringList>

#include <vector>

namespace pesca::matlab {

/// A single number of the file, and the field whose range it must meet once divided by `unit`.
struct Parameter {
    QString name;
    QString meaning;
    QString path;
    double unit = 1;
};

std::vector<Parameter> scalarParameters();

/// Every variable that an import uses.
QStringList parameterNames();

} // namespace pesca::matlab
