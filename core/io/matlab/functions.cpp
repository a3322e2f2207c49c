#include "core/io/matlab/matrix.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"

#include <map>
#include <numbers>

namespace pesca::matlab {
namespace {

using Arguments = std::span<const Matrix>;

const std::map<QString, double (*)(double)> functionsOfEach{
    {"abs", [](double x) { return std::abs(x); }},
    {"ceil", [](double x) { return std::ceil(x); }},
    {"cos", [](double x) { return std::cos(x); }},
    {"exp", [](double x) { return std::exp(x); }},
    {"floor", [](double x) { return std::floor(x); }},
    {"log", [](double x) { return std::log(x); }},
    {"log10", [](double x) { return std::log10(x); }},
    {"round", [](double x) { return std::round(x); }},
    {"sin", [](double x) { return std::sin(x); }},
    {"sqrt", [](double x) { return std::sqrt(x); }}};
const QStringList otherFunctions{"max",  "min",   "ones",   "zeros", "repmat",
                                 "size", "numel", "length", "pi"};

// The forms (n), (rows, columns) and ([rows columns]).
std::optional<Matrix> filledBy(Calculator& calculator, Arguments size, double value) {
    if (size.size() == 1 && (size[0].size() == 1 || size[0].size() == 2))
        return calculator.filled(size[0].values.front(), size[0].values.back(), value);
    if (size.size() == 2 && size[0].isScalar() && size[1].isScalar())
        return calculator.filled(size[0].values[0], size[1].values[0], value);
    return {};
}

std::optional<Matrix> repeated(Calculator& calculator, Arguments given) {
    const auto tiles = given.empty() ? std::nullopt : filledBy(calculator, given.subspan(1), 0);
    if (!tiles)
        return {};
    const Matrix& tile = given[0];
    Matrix result = calculator.filled(double(tile.rows) * tiles->rows,
                                      double(tile.columns) * tiles->columns, 0);
    for (int index = 0; index < result.size(); ++index)
        result.values[index] =
            tile.at(index % result.rows % tile.rows, index / result.rows % tile.columns);
    return result;
}

std::optional<Matrix> sizeOf(Arguments given) {
    if (given.size() == 1)
        return Matrix{1, 2, {double(given[0].rows), double(given[0].columns)}};
    if (given.size() == 2 && given[1] == Matrix::scalar(1))
        return Matrix::scalar(given[0].rows);
    if (given.size() == 2 && given[1] == Matrix::scalar(2))
        return Matrix::scalar(given[0].columns);
    return {};
}

// Nothing for arguments that the function does not take.
std::optional<Matrix> resultOf(Calculator& calculator, const QString& name, Arguments given) {
    if (name == "ones" || name == "zeros")
        return filledBy(calculator, given, name == "ones" ? 1 : 0);
    if (name == "repmat")
        return repeated(calculator, given);
    if (name == "size")
        return sizeOf(given);
    if (name == "pi" && given.empty())
        return Matrix::scalar(std::numbers::pi);
    if (functionsOfEach.contains(name) && given.size() == 1)
        return calculator.mapped(given[0], functionsOfEach.at(name));
    if (name == "numel" && given.size() == 1)
        return Matrix::scalar(given[0].size());
    if (name == "length" && given.size() == 1)
        return Matrix::scalar(given[0].size() > 0 ? std::max(given[0].rows, given[0].columns) : 0);
    if (name == "max" && given.size() == 2)
        return calculator.combined(given[0], given[1],
                                   [](auto a, auto b) { return std::max(a, b); });
    if (name == "min" && given.size() == 2)
        return calculator.combined(given[0], given[1],
                                   [](auto a, auto b) { return std::min(a, b); });
    return {};
}

} // namespace

void requireFunction(const QString& name) {
    if (functionsOfEach.contains(name) || otherFunctions.contains(name))
        return;
    if (name.startsWith("rand") || name.endsWith("rnd"))
        throw Unreadable(
            Tr::tr("%1 draws random numbers, which the file does not hold.").arg(excerpt(name)));
    if (name == "load" || name == "importdata" || name.startsWith("read") || name.endsWith("read"))
        throw Unreadable(Tr::tr("%1 reads another file, which is not opened.").arg(excerpt(name)));
    throw Unreadable(
        Tr::tr("%1 is not set above this line, and is not a function that PESCA reads.")
            .arg(excerpt(name)));
}

Matrix callFunction(Calculator& calculator, const QString& name,
                    std::span<const Matrix> arguments) {
    std::optional<Matrix> result = resultOf(calculator, name, arguments);
    if (!result)
        throw Unreadable(Tr::tr("%1 is not read with these arguments.").arg(name));
    return std::move(*result);
}

} // namespace pesca::matlab
