#include "core/io/matlab/functions.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"

#include <numbers>

namespace pesca::matlab {
namespace {

using Arguments = std::span<const Matrix>;
/// Returns nothing for arguments that it does not take.
using Function = std::function<std::optional<Matrix>(Calculator&, Arguments)>;

Function ofEach(double (*function)(double)) {
    return [function](Calculator& calculator, Arguments given) -> std::optional<Matrix> {
        if (given.size() != 1)
            return {};
        return calculator.mapped(given[0], function);
    };
}

Function ofPairs(double (*function)(double, double)) {
    return [function](Calculator& calculator, Arguments given) -> std::optional<Matrix> {
        if (given.size() != 2)
            return {};
        return calculator.combined(given[0], given[1], function);
    };
}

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

std::optional<Matrix> sizeOf(Calculator& /*calculator*/, Arguments given) {
    if (given.size() == 1)
        return Matrix{1, 2, {double(given[0].rows), double(given[0].columns)}};
    if (given.size() == 2 && given[1] == Matrix::scalar(1))
        return Matrix::scalar(given[0].rows);
    if (given.size() == 2 && given[1] == Matrix::scalar(2))
        return Matrix::scalar(given[0].columns);
    return {};
}

Function counting(int (*count)(const Matrix&)) {
    return [count](Calculator&, Arguments given) -> std::optional<Matrix> {
        if (given.size() != 1)
            return {};
        return Matrix::scalar(count(given[0]));
    };
}

const std::map<QString, Function>& knownFunctions() {
    static const std::map<QString, Function> functions{
        {"abs", ofEach([](double x) { return std::abs(x); })},
        {"ceil", ofEach([](double x) { return std::ceil(x); })},
        {"cos", ofEach([](double x) { return std::cos(x); })},
        {"exp", ofEach([](double x) { return std::exp(x); })},
        {"floor", ofEach([](double x) { return std::floor(x); })},
        {"log", ofEach([](double x) { return std::log(x); })},
        {"log10", ofEach([](double x) { return std::log10(x); })},
        {"round", ofEach([](double x) { return std::round(x); })},
        {"sin", ofEach([](double x) { return std::sin(x); })},
        {"sqrt", ofEach([](double x) { return std::sqrt(x); })},
        {"max", ofPairs([](double a, double b) { return std::max(a, b); })},
        {"min", ofPairs([](double a, double b) { return std::min(a, b); })},
        {"ones",
         [](Calculator& calculator, Arguments size) { return filledBy(calculator, size, 1); }},
        {"zeros",
         [](Calculator& calculator, Arguments size) { return filledBy(calculator, size, 0); }},
        {"repmat", repeated},
        {"size", sizeOf},
        {"numel", counting([](const Matrix& matrix) { return matrix.size(); })},
        {"length", counting([](const Matrix& matrix) {
             return matrix.values.empty() ? 0 : std::max(matrix.rows, matrix.columns);
         })},
        {"pi", [](Calculator&, Arguments given) {
             return given.empty() ? std::optional(Matrix::scalar(std::numbers::pi)) : std::nullopt;
         }}};
    return functions;
}

} // namespace

void requireFunction(const QString& name) {
    if (knownFunctions().contains(name))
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
    requireFunction(name);
    std::optional<Matrix> result = knownFunctions().at(name)(calculator, arguments);
    if (!result)
        throw Unreadable(Tr::tr("%1 is not read with these arguments.").arg(name));
    return std::move(*result);
}

} // namespace pesca::matlab
